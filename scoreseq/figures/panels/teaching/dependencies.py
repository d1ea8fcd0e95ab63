"""Draw which statements depend on which: boxes in layers and three lanes, joined by arrows."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout, fitting_size
from scoreseq.figures.scene import Arrow, Box, Frame, Label, Lines, Point, Scene, Shape

_LANES = 3
_NOTE = 24
_WIDEST_UPRIGHT = 1000


class Node(NamedTuple):
    key: str
    name: str
    title: str
    layer: int
    lane: int
    tone: int | None
    link: str


class Edge(NamedTuple):
    start: Node
    end: Node
    dashed: bool = False


class _Plan:
    """Where the boxes go. The layers run across a printed page, and down a screen."""

    def __init__(self, width: float, height: float, layers: int) -> None:
        self.across = width > _WIDEST_UPRIGHT
        along, aside = (width, height) if self.across else (height, width)
        self.step, self.lane = along / layers, aside / _LANES
        # The size of a box, as shares of a layer and of a lane.
        self.depth, self.breadth = (0.84, 0.6) if self.across else (0.72, 0.96)
        if not self.across:
            self.breadth = min(self.breadth, 236 / self.lane)

    def at(self, layer: float, lane: float) -> Point:
        along, aside = (layer + 0.5) * self.step, (lane + 0.5) * self.lane
        return (along, aside) if self.across else (aside, along)

    def frame(self, node: Node) -> Frame:
        x, y = self.at(node.layer - self.depth / 2, node.lane - self.breadth / 2)
        right, bottom = self.at(node.layer + self.depth / 2, node.lane + self.breadth / 2)
        return Frame(x, y, right - x, bottom - y)


def _edge(plan: _Plan, edge: Edge) -> Iterator[Shape]:
    a, b, dashed = edge
    key, side = f"map-{a.key}-{b.key}", (b.lane - a.lane) * plan.breadth
    if b.layer - a.layer > 1:  # Leave by the side of the box, and go along the empty lane.
        corner, end = plan.at(a.layer, b.lane), plan.at(b.layer - plan.depth / 2, b.lane)
        yield Lines(f"{key}-out", "axis", ((plan.at(a.layer, a.lane + side / 2), corner),))
        yield Arrow(key, "bundle", corner, end)
        return
    start = plan.at(a.layer + plan.depth / 2, a.lane + 0.38 * side)
    end = plan.at(b.layer - plan.depth / 2, b.lane - 0.38 * side)
    yield Lines(key, "bound", ((start, end),)) if dashed else Arrow(key, "bundle", start, end)


def _node(plan: _Plan, node: Node) -> Iterator[Shape]:
    frame, key = plan.frame(node), f"map-{node.key}"
    (x, y), size = frame.center, min(20, frame.height * 0.38)
    name = f"{node.name}: {node.title}"
    yield Box(key, "block", frame, 7, tone=node.tone, item=key, action=node.link, name=name)
    if frame.width > 6 * frame.height:  # too low for two lines
        yield Label(f"{key}-name", "ink", (x, y), name, fitting_size(name, frame.width - 14, 15))
        return
    yield Label(
        f"{key}-name", "toned", (x, y - 0.6 * size), node.name, max(size, 12), tone=node.tone
    )
    room = 0.88 * frame.width  # WebKit sets small text a little wider
    small = fitting_size(node.title, room, min(0.9 * size, frame.width / 9.4))
    yield Label(f"{key}-title", "ink", (x, y + 0.6 * size), node.title, small)


def map_figure(nodes: Sequence[Node], edges: Sequence[Edge], note: str, description: str) -> Figure:
    """Draw the boxes and their arrows, with a note below."""

    def figure(layout: Layout) -> Scene:
        width, height = layout.width, layout.height
        plan = _Plan(width, height - _NOTE, 1 + max(node.layer for node in nodes))
        shapes = [
            *(shape for edge in edges for shape in _edge(plan, edge)),
            *(shape for node in nodes for shape in _node(plan, node)),
            Label(
                "map-note", "muted", (width / 2, height - 11), note, fitting_size(note, width, 15)
            ),
        ]
        return Scene(width, height, tuple(shapes), description, Frame(0, 0, width, height))

    return figure
