"""The controls and texts that a view can put round its figure. `page/` turns them into HTML.

Labels, titles and prose are markup.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from scoreseq.explorer.links.link import Link
from scoreseq.figures.scene import Scene


class Field(NamedTuple):
    """A text field: its key in the link, its label, and a description for screen readers."""

    key: str
    label: str
    meaning: str
    short: bool = False


class Offer(NamedTuple):
    """A link with a label."""

    label: str
    link: Link


class Button(NamedTuple):
    """A button. `does` says what kind of thing it does, and `what` says which.

    An "action" is sent to the view. The page's scripts handle the other kinds: go to a "step", open
    a "dialog", "export" a file, "copy" or "scroll" to an element, or run a "command" of app.js.
    """

    label: str
    does: Literal["action", "step", "dialog", "export", "copy", "scroll", "command"]
    what: str
    key: str = ""
    name: str = ""
    """Its name for screen readers, if the label alone is not enough."""
    disabled: bool = False
    pressed: bool | None = None
    """Whether it is on, if it is a switch."""
    folded: bool = False
    """Whether it is hidden under More for as long as it is off."""


class Pager(NamedTuple):
    """Buttons for the previous and the next page, shown in place of those for steps."""

    page: int
    pages: int | None
    more: bool


class Table(NamedTuple):
    heads: Sequence[str]
    rows: Sequence[Sequence[str]]


class Readout(NamedTuple):
    """A long number, with buttons that copy or save it."""

    key: str
    title: str
    digits: str
    buttons: Sequence[Button]


class SheetHead(NamedTuple):
    """The top of a printed sheet: a line for the name, some words, and the link as a QR code."""

    text: str
    link: Link


class Task(NamedTuple):
    """A problem on a printed sheet, with pictures to work on and a line for each answer."""

    text: str
    pictures: Sequence[Scene]
    answers: Sequence[str]


class Section(NamedTuple):
    """A section below the figure. A part that is a string is a paragraph."""

    key: str
    title: str
    parts: Sequence[str | Table | Readout | SheetHead | Task]
    printed: bool = False
    """Whether it is a page of its own for the printer, which the screen does not show."""


class Question(NamedTuple):
    """An exercise and the answer so far. If it has no fields, it is answered yes or no."""

    text: str
    fields: Sequence[Field]
    typed: Sequence[str] = ("", "")
    """The answer so far: the text of each field, or yes or no."""
    verdict: str = ""
    problem: str = ""
    """Why the answer could not be marked, as plain text."""
    right: bool = False
    solved: bool = False
    """Whether the solution is on show."""
    buttons: Sequence[Button] = ()
    key: str = ""
    """The name under which the browser remembers that it was solved, if it does."""


class Goal(NamedTuple):
    """Something to try. The browser remembers under `key` what the reader has found."""

    key: str
    text: str
    found: str
    """What the figure shows now, if that is one of the things to find. It is plain text."""
    wanted: int
    """How many things there are to find."""
    met: str
    """What is said once they have been found."""


class Lesson(NamedTuple):
    """Text beside the figure, such as a step of the tour. It is entry `place` of the `contents`."""

    contents: Sequence[Offer]
    place: int
    paragraphs: Sequence[str]
    question: Question | None = None
    title: str = ""
    standing: str = ""
    """A word or two that say where it stands among the others, such as its number."""
    back: Link | None = None
    onward: Link | None = None
    side_trips: Sequence[Offer] = ()
    statement: int = 0
    """The number of the paper's statement, if that is the text."""
    buttons: Sequence[Button] = ()
    goal: Goal | None = None
    goal_keys: Sequence[Sequence[str]] = ()
    """For each entry of the contents, the keys of its goals."""
    is_side_trip: bool = False
    """If so, `back` and `onward` both lead to the place where it was entered."""
    offers_restart: bool = False
    """Whether a reader who has been here before is offered to continue, or to start afresh."""


def switch(
    label: str, link: Link, key: str, on: str = "1", then: str = "", *, disabled: bool = False
) -> Button:
    """A button that sets a key of the link to `on`, or removes it. `then` has more keys to set."""
    pressed = link.get(key) == on
    action = f"set {key}={'' if pressed else on} {then}"
    return Button(label, "action", action, f"switch-{key}", disabled=disabled, pressed=pressed)


def arrows_switch(link: Link, possible: bool, then: str = "") -> Button:
    """The switch between bundled arrows and one for each game, where the picture allows both."""
    control = switch("Every arrow", link, "arrows", "all", then, disabled=not possible)
    return control._replace(folded=True)
