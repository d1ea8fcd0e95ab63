"""A figure of many small pictures in rows, each of which opens a link."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout, Painter, fitting_size, text_width
from scoreseq.figures.panels.players import Group
from scoreseq.figures.panels.scores.grid import Board
from scoreseq.figures.scene import Box, Dot, Frame, Label, Lines, Scene, Shape

MOST_DOTTED = 16
_LINE, _TEXT = 17, 14
_SMALLEST, _LARGEST = 58, 300


class Preview(NamedTuple):
    """A small picture that opens a link. `name` and `remark` are the two lines under it."""

    key: str
    name: str
    remark: str
    link: str
    draw: Painter
    lit: bool = False
    least_side: float = _SMALLEST
    """The size below which its picture cannot be read."""


def thumbnail(key: str, s: Sequence[int], groups: Sequence[Group]) -> Painter:
    """Draw a small grid of a sequence: with dots, or with a line if the dots would be too many."""
    n = len(s)

    def draw(frame: Frame) -> Iterator[Shape]:
        board = Board(frame.square(), n, n)
        yield Box(f"{key}-board", "rule", board.frame)
        for group in groups if n <= 40 else (g for g in groups if len(g.positions) > 1):
            area = board.area(group.positions, group.scores)
            yield Box(f"{key}-{group.key}", "block", area, 2, tone=group.tone)
        places = [(board.x(k + 0.5), board.y(score + 0.5)) for k, score in enumerate(s)]
        if n > MOST_DOTTED:
            yield Lines(f"{key}-line", "curve", (tuple(places),))
            return
        radius = min(13, 0.34 * board.frame.width / n)
        for group in groups:
            for k in group.positions:
                yield Dot(f"{key}-{k}", "speck", places[k], radius, str(s[k]), tone=group.tone)

    return draw


def _arrangement(cards: Sequence[Preview], layout: Layout, foot: float) -> tuple[int, float]:
    """The number of columns, and the height of a row.

    The pictures are as large as they can be with all cards in sight. If that leaves them too
    small, they keep a readable size, and the reader scrolls.
    """
    texts = [text for card in cards for text in (card.name, card.remark)]
    narrowest = max(_SMALLEST + 16, *(text_width(text, _TEXT) + 2 for text in texts))
    most = max(1, min(len(cards), int(layout.width / narrowest)))

    def side(columns: int) -> float:
        rows = ceil(len(cards) / columns)
        return min(_LARGEST, layout.width / columns - 16, layout.height / rows - foot - 10)

    columns = max(range(1, most + 1), key=side)
    smallest = max(card.least_side for card in cards)
    if side(columns) >= smallest:
        return columns, side(columns) + foot + 10
    columns = max(1, min(most, int(layout.width / (smallest + 16))))
    rows = ceil(len(cards) / columns)
    height = min(layout.width / columns - 16, 1.3 * smallest) + foot + 10
    # The page would shrink a lower figure instead of scrolling it.
    return columns, max(height, 1.26 * layout.height / rows)


def cards_figure(cards: Sequence[Preview], description: str) -> Figure:
    """The cards in rows, as large as the screen allows."""

    def figure(layout: Layout) -> Scene:
        foot = _LINE * (1 + any(card.remark for card in cards)) + 4
        columns, height = _arrangement(cards, layout, foot)
        width = min(layout.width / columns, _LARGEST + 40)
        left = (layout.width - columns * width) / 2
        shapes: list[Shape] = []
        for k, card in enumerate(cards):
            cell = Frame(left + k % columns * width, k // columns * height, width, height)
            role, area = "band" if card.lit else "unseen", cell.inset(2, 2, 2, 2)
            shapes.append(Box(card.key, role, area, 8, action=card.link, name=card.name))
            # The card is one thing to point at, not its parts.
            shapes += [replace(part, item="") for part in card.draw(cell.inset(8, 8, 8, foot + 2))]
            x, y = cell.center[0], cell.bottom - foot + _LINE / 2
            size = fitting_size(card.name, width - 10, 16)
            shapes.append(Label(f"{card.key}-name", "ink", (x, y), card.name, size))
            if card.remark:
                shapes.append(
                    Label(f"{card.key}-remark", "muted", (x, y + _LINE), card.remark, _TEXT)
                )
        whole = ceil(len(cards) / columns) * height
        focus = Frame(0, 0, layout.width, min(whole, 0.85 * layout.height))
        if lit := [k for k, card in enumerate(cards) if card.lit]:
            focus = Frame(0, lit[0] // columns * height, layout.width, height)
        return Scene(layout.width, whole, tuple(shapes), description, focus)

    return figure
