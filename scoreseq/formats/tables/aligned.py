"""Tables laid out with spaces, where an empty cell leaves no mark and a name may be two words."""

from itertools import groupby

from scoreseq.formats.limits import HEADER_DEPTH
from scoreseq.formats.tables.cells import Row, is_result, may_be_result, read_number


def with_whole_names(rows: list[Row]) -> list[Row]:
    """Join the words of each name, if that makes the rows of numbers equally long."""
    body = [row for row in rows if any(read_number(cell) is not None for cell in row.cells[1:])]
    if len({len(row.cells) for row in body}) < 2:
        return rows
    joined = {row.number: _joined(row) for row in body}
    if len({len(row.cells) for row in joined.values()}) > 1:
        return rows
    return [joined.get(row.number, row) for row in rows]


def _joined(row: Row) -> Row:
    cells: list[str] = []
    for is_word, same in groupby(row.cells, key=lambda cell: len(cell) > 1 and not is_result(cell)):
        run = list(same)
        cells += [" ".join(run)] if is_word else run
    return Row(row.number, cells)


def with_blanks(rows: list[Row], lines: list[str]) -> list[Row]:
    """Put back the empty cells of a cross-table that is laid out with spaces."""
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        n = len(header.cells)
        labels = [row.cells[0] for row in rows[top + 1 : top + 1 + n]]
        start = header.cells.index(labels[0]) if labels and labels[0] in header.cells else n
        names = header.cells[start:]
        n = next((k for k, name in enumerate(names) if [name] != labels[k : k + 1]), len(names))
        body = rows[top + 1 : top + 1 + n]
        if n < 2 or start > 1 or all(len(row.cells) > len(names) for row in body):
            continue
        if all(map(is_result, names)) and not lines[header.number - 1].startswith(" "):
            continue
        if not all(may_be_result(cell) for row in body for cell in row.cells[1:] if len(cell) > 1):
            continue
        if all(len(row.cells) == n == len(names) for row in body):  # only the diagonal is blank
            body = [
                Row(k, [*cells[: a + 1], "", *cells[a + 1 :]]) for a, (k, cells) in enumerate(body)
            ]
        else:
            spans = _spans(header, lines)[start:]
            placed = [_placed(row, _spans(row, lines), spans) for row in body]
            if not all(placed) or not any("  " in lines[row.number - 1] for row in body):
                return rows
            body = list(filter(None, placed))
        corner = header.cells[:start] or [""]
        return [*rows[:top], Row(header.number, corner + names), *body, *rows[top + 1 + n :]]
    return rows


def _spans(row: Row, lines: list[str]) -> list[range]:
    """Return where in its line each cell stands."""
    spans, end = [], 0
    for cell in row.cells:
        start = max(end, lines[row.number - 1].find(cell, end))
        end = start + len(cell)
        spans.append(range(start, end))
    return spans


def _placed(row: Row, spans: list[range], headings: list[range]) -> Row | None:
    """Put each cell under the one heading that it overlaps."""
    cells = [""] * len(headings)
    for cell, span in zip(row.cells[1:], spans[1:], strict=True):
        above = [k for k, h in enumerate(headings) if h.start < span.stop and span.start < h.stop]
        if len(above) != 1 or cells[above[0]]:
            return None
        cells[above[0]] = cell
    return Row(row.number, [row.cells[0], *cells])
