"""The clock: a multiset as beads stacked round ℤ_n. A shift turns it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import pi

from scoreseq.figures.layout import Panel, tick_step
from scoreseq.figures.players import Player, player_dot
from scoreseq.figures.scene import Dot, Frame, Label, Lines, Mark, Orbit
from scoreseq.notation import multiset_text


def _face(x: float, y: float, ring: float, n: int) -> Iterator[Mark]:
    yield Dot("clock-ring", "axis", (x, y), ring)
    spacing = 2 * pi * ring / n
    ticks = tuple(
        (Orbit(x, y, ring - 4, 360 * k / n).point, Orbit(x, y, ring, 360 * k / n).point)
        for k in range(0, n, tick_step(spacing, 7))
    )
    yield Lines("clock-ticks", "axis", ticks)
    step = tick_step(spacing, 27 if n <= 100 else 44)
    for k in range(0, n - step // 2, step):
        place = Orbit(x, y, ring - (16 if n <= 100 else 19), 360 * k / n).point
        yield Label(f"clock-at{k}", "muted" if k else "ink", place, str(k), 14)


def clock_panel(
    title: str,
    players: Sequence[Player],
    *,
    note: str,
    turned: int = 0,
    hours: int | None = None,
    middle: str = "",
    origin: str = "",
    aside: bool = False,
) -> Panel:
    """The clock, after `turned` is added to every score. It turns by exactly that much."""
    n = hours or len(players)
    heights = Counter(player.score for player in players)
    tallest = max(heights.values())

    def draw(frame: Frame) -> Iterator[Mark]:
        (x, y), outer = frame.center, frame.square().width / 2
        radius = max(1.8, min(14, 0.62 * outer * pi / n))
        ring = max(0.5 * outer, min(0.76 * outer, outer - tallest * (2 * radius + 1) - 4))
        radius = min(radius, max(1.8, pi * (ring + radius) / n))
        pitch = 2 * radius + min(1, radius / 8)
        # A stack too tall to lay out overlaps like coins, and says how many it holds.
        squeezed = tallest * pitch > outer - ring
        if squeezed:
            pitch = (outer - ring - 2 * radius - 24) / (tallest - 1)
        yield from _face(x, y, ring, n)
        yield Label("clock-middle", "ink", (x, y), middle, 24 if len(middle) < 10 else 18)
        stacked: Counter[int] = Counter()
        for player in players:
            degrees = 360 * (player.score + turned) / n
            distance = ring + radius + 2 + stacked[player.score] * pitch
            stacked[player.score] += 1
            now = player._replace(score=(player.score + turned) % n)
            yield player_dot("clock", now, Orbit(x, y, distance, degrees), radius, origin)
            height = heights[player.score]
            if (
                squeezed
                and stacked[player.score] == height > max(1, tallest // 2)
                and (n <= 25 or len(heights) <= 2)
            ):
                place = Orbit(x, y, distance + radius + 14, degrees).point
                yield Label(f"clock-count{player.score}", "muted", place, f"×{height}", 13)

    members = sorted((player.score + turned) % n for player in players)
    description = f"A clock of {n} hours with beads at {multiset_text(members, 30)}."
    return Panel("clock", title, note, description, draw, aside)
