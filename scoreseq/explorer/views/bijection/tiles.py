"""Corollary 13 as tiles: Φ cuts a rectangle of n × |S_n| into rectangles of |EGZ_k| × |S_{n−k}|."""

from collections.abc import Sequence
from functools import cached_property

from scoreseq.bijection import Split
from scoreseq.explorer.links.link import Link, joined
from scoreseq.explorer.stories.story import Slide
from scoreseq.figures.layout import Figure
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.counting.dissection import (
    Dissection,
    Rectangle,
    Tile,
    dissection_figure,
)
from scoreseq.figures.panels.counting.named_tiles import LARGEST_NAMED, named_tiles_figure
from scoreseq.notation import counted, listed


def _number(numbers: dict[tuple[int, ...], int], thing: tuple[int, ...]) -> int:
    """The number of a thing, counting in the order met. That keeps neighbouring tiles together."""
    return numbers.setdefault(thing, len(numbers))


def spelled(stages: Split) -> tuple[str, str]:
    """The pointed sequence and its image under Φ, as plain text with few spaces."""
    s, i, _, v, m = stages
    return f"(({joined(s)}), {i})", f"({{{joined(m)}}}, ({joined(v)}))"


class Tiling:
    """A tile for each record of Φ in `splits`, which are in order of sequence and then of point.

    If `image` is set, they are only those whose point occurs as a score.
    """

    def __init__(self, n: int, splits: Sequence[Split], image: bool) -> None:
        self.n, self.splits, self.image = n, splits, image

    @cached_property
    def cut(self) -> Dissection:
        """The rectangles, and where each tile lies before and after Φ."""
        n = self.n
        sequences: dict[tuple[int, ...], int] = {}
        columns: list[dict[tuple[int, ...], int]] = [{} for _ in range(n + 1)]
        rows: list[dict[tuple[int, ...], int]] = [{} for _ in range(n + 1)]
        if n <= LARGEST_NAMED:  # Multisets that can be read are easier to check in order.
            for m in sorted(stages.m for stages in self.splits):
                _number(columns[len(m)], m)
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
                f"$k = {k}$: {len(columns[k])} × {len(rows[k])}",
                [f"{{{joined(m)}}}" for m in columns[k]],
                [f"({joined(v)})" for v in rows[k]],
            )
            for k in range(1, n + 1)
        ]
        whole = Rectangle(
            f"{counted(n, 'point')} × {counted(len(sequences), 'sequence')}",
            [f"point {i}" for i in range(n)],
            [f"({joined(s)})" for s in sequences],
        )
        kept = "with a zero" if self.image else "of size $k$"
        titles = whole.name, f"multisets {kept} × sequences of length ${n} - k$"
        return Dissection([whole, *pieces], tiles, titles, self._describe)

    def _stages(self, tile: Tile) -> Split:
        return self.splits[self.cut.tiles.index(tile)]

    def _describe(self, tile: Tile) -> tuple[str, str]:
        s, i, _, v, m = self._stages(tile)
        left_over = f"({joined(v)})" if v else "nothing"
        match = f"({joined(s)}), point {i} → {{{joined(m)}}} and {left_over}"
        return str(Link("phi").put(s=s, i=i)), match

    def tile_at(self, k: int, cell: int) -> Tile | None:
        """The tile in a cell of rectangle k, if there is one. Rectangle 0 is the whole."""
        places = ((tile, ((0, tile.cell), (tile.k, tile.moved))) for tile in self.cut.tiles)
        return next((tile for tile, cells in places if (k, cell) in cells), None)

    def _figure(self, chosen: Tile | None, *, moved: bool) -> Figure:
        shown = self.cut.rectangles[1:] if moved else self.cut.rectangles[:1]
        sizes = listed([f"{piece.columns} by {piece.rows}" for piece in shown])
        description = (
            f"{counted(len(self.splits), 'tile')}, in {counted(len(shown), 'rectangle')}: {sizes}."
        )
        if chosen:
            description += f" Chosen: {self._describe(chosen)[1]}."
        draw = named_tiles_figure if self.n <= LARGEST_NAMED else dissection_figure
        return draw(self.cut, description, moved=moved, chosen=chosen)

    @property
    def _source(self) -> str:
        return "Corollary 11" if self.image else "Corollary 13"

    def _about_tiles(self, words: str) -> str:
        return Part("ink" if self.n > 1 else "tone0", ["tile"]).about(words)

    def tiles(self, chosen: Tile | None) -> Slide:
        n, total, count = self.n, len(self.splits), self.cut.rectangles[0].rows
        folded = " (folded to fit)" if n > 5 else ""
        text = (
            f"A row for each score sequence and a column for each *point*{folded}: "
            + (
                f"{counted(total, 'point')} occur as scores. "
                if self.image and total > 1
                else f"{n} × {count} = {counted(total, 'tile')}. "
            )
            + f"The colour of {self._about_tiles('a tile')} gives the size $k$ of the *multiset* "
            "that Φ makes of it."
        )
        return Slide("One rectangle", text, self._source, self._figure(chosen, moved=False))

    def moved(self, chosen: Tile | None) -> Slide:
        n, total = self.n, len(self.splits)
        whole, *pieces = self.cut.rectangles
        count, with_zero = whole.rows, " that has a zero" if self.image else ""
        terms = listed([piece.columns * piece.rows for piece in pieces], 5, " + ")
        text = (
            f"Φ pairs each multiset of size $k${with_zero} with each "
            f"sequence of length $n - k$, once. {self._about_tiles('No tile')} is lost: "
            f"${terms}$ = {total:,}. "
        ) + (
            f"The widths {listed([piece.columns for piece in pieces])} are *Catalan numbers*."
            if self.image
            else f"With {n} for each sequence, that makes {counted(count, 'sequence')}."
        )
        heading = f"The same tiles in {counted(n, 'rectangle')}"
        return Slide(heading, text, self._source, self._figure(chosen, moved=True))
