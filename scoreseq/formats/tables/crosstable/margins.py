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

# What a total adds up, by its label. Of a plain "Total", only the numbers can tell.
_ADDS_UP = dict.fromkeys(TABLE_WINS | POINTS, "wins") | dict.fromkeys(TOTAL, "cells")
_ADDS_UP |= dict.fromkeys(TABLE_LOSSES, "losses")


class Margin(NamedTuple):
    """A column beside the square or a row below it, with a number or None for each player."""

    axis: str  # "column" or "row"
    place: int  # the index of the column, or the number of the row
    label: str
    numbers: list[float | None]

    @property
    def adds_up(self) -> str:
        """What the label says that it adds up: "wins", "losses", "cells", or else ""."""
        return "" if None in self.numbers else _ADDS_UP.get(fold(self.label).rstrip(":"), "")


def without_totals(square: Square) -> Square:
    """Take out a label on both axes whose row and column are totals. Any other is a player."""
    rows, columns, n = square.rows, square.columns, len(square.rows)
    for k, name in enumerate(square.names() or ()):
        # Totals stand first or last. The last may have any label, if the sums are many enough.
        if (is_total(name) and n > 2 and k in (0, n - 1)) or (k == n - 1 and 4 < n < 100):
            rest = replace(
                square, rows=rows[:k] + rows[k + 1 :], columns=columns[:k] + columns[k + 1 :]
            )
            if _are_totals(rest, rows[k], columns[k], is_called_so=is_total(name)):
                return without_totals(rest)
    return square


def _are_totals(square: Square, row: Row, column: int, *, is_called_so: bool) -> bool:
    """Tell whether a row and a column add up the square, or are called so and look unlike games."""
    cells = [other.cell(column) for other in square.rows] + square.cells_of(row)
    across, down, highest = _sums(square)
    right = sum(read_number(cell) == x for cell, x in zip(cells, across + down, strict=True))
    diagonal = {other.cell(k) for other, k in zip(square.rows, square.columns, strict=True)}
    breaks_diagonal = len(diagonal) == 1 and row.cell(column) not in diagonal
    # With two players, the totals are 1 and 0, just like the games of a third player. So they
    # count as totals only if they stand last, or if their corner differs from the diagonal.
    is_unlike_totals = row < square.rows[-1] or row.cell(column) != ""
    if len(square.rows) == 2 and is_unlike_totals and not breaks_diagonal:
        return False
    if right == len(cells) and highest:
        return True
    is_too_high = highest <= 1 < max(read_number(cell) or 0 for cell in cells)
    is_mostly_right = highest > 1 and right > 0.6 * len(cells)
    return is_called_so and (breaks_diagonal or is_too_high or is_mostly_right)


def margins_of(square: Square, others: list[Row]) -> list[Margin]:
    """Return the other columns that hold only results, and the rows below that hold some.

    A row that has a player's name in the place of a result belongs to a ranking, and is no margin.
    """
    names, top = set(square.names() or ()), square.header.number or square.rows[0].number
    margins = []
    for row in others:
        cells = square.cells_of(row)
        has_name = any(cell in names and not may_be_result(cell) for cell in cells)
        if row.number > top and any(map(may_be_result, cells)) and not has_name:
            label = row.cell(square.name_at or 0) or row.cells[0]
            margins.append(Margin("row", row.number, label, [*map(read_number, cells)]))
    used = {square.name_at, *(k + j for k in square.columns for j in range(square.span))}
    for k in range(max(len(row.cells) for row in square.rows)):
        cells = [] if k in used else [row.cell(k) for row in square.rows]
        if all(map(read_cell, cells)) and any(map(may_be_result, cells)):
            margins.append(Margin("column", k, square.header.cell(k), [*map(read_number, cells)]))
    return margins


def compare_totals(square: Square, margins: list[Margin], log: GameLog) -> dict[int, Margin]:
    """Return a total that makes the rows the winners, under 1, and one for the columns, under -1.

    The log has the rows as the winners. A total that fits neither way gets a note in it.
    """
    if not margins:
        return {}
    across, down, _ = _sums(square)
    if_rows_win = [across, *log.win_totals()]
    if_columns_win = [down, *log.reversed().win_totals()]
    votes = {}
    for margin in margins:
        axis, _, label, numbers = margin
        is_right = numbers in if_rows_win or numbers in if_columns_win
        side = (numbers in if_rows_win) - (numbers in if_columns_win)
        # The plain sums of the cells are the same whichever side wins.
        is_plain_sum = margin.adds_up == "cells" and (axis == "row" or numbers == across)
        may_count_otherwise = log.has_points or fold(label) in POINTS - TOTAL
        if not margin.adds_up:
            _check_no_player(margin, square, log, is_right=is_right)
        elif side and not is_plain_sum:
            votes[-side if margin.adds_up == "losses" else side] = margin
        elif not is_right and not may_count_otherwise:
            log.notes.append(f"The {axis} {label} does not agree with the games and was ignored.")
    return votes


def _sums(square: Square) -> tuple[list[float], list[float], float]:
    """Return the sum of each row and of each column, off the diagonal, and the highest number."""
    grid = [[read_number(cell) or 0.0 for cell in square.cells_of(row)] for row in square.rows]
    for k, numbers in enumerate(grid):
        numbers[k] = 0
    return [*map(sum, grid)], [*map(sum, zip(*grid, strict=True))], max(map(max, grid))


def _check_no_player(margin: Margin, square: Square, log: GameLog, *, is_right: bool) -> None:
    """Refuse a margin that could hold the games of a player who is missing from the other axis."""
    axis, place, label, numbers = margin
    # Totals of at most 1 look just like games. They pass only unlabelled, after a whole table.
    is_last = axis == "row" or place > max(square.columns)
    is_whole = any(square.cells_of(square.rows[-1])[:-1])
    is_sum = is_right and ((is_last and is_whole and not label) or not {*numbers} <= {0, 0.5, 1})
    is_beside_wins = {"w", "l"} <= {*map(fold, square.header.cells)}
    if is_sum or is_statistic(label) or (is_beside_wins and fold(label) in ("d", "p", "t")):
        return
    if axis == "row" and label:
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
    headings = {read_number(square.header.cell(k)) for k in square.columns} - {None}
    is_numbering = {*numbers} in (headings, {*range(1, len(numbers) + 1)})
    could_be_games = log.has_points or all(not x or x <= 1 for x in numbers)
    if axis == "column" and could_be_games and not (is_numbering and place < min(square.columns)):
        raise ScoreSeqError(
            f"Column {place + 1}{f' ({label})' if label else ''} has results but no row. "
            "Add that player's row, or remove the column if it is not a player's."
        )
