"""Compile the page's Python: scoreseq into a wheel, the standard library into two archives.

The first archive has the modules that scoreseq and PyScript are seen to need. The second has all
the others, and stays off the start-up path (see site/late_imports.py).
"""

import io
import json
import shutil
import sys
import zipfile
from pathlib import Path

from scoreseq import __version__
from tools import ROOT, SITE
from tools.cache import Files, cached, read_files, write_files
from tools.dependencies import NPM_PINS, PAGE_PYTHON, node, node_modules, run

RUNNER = ROOT / "tools/node/python.js"
RECIPE = [Path(__file__), RUNNER, ROOT / "tools/in_pyodide.py", *NPM_PINS]
TAG = f"cp{PAGE_PYTHON.replace('.', '')}-none-any"
WHEEL = f"scoreseq-{__version__}-{TAG}.whl"
NOT_IN_THE_PAGE = {"cli", "_site", "__main__.py", "__pycache__", "flint_product.py", "memory.py"}
OWN_MODULES = ["late_imports", "preload"]
PRINT_PYSCRIPT = "import(process.argv[1]).then((m) => console.log(JSON.stringify(m.default)))"


def page_sources() -> Files:
    """The part of scoreseq that the page runs."""
    return {
        f"scoreseq/{name}": data
        for name, data in read_files(ROOT / "scoreseq").items()
        if NOT_IN_THE_PAGE.isdisjoint(name.split("/"))
    }


def compile_python() -> tuple[bytes, Files]:
    """Return scoreseq's wheel and the archives "early" and "late". Only "late" is compressed."""
    library = cached("library", [*RECIPE, _own_modules()], _compile_library)
    sources = page_sources()
    core = cached("core", [library.name, sources], lambda to: _compile_core(to, sources, library))
    used = (core / "used.txt").read_text().split()
    used = [name for name in used if not name.startswith("scoreseq")]
    archives = cached("halves", [library.name, *used], lambda to: _split(to, library, set(used)))
    return (core / WHEEL).read_bytes(), read_files(archives)


def compile_wheel(wheel: Path) -> bytes:
    """Another project's wheel with bytecode in place of its source, and without its tests.

    Each run in the console has a new Python, which would otherwise compile the package again.
    """

    def make(folder: Path) -> None:
        print(f"Setting up: compile {wheel.name}", file=sys.stderr, flush=True)
        sources = {name: data for name, data in unpack(wheel).items() if "/tests/" not in name}
        [record] = [name for name in sources if name.endswith(".dist-info/RECORD")]
        del sources[record]
        files = _in_pyodide("compile_package", sources, folder, _stock_library())
        (folder / "wheel").write_bytes(archive(files | {record: _record(files, record)}))

    return (cached("wheel", [*RECIPE, wheel], make) / "wheel").read_bytes()


def archive(files: Files, compression: int = zipfile.ZIP_DEFLATED) -> bytes:
    """A zip file that depends on nothing but the names and contents of these files."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as zipped:
        for name, data in files.items():
            zipped.writestr(zipfile.ZipInfo(name), data, compression, compresslevel=9)
    return buffer.getvalue()


def unpack(zipped: Path) -> Files:
    """The files in a zip file."""
    with zipfile.ZipFile(zipped) as files:
        return {name: files.read(name) for name in files.namelist() if not name.endswith("/")}


def _stock_library() -> Path:
    return node_modules() / "pyodide/python_stdlib.zip"


def _own_modules() -> Files:
    return {f"{name}.py": (SITE / f"{name}.py").read_bytes() for name in OWN_MODULES}


def _compile_library(folder: Path) -> None:
    """Compile the standard library, PyScript's package and our modules in site/."""
    print("Setting up: compile Pyodide's standard library", file=sys.stderr, flush=True)
    stock = _stock_library()
    pyscript = (node_modules() / "@pyscript/core/src/stdlib/pyscript.js").as_uri()
    package = json.loads(run("read PyScript's package", node(), "-e", PRINT_PYSCRIPT, pyscript))
    sources = unpack(stock) | _own_modules()
    sources |= {f"pyscript/{name}": text.encode() for name, text in package["pyscript"].items()}
    compiled = _in_pyodide("compile_library", sources, folder, stock)
    modules = {name: data for name, data in compiled.items() if name.endswith(".pyc")}
    (folder / "library.zip").write_bytes(archive(modules, zipfile.ZIP_STORED))


def _compile_core(folder: Path, sources: Files, library: Path) -> None:
    """Compile scoreseq into a wheel, and list in used.txt the modules that it needs."""
    shutil.copy(library / "named.txt", folder)
    files = _in_pyodide("compile_and_trace", sources, folder, library / "library.zip")
    info = f"scoreseq-{__version__}.dist-info"
    metadata = f"Metadata-Version: 2.1\nName: scoreseq\nVersion: {__version__}\n"
    files[f"{info}/METADATA"] = metadata.encode()
    files[f"{info}/WHEEL"] = f"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: {TAG}\n".encode()
    files[f"{info}/RECORD"] = _record(files, f"{info}/RECORD")
    (folder / WHEEL).write_bytes(archive(files, zipfile.ZIP_STORED))


def _record(files: Files, own_name: str) -> bytes:
    """The file RECORD of a wheel, which lists its files.

    It has no checksums: nothing in the page reads them, and they cannot be compressed.
    """
    return "".join(f"{name},,\n" for name in [*files, own_name]).encode()


def _in_pyodide(task: str, sources: Files, folder: Path, library: Path) -> Files:
    """Run a task of in_pyodide.py. Returns the sources, with bytecode in place of each module."""
    write_files(folder / "source", sources)
    run("compile the page's Python", node(), RUNNER, node_modules(), library, folder, task)
    files = read_files(folder / "source")
    shutil.rmtree(folder / "source")
    return {name: data for name, data in files.items() if not name.endswith(".py")}


def _split(folder: Path, library: Path, used: set[str]) -> None:
    """Write the archive "early" with the modules that are used, and "late" with the others."""
    first: Files = {}
    late: Files = {}
    for path, code in unpack(library / "library.zip").items():
        name = _module_name(path)
        needed = name in used or name.partition(".")[0] in {"pyscript", *OWN_MODULES}
        (first if needed else late)[path] = code
    first["late_imports.txt"] = "\n".join(map(_module_name, late)).encode()
    # PyScript's modules are not preloaded. They refer to objects of the page, which a snapshot
    # cannot hold.
    early = [_module_name(path) for path in first if _module_name(path) in used]
    first["preload.txt"] = "\n".join(early).encode()
    write_files(folder, {"early": archive(first, zipfile.ZIP_STORED), "late": archive(late)})


def _module_name(path: str) -> str:
    return path.removesuffix(".pyc").removesuffix("/__init__").replace("/", ".")
