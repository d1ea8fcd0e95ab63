"""A scene: a picture as a list of shapes, each with a key and a role.

A shape that stands for the same thing in two steps has the same key in both, so the page can move
it from one place to the other. The role says what the shape is for, and the theme turns that into
colours. y runs downwards.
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
    """Says how a shape can be dragged.

    A drag sends `action` to the view, followed by the number of steps that the shape has moved.
    `name` and `value` are for screen readers.
    """

    kind: Literal["clock", "bead", "score", "window", "player", "solid", "vector"]
    action: str
    name: str
    value: int = 0
    bounds: range = range(1)
    """The values that it can take."""
    tabbed: bool = True
    """Whether the Tab key stops at it. The arrow keys reach the others of its kind."""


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
    """The thing that it stands for. Pointing at a shape highlights all shapes of that item."""
    action: str = ""
    """The action that a click sends to the view, or a link to open."""
    name: str = ""
    """What the action is called. Only a shape with a name can be reached by the Tab key."""
    grip: Grip | None = None
    gauge: str = ""
    """The key of the `Gauge` along which it moves."""
    depth: Depth | None = None
    laps: tuple[int, int] = (0, 0)
    """How often it has wrapped round its gauge: past the right edge, and past the top."""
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
    """A disc with a numeral. If its place is an `Orbit`, it moves along the circle."""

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
        """The frame with these margins taken off. A negative margin makes it larger."""
        width, height = self.width - left - right, self.height - top - bottom
        return Frame(self.x + left, self.y + top, width, height)

    def joined(self, other: "Frame") -> "Frame":
        """The smallest frame that contains both."""
        x, y = min(self.x, other.x), min(self.y, other.y)
        return Frame(x, y, max(self.right, other.right) - x, max(self.bottom, other.bottom) - y)

    def square(self) -> "Frame":
        """The largest square in the middle."""
        side = min(self.width, self.height)
        x, y = self.center
        return Frame(x - side / 2, y - side / 2, side, side)


@dataclass(frozen=True, slots=True)
class Box(Shape):
    """A rectangle, whose corners may be rounded."""

    frame: Frame
    rounding: float = 0


@dataclass(frozen=True, slots=True)
class Lines(Shape):
    """One or more polylines; polygons, if the role fills them."""

    strokes: tuple[tuple[Point, ...], ...]


@dataclass(frozen=True, slots=True)
class Arrow(Shape):
    """An arrow between two points. When it is reversed, its head slides along to the start."""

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
    """An invisible table. A click on a cell sends the action, followed by the column and row."""

    frame: Frame
    columns: int
    rows: int = 1


@dataclass(frozen=True, slots=True)
class Gauge(Shape):
    """An invisible scale, by which the page measures a drag and renumbers a moving dot."""

    frame: Frame
    direction: Literal["up", "across", "round", "free"]
    unit: float
    """The length of one step, or for a round scale its degrees."""
    origin: str = ""
    """For a round gauge: the key of the upright one that bends into it when it appears."""


class Slot(NamedTuple):
    """The key and the label of one of the figure's panels, and its frame if it is shown."""

    key: str
    label: str
    frame: Frame | None


@dataclass(frozen=True, slots=True)
class Scene:
    """A picture: its shapes from back to front, and a description for screen readers."""

    width: float
    height: float
    shapes: tuple[Shape, ...]
    description: str
    focus: Frame | None = None
    """The area that the caption speaks of, which the page scrolls into view."""
    slots: tuple[Slot, ...] = ()
    magnifiable: str = ""
    """The key of a panel that is too detailed to read unless it is magnified, if there is one."""


def untouchable(scene: Scene) -> Scene:
    """A copy of the scene with nothing to drag or click, for a page that has no Python."""
    shapes = (
        replace(shape, action="", name="", grip=None, depth=None)
        if shape.action or shape.grip or shape.depth
        else shape
        for shape in scene.shapes
    )
    return replace(scene, shapes=tuple(shapes))
