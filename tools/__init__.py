"""The parts of build.py. docs/development.md describes its commands."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SITE = ROOT / "site"


class BuildError(Exception):
    """A step failed; the message says which, and what to do."""
