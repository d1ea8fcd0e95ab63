"""Telling a cross-table from a list of games."""

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results import Reading
from scoreseq.formats.tables.cells import Row, is_result
from scoreseq.formats.tables.crosstable import read_crosstable
from scoreseq.formats.tables.games import read_bare_games, read_headed_games
from scoreseq.formats.tables.labels import match_labels
from scoreseq.formats.tables.positions import match_positions


def read_table(rows: list[Row]) -> Reading:
    """Read the rows of a text file or of a sheet, trying the surest signs first."""
    if reading := read_headed_games(rows):
        return reading
    if layout := match_labels(rows):
        return read_crosstable(layout)
    if reading := read_bare_games(rows):
        return reading
    _refuse_bare_pairs(rows)
    return read_crosstable(match_positions(rows))


def _refuse_bare_pairs(rows: list[Row]) -> None:
    pairs = [
        row.cells
        for row in rows
        if len(row.cells) == 2 and all(cell.isalpha() or not is_result(cell) for cell in row.cells)
    ]
    cells = [cell for row in rows for cell in row.cells]
    if all(len(row.cells) == 2 for row in rows) and "".join(cells).isdecimal() and "2" in cells:
        pairs = [row.cells for row in rows]  # players who go by their numbers
    names = {name for pair in pairs for name in pair}
    if len(pairs) > max(2, len(rows) / 2) and len(names) <= len(pairs) + 2:
        raise ScoreSeqError(
            "This looks like a list of games, but nothing says which column holds the winner. "
            "Put a header above it: winner,loser."
        )
