"""Draw dots, lines and words at places in space, within a frame."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import dist, hypot
from typing import Any

from scoreseq.figures.layout import text_width
from scoreseq.figures.panels.shape.camera import Camera
from scoreseq.figures.scene import Box, Depth, Dot, Frame, Label, Lines, Point, Shape, Spot

GAUGE = "shape-space"
ORIGIN = (0.0, 0.0, 0.0)
_SAMPLES, _MARGIN = 24, 18
_BARB_LENGTH, _BARB_SPREAD, _TAG_SIZE, _TAG_RISE = 12, 5, 16, 26


def between(start: Spot, end: Spot, share: float) -> Spot:
    """The spot that is this share of the way from one to the other."""
    x, y, z = (a + share * (b - a) for a, b in zip(start, end, strict=True))
    return x, y, z


def _cross(a: Spot, b: Spot) -> Spot:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@dataclass(frozen=True)
class Canvas:
    """A frame that shows space at a scale. For a solid, each shape remembers its place in space."""

    frame: Frame
    scale: float
    """The length on the screen of one step in space."""
    camera: Camera
    solid: bool
    centre: Spot = ORIGIN
    """The spot in the middle of the frame. A solid turns round it."""

    def _from_centre(self, spot: Spot) -> Spot:
        return spot[0] - self.centre[0], spot[1] - self.centre[1], spot[2] - self.centre[2]

    def place(self, spot: Spot) -> Point:
        (x, y), (right, up, _) = self.frame.center, self.camera.seen(self._from_centre(spot))
        return x + self.scale * right, y - self.scale * up

    def holds(self, spot: Spot, margin: float = 0) -> bool:
        """Whether the spot is in the frame. In a solid it must not lie far in front or behind."""
        right, up, near = self.camera.seen(self._from_centre(spot))
        if hypot(right, near) * self.scale > self.frame.width / 2:
            return False
        across, up = abs(right) * self.scale, abs(up) * self.scale
        return across <= self.frame.width / 2 - margin and up <= self.frame.height / 2 - margin

    def in_sight(self, spot: Spot) -> Spot:
        """The spot, or if it is out of sight, a spot at the frame's edge in its direction."""
        while not self.holds(spot, margin=8):
            spot = between(self.centre, spot, 0.97)
        return spot

    def clipped(self, start: Spot, end: Spot) -> list[Spot]:
        """The ends of the part of a line that is in the frame, or nothing."""
        if self.holds(start) and self.holds(end):
            return [start, end]
        samples = (between(start, end, k / _SAMPLES) for k in range(_SAMPLES + 1))
        inside = [spot for spot in samples if self.holds(spot)]
        return [inside[0], inside[-1]] if len(inside) > 1 else []

    def _in_space(self, spots: Sequence[Spot], normals: Sequence[Spot] = ()) -> dict[str, Any]:
        """The fields by which the page turns a shape of a solid."""
        if not self.solid:
            return {}
        depth = Depth(list(map(self._from_centre, spots)), normals)
        return {"depth": depth, "faded": self.camera.hides(normals), "gauge": GAUGE}

    def lines(
        self, key: str, role: str, strokes: Sequence[Sequence[Spot]], normals: Sequence[Spot] = ()
    ) -> Lines:
        drawn = tuple(tuple(map(self.place, stroke)) for stroke in strokes)
        spots = [spot for stroke in strokes for spot in stroke]
        return Lines(key, role, drawn, **self._in_space(spots, normals))

    def dot(
        self, key: str, role: str, spot: Spot, radius: float, normals: Sequence[Spot] = ()
    ) -> Dot:
        return Dot(key, role, self.place(spot), radius, **self._in_space([spot], normals))

    def label(self, key: str, role: str, spot: Spot, text: str, size: float) -> Label:
        return Label(key, role, self.place(spot), text, size, **self._in_space([spot]))

    def tag(self, key: str, spot: Spot, text: str) -> Iterator[Shape]:
        """Words on a card by the spot, on its side away from the middle, or else beside it."""
        (x, y), width = self.place(spot), text_width(text, _TAG_SIZE) + 10
        outwards = y + (_TAG_RISE if y > self.frame.center[1] else -_TAG_RISE)
        if self.frame.y + 11 <= outwards <= self.frame.bottom - 11:
            y = outwards
        else:
            x += (width / 2 + 16) * (1 if x < self.frame.right - width - 16 else -1)
        x = max(self.frame.x + width / 2, min(self.frame.right - width / 2, x))
        card = Frame(x - width / 2, y - 11, width, 22)
        yield Box(f"{key}-card", "hollow", card, 5, **self._in_space([spot]))
        yield replace(self.label(f"{key}-text", "ink", spot, text, _TAG_SIZE), place=(x, y))

    def arrow(self, key: str, start: Spot, end: Spot, gap: float = 0) -> Lines:
        """An arrow that stops `gap` short of both ends. Its barbs turn with the solid."""
        length = self.scale * dist(start, end) or 1
        tip = between(end, start, min(0.3, gap / length))
        base = between(tip, start, min(0.5, _BARB_LENGTH / length))
        along = (end[0] - start[0], end[1] - start[1], end[2] - start[2])
        sides = [_cross(along, (0.13, 0.29, 1) if self.solid else (0, 0, 1))]
        if self.solid:
            sides.append(_cross(along, sides[0]))
        strokes = [[between(start, end, min(0.3, gap / length)), tip]]
        for side in sides:
            reach = _BARB_SPREAD / self.scale / (hypot(*side) or 1)
            aside = (base[0] + side[0], base[1] + side[1], base[2] + side[2])
            strokes.append([between(base, aside, reach), tip, between(base, aside, -reach)])
        return self.lines(key, "curve", strokes)


def fitted(frame: Frame, spots: Sequence[Spot], camera: Camera, *, solid: bool) -> Canvas:
    """The canvas that shows all these spots as large as it can, however a solid is turned."""
    x, y, z = ((min(along) + max(along)) / 2 for along in zip(*spots, strict=True))
    room = frame.inset(_MARGIN, _MARGIN, _MARGIN, _MARGIN)
    if solid:
        scale = room.square().width / 2 / max(dist(spot, (x, y, z)) for spot in spots)
    else:
        across, up = max(spot[0] - x for spot in spots), max(spot[1] - y for spot in spots)
        scale = min(room.width / across, room.height / up) / 2
    return Canvas(frame, scale, camera, solid, (x, y, z))
