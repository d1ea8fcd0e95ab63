"""Pictures of the counts: the terms of a sum as bars, and curves that tend to limits."""

from collections.abc import Iterator, Sequence
from math import log10
from typing import NamedTuple

from scoreseq.figures.layout import Panel, text_width, tick_step
from scoreseq.figures.panels.scores.chart import Axes
from scoreseq.figures.scene import Box, Dot, Frame, Label, Lines, Shape
from scoreseq.notation import listed


class Curve(NamedTuple):
    """Values at some lengths n, and the limit that they tend to."""

    name: str
    points: Sequence[tuple[int, float]]
    limit: float
    tone: int


class Product(NamedTuple):
    """One term of a sum: its label, and the two factors that it is the product of."""

    name: str
    first: int
    second: int


def sum_panel(
    title: str, heads: Sequence[str], terms: Sequence[Product], total: str, note: str
) -> Panel:
    """The terms of a sum as bars. `heads` name the three parts of a term; `total` is markup."""
    products = [term.first * term.second for term in terms]

    def draw(frame: Frame) -> Iterator[Shape]:
        margin = max(0, frame.width - 520) / 2
        frame = frame.inset(margin, 0, margin, 0)
        pitch = min(34, (frame.height - 56) / len(terms))
        top = frame.center[1] - (len(terms) * pitch + 56) / 2 + 24
        times = frame.x + 80 + max(text_width(term.name, 14) for term in terms)
        bars = times + 60
        longest = frame.right - bars - text_width(str(max(products)), 14) - 8

        def row(k: int, y: float, texts: Sequence[object]) -> Iterator[Shape]:
            name, first, second = map(str, texts)
            yield Label(f"sum-name{k}", "muted", (frame.x + 4, y), name, 14, "start")
            yield Label(f"sum-first{k}", "toned", (times - 9, y), first, 15, "end", tone=1)
            yield Label(f"sum-times{k}", "muted", (times, y), "×", 14)
            yield Label(f"sum-second{k}", "toned", (times + 9, y), second, 15, "start", tone=0)

        yield from row(0, top - 12, heads)
        for k, (term, product) in enumerate(zip(terms, products, strict=True), start=1):
            y, length = top + (k - 0.5) * pitch, max(1.5, longest * product / max(products))
            yield from row(k, y, term)
            yield Box(f"sum-bar{k}", "bar", Frame(bars, y - pitch * 0.34, length, pitch * 0.68), 2)
            yield Label(f"sum-term{k}", "ink", (bars + length + 5, y), str(product), 14, "start")
        y = top + len(terms) * pitch + 4
        yield Lines("sum-rule", "axis", (((frame.x, y), (frame.right, y)),))
        yield Label("sum-total", "ink", (frame.center[0], y + 18), total, 17)

    description = f"Bars for the terms {listed(products)}, which add up to {sum(products)}."
    return Panel("sum", title, note, description, draw, label="terms")


def limit_panel(key: str, title: str, curves: Sequence[Curve], top: float, marked: int) -> Panel:
    """Curves that tend to limits. n is logarithmic, and the values run from 0 up to `top`.

    Each curve has a dot at n = `marked`.
    """
    last = max(n for curve in curves for n, _ in curve.points)
    limits = [curve.limit for curve in curves]
    are_close = len(curves) > 1 and (max(limits) - min(limits)) / top < 0.25

    def draw(frame: Frame) -> Iterator[Shape]:
        axes = Axes(frame.inset(36, 10, 18, 26), log10(last), 0, top)
        yield from _logarithmic_grid(key, axes)
        for name, points, limit, tone in curves:
            line = tuple(axes.at(log10(n), value) for n, value in points)
            yield Lines(f"{key}-limit{tone}", "bound", (axes.level(limit),))
            yield Lines(f"{key}-curve{tone}", "curve", (line,), tone=tone)
            # The label goes on the side of the limit where no curve is.
            if are_close:
                drop = -22 if limit == max(limits) else 22
            else:
                drop = 16 if points[-1][1] > limit else -15
            x, y = axes.at(axes.n, limit)
            text = f"{name} → {limit:.4f}" if len(curves) > 1 else f"the limit is {limit:.4f}"
            yield Label(f"{key}-name{tone}", "toned", (x - 4, y + drop), text, 16, "end", tone=tone)
            for place, (n, _) in zip(line, points, strict=True):
                if n == marked:
                    yield Dot(f"{key}-dot{tone}", "dot", place, 6, tone=tone)

    ends = " and ".join(f"{limit:.4f}" for limit in limits)
    description = f"A plot of {title} for n up to {last}, closing on {ends}."
    return Panel(key, title, "$n$ on a logarithmic scale; dashes mark the limit", description, draw)


def _logarithmic_grid(key: str, axes: Axes) -> Iterator[Shape]:
    """Numbered lines at round values, and at each n that is a power of ten."""
    thousandths = round(1000 * axes.high)
    levels = [k / 1000 for k in range(0, thousandths + 1, tick_step(6, thousandths))]
    powers = range(int(axes.n) + 1)
    verticals = tuple((axes.at(power, 0), axes.at(power, axes.high)) for power in powers)
    yield Lines(f"{key}-levels", "rule", tuple(map(axes.level, levels)) + verticals)
    for k, level in enumerate(levels):
        x, y = axes.at(0, level)
        yield Label(f"{key}-y{k}", "muted", (x - 7, y), f"{level:g}", 15, "end")
    for power in powers:
        x, y = axes.at(power, 0)
        yield Label(f"{key}-x{power}", "muted", (x, y + 15), str(10**power), 15)
