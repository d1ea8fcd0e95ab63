"""Draw the figure of a permalink as SVG, PNG, TikZ or a handout. Each file records its link."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

import scoreseq
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import join_names, permalink, split_names
from scoreseq.explorer.page.handout import handout_html
from scoreseq.explorer.stories.long_work import finished
from scoreseq.explorer.stories.state import State, state_of
from scoreseq.figures.layout import PRINT, printing, shortened
from scoreseq.figures.markup import literal
from scoreseq.figures.scene import SMALLEST_TEXT, Label, Scene
from scoreseq.figures.writers.png import rasterized, with_source
from scoreseq.figures.writers.svg import standalone_svg
from scoreseq.figures.writers.tex import can_set
from scoreseq.figures.writers.tikz import tikz_document

_FOOT = 22
"""The height of the strip under a figure in which its link is written."""
_STRING = re.compile(r"'(?:\\.|[^'\\])*'|\"(?:\\.|[^\"\\])*\"")


class Drawing:
    """The figure of a permalink. It shows itself in Jupyter."""

    def __init__(self, address: str) -> None:
        self._state = finished(state_of(address))
        if not self._state.story.steps:
            raise ScoreSeqError(self._state.story.refusal or "This view has no figure.")
        self._address = address

    @property
    def permalink(self) -> str:
        """The link in full, with its step, at the address that it was given with."""
        return permalink(self._address, self._state.at(self._state.index))

    def _scene(self, panels: Sequence[str] | None, state: State | None = None) -> Scene:
        """The scene of this step, laid out for a file, with all its panels or just these."""
        state = state or self._state
        figure = state.story.steps[state.index].slide().figure
        return figure(
            printing(panels, [slot.key for slot in figure(PRINT).slots]) if panels else PRINT
        )

    def svg(
        self, *, panels: Sequence[str] | None = None, background: str = "paper", link: bool = True
    ) -> str:
        """A standalone SVG file, with the permalink in its metadata and, if `link`, under it.

        `panels` are keys such as "grid" and "clock". The background is "paper", "white" or "clear".
        """
        scene = self._scene(panels)
        if link:
            text = literal(shortened(self.permalink, scene.width - 60, SMALLEST_TEXT * 1.1))
            place = 10, scene.height + _FOOT / 2
            foot = Label("permalink", "muted", place, text, SMALLEST_TEXT, "start")
            scene = replace(scene, height=scene.height + _FOOT, shapes=(*scene.shapes, foot))
        return standalone_svg(scene, self.permalink, background=background)

    def png(
        self, *, panels: Sequence[str] | None = None, background: str = "paper", link: bool = True
    ) -> bytes:
        """The SVG file as a picture. It needs the extra `png`, and cannot work in the page."""
        svg = self.svg(panels=panels, background=background, link=link)
        return with_source(rasterized(svg), self.permalink)

    def tikz(self, *, panels: Sequence[str] | None = None) -> str:
        """A document for pdflatex that holds one tikzpicture."""
        state, key = self._state, []
        names = split_names(state.link.get("names"))
        for k, name in enumerate(names):
            if not can_set(name):
                names[k] = f"#{k}"
                key.append(f"#{k} stands for {name!r}, which pdflatex cannot set.")
        if key:
            state = state_of(str(state.at(state.index).put(names=join_names(names))))
        return tikz_document(
            self._scene(panels, state if state.story.steps else None), [self.permalink, *key]
        )

    def handout(self, progress: Callable[[float], None] = lambda _: None) -> str:
        """Every step with its caption, as one HTML file laid out for printing."""
        return handout_html(
            self._state, permalink(self._address, self._state.link.put(step=None)), progress
        )

    def python(self) -> str:
        """Lines that work the example out again with the library, and check the answers."""
        lines = [f"assert {call} == {value!r}" for call, value in self._state.story.python]
        without_strings = " ".join(_STRING.sub("", line) for line in lines)
        words = set(re.findall(r"\w+", without_strings))
        imports = ["from itertools import islice"] if "islice" in words else []
        if used := sorted(words & set(scoreseq.__all__)):
            imports.append(f"from scoreseq import {', '.join(used)}")
        return "\n".join([f"# {self.permalink}", *imports, "", *lines, ""])

    def _repr_svg_(self) -> str:
        return self.svg()


def draw(link: str) -> Drawing:
    """The figure of a permalink, given whole or from its `#` on.

    >>> draw("#/phi?s=0,2,2,2&i=1&step=wrap").svg()[:4]
    '<svg'
    """
    if not isinstance(link, str):
        raise ScoreSeqError(f"A link is text, not {type(link).__name__}.")
    state = state_of(link)
    # Bad input is refused, since the link may have been cut short. Only step=why draws the reason.
    if state.story.refusal and state.link.get("step") != "why":
        raise ScoreSeqError(state.story.refusal)
    return Drawing(link)
