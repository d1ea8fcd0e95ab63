"""The repeating gap curve, with a window of one period that moves as the clock turns."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from scoreseq.figures.layout import Panel, text_width
from scoreseq.figures.markup import plain_text
from scoreseq.figures.panels.chart import Axes
from scoreseq.figures.panels.players import Group
from scoreseq.figures.scene import (
    SMALLEST_TEXT,
    Box,
    Dot,
    Frame,
    Gauge,
    Grip,
    Label,
    Lines,
    Point,
    Shape,
)
from scoreseq.gap_curve import GapCurve
from scoreseq.notation import listed

_GAUGE = "curve-steps"
_MOST_RINGED = 12
"""More lowest points than this are ringed only where there is room."""


def _clipped(gap: Sequence[int], side: int) -> list[Point]:
    """The outline of the part of the gap that lies on one side of 0."""
    outline: list[Point] = [(0, 0)]
    for k, (before, value) in enumerate(pairwise(gap)):
        if before * value < 0:
            outline.append((k + before / (before - value), 0))
        outline.append((k + 1, value if value * side > 0 else 0))
    return outline


def _shading(axes: Axes, curve: GapCurve, turned: int, groups: Sequence[Group]) -> Iterator[Shape]:
    """Between the curve and the window's floor: the summands, or what falls short."""
    r, gap = curve.start(turned), curve.gap(turned)

    def placed(outline: Sequence[Point]) -> tuple[tuple[Point, ...]]:
        return (tuple(axes.at(r + k, curve.at(r) + value) for k, value in outline),)

    if not groups:
        yield Lines(f"curve-above{r}", "area", placed(_clipped(gap, 1)))
        yield Lines(f"curve-below{r}", "shortfall", placed(_clipped(gap, -1)))
    for group in groups if len(groups) <= 40 else ():
        start, stop = group.positions.start, group.positions.stop
        key, tone = f"curve-{group.key}-{r + start}", group.tone
        outline = [(k, gap[k]) for k in range(start, stop + 1)]
        yield Lines(key, "area", placed(outline), tone=tone, item=group.key)
        (left, y), (right, _) = (axes.at(r + k, curve.at(r)) for k in (start, stop))
        inset = min(2, (right - left) / 4)
        bar = Frame(left + inset, y + 9, right - left - 2 * inset, 4)
        yield Box(f"{key}-bar", "toned", bar, 2, tone=tone, item=group.key)
        if text_width(plain_text(group.label), 14) <= right - left + 2:
            yield Label(f"{key}-name", "toned", (bar.center[0], y + 23), group.label, 14, tone=tone)


def _reading(curve: GapCurve, turned: int, window: Frame, pitch: float) -> Iterator[Shape]:
    """Over each step of the window, the number that makes it."""
    numbers, r = curve.reading(turned), curve.start(turned)
    size = min(16, 1.5 * pitch / max(len(str(number)) for number in numbers))
    if size < SMALLEST_TEXT:
        return
    hours = range(curve.stake * len(numbers))
    for k, number in enumerate(numbers):
        role, place = (
            "ink" if number in hours else "alarm",
            (window.x + (k + 0.5) * pitch, window.y + 19),
        )
        yield Label(f"curve-reading{r}-{k}", role, place, f"${number}$", size)
    if any(number not in hours for number in numbers):
        way, place = "low" if numbers[0] < 0 else "high", (window.center[0], window.bottom - 13)
        yield Label(f"curve-lapped{r}", "alarm", place, f"red numbers: a lap {way}", 13)


def curve_panel(
    curve: GapCurve,
    turned: int,
    groups: Sequence[Group] = (),
    *,
    turn: str = "",
    aside: bool = False,
) -> Panel:
    """Two periods, and the window for the beads turned so far. Dragging it asks for `turn`.

    If the window starts at a lowest point, `groups` may give the summands that it then shows.
    """
    n, r, lowest = len(curve.heights), curve.start(turned), curve.lowest()
    low, high = min(curve.heights), max(curve.heights)

    def draw(frame: Frame) -> Iterator[Shape]:
        height = min(frame.height - 4, 290, 80 + max(2, high - low) * max(38, frame.width / n))
        room = Frame(frame.x + 8, frame.center[1] - height / 2 + 2, frame.width - 16, height)
        axes = Axes(room.inset(0, 44, 0, 34), 2 * n, low, max(high, low + 2))
        pitch = room.width / (2 * n)
        yield Gauge(_GAUGE, "unseen", room, "across", pitch)
        window = Frame(axes.at(r, 0)[0], room.y + 8, n * pitch, room.height - 8)
        name = "Move the window"
        grip = Grip("window", turn, name, r, range(n)) if turn else None
        yield Box("curve-window", "dial", window, 6, grip=grip, gauge=_GAUGE)
        yield from _reading(curve, turned, window, pitch)
        yield Lines("curve-lowest", "bound", (axes.level(low),))
        yield from _shading(axes, curve, turned, groups)
        floor = axes.at(r, curve.at(r)), axes.at(r + n, curve.at(r))
        yield Lines(f"curve-floor{r}", "axis", (floor,))
        points = tuple(axes.at(k, curve.at(k)) for k in range(2 * n + 1))
        yield Lines("curve-line", "curve", (points,))
        for k, place in enumerate(points):
            if curve.at(k) == low and (pitch >= 7 or len(lowest) <= _MOST_RINGED):
                yield Dot(f"curve-low{k}", "hollow", place, 5 if pitch >= 12 else 3.5)
            elif pitch >= 8:
                yield Dot(f"curve-at{k}", "speck", place, 2.6)
        yield Dot(f"curve-start{r}", "ink" if r in lowest else "alarm", floor[0], 4)
        if turn:
            tab = Frame(window.center[0] - 19, window.y - 5, 38, 10)
            yield Box("curve-window-ring", "knob", tab, 5)

    verdict = "a lowest point" if r in lowest else "a higher point, so the gap falls below 0"
    description = (
        f"The gap curve repeats every {n} steps, and is lowest at {listed(lowest, 20)}. "
        f"The window shows the gap of {listed(curve.reading(turned), 20)}. It starts at {r}, "
        f"{verdict}."
    )
    note = "in the window: the gap at this turn"
    hint = "drag the window" + "; rings: the lowest points" * (len(lowest) <= _MOST_RINGED)
    return Panel(
        "curve",
        "the gap, repeating",
        note,
        description,
        draw,
        aside,
        hint if turn else "",
        "gap curve",
    )
