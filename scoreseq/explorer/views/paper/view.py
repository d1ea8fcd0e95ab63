"""The paper's statements, each beside a live example."""

from scoreseq.explorer.link import parse_link
from scoreseq.explorer.state import story_of
from scoreseq.explorer.story import View

VIEW = View(
    title="The paper",
    about="Theorem 4, at work.",
    tell=lambda _: story_of(parse_link("#/bijection?n=3")),
    inputs=["statement"],
    examples=[("Theorem 4", "#/paper?statement=4")],
)
