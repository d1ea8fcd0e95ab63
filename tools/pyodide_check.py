"""Fail the build if a new Pyodide breaks one of the two shortcuts that rely on its internals.

They are the trimmed exports (trimming.py) and the snapshot (site/js/runtime/snapshot.js). Without
this check a broken snapshot would go unnoticed, since the page then starts in the ordinary way.
"""

import shutil
import tempfile
from pathlib import Path

from tools import ROOT, SITE
from tools.cache import cached
from tools.dependencies import NPM_PINS, node, node_modules, run
from tools.trimming import BINARY, GLUE, trimmed_pyodide

CHECKER = ROOT / "tools/node/check-pyodide.js"
PRIVATE_OPTIONS = SITE / "js/runtime/pyodide-memory.js"
ADVICE = "See “Upgrading Pyodide” in docs/development.md."


def check_pyodide() -> None:
    """Try both shortcuts on the pinned Pyodide, unless they have already passed with it."""
    trimmed = trimmed_pyodide()
    inputs = [CHECKER, PRIVATE_OPTIONS, *NPM_PINS, trimmed / GLUE, trimmed / BINARY]
    cached("checked", inputs, lambda _: try_shortcuts(node_modules() / "pyodide", trimmed))


def try_shortcuts(stock: Path, trimmed: Path) -> None:
    """Run the check in Node, on a copy of `stock` in which the files of `trimmed` are put."""
    with tempfile.TemporaryDirectory() as folder:
        for source in (stock, trimmed):
            shutil.copytree(source, folder, dirs_exist_ok=True)
        run("start Pyodide as the page does", node(), CHECKER, folder, advice=ADVICE)
