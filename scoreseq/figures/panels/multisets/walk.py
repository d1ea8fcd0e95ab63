"""The walk w of Lemma 9, as bars that slide round when the clock turns."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from scoreseq.figures.layout import Panel, tick_step
from scoreseq.figures.panels.scores.chart import Axes
from scoreseq.figures.scene import Box, Dot, Frame, Gauge, Label, Lines, Shape
from scoreseq.normalization import walk, zero_totals
from scoreseq.notation import sequence_text


def _pieces(
    axes: Axes, m: Sequence[int], turned: int, chosen: int | None, stake: int
) -> Iterator[Shape]:
    """Draw a cut after each zero of the walk, with the running total if there is room."""
    totals, frame, n = zero_totals(m, stake), axes.frame, len(m)
    roomy = len(totals) <= 25
    for previous, k in pairwise([-1, *totals]):
        x, key = axes.at(k + 1, 0)[0], f"walk-cut{(k - turned) % n}"
        if roomy or k == chosen:
            yield Lines(key, "bound", (((x, frame.y - 16), (x, frame.bottom)),))
        clear = chosen is None or abs(k - chosen) * frame.width / n >= 26
        if k == chosen or (clear and (k - previous) * frame.width / n >= 22):
            role, size = ("ink", 17) if k == chosen else ("muted", 14)
            yield Label(f"{key}-total", role, (x, frame.y - 27), f"${totals[k]}$", size)
    word = "total" if stake == 1 else "lack"
    yield Label("walk-totals", "muted", (frame.x - 3, frame.y - 27), word, 13, "end")


def walk_panel(
    m: Sequence[int],
    *,
    turned: int = 0,
    chosen: int | None = None,
    cut: bool = False,
    title: str = "the walk $w$",
    stake: int = 1,
) -> Panel:
    """The walk of a multiset that has been `turned` so far, with the place `chosen` lit."""
    n, w = len(m), walk(m, stake)

    def draw(frame: Frame) -> Iterator[Shape]:
        frame = frame.inset(34, 42, 14, 24)
        margin = max(1, (max(w) - min(w)) / 8)
        axes = Axes(frame, n, min(*w, -1) - margin, max(*w, 1) + margin)
        pitch, floor = frame.width / n, axes.at(0, 0)[1]
        step = tick_step(frame.height / (axes.high - axes.low), 30)
        levels = [v for v in range(min(*w, -1), max(*w, 1) + 1) if v % step == 0]
        yield Lines("walk-levels", "rule", tuple(axes.level(value) for value in levels))
        for value in levels:
            place = frame.x - 7, axes.at(0, value)[1]
            yield Label(f"walk-y{value}", "muted", place, f"${value}$", 13, "end")
        if chosen is not None:
            lit = max(pitch, 5)
            column = Frame(axes.at(chosen + 0.5, 0)[0] - lit / 2, frame.y, lit, frame.height)
            yield Box("walk-chosen", "band", column)
        yield Gauge("walk-hours", "unseen", frame, "free", pitch)
        yield Lines("walk-zero", "axis", (axes.level(0),))
        width = min(pitch * 0.66, 34) if pitch > 5 else pitch
        for k, value in enumerate(w):
            key, (x, y) = f"walk-{(k - turned) % n}", axes.at(k + 0.5, value)
            bar = Frame(x - width / 2, min(y, floor), width, abs(y - floor))
            laps = -((k - turned) // n), 0
            role = "bar" if value > 0 else "below"
            yield Box(f"{key}-bar", role, bar, gauge="walk-hours", laps=laps)
            if pitch >= 9:
                role = "dot" if value else "hollow"
                radius, text = min(13, pitch * 0.44), str(value).replace("-", "−")
                yield Dot(key, role, (x, y), radius, text, gauge="walk-hours", laps=laps)
        for k in range(0, n, tick_step(pitch, 19 if n <= 100 else 30)):
            yield Label(
                f"walk-x{k}", "muted", (axes.at(k + 0.5, 0)[0], frame.bottom + 12), str(k), 13
            )
        if cut:
            yield from _pieces(axes, m, turned, chosen, stake)

    hours = "at hours 0 to $k$" if stake == 1 else f"before hour ${stake}(k + 1)$"
    note = f"$w_k = y_k - (k + 1)$, with $y_k$ beads {hours}"
    description = f"The walk w = {sequence_text(w, 30)} as bars."
    return Panel("walk", title, note, description, draw)
