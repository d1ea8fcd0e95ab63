"""The classes that a view is written with.

A `View` turns a link into a `Story`, which is a list of `Step`s with the controls round them. A
step makes its `Slide`, a caption and a figure, only when it is shown.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.controls import Button, Field, Lesson, Offer, Pager, Section
from scoreseq.explorer.words.reference import PaperIndex
from scoreseq.figures.layout import Figure
from scoreseq.figures.markup import plain_text

NEWEST_RELEASE = 3
_LONGEST_TITLED_RUN = 12


class Slide(NamedTuple):
    """One step as it is shown. The texts are markup; `source` names the statement it rests on."""

    heading: str
    text: str
    source: str
    figure: Figure

    @property
    def opening(self) -> str:
        """The heading as the first sentence of the caption."""
        return self.heading if self.heading.endswith("?") else f"{self.heading}."


class Step(NamedTuple):
    """A step, with its name in links. Steps such as turn-1 and turn-2 form a run, called turn."""

    name: str
    slide: Callable[[], Slide]
    release: int = 1
    """The number of the release that first had this step, up to `NEWEST_RELEASE`.

    A name that a mail program has cut short may fit several steps. It means the oldest of them.
    """
    title: str = ""
    """Its name in the list of steps, as markup, if that is not its slide's heading."""

    @property
    def run(self) -> str:
        return self.name.rstrip("-0123456789")


def steps_of(*slides: Callable[[], Slide], release: int = 1) -> list[Step]:
    """Steps named after the methods that make their slides."""
    return [Step(slide.__name__, slide, release) for slide in slides]


@dataclass(frozen=True, kw_only=True)
class Story:
    """All that a view shows for one input. Most views need only the first few fields."""

    steps: Sequence[Step] = ()
    start: str = ""
    """The step that a link without one opens on, if not the first."""
    values: Mapping[str, str] = field(default_factory=dict)
    """What each input was understood as."""
    result: Sequence[str] = ()
    """The outcome, in lines of markup."""
    notes: Sequence[str] = ()
    refusal: str = ""
    related: Sequence[Offer] = ()
    python: Sequence[tuple[str, object]] = ()
    """Expressions of the library that reproduce the example, each with its value."""
    tools: Sequence[Button] = ()
    """Controls beside the inputs."""
    pager: Pager | None = None
    lesson: Lesson | None = None
    appendix: Sequence[Section | PaperIndex] = ()
    table: Sequence[str] = ()
    """A tall figure's rows as plain text, which a handout can break into pages."""
    job: str = ""
    """A job that a worker must do before the story is complete. See `answers.py`."""
    slow: bool = False
    """Whether making the slide of another step may take long."""
    title: str = ""
    """What the reader has called it, as plain text. It heads a handout."""
    programs: Sequence[tuple[str, str]] = ()
    """For the console, which takes the figure's place: the title and code of each example."""
    banner: tuple[str, str] | None = None
    """A title and a text for above the figure, as markup that may have several lines."""
    card: int = 0
    """The number of the deck's card, or of the worksheet's problem, that is on show."""
    lecturer_notes: str = ""
    """Markup that is shown only when it is asked for."""
    at: "Callable[[int], Story] | None" = None
    """Gives the story as it is at one step, if more than the slide changes from step to step."""

    @cached_property
    def titles(self) -> list[str]:
        """What each step is called in the page, as plain text.

        A step without a title goes by its slide's heading. That slide is not made if it could
        take long, nor for the later steps of a long run, which are numbered instead.
        """
        titles: list[str] = []
        for _, members in groupby(self.steps, lambda step: step.run):
            run = list(members)
            if len(run) > _LONGEST_TITLED_RUN and not run[-1].title:
                first = self._title(run[0])
                titles += [first, *(f"… part {k} of {len(run)}" for k in range(2, len(run) + 1))]
            else:
                titles += map(self._title, run)
        return titles

    def _title(self, step: Step) -> str:
        if step.title:
            return plain_text(step.title)
        if self.slow or self.job:
            return step.name.replace("-", " ").capitalize()
        return plain_text(step.slide().heading)


class IllustratedError(ScoreSeqError):
    """Bad input, with a slide that shows why."""

    def __init__(self, message: str, slide: Slide) -> None:
        super().__init__(message)
        self.slide = slide


class Event(NamedTuple):
    """Something the reader did: the words of its action, and the fields of its form."""

    words: Sequence[str]
    fields: Mapping[str, str]


Action = Callable[[Link, Event], Link]


@dataclass(frozen=True, kw_only=True)
class View:
    """One of the site's views. `tell` makes its story from a link, or raises `ScoreSeqError`.

    Each of the `actions` takes the link and something that the reader did, and returns the next
    link.
    """

    title: str
    about: str
    tell: Callable[[Link], Story]
    examples: Sequence[tuple[str, str]]
    """The label and the link of each example. The first is shown when a link has no input."""
    fields: Sequence[Field] = ()
    tools: Sequence[Button] = ()
    """The controls that are there even when the input is refused."""
    inputs: Sequence[str] = ()
    """The keys, besides those of the fields, that count as input."""
    actions: Mapping[str, Action] = field(default_factory=dict)
    relocate: Callable[[Link], Link] = lambda link: link
    """Where a link now leads, if it names a step that has moved since it was released."""
    delegate: Callable[[Link, str, Mapping[str, str]], Link] | None = None
    """Handles any action that is not in `actions`, given its whole text and its form's fields."""
