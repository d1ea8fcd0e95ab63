"""Bundle JavaScript and styles, for the oldest browsers that docs/hosting.md names."""

import json
import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path

from tools import ROOT, SITE
from tools.cache import Files, cached, read_files
from tools.dependencies import NPM_PINS, node, node_modules, run
from tools.trimming import GLUE, trimmed_pyodide

BUNDLER = ROOT / "tools/node/bundle.js"
RECIPE = [Path(__file__), BUNDLER, *NPM_PINS]
OLDEST_BROWSERS = ["safari16.4", "chrome111", "firefox121"]


def bundle(
    entries: Mapping[str, Path], constants: Mapping[str, object], form: str = "esm"
) -> Files:
    """Bundle each entry into a script NAME.js, with the constants replaced by their values.

    The form is "esm" for a module, or "iife" for a classic script.
    """
    with tempfile.TemporaryDirectory() as folder:
        _esbuild(
            entryPoints={name: str(path) for name, path in entries.items()},
            define={name: json.dumps(value) for name, value in constants.items()},
            outdir=folder,
            format=form,
        )
        return read_files(Path(folder))


def player() -> bytes:
    """Bundle the script of an exported web page.

    It is made from the page's own scripts. Those in site/js/web-page/ replace any of the same name.
    """
    with tempfile.TemporaryDirectory() as folder:
        scripts = Path(folder, "js")
        shutil.copytree(SITE / "js", scripts)
        shutil.copytree(scripts / "web-page", scripts / "page", dirs_exist_ok=True)
        nothing_ahead = {"AHEAD": {"folder": "", "stories": {}, "views": {}}}
        return bundle({"player": scripts / "page/main.js"}, nothing_ahead)["player.js"]


def standalone(entry: Path, form: str) -> bytes:
    """Bundle a script that imports only npm packages, so that it can run as an inline script."""
    glue = trimmed_pyodide() / GLUE

    def make(folder: Path) -> None:
        _esbuild(
            alias={f"pyodide/{GLUE}": str(glue)},
            entryPoints=[str(entry)],
            outfile=str(folder / "out.js"),
            format=form,
            banner={"js": '"use strict";'},
            define={"import.meta.url": "location.href"},
            external=["node:*", "ws"],
        )

    return (cached("script", [*RECIPE, entry, form, glue], make) / "out.js").read_bytes()


def minified_styles(sheet: bytes) -> bytes:
    """Minify a style sheet, and undo its nesting, which some of the oldest browsers misread."""

    def make(folder: Path) -> None:
        (folder / "in.css").write_bytes(sheet)
        source, target = str(folder / "in.css"), str(folder / "out.css")
        _esbuild(entryPoints=[source], outfile=target, bundle=False)

    return (cached("styles", [*RECIPE, {"": sheet}], make) / "out.css").read_bytes()


def _esbuild(**options: object) -> None:
    options["target"] = OLDEST_BROWSERS
    run("bundle the scripts and styles", node(), BUNDLER, node_modules(), json.dumps(options))
