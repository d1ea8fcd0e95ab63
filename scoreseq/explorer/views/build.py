"""A tournament built from its scores."""

from scoreseq.explorer.cast import cast_of
from scoreseq.explorer.controls import Field
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.story import Slide, Step, Story, View
from scoreseq.figures.layout import arranged


def tell(link: Link) -> Story:
    reader = Reader(link)
    s = reader.scores("s")
    figure = arranged(cast_of(s).panel(link))
    slide = Slide("Built", "This tournament has the scores $s$.", "Theorem 1", figure)
    python = [(f"realize({s}).scores()", s)]
    return Story(steps=[Step("result", lambda: slide)], values=reader.values, python=python)


VIEW = View(
    title="Building a tournament",
    about="Scores that pass Landau’s test belong to a tournament.",
    tell=tell,
    fields=[Field("s", "$s$", "The scores s")],
    examples=[("The paper’s scores", "#/build?s=1,1,2,3,3")],
)
