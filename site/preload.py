"""Do the work that every visit starts with, just before Python's memory is saved as a snapshot."""

import gc
import os
from contextlib import suppress
from importlib import import_module
from zipimport import zipimporter


def preload() -> None:
    """Import the start-up archive and every view, and draw once to fill the caches."""
    archive = zipimporter(os.path.dirname(__file__))
    for name in archive.get_data("preload.txt").decode().split():
        with suppress(ImportError):
            import_module(name)

    from scoreseq.explorer import bridge, jobs, views  # noqa: F401

    for route in views.ROUTES:
        views.load_view(route)
    bridge.draw("", "wide")
    gc.collect()
