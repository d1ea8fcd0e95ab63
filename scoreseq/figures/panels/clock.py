"""The clock: a multiset as beads stacked round ℤ_n. A shift turns it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import pi

from scoreseq.figures.layout import Panel, tick_step
from scoreseq.figures.panels.players import Player, player_dots
from scoreseq.figures.scene import Dot, Frame, Label, Lines, Orbit, Shape
from scoreseq.notation import multiset_text

_SMALLEST_RING = 0.51
_SMALLEST_NUMBERED = 9


def _face(x: float, y: float, ring: float, n: int) -> Iterator[Shape]:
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


def _measures(outer: float, n: int, tallest: int) -> tuple[float, float, float]:
    """The radii of the ring and of a bead, and the distance between beads in a stack.

    For a tall stack the ring shrinks, then the beads; after that they overlap like coins.
    """
    room = outer * (1 - _SMALLEST_RING) - 3
    radius = max(
        1.8, min(14, 0.62 * outer * pi / n, max(_SMALLEST_NUMBERED, room / tallest / 2 - 0.5))
    )
    pitch = 2 * radius + min(1, radius / 8)
    ring = max(_SMALLEST_RING * outer, min(0.76 * outer, outer - tallest * pitch - 3))
    if tallest * pitch > room + 1:
        pitch = (room - 2 * radius - 18) / (tallest - 1)
    return ring, radius, pitch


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
    [(commonest, tallest)] = heights.most_common(1)

    def draw(frame: Frame) -> Iterator[Shape]:
        x, y = frame.center
        ring, radius, pitch = _measures(frame.square().width / 2, n, tallest)
        overlapping = pitch < 2 * radius
        yield from _face(x, y, ring, n)
        yield Label("clock-middle", "ink", (x, y), middle, 24 if len(middle) < 8 else 19)
        stacked: Counter[int] = Counter()
        for player in players:
            height, below = heights[player.score], stacked[player.score]
            stacked[player.score] += 1
            degrees = 360 * (player.score + turned) / n
            orbit = Orbit(x, y, ring + radius + 3 + below * pitch, degrees)
            now = player._replace(score=(player.score + turned) % n)
            covered = overlapping and below + 1 < height
            now = now._replace(ringed=player.ringed and not covered)
            for dot in player_dots("clock", now, orbit, radius, origin):
                yield replace(dot, text="") if covered else dot
            if overlapping and below + 1 == height > 1 and (n <= 16 or player.score == commonest):
                place = orbit._replace(radius=orbit.radius + radius + 15).point
                yield Label(f"clock-count{player.score}", "muted", place, f"×{height}", 13)

    members = sorted((player.score + turned) % n for player in players)
    description = f"A clock of {n} hours with beads at {multiset_text(members, 30)}."
    return Panel("clock", title, note, description, draw, aside)
