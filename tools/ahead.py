"""Draw links ahead, so that the page can show them before Python has arrived.

A drawing is the very reply that the page would get from Python. One file holds all the steps of
one story in one layout; site/js/page/ahead.js fetches it.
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
DOOR = "#/"
QUICKLY = 1  # steps repeat each other, so more effort would save little


def drawn_ahead() -> tuple[dict[str, Any], Files]:
    """What the page must know to find a drawing, and the files that hold them."""
    files = read_files(cached("ahead", [*RECIPE, page_sources()], _draw_all))
    return json.loads(files.pop("index.json")), files


def links() -> Iterator[str]:
    """Each view's first example, and the lessons that follow it, such as the tour's chapters."""
    from scoreseq.explorer.stories.state import state_of
    from scoreseq.explorer.views import ROUTES, load_view

    for route in ROUTES:
        for k, (_, link) in enumerate(load_view(route).examples):
            state = state_of(link)
            if k and not state.story.lesson:
                break  # telling the others could take long
            if not state.story.job:
                yield str(state.link.put(step=None))


def _draw_all(folder: Path) -> None:
    from scoreseq.explorer.bridge import draw
    from scoreseq.explorer.stories.state import state_of
    from scoreseq.explorer.views import ROUTES
    from scoreseq.figures.layout import LAYOUTS

    stories = {}
    for number, link in enumerate(dict.fromkeys([DOOR, *links()])):
        state = state_of(link)
        names = [] if link == DOOR else [*(step.name for step in state.story.steps), "last"]
        steps = {"": link} | {name: str(state.link.put(step=name)) for name in names}
        for layout in LAYOUTS:
            replies = {name: draw(target, layout) for name, target in steps.items()}
            text = json.dumps(replies, ensure_ascii=False)
            write_files(folder, {f"{number}-{layout}.bin": pack(text.encode(), QUICKLY)})
        with_prose = [name for name, target in steps.items() if state_of(target).story.lesson]
        stories[link] = {"number": number, "withProse": with_prose}
    for bare in ROUTES:
        if (link := str(state_of(f"#/{bare}").link)) in stories:
            stories[f"#/{bare}"] = stories[link]
    index = {"stories": stories, "views": {route: _outline(route) for route in ("", *ROUTES)}}
    write_files(folder, {"index.json": json.dumps(index).encode()})


def _outline(route: str) -> dict[str, object]:
    """What the page can say of any link to a view: its title, and the names of its inputs."""
    from scoreseq.explorer.views import load_view
    from scoreseq.figures.markup import plain_text

    view = load_view(route)
    fields = {field.key: plain_text(field.label) for field in view.fields}
    return {"title": plain_text(view.title), "fields": fields}
