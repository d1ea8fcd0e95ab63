"""The recursion as a dissection: the tiles of one rectangle, moved into several.

A rectangle that is too long for the screen is folded into blocks. Many tiles are drawn as one
shape for each colour, and are pointed at through a hotspot on each block.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout, fitting_size, text_width
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Arrow, Box, Frame, Hotspot, Label, Lines, Point, Scene, Shape
from scoreseq.figures.theme import TONES

_MOST_SINGLE = 50
_LARGEST_PITCH, _LABELLED_PITCH = 64.0, 14.0
_TITLE, _NOTE = 30, 22
_TALLEST_UPRIGHT, _MOST_UNFOLDED, _MOST_NAMED = 4, 9, 22


class Rectangle(NamedTuple):
    """Its cells are numbered row by row. The name is markup."""

    name: str
    columns: int
    rows: int


class Tile(NamedTuple):
    """It moves from a cell of the whole, which is rectangle 0, to a cell of rectangle k."""

    cell: int
    k: int
    moved: int


class Dissection(NamedTuple):
    rectangles: Sequence[Rectangle]
    tiles: Sequence[Tile]
    row_names: Sequence[str]
    titles: tuple[str, str]
    """For the whole, and for the pieces."""
    describe: Callable[[Tile], tuple[str, str]]
    """A tile's link, and its name."""


class _Block(NamedTuple):
    """Part of rectangle k on the screen. A step right adds `across` to the cell's number."""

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
    """The one rectangle in strips side by side, if it fits at this pitch."""
    _, columns, rows = cut.rectangles[0]
    size = min(17, max(12, 0.55 * pitch))
    named = pitch >= _LABELLED_PITCH and rows <= _MOST_NAMED
    margin = text_width(cut.row_names[0], size) + 12 if named else max(5, pitch)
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
            plan.labels.append(Label(f"row{row}", "ink", place, cut.row_names[row], size, "end"))
    return plan


def _folded(k: int, rectangle: Rectangle, most: int, pitch: float) -> list[_Block]:
    """A piece from the origin, at most so many tiles wide. A tall one lies on its side."""
    _, columns, rows = rectangle
    across, down = 1, columns
    if rows > max(columns, _TALLEST_UPRIGHT):
        columns, rows, across, down = rows, columns, down, across
    if rows == 1 and columns > most:
        full, rest = divmod(columns, most)
        body = _Block(k, 0, 0, most, full, 0, 1, most)
        return [body, *[_Block(k, 0, full * pitch, rest, 1, full * most, 1, most)] * (rest > 0)]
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
    """The rectangles in lines like words, each under its name, if they fit at this pitch."""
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


def _plan(cut: Dissection, frames: Sequence[Frame], pitch: float, moved: bool) -> _Plan | None:
    return (_pieces if moved else _whole)(cut, frames[moved], pitch)


def _pitch(cut: Dissection, frames: Sequence[Frame], states: Sequence[bool]) -> float:
    """The largest at which these arrangements fit. Large tiles shrink rather than fold."""
    unfolded = frames[1].width / max(piece.columns for piece in cut.rectangles[1:]) - 0.01
    pitch = min(_LARGEST_PITCH, unfolded) if unfolded > 22 else _LARGEST_PITCH
    while not all(_plan(cut, frames, pitch, moved) for moved in states):
        pitch *= 0.97
    return pitch


def _corners(cut: Dissection, plan: _Plan, pitch: float, moved: bool) -> list[Point]:
    at = {(b.k, cell): corner for b in plan.blocks for cell, corner in b.corners(pitch)}
    return [at[(tile.k, tile.moved) if moved else (0, tile.cell)] for tile in cut.tiles]


def _role(cut: Dissection, k: int) -> str:
    """Where the colours run out, the first ones are paler."""
    return "bar" if k + TONES < len(cut.rectangles) else "toned"


def _tiles(cut: Dissection, corners: Sequence[Point], pitch: float, ghost: str) -> Iterator[Shape]:
    """The tiles, or their other places under the key `ghost`."""
    side, key = pitch - max(0.6, pitch / 11), ghost or "tile"

    def role(k: int) -> str:
        return "wash" if ghost else _role(cut, k)

    if len(cut.tiles) <= _MOST_SINGLE:
        for tile, corner in zip(cut.tiles, corners, strict=True):
            link, name = cut.describe(tile)
            yield Box(
                f"{key}{tile.cell}",
                role(tile.k),
                Frame(*corner, side, side),
                pitch / 10,
                tone=tile.k - 1,
                item=f"tile{tile.cell}",
                action=link,
                name="" if ghost else name,
            )
        return
    squares: dict[int, list[tuple[Point, ...]]] = {}
    for tile, (x, y) in zip(cut.tiles, corners, strict=True):
        square = (x, y), (x + side, y), (x + side, y + side), (x, y + side)
        squares.setdefault(tile.k, []).append(square)
    for k in sorted(squares, reverse=True):
        yield Lines(f"{key}s{k}", role(k), tuple(squares[k]), tone=k - 1)


def _hotspots(cut: Dissection, plan: _Plan, pitch: float) -> Iterator[Shape]:
    for number, (k, x, y, columns, rows, first, across, down) in enumerate(plan.blocks):
        yield Hotspot(
            f"cells{k}-{number}",
            "unseen",
            Frame(x, y, columns * pitch, rows * pitch),
            columns,
            rows,
            action=f"tile {k} {first} {across} {down}",
            name=f"Watch Φ on a tile of {plain_text(cut.rectangles[k].name)}, part {number + 1}",
        )


def chosen_cell(words: Sequence[str]) -> tuple[int, int]:
    """The rectangle and the cell that the words of an action `tile` stand for."""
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


def _words(cut: Dissection, side: Frame, plan: _Plan, moved: bool) -> Iterator[Shape]:
    x, title = side.center[0], cut.titles[moved]
    size = fitting_size(plain_text(title), 0.92 * side.width, 19)
    yield Label(f"title{moved:d}", "ink", (x, 13), title, size)
    yield from plan.labels
    if not moved:
        yield from _legend(cut, side)
    elif len(plan.blocks) >= len(cut.rectangles):
        yield Label("folded", "muted", (x, side.bottom - 9), "long rectangles are folded", 15)


def dissection_figure(cut: Dissection, description: str, *, moved: bool) -> Figure:
    """The tiles before or after the move. With room for both, the other places show faintly."""
    many = len(cut.tiles) > _MOST_SINGLE

    def figure(layout: Layout) -> Scene:
        screen = Frame(0, 0, layout.width, layout.height)
        both = (
            len(cut.tiles) <= 3 * _MOST_SINGLE
            if screen.width > 1000
            else screen.width > 700 and not many
        )
        split = screen.width * (0.42 if many else 0.34)
        halves = screen.inset(0, 0, screen.width - split, 0), screen.inset(split + 44, 0, 0, 0)
        sides = halves if both else (screen, screen)
        frames = [side.inset(4, _TITLE, 4, _NOTE) for side in sides]
        # Tiles keep their size as they move, unless they are so small that every pixel counts.
        pitch = _pitch(cut, frames, [moved] if many and not both else [True, False])
        shapes: list[Shape] = []
        for after in (not moved, moved) if both else (moved,):
            plan = _plan(cut, frames, pitch, after)
            assert plan
            shapes += _words(cut, sides[after], plan, after)
            ghost = f"ghost{after:d}-" * (after != moved)
            shapes += _tiles(cut, _corners(cut, plan, pitch, after), pitch, ghost)
            shapes += _hotspots(cut, plan, pitch) if many else ()
        if both:
            y = screen.center[1]
            shapes.append(Arrow("phi", "flipped", (split - 4, y), (split + 34, y), width=2))
            shapes.append(Label("phi-name", "ink", (split + 14, y - 18), "Φ", 20))
        return Scene(screen.width, screen.height, tuple(shapes), description, screen)

    return figure
