"""Many small pictures on cards, each of which opens a link."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout, Painter, fitting_size
from scoreseq.figures.panels.grid import Board
from scoreseq.figures.panels.players import Group
from scoreseq.figures.scene import Box, Dot, Frame, Label, Lines, Scene, Shape

MOST_DOTTED = 16
_LINE = 18
_LARGEST = 300


class Card(NamedTuple):
    """`name` is the first line under the picture, and says what the link opens."""

    key: str
    name: str
    remark: str
    link: str
    draw: Painter
    lit: bool = False


def thumbnail(key: str, s: Sequence[int], groups: Sequence[Group]) -> Painter:
    """The grid of a sequence in small: dots while they can be told apart, then a line."""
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


def cards_figure(cards: Sequence[Card], description: str) -> Figure:
    """The cards as large as one slot's height allows; on a narrow screen, in more rows."""

    def figure(layout: Layout) -> Scene:
        foot = _LINE * (1 + any(card.remark for card in cards)) + 6
        if layout.narrow:
            short = max(len(card.name) for card in cards) <= 15
            columns = min(len(cards), 3 if short and len(cards) > 4 else 2)
            height = min(layout.width / columns - 40 + foot, layout.height)
        else:
            rows = min(
                range(1, 5),
                key=lambda r: -min(layout.width / ceil(len(cards) / r), 430 / r - foot + 30),
            )
            columns = min(ceil(len(cards) / rows), int(layout.width // 145))
            height = max(min(430 / rows, _LARGEST + foot), 140)
        width = min(layout.width / columns, _LARGEST + 40)
        left = (layout.width - columns * width) / 2
        shapes: list[Shape] = []
        for k, card in enumerate(cards):
            cell = Frame(left + k % columns * width, k // columns * height, width, height)
            role, area = "band" if card.lit else "unseen", cell.inset(2, 2, 2, 2)
            shapes.append(Box(card.key, role, area, 8, action=card.link, name=card.name))
            # The card is one thing to point at, not its parts.
            shapes += [replace(part, item="") for part in card.draw(cell.inset(8, 8, 8, foot + 2))]
            x, y = cell.center[0], cell.bottom - foot + _LINE / 2 + 2
            size = fitting_size(card.name, width - 10, 16)
            shapes.append(Label(f"{card.key}-name", "ink", (x, y), card.name, size))
            if card.remark:
                shapes.append(Label(f"{card.key}-remark", "muted", (x, y + _LINE), card.remark, 13))
        whole = ceil(len(cards) / columns) * height
        focus = Frame(0, 0, layout.width, min(whole, 0.85 * layout.height))
        if lit := [k for k, card in enumerate(cards) if card.lit]:
            focus = Frame(0, lit[0] // columns * height, layout.width, height)
        return Scene(layout.width, whole, tuple(shapes), description, focus)

    return figure
