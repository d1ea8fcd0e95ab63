"""Proposition 3: the members of a multiset slide apart along the number line."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Literal

from scoreseq.figures.layout import Panel, tick_step
from scoreseq.figures.panels.players import Player, player_dots
from scoreseq.figures.panels.scores.chart import Axes
from scoreseq.figures.scene import Arrow, Box, Frame, Gauge, Label, Lines, Shape
from scoreseq.notation import multiset_text

Pose = Literal["stacked", "ranked", "slid", "landed"]


def slider_panel(title: str, m: Sequence[int], a: Sequence[int], pose: Pose, note: str) -> Panel:
    """Draw one stage of the move from the multiset m to the subset a.

    In the stages "ranked" and "slid", each member is lifted to a height of its own.
    """
    n = len(m)
    values = a if pose in ("slid", "landed") else m

    def draw(frame: Frame) -> Iterator[Shape]:
        frame = frame.inset(8, 4, 8, 24)
        axes = Axes(frame, 2 * n, 0, max(n, 4) + 1)
        pitch, lane = frame.width / (2 * n), frame.height / axes.high
        radius = max(1.5, min(16, pitch * 0.48, lane * 0.48))
        low, high = (1, 2 * n) if values is a else (0, n)
        left = axes.at(low, 0)[0]
        yield Box("slider-range", "wash", Frame(left, frame.y, (high - low) * pitch, frame.height))
        yield Gauge("slider-numbers", "unseen", frame, "across", pitch)
        yield Lines("slider-line", "axis", (axes.level(0),))
        for k in range(0, 2 * n, tick_step(pitch, 19 if n <= 50 else 30)):
            yield Label(
                f"slider-x{k}", "muted", (axes.at(k + 0.5, 0)[0], frame.bottom + 13), str(k), 14
            )
        stacked: Counter[int] = Counter()
        for k, value in enumerate(values):
            x, y = axes.at(value + 0.5, k + 1.2)
            if pose == "slid" and lane >= 9:
                start = axes.at(m[k] + 0.5, 0)[0]
                yield Arrow(f"slider-move{k}", "bundle", (start, y), (x - radius - 2, y))
            if pose in ("ranked", "slid") and lane >= 22:
                place = (
                    (x + radius + 5, y) if pose == "ranked" else (axes.at(m[k] + 0.5, 0)[0] - 4, y)
                )
                anchor: Literal["start", "end"] = "start" if pose == "ranked" else "end"
                yield Label(f"slider-by{k}", "muted", place, f"+{k + 1}", 14, anchor)
            if pose in ("stacked", "landed"):
                y = frame.bottom - (2 * stacked[value] + 1) * min(radius + 0.5, lane / 2) - 2
                stacked[value] += 1
            yield from player_dots(
                "slider", Player(k, k, value, 0), (x, y), radius, gauge="slider-numbers"
            )

    return Panel(
        "slider", title, note, f"A number line with beads at {multiset_text(values, 30)}.", draw
    )
