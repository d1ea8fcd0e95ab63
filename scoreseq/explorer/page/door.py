"""The front page, which the site shows when its address has no link.

It asks the question, and plays a few steps of Φ's example under captions that need no terms.
site/js/page/door.js runs that picture.
"""

from dataclasses import replace

from scoreseq.counting.families import counts
from scoreseq.explorer.page.elements import anchor, button
from scoreseq.explorer.page.shell import footer_html, header_html
from scoreseq.explorer.stories.state import State
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.markup import typeset
from scoreseq.figures.scene import untouchable
from scoreseq.figures.writers.svg import live_svg

_SCREEN = LAYOUTS["phone"]._replace(hints=False)
_FRAMES = (
    ("point", "grid", "Nine players have all played each other. Each dot is one player’s wins."),
    ("summands", "grid", "They fall into blocks. Each block beat all the blocks below it."),
    ("split", "grid", "One player is marked. Cut the list after that player’s block."),
    ("wrap", "clock", "Put the lower scores on a clock, as beads."),
    ("subtract", "clock", "Turn the clock. A formula counts such beads, and so the lists too."),
)
"""The step, its panel and the caption of each frame."""


def door_frames(state: State) -> list[str]:
    """The HTML of each frame of the moving picture, with its caption."""
    steps = {step.name: step for step in state.story.steps}
    frames = []
    for name, panel, caption in _FRAMES:
        scene = steps[name].slide().figure(_SCREEN._replace(only=[panel]))
        words = (f"{panel}-title", f"{panel}-note")  # These use the paper's symbols.
        shapes = tuple(shape for shape in scene.shapes if shape.key not in words)
        picture = live_svg(untouchable(replace(scene, shapes=shapes)))
        frames.append(f'<div id="stage">{picture}</div><p id="caption">{caption}</p>')
    return frames


def _welcome() -> str:
    lists = counts("score", 9)
    return (
        '<div id="welcome"><h1>In how many ways can a tournament end?</h1>'
        "<p>Everyone plays everyone once, and we list the wins. Three players end with 0, 1, 2 "
        f"or with 1, 1, 1. Four have {lists[4]} possible lists, and nine have {lists[9]}. "
        "What is the rule?</p>"
        + anchor("Take the tour", "#/tour", id="enter", class_="button primary")
        + '<div id="resume"></div>'  # progress.js fills it for a reader who has begun the tour.
        + f'<p class="way"><strong>For teachers:</strong> {anchor("a lesson to present", "#/deck")}'
        f" and {anchor('worksheets', '#/worksheet')}.</p>"
        f'<p class="way"><strong>For researchers:</strong> {anchor("theorems", "#/paper")}, '
        f"{anchor('exact counts', '#/count')} and {anchor('Python', '#/python')}.</p></div>"
    )


def door_html(state: State, first_frame: str) -> str:
    """The whole content of `#app` on the front page."""
    pause = button("Pause", id="door-pause", data_command="door-pause")
    onward = button("Next: step by step", id="next", data_command="next")
    return (
        f'{header_html(state)}<main id="main" class="door">{_welcome()}'
        f'<div id="example"><div id="example-frame">{first_frame}</div>'
        f'<div class="tools">{pause}{onward}</div>'
        f'<p id="result">The paper’s example: {typeset(state.story.result[0])}</p></div></main>'
        + footer_html()
    )
