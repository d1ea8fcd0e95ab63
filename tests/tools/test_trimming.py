"""Pyodide loses exports, and nothing else."""

from tools.trimming import with_exports

HEADER = b"\0asm\1\0\0\0"
IMPORTS = b"\2\x0b" + b"\1" + b"\3env" + b"\3own" + b"\0\0"
REST = b"\x0a\x80\1" + bytes(range(128))  # its length takes two bytes


def module(*exports):
    body = bytes([len(exports)]) + b"".join(exports)
    return HEADER + IMPORTS + bytes([7, len(body)]) + body + REST


def test_an_export_stays_if_it_is_wanted_or_the_module_imports_it():
    wanted, unused, imported = b"\4used\0\xe5\x8e\x26", b"\2ow\0\1", b"\3own\3\2"
    whole = module(wanted, unused, imported)
    assert with_exports(whole, {"used"}.__contains__) == module(wanted, imported)
    assert with_exports(whole, lambda name: True) == whole
