"""Finding a cross-table whose columns follow the order of its rows."""

import re
from itertools import combinations
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import unescape
from scoreseq.formats.refusals import ChoiceError, NoTableError
from scoreseq.formats.tables.cells import NO_HEADER, Row, fold, is_result, read_number, words
from scoreseq.formats.tables.margins import is_standing
from scoreseq.formats.tables.placement import Layout, names_in
from scoreseq.notation import counted

_YEAR = r"(19|20)\d\d"


def match_positions(rows: list[Row]) -> Layout:
    """Take the rows that have results, and as many columns after their labels."""
    rows = _without_size([row for row in rows if not row.is_totals()])
    filled = [k for k, row in enumerate(rows) if has_results(row)]
    if len(filled) < 2:
        raise _no_table()
    first, last = filled[0], filled[-1]
    if layout := _under_numbers(rows[first], rows[first + 1 :], least=last - first):
        return layout
    body = rows[first : last + 1]
    n, width = len(body), max(len(row.cells) for row in body)
    if sum(sum(map(is_result, row.cells)) for row in body) < max(1, n // 2):
        raise _no_table()
    if first and (layout := _under_abbreviations(rows[first - 1], body)):
        return layout
    if (layout := match_diagonal(rows)) and _has_codes(layout):
        return layout
    start = _label_width(body)
    is_ragged = (
        n == 2 and len(body[1].cells) < width == start + 2 and is_result(body[0].cell(start))
    )
    if width - start < n - 1 or is_ragged:
        raise ChoiceError(
            f"Rows {body[0].number} to {body[-1].number} are not a square table: {n} rows have "
            f"{counted(width - start, 'column')} of results. "
            "A list of games needs a header, such as winner,loser or home,away,score.",
            "columns",
        )
    header = rows[first - 1] if first and len(rows[first - 1].cells) >= n else NO_HEADER
    if any(re.fullmatch(_YEAR, cell) for cell in header.cells):
        header = NO_HEADER  # a title
    if len(header.cells) == n:
        header = header.indented(start)
    columns = list(range(start, start + n))
    return Layout(header, body, columns, _agreed_names(header, body, columns))


def match_diagonal(rows: list[Row]) -> Layout | None:
    """Find named rows under a header, with one mark all down a diagonal and games round it."""
    rows = [row for row in rows if len(row.cells) > 1 and not row.is_totals()]
    if len(rows) < 3 or not (names := names_in(rows[1:], range(3))):
        return None
    header, *body = rows
    n = len(body)
    starts = []
    for start in range(1, max(len(row.cells) for row in body) - n + 2):
        marks = {row.cell(start + a) for a, row in enumerate(body)}
        if len(marks) > 1 or any(is_standing(header.cell(start + a)) for a in range(n)):
            continue
        pairs = combinations(range(n), 2)
        cells = ((body[a].cell(start + b), body[b].cell(start + a)) for a, b in pairs)
        if 2 * sum(is_result(x) or is_result(y) for x, y in cells) > comb(n, 2):
            starts.append((marks == {""}, start))  # a mark is a surer sign than a blank
    if not starts:
        return None
    return Layout(header, body, [min(starts)[1] + k for k in range(n)], names)


def _has_codes(layout: Layout) -> bool:
    """ESP does not spell Spain, but a marked diagonal shows that the columns follow the rows."""
    heads = [layout.header.cell(k) for k in layout.columns]
    is_marked = read_number(layout.rows[0].cell(layout.columns[0])) is None
    is_coded = all(re.fullmatch("[A-Z]{3}", head) for head in heads)
    is_bare = not any(heads) and any(map(is_standing, layout.header.cells))
    return is_marked and len(heads) > 2 and (is_coded or is_bare)


def _without_size(rows: list[Row]) -> list[Row]:
    """Drop a first line that gives the size of the matrix below it: 3, n = 3, or 3 3."""
    for k, row in enumerate(rows[:2]):
        size = len(rows) - k - 1
        is_square = all(len(other.cells) == size for other in rows[k + 1 :])
        is_size = re.fullmatch(rf"([nN] ?= ?)?{size}", " ".join(row.cells))
        if size > 1 and (is_size or (is_square and row.cells == [str(size)] * 2)):
            return rows[k + 1 :]
    return rows


def has_results(row: Row) -> bool:
    """Allow for a year in a title, and for headers such as A, B, C, D or Team, W, L, Pts."""
    results = [cell for cell in row.cells if is_result(cell)]
    texts = {cell for cell in row.cells if cell.isalpha()} - {*results}
    if texts and len(results) == 1 and re.fullmatch(_YEAR, results[0]):
        return False
    headings = len(texts) > 2 and len({*results}) == len(results) and "".join(results).isalpha()
    return bool(results) and not headings


def _under_abbreviations(header: Row, body: list[Row]) -> Layout | None:
    """Find columns headed BRA, ARG, … for Brazil, Argentina, …, beside a table of standings."""
    names = names_in(body, range(3))
    if not names:
        return None
    for start in range(1, len(header.cells) - len(body) + 1):
        columns = list(range(start, start + len(body)))
        heads = (header.cells[k] for k in columns)
        pairs = zip(heads, names, strict=True)
        if all(words(head) and _abbreviates(head, name) for head, name in pairs):
            return Layout(header, body, columns, names)
    return None


def _under_numbers(header: Row, below: list[Row], least: int) -> Layout | None:
    """Find at least so many rows under columns headed 1, 2, …, n or 0, 1, …, n−1."""
    columns = [k for k, text in enumerate(header.cells) if read_number(text) is not None]
    numbers, n = [read_number(header.cells[k]) for k in columns], len(columns)
    counting = numbers == list(range(1, n + 1)) or (n > 2 and numbers == list(range(n)))
    if not (counting and max(2, least) <= n <= len(below)):
        return None
    body = below[:n]
    start = _label_width(body)
    if columns[0] > start and header.cell(start) == body[0].cell(start + 1):
        return None  # no header, but a first row that starts with the mark of the diagonal
    indent = max(0, start - columns[0])
    columns = [k + indent for k in columns]
    return Layout(header.indented(indent), body, columns, names_in(body, range(columns[0])))


def _label_width(body: list[Row]) -> int:
    width = max(len(row.cells) for row in body)
    return next(
        (k for k in range(width) if not _is_label_column(body, k, width - k > len(body))), width
    )


def _is_label_column(body: list[Row], column: int, spare: bool) -> bool:
    """Recognise names, and, if there are columns to spare, numbering, ratings or a margin."""
    cells = [row.cell(column) for row in body]
    if sum(bool(cell) and not is_result(cell) for cell in cells) > max(1, len(cells) // 2):
        return True
    numbering = list(range(1, len(body) + 1))
    return spare and (not any(cells) or [read_number(cell) for cell in cells] == numbering)


def _agreed_names(header: Row, body: list[Row], columns: list[int]) -> list[str] | None:
    """Take the names from the rows or the header; if both have them, they must agree."""
    heads = [unescape(header.cell(k)) for k in columns]
    names = names_in(body, range(columns[0]))
    if not names or not all(heads):
        return names or (heads if all(heads) else None)
    for k, (row, name, head) in enumerate(zip(body, names, heads, strict=True)):
        numbered = words(head)[-1:] in ([str(k + 1)], [chr(ord("a") + k)])
        if not (numbered or _abbreviates(head, name) or _abbreviates(name, head)):
            raise ScoreSeqError(
                f"Row {row.number} is labelled {name}, but the column in its place is headed "
                f"{head}. Give the rows and the columns the same names, or number the columns."
            )
    return names


def _abbreviates(short: str, name: str) -> bool:
    letters = iter(fold(name))
    return all(letter in letters for letter in "".join(words(short)))


def _no_table() -> NoTableError:
    return NoTableError(
        "No tournament was found. Give a cross-table, a list of games with a header such as "
        "winner,loser, a league table, a matrix, PGN, digraph6 or DOT.",
        "columns",
    )
