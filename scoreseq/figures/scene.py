"""A picture as data: a few kinds of shape, each with a key and a role.

The key follows the mathematical item from step to step, so the page can move it there. The
role says what the shape is for, and the theme turns that into colours. y runs downwards.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from math import cos, hypot, radians, sin
from typing import Literal, NamedTuple

Point = tuple[float, float]
Spot = tuple[float, float, float]
"""A place or a direction in space."""

BASELINE = 0.33
"""How far the baseline lies below the middle of a numeral, in ems."""
SMALLEST_TEXT = 11.5
"""No text is smaller, so that it stays above 10 px on a phone."""


class Grip(NamedTuple):
    """How a shape is dragged. The view is asked for the `action`, with the steps taken added."""

    kind: Literal["clock", "bead", "score", "window", "player", "solid", "vector"]
    action: str
    name: str
    value: int = 0
    bounds: range = range(1)
    """The values that it can take."""
    tabbed: bool = True
    """Whether Tab stops at it. The arrow keys lead on to others of its kind."""


class Depth(NamedTuple):
    """Where a shape of a solid is in space, so that the page can turn the solid by itself."""

    spots: Sequence[Spot]
    """The place of the shape, or of each point of its lines."""
    normals: Sequence[Spot] = ()
    """The directions of the walls that it lies on. It is hidden when they all face away."""


@dataclass(frozen=True, slots=True)
class Shape:
    """What every kind of shape has."""

    key: str
    role: str
    _: KW_ONLY
    tone: int | None = None
    """Which of the summands' colours it takes."""
    faded: bool = False
    item: str = ""
    """Pointing at a shape lights every shape of the same item."""
    action: str = ""
    """What a click asks of the view, or a link to open."""
    name: str = ""
    """What the action is called. Only a shape with a name can be reached by the Tab key."""
    grip: Grip | None = None
    gauge: str = ""
    """The key of the gauge that it is placed by."""
    depth: Depth | None = None
    laps: tuple[int, int] = (0, 0)
    """How often it has left its gauge to the right and by the top, to come in opposite."""
    withheld: Literal["", "hint", "answer", "colour"] = ""
    """What a projector hides: a hint always, and an answer or its colour until Result is on."""


class Orbit(NamedTuple):
    """A place on a circle, clockwise from the top. The angle counts whole turns too."""

    x: float
    y: float
    radius: float
    degrees: float

    @property
    def point(self) -> Point:
        angle = radians(self.degrees)
        return self.x + self.radius * sin(angle), self.y - self.radius * cos(angle)


@dataclass(frozen=True, slots=True)
class Dot(Shape):
    """A disc with a numeral. Placed by an orbit, it travels along the arc."""

    place: Point | Orbit
    radius: float
    text: str = ""
    origin: str = ""
    """The key of the dot that it flies out of when it appears, and back to when it goes."""

    @property
    def center(self) -> Point:
        return self.place.point if isinstance(self.place, Orbit) else self.place

    @property
    def text_size(self) -> float:
        """The size of the numeral, or 0 if it would be too small to read."""
        size = min(self.radius * (1.45 - 0.15 * len(self.text)), 19)
        return size if self.text and size >= SMALLEST_TEXT else 0


class Frame(NamedTuple):
    """A rectangle."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def center(self) -> Point:
        return self.x + self.width / 2, self.y + self.height / 2

    def inset(self, left: float, top: float, right: float, bottom: float) -> "Frame":
        width, height = self.width - left - right, self.height - top - bottom
        return Frame(self.x + left, self.y + top, width, height)

    def joined(self, other: "Frame") -> "Frame":
        """The least frame round both."""
        x, y = min(self.x, other.x), min(self.y, other.y)
        return Frame(x, y, max(self.right, other.right) - x, max(self.bottom, other.bottom) - y)

    def square(self) -> "Frame":
        """The largest square in the middle."""
        side = min(self.width, self.height)
        x, y = self.center
        return Frame(x - side / 2, y - side / 2, side, side)


@dataclass(frozen=True, slots=True)
class Box(Shape):
    frame: Frame
    rounding: float = 0


@dataclass(frozen=True, slots=True)
class Lines(Shape):
    """One or more polylines; polygons, if the role fills them."""

    strokes: tuple[tuple[Point, ...], ...]


@dataclass(frozen=True, slots=True)
class Arrow(Shape):
    """An arrow between two places. Reversed, its head slides along it to the start."""

    start: Point
    end: Point
    backwards: bool = False
    width: float = 1.5

    def outline(self) -> tuple[tuple[Point, Point], tuple[Point, Point, Point]]:
        """The shaft, from start to end, and the corners of the head."""
        (x0, y0), (x1, y1) = (self.end, self.start) if self.backwards else (self.start, self.end)
        length = hypot(x1 - x0, y1 - y0) or 1
        head = min(4.5 + 3 * self.width, 0.7 * length)
        dx, dy = (x1 - x0) / length * head, (y1 - y0) / length * head
        x, y = x1 - dx, y1 - dy
        spread = -0.4 if self.backwards else 0.4
        corners = (x1, y1), (x - dy * spread, y + dx * spread), (x + dy * spread, y - dx * spread)
        return (((x, y), (x0, y0)) if self.backwards else ((x0, y0), (x, y))), corners


@dataclass(frozen=True, slots=True)
class Label(Shape):
    """A line of markup, centred vertically on its place."""

    place: Point
    text: str
    size: float = 14
    anchor: Literal["start", "middle", "end"] = "middle"


@dataclass(frozen=True, slots=True)
class Cells(Shape):
    """A square table of 0s and 1s, with the 1s filled."""

    frame: Frame
    rows: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Hotspot(Shape):
    """An unseen table. Choosing a cell asks for the action, with the column and row added."""

    frame: Frame
    columns: int
    rows: int = 1


@dataclass(frozen=True, slots=True)
class Gauge(Shape):
    """An unseen scale. By it the page measures a drag, and numbers a dot while it moves."""

    frame: Frame
    direction: Literal["up", "across", "round", "free"]
    unit: float
    """The length of one step, or for a round scale its degrees."""
    origin: str = ""
    """The upright gauge that a round one curls out of when it appears."""


class Slot(NamedTuple):
    """A panel of the figure by its key and label, and its frame if it is on show."""

    key: str
    label: str
    frame: Frame | None


@dataclass(frozen=True, slots=True)
class Scene:
    """Shapes from back to front, and what they show in words."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    description: str
    focus: Frame | None = None
    """All that the caption speaks of."""
    slots: tuple[Slot, ...] = ()
    magnifiable: str = ""
    """The key of a panel on show that has more detail than room."""


def untouchable(scene: Scene) -> Scene:
    """The scene with nothing to drag or to click, for a page that could not answer."""
    shapes = (
        replace(shape, action="", name="", grip=None, depth=None)
        if shape.action or shape.grip or shape.depth
        else shape
        for shape in scene.shapes
    )
    return replace(scene, shapes=tuple(shapes))
