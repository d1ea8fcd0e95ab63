"""All the trees on a few named nodes."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import ceil

from scoreseq.figures.layout import Panel
from scoreseq.figures.scene import Dot, Frame, Lines, Orbit, Shape

Edges = tuple[tuple[int, int], ...]


def _joins_all(edges: Edges, n: int) -> bool:
    reached = {0}
    for _ in range(n):
        reached.update(*(edge for edge in edges if reached.intersection(edge)))
    return len(reached) == n


def trees(n: int) -> list[Edges]:
    """The ways to join n nodes with n − 1 lines, found by trying them all."""
    choices = combinations(combinations(range(n), 2), n - 1)
    return [edges for edges in choices if _joins_all(edges, n)]


def trees_panel(names: Sequence[str]) -> Panel:
    n, every = len(names), trees(len(names))

    def draw(frame: Frame) -> Iterator[Shape]:
        columns = min(4, len(every))
        rows = ceil(len(every) / columns)
        cell = min(frame.width / columns, frame.height / rows)
        radius = max(9.5, cell / 10)
        for k, edges in enumerate(every):
            row, column = divmod(k, columns)
            x = frame.center[0] + (column - (columns - 1) / 2) * cell
            y = frame.center[1] + (row - (rows - 1) / 2) * cell
            start = -45 if n == 4 else 0
            nodes = [Orbit(x, y, 0.33 * cell, start + 360 * j / n).point for j in range(n)]
            strokes = tuple((nodes[a], nodes[b]) for a, b in edges)
            yield Lines(f"trees-{k}", "curve", strokes, tone=2)
            for j, name in enumerate(names):
                yield Dot(f"trees-{k}-{j}", "dot", nodes[j], radius, name, tone=2)

    description = f"The {len(every)} trees on {n} named nodes."
    return Panel("trees", f"the {len(every)} trees on {n} players", "", description, draw)
