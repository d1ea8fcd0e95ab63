"""Pyodide loses exports and nothing else, and a Pyodide that this breaks fails the build."""

import pytest

from tools import BuildError
from tools.cache import write_files
from tools.dependencies import node_modules
from tools.pyodide_check import try_shortcuts
from tools.trimming import BINARY, with_exports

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


def test_a_pyodide_that_needs_a_trimmed_export_fails_the_build(tmp_path):
    stock = node_modules() / "pyodide"
    binary = with_exports((stock / BINARY).read_bytes(), lambda name: name != "_pyproxy_apply")
    write_files(tmp_path, {BINARY: binary})
    with pytest.raises(BuildError, match="trimmed exports does not work"):
        try_shortcuts(stock, tmp_path)


def test_a_pyodide_that_ignores_a_private_option_fails_the_build(tmp_path):
    stock = node_modules() / "pyodide"
    loader = (stock / "pyodide.mjs").read_bytes().replace(b"_loadSnapshot", b"_renamed")
    write_files(tmp_path, {"pyodide.mjs": loader})
    with pytest.raises(BuildError, match="from a snapshot does not work"):
        try_shortcuts(stock, tmp_path)
