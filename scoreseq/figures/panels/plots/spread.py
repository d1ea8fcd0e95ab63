"""Plots of many sequences at once: histograms, and their gap curves drawn over each other."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from scoreseq.counting.asymptotics import summands_limit
from scoreseq.figures.layout import Panel, text_width, tick_step
from scoreseq.figures.panels.scores.chart import Axes
from scoreseq.figures.scene import Box, Dot, Frame, Label, Lines, Shape
from scoreseq.notation import listed

_MOST_BARS = 24
SHOWN_SUMMANDS = 8


def _ruled(key: str, axes: Axes, written: Callable[[float], str]) -> Iterator[Shape]:
    """Draw horizontal lines at round values, each labelled by `written`."""
    thousandths = max(1, int(1000 * axes.high))
    step = tick_step(axes.frame.height / thousandths, 40)
    levels = [k / 1000 for k in range(0, thousandths + 1, step)]
    yield Lines(f"{key}-levels", "rule", tuple(map(axes.level, levels)))
    for level in levels:
        place = axes.frame.x - 6, axes.at(0, level)[1]
        yield Label(f"{key}-y{level}", "muted", place, written(level), 13, "end")


def _bars(
    key: str, frame: Frame, starts: range, shares: Sequence[float], limits: Sequence[float] = ()
) -> Iterator[Shape]:
    """A bar for the values from each start on, and a ring at each limit."""
    axes = Axes(frame.inset(40, 8, 10, 24), len(starts), 0, 1.1 * max([0.05, *shares, *limits]))
    pitch, floor = axes.frame.width / len(starts), axes.frame.bottom
    yield from _ruled(key, axes, lambda level: f"{100 * level:g}%")
    every = tick_step(pitch, text_width(f"{starts[-1]:,}", 13) + 12)
    for k, (start, share) in enumerate(zip(starts, shares, strict=True)):
        x, y = axes.at(k, share)
        bar = Frame(x + 0.08 * pitch, y, 0.84 * pitch, floor - y)
        yield Box(f"{key}-bar{k}", "bar", bar, 0, tone=0)
        middle = x + pitch / 2 if starts.step == 1 else x
        if start // starts.step % every == 0 and middle < frame.right - 4 * len(f"{start:,}"):
            yield Label(f"{key}-x{k}", "muted", (middle, floor + 13), f"{start:,}", 13)
    for k, limit in enumerate(limits):
        yield Dot(f"{key}-limit{k}", "hollow", axes.at(k + 0.5, limit), 5, tone=1)


def summands_panel(title: str, shares: Sequence[float]) -> Panel:
    """The shares of the sequences that have 1, 2, … summands, against the limits for large n."""
    shown = range(1, len(shares) + 1)
    limits, beyond = [summands_limit(k) for k in shown], 1 - sum(shares) if any(shares) else 0
    description = (
        f"The shares with 1 to {shown[-1]} summands are {listed([f'{x:.1%}' for x in shares])}. "
        f"Their limits are {listed([f'{x:.1%}' for x in limits])}."
    )
    note = "rings: Kolesnik’s limit"
    if beyond >= 0.0005:
        note += f"; {beyond:.1%} have more"
    return Panel(
        "summands",
        title,
        note,
        description,
        lambda frame: _bars("summands", frame, shown, shares, limits),
    )


def histogram_panel(key: str, title: str, values: Sequence[int], *, aside: bool) -> Panel:
    """A histogram of the values, with bars of a round width."""
    low, high = min(values, default=0), max(values, default=0)
    width = tick_step(_MOST_BARS / (high - low + 1), 1)
    starts = range(low // width * width, high + 1, width)
    in_bar = Counter(value // width * width for value in values)
    shares = [in_bar[start] / max(1, len(values)) for start in starts]
    return Panel(
        key,
        title,
        f"each bar is {width:,} wide" if width > 1 else "",
        f"A histogram of the {title}, which run from {low:,} to {high:,}.",
        lambda frame: _bars(key, frame, starts, shares),
        aside,
    )


def overlay_panel(
    n: int, places: Sequence[int], curves: Sequence[Sequence[float]], mean: Sequence[float]
) -> Panel:
    """Scaled gap curves and their mean, each given at the same places k."""
    top = 1.05 * max((max(curve) for curve in curves), default=0) or 0.3

    def draw(frame: Frame) -> Iterator[Shape]:
        axes = Axes(frame.inset(40, 8, 14, 24), n, 0, top)
        yield from _ruled("overlay", axes, "{:g}".format)
        for k in sorted({0, n // 2, n}):
            place = axes.at(k, 0)[0], axes.frame.bottom + 13
            yield Label(f"overlay-x{k}", "muted", place, str(k), 13)
        lines = tuple(tuple(map(axes.at, places, curve)) for curve in curves)
        yield Lines("overlay-curves", "wisp", lines, tone=0)
        if mean:
            yield Lines("overlay-mean", "emphasis", (tuple(map(axes.at, places, mean)),), tone=1)

    description = (
        f"{len(curves)} gap curves, each divided by n to the power 3/2. The mean of all the "
        f"samples rises to {max(mean, default=0):.4f}."
    )
    note = f"thin: the first {len(curves)}; thick: the mean of all" if curves else ""
    return Panel("overlay", "the gap at $k$, over $n^{3/2}$", note, description, draw, label="gaps")
