"""Panels, and how they are arranged for a screen."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import SMALLEST_TEXT, Frame, Label, Scene, Shape, Slot
from scoreseq.notation import quoted


class Layout(NamedTuple):
    """A screen as slots of one size. A lone slot is shared by the two panels that matter most."""

    columns: int
    slot_width: float
    slot_height: float
    rows: int = 1
    live: bool = True
    only: Sequence[str] = ()
    """The keys of the panels that may be shown, if not all."""
    chosen: str = ""
    """The panel that the reader has asked for."""
    zoom: int = 1
    """Above 1, the chosen panel is drawn alone and so many times as large."""
    held: Sequence[tuple[str, Frame]] = ()
    """The panels that were on show when the reader took hold of the chosen one."""

    @property
    def width(self) -> float:
        return self.columns * self.slot_width

    @property
    def height(self) -> float:
        return self.rows * self.slot_height


LAYOUTS = {
    "wide": Layout(3, 400, 410),
    # For a 4:3 screen: two panels that the back row can read beat three that it cannot.
    "pair": Layout(2, 380, 380),
    "tablet": Layout(2, 370, 330, rows=2),
    "phone": Layout(1, 364, 372),
    # A phone that has prose to show too.
    "snug": Layout(1, 364, 320),
}
PRINT = LAYOUTS["wide"]._replace(live=False)
BAND_HEIGHT = 46
_TITLE_HEIGHT, _NOTE_HEIGHT, _GUTTER = 36, 26, 10
_LOWEST_WITH_NOTE = 260
_CLEAR_CELL = 26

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
    label: str = ""
    """What the button that shows it says, if not its key."""
    round: bool = False
    """A round picture needs more height than others, and has a corner free for its title."""
    cells: int = 0
    """How many cells across it has, if they are worth magnifying."""


def printing(panels: Sequence[str], offered: Sequence[str]) -> Layout:
    """The layout of an export that has just these panels, out of those `offered`."""
    if isinstance(panels, str) or not set(panels) <= set(offered):
        raise ScoreSeqError(
            f"Choose a list of this figure’s panels ({', '.join(offered) or 'it is one picture'}), "
            f"not {quoted(panels)}."
        )
    return PRINT._replace(columns=len(set(panels)), only=panels)


def _framed(panel: Panel, slot: Frame, live: bool) -> Iterable[Shape]:
    x, key, title = slot.center[0], f"{panel.key}-title", plain_text(panel.title)
    if slot.height < _LOWEST_WITH_NOTE:
        size = fitting_size(title, slot.width - 2 * _GUTTER, 15)
        cornered = panel.round and text_width(title, size) < (slot.width - 0.7 * slot.height) / 2
        yield Label(key, "ink", (slot.x + 4, slot.y + 11), panel.title, size, "start")
        yield from panel.draw(slot.inset(2, 2 if cornered else 22, 2, 2))
        return
    size = fitting_size(title, slot.width - 2 * _GUTTER, 19)
    yield Label(key, "ink", (x, slot.y + 16), panel.title, size)
    yield from panel.draw(slot.inset(_GUTTER, _TITLE_HEIGHT, _GUTTER, _NOTE_HEIGHT))
    note = (live and panel.hint) or panel.note
    size = fitting_size(plain_text(note), slot.width - _GUTTER, 14)
    yield Label(f"{panel.key}-note", "muted", (x, slot.bottom - 12), note, size)


def _shared(panels: Sequence[Panel], area: Frame) -> list[Frame]:
    if all(panel.round for panel in panels):  # These are larger side by side.
        spare = (area.height - area.width / len(panels) - 30) / 2
        return _tiled(len(panels), len(panels), area.inset(0, spare, 0, spare))
    weights = [1.3 if panel.round else 1 for panel in panels]
    unit = area.height / sum(weights)
    return [
        Frame(area.x, area.y + unit * sum(weights[:k]), area.width, unit * weight)
        for k, weight in enumerate(weights)
    ]


def _tiled(count: int, columns: int, area: Frame) -> list[Frame]:
    """The panels of each row share its whole width."""
    height, frames = area.height / -(-count // columns), []
    for k in range(count):
        row, column = divmod(k, columns)
        width = area.width / min(columns, count - row * columns)
        frames.append(Frame(column * width, area.y + row * height, width, height))
    return frames


def _refilled(held: dict[str, Frame], keys: Sequence[str]) -> dict[str, Frame]:
    """Each panel stays in its frame, or takes one that another has left."""
    frames = {key: held[key] for key in keys if key in held}
    free = [frame for key, frame in held.items() if key not in frames]
    frames |= zip([key for key in keys if key not in frames], free, strict=False)
    for spare in (frame for frame in free if frame not in frames.values()):
        last = frames[keys[-1]]
        if len(keys) > 1 and last.y == spare.y and last.joined(spare).width < 2.1 * spare.width:
            frames[keys[-1]] = last.joined(spare)
    return frames


def _placed(
    panels: Sequence[Panel], spoken: Sequence[str], layout: Layout, banded: bool
) -> dict[str, Frame]:
    """The frames of the panels on show: the chosen one, then those that the caption speaks of."""
    held = dict(layout.held)
    order = [layout.chosen, spoken[0], *held, *spoken]
    ranked = sorted(panels, key=lambda p: (order.index(p.key) if p.key in order else 99, p.aside))
    chosen = ranked[0].key == layout.chosen
    if chosen and layout.chosen in held:
        return _refilled(held, [panel.key for panel in ranked[: len(held)]])
    most = layout.columns * layout.rows
    if most == 1 and not chosen:
        most = max(1, min(2, sum(panel.key in spoken for panel in panels)))
    shown = [panel for panel in panels if panel in ranked[:most]]
    # Two panels that share a slot have no height to spare for a band.
    shared = len(shown) > layout.columns * layout.rows
    area = Frame(0, 0, layout.width, layout.height)
    area = area.inset(0, BAND_HEIGHT * (banded and not shared), 0, 0)
    frames = _shared(shown, area) if shared else _tiled(len(shown), layout.columns, area)
    return {panel.key: frame for panel, frame in zip(shown, frames, strict=True)}


def arranged(*panels: Panel, focus: str = "", band: Panel | None = None) -> Figure:
    """As many of the panels as the screen has room for, under a band of the full width.

    `focus` has the keys of the one or two that the caption speaks of, the main one first.
    """

    def figure(layout: Layout) -> Scene:
        allowed = [panel for panel in panels if panel.key in layout.only] or panels
        keys = [panel.key for panel in allowed]
        spoken = [key for key in focus.split() if key in keys] or keys[:2]
        width, height = layout.width, layout.height
        if layout.zoom > 1 and layout.chosen in keys:
            width = height = layout.zoom * layout.slot_height
            frames = {layout.chosen: Frame(0, 0, width, height)}
        else:
            # Alone, a panel may grow to fill its screen. In a drag the scene keeps its size.
            lone_width, held = 1.25 * layout.slot_width, [frame for _, frame in layout.held]
            if held[0].width == lone_width if held else len(allowed) == 1 < layout.columns:
                width, height = lone_width, layout.slot_height
                layout = layout._replace(columns=1, rows=1, slot_width=width)
            frames = _placed(allowed, spoken, layout, band is not None and not layout.only)
        shown = [panel for panel in allowed if panel.key in frames]
        shapes = [s for panel in shown for s in _framed(panel, frames[panel.key], layout.live)]
        if band and min(frame.y for frame in frames.values()) >= BAND_HEIGHT:
            shapes[:0] = band.draw(Frame(0, 0, width, BAND_HEIGHT))
            shown.append(band)
        crowded = [
            panel.key
            for panel in sorted(shown, key=lambda panel: panel.key != layout.chosen)
            if panel.cells * _CLEAR_CELL > layout.zoom * layout.slot_height + 100
        ]
        in_sight = [frames[key] for key in spoken if key in frames] or frames.values()
        return Scene(
            width,
            height,
            tuple(shapes),
            " ".join(plain_text(panel.description) for panel in shown),
            reduce(Frame.joined, in_sight),
            tuple(Slot(p.key, p.label or p.key, frames.get(p.key)) for p in allowed),
            crowded[0] if crowded else "",
        )

    return figure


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
