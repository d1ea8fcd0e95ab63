"""Grids and clocks for a printed worksheet. They show what is given, and leave room to work."""

from collections import Counter
from collections.abc import Iterator, Sequence

from scoreseq.figures.scene import Box, Dot, Frame, Label, Lines, Orbit, Scene, Shape
from scoreseq.notation import listed

_SIDE = 240


def working_grid(n: int, scores: Sequence[int] = (), point: int | None = None) -> Scene:
    """A grid for n players, with the scores as dots if they are given."""
    board = Frame(24, 2, _SIDE - 26, _SIDE - 26)
    cell = board.width / n

    def shapes() -> Iterator[Shape]:
        if point is not None:
            yield Box("point", "band", board._replace(x=board.x + point * cell, width=cell))
        xs, ys = ([start + k * cell for k in range(n + 1)] for start in (board.x, board.y))
        upright = [((x, board.y), (x, board.bottom)) for x in xs]
        yield Lines("cells", "axis", (*upright, *(((board.x, y), (board.right, y)) for y in ys)))
        for k in range(0, n, 1 + n // 14):
            yield Label(f"x{k}", "muted", (xs[k] + cell / 2, board.bottom + 12), str(k))
            yield Label(f"y{k}", "muted", (board.x - 11, ys[n - k] - cell / 2), str(k))
        for k, score in enumerate(scores):
            place = xs[k] + cell / 2, ys[n - score] - cell / 2
            yield Dot(f"score{k}", "speck", place, min(6, cell / 3))

    what = f"A grid with the scores {listed(scores)}." if scores else "An empty grid."
    return Scene(_SIDE, _SIDE, tuple(shapes()), what)


def working_clock(hours: int, beads: Sequence[int] = ()) -> Scene:
    """A clock, with beads if they are given. With 0 hours, marking them is part of the problem."""
    middle, ring = _SIDE / 2, 72
    stacked: Counter[int] = Counter()
    spacing = min(12, 44 / max(Counter(beads).values(), default=1))

    def at(hour: float, radius: float) -> tuple[float, float]:
        return Orbit(middle, middle, radius, 360 * hour / (hours or 1)).point

    def shapes() -> Iterator[Shape]:
        yield Dot("ring", "hollow", (middle, middle), ring)
        for hour in range(0, hours or 1, 1 + hours // 16):
            yield Lines(f"tick{hour}", "axis", ((at(hour, ring - 5), at(hour, ring)),))
            yield Label(f"hour{hour}", "muted", at(hour, ring - 16), str(hour))
        if not hours:
            yield Label("unmarked", "muted", (middle, middle), "mark the hours")
        for k, bead in enumerate(beads):
            stacked[bead] += 1
            place = at(bead, ring + (stacked[bead] - 0.4) * spacing)
            yield Dot(f"bead{k}", "speck", place, 0.45 * spacing)

    what = f"A clock with the beads {listed(beads)}." if beads else "An empty clock."
    return Scene(_SIDE, _SIDE, tuple(shapes()), what)
