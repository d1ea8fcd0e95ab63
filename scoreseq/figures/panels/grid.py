"""The grid: a sequence as dots at (position, score), its summands as blocks on the diagonal."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scoreseq.figures.layout import Panel, text_width, tick_step
from scoreseq.figures.markup import plain_text
from scoreseq.figures.panels.players import Group, Player, player_dots, scores_of
from scoreseq.figures.scene import Box, Frame, Hotspot, Label, Lines, Shape
from scoreseq.notation import sequence_text

_LARGEST_CELL = 96
_NAME_SIZE = 15


class Board(NamedTuple):
    """The squared paper. Row 0 is at the bottom."""

    frame: Frame
    columns: int
    rows: int

    def x(self, column: float) -> float:
        return self.frame.x + column * self.frame.width / self.columns

    def y(self, row: float) -> float:
        return self.frame.bottom - row * self.frame.height / self.rows

    def area(self, columns: range, rows: range) -> Frame:
        left, top = self.x(columns.start), self.y(rows.stop)
        return Frame(left, top, self.x(columns.stop) - left, self.y(rows.start) - top)


def _paper(board: Board, n: int) -> Iterator[Shape]:
    frame = board.frame
    cell_width, cell_height = frame.width / board.columns, frame.height / board.rows
    places = sorted({*range(0, n, tick_step(cell_width, 9)), n})
    verticals = tuple(((board.x(k), frame.y), (board.x(k), frame.bottom)) for k in places)
    horizontals = tuple(((frame.x, board.y(k)), (frame.right, board.y(k))) for k in places)
    yield Lines("grid-lines", "rule", verticals + horizontals)
    yield Box("grid-overflow", "danger", board.area(range(n), range(n, board.rows)))
    for k in range(0, n, tick_step(cell_width, 19 if n <= 100 else 30)):
        yield Label(f"grid-x{k}", "muted", (board.x(k + 0.5), frame.bottom + 12), str(k), 13)
    for k in range(0, board.rows, tick_step(cell_height, 16)):
        role = "muted" if k < n else "alarm"
        yield Label(f"grid-y{k}", role, (frame.x - 7, board.y(k + 0.5)), str(k), 13, "end")


def _overlap(a: Frame, b: Frame) -> bool:
    return a.x < b.right and b.x < a.right and a.y < b.bottom and b.y < a.bottom


def _free_place(board: Board, group: Group, taken: Sequence[Frame]) -> Frame | None:
    """Room for a block's name: its top left corner, which no dot can reach, or else beside it."""
    area, height = board.area(group.positions, group.scores), 18
    width = text_width(plain_text(group.label), _NAME_SIZE) + 4
    if len(group.positions) > 1 and min(area.width, area.height) >= 2.2 * width:
        return Frame(area.x + 4, area.y + 2, width, height)
    corners = (
        (area.x - width - 1, area.y - 1),
        (area.center[0] - width / 2, area.y - height - 3),
        (area.right + 1, area.bottom - height - 3),
    )
    for x, y in corners:
        place = Frame(x, y, width, height)
        on_board = board.frame.x <= x <= board.frame.right - width and y >= board.frame.y - 2
        if on_board and not any(_overlap(place.inset(1, 3, 1, 3), other) for other in taken):
            return place
    return None


def _groups(board: Board, groups: Sequence[Group]) -> Iterator[Shape]:
    areas = {group: board.area(group.positions, group.scores) for group in groups}
    crowded = len(groups) > 14
    # The name of an outline stands above it.
    taken = [
        Frame(area.center[0] - 8, area.y - 20, 16, 18) if group.role == "outline" else area
        for group, area in areas.items()
    ]
    for group, area in areas.items():
        tone, faded, key = group.tone, group.faded, f"grid-{group.key}"
        if group.role == "outline":
            yield Box(key, group.role, area, min(5, area.width / 4))
            yield Label(f"{key}-name", "ink", (area.center[0], area.y - 11), group.label, 19)
        elif area.width >= 4 or not crowded:
            rounding = min(5, area.width / 4)
            yield Box(key, group.role, area, rounding, tone=tone, faded=faded, item=group.key)
            if (area.width >= 16 or not crowded) and (place := _free_place(board, group, taken)):
                taken.append(place)
                name = group.label
                yield Label(
                    f"{key}-name", "toned", place.center, name, _NAME_SIZE, tone=tone, faded=faded
                )


def grid_panel(
    title: str,
    players: Sequence[Player],
    groups: Sequence[Group] = (),
    *,
    note: str = "each dot is a player: position across, score up",
    point: int | None = None,
    reach: int | None = None,
    rows: int | None = None,
    action: str = "",
    origin: str = "",
    aside: bool = False,
) -> Panel:
    """The grid. The point's column and row are lit for the first `reach` cells.

    With more `rows` than players, the extra ones show what overflows.
    """
    n = len(players)

    def draw(frame: Frame) -> Iterator[Shape]:
        square = frame.inset(26, 2, 6, 22).square()
        spare = max(0, square.width - max(n, 2) * _LARGEST_CELL) / 2
        board = Board(square.inset(spare, spare, spare, spare), n, rows or n)
        yield from _paper(board, n)
        if point is not None:
            line, span = range(point, point + 1), range(reach or n)
            more = -max(0, 6 - board.frame.width / n) / 2  # A band stays wide enough to see.
            yield Box("grid-column", "band", board.area(line, span).inset(more, 0, more, 0))
            yield Box("grid-row", "band", board.area(span, line).inset(0, more, 0, more))
        yield from _groups(board, groups)
        cell = board.frame.height / board.rows
        radius = max(1.7, min(17, cell * (0.38 if cell > 27 else 0.5)))
        for player in players:
            place = board.x(player.position + 0.5), board.y(player.score + 0.5)
            yield from player_dots("grid", player, place, radius, origin)
        if action:
            name = "Choose the point: arrow keys pick a column, Enter takes it"
            yield Hotspot("grid-columns", "unseen", board.frame, n, action=action, name=name)

    description = f"A grid with the scores {sequence_text(scores_of(players), 30)} as dots."
    if point is not None:
        description += f" Column {point} and row {point} are lit."
    hint = "choose a column to move the point" if action else ""
    return Panel("grid", title, note, description, draw, aside, hint)
