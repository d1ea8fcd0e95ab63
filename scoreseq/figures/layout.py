"""Arrange a figure's panels for a screen or for a file.

Start with `arranged`. It returns a `Figure`, which is a function that makes a scene for any layout.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import SMALLEST_TEXT, Frame, Label, Scene, Shape, Slot
from scoreseq.notation import quoted


class Layout(NamedTuple):
    """The room that a figure has, and which of its panels the reader wants to see.

    The room is a grid of equal slots, each for one panel. The page scales the finished scene to
    fit.
    """

    columns: int
    slot_width: float
    slot_height: float
    rows: int = 1
    live: bool = True
    """Whether it is for the page, which shows one or two panels. An export fills every slot."""
    only: Sequence[str] = ()
    """The keys of the panels that may be shown, if not all."""
    chosen: str = ""
    """The panel that the reader has asked for."""
    zoom: int = 1
    """Above 1, the chosen panel is drawn alone and so many times as large."""
    held: Sequence[tuple[str, Frame]] = ()
    """The frames that the panels had when a drag began. They stay there until it ends."""
    all_open: bool = False
    """Whether the reader has asked to see every panel."""
    hints: bool = True
    """Whether a panel in the page says how it can be dragged. On a projector it does not."""

    @property
    def width(self) -> float:
        return self.columns * self.slot_width

    @property
    def height(self) -> float:
        return self.rows * self.slot_height

    @property
    def narrow(self) -> bool:
        """Whether it is as narrow as a phone."""
        return self.width < _NARROW


LAYOUTS = {
    # A laptop's screen, with the caption and the step controls on the left.
    "laptop": Layout(2, 320, 420),
    # A wide screen with the caption under the figure, as on a projector.
    "wide": Layout(2, 380, 326),
    # A 4:3 screen, or a wide one that has prose to show too.
    "pair": Layout(2, 360, 380),
    "tablet": Layout(1, 540, 270, rows=2),
    "phone": Layout(1, 364, 372),
    # A phone that has prose to show too.
    "snug": Layout(1, 364, 320),
}
PRINT = Layout(3, 400, 410, live=False)
BAND_HEIGHT = 46
_NARROW = 500
_LONE_WIDTH, _LONE_HEIGHT = 560, 440
_OPEN_WIDTH, _OPEN_HEIGHT = 364, 350
"""The size of each panel's slot when the reader has asked to see them all."""
_TITLE_HEIGHT, _NOTE_HEIGHT, _GUTTER = 32, 26, 10
_LOWEST_WITH_NOTE = 260
_SMALLEST_READABLE_CELL = 26

Painter = Callable[[Frame], Iterable[Shape]]
Figure = Callable[[Layout], Scene]


@dataclass(frozen=True, slots=True)
class Panel:
    """One picture, which `draw` can fit into any frame. The title and the note are markup."""

    key: str
    title: str
    note: str
    description: str
    draw: Painter
    aside: bool = False
    """Whether it is left out first when an export has no room for every panel."""
    hint: str = ""
    """Words that say how to drag or click it. In the page they replace the note."""
    label: str = ""
    """What the button that shows it says, if not its key."""
    round: bool = False
    """Whether it is round. It then needs more height, and has a free corner for its title."""
    cells: int = 0
    """For a grid or a table that can be magnified: its number of columns."""
    least_height: float = 0
    """The height that it needs when it shares a phone's screen, if not the usual for its kind."""


def printing(panels: Sequence[str], offered: Sequence[str]) -> Layout:
    """The layout for an export of just these panels, which must be among those `offered`."""
    if isinstance(panels, str) or not set(panels) <= set(offered):
        raise ScoreSeqError(
            f"Choose a list of this figure’s panels ({', '.join(offered) or 'it is one picture'}), "
            f"not {quoted(panels)}."
        )
    return PRINT._replace(columns=len(set(panels)), only=panels)


def _with_title_and_note(panel: Panel, slot: Frame, hints: bool) -> Iterable[Shape]:
    """The shapes of a panel in its slot, with its title above and its note or hint below."""
    x, key, title = slot.center[0], f"{panel.key}-title", plain_text(panel.title)
    if not (panel.title or panel.note or panel.hint):
        yield from panel.draw(slot.inset(4, 4, 4, 4))
        return
    if slot.height < _LOWEST_WITH_NOTE:
        size = fitting_size(title, slot.width - 2 * _GUTTER, 15)
        title_fits_corner = (
            panel.round and text_width(title, size) < (slot.width - 0.7 * slot.height) / 2
        )
        yield Label(key, "ink", (slot.x + 4, slot.y + 11), panel.title, size, "start")
        yield from panel.draw(slot.inset(2, 2 if title_fits_corner else 22, 2, 2))
        return
    size = fitting_size(title, slot.width - 2 * _GUTTER, 19)
    yield Label(key, "ink", (x, slot.y + 16), panel.title, size)
    yield from panel.draw(slot.inset(_GUTTER, _TITLE_HEIGHT, _GUTTER, _NOTE_HEIGHT))
    kind, note = ("hint", panel.hint) if hints and panel.hint else ("note", panel.note)
    size = fitting_size(plain_text(note), slot.width - _GUTTER, 14)
    label = Label(f"{panel.key}-{kind}", "muted", (x, slot.bottom - 12), note, size)
    yield replace(label, withheld="hint") if kind == "hint" else label


def _least_height(panel: Panel) -> float:
    """The height below which the panel would be squashed, its title included."""
    if panel.least_height:
        return panel.least_height
    return 220 if panel.round else max(150, 30 * panel.cells + 45)


def _shared(first: Panel, second: Panel, area: Frame) -> dict[str, Frame]:
    """Frames for two panels in one slot, or none if either panel would be squashed."""
    if first.round and second.round:  # These are larger side by side.
        spare = (area.height - area.width / 2 - 30) / 2
        left, right = _tiled(2, 2, area.inset(0, spare, 0, spare))
        return {first.key: left, second.key: right}
    upper, lower = _least_height(first), _least_height(second)
    if upper + lower > area.height:
        return {}
    height = area.height * upper / (upper + lower)
    return {
        first.key: area._replace(height=height),
        second.key: area.inset(0, height, 0, 0),
    }


def _alone(area: Frame) -> Frame:
    """The frame of a lone panel, in the middle of the area."""
    across = max(0, area.width - _LONE_WIDTH) / 2
    down = max(0, area.height - _LONE_HEIGHT) / 2
    return area.inset(across, down, across, down)


def _tiled(count: int, columns: int, area: Frame) -> list[Frame]:
    """Divide the area into `count` frames, in rows. A short last row gets wider frames."""
    height, frames = area.height / -(-count // columns), []
    for k in range(count):
        row, column = divmod(k, columns)
        width = area.width / min(columns, count - row * columns)
        frames.append(Frame(column * width, area.y + row * height, width, height))
    return frames


def _placed_as_before(held: dict[str, Frame], keys: Sequence[str]) -> dict[str, Frame]:
    """Place panels during a drag: each keeps its frame, or takes one that has become free."""
    frames = {key: held[key] for key in keys if key in held}
    free = [frame for key, frame in held.items() if key not in frames]
    frames |= zip([key for key in keys if key not in frames], free, strict=False)
    for spare in (frame for frame in free if frame not in frames.values()):
        last = frames[keys[-1]]
        if len(keys) > 1 and last.y == spare.y and last.joined(spare).width < 2.1 * spare.width:
            frames[keys[-1]] = last.joined(spare)
    return frames


def _ranked(panels: Sequence[Panel], order: Sequence[str]) -> list[Panel]:
    """The panels that `order` names, in that order, and then the others."""
    return sorted(panels, key=lambda p: (order.index(p.key) if p.key in order else 99, p.aside))


def _sized(layout: Layout, count: int) -> Layout:
    """Adjust the layout to `count` panels: for an export of just one, or for showing them all."""
    if not layout.live and count == 1 and layout.columns > 1:
        return layout._replace(columns=1, slot_width=1.25 * layout.slot_width)
    if not layout.all_open or count == 1:
        return layout
    if layout.narrow:
        columns = 1
    elif layout.width > 2 * layout.height:
        columns = count if count <= 4 else 3
    else:
        columns = 2
    rows = -(-count // columns)
    return layout._replace(
        columns=columns, rows=rows, slot_width=_OPEN_WIDTH, slot_height=_OPEN_HEIGHT
    )


def _placed(
    panels: Sequence[Panel], in_focus: Sequence[str], layout: Layout, has_band: bool
) -> dict[str, Frame]:
    """Choose the panels to show, and give each a frame.

    They are the one that the reader has chosen, or else those that the caption speaks of.
    """
    held = dict(layout.held)
    ranked = _ranked(panels, [layout.chosen, in_focus[0], *held, *in_focus])
    chosen = ranked[0].key == layout.chosen
    if chosen and layout.chosen in held:
        return _placed_as_before(held, [panel.key for panel in ranked[: len(held)]])
    slots = layout.columns * layout.rows
    leading = 1 if chosen else min(2, len(in_focus))
    count = leading if layout.live and not layout.all_open else slots
    shown = [panel for panel in panels if panel in ranked[:count]]
    screen = Frame(0, 0, layout.width, layout.height)
    if len(shown) > slots:
        # Two panels that share a slot have no height to spare for a band.
        if frames := _shared(shown[0], shown[1], screen):
            return frames
        shown = ranked[:1]
    area = screen.inset(0, BAND_HEIGHT if has_band else 0, 0, 0)
    if len(shown) == 1:
        return {shown[0].key: _alone(area) if layout.live else area}
    tiles = _tiled(len(shown), layout.columns, area)
    return {panel.key: frame for panel, frame in zip(shown, tiles, strict=True)}


def arranged(*panels: Panel, focus: str = "", band: Panel | None = None) -> Figure:
    """Make a figure of these panels. The page shows one or two, and offers the rest as buttons.

    `focus` has the key of the panel that the caption speaks of, or of the two that it compares,
    the main one first. Without it the first panel leads. A phone shows the second of two only if
    neither would be squashed: see `Panel.least_height`. A `band` is a low panel that runs across
    the top.
    """

    def figure(layout: Layout) -> Scene:
        allowed = [panel for panel in panels if panel.key in layout.only] or panels
        keys = [panel.key for panel in allowed]
        in_focus = [key for key in focus.split() if key in keys] or keys[:1]
        screen = _sized(layout, len(allowed))
        width, height = screen.width, screen.height
        has_band = band is not None and not layout.only
        if layout.zoom > 1 and layout.chosen in keys:
            width = height = layout.zoom * layout.slot_height
            frames = {layout.chosen: Frame(0, 0, width, height)}
        else:
            frames = _placed(allowed, in_focus, screen, has_band)
        shown = [panel for panel in allowed if panel.key in frames]
        hints = layout.live and layout.hints
        shapes = [
            s for panel in shown for s in _with_title_and_note(panel, frames[panel.key], hints)
        ]
        if band and has_band and min(frame.y for frame in frames.values()) >= BAND_HEIGHT:
            shapes[:0] = band.draw(Frame(0, 0, width, BAND_HEIGHT))
            shown.append(band)
        crowded = [
            panel.key
            for panel in sorted(shown, key=lambda panel: panel.key != layout.chosen)
            if panel.cells * _SMALLEST_READABLE_CELL > layout.zoom * layout.slot_height + 100
        ]
        in_sight = [frames[key] for key in in_focus if key in frames] or frames.values()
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


def _hundredths(character: str) -> int:
    """A character's width in hundredths of an em. Whole numbers add up alike in every Python."""
    if character in " ,.;:()iljtfrI’":
        return 29
    if character in "mwMW⊕→…@%" or character > "\u2e7f":  # Chinese and the like start there.
        return 90
    return 68 if character.isupper() else 50


@lru_cache(maxsize=1024)
def _ems(text: str) -> float:
    return sum(map(_hundredths, text)) / 100


def text_width(text: str, size: float) -> float:
    """Estimate the width of plain text at a font size."""
    return size * _ems(text)


def fitting_size(text: str, width: float, largest: float) -> float:
    """The size at which plain text fits the width, but never too small to read."""
    return max(SMALLEST_TEXT, min(largest, width / (text_width(text, 1) or 1)))


def shortened(text: str, width: float, size: float, ending: str = "…") -> str:
    """Cut plain text short until it fits the width."""
    if text_width(text, size) <= width:
        return text
    text = text[: int(width / size / 0.29)]
    while len(text) > 1 and text_width(text + ending, size) > width:
        text = text[:-1]
    return text + ending


def tick_step(spacing: float, room: float) -> int:
    """Choose how many units lie between the ticks of an axis: 1, 2, 5, 10, 20 or more.

    One unit is `spacing` long, and the ticks must be at least `room` apart.
    """
    power = 1
    while 5 * power * spacing < room:
        power *= 10
    return next(k * power for k in (1, 2, 5) if k * power * spacing >= room)
