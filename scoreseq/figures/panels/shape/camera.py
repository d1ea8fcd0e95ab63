"""Where a vector of three or four numbers is in space, and where that is on the screen.

Space is measured so that passing 1 from one player to another is a step of length 1. Its origin is
the middle of the shape. site/js/page/turning.js repeats `Camera.seen`, to turn the solid between
two drawings.
"""

from collections.abc import Sequence
from math import cos, radians, sin, sqrt
from typing import NamedTuple

from scoreseq.figures.scene import Spot

_HALF, _THIRD, _EIGHTH = 1 / 2, 1 / sqrt(12), 1 / sqrt(8)
_AXES = {
    3: ((0, _HALF, -_HALF), (2 * _THIRD, -_THIRD, -_THIRD), (0, 0, 0)),
    4: tuple(
        tuple(sign * _EIGHTH for sign in signs)
        for signs in ((-1, 1, 1, -1), (1, 1, -1, -1), (1, -1, 1, -1))
    ),
}
"""For each number of players, the directions right, up and towards the reader."""


def spot_of(x: Sequence[float]) -> Spot:
    """The vector's place in space. Adding the same to all its numbers does not move it."""
    right, up, near = (sum(a * b for a, b in zip(axis, x, strict=True)) for axis in _AXES[len(x)])
    return right, up, near


def nearest_vector(spot: Spot, n: int, total: int) -> tuple[int, ...]:
    """The whole vector with this total whose place is nearest to the spot."""
    exact = [
        total / n + 2 * sum(along * axis[k] for along, axis in zip(spot, _AXES[n], strict=True))
        for k in range(n)
    ]
    # Round all the numbers down, and then raise those that lost most until the total is right.
    x = [int(number // 1) for number in exact]
    for k in sorted(range(n), key=lambda k: x[k] - exact[k])[: total - sum(x)]:
        x[k] += 1
    return tuple(x)


def _turned(first: float, second: float, degrees: float) -> tuple[float, float]:
    angle = radians(degrees)
    return first * cos(angle) + second * sin(angle), second * cos(angle) - first * sin(angle)


class Camera(NamedTuple):
    """How far the solid has been turned, in degrees: its front to the right, and then downwards."""

    across: int = 0
    down: int = 0

    def seen(self, spot: Spot) -> Spot:
        """The spot as the reader sees it: how far right, how far up, and how near."""
        right, near = _turned(spot[0], spot[2], self.across)
        near, up = _turned(near, spot[1], self.down)
        return right, up, near

    def unseen(self, seen: Spot) -> Spot:
        """Undo `seen`."""
        near, up = _turned(seen[2], seen[1], -self.down)
        right, near = _turned(seen[0], near, -self.across)
        return right, up, near

    def hides(self, normals: Sequence[Spot]) -> bool:
        """Whether something that lies on walls with these outward normals is at the back."""
        return bool(normals) and all(self.seen(normal)[2] < 0 for normal in normals)
