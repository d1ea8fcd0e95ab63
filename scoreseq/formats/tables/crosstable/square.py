"""Finding the square of a cross-table among titles, numbering, totals and remarks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from math import comb

from scoreseq.formats.escaping import unescape
from scoreseq.formats.limits import HEADER_DEPTH, MARGIN_WIDTH
from scoreseq.formats.proposals import Evidence
from scoreseq.formats.splitting.cells import (
    fold,
    is_result,
    is_total,
    may_be_result,
    read_cell,
    read_number,
)
from scoreseq.formats.splitting.rows import NO_HEADER, YEAR, Row, has_results
from scoreseq.formats.tables.headings import is_statistic
from scoreseq.formats.tables.names import name_column, names_in
from scoreseq.notation import counted


@dataclass(frozen=True)
class Square:
    """The cells of a cross-table. Player k has the row rows[k] and the column columns[k]."""

    header: Row
    rows: list[Row]
    columns: list[int]
    name_at: int | None  # the column of the names, if they stand at the side
    evidence: Evidence
    fault: str = ""  # what the search has already found wrong with it
    width: int = 1  # the columns of each player: a double round robin may have two

    def names(self) -> list[str] | None:
        """Return the names from the side or else from the header, if either has them."""
        if self.name_at is not None:
            return names_in(self.rows, self.name_at)
        heads = [unescape(self.header.cell(k)) for k in self.columns]
        are_names = len({*heads} - {""}) == len(heads) and not "".join(heads).isdecimal()
        return heads if are_names else None

    def cells_of(self, row: Row) -> list[str]:
        """Return what a row has under each player."""
        if self.width == 1:
            return [row.cell(k) for k in self.columns]
        twos = (f"{row.cell(k)} {row.cell(k + 1)}".strip() for k in self.columns)
        return [re.sub(r"0[.,]5", "½", cell) for cell in twos]


def find_square(rows: list[Row]) -> Square | None:
    """Return the square with the strongest evidence. Labels on both axes end the search."""
    squares = []
    for square in _by_labels(rows):
        if square.evidence == Evidence.BOTH_AXES:
            return square
        squares.append(square)
    return max([*squares, *_by_position(rows)], key=lambda square: square.evidence, default=None)


def _by_labels(rows: list[Row]) -> Iterator[Square]:
    """Find a header that repeats, in any order, the labels of the rows directly below it."""
    for top, row in enumerate(rows[:HEADER_DEPTH]):
        below = rows[top + 1 : top + 1 + len(row.cells) + HEADER_DEPTH]
        missing = max((len(other.cells) for other in below), default=0) - len(row.cells)
        is_first = all(len(x.cells) < len(row.cells) or x.is_lone for x in rows[:top])
        for at in sorted({0, 1, 2, len(row.cells) - 1, len(row.cells)}):
            # A header may lack its corner, as R writes it and as spaces leave it.
            has_no_corner = (
                missing > 0 and at <= 2 and any(x.cell(at) == row.cell(at) for x in below)
            )
            for header in [row.indented(missing), row] if has_no_corner else [row]:
                if square := _labelled(header, below, at, is_first=is_first):
                    yield square


def _labelled(header: Row, below: list[Row], at: int, *, is_first: bool) -> Square | None:
    # Labels are compared loosely, unless only case or spacing tells two players apart.
    key = _loose if len({*map(_loose, header.cells)}) == len({*header.cells}) else str
    row_of = {key(row.cell(at)): row for row in reversed(below) if row.cell(at)}
    column_of = {key(x): k for k, x in enumerate(header.cells) if k != at and key(x) in row_of}
    body = sorted(row_of[label] for label in column_of)
    columns = [column_of[key(row.cell(at))] for row in body]
    is_single = len(below) == len(body) == 1 and header.cells[:-1] == [""]
    numbers = [x for k, x in enumerate(header.cells) if k != at and read_number(x) is not None]
    named = {x for k in columns if not read_cell(x := header.cells[k]) or x[0] == "'"}
    if len(named) < 2 - is_single:
        # Numbers may match by chance, so they need two more signs, and to be all that there are.
        signs = [columns == sorted(columns), len(body) > 2, not is_result(header.cell(at))]
        is_all = [header.cells[k] for k in sorted(columns)] == numbers and body == below[
            : len(body)
        ]
        if not (is_first and is_all and len(body) > 1 and at < min(columns) and sum(signs) > 1):
            return None
    cells = [row.cell(k) for a, row in enumerate(body[:20]) for k in columns if k != columns[a]]
    results, filled = sum(map(may_be_result, cells)), sum(map(bool, cells))
    between = [x for x in below if x.number < body[-1].number and x not in body and not x.is_lone]
    if is_first and len(between) < len(body):
        evidence = (
            Evidence.BOTH_AXES if 3 * results >= filled and results + is_single else Evidence.SHAPE
        )
    elif results == filled > 0 and not between:
        evidence = Evidence.HEADINGS
    else:
        return None
    doubled = [x for k, x in enumerate(header.cells) if k != at and column_of.get(key(x), k) != k]
    fault = f"Row {header.number}: two columns are headed {doubled[0]}." if doubled else ""
    if all(is_result(row.cell(at)) or len(row.cell(at)) == 1 for row in body):
        at = name_column(header, body, range(at + 1, min(columns))) or at
    return Square(header, body, columns, at, evidence, fault)


def _loose(label: str) -> str:
    if (number := read_number(label)) is not None:
        return str(number)
    return fold(label).strip("'").replace(" ", "").replace("_", "").replace(".", "") or label


def _by_position(rows: list[Row]) -> Iterator[Square]:
    """Take the rows that have results, and as many columns, wherever these may start."""
    if len(rows) > 2 * (MARGIN_WIDTH + max(len(row.cells) for row in rows)):
        return
    rows = _without_size(rows)
    filled = [k for k, row in enumerate(rows) if has_results(row)]
    if len(filled) < 2:
        return
    first, last = filled[0], filled[-1]
    has_totals = any(map(is_total, rows[last].cells[:3])) and last > first + 1
    if square := _under_numbers(rows[first], rows[first + 1 :], least=last - first - has_totals):
        yield square
        return
    body = rows[first : last + 1]
    labels = _label_width(body[:-1] if has_totals else body)
    if has_totals and not body[0].cell(labels) == body[-1].cell(labels + len(body) - 1) != "":
        body.pop()  # the row has no mark on the diagonal, so it is no player's
    n, width = len(body), max(len(row.cells) for row in body)
    if sum(sum(map(is_result, row.cells[1:] or row.cells)) for row in body) < max(1, n // 2):
        return
    is_ragged = (
        n == 2 and len(body[1].cells) < width == labels + 2 and is_result(body[0].cell(labels))
    )
    if width - labels < n - 1 or is_ragged:
        fault = (
            f"Rows {body[0].number} to {body[-1].number} are not a square table: {n} rows have "
            f"{counted(width - labels, 'column')} of results. A list of games needs a header such "
            "as winner,loser, and a league table one such as Team,W,L."
        )
        yield Square(NO_HEADER, [], [], None, Evidence.RESEMBLANCE, fault)
        return
    header = rows[first - 1] if first else NO_HEADER
    if len(header.cells) < n or any(map(YEAR.fullmatch, header.cells)):
        header = NO_HEADER  # a title
    yield _judged(header.indented(labels) if len(header.cells) == n else header, body, labels)
    for start in range(labels + 1, width - n + 2):
        if (square := _judged(header, body, start)).name_at is not None and not square.fault:
            yield square


def _without_size(rows: list[Row]) -> list[Row]:
    """Drop a first line that gives the size of the matrix below it: 3, n = 3, or 3 3."""
    for k, row in enumerate(rows[:2]):
        size = len(rows) - k - 1
        is_square = all(len(other.cells) == size for other in rows[k + 1 :])
        is_size = re.fullmatch(rf"([nN] ?= ?)?{size}", " ".join(row.cells))
        if size > 1 and (is_size or (is_square and row.cells == [str(size)] * 2)):
            return rows[k + 1 :]
    return rows


def _under_numbers(header: Row, below: list[Row], least: int) -> Square | None:
    """Find at least so many rows under columns headed 1, 2, 3 or 0, 1, 2 or 1, 1, 2, 2, 3, 3."""
    numbers = {k: x for k, cell in enumerate(header.cells) if (x := read_number(cell)) is not None}
    for width, lowest, fewest in ((1, 1, 2), (1, 0, 3), (2, 1, 3)) if len(numbers) > 1 else ():
        start = min(numbers) - width * round(numbers[min(numbers)] - lowest)
        n = max(least, round(max(numbers.values())) - lowest + 1)
        if not 0 <= start <= min(numbers) or not fewest <= n <= len(below):
            continue
        body, labels = below[:n], _label_width(below[:n])
        is_counting = all((k - start) // width + lowest == x for k, x in numbers.items())
        is_counting &= all(
            k in numbers or not header.cell(k) for k in range(start, start + width * n)
        )
        is_data = start > labels and header.cell(labels) == body[0].cell(labels + 1)
        may_lack = (
            1 if n > 2 and name_column(header, body, range(labels)) is not None else 0
        )  # beside names, one number may be missing
        if is_counting and len(numbers) >= n - may_lack and not is_data:
            header = header.indented(max(0, labels - start))
            columns = list(range(max(start, labels), max(start, labels) + width * n, width))
            name_at = name_column(header, body, range(columns[0]))
            evidence = Evidence.SHAPE if name_at is None else Evidence.BOTH_AXES
            return Square(header, body, columns, name_at, evidence, width=width)
    return None


def _judged(header: Row, body: list[Row], start: int) -> Square:
    """Weigh the two signs of a square: a mark down its diagonal, and headings that fit its rows."""
    n, columns = len(body), list(range(start, start + len(body)))
    heads = [unescape(header.cell(k)) for k in columns]
    marks = {row.cell(k) for row, k in zip(body, columns, strict=True)}
    pairs = combinations(range(min(n, 20)), 2)
    met = sum(is_result(body[a].cell(start + b) or body[b].cell(start + a)) for a, b in pairs)
    has_diagonal = len(marks) == 1 and 2 * met > comb(min(n, 20), 2)
    is_marked = has_diagonal and n > 2 and read_number(min(marks) or "0") is None
    evidence = (
        Evidence.HEADINGS if has_diagonal else Evidence.SHAPE if met else Evidence.RESEMBLANCE
    )
    name_at, fault = name_column(header, body, range(start)), ""
    if name_at is not None and any(heads):
        names = names_in(body, name_at)
        strays = [k for k, head in enumerate(heads) if not _stands_for(head, names[k], k)]
        # ESP does not spell Spain, but a marked diagonal vouches for such codes.
        if strays and not (is_marked and all(re.fullmatch("[A-Z]{3}", head) for head in heads)):
            is_table = has_diagonal and not any(map(is_statistic, heads))
            evidence, k = Evidence.SHAPE if is_table else Evidence.RESEMBLANCE, strays[0]
            fault = (
                f"Row {body[k].number} is labelled {names[k]}, but its column is headed "
                f"{heads[k]}. Give the rows and the columns the same names, or number the columns."
            )
        elif all(heads) and (is_marked or not any(map(is_statistic, heads))):
            evidence = Evidence.BOTH_AXES if is_marked else Evidence.HEADINGS
    return Square(header, body, columns, name_at, evidence, fault)


def _stands_for(head: str, name: str, k: int) -> bool:
    """Tell whether a heading numbers, letters or abbreviates the name of row k, or the reverse."""
    if re.search(rf"(?<!\d){k + 1}\W*\Z|(?<![a-z]){re.escape(chr(ord('a') + k))}\Z", fold(head)):
        return True
    short, long = sorted((re.sub(r"\W|_", "", fold(text)) for text in (head, name)), key=len)
    letters = iter(long)
    return all(letter in letters for letter in short)


def _label_width(body: list[Row]) -> int:
    """Count the first columns that hold names, or, if there are columns to spare, a numbering."""
    n, width = len(body), max(len(row.cells) for row in body)
    for k in range(width):
        cells = [row.cell(k) for row in body]
        is_text = sum(bool(cell) and not is_result(cell) for cell in cells) > max(1, n // 2)
        is_numbering = [read_number(cell) for cell in cells] == list(range(1, n + 1))
        if not (is_text or (width - k > n and (is_numbering or not any(cells)))):
            return k
    return width
