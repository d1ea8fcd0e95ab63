"""Imports run one way, and the library asks for nothing."""

import ast
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

import scoreseq

PACKAGE = Path(scoreseq.__file__).parent
LAYERS = {"formats": 1, "figures": 1, "explorer": 2, "cli": 3, "__main__": 4, "__init__": 4}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_imports_run_one_way():
    upwards = set()
    for path in PACKAGE.rglob("*.py"):
        part = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for module in imports(path):
            top, target, *_ = [*module.split("."), ""]
            assert top not in {"js", "pyodide", "pyscript", "tools", "tests"}, path
            if (
                top == "scoreseq"
                and target != part
                and LAYERS.get(target, -1) >= LAYERS.get(part, 0)
            ):
                upwards.add((part, module))
    assert not upwards


def module_name(path):
    return ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(
        ".__init__"
    )


def test_no_modules_import_each_other_in_a_circle():
    paths = {module_name(path): path for path in PACKAGE.rglob("*.py")}
    needs = {name: set() for name in paths}
    for name, path in paths.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                members = (f"{node.module}.{alias.name}" for alias in node.names)
                needs[name] |= {member if member in paths else node.module for member in members}
    assert set(TopologicalSorter(needs).static_order()) >= set(paths)  # it raises on a circle


def test_views_describe_and_only_the_page_writes_html():
    for path in (PACKAGE / "explorer" / "views").rglob("*.py"):
        assert not [m for m in imports(path) if m == "html" or "explorer.page" in m], path


def test_importing_the_library_loads_mathematics_and_the_standard_library_alone():
    script = "import sys, scoreseq; print(*sys.modules)"
    command = [sys.executable, "-S", "-E", "-c", script]
    loaded = subprocess.run(command, cwd=PACKAGE.parent, capture_output=True, text=True, check=True)
    modules = [name.split(".") for name in loaded.stdout.split()]
    assert {top for top, *_ in modules} - sys.stdlib_module_names == {"__main__", "scoreseq"}
    assert not {name[1] for name in modules if name[0] == "scoreseq" and name[1:]} & set(LAYERS)


def test_every_public_name_is_there_and_in_the_manual():
    manual = (PACKAGE.parent / "docs" / "library.md").read_text(encoding="utf-8")
    for name in scoreseq.__all__:
        assert getattr(scoreseq, name).__doc__
        assert f"`{name}" in manual, name
