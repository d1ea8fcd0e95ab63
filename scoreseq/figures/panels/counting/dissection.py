"""The recursion as a dissection: the tiles of one rectangle, moved into several.

A rectangle that is too long for the screen is folded into blocks. The tiles are drawn as one
shape for each colour, and are pointed at through a hotspot on each block. Tiles that are few
enough to carry text are drawn by `named_tiles` instead.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout, fitting_size, text_width
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Box, Frame, Hotspot, Label, Lines, Point, Scene, Shape
from scoreseq.figures.theme import TONES

_LARGEST_PITCH, _LABELLED_PITCH = 64.0, 14.0
_TITLE, _NOTE = 28, 24
_TALLEST_UPRIGHT, _MOST_UNFOLDED, _MOST_NAMED = 4, 9, 22


class Rectangle(NamedTuple):
    """A rectangle of tiles, whose cells are numbered row by row.

    Its name is markup. The names of its columns and rows are plain text.
    """

    name: str
    column_names: Sequence[str]
    row_names: Sequence[str]

    @property
    def columns(self) -> int:
        return len(self.column_names)

    @property
    def rows(self) -> int:
        return len(self.row_names)


class Tile(NamedTuple):
    """A tile, which moves from `cell` of rectangle 0, the whole, to cell `moved` of rectangle k."""

    cell: int
    k: int
    moved: int


class Dissection(NamedTuple):
    """The whole rectangle, the pieces that it is cut into, and where each tile goes."""

    rectangles: Sequence[Rectangle]
    tiles: Sequence[Tile]
    titles: tuple[str, str]
    """The title of the whole, and that of the pieces."""
    describe: Callable[[Tile], tuple[str, str]]
    """Gives the link that shows Φ on a tile, and says in words what the tile is matched with."""


class _Block(NamedTuple):
    """A part of rectangle k on the screen.

    Its top left cell has the number `first`. A step right adds `across`, and a step down adds
    `down`.
    """

    k: int
    x: float
    y: float
    columns: int
    rows: int
    first: int
    across: int
    down: int

    def corners(self, pitch: float) -> Iterator[tuple[int, Point]]:
        for row in range(self.rows):
            start, y = self.first + row * self.down, self.y + row * pitch
            for column in range(self.columns):
                yield start + column * self.across, (self.x + column * pitch, y)


class _Plan(NamedTuple):
    blocks: list[_Block]
    labels: list[Label]


def _whole(cut: Dissection, frame: Frame, pitch: float) -> _Plan | None:
    """Lay out the whole rectangle as strips side by side, or return None if it does not fit."""
    whole = cut.rectangles[0]
    columns, rows, names = whole.columns, whole.rows, whole.row_names
    size = min(17, max(14 if frame.width > 500 else 12, 0.55 * pitch))
    named = pitch >= _LABELLED_PITCH and rows <= _MOST_NAMED
    margin = text_width(names[0], size) + 12 if named else max(5, pitch)
    strips = -(-rows // max(1, int(frame.height / pitch)))
    each, width = -(-rows // strips), margin + columns * pitch
    if strips * width > frame.width or (strips > 1 and rows <= _MOST_UNFOLDED):
        return None
    left = frame.center[0] - strips * width / 2 + (margin if named else margin / 2)
    top, plan = frame.center[1] - each * pitch / 2, _Plan([], [])
    for strip, start in enumerate(range(0, rows, each)):
        x, count = left + strip * width, min(each, rows - start)
        plan.blocks.append(_Block(0, x, top, columns, count, start * columns, 1, columns))
        for row in range(start, start + count) if named else ():
            place = x - 5, top + (row - start + 0.5) * pitch
            plan.labels.append(Label(f"row{row}", "ink", place, names[row], size, "end"))
    return plan


def _folded(k: int, rectangle: Rectangle, most: int, pitch: float) -> list[_Block]:
    """Fold a piece into blocks that are at most `most` tiles wide.

    A tall piece is laid on its side.
    """
    columns, rows = rectangle.columns, rectangle.rows
    across, down = 1, columns
    if rows > max(columns, _TALLEST_UPRIGHT):
        columns, rows, across, down = rows, columns, down, across
    if rows == 1 and columns > most:
        full, rest = divmod(columns, most)
        body = _Block(k, 0, 0, most, full, 0, 1, most)
        last_row = _Block(k, 0, full * pitch, rest, 1, full * most, 1, most)
        return [body, last_row] if rest else [body]
    return [
        _Block(
            k,
            0,
            band * (rows + 0.5) * pitch,
            min(most, columns - start),
            rows,
            start * across,
            across,
            down,
        )
        for band, start in enumerate(range(0, columns, most))
    ]


def _pieces(cut: Dissection, frame: Frame, pitch: float) -> _Plan | None:
    """Lay out the pieces in lines, each under its name, or return None if they do not fit."""
    size = 17 if frame.width > 500 else 13
    head, plan = 1.35 * size, _Plan([], [])
    x = y = bottom = right = 0.0
    for k, rectangle in list(enumerate(cut.rectangles))[1:]:
        blocks = _folded(k, rectangle, int(frame.width / pitch), pitch)
        width = max(blocks[0].columns * pitch, 1.12 * text_width(plain_text(rectangle.name), size))
        if x and x + width > frame.width:
            x, y = 0, bottom + 0.3 * size
        place = x, y + 0.6 * size
        plan.labels.append(
            Label(f"piece{k}", "toned", place, rectangle.name, size, "start", tone=k - 1)
        )
        plan.blocks.extend(block._replace(x=x, y=y + head + block.y) for block in blocks)
        bottom = max(bottom, plan.blocks[-1].y + blocks[-1].rows * pitch)
        x, right = x + width + size, max(right, x + width)
    if bottom > frame.height:
        return None
    dx, dy = frame.center[0] - right / 2, frame.center[1] - bottom / 2
    return _Plan(
        [block._replace(x=block.x + dx, y=block.y + dy) for block in plan.blocks],
        [replace(text, place=(text.place[0] + dx, text.place[1] + dy)) for text in plan.labels],
    )


def _fitted(cut: Dissection, frame: Frame, moved: bool) -> tuple[_Plan, float]:
    """Find the largest tile size that fits. Large tiles are shrunk before a piece is folded."""
    unfolded = frame.width / max(piece.columns for piece in cut.rectangles[1:]) - 0.01
    pitch = min(_LARGEST_PITCH, unfolded) if unfolded > 22 else _LARGEST_PITCH
    while not (plan := (_pieces if moved else _whole)(cut, frame, pitch)):
        pitch *= 0.97
    return plan, pitch


def _corners(cut: Dissection, plan: _Plan, pitch: float, moved: bool) -> list[Point]:
    at = {(b.k, cell): corner for b in plan.blocks for cell, corner in b.corners(pitch)}
    return [at[(tile.k, tile.moved) if moved else (0, tile.cell)] for tile in cut.tiles]


def _role(cut: Dissection, k: int) -> str:
    """The role of rectangle k's tiles.

    If two rectangles must share a colour, the first is paler.
    """
    return "bar" if k + TONES < len(cut.rectangles) else "toned"


def _tiles(
    cut: Dissection, corners: Sequence[Point], pitch: float, chosen: Tile | None
) -> Iterator[Shape]:
    side = pitch - max(0.6, pitch / 11)
    squares: dict[int, list[tuple[Point, ...]]] = {}
    for tile, (x, y) in zip(cut.tiles, corners, strict=True):
        square = (x, y), (x + side, y), (x + side, y + side), (x, y + side)
        squares.setdefault(tile.k, []).append(square)
    for k in sorted(squares, reverse=True):
        yield Lines(f"tiles{k}", _role(cut, k), tuple(squares[k]), tone=k - 1)
    if chosen:
        frame = Frame(*corners[cut.tiles.index(chosen)], side, side)
        yield Box("chosen", "outline", frame.inset(-2, -2, -2, -2), 2)


def _hotspots(cut: Dissection, plan: _Plan, pitch: float) -> Iterator[Shape]:
    for number, (k, x, y, columns, rows, first, across, down) in enumerate(plan.blocks):
        yield Hotspot(
            f"cells{k}-{number}",
            "unseen",
            Frame(x, y, columns * pitch, rows * pitch),
            columns,
            rows,
            action=f"tile {k} {first} {across} {down}",
            name=f"Choose a tile of {plain_text(cut.rectangles[k].name)}, part {number + 1}",
        )


def chosen_cell(words: Sequence[str]) -> tuple[int, int]:
    """The rectangle and the cell that the words of an action `tile` stand for.

    One word is a cell of the whole. Otherwise they describe a block, and a column and row in it.
    """
    if len(words) == 1:
        return 0, int(words[0])
    k, first, across, down, column, row = map(int, words)
    return k, first + column * across + row * down


def _legend(cut: Dissection, side: Frame) -> Iterator[Shape]:
    count, y = len(cut.rectangles) - 1, side.bottom - 9
    left = side.center[0] - 17 * count + 18
    yield Label("legend", "muted", (left - 6, y), "$k$ =", 15, "end")
    for k in range(1, count + 1):
        x = left + 34 * (k - 1)
        yield Box(f"legend{k}", _role(cut, k), Frame(x, y - 6, 12, 12), 2, tone=k - 1)
        yield Label(f"legend{k}-name", "muted", (x + 15, y), str(k), 15, "start")


def inside(screen: Frame) -> Frame:
    """The room for the tiles, between the line at the top and the line at the foot."""
    return screen.inset(4, _TITLE, 4, _NOTE)


def top_line(cut: Dissection, screen: Frame, moved: bool, chosen: Tile | None) -> Iterator[Shape]:
    """Draw the title. If a tile is chosen, draw its match instead, and a link to Φ on that tile."""
    x = screen.center[0]
    link, text = cut.describe(chosen) if chosen else ("", cut.titles[moved])
    size = fitting_size(plain_text(text), 0.94 * screen.width, 19)
    yield Label("match" if chosen else f"title{moved:d}", "ink", (x, 13), text, size)
    if chosen:
        words, frame = "Watch Φ on this tile", Frame(x - 85, screen.bottom - 23, 170, 22)
        yield Box("watch", "hollow", frame, 11, action=link, name=words)
        yield Label("watch-name", "ink", frame.center, f"{words} →", 15)


def dissection_figure(
    cut: Dissection, description: str, *, moved: bool, chosen: Tile | None
) -> Figure:
    """Draw the tiles, before or after they have `moved`."""

    def figure(layout: Layout) -> Scene:
        screen = Frame(0, 0, layout.width, layout.height)
        plan, pitch = _fitted(cut, inside(screen), moved)
        shapes = [*top_line(cut, screen, moved, chosen), *plan.labels]
        if not chosen and not moved:
            shapes += _legend(cut, screen)
        elif not chosen and len(plan.blocks) >= len(cut.rectangles):
            place = screen.center[0], screen.bottom - 9
            shapes.append(Label("folded", "muted", place, "long rectangles are folded", 15))
        shapes += _tiles(cut, _corners(cut, plan, pitch, moved), pitch, chosen)
        shapes += _hotspots(cut, plan, pitch)
        return Scene(screen.width, screen.height, tuple(shapes), description, screen)

    return figure
