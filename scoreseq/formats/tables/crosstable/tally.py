"""Tallies of winners by losers, such as pandas' crosstab and R's table make of a list of games.

A tally has no row for a player who never won, and no column for one who never lost. Its players
are those of either axis, and zeros make it square.
"""

from collections.abc import Sequence
from functools import partial
from itertools import combinations, takewhile

from scoreseq.formats.limits import HEADER_DEPTH, MAX_PLAYERS
from scoreseq.formats.proposals import Evidence
from scoreseq.formats.splitting.cells import fold, is_total, read_number
from scoreseq.formats.splitting.rows import NO_HEADER, Row
from scoreseq.formats.tables.crosstable.direction import winning_axes
from scoreseq.formats.tables.crosstable.square import Square
from scoreseq.formats.tables.headings import is_statistic


def find_tally(rows: list[Row]) -> Square | None:
    """Return the square of a tally that lacks a row or a column, if its axes say who won."""
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        at = 0 if header.cell(0) else 1  # each row of a Markdown table starts with an empty cell
        above, below = rows[top - 1] if top else NO_HEADER, rows[top + 1 : top + MAX_PLAYERS + 3]
        # The label of the other axis stands under the corner in pandas, and above the header in R.
        beside = below.pop(0) if below and below[0].is_lone else above
        body = list(takewhile(partial(_are_counts, at, len(header.cells)), below))
        if body and (said := winning_axes(header.cell(at), beside.label if beside.is_lone else "")):
            if not (square := _squared(header, body, at)):
                return None
            # Under a corner alone, a column could be anything, or the last row cut off. It takes
            # both signs to show that a lone Wins or Rank is a player, and not a margin.
            signs = [said[1:] == said[:1], _is_round_robin(square)]
            is_sure = all(signs) if any(map(is_statistic, square.added)) else any(signs)
            return square if is_sure else None
    return None


def _are_counts(at: int, width: int, row: Row) -> bool:
    """Tell whether a row has a label in column `at`, and then counts under the header."""
    numbers = map(read_number, _with_zeros(row, at, width)[at + 1 :])
    has_label = not any(row.cells[:at]) and at + 1 < len(row.cells) <= width
    return has_label and all(x is not None and x >= 0 for x in numbers)


def _with_zeros(row: Row, at: int, width: int) -> list[str]:
    """Return the cells with 0 for each missing count, which a pivot table leaves empty or NaN."""
    counts = (row.cell(k) for k in range(at + 1, width))
    return [*row.cells[: at + 1], *("0" if fold(x) in ("", "na", "nan") else x for x in counts)]


def _ends_with_sum(cells: Sequence[str]) -> bool:
    *others, last = (read_number(cell) or 0 for cell in cells)
    return sum(others) == last


def _squared(header: Row, body: list[Row], at: int) -> Square | None:
    """Add zeros for each player who is on one axis only. An added row has the header's number."""
    counts = [_with_zeros(row, at, len(header.cells))[at + 1 :] for row in body]
    has_column_of_totals = is_total(header.cells[-1]) and all(map(_ends_with_sum, counts))
    top = header.cells[at + 1 : -1 if has_column_of_totals else None]
    if is_total(body[-1].cells[at]) and all(map(_ends_with_sum, zip(*counts, strict=True))):
        body = body[:-1]
    side = [row.cells[at] for row in body]
    are_different = len({*top} - {""}) == len(top) > 0 and len({*side} - {""}) == len(side) > 0
    if not are_different or {*top} == {*side}:
        return None
    no_column, no_row = [x for x in side if x not in top], [x for x in top if x not in side]
    headings = header.cells + no_column
    body = body + [Row(header.number, [name]).indented(at) for name in no_row]
    rows = [Row(row.number, _with_zeros(row, at, len(headings))) for row in body]
    columns = [headings.index(row.cells[at], at + 1) for row in rows]
    added = (*no_column, *no_row)
    return Square(Row(header.number, headings), rows, columns, at, Evidence.BOTH_AXES, added=added)


def _is_round_robin(square: Square) -> bool:
    """Tell whether all pairs meet equally often, and some player is on both of the file's axes."""
    grid = [[read_number(cell) or 0 for cell in square.cells_of(row)] for row in square.rows]
    meetings = {grid[a][b] + grid[b][a] for a, b in combinations(range(len(grid)), 2)}
    return len(square.added) < len(grid) and len(meetings) == 1 and meetings != {0}
