"""Landau's chart: the prefix sums against C(k, 2), and the gap between the two."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import comb
from typing import NamedTuple

from scoreseq.figures.layout import Panel, tick_step
from scoreseq.figures.panels.players import Group
from scoreseq.figures.scene import Box, Dot, Frame, Label, Lines, Point, Shape
from scoreseq.landau import Violation, slack
from scoreseq.notation import listed, unit
from scoreseq.sequences import cuts

_MOST_SUMMED = 12
"""For more players the sums and their bound run too close together, so the gap stands alone."""


class Axes(NamedTuple):
    """k = 0…n across, and low…high up."""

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


def _levels(axes: Axes, first: int) -> Iterator[Shape]:
    """Ruled and numbered lines, from the `first` upwards."""
    step = tick_step(axes.frame.height / ((axes.high - axes.low) or 1), 36)
    levels = range(first * step, int(axes.high) + 1, step)
    yield Lines("chart-levels", "rule", tuple(axes.level(value) for value in levels))
    for value in levels:
        text = str(value) if value < 10_000 else f"{value / 1000:g}k"
        place = axes.frame.x - 8, axes.at(0, value)[1]
        yield Label(f"chart-y{value}", "muted", place, text, 13, "end")


def _sums(axes: Axes, sums: Sequence[int], bounds: Sequence[int], stake: int) -> Iterator[Shape]:
    frame = axes.frame
    yield from _levels(axes, 0)
    shared = "games among them" if stake == 1 else "points they share"
    curves = (
        ("chart-sums", "curve", sums, f"{unit(stake)}s of the lowest $k$"),
        ("chart-bounds", "bound", bounds, shared),
    )
    for row, (key, role, values, legend) in enumerate(curves):
        yield Lines(key, role, (tuple(axes.at(k, value) for k, value in enumerate(values)),))
        x, y = frame.x + 6, frame.y + 10 + 19 * row
        yield Lines(f"{key}-sample", role, (((x, y), (x + 23, y)),))
        yield Label(f"{key}-legend", "ink", (x + 30, y), legend, 14, "start")


def _gaps(axes: Axes, spare: Sequence[int], groups: Sequence[Group]) -> Iterator[Shape]:
    n, frame = len(spare) - 1, axes.frame
    pitch = frame.width / n
    tones = {k: group.tone for group in groups for k in group.positions}
    yield Lines("chart-zero", "axis", (axes.level(0),))
    yield Label("chart-gap", "muted", (frame.x - 8, axes.at(0, 0)[1]), "gap", 13, "end")
    for k, value in enumerate(spare):
        if not value and n > 25:
            continue
        (x, y), floor = axes.at(k, value), axes.at(k, 0)[1]
        width = min(pitch * 0.55, 20) if pitch > 6 else pitch
        bar = Frame(x - width / 2, min(y, floor), width, abs(y - floor))
        wrong = value < 0 or (k == n and value > 0)
        yield Box(f"chart-bar{k}", "alarm" if wrong else "bar", bar, tone=tones.get(k))
        if value and pitch >= 17 and abs(value) < 100:
            role = "alarm" if wrong else "ink"
            yield Label(f"chart-gap{k}", role, (x, bar.y - 8), f"${value}$", 13)
    for k in range(0, n + 1, tick_step(pitch, 19 if n < 100 else 30)):
        yield Label(f"chart-x{k}", "muted", (axes.at(k, 0)[0], frame.bottom + 14), str(k), 13)


def _fault(axes: Axes, violation: Violation, *, summed: bool) -> Iterator[Shape]:
    """The miss at the violation's k, on the chart of the sums or on that of the gap."""
    _, k, found, bound = violation
    value, goal = (found, bound) if summed else (violation.excess, 0)
    (x, y), target = axes.at(k, value), axes.at(k, goal)
    yield Lines("chart-fault", "fault", (((x, y), target),))
    yield Dot("chart-fault-dot", "alarm", (x, y), 5)
    text = f"{found} {'>' if found > bound else '<'} {bound}"
    if not summed:  # Among the bars there is no room.
        x = min(max(x, axes.frame.x + 40), axes.frame.right - 8 * len(text) / 2)
        yield Label("chart-fault-text", "alarm", (x, axes.frame.y - 25), text, 16)
    elif k > axes.n / 2:
        yield Label("chart-fault-text", "alarm", (x - 14, min(y, target[1]) - 12), text, 17, "end")
    else:
        yield Label("chart-fault-text", "alarm", (x + 8, min(y, target[1]) - 26), text, 17)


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
        summed = n <= _MOST_SUMMED and frame.height > 240
        frame = frame.inset(36, 10, 12, 24)
        upper = Axes(frame.inset(0, 0, 0, 104), n, min(sums), max(*sums, bounds[-1], 1))
        top = frame.height - 74 if summed else 24
        lower = Axes(frame.inset(0, top, 0, 0), n, min(spare), max(*spare, 2))
        for group in groups if len(groups) <= 30 else ():
            left = upper.at(group.positions.start, 0)[0]
            right = upper.at(group.positions.stop, 0)[0]
            area = Frame(left, lower.frame.y - 20, right - left, lower.frame.height + 20)
            yield Box(f"chart-{group.key}", "wash", area, tone=group.tone, item=group.key)
        if summed:
            drops = tuple((upper.at(k, sums[k]), lower.at(k, 0)) for k in tight)
            yield Lines("chart-drops", "rule", drops)
            yield from _sums(upper, sums, bounds, stake)
            for k in range(1, n + 1):
                ringed = k in tight
                role, radius = ("hollow", 5.5) if ringed else ("speck", 2.8)
                yield Dot(f"chart-sum{k}", role, upper.at(k, sums[k]), radius)
        else:
            yield from _levels(lower, 1)
        yield from _gaps(lower, spare, groups)
        closest = min((b - a for a, b in pairwise(tight)), default=n) * frame.width / n
        radius = 4.5 if len(tight) <= 12 else max(1, min(4.5, closest * 0.4))
        for k in tight[1:]:
            yield Dot(
                f"chart-tight{k}", "hollow" if radius > 2.5 else "speck", lower.at(k, 0), radius
            )
        if violation and violation.condition != 1:
            yield from _fault(upper if summed else lower, violation, summed=summed)

    if violation:
        note, description = "the gap may never be negative, and must end at 0", str(violation)
    else:
        note = "gap: the wins of the lowest $k$, less their games"
        if stake > 1:
            note = "gap: the points of the lowest $k$, less those they share"
        description = "The sums stay on or above it."
        if touches:
            description = f"The sums touch the bound at k = {listed(tight[1:], 20)}."
    description = f"Landau’s chart of the prefix sums and their bound. {description}"
    return Panel("chart", "Landau’s chart", note, description, draw, aside)
