"""The table of views. Each is a module with a `VIEW`, imported when it is first shown."""

from importlib import import_module
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.stories.story import View
from scoreseq.notation import quoted


class MenuPlace(NamedTuple):
    """Where a view is in the menu: its section, and its tab if the section has several views."""

    section: str
    tab: str = ""


# New routes go last, so that a link cut short keeps its meaning.
ROUTES = {
    "tour": MenuPlace("Tour"),
    "tournament": MenuPlace("Games", "A tournament"),
    "rotate": MenuPlace("Rotation", "Shift a sequence"),
    "normalize": MenuPlace("Rotation", "Unshift a multiset"),
    "phi": MenuPlace("Bijection", "Φ"),
    "phi-inverse": MenuPlace("Bijection", "Inverse"),
    "bijection": MenuPlace("Bijection", "All pairs"),
    "egz": MenuPlace("Bijection", "EGZ multisets"),
    "count": MenuPlace("Count", "Exact counts"),
    "gallery": MenuPlace("Count", "Gallery"),
    "build": MenuPlace("Games", "Build one"),
    "paper": MenuPlace("Paper"),
    "deck": MenuPlace("Teach", "Example lesson"),
    "worksheet": MenuPlace("Teach", "Worksheets"),
    "python": MenuPlace("Python"),
    "random": MenuPlace("Count", "Typical ones"),
    "shape": MenuPlace("Rotation", "The shape"),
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
    """The first route that starts with this text, since a link may have been cut short."""
    for known in ROUTES:
        if known.startswith(route or OPENING):
            return known
    raise ScoreSeqError(f"There is no view called {quoted(route)}. Choose one from the menu.")


def load_view(route: str) -> View:
    """Import the view of a route. Only names in the table can be imported."""
    module = import_module(f"{__name__}.{resolve_route(route).replace('-', '_')}")
    if hasattr(module, "__path__"):  # A view that is a package has its `VIEW` in view.py.
        module = import_module(f"{module.__name__}.view")
    view: View = module.VIEW
    return view
