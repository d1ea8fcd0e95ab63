"""Draw some links in advance, so that the page can show them before Python has arrived.

Each drawing is exactly the reply that the page would get from Python. One file holds all the steps
of one story in one layout, and site/js/page/ahead.js fetches it.
"""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tools import ROOT
from tools.bytecode import page_sources
from tools.cache import Files, cached, read_files, write_files
from tools.packing import pack

RECIPE = [Path(__file__), ROOT / "tools/packing.py"]
FRONT_DOOR = "#/"
LOW_EFFORT = 1  # The steps are much alike, so compressing harder would save little.


def drawn_ahead() -> tuple[dict[str, Any], Files]:
    """The index in which the page looks up a drawing, and the files that hold the drawings."""
    files = read_files(cached("ahead", [*RECIPE, page_sources()], _draw_all))
    return json.loads(files.pop("index.json")), files


def links() -> Iterator[str]:
    """The links to draw: each view's first example, and further ones that have a lesson."""
    from scoreseq.explorer.stories.state import state_of
    from scoreseq.explorer.views import ROUTES, load_view

    for route in ROUTES:
        for k, (_, link) in enumerate(load_view(route).examples):
            state = state_of(link)
            if k and not state.story.lesson:
                break  # Working out the other examples could take long.
            if not state.story.job:
                yield str(state.link.put(step=None))


def _draw_all(folder: Path) -> None:
    """Write one file for each link and layout into the folder, and index.json."""
    from scoreseq.explorer.bridge import draw
    from scoreseq.explorer.stories.state import state_of
    from scoreseq.explorer.views import ROUTES
    from scoreseq.figures.layout import LAYOUTS

    stories = {}
    for number, link in enumerate(dict.fromkeys([FRONT_DOOR, *links()])):
        state = state_of(link)
        names = [] if link == FRONT_DOOR else [*(step.name for step in state.story.steps), "last"]
        steps = {"": link} | {name: str(state.link.put(step=name)) for name in names}
        for layout in LAYOUTS:
            replies = {name: draw(target, layout) for name, target in steps.items()}
            text = json.dumps(replies, ensure_ascii=False)
            write_files(folder, {f"{number}-{layout}.bin": pack(text.encode(), LOW_EFFORT)})
        with_prose = [name for name, target in steps.items() if state_of(target).story.lesson]
        stories[link] = {"number": number, "withProse": with_prose}
    for bare in ROUTES:
        if (link := str(state_of(f"#/{bare}").link)) in stories:
            stories[f"#/{bare}"] = stories[link]
    index = {"stories": stories, "views": {route: _outline(route) for route in ("", *ROUTES)}}
    write_files(folder, {"index.json": json.dumps(index).encode()})


def _outline(route: str) -> dict[str, object]:
    """A view's title and the labels of its inputs, for the page to show while it waits."""
    from scoreseq.explorer.views import load_view
    from scoreseq.figures.markup import plain_text

    view = load_view(route)
    fields = {field.key: plain_text(field.label) for field in view.fields}
    return {"title": plain_text(view.title), "fields": fields}
