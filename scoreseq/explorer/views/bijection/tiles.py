"""Corollary 13 as tiles: Φ cuts a rectangle of n × |S_n| into rectangles of |EGZ_k| × |S_{n−k}|."""

from collections.abc import Sequence
from functools import cached_property

from scoreseq.bijection import Split
from scoreseq.explorer.link import Link, joined
from scoreseq.explorer.story import Slide
from scoreseq.figures.panels.dissection import Dissection, Rectangle, Tile, dissection_figure
from scoreseq.notation import counted, listed


def _number(numbers: dict[tuple[int, ...], int], thing: tuple[int, ...]) -> int:
    """Things are numbered as they are met, which keeps neighbouring tiles together."""
    return numbers.setdefault(thing, len(numbers))


def spelled(stages: Split) -> tuple[str, str]:
    """The pointed sequence and its pair, as tight plain text."""
    s, i, _, v, m = stages
    return f"(({joined(s)}), {i})", f"({{{joined(m)}}}, ({joined(v)}))"


class Tiling:
    """The tiles of these records of Φ, which come by sequence and then by point."""

    def __init__(self, n: int, splits: Sequence[Split], image: bool) -> None:
        self.n, self.splits, self.image = n, splits, image

    @cached_property
    def cut(self) -> Dissection:
        n = self.n
        sequences: dict[tuple[int, ...], int] = {}
        columns: list[dict[tuple[int, ...], int]] = [{} for _ in range(n + 1)]
        rows: list[dict[tuple[int, ...], int]] = [{} for _ in range(n + 1)]
        places = [
            (
                _number(sequences, s) * n + i,
                len(m),
                _number(columns[len(m)], m),
                _number(rows[len(m)], v),
            )
            for s, i, _, v, m in self.splits
        ]
        tiles = [Tile(cell, k, row * len(columns[k]) + column) for cell, k, column, row in places]
        pieces = [
            Rectangle(
                f"$k = {k}$: {len(columns[k])} × {len(rows[k])}", len(columns[k]), len(rows[k])
            )
            for k in range(1, n + 1)
        ]
        whole = f"{counted(n, 'point')} × {counted(len(sequences), 'sequence')}"
        kept = "with a zero" if self.image else "of size $k$"
        return Dissection(
            [Rectangle(whole, n, len(sequences)), *pieces],
            tiles,
            [f"({joined(s)})" for s in sequences],
            (whole, f"multisets {kept} × sequences of length ${n} - k$"),
            self._describe,
        )

    def _stages(self, tile: Tile) -> Split:
        return self.splits[self.cut.tiles.index(tile)]

    def _describe(self, tile: Tile) -> tuple[str, str]:
        stages = self._stages(tile)
        name = f"{' goes to '.join(spelled(stages))}: watch it"
        return str(Link("phi").put(s=stages.s, i=stages.i)), name

    def stages_at(self, k: int, cell: int) -> Split | None:
        """What the tile in a cell of rectangle k stands for. Rectangle 0 is the whole."""
        for tile in self.cut.tiles:
            if (k, cell) in ((0, tile.cell), (tile.k, tile.moved)):
                return self._stages(tile)
        return None

    def _figure_slide(self, heading: str, text: str, *, moved: bool) -> Slide:
        shown = self.cut.rectangles[1:] if moved else self.cut.rectangles[:1]
        sizes = listed([f"{columns} by {rows}" for _, columns, rows in shown])
        description = (
            f"{counted(len(self.splits), 'tile')}, in {counted(len(shown), 'rectangle')}: {sizes}."
        )
        source = "Corollary 11" if self.image else "Corollary 13"
        return Slide(heading, text, source, dissection_figure(self.cut, description, moved=moved))

    def tiles(self) -> Slide:
        n, total, count = self.n, len(self.splits), self.cut.rectangles[0].rows
        folded = " (folded to fit)" * (n > 5)
        text = (
            f"A row for each score sequence and a column for each *point*{folded}: "
            + (
                f"{counted(total, 'point')} occur as scores. "
                if self.image and total > 1
                else f"{n} × {count} = {counted(total, 'tile')}. "
            )
            + "A tile’s colour is the size $k$ of the *multiset* that Φ makes of it. Choose a tile "
            "to watch."
        )
        return self._figure_slide("One rectangle", text, moved=False)

    def moved(self) -> Slide:
        n, total = self.n, len(self.splits)
        (_, _, count), *pieces = self.cut.rectangles
        terms = listed([columns * rows for _, columns, rows in pieces], 5, " + ")
        text = (
            f"Φ pairs each multiset of size $k${' that has a zero' * self.image} with each "
            f"sequence of length $n - k$, once. No tile is lost: ${terms}$ = {total:,}. "
        ) + (
            f"The widths {listed([piece.columns for piece in pieces])} are *Catalan numbers*."
            if self.image
            else f"Divide by {n}, and smaller counts give the next: {counted(count, 'sequence')}."
        )
        return self._figure_slide(f"The same tiles in {counted(n, 'rectangle')}", text, moved=True)
