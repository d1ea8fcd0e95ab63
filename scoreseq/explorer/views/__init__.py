"""The table of views. Each is a module with a `VIEW`, imported when it is first shown."""

from importlib import import_module
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.stories.story import View
from scoreseq.notation import quoted


class Entry(NamedTuple):
    """Where a view is found: under a section of the menu, on a tab if it shares the section."""

    section: str
    tab: str = ""


# New routes go last, so that a link cut short keeps its meaning.
ROUTES = {
    "tour": Entry("Tour"),
    "tournament": Entry("Games", "A tournament"),
    "rotate": Entry("Rotation", "Shift a sequence"),
    "normalize": Entry("Rotation", "Unshift a multiset"),
    "phi": Entry("Bijection", "Φ"),
    "phi-inverse": Entry("Bijection", "Inverse"),
    "bijection": Entry("Bijection", "All pairs"),
    "egz": Entry("Bijection", "EGZ multisets"),
    "count": Entry("Count", "Exact counts"),
    "gallery": Entry("Count", "Gallery"),
    "build": Entry("Games", "Build one"),
    "paper": Entry("Paper"),
    "deck": Entry("Teach", "Example lesson"),
    "worksheet": Entry("Teach", "Worksheets"),
    "python": Entry("Python"),
    "random": Entry("Count", "Typical ones"),
}
OPENING = "phi"


def _menu() -> dict[str, str]:
    first_routes: dict[str, str] = {}
    for route, entry in ROUTES.items():
        first_routes.setdefault(entry.section, route)
    return first_routes


MENU = _menu()
"""Each section of the menu, with the route that it opens."""


def resolve_route(route: str) -> str:
    """The first route in the table that starts so, as a link may have been cut short."""
    for known in ROUTES:
        if known.startswith(route or OPENING):
            return known
    raise ScoreSeqError(f"There is no view called {quoted(route)}. Choose one from the menu.")


def load_view(route: str) -> View:
    """The view of a route in the table. No other name reaches the import."""
    module = import_module(f"{__name__}.{resolve_route(route).replace('-', '_')}")
    if hasattr(module, "__path__"):  # a folder, which keeps the view apart from its parts
        module = import_module(f"{module.__name__}.view")
    view: View = module.VIEW
    return view
