"""The one door between the page's JavaScript and Python. Only JSON text passes through it."""

import json
from collections.abc import Callable, Mapping, Sequence

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.page.shell import Remarks, page_html
from scoreseq.explorer.page.stage import stage_html
from scoreseq.explorer.state import act, state_of
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Frame

Reply = dict[str, object]


def draw(
    link: str,
    layout: str,
    beside: str = "",
    *,
    presented: bool = False,
    all_open: bool = False,
    chosen: str = "",
    zoom: int = 1,
    held: Mapping[str, Sequence[float] | None] | None = None,
    problem: str = "",
    notice: str = "",
) -> Reply:
    """The page for a link. `beside` is the layout for a figure that has prose beside it.

    A statement that is `presented` stands over its figure instead.
    `all_open`, `chosen`, `zoom` and `held` are how the reader has set the panels: see `Layout`.
    """
    state = state_of(link)
    story, slide = state.story, state.slide()
    narrowed = story.lesson and not (presented and story.lesson.statement)
    screen = LAYOUTS[beside if beside and narrowed else layout]
    frames = [(key, Frame(*frame)) for key, frame in (held or {}).items() if frame]
    screen = screen._replace(
        chosen=chosen, zoom=zoom, held=frames, all_open=all_open, hints=not presented
    )
    scene = slide and slide.figure(screen)
    stage = stage_html(scene, screen, result=bool(story.result)) if scene else ""
    said = f"{slide.heading}. {slide.text}" if slide else ""
    return {
        "html": page_html(state, slide, stage, Remarks(problem, notice)),
        "frames": {key: frame for key, _, frame in scene.slots} if scene else {},
        "magnifiable": scene.magnifiable if scene else "",
        "title": plain_text(state.view.title),
        "route": state.link.route,
        "link": str(state.link.put(step=None)),
        "permalink": str(state.permalink()),
        "steps": [step.name for step in story.steps],
        "index": state.index,
        "caption": plain_text(said),
        "job": story.job,
    }


def _follow(address: str, action: str, fields: dict[str, str]) -> Reply:
    return {"link": str(act(address, action, fields))}


def _responder(kind: str) -> Callable[..., Reply]:
    """The function that answers a kind of request. What start-up never asks is imported late."""
    match kind:
        case "draw":
            return draw
        case "act":
            return _follow
        case "dialog":
            from scoreseq.explorer.page.dialogs import dialog

            return dialog
        case "export" | "stamp":
            from scoreseq.explorer.page.export import export, stamp

            return export if kind == "export" else stamp
        case "glance" | "load":
            from scoreseq.explorer.views.tournament.importing import glance, load

            return glance if kind == "glance" else load
        case "reel" | "reel-scene":
            from scoreseq.explorer.page.reel import reel, reel_scene

            return reel if kind == "reel" else reel_scene
        case "add-card":
            from scoreseq.explorer.views.deck.editing import add_card

            return add_card
        case "remember":
            from scoreseq.explorer.answers import remember

            return remember
    raise ValueError(f"The page has no request called {kind!r}.")


def handle(request: str) -> str:
    """Answer `{"kind": …, …}`. A refusal comes back as `{"problem": message}`."""
    arguments = json.loads(request)
    try:
        return json.dumps(_responder(arguments.pop("kind"))(**arguments))
    except ScoreSeqError as error:
        return json.dumps({"problem": str(error)})
