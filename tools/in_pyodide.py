"""The build's tasks that run inside Pyodide, because no other Python can write its bytecode.

Each task reads the modules in /work/source, and writes its results into /work.
"""

import ast
import marshal
import re
import sys
from contextlib import suppress
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path

WORK = Path("/work")
SOURCE = WORK / "source"
# The header of a .pyc file. Its flags are 1, so it is never checked against its source (PEP 552).
HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
# The modules of scoreseq that keep their docstrings, for `help` in the console.
DOCUMENTED = re.compile(
    r"scoreseq/(\w+|counting/\w+|explorer/(drawing|views/python/(output|plotting))"
    r"|formats/(contents|delimited|digraph6|graphs|reading))\.py"
)
# The levels of `optimize` in Python's `compile`.
WHOLE, NO_ASSERTIONS, NO_ASSERTIONS_OR_DOCSTRINGS = 0, 1, 2


def compile_library() -> None:
    """Compile the standard library and PyScript's package, and list what PyScript imports."""
    for path in _modules():
        _write_bytecode(path, _parse(path), NO_ASSERTIONS_OR_DOCSTRINGS)
    _write_names("named.txt", _named_imports(SOURCE / "pyscript"))


def compile_package() -> None:
    """Compile a package for the console, such as NetworkX, and leave nothing out of it."""
    for path in _modules():
        _write_bytecode(path, _parse(path), WHOLE)


def compile_and_trace() -> None:
    """Compile scoreseq, and list the modules that are loaded once all of it is in use."""
    for path in _modules():
        tree = _parse(path)
        _drop_annotations(tree)
        documented = DOCUMENTED.fullmatch(_name(path))
        _write_bytecode(path, tree, NO_ASSERTIONS if documented else NO_ASSERTIONS_OR_DOCSTRINGS)
    sys.path.append(str(SOURCE))
    for name in _named_imports(SOURCE) | set((WORK / "named.txt").read_text().split()):
        with suppress(ImportError):  # The name may be that of a function, and not of a module.
            import_module(name)
    import_module("scoreseq.explorer.page.opening").opening_html()
    _write_names("used.txt", {name for name in sys.modules if not _is_frozen(name)})


def _is_frozen(name: str) -> bool:
    """Whether a loaded module is built into the interpreter, so that it need not be downloaded."""
    spec = getattr(sys.modules[name], "__spec__", None)
    return spec is not None and spec.origin == "frozen"


def _modules() -> list[Path]:
    return sorted(SOURCE.rglob("*.py"))


def _name(path: Path) -> str:
    return str(path.relative_to(SOURCE))


def _parse(path: Path) -> ast.Module:
    return ast.parse(path.read_bytes(), _name(path))


def _write_bytecode(path: Path, tree: ast.Module, level: int) -> None:
    """Compile the tree into a .pyc file beside its module."""
    _drop_columns(tree)
    code = compile(tree, _name(path), "exec", dont_inherit=True, optimize=level)
    path.with_suffix(".pyc").write_bytes(HEADER + marshal.dumps(code))


def _drop_columns(tree: ast.Module) -> None:
    """Keep only the line on which each piece of code starts, to save room.

    Columns serve to underline a fault in a traceback, and the page has no source to underline.
    """
    for node in ast.walk(tree):
        if "col_offset" in node._attributes:
            position = vars(node)
            position.update(col_offset=-1, end_col_offset=-1, end_lineno=position["lineno"])


def _drop_annotations(tree: ast.Module) -> None:
    """Remove the annotations of functions to save room. Named tuples need those of classes."""
    for node in ast.walk(tree):
        if isinstance(node, ast.arg):
            node.annotation = None
        elif isinstance(node, ast.FunctionDef):
            node.returns = None


def _named_imports(folder: Path) -> set[str]:
    """The standard modules that import statements in the folder may name, in functions too."""
    names: set[str] = set()
    for path in folder.rglob("*.py"):
        for node in ast.walk(_parse(path)):
            if isinstance(node, ast.Import):
                names.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
                names.update([node.module], (f"{node.module}.{item.name}" for item in node.names))
    return {name for name in names if name.partition(".")[0] in sys.stdlib_module_names}


def _write_names(file: str, names: set[str]) -> None:
    (WORK / file).write_text("\n".join(sorted(names)))
