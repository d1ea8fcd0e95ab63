"""Finding a list of games: which columns hold the players, and which the result."""

from scoreseq.formats.limits import HEADER_DEPTH
from scoreseq.formats.tables.cells import (
    NO_HEADER,
    Row,
    check_not_times,
    is_result,
    read_number,
)
from scoreseq.formats.tables.gamelist import Columns, GameList, Verdicts
from scoreseq.formats.tables.header import Header
from scoreseq.formats.tables.headings import (
    role_of,
)

_BARE = "There is no header, so each row was read as two players and their scores."
_BY_SHAPE = {
    "N#N#": Columns((0, 2), (1, 3), notes=(_BARE,)),
    "NN##": Columns((0, 1), (2, 3), notes=(_BARE,)),
    "N##N": Columns((0, 3), (1, 2), notes=(_BARE,)),
    "N-N": Columns((0, 2), verdicts=(Verdicts(1),)),
    "NN-": Columns((0, 1), verdicts=(Verdicts(2),)),
}


def find_headed_games(rows: list[Row]) -> GameList | None:
    """Find the games under a header, if one of the first rows is the header of such a list."""
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        if sum(role_of(cell) is not None for cell in header.cells) < 2:
            continue
        body = [row for row in rows[top + 1 :] if row.cells != header.cells]
        aligned = header.indented(1) if _has_row_numbers(header, body) else header
        if columns := Header(aligned, body).columns():
            return GameList(aligned, body, columns)
    return None


def _has_row_numbers(header: Row, body: list[Row]) -> bool:
    """R and pandas print a number before each row, with no heading above it."""
    numbers = {row.cell(0) for row in body if len(row.cells) == len(header.cells) + 1}
    return bool(header.cell(0)) and len(numbers) == len(body) > 1 and "".join(numbers).isdecimal()


def find_bare_games(rows: list[Row]) -> GameList | None:
    """Recognise two names with their scores between or beside them, in rows with no header."""
    shapes = {"".join(map(_shape, row.cells)) for row in rows if len(row.cells) > 1}
    columns = _BY_SHAPE.get(shapes.pop()) if len(shapes) == 1 else None
    if not columns:
        return None
    for verdicts in columns.verdicts:
        check_not_times([row.cell(verdicts.column) for row in rows])
    return GameList(NO_HEADER, rows, columns)


def _shape(cell: str) -> str:
    if read_number(cell) is not None:
        return "#"
    if is_result(cell) and any(c.isdigit() or c == "½" for c in cell):
        return "-"
    return "N" if cell else " "
