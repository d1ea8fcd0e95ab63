"""The clock: a multiset as beads stacked round ℤ_n. A shift turns it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from math import asin, ceil, pi

from scoreseq.figures.layout import Panel, fitting_size
from scoreseq.figures.markup import plain_text
from scoreseq.figures.panels.players import Player, player_dots, staked_step
from scoreseq.figures.scene import Dot, Frame, Gauge, Grip, Label, Lines, Orbit, Shape
from scoreseq.notation import multiset_text

_SMALLEST_RING = 0.46
_TIGHTEST = 1.55
_SMALLEST_NUMBERED = 9
_CLEARANCE = 5
_MOST_SIDE_BY_SIDE = 45
"""Beads are never made smaller than this many would need. In a league they then overlap."""
_MOST_DRAGGABLE = 60
"""More beads than this may be too small to take hold of."""
_GAUGE = "clock-hours"


def _numbers_radius(ring: float, n: int) -> float:
    """The radius at which the hours are written."""
    return ring - (16 if n <= 100 else 19)


def _face(x: float, y: float, ring: float, n: int, stake: int) -> Iterator[Shape]:
    """Draw the ticks and the numbers of the hours."""
    spacing = 2 * pi * ring / n
    ticks = tuple(
        tuple(Orbit(x, y, r, 360 * k / n).point for r in (ring - (2 if k % stake else 4), ring))
        for k in range(0, n, staked_step(spacing, 7, stake))
    )
    yield Lines("clock-ticks", "axis", ticks)
    step = staked_step(spacing, 25 if n <= 100 else 44, stake)
    for k in range(0, n - step // 2, step):
        place = Orbit(x, y, _numbers_radius(ring, n), 360 * k / n).point
        yield Label(f"clock-at{k}", "muted" if k else "ink", place, str(k), 14, gauge=_GAUGE)


def _measures(outer: float, n: float, tallest: int) -> tuple[float, float, float]:
    """The radii of the ring and of a bead, and the distance between beads in a stack.

    For a tall stack the ring shrinks, and then the beads. If that is not enough, they overlap.
    """
    least = max(_SMALLEST_RING * outer, min(46, 0.6 * outer))
    room = outer - least - _CLEARANCE
    radius = max(
        1.8, min(14, 0.62 * outer * pi / n, max(_SMALLEST_NUMBERED, room / tallest / 2 - 0.5))
    )
    pitch = 2 * radius + min(1, radius / 8)
    ring = max(least, min(0.76 * outer, outer - tallest * pitch - _CLEARANCE))
    if tallest > 1 and tallest * pitch > room + 1:
        pitch = (room - 2 * radius) / (tallest - 1)
        if pitch < _TIGHTEST * radius:  # The numerals are covered, so make room for a count.
            pitch = max(6, room - 2 * radius - 14) / (tallest - 1)
    return ring, radius, pitch


def _abreast(outer: float, around: float, n: int, tallest: int) -> int:
    """How many beads of a tall stack stand side by side, so that none overlaps another.

    It is 1 if a single file fits, and also if a wider stack would reach into the next hour.
    """
    for abreast in (1, 2, 3):
        ring, radius, pitch = _measures(outer, around, ceil(tallest / abreast))
        hour = 2 * pi * (ring + radius + _CLEARANCE) / n
        if pitch >= 2 * radius and abreast * pitch <= hour:
            return abreast
    return 1


def _place_in_stack(below: int, height: int, abreast: int) -> tuple[int, float]:
    """The row of a bead that has `below` others before it, and its distance from the middle."""
    row, column = divmod(below, abreast)
    return row, column - (min(abreast, height - row * abreast) - 1) / 2


def _beads_round(hours: Iterable[int], n: int, stake: int) -> float:
    """How many beads must fit round the ring. In a league most hours are empty, so fewer than n."""
    taken = sorted(hours)
    apart = min(b - a for a, b in pairwise([*taken, taken[0] + n]))
    return max(n / stake, min(n / min(apart, stake), _MOST_SIDE_BY_SIDE))


def clock_panel(
    title: str,
    players: Sequence[Player],
    *,
    note: str,
    turned: int = 0,
    hours: int | None = None,
    middle: str = "",
    origin: str = "",
    point: int | None = None,
    turn: str = "",
    beads: str = "",
    aside: bool = False,
    stake: int = 1,
) -> Panel:
    """Draw the beads on the clock, after `turned` turns of `stake` hours each.

    The hour `stake·point` is lit, and turns with the beads. `turn` is the action that turning the
    clock asks for, and `beads` the input whose members can be dragged to other hours.
    """
    n, turns = hours or stake * len(players), hours or len(players)
    moved = stake * turned
    point = None if point is None else stake * point
    heights = Counter(player.score for player in players)
    [(commonest, tallest)] = heights.most_common(1)

    def dial(x: float, y: float, ring: float) -> Iterator[Shape]:
        square = Frame(x - ring, y - ring, 2 * ring, 2 * ring)
        curled = f"{origin}-board" if origin and not moved else ""
        yield Gauge(_GAUGE, "unseen", square, "round", 360 / n, curled)
        grip = Grip("clock", turn, "Turn the clock", turned % turns, range(turns)) if turn else None
        yield Dot("clock-ring", "dial" if turn else "axis", (x, y), ring, grip=grip, gauge=_GAUGE)
        if point is not None:
            lit = Orbit(x, y, _numbers_radius(ring, n), 360 * (point + moved) / n)
            yield Dot("clock-point", "point", lit, 11.5, gauge=_GAUGE)
        yield from _face(x, y, ring, n, stake)
        if turn:
            yield Dot("clock-knob", "knob", Orbit(x, y, ring, 360 * moved / n), 6.5, gauge=_GAUGE)

    def draw(frame: Frame) -> Iterator[Shape]:
        x, y = frame.center
        outer = frame.square().width / 2
        around = _beads_round(heights, n, stake)
        abreast = _abreast(outer, around, n, tallest)
        rows = ceil(tallest / abreast)
        ring, radius, pitch = _measures(outer, around, rows)
        overlapping = pitch < _TIGHTEST * radius
        yield from dial(x, y, ring)
        size = fitting_size(plain_text(middle), 2 * ring - 58, 24 if len(middle) < 8 else 19)
        yield Label("clock-middle", "ink", (x, y), middle, size)
        stacked: Counter[int] = Counter()
        for k, player in enumerate(players):
            height, below = heights[player.score], stacked[player.score]
            stacked[player.score] += 1
            row, sideways = _place_in_stack(below, height, ceil(height / rows))
            distance = ring + radius + _CLEARANCE + row * pitch
            aside_degrees = sideways * 360 / pi * asin(pitch / 2 / distance)
            orbit = Orbit(x, y, distance, 360 * (player.score + moved) / n + aside_degrees)
            now = player._replace(score=(player.score + moved) % n)
            covered = overlapping and below + 1 < height
            now = now._replace(ringed=player.ringed and not covered)
            grip = None
            if beads and radius >= 3:
                action = f"bead {beads} {player.score}"
                grip = Grip("bead", action, f"The hour of bead {k + 1}", now.score, range(n), not k)
            for dot in player_dots("clock", now, orbit, radius, origin, gauge=_GAUGE, grip=grip):
                yield replace(dot, text="") if covered else dot
            tops_a_stack = height > 1 and below + 1 == height
            if overlapping and tops_a_stack and (n <= 16 or player.score == commonest):
                place = orbit._replace(radius=min(orbit.radius + radius + 11, outer - 3))
                yield Dot(f"clock-count{player.score}", "count", place, 13, f"×{height}")

    members = sorted((player.score + moved) % n for player in players)
    description = f"A clock of {n} hours with beads at {multiset_text(members, 30)}."
    if point is not None:
        description += f" Hour {(point + moved) % n} is lit."
    hints = ["drag the dial to turn it"] if turn else []
    if beads and turns <= _MOST_DRAGGABLE:
        hints.append("drag a bead to move it")
    return Panel("clock", title, note, description, draw, aside, "; ".join(hints), round=True)


def named_clock_panel(
    numbers: Sequence[int], names: Sequence[str], *, turned: int, stake: int, tone: int
) -> Panel:
    """The clock with beads that show their players' names. Players at one hour share a bead."""
    hours = stake * len(numbers)
    at_hour: dict[int, str] = {}
    for name, number in zip(names, numbers, strict=False):
        at_hour[number % hours] = at_hour.get(number % hours, "") + name
    players = [Player(k, k, hour, tone) for k, hour in enumerate(at_hour)]
    clock = clock_panel("", players, note="", turned=turned, hours=hours, stake=stake)
    bead_names = {f"p{k}": name for k, name in enumerate(at_hour.values())}

    def draw(frame: Frame) -> Iterator[Shape]:
        for shape in clock.draw(frame):
            if isinstance(shape, Dot) and (name := bead_names.get(shape.item)):
                radius = max(shape.radius, 10 + len(name))
                # Without a gauge, the page does not write the hour on a bead while it moves.
                yield replace(shape, key=f"clock-bead{name}", text=name, radius=radius, gauge="")
            else:
                yield shape

    return replace(clock, draw=draw, round=False, least_height=148)
