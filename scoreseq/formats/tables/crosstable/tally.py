"""Tallies of winners by losers, such as pandas' crosstab and R's table make of a list of games.

A tally has no row for a player who never won, and no column for one who never lost. Its players
are those of either axis, and zeros make it square.
"""

from functools import partial
from itertools import combinations, takewhile

from scoreseq.formats.limits import HEADER_DEPTH, MAX_PLAYERS
from scoreseq.formats.proposals import Evidence
from scoreseq.formats.splitting.cells import is_total, read_number
from scoreseq.formats.splitting.rows import NO_HEADER, Row
from scoreseq.formats.tables.crosstable.direction import winning_axes
from scoreseq.formats.tables.crosstable.square import Square


def find_tally(rows: list[Row]) -> Square | None:
    """Return the square of a tally that lacks a row or a column, if its axes say who won."""
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        above, below = rows[top - 1] if top else NO_HEADER, rows[top + 1 : top + MAX_PLAYERS + 3]
        # The label of the other axis stands under the corner in pandas, and above the header in R.
        beside = below.pop(0) if below and below[0].is_lone else above
        body = list(takewhile(partial(_are_counts, len(header.cells)), below))
        if body and (said := winning_axes(header.cell(0), beside.label if beside.is_lone else "")):
            square = _squared(header, body)
            # Under a corner alone, a column could be anything, or the last row cut off.
            is_sure = square and (said[1:] == said[:1] or _is_round_robin(square))
            return square if is_sure else None
    return None


def _are_counts(width: int, row: Row) -> bool:
    """Tell whether a row is a label and then counts, and is as wide as the header."""
    numbers = map(read_number, row.cells[1:])
    return len(row.cells) == width > 1 and all(x is not None and x >= 0 for x in numbers)


def _squared(header: Row, body: list[Row]) -> Square | None:
    """Add zeros for each player who is on one axis only. An added row has the header's number."""
    top = header.cells[1:-1] if is_total(header.cells[-1]) else header.cells[1:]
    body = body[:-1] if is_total(body[-1].cells[0]) else body
    side = [row.cells[0] for row in body]
    are_different = len({*top} - {""}) == len(top) > 0 and len({*side} - {""}) == len(side) > 0
    if not are_different or {*top} == {*side}:
        return None
    no_column, no_row = [x for x in side if x not in top], [x for x in top if x not in side]
    headings = header.cells + no_column
    rows = [Row(number, cells + ["0"] * len(no_column)) for number, cells in body]
    rows += [Row(header.number, [name] + ["0"] * (len(headings) - 1)) for name in no_row]
    columns = [headings.index(row.cells[0], 1) for row in rows]
    added = (*no_column, *no_row)
    return Square(Row(header.number, headings), rows, columns, 0, Evidence.BOTH_AXES, added=added)


def _is_round_robin(square: Square) -> bool:
    """Tell whether all pairs meet equally often, and some player is on both of the file's axes."""
    grid = [[read_number(cell) or 0 for cell in square.cells_of(row)] for row in square.rows]
    meetings = {grid[a][b] + grid[b][a] for a, b in combinations(range(len(grid)), 2)}
    return len(square.added) < len(grid) and len(meetings) == 1 and meetings != {0}
