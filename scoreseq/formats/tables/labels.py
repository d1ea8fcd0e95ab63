"""Finding a cross-table whose header repeats the labels of its rows, in any order."""

from collections.abc import Callable

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import unescape
from scoreseq.formats.limits import HEADER_DEPTH
from scoreseq.formats.tables.cells import (
    Row,
    fold,
    is_result,
    is_total,
    may_be_result,
    read_number,
    read_result,
)
from scoreseq.formats.tables.placement import Layout, names_in

Key = Callable[[str], str]


def match_labels(rows: list[Row]) -> Layout | None:
    """Try each of the first rows as the header, and each outer column as the labels."""
    numbers_above = False
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        below = rows[top + 1 : top + 1 + len(header.cells) + 2 * HEADER_DEPTH]
        for column in sorted({0, 1, 2, len(header.cells) - 1, len(header.cells)}):
            for aligned in _alignments(header, below, column):
                key = _key_for(aligned)
                columns = _named_columns(aligned, below, column, key)
                if not columns and not numbers_above:
                    columns = _numbered_columns(aligned, below, column)
                if columns:
                    return _layout(aligned, rows[top + 1 :], column, columns, key)
        numbers_above |= sum(map(is_result, header.cells)) > 1
    return None


def _alignments(header: Row, below: list[Row], column: int) -> list[Row]:
    """A header may have no corner cell, as R writes it and as spaces leave it."""
    missing = max((len(row.cells) for row in below), default=0) - len(header.cells)
    corner = _loose(header.cell(column))
    if missing > 0 and column <= 2 and corner in {_loose(row.cell(column)) for row in below} - {""}:
        return [header.indented(missing), header]
    return [header]


def _named_columns(header: Row, below: list[Row], column: int, key: Key) -> list[int]:
    """Return the columns headed by the names in a column, if results stand under them."""
    labels = {key(row.cell(column)) for row in below} - {""}
    columns = [
        k
        for k, text in enumerate(header.cells)
        if k != column and key(text) in labels and not is_total(text)
    ]
    heads = {key(header.cells[k]) for k in columns}
    if len(below) == 1 and columns == [1] == [len(header.cells) - 1] and not header.cells[0]:
        return [] if is_result(header.cells[1]) else columns
    body = [row for row in below if key(row.cell(column)) in heads]
    cells = [row.cell(k) for row in body[:20] for k in columns]
    has_results = sum(map(may_be_result, cells)) >= max(1, sum(map(bool, cells)) // 3)
    names = len(
        {text for k in columns if not read_result(text := header.cells[k]) or text[0] == "'"}
    )
    return columns if has_results and names >= 2 and len(heads) > len(body) / 3 else []


def _numbered_columns(header: Row, below: list[Row], column: int) -> list[int]:
    """Return the columns headed by the numbers in a column, unless that could be chance."""
    heads = {k: read_number(text) for k, text in enumerate(header.cells) if k != column}
    numbers = [number for number in heads.values() if number is not None]
    columns = [k for k, number in heads.items() if number is not None]
    labels = [read_number(row.cell(column)) for row in below[: len(numbers)]]
    if len(numbers) < 2 or len(set(numbers)) < len(numbers) or set(numbers) != set(labels):
        return []
    signs = (labels == numbers) + (len(numbers) > 2) + (read_number(header.cell(column)) is None)
    return columns if column < columns[0] and signs >= 2 else []


def _layout(header: Row, below: list[Row], column: int, columns: list[int], key: Key) -> Layout:
    column_of = {key(header.cells[k]): k for k in columns}
    for k in columns:
        if column_of[key(header.cells[k])] != k:
            raise ScoreSeqError(f"Row {header.number}: two columns are headed {header.cells[k]}.")
    _check_rows(below, column, column_of, key)
    body = [row for row in below if key(row.cell(column)) in column_of]
    names = [unescape(row.cell(column)) for row in body]
    if all(is_result(name) or len(name) == 1 for name in names):
        names = names_in(body, range(column + 1, columns[0])) or names
    return Layout(header, body, [column_of[key(row.cell(column))] for row in body], names)


def _check_rows(below: list[Row], column: int, columns: dict[str, int], key: Key) -> None:
    """Refuse a second row for one player, and a row of results that has no column."""
    seen: dict[str, int] = {}
    for row in below:
        label = row.cell(column)
        if key(label) in seen:
            raise ScoreSeqError(
                f"Rows {seen[key(label)]} and {row.number} are both labelled {label}. "
                "Give each player one row, and each table a file or a sheet of its own."
            )
        if key(label) in columns:
            seen[key(label)] = row.number
        elif (
            label
            and not row.is_totals()
            and any(may_be_result(row.cell(k)) for k in columns.values())
        ):
            raise ScoreSeqError(
                f"Row {row.number}: {label} has a row of results but no column. Spell the name "
                "as the header does, or remove the row if it is not a player's."
            )


def _key_for(header: Row) -> Key:
    """Compare labels loosely, unless only case or spacing tells two players apart."""
    exact = set(header.cells)
    if len({_loose(text) for text in exact}) < len(exact):
        return str
    return _loose


def _loose(label: str) -> str:
    if (number := read_number(label)) is not None:
        return str(number)
    return fold(label).strip("'").replace(" ", "").replace("_", "").replace(".", "") or label
