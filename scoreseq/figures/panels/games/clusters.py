"""Place a disc for each summand round an oval, so that no arrow crosses a third disc."""

from functools import lru_cache
from itertools import accumulate, combinations
from math import dist, pi, sin
from typing import NamedTuple

from scoreseq.figures.scene import Frame, Orbit, Point

MOST_IN_A_RING = 16
_LARGEST_DOT = 17
_GAP = 2.6
"""Room for an arrow between two discs. Lengths here are in radii of a player's dot."""


class Disc(NamedTuple):
    center: Point
    radius: float
    ring: float
    """The radius of the circle that its players stand on."""


def _ring(size: int) -> float:
    """The radius of the circle on which a summand of this size has its players."""
    size = min(size, MOST_IN_A_RING)
    return 0 if size == 1 else max(1.55, 2.5 - 0.08 * size) / sin(pi / size)


def _distance_to_segment(point: Point, a: Point, b: Point) -> float:
    dx, dy = b[0] - a[0], b[1] - a[1]
    along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy)
    along = max(0, min(1, along))
    return dist(point, (a[0] + along * dx, a[1] + along * dy))


def _centers(radii: list[float], stretch: float, start: float) -> list[Point]:
    """The centres of the discs, on the smallest oval that keeps the discs and arrows clear."""
    shares = [(radius + _GAP) ** 0.7 for radius in radii]
    middles = [end - share / 2 for end, share in zip(accumulate(shares), shares, strict=True)]
    unit = [Orbit(0, 0, 1, start + 360 * (m - middles[0]) / sum(shares)).point for m in middles]
    unit = [(x * stretch, y) for x, y in unit]
    needed = [0.0]
    for a, b in combinations(range(len(radii)), 2):
        needed.append((radii[a] + radii[b] + _GAP) / dist(unit[a], unit[b]))
        needed += [
            0.85 * radius / _distance_to_segment(unit[c], unit[a], unit[b])
            for c, radius in enumerate(radii)
            if c not in (a, b)
        ]
    return [(x * max(needed), y * max(needed)) for x, y in unit]


def _extent(centers: list[Point], radii: list[float]) -> tuple[float, ...]:
    """The left, top, right and bottom edges of all the discs together."""
    return tuple(
        extreme(center[axis] + side * radius for center, radius in zip(centers, radii, strict=True))
        for extreme, side in ((min, -1), (max, 1))
        for axis in (0, 1)
    )


@lru_cache(maxsize=64)
def place_discs(sizes: tuple[int, ...], frame: Frame) -> tuple[list[Disc], float]:
    """A disc for each summand, clockwise from the left, and the radius of a dot."""
    rings = [_ring(size) for size in sizes]
    radii = [ring + 1.5 for ring in rings]

    def fit(centers: list[Point]) -> float:
        left, top, right, bottom = _extent(centers, radii)
        return min(frame.width / (right - left), frame.height / (bottom - top), 3.2 * _LARGEST_DOT)

    ovals = [(1.0, 270 if len(sizes) == 2 else 315)]
    if frame.width > 1.5 * frame.height and len(sizes) > 2:
        ovals += [(stretch, start) for stretch in (1.7, 2.8) for start in (225, 270, 315)]
    centers = max((_centers(radii, *oval) for oval in ovals), key=fit)
    (left, top, right, bottom), scale = _extent(centers, radii), fit(centers)
    x = frame.center[0] - scale * (left + right) / 2
    y = frame.center[1] - scale * (top + bottom) / 2
    dot = min(scale, _LARGEST_DOT)
    discs = [
        Disc((x + scale * cx, y + scale * cy), scale * ring + 1.5 * dot, scale * ring)
        for (cx, cy), ring in zip(centers, rings, strict=True)
    ]
    return discs, dot
