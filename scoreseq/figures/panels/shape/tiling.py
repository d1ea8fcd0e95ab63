"""The shape of all scores, with whatever a step adds: dots, walls, other tiles and arrows."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import combinations, permutations, product
from math import comb
from typing import NamedTuple

from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.shape.camera import Camera, spot_of
from scoreseq.figures.panels.shape.canvas import GAUGE, ORIGIN, Canvas, between, fitted
from scoreseq.figures.scene import Box, Frame, Gauge, Grip, Lines, Shape, Spot
from scoreseq.notation import counted, listed
from scoreseq.permutohedron import Vector, Wall, least_total, moved, swept_corner, walls

NAMES = ("a", "b", "c", "d")
TRAIL_TONE, TILE_TONE = 3, 4
_MOST_TABBED, _CHOSEN_RADIUS = 40, 9
_LOOSE_REACH = {3: 1.6, 4: 2.9}
"""How far from the middle a dot can be dragged, in stakes. In the plane, that is up and down."""


class DotLook(NamedTuple):
    """How the dot of a vector looks. Without a text of its own it shows its numbers."""

    tone: int | None = None
    text: str = ""


class _Edge(NamedTuple):
    ends: tuple[Vector, Vector]
    """Two rankings that differ by one swap of neighbours."""
    walls: list[Wall]


@cache
def _edges(n: int) -> list[_Edge]:
    edges = []
    for order, k in product(permutations(range(n)), range(n - 1)):
        if order[k] < order[k + 1]:
            swapped = (*order[:k], order[k + 1], order[k], *order[k + 2 :])
            shared = [tuple(sorted(order[:size])) for size in range(1, n) if size != k + 1]
            edges.append(_Edge((order, swapped), shared))
    return edges


@cache
def _normal(wall: Wall, n: int) -> Spot:
    """The direction in which the wall faces outwards: where its players have less."""
    return spot_of([-(player in wall) for player in range(n)])


def wall_name(wall: Wall) -> str:
    return "".join(NAMES[player] for player in wall)


def vector_key(x: Vector) -> str:
    return "shape-point" + "_".join(map(str, x)).replace("-", "m")


def _digits(x: Vector) -> str:
    """The numbers run together, as in 321, if each is a single digit."""
    return "".join(map(str, x)) if all(0 <= number <= 9 for number in x) else ""


def _numerals(x: Vector) -> str:
    return listed(x).replace("-", "−")


@dataclass(frozen=True)
class ShapePicture:
    """What to draw. With no option set, that is the outline of the shape."""

    n: int
    stake: int
    camera: Camera = field(default_factory=Camera)
    open_games: Collection[Wall] | None = None
    """While the shape is being built, the games that have been swept so far."""
    marks: Mapping[Vector, DotLook] = field(default_factory=dict)
    choosable: bool = False
    """Whether a tap on a dot chooses its vector."""
    wall: Wall = ()
    wall_buttons: bool = False
    axes: bool = False
    """Whether an arrow shows in which direction each player gains."""
    tiles: Sequence[Vector] = ()
    """The moves that lead to the copies that are drawn in colour."""
    room_for: Sequence[Vector] = ()
    """The moves that lead to the copies that must be wholly in sight, drawn or not."""
    grid: bool = False
    """Whether the whole plane is ruled into tiles and dotted. A solid would vanish among them."""
    arrows: Sequence[tuple[Vector, Vector]] = ()
    chosen: Vector = ()
    draggable: bool = False
    """Whether the chosen dot can be dragged. The picture then keeps its scale wherever that is."""

    @property
    def solid(self) -> bool:
        return self.n == 4

    def panel(self, title: str = "") -> Panel:
        shape = "A solid with 14 walls" if self.solid else "A hexagon"
        if self.open_games is not None:
            shape = f"The shape that {counted(len(self.open_games), 'game')} can reach"
        description = f"{shape}, with {counted(len(self.marks), 'dot')} for score vectors."
        if self.tiles or self.grid:
            description += " Copies of it lie against its walls."
        if self.wall:
            description += f" The wall of {listed([NAMES[k] for k in self.wall])} is chosen."
        if self.chosen:
            description += f" The chosen dot is ({_numerals(self.chosen)})."
        hint = "drag the solid to turn it" if self.solid else ""
        return Panel("shape", title, "", description, self.draw, hint=hint, least_height=222)

    def draw(self, frame: Frame) -> Iterator[Shape]:
        canvas = self._canvas(frame)
        yield Gauge(GAUGE, "unseen", frame, "free", canvas.scale)
        if self.solid:
            name = "Turn the solid with the arrow keys"
            grip = Grip("solid", "turn {} {}".format(*self.camera), name)
            yield Box("shape-turn", "unseen", frame, 8, grip=grip, gauge=GAUGE)
        yield from self._copies(canvas)
        yield from self._outline(canvas)
        if self.wall:
            yield from self._wall(canvas)
        if self.axes:
            yield from self._axes(canvas)
        yield from self._dots(canvas)
        if self.wall_buttons:
            yield from self._wall_buttons(canvas)
        for k, ends in enumerate(self.arrows):
            start, end = (canvas.in_sight(spot_of(x)) for x in ends)
            arrow = canvas.arrow(f"shape-arrow{k}", start, end, _CHOSEN_RADIUS + 2)
            yield replace(arrow, tone=TRAIL_TONE)
            yield replace(canvas.dot(f"shape-arrow{k}-start", "hollow", start, 5), tone=TRAIL_TONE)
        if self.chosen:
            yield from self._chosen(canvas)

    def _canvas(self, frame: Frame) -> Canvas:
        if self.draggable:
            side = frame.square().width if self.solid else min(frame.height, frame.width / 1.3)
            scale = side / 2 / _LOOSE_REACH[self.n] / self.stake
            return Canvas(frame, scale, self.camera, self.solid)
        corners = list(permutations(range(0, self.stake * self.n, self.stake)))
        corners += [moved(corner, move) for move in self.room_for for corner in corners]
        return fitted(frame, list(map(spot_of, corners)), self.camera, solid=self.solid)

    def _radius(self, canvas: Canvas) -> float:
        if self.solid:
            return max(1.6, min(8, 0.11 * canvas.scale))
        return min(18, 0.4 * canvas.scale) if canvas.scale >= 30 else 0.25 * canvas.scale

    def _corner(self, order: Sequence[int], move: Vector = ()) -> Spot:
        games = self.open_games
        every_game = list(combinations(range(self.n), 2))
        x = swept_corner(order, every_game if games is None else games, self.stake)
        return spot_of(moved(x, move) if move else x)

    def _round(self, orders: Sequence[Sequence[int]]) -> list[Sequence[int]]:
        """The rankings of a face in their order round it, with the first again at the end."""
        ring = [orders[0]]
        for _ in orders[1:]:
            near = (e for edge in _edges(self.n) if ring[-1] in edge.ends for e in edge.ends)
            ring.append(next(order for order in near if order in orders and order not in ring))
        return [*ring, ring[0]]

    def _hexagon(self, move: Vector = ()) -> list[Spot]:
        return [self._corner(order, move) for order in self._round(list(permutations(range(3))))]

    def _outline(self, canvas: Canvas) -> Iterator[Shape]:
        if not self.solid:
            yield canvas.lines("shape-face", "wash", [self._hexagon()])
        yield from self._edge_lines(canvas, "shape-edge")

    def _edge_lines(self, canvas: Canvas, key: str, move: Vector = ()) -> list[Lines]:
        """The edges of the shape or of a copy. Those at the back are faint, and come first."""
        edges = []
        for k, (ends, on_walls) in enumerate(_edges(self.n)):
            normals = [_normal(wall, self.n) for wall in on_walls]
            edge = canvas.lines(
                f"{key}{k}", "curve", [[self._corner(e, move) for e in ends]], normals
            )
            edges.append(replace(edge, role="thread") if edge.faded else edge)
        return sorted(edges, key=lambda edge: not edge.faded)

    def _copy(self, canvas: Canvas, move: Vector) -> list[list[Spot]]:
        """The edges of the copy that this move leads to, as far as they are in the frame."""
        edges = ([self._corner(order, move) for order in edge.ends] for edge in _edges(self.n))
        return [stroke for start, end in edges if (stroke := canvas.clipped(start, end))]

    def _grid(self, canvas: Canvas) -> Iterator[Shape]:
        """The other tiles of the plane, and a small cross at every whole vector."""
        stake, total = self.stake, 3 * self.stake
        around = list(product(range(-3, 4), repeat=2))
        moves = [(stake * (2 * a - b), stake * (2 * b - a), -stake * (a + b)) for a, b in around]
        strokes = [stroke for move in moves for stroke in self._copy(canvas, move)]
        yield canvas.lines("shape-grid", "axis", strokes)
        numbers = range(-4 * stake, 6 * stake + 1)
        spots = (spot_of((a, b, total - a - b)) for a, b in product(numbers, repeat=2))
        arm, strokes = 1.6 / canvas.scale, []
        for x, y, _ in filter(canvas.holds, spots):
            strokes += [[(x - arm, y, 0), (x + arm, y, 0)], [(x, y - arm, 0), (x, y + arm, 0)]]
        yield canvas.lines("shape-lattice", "axis", strokes)

    def _copies(self, canvas: Canvas) -> Iterator[Shape]:
        if self.grid and not self.solid:
            yield from self._grid(canvas)
        for k, move in enumerate(self.tiles):
            if not self.solid and move in self.room_for:
                face = canvas.lines(f"shape-tile{k}-face", "wash", [self._hexagon(move)])
                yield replace(face, tone=TILE_TONE)
            if self.solid:
                edges = self._edge_lines(canvas, f"shape-tile{k}-", move)
                yield from (replace(edge, tone=TILE_TONE) for edge in edges)
            elif strokes := self._copy(canvas, move):
                yield replace(canvas.lines(f"shape-tile{k}", "curve", strokes), tone=TILE_TONE)

    def _wall_corners(self, wall: Wall) -> list[Spot]:
        orders = [o for o in permutations(range(self.n)) if set(o[: len(wall)]) == set(wall)]
        return list(map(self._corner, self._round(orders)))

    def _wall(self, canvas: Canvas) -> Iterator[Shape]:
        corners = self._wall_corners(self.wall)
        if self.solid:
            yield replace(canvas.lines("shape-wall-face", "area", [corners]), tone=1)
        yield replace(canvas.lines("shape-wall-edge", "emphasis", [corners]), tone=1)

    def _wall_buttons(self, canvas: Canvas) -> Iterator[Shape]:
        for wall in sorted(walls(self.n), key=lambda w: self.camera.seen(_normal(w, self.n))[2]):
            corners, name = self._wall_corners(wall), wall_name(wall)
            middle = between(corners[0], corners[len(corners) // 2], 0.5)
            role, tone = ("dot", 1) if wall == self.wall else ("hollow", None)
            normals = [] if wall == self.wall else [_normal(wall, self.n)]
            yield replace(
                canvas.dot(f"shape-button-{name}", role, middle, 14, normals),
                text=name,
                tone=tone,
                item=f"wall{name}",
                action=f"set wall={name}",
                name=f"The wall of {listed(name)}",
            )

    def _axes(self, canvas: Canvas) -> Iterator[Shape]:
        for player in range(self.n):
            gain = spot_of([self.stake * (k == player) for k in range(self.n)])
            tip = between(ORIGIN, gain, 2.2 if self.solid else 1.25)
            yield canvas.arrow(f"shape-axis{player}", ORIGIN, tip)
            beyond = between(ORIGIN, tip, 1.14)
            yield canvas.label(f"shape-axis{player}-name", "ink", beyond, f"${NAMES[player]}$", 20)

    def _is_whole(self) -> bool:
        return self.open_games is None or len(self.open_games) == comb(self.n, 2)

    def _normals_at(self, x: Vector) -> list[Spot]:
        """The normals of the walls that a score vector lies on."""
        if not self.solid or not self._is_whole():
            return []
        tight = (w for w in walls(self.n) if sum(x[k] for k in w) == least_total(w, self.stake))
        return [_normal(wall, self.n) for wall in tight]

    def _dots(self, canvas: Canvas) -> Iterator[Shape]:
        radius = self._radius(canvas)
        role = "dot" if radius >= 4 else "speck"
        spots = {x: spot for x in self.marks if canvas.holds(spot := spot_of(x))}
        for x in sorted(spots, key=lambda x: self.camera.seen(spots[x])[2]):
            tone, text = self.marks[x]
            dot = canvas.dot(vector_key(x), role, spots[x], radius, self._normals_at(x))
            dot = replace(dot, tone=tone, text=text or _digits(x))
            if self.choosable:
                action = f"set dot={','.join(map(str, x))}"
                name = f"Choose {_numerals(x)}" if len(spots) <= _MOST_TABBED else ""
                dot = replace(dot, item=vector_key(x), action=action, name=name)
            elif tone is not None:
                dot = replace(dot, item=f"kind{tone}")
            yield dot

    def _chosen(self, canvas: Canvas) -> Iterator[Shape]:
        """The chosen dot, which is never hidden and never leaves the frame."""
        spot = canvas.in_sight(spot_of(self.chosen))
        radius = _CHOSEN_RADIUS
        if self.marks and not self.solid:
            radius = max(radius, round(self._radius(canvas) + 1))
        dot = replace(canvas.dot("shape-chosen", "dot", spot, radius), tone=TRAIL_TONE, gauge=GAUGE)
        dot = replace(dot, text=_digits(self.chosen))
        if not dot.text_size:
            yield from canvas.tag("shape-chosen-tag", spot, _numerals(self.chosen))
        if self.draggable:
            action = "move {:.3f} {:.3f} {:.3f}".format(*self.camera.seen(spot))
            dot = replace(dot, grip=Grip("vector", action, "Move the dot with the arrow keys"))
        yield dot
