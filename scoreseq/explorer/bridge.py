"""Answer the requests of the page's JavaScript, which calls `handle` and nothing else.

Only JSON text passes between the two languages, so neither holds an object of the other.
"""

import json
from collections.abc import Callable, Mapping, Sequence

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.page.door import door_frames, door_html
from scoreseq.explorer.page.shell import Remarks, outline, page_html
from scoreseq.explorer.page.stage import screen_for, stage_html
from scoreseq.explorer.stories.state import act, state_of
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
    """Make the page for a link, in `layout`, or in the layout `beside` if it has prose too.

    `all_open`, `chosen`, `zoom` and `held` are how the reader has set the panels: see `Layout`.
    """
    state = state_of(link)
    story, slide = state.story, state.slide()
    scene, frames_at_door = None, []
    if state.at_door:
        frames_at_door = door_frames(state)
        html = door_html(state, frames_at_door[0])
    else:
        screen = screen_for(story, layout, beside, presented=presented)._replace(
            chosen=chosen,
            zoom=zoom,
            held=[(key, Frame(*frame)) for key, frame in (held or {}).items() if frame],
            all_open=all_open,
        )
        scene = slide and slide.figure(screen)
        stage = stage_html(scene, screen, result=bool(story.result)) if scene else ""
        html = page_html(state, slide, stage, Remarks(problem, notice))
    return {
        **outline(state, slide),
        "html": html,
        "doorFrames": frames_at_door,
        "frames": {key: frame for key, _, frame in scene.slots} if scene else {},
        "magnifiable": scene.magnifiable if scene else "",
    }


def _follow(address: str, action: str, fields: dict[str, str]) -> Reply:
    """Return the link that an action leads to."""
    return {"link": str(act(address, action, fields))}


def _responder(kind: str) -> Callable[..., Reply]:
    """The function that answers a kind of request. Those not needed at start-up load on demand."""
    match kind:
        case "draw":
            return draw
        case "act":
            return _follow
        case "dialog":
            from scoreseq.explorer.page.dialogs import dialog

            return dialog
        case "qr":
            from scoreseq.explorer.page.dialogs import printed_code

            return printed_code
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
            from scoreseq.explorer.stories.answers import remember

            return remember
    raise ValueError(f"The page has no request called {kind!r}.")


def handle(request: str) -> str:
    """Answer a request `{"kind": …, …}`. A refusal comes back as `{"problem": message}`."""
    arguments = json.loads(request)
    try:
        return json.dumps(_responder(arguments.pop("kind"))(**arguments))
    except ScoreSeqError as error:
        return json.dumps({"problem": str(error)})
