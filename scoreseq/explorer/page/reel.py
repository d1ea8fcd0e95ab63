"""What the page needs to make a GIF: the scenes of some steps, and a style sheet for them."""

from collections.abc import Sequence
from dataclasses import replace

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.stories.long_work import check_finished
from scoreseq.explorer.stories.state import state_of
from scoreseq.figures import theme
from scoreseq.figures.layout import PRINT, fitting_size
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Label
from scoreseq.figures.writers.svg import font_faces, live_svg

MOST_STEPS = 40
_FOOT = 34
_STYLE = (
    ".scene{font-family:var(--serif);stroke-linejoin:round}"
    ".scene g>text{fill:var(--numeral);stroke:none}.target{display:none}"
    "#curl{fill:none;stroke:var(--accent);stroke-width:2}"
)


def reel(link: str, first: int, last: int, background: str) -> dict[str, object]:
    """The name, style sheet and background of a GIF. Its scenes are asked for one by one."""
    if not 0 < last - first < MOST_STEPS:
        raise ScoreSeqError(
            f"A GIF runs from one step to a later one, and has at most {MOST_STEPS} steps."
        )
    state = state_of(link)
    for index in range(len(state.story.steps))[first : last + 1]:
        check_finished(state_of(str(state.at(index))))
    return {
        "name": f"scoreseq-{state.link.route}.gif",
        "style": font_faces() + theme.stylesheet(dark=False) + _STYLE,
        # A GIF has no partly clear pixels, so a clear background would fray every edge.
        "background": theme.background("white" if background == "clear" else background),
    }


def reel_scene(link: str, index: int, panels: Sequence[str]) -> dict[str, object]:
    """A step with its heading under it. A step that has none of the `panels` shows its own."""
    slide = state_of(link).story.steps[index].slide()
    scene = slide.figure(PRINT._replace(columns=len(panels), only=panels) if panels else PRINT)
    size = fitting_size(plain_text(slide.heading), scene.width - 20, 21)
    heading = Label("heading", "ink", (scene.width / 2, scene.height + 14), slide.heading, size)
    shapes = [shape for shape in scene.shapes if shape.role != "knob"]
    return {"svg": live_svg(replace(scene, height=scene.height + _FOOT, shapes=(*shapes, heading)))}
