"""The one door between the page's JavaScript and Python. Only JSON text passes through it."""

import json
from collections.abc import Callable
from importlib import import_module
from typing import Any

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.page.shell import Remarks, page_html
from scoreseq.explorer.state import act, state_of
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.markup import plain_text
from scoreseq.figures.writers.svg import live_svg

Reply = dict[str, object]

# The requests that start-up never makes, by the module that has a function of that name.
_LATER = {
    "dialog": "page.dialogs",
    "export": "page.export",
    "stamp": "page.export",
    "glance": "views.tournament.importing",
    "load": "views.tournament.importing",
    "remember": "jobs",
}


def draw(link: str, layout: str, beside: str = "", problem: str = "", notice: str = "") -> Reply:
    """The page for a link. `beside` is the layout for a figure that has prose beside it."""
    state = state_of(link)
    story, slide = state.story, state.slide()
    scene = slide and slide.figure(LAYOUTS[beside if beside and story.lesson else layout])
    said = f"{slide.heading}. {slide.text}" if slide else ""
    return {
        "html": page_html(state, slide, live_svg(scene) if scene else "", Remarks(problem, notice)),
        "title": plain_text(state.view.title),
        "route": state.link.route,
        "link": str(state.link.put(step=None)),
        "permalink": str(state.permalink()),
        "steps": [step.name for step in story.steps],
        "index": state.index,
        "caption": plain_text(said),
        "job": story.job,
    }


def _answer(kind: str, arguments: dict[str, Any]) -> Reply:
    if kind == "draw":
        return draw(**arguments)
    if kind == "act":
        return {"link": str(act(**arguments))}
    answer: Callable[..., Reply] = getattr(import_module(f"{__package__}.{_LATER[kind]}"), kind)
    return answer(**arguments)


def handle(request: str) -> str:
    """Answer `{"kind": …, …}`. A refusal comes back as `{"problem": message}`."""
    arguments = json.loads(request)
    try:
        return json.dumps(_answer(arguments.pop("kind"), arguments))
    except ScoreSeqError as error:
        return json.dumps({"problem": str(error)})
