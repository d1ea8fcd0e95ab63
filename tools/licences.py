"""Make the page that shows the licences of all the software in the site."""

import json
import re
from collections.abc import Iterator
from html import escape
from pathlib import Path
from string import Template

from tools import ROOT, SITE
from tools.bytecode import unpack
from tools.cache import Files, read_files
from tools.dependencies import node_modules, page_wheels

LICENCE_FILE = re.compile(r"(^|/)(LICEN[CS]E|COPYING|NOTICE)[^/]*$")


def licences_html(app: str) -> str:
    """The whole page, styled from the site's app folder."""
    sections = [
        f"<details><summary>{escape(title)}</summary><pre>{escape(text)}</pre></details>"
        for title, text in _licences()
    ]
    template = Template((SITE / "licences.html").read_text(encoding="utf-8"))
    return template.substitute(app=app, licences="\n".join(sections))


def _licences() -> Iterator[tuple[str, str]]:
    """Yield a title and a licence text for each piece of software."""
    yield "scoreseq", (ROOT / "LICENSE").read_text(encoding="utf-8")
    yield "The fonts", (ROOT / "scoreseq/figures/writers/fonts/OFL.txt").read_text(encoding="utf-8")
    for data in read_files(SITE / "licences").values():
        title, _, text = data.decode().partition("\n")
        yield title, text.strip()
    # Pyodide ships no licence file; site/licences/ has its texts.
    for path, package in json.loads((ROOT / "package-lock.json").read_bytes())["packages"].items():
        if path and not package.get("dev") and path != "node_modules/pyodide":
            yield _npm_licence(node_modules().parent / path)
    for wheel in read_files(page_wheels(), "*.whl"):
        yield " ".join(wheel.split("-")[:2]), _texts(unpack(page_wheels() / wheel))


def _npm_licence(folder: Path) -> tuple[str, str]:
    package = json.loads((folder / "package.json").read_bytes())
    # Some packages name their licence and ship no copy of it.
    notice = f"By {package.get('author')}, under the {package['license']} licence."
    return f"{package['name']} {package['version']}", _texts(read_files(folder, "*")) or notice


def _texts(files: Files) -> str:
    """Join the texts of those files that are licences or notices."""
    return "\n\n".join(data.decode() for name, data in files.items() if LICENCE_FILE.search(name))
