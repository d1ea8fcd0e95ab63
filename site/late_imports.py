"""Import the standard modules that were left out of the start-up archive.

They are in a second archive, which the page fetches once it is idle. An import that comes sooner
fetches it on the spot. The build lists their names in late_imports.txt.
"""

import os
import sys
from collections.abc import Callable
from importlib.machinery import ModuleSpec
from zipimport import zipimporter


class LateFinder:
    """A finder for `sys.meta_path` that serves the modules of the second archive."""

    def __init__(self, archive: str, fetch: Callable[[], bool]) -> None:
        self.archive = archive
        self.fetch = fetch
        first = zipimporter(os.path.dirname(__file__))
        self.names = set(first.get_data("late_imports.txt").decode().split())

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        """Find a module of the second archive, and fetch that archive first if necessary."""
        if name not in self.names:
            return None
        if not os.path.exists(self.archive) and not self.fetch():
            raise ImportError("Part of Python could not be downloaded. Check the connection.")
        return zipimporter(os.path.join(self.archive, *name.split(".")[:-1])).find_spec(name)


def install(archive: str, fetch: Callable[[], bool]) -> None:
    """Serve late imports from the archive; `fetch` puts it in place and says whether it could."""
    sys.meta_path.append(LateFinder(archive, fetch))
