"""The build's tasks that run inside Pyodide, whose bytecode no other Python can write.

Each reads /work/source and writes into /work.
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
# PEP 552: flags 1 mean that the bytecode is never checked against its source.
HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
# The modules that keep their docstrings, for `help` in the console.
DOCUMENTED = re.compile(
    r"scoreseq/(\w+|counting/\w+|explorer/drawing"
    r"|formats/(contents|delimited|digraph6|graphs|reading))\.py"
)


def compile_library() -> None:
    """Compile the standard library and PyScript's package."""
    _compile()
    _write_names("named.txt", _named_imports(SOURCE / "pyscript"))


def compile_and_trace() -> None:
    """Compile scoreseq, and list the modules that are loaded once all of it is in use."""
    _compile(annotated=False)
    sys.path.append(str(SOURCE))
    for name in _named_imports(SOURCE) | set((WORK / "named.txt").read_text().split()):
        with suppress(ImportError):  # an extra, or a function and not a module
            import_module(name)
    import_module("scoreseq.explorer.page.opening").opening_html()
    _write_names("used.txt", set(sys.modules))


def _compile(*, annotated: bool = True) -> None:
    """Write bytecode, without assertions and most docstrings, beside each module."""
    for path in sorted(SOURCE.rglob("*.py")):
        name = str(path.relative_to(SOURCE))
        tree = ast.parse(path.read_bytes(), name)
        if not annotated:
            _drop_annotations(tree)
        level = 1 if DOCUMENTED.fullmatch(name) else 2
        code = compile(tree, name, "exec", dont_inherit=True, optimize=level)
        path.with_suffix(".pyc").write_bytes(HEADER + marshal.dumps(code))


def _drop_annotations(tree: ast.Module) -> None:
    """Those of functions, which take up much room as bytecode. Classes need theirs."""
    for node in ast.walk(tree):
        if isinstance(node, ast.arg):
            node.annotation = None
        elif isinstance(node, ast.FunctionDef):
            node.returns = None


def _named_imports(folder: Path) -> set[str]:
    """The standard modules that any import statement in the folder may mean, late ones too."""
    names: set[str] = set()
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                names.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
                names.update([node.module], (f"{node.module}.{item.name}" for item in node.names))
    return {name for name in names if name.partition(".")[0] in sys.stdlib_module_names}


def _write_names(file: str, names: set[str]) -> None:
    (WORK / file).write_text("\n".join(sorted(names)))
