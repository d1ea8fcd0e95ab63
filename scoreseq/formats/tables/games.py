"""Lists of games: one game to a row."""

from functools import cache

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import unescape
from scoreseq.formats.limits import HEADER_DEPTH
from scoreseq.formats.results import Reading, Results, drawn
from scoreseq.formats.tables.cells import (
    Result,
    Row,
    check_points,
    fold,
    not_a_result,
    read_number,
    read_result,
    sign,
)
from scoreseq.formats.tables.headings import Columns, columns_by_content, columns_by_heading


def read_headed_games(rows: list[Row]) -> Reading | None:
    """Read the games under a header, if one of the first rows is the header of such a list."""
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        columns = columns_by_heading(header)
        if columns and not _heads_crosstable(header, rows[top + 1 :], columns):
            return _read([row for row in rows[top + 1 :] if row.cells != header.cells], columns)
    return None


def read_bare_games(rows: list[Row]) -> Reading | None:
    """Read rows of two players and their scores, if that is what they all are."""
    games = [row for row in rows if len(row.cells) > 1]
    columns = columns_by_content(games)
    if not columns:
        return None
    return _read(rows, columns)


def _heads_crosstable(header: Row, below: list[Row], columns: Columns) -> bool:
    """Recognise players called A and B, say: they label rows as well."""
    heads = {fold(header.cell(k)) for k in columns.sides}
    others = {0, 1} - {*columns.sides, columns.winner, columns.result}
    return any(heads <= {fold(row.cell(k)) for row in below[: len(header.cells)]} for k in others)


def _read(rows: list[Row], columns: Columns) -> Reading:
    results = Results("row")
    key = cache(fold)
    skipped = []
    for row in rows:
        a, b = (unescape(row.cell(k)) for k in columns.sides)
        if not (a or b) or "bye" in (key(a), key(b)) or (not (a and b) and _is_aside(row)):
            skipped.append(row.number)
            continue
        if not (a and b):
            raise ScoreSeqError(f"Row {row.number}: {a or b} has no opponent.")
        first, second = (results.player(key(name), name, row.number) for name in (a, b))
        if columns.count is not None and read_number(row.cell(columns.count)) == 0:
            skipped.append(row.number)
        elif _first_won(row, columns, a, b):
            results.add(first, second, row.number)
        else:
            results.add(second, first, row.number)
    notes = [columns.note] if columns.note else []
    if skipped:
        shown = ", ".join(map(str, skipped[:5])) + (", …" if len(skipped) > 5 else "")
        notes.append(f"Rows that hold no game were skipped: {shown}.")
    return results.reading("list of games", notes)


def _is_aside(row: Row) -> bool:
    """Recognise totals, or a lone heading such as "Round 2"."""
    return sum(map(bool, row.cells)) == 1 or row.is_totals()


def _first_won(row: Row, columns: Columns, a: str, b: str) -> bool:
    """Decide a game by all the columns that speak of it; a winner may break level scores."""
    if columns.winner_first:
        _check_win(row, columns, a, b)
        return True
    claims = {
        _by_scores(row, columns.scores, a, b),
        _by_result(row, columns.result, columns.codes, a, b),
        _by_result(row, columns.winner, columns.codes, a, b),
    }
    if {1, -1} <= claims:
        raise _disagreement(row, a, b)
    if claims == {None}:
        raise ScoreSeqError(f"Row {row.number}: the result of {a} against {b} is missing.")
    if not claims & {1, -1}:
        raise drawn(f"row {row.number}", a, b)
    return 1 in claims


def _check_win(row: Row, columns: Columns, a: str, b: str) -> None:
    """Columns for the winner and the loser leave no place for a draw, so look for one."""
    x, y = (read_number(row.cell(k)) for k in columns.scores) if columns.scores else (None, None)
    result = None if columns.result is None else read_result(row.cell(columns.result))
    if result == Result("verdict", 0) or (x is not None and x == y):
        raise drawn(f"row {row.number}", a, b)
    if x is not None and y is not None and x < y:
        raise _disagreement(row, a, b)


def _disagreement(row: Row, a: str, b: str) -> ScoreSeqError:
    return ScoreSeqError(f"Row {row.number}: the columns disagree on whether {a} beat {b}.")


def _by_scores(row: Row, columns: tuple[int, int] | None, a: str, b: str) -> int | None:
    cells = [row.cell(k) for k in columns or ()]
    if not any(cells):
        return None
    check_points(cells)
    x, y = map(read_number, cells)
    if x is None or y is None:
        raise ScoreSeqError(
            f"Row {row.number}: the scores of {a} against {b} must be two numbers, "
            f"not {cells[0][:40]!r} and {cells[1][:40]!r}."
        )
    return sign(x - y)


def _by_result(row: Row, column: int | None, codes: dict[str, int], a: str, b: str) -> int | None:
    """Read the name of the winner, or a result from the first player's side."""
    cell = "" if column is None else row.cell(column)
    if not cell:
        return None
    text = fold(unescape(cell))
    named, coded = {fold(a): 1, fold(b): -1}.get(text), codes.get(text)
    if named and coded and named != coded:
        raise ScoreSeqError(
            f"Row {row.number}: {cell} could mean the player or the column of that name. "
            "Head the columns player 1 and player 2, or write a score such as 1-0."
        )
    if named or coded:
        return named or coded
    result = read_result(cell)
    if result is None:
        raise not_a_result(cell, row, a, b)
    if result.kind == "number":
        raise ScoreSeqError(
            f"Row {row.number}: the single number {cell} does not say whether {a} or {b} won. "
            "Write the winner's name, W or L, or a score such as 1-0."
        )
    return sign(result.value) if result.kind == "verdict" else None
