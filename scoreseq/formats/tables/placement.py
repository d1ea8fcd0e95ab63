"""Where a cross-table lies among titles, numbering, totals and remarks."""

from dataclasses import dataclass

from scoreseq.formats.escaping import unescape
from scoreseq.formats.tables.cells import Row, is_result


@dataclass(frozen=True)
class Layout:
    """Player k has the row rows[k] and the column columns[k]."""

    header: Row
    rows: list[Row]
    columns: list[int]
    names: list[str] | None


def names_in(body: list[Row], columns: range) -> list[str] | None:
    """Return the first of the columns that has a different text for each player."""
    for column in columns:
        cells = [row.cell(column) for row in body]
        if all(cells) and len(set(cells)) == len(cells) and not all(map(is_result, cells)):
            return [unescape(cell) for cell in cells]
    return None
