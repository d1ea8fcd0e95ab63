"""Landau's chart: the gap as bars, over a table of the two sums whose difference it is."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import comb
from typing import NamedTuple

from scoreseq.figures.layout import Panel, text_width, tick_step
from scoreseq.figures.panels.players import Group
from scoreseq.figures.scene import Box, Dot, Frame, Label, Lines, Point, Shape
from scoreseq.landau import Violation, slack
from scoreseq.notation import listed, unit
from scoreseq.sequences import cuts

_TEXT, _ROW = 14, 19


class Axes(NamedTuple):
    """Maps values into a frame: 0 to n from left to right, and `low` to `high` upwards."""

    frame: Frame
    n: float
    low: float
    high: float

    def at(self, k: float, value: float) -> Point:
        share = (value - self.low) / ((self.high - self.low) or 1)
        x, _, width, height = self.frame
        return x + k * width / self.n, self.frame.bottom - share * height

    def level(self, value: float) -> tuple[Point, Point]:
        """The horizontal line at a value."""
        return self.at(0, value), self.at(self.n, value)


def _levels(axes: Axes) -> Iterator[Shape]:
    """Ruled and numbered lines above 0, for bars that are too close to carry their own numbers."""
    step = tick_step(axes.frame.height / ((axes.high - axes.low) or 1), 36)
    levels = range(step, int(axes.high) + 1, step)
    yield Lines("chart-levels", "rule", tuple(axes.level(value) for value in levels))
    for value in levels:
        text = str(value) if value < 10_000 else f"{value / 1000:g}k"
        place = axes.frame.x - 8, axes.at(0, value)[1]
        yield Label(f"chart-y{value}", "muted", place, text, _TEXT, "end")


def _fits(values: Sequence[int], pitch: float) -> bool:
    """Whether these numbers can stand side by side, `pitch` apart."""
    return max(text_width(str(value), _TEXT) for value in values) + 6 <= pitch


def _table(
    axes: Axes, rows: Sequence[tuple[str, str, Sequence[int]]], marked: int | None
) -> Iterator[Shape]:
    """Rows of numbers under the bars. Each has a key, a name and a value for each k."""
    for line, (key, name, values) in enumerate(rows, start=1):
        y = axes.frame.bottom + 16 + line * _ROW
        yield Label(f"chart-{key}-name", "muted", (axes.frame.x + 4, y), name, _TEXT, "end")
        for k, value in list(enumerate(values))[1:]:
            role = "alarm" if k == marked else "ink"
            yield Label(f"chart-{key}{k}", role, (axes.at(k, 0)[0], y), f"${value}$", _TEXT)


def _gaps(axes: Axes, spare: Sequence[int], groups: Sequence[Group]) -> Iterator[Shape]:
    """Draw the gap at each k as a bar, with the axes."""
    n, frame = len(spare) - 1, axes.frame
    pitch = frame.width / n
    tones = {k: group.tone for group in groups for k in group.positions}
    numbered = _fits(spare, pitch)
    if not numbered:
        yield from _levels(axes)
    yield Lines("chart-zero", "axis", (axes.level(0),))
    yield Label("chart-gap", "muted", (frame.x - 8, axes.at(0, 0)[1]), "gap", _TEXT, "end")
    for k, value in enumerate(spare):
        if not value and n > 25:
            continue
        (x, y), floor = axes.at(k, value), axes.at(k, 0)[1]
        width = min(pitch * 0.6, 28) if pitch > 6 else pitch
        bar = Frame(x - width / 2, min(y, floor), width, abs(y - floor))
        wrong = value < 0 or (k == n and value > 0)
        yield Box(f"chart-bar{k}", "alarm" if wrong else "bar", bar, tone=tones.get(k))
        if numbered and k:
            role, size = "alarm" if wrong else "ink", 17 if pitch > 30 else _TEXT
            yield Label(
                f"chart-gap{k}", role, (x, bar.y - (10 if value else 15)), f"${value}$", size
            )
    y, step = frame.bottom + 16, tick_step(pitch, 20 if n < 100 else 32)
    yield Label("chart-k", "muted", (frame.x + 4, y), "$k$", _TEXT, "end")
    for k in range(step, n + 1, step):
        yield Label(f"chart-x{k}", "muted", (axes.at(k, 0)[0], y), str(k), _TEXT)


def _fault(axes: Axes, violation: Violation) -> Iterator[Shape]:
    """The bar that breaks the test, with the two sums that differ written over the chart."""
    _, k, found, bound = violation
    x, y = axes.at(k, violation.excess)
    yield Lines("chart-fault", "fault", (((x, y), axes.at(k, 0)),))
    text = f"{found} {'>' if found > bound else '<'} {bound}"
    x = min(max(x, axes.frame.x + 40), axes.frame.right - 4 * len(text))
    yield Label("chart-fault-text", "alarm", (x, axes.frame.y - 32), text, 17)


def chart_panel(
    s: Sequence[int],
    groups: Sequence[Group] = (),
    *,
    touches: bool = True,
    violation: Violation | None = None,
    aside: bool = False,
    stake: int = 1,
) -> Panel:
    """The chart of a nondecreasing sequence, with its cuts or its violation marked."""
    n, spare = len(s), slack(s, stake)
    bounds = [stake * comb(k, 2) for k in range(n + 1)]
    sums = [bound + gap for bound, gap in zip(bounds, spare, strict=True)]
    tight = cuts(s, stake) if touches and not violation else []

    def draw(frame: Frame) -> Iterator[Shape]:
        inner = frame.inset(48, 42 if violation else 24, 16, 26)
        has_table = frame.height > 200 and _fits([*sums, *bounds], inner.width / n)
        axes = Axes(
            inner.inset(0, 0, 0, 2 * _ROW if has_table else 0), n, min(spare), max(*spare, 2)
        )
        for group in groups if len(groups) <= 30 else ():
            left, right = (axes.at(k, 0)[0] for k in (group.positions.start, group.positions.stop))
            area = Frame(left, axes.frame.y - 22, right - left, axes.frame.height + 22)
            yield Box(f"chart-{group.key}", "wash", area, tone=group.tone, item=group.key)
        yield from _gaps(axes, spare, groups)
        if has_table:
            shared = "games" if stake == 1 else "shared"
            rows = ("sums", f"{unit(stake)}s", sums), ("bounds", shared, bounds)
            yield from _table(axes, rows, violation.k if violation else None)
        closest = min((b - a for a, b in pairwise(tight)), default=n) * inner.width / n
        radius = 5.5 if len(tight) <= 12 else max(1, min(4.5, closest * 0.4))
        for k in tight[1:]:
            role = "hollow" if radius > 2.5 else "speck"
            yield Dot(f"chart-tight{k}", role, axes.at(k, 0), radius)
        if violation and violation.condition != 1:
            yield from _fault(axes, violation)

    if violation:
        note, description = "the gap may never be negative, and must end at 0", str(violation)
    else:
        note = "gap: the wins of the lowest $k$, less their games"
        if stake > 1:
            note = "gap: the points of the lowest $k$, less those they share"
        description = "The gap is never negative."
        if touches:
            description = f"The gap is 0 at k = {listed(tight[1:], 20)}."
    description = (
        f"Landau’s chart of the gap between the prefix sums and their bound. {description}"
    )
    return Panel("chart", "Landau’s gap", note, description, draw, aside, label="gap")
