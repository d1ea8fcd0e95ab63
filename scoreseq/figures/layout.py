"""Panels, and how they are arranged for a screen."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import SMALLEST_TEXT, Frame, Label, Scene, Shape


class Layout(NamedTuple):
    """Slots of one size, in rows. Panels beyond the first `most` are left out."""

    columns: int
    slot_width: float
    slot_height: float
    most: int = 3
    live: bool = True
    only: Sequence[str] = ()
    """The keys of the panels that may be shown, if not all."""

    @property
    def width(self) -> float:
        return self.columns * self.slot_width


LAYOUTS = {
    "wide": Layout(3, 400, 396),
    "tablet": Layout(2, 380, 380),
    "phone": Layout(1, 344, 350),
    # For a 4:3 projector: two panels that the back row can read beat three that it cannot.
    "pair": Layout(2, 360, 380, most=2),
}
PRINT = LAYOUTS["wide"]._replace(live=False)
BAND_HEIGHT = 46
_TITLE_HEIGHT, _NOTE_HEIGHT, _GUTTER = 36, 26, 10

Painter = Callable[[Frame], Iterable[Shape]]
Figure = Callable[[Layout], Scene]


@dataclass(frozen=True, slots=True)
class Panel:
    """One picture, not yet placed. The title and note are markup."""

    key: str
    title: str
    note: str
    description: str
    draw: Painter
    aside: bool = False
    """Whether it is the first to go when there is no room for all."""
    hint: str = ""
    """What can be done with it. In the page this takes the note's place."""


def _framed(panel: Panel, slot: Frame, live: bool) -> Iterable[Shape]:
    x = slot.center[0]
    size = fitting_size(plain_text(panel.title), slot.width - 2 * _GUTTER, 19)
    yield Label(f"{panel.key}-title", "ink", (x, slot.y + 16), panel.title, size)
    yield from panel.draw(slot.inset(_GUTTER, _TITLE_HEIGHT, _GUTTER, _NOTE_HEIGHT))
    note = (live and panel.hint) or panel.note
    size = fitting_size(plain_text(note), slot.width - _GUTTER, 14)
    yield Label(f"{panel.key}-note", "muted", (x, slot.bottom - 12), note, size)


def arranged(*panels: Panel, focus: str = "", band: Panel | None = None) -> Figure:
    """The figure with these panels side by side or stacked, under a band of the full width."""

    def figure(layout: Layout) -> Scene:
        allowed = [panel for panel in panels if panel.key in layout.only] or panels
        ranked = sorted(allowed, key=lambda panel: (panel.key not in focus.split(), panel.aside))
        shown = [panel for panel in panels if panel in ranked[: layout.most]]
        if len(shown) == 1 < layout.columns:  # Alone, a panel may grow to fill its screen.
            layout = layout._replace(columns=1, slot_width=1.25 * layout.slot_width)
        top = BAND_HEIGHT if band else 0
        shapes = list(band.draw(Frame(0, 0, layout.width, top))) if band else []
        slots = _slots(len(shown), layout, top)
        for panel, slot in zip(shown, slots, strict=True):
            shapes += _framed(panel, slot, layout.live)
        described = [*shown, band] if band else shown
        return Scene(
            layout.width,
            slots[-1].bottom,
            tuple(shapes),
            " ".join(plain_text(panel.description) for panel in described),
            slots[shown.index(ranked[0])],
        )

    return figure


def _slots(count: int, layout: Layout, top: float) -> Sequence[Frame]:
    """The panels of each row share its whole width."""
    slots = []
    for k in range(count):
        row, column = divmod(k, layout.columns)
        width = layout.width / min(layout.columns, count - row * layout.columns)
        y = top + row * layout.slot_height
        slots.append(Frame(column * width, y, width, layout.slot_height))
    return slots


def _ems(character: str) -> float:
    if character in " ,.;:()iljtfrI’":
        return 0.29
    if character in "mwMW⊕→…@%" or character > "\u2e7f":  # Chinese and the like start there.
        return 0.9
    return 0.68 if character.isupper() else 0.5


def text_width(text: str, size: float) -> float:
    """About how wide plain text is set."""
    return size * sum(map(_ems, text))


def fitting_size(text: str, width: float, largest: float) -> float:
    """The size at which plain text fits the width, but never too small to read."""
    return max(SMALLEST_TEXT, min(largest, width / (text_width(text, 1) or 1)))


def shortened(text: str, width: float, size: float, ending: str = "…") -> str:
    """Plain text, cut until it fits the width."""
    if text_width(text, size) <= width:
        return text
    text = text[: int(width / size / 0.29)]
    while len(text) > 1 and text_width(text + ending, size) > width:
        text = text[:-1]
    return text + ending


def tick_step(spacing: float, room: float) -> int:
    """The least of 1, 2, 5, 10, 20, … whose multiples, `spacing` to a unit, are `room` apart."""
    power = 1
    while 5 * power * spacing < room:
        power *= 10
    return next(k * power for k in (1, 2, 5) if k * power * spacing >= room)
