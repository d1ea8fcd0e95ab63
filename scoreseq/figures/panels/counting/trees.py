"""All the trees, or all the forests, on a few named nodes."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import ceil

from scoreseq.figures.layout import Panel
from scoreseq.figures.scene import Dot, Frame, Label, Lines, Orbit, Shape

Edges = tuple[tuple[int, int], ...]

_SMALLEST_NAMED_CELL = 70


def _has_no_loop(edges: Edges, n: int) -> bool:
    tree_of = list(range(n))
    for a, b in edges:
        if tree_of[a] == tree_of[b]:
            return False
        tree_of = [tree_of[a] if tree == tree_of[b] else tree for tree in tree_of]
    return True


def forests(n: int) -> list[Edges]:
    """The ways to draw lines between n nodes without a loop, found by trying them all."""
    lines = list(combinations(range(n), 2))
    choices = (edges for count in range(n) for edges in combinations(lines, count))
    return [edges for edges in choices if _has_no_loop(edges, n)]


def trees(n: int) -> list[Edges]:
    """The forests that join all n nodes."""
    return [edges for edges in forests(n) if len(edges) == n - 1]


def _forest(
    key: str, edges: Edges, names: Sequence[str], cell: Frame, colours: int
) -> Iterator[Shape]:
    (x, y), n, side = cell.center, len(names), cell.width
    start, reach = (-45, 0.32 * side) if n == 4 else (0, 0.3 * side)
    nodes = [Orbit(x, y, reach, start + 360 * j / n).point for j in range(n)]
    for j, (a, b) in enumerate(edges):
        tone = j % colours if colours > 1 else None
        yield Lines(f"{key}-line{j}", "curve", ((nodes[a], nodes[b]),), tone=tone)
    radius = max(9.5, side / 11) if side >= _SMALLEST_NAMED_CELL else 3
    for j, name in enumerate(names):
        yield Dot(f"{key}-{name}", "dot" if radius > 3 else "speck", nodes[j], radius, name)
    if colours > 1 and n == 3:
        yield Label(f"{key}-ways", "muted", (x, y + 0.4 * side), f"× {colours ** len(edges)}", 16)


def forests_panel(every: Sequence[Edges], names: Sequence[str], colours: int = 1) -> Panel:
    """These forests. With several colours, one colouring of each is drawn."""

    def draw(frame: Frame) -> Iterator[Shape]:
        def side_for(columns: int) -> float:
            return min(frame.width / columns, frame.height / ceil(len(every) / columns))

        columns = max(range(1, len(every) + 1), key=side_for)
        side, rows = side_for(columns), ceil(len(every) / columns)
        left, top = frame.center[0] - columns * side / 2, frame.center[1] - rows * side / 2
        for k, edges in enumerate(every):
            row, column = divmod(k, columns)
            cell = Frame(left + column * side, top + row * side, side, side)
            key = "trees-" + "_".join(f"{a}{b}" for a, b in edges)
            yield from _forest(key, edges, names, cell, colours)

    description = f"{len(every)} ways to join {len(names)} named players by lines, with no loop."
    return Panel("trees", "", "", description, draw)
