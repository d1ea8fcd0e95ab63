"""Tables whose columns are not one to a heading."""

import re

from scoreseq.formats.limits import HEADER_DEPTH
from scoreseq.formats.tables.cells import Row, fold, is_result


def with_games_joined(rows: list[Row]) -> list[Row]:
    """Make one column of the two that each player of a double round robin has: 1, 1, 2, 2, …"""
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        start = header.cells.index("1") if "1" in header.cells else 0
        n = 0
        while header.cell(start + 2 * n) == str(n + 1):
            if header.cell(start + 2 * n + 1) not in ("", str(n + 1)):
                break
            n += 1
        if start and n > 2 and not any(map(is_result, header.cells[:start])):
            heads = [*header.cells[:start], *map(str, range(1, n + 1))]
            joined = [Row(header.number, heads + header.cells[start + 2 * n :])]
            return rows[:top] + joined + [_in_twos(row, start, n) for row in rows[top + 1 :]]
    return rows


def _in_twos(row: Row, start: int, n: int) -> Row:
    if len(row.cells) <= start:
        return row
    twos = [f"{row.cell(k)} {row.cell(k + 1)}".strip() for k in range(start, start + 2 * n, 2)]
    twos = [re.sub(r"0[.,]5", "½", cell) for cell in twos]
    return Row(row.number, [*row.cells[:start], *twos, *row.cells[start + 2 * n :]])


def with_records_parted(rows: list[Row]) -> list[Row]:
    """Make a column of each part of a record headed W-L or W-D-L."""
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        for k, heading in enumerate(header.cells):
            if re.fullmatch("w-l(-[dt])?|w-[dt]-l", fold(heading)):
                return rows[:top] + [
                    Row(number, [*cells[:k], *fold(cells[k]).split("-"), *cells[k + 1 :]])
                    if len(cells) > k
                    else Row(number, cells)
                    for number, cells in rows[top:]
                ]
    return rows
