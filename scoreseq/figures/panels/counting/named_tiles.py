"""The dissection for up to five players, where every tile has room to carry its multiset.

Before the move, rows are labelled with score sequences and columns with points. After it, each
rectangle is labelled with the sequences that are left over.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout, fitting_size, text_width
from scoreseq.figures.markup import plain_text
from scoreseq.figures.panels.counting.dissection import (
    Dissection,
    Rectangle,
    Tile,
    inside,
    top_line,
)
from scoreseq.figures.scene import Box, Frame, Label, Point, Scene, Shape

LARGEST_NAMED = 5


class _Size(NamedTuple):
    """The width and the height of a tile, and the size of text."""

    width: float
    height: float
    text: float


class _Plan(NamedTuple):
    """The corner of each cell, by rectangle and cell, and the labels round them."""

    corners: dict[tuple[int, int], Point]
    labels: list[Label]
    width: float
    height: float

    def centred(self, frame: Frame) -> "_Plan":
        dx, dy = frame.center[0] - self.width / 2, frame.center[1] - self.height / 2
        return self._replace(
            corners={cell: (x + dx, y + dy) for cell, (x, y) in self.corners.items()},
            labels=[replace(t, place=(t.place[0] + dx, t.place[1] + dy)) for t in self.labels],
        )


def _whole(cut: Dissection, size: _Size) -> _Plan:
    """One table, with a row for each sequence and a column for each point."""
    whole, head = cut.rectangles[0], 1.3 * size.text
    margin = text_width(whole.row_names[0], size.text) + 8
    labels, corners = [], {}
    for column, name in enumerate(whole.column_names):
        place = margin + (column + 0.5) * size.width, head / 2 - 1
        labels.append(Label(f"column{column}", "muted", place, name, size.text))
    for row, name in enumerate(whole.row_names):
        y = head + row * size.height
        place = margin - 6, y + size.height / 2 - 1
        labels.append(Label(f"row{row}", "ink", place, name, size.text, "end"))
        for column in range(whole.columns):
            corners[0, row * whole.columns + column] = margin + column * size.width, y
    width = margin + whole.columns * size.width
    return _Plan(corners, labels, width, head + whole.rows * size.height)


def _is_headed(piece: Rectangle) -> bool:
    """Whether each tile has its sequence over it. If not, the piece's one sequence is in its name.

    With so few players a piece has only one multiset, or only one sequence.
    """
    return piece.columns == 1 and piece.row_names[0] != "()"


def _piece(cut: Dissection, k: int, size: _Size, most: int) -> _Plan:
    """Rectangle k as a strip under its name, folded after `most` tiles."""
    piece, line = cut.rectangles[k], 1.3 * size.text
    headed, count = _is_headed(piece), piece.rows * piece.columns
    name = piece.name
    if not headed:
        left_over = piece.row_names[0]
        name += ", with nothing left over" if left_over == "()" else f", with {left_over}"
    labels = [Label(f"piece{k}", "toned", (0, line / 2), name, size.text, "start", tone=k - 1)]
    top = line * (2 if headed else 1)
    for row, sequence in enumerate(piece.row_names if headed else ()):
        place = (row + 0.5) * size.width - 1, 1.5 * line - 1
        labels.append(Label(f"piece{k}-row{row}", "ink", place, sequence, size.text))
    corners = {
        (k, cell): (cell % most * size.width, top + cell // most * size.height)
        for cell in range(count)
    }
    width = max(min(count, most) * size.width, 1.08 * text_width(plain_text(name), size.text))
    return _Plan(corners, labels, width, top + -(-count // most) * size.height)


def _pieces(cut: Dissection, size: _Size, room: float) -> _Plan:
    """The rectangles one after another, in lines like words."""
    most = max(cut.rectangles[1].rows, int(room / size.width))
    corners: dict[tuple[int, int], Point] = {}
    labels: list[Label] = []
    x = y = right = bottom = 0.0
    for k in range(1, len(cut.rectangles)):
        piece = _piece(cut, k, size, most)
        is_like_last = _is_headed(cut.rectangles[k]) == _is_headed(cut.rectangles[k - 1])
        if x and (x + piece.width > room or not is_like_last):
            x, y = 0, bottom + 0.15 * size.height
        piece = piece.centred(Frame(x, y, piece.width, piece.height))
        corners |= piece.corners
        labels += piece.labels
        right, bottom = max(right, x + piece.width), max(bottom, y + piece.height)
        x += piece.width + 0.7 * size.text
    return _Plan(corners, labels, right, bottom)


def _fitted(cut: Dissection, frame: Frame, moved: bool) -> tuple[_Plan, _Size]:
    """The arrangement with the largest text at which the tiles fit both before and after."""
    # A tile is wide enough for the longest multiset, and for the heading of its column.
    words = cut.rectangles[-1].column_names[0].strip("{}"), cut.rectangles[0].column_names[0]
    for text in (36, 32, 28, 25, 22, 20, 18, 17, 16, 15, 14, 13, 12):
        widest = max(text_width(word, text) for word in words)
        size = _Size(max(56, widest + 0.6 * text), 1.55 * text, text)
        plans = _whole(cut, size), _pieces(cut, size, frame.width)
        if all(plan.width <= frame.width and plan.height <= frame.height for plan in plans):
            break
    # Spare height goes to the tiles, which a finger must hit.
    plan = plans[moved]
    while size.height < 0.6 * size.width:
        taller = size._replace(height=size.height + 1)
        candidate = _pieces(cut, taller, frame.width) if moved else _whole(cut, taller)
        if candidate.height > frame.height:
            break
        plan, size = candidate, taller
    return plan.centred(frame), size


def _tile(cut: Dissection, tile: Tile, frame: Frame, size: float, chosen: bool) -> Iterator[Shape]:
    piece, key = cut.rectangles[tile.k], f"tile{tile.cell}"
    multiset = piece.column_names[tile.moved % piece.columns].strip("{}")
    yield Box(
        key,
        "toned",
        frame,
        3,
        tone=tile.k - 1,
        action="tile" if chosen else f"tile {tile.cell}",
        name=plain_text(cut.describe(tile)[1]),
    )
    size = fitting_size(multiset, frame.width - 4, size)
    yield Label(f"multiset{tile.cell}", "paper", frame.center, multiset, size)


def named_tiles_figure(
    cut: Dissection, description: str, *, moved: bool, chosen: Tile | None
) -> Figure:
    """Draw the tiles with their multisets, before or after they have `moved`."""

    def figure(layout: Layout) -> Scene:
        screen = Frame(0, 0, layout.width, layout.height)
        plan, size = _fitted(cut, inside(screen), moved)
        shapes = [*top_line(cut, screen, moved, chosen), *plan.labels]
        outline = []
        for tile in cut.tiles:
            x, y = plan.corners[(tile.k, tile.moved) if moved else (0, tile.cell)]
            frame = Frame(x, y, size.width - 2, size.height - 2)
            shapes += _tile(cut, tile, frame, size.text, tile == chosen)
            if tile == chosen:
                outline.append(Box("chosen", "outline", frame.inset(-2, -2, -2, -2), 4))
        if not chosen:
            hinted = layout.live and layout.hints
            note = "a tile shows its multiset" + ("; choose one to see its match" if hinted else "")
            place = screen.center[0], screen.bottom - 10
            shapes.append(Label("note", "muted", place, note, 14))
        return Scene(screen.width, screen.height, (*shapes, *outline), description, screen)

    return figure
