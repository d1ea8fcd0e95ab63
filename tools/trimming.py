"""Remove from Pyodide the exports that only compiled extensions would call.

Pyodide has over 8,000 exports, and links each of them at every start. The page loads no compiled
extension. So an export is kept only if Pyodide's scripts name it, or its WebAssembly module also
imports it. No function is changed.
"""

import io
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from tools import BuildError
from tools.cache import cached
from tools.dependencies import NPM_PINS, node_modules

GLUE, BINARY = "pyodide.asm.mjs", "pyodide.asm.wasm"
_HEADER_BYTES, _IMPORT_SECTION, _EXPORT_SECTION = 8, 2, 7
_LINKING = re.compile(r"var ([\w,]+);(function assignWasmExports\(wasmExports\)\{)([^{}]+)")


def trimmed_pyodide() -> Path:
    """A folder with the two files that change: GLUE and BINARY."""
    return cached("trimmed", [Path(__file__), *NPM_PINS], _trim)


def _trim(folder: Path) -> None:
    """Write Pyodide's script and its WebAssembly module into the folder, without unused exports."""
    stock = node_modules() / "pyodide"
    glue, loader = ((stock / name).read_text(encoding="utf-8") for name in (GLUE, "pyodide.mjs"))
    if not (linking := _LINKING.search(glue)):
        raise BuildError("This Pyodide links its exports in a new way. See tools/trimming.py.")
    before, after = glue[: linking.start()], glue[linking.end() :]
    variables, heading, assignments = linking.groups()
    named = _words(f"{before} {after} {loader}")
    kept = ";".join(
        assignment
        for assignment in assignments.split(";")
        if named & (_words(assignment) - {"Module", "wasmExports", "value", "0"})
    )
    named |= _words(kept)
    declared = ",".join(filter(named.__contains__, variables.split(",")))
    (folder / GLUE).write_text(f"{before}var {declared};{heading}{kept}{after}", encoding="utf-8")
    (folder / BINARY).write_bytes(with_exports((stock / BINARY).read_bytes(), named.__contains__))


def _words(text: str) -> set[str]:
    return set(re.findall(r"\w+", text))


def with_exports(binary: bytes, wanted: Callable[[str], bool]) -> bytes:
    """Copy a WebAssembly module, keeping only the wanted exports and any that it also imports."""
    sections = list(_sections(io.BytesIO(binary[_HEADER_BYTES:])))
    imports = dict(sections).get(_IMPORT_SECTION, b"")
    parts = [binary[:_HEADER_BYTES]]
    for kind, body in sections:
        if kind == _EXPORT_SECTION:
            kept = [
                _sized(name) + target
                for name, target in _exports(io.BytesIO(body))
                if wanted(name.decode()) or _sized(name) in imports
            ]
            body = _number(len(kept)) + b"".join(kept)
        parts.append(bytes([kind]) + _sized(body))
    return b"".join(parts)


def _sections(stream: io.BytesIO) -> Iterator[tuple[int, bytes]]:
    """Yield the kind and the contents of each section of a WebAssembly module."""
    while kind := stream.read(1):
        yield kind[0], stream.read(_read_number(stream))


def _exports(stream: io.BytesIO) -> Iterator[tuple[bytes, bytes]]:
    """Yield the name of each export, and the bytes that give its kind and its index."""
    for _ in range(_read_number(stream)):
        yield stream.read(_read_number(stream)), stream.read(1) + _number(_read_number(stream))


def _read_number(stream: io.BytesIO) -> int:
    """Read a number in LEB128: seven bits to a byte, lowest first.

    A set eighth bit says that more bytes follow.
    """
    more, low = divmod(stream.read(1)[0], 128)
    return low + (128 * _read_number(stream) if more else 0)


def _number(value: int) -> bytes:
    """Write a number in LEB128."""
    rest, low = divmod(value, 128)
    return bytes([low + 128]) + _number(rest) if rest else bytes([low])


def _sized(data: bytes) -> bytes:
    """The bytes, preceded by their length."""
    return _number(len(data)) + data
