"""The rows and columns round a cross-table. Totals are checked, and none may be a player's."""

from dataclasses import replace
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results.findings import GameLog
from scoreseq.formats.splitting.cells import fold, is_total, may_be_result, read_cell, read_number
from scoreseq.formats.splitting.rows import Row
from scoreseq.formats.tables.crosstable.square import Square
from scoreseq.formats.tables.headings import is_statistic
from scoreseq.formats.vocabulary import POINTS, TABLE_LOSSES, TABLE_WINS, TOTAL

# What a total says that it adds up. Of a plain "Total", only the numbers can tell.
_COUNTS = dict.fromkeys(TABLE_WINS | POINTS, "wins") | dict.fromkeys(TOTAL, "cells")
_COUNTS |= dict.fromkeys(TABLE_LOSSES, "losses")


class Margin(NamedTuple):
    """A column beside the square or a row below it, with a number or None for each player."""

    axis: str  # "column" or "row"
    place: int  # the index of the column, or the number of the row
    label: str
    numbers: list[float | None]

    @property
    def counts(self) -> str:
        """What the label says that it adds up: "wins", "losses", "cells", or else ""."""
        return "" if None in self.numbers else _COUNTS.get(fold(self.label).rstrip(":"), "")


def without_totals(square: Square) -> Square:
    """Take out a label on both axes whose row and column add up the others. Any other plays."""
    rows, columns = square.rows, square.columns
    for k, name in enumerate(square.names() or () if len(rows) > 2 else ()):
        if not is_total(name) and (k < len(rows) - 1 or not 4 < len(rows) < 100):
            continue
        rest = replace(
            square, rows=rows[:k] + rows[k + 1 :], columns=columns[:k] + columns[k + 1 :]
        )
        own = [row.cell(columns[k]) for row in rest.rows] + rest.cells_of(rows[k])
        across, down, highest = _sums(rest)
        right = sum(read_number(cell) == x for cell, x in zip(own, across + down, strict=True))
        # Totals may be out of date, or count other things. Then they still look unlike games.
        diagonal = {row.cell(j) for row, j in zip(rest.rows, rest.columns, strict=True)}
        is_unlike = len(diagonal) == 1 and rows[k].cell(columns[k]) not in diagonal
        is_unlike |= highest <= 1 < max(read_number(cell) or 0 for cell in own)
        is_unlike |= highest > 1 and right > 0.6 * len(own)
        if (right == len(own) and highest) or (is_total(name) and is_unlike):
            return without_totals(rest)
    return square


def margins_of(square: Square, others: list[Row]) -> list[Margin]:
    """Return the other columns that hold only results, and the rows below that hold some."""
    used = {square.name_at, *(k + j for k in square.columns for j in range(square.width))}
    margins = []
    for row in others:
        cells = square.cells_of(row)
        if row.number > (square.header.number or square.rows[0].number) and any(
            map(may_be_result, cells)
        ):
            label = row.cell(square.name_at or 0) or row.cells[0]
            margins.append(Margin("row", row.number, label, [*map(read_number, cells)]))
    for k in range(max(len(row.cells) for row in square.rows)):
        cells = [] if k in used else [row.cell(k) for row in square.rows]
        if all(map(read_cell, cells)) and any(map(may_be_result, cells)):
            margins.append(Margin("column", k, square.header.cell(k), [*map(read_number, cells)]))
    return margins


def compare_totals(square: Square, margins: list[Margin], log: GameLog) -> dict[int, Margin]:
    """Return the totals that make the rows the winners (1), or the columns (-1).

    The log has the rows as winners. Totals that fit neither way get a note in it.
    """
    if not margins:
        return {}
    across, down, _ = _sums(square)
    if_rows_win, if_columns_win = [across, *log.tallies()], [down, *log.reversed().tallies()]
    votes = {}
    for margin in margins:
        axis, place, label, numbers = margin
        side = (numbers in if_rows_win) - (numbers in if_columns_win)
        is_right = numbers in if_rows_win + if_columns_win
        if not margin.counts:
            # Totals of at most 1 look just like games, so then their place must vouch for them.
            is_last = axis == "row" or place > max(square.columns)
            if not (is_right and ((is_last and not label) or {*numbers} - {0, 0.5, 1})):
                _check_no_player(margin, square, log)
        elif side and (margin.counts != "cells" or (axis == "column" and numbers != across)):
            votes[-side if margin.counts == "losses" else side] = margin
        elif not is_right and not log.has_points and fold(label) not in POINTS - TOTAL:
            log.notes.append(f"The {axis} {label} does not agree with the games and was ignored.")
    return votes


def _sums(square: Square) -> tuple[list[float], list[float], float]:
    """Return the sum of each row and of each column, off the diagonal, and the highest number."""
    grid = [[read_number(cell) or 0.0 for cell in square.cells_of(row)] for row in square.rows]
    for k, numbers in enumerate(grid):
        numbers[k] = 0
    return [*map(sum, grid)], [*map(sum, zip(*grid, strict=True))], max(map(max, grid))


def _check_no_player(margin: Margin, square: Square, log: GameLog) -> None:
    axis, place, label, numbers = margin
    has_record = {"w", "l"} <= {*map(fold, square.header.cells)} and fold(label) in ("d", "p", "t")
    if is_statistic(label) or has_record or (axis == "row" and not label):
        return
    if axis == "row":
        for first, name in zip(log.places, log.names, strict=True):
            if fold(label) == fold(name):
                raise ScoreSeqError(
                    f"Rows {first} and {place} are both labelled {label}. "
                    "Give each player one row, and each table a header of its own."
                )
        raise ScoreSeqError(
            f"Row {place}: {label} has a row of results but no column. Spell the name as the "
            "header does, or remove the row if it is not a player's."
        )
    labels = {read_number(square.header.cell(k)) for k in square.columns} - {None}
    is_numbering = {*numbers} in (labels, {*range(1, len(numbers) + 1)}) and place < min(
        square.columns
    )
    if not is_numbering and (log.has_points or all(not x or x <= 1 for x in numbers)):
        raise ScoreSeqError(
            f"Column {place + 1}{f' ({label})' if label else ''} has results but no row. "
            "Add that player's row, or remove the column if it is not a player's."
        )
