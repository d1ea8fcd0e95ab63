"""Find the programs that tests and benchmarks drive, and install those that are missing."""

import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

from tools import BuildError
from tools.dependencies import environment, run

CHROMIUMS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"]
ASK_PLAYWRIGHT = """
from playwright.sync_api import sync_playwright
with sync_playwright() as playwright:
    print(playwright.chromium.executable_path)
"""


def chromium() -> str:
    """Chromium from PATH, else from the system's packages, else Playwright's own download."""
    if found := next(filter(None, map(shutil.which, CHROMIUMS)), None):
        return found
    python = environment("test")
    own = run("ask Playwright for its browser", python, "-c", ASK_PLAYWRIGHT).strip()
    if Path(own).exists():
        return own
    with suppress(BuildError):
        return require("chromium", "chromium")
    print("Setting up: download Playwright's Chromium", file=sys.stderr, flush=True)
    advice = "Install Chromium or Chrome so that it is on PATH, then run the command again."
    install = ["-m", "playwright", "install", "--no-shell", "chromium"]
    run("download Chromium", python, *install, advice=advice)
    return own


def pdflatex() -> str:
    """pdflatex, with TikZ."""
    packages = ["texlive-latex-base", "texlive-pictures"]
    program = require("pdflatex", *packages)
    try:
        run("find TikZ", require("kpsewhich", *packages), "tikz.sty")
    except BuildError:
        _install("TikZ", *packages)
    return program


def require(program: str, *packages: str) -> str:
    """The path of a program, after installing these Debian packages if it is not on PATH."""
    if not shutil.which(program):
        _install(program, *packages)
    if not (path := shutil.which(program)):
        raise BuildError(f"{program} is not on PATH, even after installing {' '.join(packages)}.")
    return path


def _install(what: str, *packages: str) -> None:
    advice = f"On Debian and Ubuntu: sudo apt-get install {' '.join(packages)}"
    if not (shutil.which("apt-get") and os.geteuid() == 0):
        raise BuildError(f"{what} is needed and is missing. Install it and try again.\n{advice}")
    print(f"Setting up: install {' '.join(packages)}", file=sys.stderr, flush=True)
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-o", "DPkg::Lock::Timeout=300"]
    with suppress(BuildError):  # one unreachable source need not stop the install
        run("update the package lists", *apt, "update")
    run(
        f"install {what}",
        *apt,
        "install",
        "-y",
        "--no-install-recommends",
        *packages,
        advice=advice,
    )
