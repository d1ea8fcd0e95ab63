"""Columns that the reader names, in place of any guess."""

from collections import Counter
from collections.abc import Sequence

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import HEADER_DEPTH
from scoreseq.formats.refusals import NoTableError
from scoreseq.formats.tables.cells import NO_HEADER, Row, fold, is_result, read_flag
from scoreseq.formats.tables.gamelist import Columns, GameList, Verdicts
from scoreseq.formats.tables.header import meaning_of_numbers
from scoreseq.formats.tables.headings import Role, role_of, side_codes
from scoreseq.notation import listed, quoted

Chosen = tuple[str | int, ...]


def as_chosen(columns: Sequence[str | int] | None) -> Chosen:
    """Check the argument `columns`."""
    if columns is None:
        return ()
    if (
        not isinstance(columns, list | tuple)
        or not 2 <= len(columns) <= 4
        or not all(isinstance(column, str | int) for column in columns)
    ):
        raise ScoreSeqError(
            "Name two, three or four columns, by heading or by number: the winner and the loser; "
            "or two sides and the result; or two sides and their scores."
        )
    return tuple(columns)


def column_labels(rows: list[Row]) -> list[str]:
    """Return the cells of the first full row, which are the headings if there are any."""
    return rows[_first_full_row(rows)].cells if any(len(row.cells) > 1 for row in rows) else []


def find_chosen(rows: list[Row], chosen: Chosen) -> GameList:
    """Return the rows as a list of games in these columns."""
    top, places = _locate(rows, chosen)
    if len(set(places)) < len(places):
        raise ScoreSeqError("One column was named twice. Each side and each score needs its own.")
    named = any(isinstance(column, str) for column in chosen)
    if named or _is_header(rows[top], rows[top + 1 :], places):
        header, body = rows[top], [row for row in rows[top + 1 :] if row.cells != rows[top].cells]
    else:
        header, body = NO_HEADER, rows[top:]
    sides = places[0], places[1]
    if len(places) == 4:
        scores = places[2], places[3]
        roles = [role_of(header.cell(k)) for k in scores]
        if all(role and role.kind in ("wins", "losses") for role in roles):
            return GameList(header, body, Columns(sides, wins=scores))
        return GameList(header, body, Columns(sides, scores))
    if len(places) == 3:
        return GameList(header, body, _by_result(header, body, sides, places[2]))
    draws = (k for k, heading in enumerate(header.cells) if role_of(heading) == Role("draws"))
    flagged = (k for k in draws if all(read_flag(r.cell(k) or "0") is not None for r in body))
    return GameList(header, body, Columns(sides, draws=next(flagged, None), winner_first=True))


def _by_result(header: Row, body: list[Row], sides: tuple[int, int], column: int) -> Columns:
    cells = {row.cell(column) for row in body} - {""}
    codes = side_codes((header.cell(sides[0]), header.cell(sides[1])))
    first = header.cell(sides[0]) or "the first side"
    if all(read_flag(cell) is not None for cell in cells):
        note = f"A 1, true or yes was read as a win for {first}, and any other as a loss."
        return Columns(sides, wins=(column, None), notes=(note,))
    numbers = meaning_of_numbers(cells, one_is_a_win=False)
    notes = (f"The numbers were read from the side of {first}.",) * (numbers in ("score", "sign"))
    return Columns(sides, verdicts=(Verdicts(column, numbers=numbers),), codes=codes, notes=notes)


def _locate(rows: list[Row], chosen: Chosen) -> tuple[int, list[int]]:
    """Return the index of the row that has the headings, and the columns, from 0."""
    names = {fold(column) for column in chosen if isinstance(column, str)}
    labels = column_labels(rows)
    tops = (k for k, row in enumerate(rows[:HEADER_DEPTH]) if names <= {*map(fold, row.cells)})
    top = next(tops, None) if names else _first_full_row(rows) if labels else None
    if top is None:
        known = {*map(fold, labels)}
        lost = next((c for c in chosen if isinstance(c, str) and fold(c) not in known), chosen[0])
        there = f" The first row has {listed(labels, 12)}." * bool(labels)
        raise NoTableError(f"There is no column {quoted(lost)}.{there}")
    width = max(len(row.cells) for row in rows)
    places: list[int] = []
    for column in chosen:
        if isinstance(column, str):  # of two columns headed PTS, each is taken in its turn
            same = [k for k, cell in enumerate(rows[top].cells) if fold(cell) == fold(column)]
            places.append(next((k for k in same if k not in places), same[0]))
        elif 1 <= column <= width:
            places.append(column - 1)
        else:
            raise NoTableError(f"The columns are numbered from 1 to {width}, not {column}.")
    return top, places


def _first_full_row(rows: list[Row]) -> int:
    widths = [len(row.cells) for row in rows[: 2 * HEADER_DEPTH]]
    usual = Counter(width for width in widths if width > 1).most_common(1)
    return next((k for k, width in enumerate(widths) if usual and width >= usual[0][0]), 0)


def _is_header(row: Row, below: list[Row], places: list[int]) -> bool:
    """A header has no results, and its names for the sides are not those of players."""
    players = {fold(other.cell(k)) for other in below for k in places[:2]}
    heads = [fold(row.cell(k)) for k in places[:2]]
    if any(is_result(row.cell(k)) and not row.cell(k).isalpha() for k in places):
        return False
    return bool(below) and not players & {*heads} - {""}
