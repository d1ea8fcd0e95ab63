"""The grid: a sequence as dots at (position, score), its summands as blocks on the diagonal."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from scoreseq.figures.layout import Panel, text_width, tick_step
from scoreseq.figures.markup import literal, plain_text
from scoreseq.figures.panels.names import short_names
from scoreseq.figures.panels.players import (
    Group,
    Player,
    player_dots,
    scores_of,
    scores_within,
    staked_step,
)
from scoreseq.figures.scene import Arrow, Box, Dot, Frame, Gauge, Grip, Hotspot, Label, Lines, Shape
from scoreseq.notation import sequence_text
from scoreseq.tournament import numbered_names

_LARGEST_CELL = 96
_CELL_WITH_NUMERAL = 22
_MOST_STRETCH = 1.3
_NAME_SIZE = 15
_MOST_DRAGGABLE = 60
"""With more dots than this, they can be dragged only while the grid is magnified."""
_GAUGE = "grid-board"


class Mend(NamedTuple):
    """A suggested new score for a player, and the action that makes the change."""

    player: Player
    score: int
    action: str


class Board(NamedTuple):
    """The grid's cells, and where they lie. Row 0 is at the bottom."""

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


def _overhang(stake: int) -> float:
    """The margin for dots that stick out of the grid.

    At a higher stake a dot is taller than its row.
    """
    return 7 if stake > 1 else 0


def _lines_and_numbers(board: Board, n: int, names: tuple[str, ...], stake: int) -> Iterator[Shape]:
    frame, possible = board.frame, stake * (n - 1) + 1
    cell_width, cell_height = frame.width / board.columns, frame.height / board.rows
    columns = sorted({*range(0, n, tick_step(cell_width, 6)), n})
    rows = sorted({*range(0, possible, staked_step(frame.height / possible, 6, stake)), possible})
    verticals = tuple(((board.x(k), frame.y), (board.x(k), frame.bottom)) for k in columns)
    horizontals = tuple(((frame.x, board.y(k)), (frame.right, board.y(k))) for k in rows)
    yield Gauge(_GAUGE, "unseen", frame, "up", cell_height)
    yield Lines("grid-lines", "rule", verticals + horizontals)
    yield Box("grid-overflow", "danger", board.area(range(n), range(possible, board.rows)))
    numbers = numbered_names(n)
    headings = short_names(names, cell_width - 2, 13) if names and cell_width >= 12 else numbers
    step = tick_step(cell_width, 19 if n <= 100 else 30) if headings == numbers else 1
    for k in range(0, n, step):
        place = board.x(k + 0.5), frame.bottom + 12 + _overhang(stake)
        yield Label(f"grid-x{k}", "muted", place, literal(headings[k]), 13)
    for k in range(0, board.rows, staked_step(cell_height, 15, stake)):
        role = "muted" if k < possible else "alarm"
        yield Label(f"grid-y{k}", role, (frame.x - 7, board.y(k + 0.5)), str(k), 13, "end")


def _overlap(a: Frame, b: Frame) -> bool:
    return a.x < b.right and b.x < a.right and a.y < b.bottom and b.y < a.bottom


def _free_place(
    board: Board, group: Group, blocks: Sequence[Frame], taken: Sequence[Frame]
) -> Frame | None:
    """Find a free place for a block's name: in a corner of the block, or else beside it."""
    area, height = board.area(group.positions, group.scores), 18
    width = text_width(plain_text(group.label), _NAME_SIZE) + 4
    roomy = len(group.positions) > 1 and area.width >= 2.2 * width and area.height >= 1.4 * height
    inside = ((area.x + 4, area.y + 2), (area.right - width - 3, area.bottom - height - 4))
    beside = (
        (area.x - width - 1, area.y - 1),
        (area.center[0] - width / 2, area.y - height - 3),
        (area.right + 1, area.bottom - height - 3),
        (area.x - width - 1, area.y - height + 4),
        (area.right + 3, area.bottom - 6),
    )
    for corner in (*inside, *beside) if roomy else beside:
        place = Frame(*corner, width, height)
        on_board = board.frame.x <= place.x <= board.frame.right - width
        on_board &= board.frame.y - 2 <= place.y <= board.frame.bottom - height
        others = taken if corner in inside else (*blocks, *taken)
        if on_board and not any(_overlap(place.inset(1, 3, 1, 3), other) for other in others):
            return place
    return None


def _groups(board: Board, groups: Sequence[Group], dots: Sequence[Frame]) -> Iterator[Shape]:
    """Draw the summands' blocks, with names that keep clear of the dots and of each other."""
    areas = {group: board.area(group.positions, group.scores) for group in groups}
    crowded = len(groups) > 14
    blocks = [area for group, area in areas.items() if group.role != "outline"]
    # The name of an outline stands above it.
    taken = [
        Frame(a.center[0] - 8, a.y - 20, 16, 18) for g, a in areas.items() if g.role == "outline"
    ]
    taken += dots
    for group, area in areas.items():
        key, rounding = f"grid-{group.key}", min(5, area.width / 4)
        own: dict[str, Any] = {"tone": group.tone, "faded": group.faded, "laps": group.laps}
        if group.role == "outline":
            yield Box(key, group.role, area, rounding)
            yield Label(f"{key}-name", "ink", (area.center[0], area.y - 11), group.label, 19)
        elif area.width >= 4 or not crowded:
            yield Box(key, group.role, area, rounding, item=group.key, gauge=_GAUGE, **own)
            named = group.label and (area.width >= 16 or not crowded)
            if named and (place := _free_place(board, group, blocks, taken)):
                taken.append(place)
                name, at = group.label, place.center
                yield Label(f"{key}-name", "toned", at, name, _NAME_SIZE, gauge=_GAUGE, **own)


def _mend(board: Board, mend: Mend, radius: float) -> Iterator[Shape]:
    """Draw a suggested score as a dashed dot that can be clicked, with an arrow to it."""
    player, score, action = mend
    key, x = f"grid-mend{player.identity}", board.x(player.position + 0.5)
    start, end = board.y(player.score + 0.5), board.y(score + 0.5)
    clear = (radius + 2) * (1 if end > start else -1)
    if abs(end - start) > 2 * radius + 9:
        yield Arrow(f"{key}-arrow", "advice", (x, start + clear), (x, end - clear))
    name = f"Mend it: change a score of {player.score} to {score}"
    yield Dot(key, "ghost", (x, end), radius, str(score), action=action, name=name)


def _board(frame: Frame, n: int, rows: int, stake: int) -> Board:
    """Fit the grid into the frame. It is square, or a little wider if numerals then fit."""
    frame = frame.inset(26, 2 + _overhang(stake), 6, 22 + _overhang(stake))
    side = min(frame.square().width, max(n, 2) * _LARGEST_CELL)
    needed = _CELL_WITH_NUMERAL * n
    width = needed if side < needed <= min(frame.width, _MOST_STRETCH * side) else side
    x, y = frame.center
    return Board(Frame(x - width / 2, y - side / 2, width, side), n, rows)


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
    drag: str = "",
    mends: Sequence[Mend] = (),
    names: tuple[str, ...] = (),
    aside: bool = False,
    stake: int = 1,
) -> Panel:
    """Draw the players on the grid. The point's column and row are highlighted for `reach` cells.

    Any `rows` beyond the possible scores show what overflows. `drag` is the input whose
    scores the dots within reach can be dragged to change. `names` may head the columns.
    """
    n = len(players)
    possible = scores_within(range(n), stake)

    def grip(player: Player) -> Grip | None:
        if player.position >= (reach or n):
            return None
        moved = f"score {drag} {player.identity} {player.score}"
        name = f"The score at position {player.position}"
        return Grip("score", moved, name, player.score, possible, tabbed=not player.position)

    def draw(frame: Frame) -> Iterator[Shape]:
        board = _board(frame, n, rows or len(possible), stake)
        yield from _lines_and_numbers(board, n, names, stake)
        if point is not None:
            line, span = range(point, point + 1), range(reach or n)
            more = -max(0, 6 - board.frame.width / n) / 2  # A band stays wide enough to see.
            column = board.area(line, scores_within(span, stake))
            yield Box("grid-column", "band", column.inset(more, 0, more, 0))
            row = board.area(span, scores_within(line, stake))
            more = more if stake == 1 else -max(0, 6 - row.height) / 2
            yield Box("grid-row", "band", row.inset(0, more, 0, more))
        # A column holds one dot, so in low rows it may be taller than its cell.
        across, up = board.frame.width / n, board.frame.height / board.rows
        tallest = max(0.85 * up * stake, 9.2 if up * stake > 7 else 0)
        radius = max(1.7, min(17, across / 2, max(0.38 * up, min(10.3, tallest))))
        places = [(board.x(p.position + 0.5), board.y(p.score + 0.5)) for p in players]
        dots = [Frame(x - radius, y - radius, 2 * radius, 2 * radius) for x, y in places]
        yield from _groups(board, groups, dots if len(groups) <= 40 else ())
        if action:
            name = "Choose the point: arrow keys pick a column, Enter takes it"
            yield Hotspot("grid-columns", "unseen", board.frame, n, action=action, name=name)
        for mend in mends:
            yield from _mend(board, mend, radius)
        draggable = drag and (n <= _MOST_DRAGGABLE or radius >= 4)
        for player, place in zip(players, places, strict=True):
            held = grip(player) if draggable else None
            yield from player_dots("grid", player, place, radius, gauge=_GAUGE, grip=held)

    description = f"A grid with the scores {sequence_text(scores_of(players), 30)} as dots."
    if point is not None:
        description += f" Column {point} and row {stake * point} are lit."
    hints = []
    if drag and not mends and n <= _MOST_DRAGGABLE:
        hints.append("drag a dot up or down")
    if action:
        hints.append("choose a column for the point")
    hint = "; ".join(hints)
    return Panel("grid", title, note, description, draw, aside, hint, "scores", cells=n)
