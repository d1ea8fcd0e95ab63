"""Finding the square of a cross-table among titles, numbering, totals and remarks.

There are three searches. The header may repeat the labels of the rows. It may number the columns.
Or else the square is found by its position, and a mark down its diagonal confirms it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, combinations

from scoreseq.formats.escaping import unescape
from scoreseq.formats.limits import HEADER_DEPTH, MARGIN_WIDTH
from scoreseq.formats.proposals import Evidence
from scoreseq.formats.splitting import cells as grammar
from scoreseq.formats.splitting.cells import fold, is_figure, is_result, read_cell, read_number
from scoreseq.formats.splitting.rows import NO_HEADER, YEAR, Row, columns_of, has_results
from scoreseq.formats.tables.headings import is_statistic
from scoreseq.formats.tables.names import name_column, name_quality, names_in
from scoreseq.notation import counted

_SAMPLE = 20  # so many rows are enough to judge a square by


@dataclass(frozen=True)
class Square:
    """The cells of a cross-table. Player k has the row rows[k] and the column columns[k]."""

    header: Row
    rows: list[Row]
    columns: list[int]
    name_at: int | None  # the column of the names, if they stand at the side
    evidence: Evidence
    fault: str = ""  # what the search has already found wrong with it
    span: int = 1  # how many columns each player has: a double round robin may have two
    added: tuple[str, ...] = ()  # the players whose row or column the file leaves out

    def names(self) -> list[str] | None:
        """Return the names from the side or else from the header, if either has them."""
        if self.name_at is not None:
            return names_in(self.rows, self.name_at)
        headings = [unescape(self.header.cell(k)) for k in self.columns]
        are_different = len({*headings} - {""}) == len(headings)
        return headings if are_different and not "".join(headings).isdecimal() else None

    @property
    def label_at(self) -> int | None:
        """The column of the names. If there are none, that of the numbers that label the rows."""
        if self.names():
            return self.name_at
        numbered = [
            k
            for k, cells in enumerate(columns_of(self.rows, min(self.columns)))
            if len({*filter(str.isdecimal, cells)}) == len(cells)
        ]
        return max(numbered, key=lambda k: name_quality(self.header.cell(k)), default=None)

    def labels(self) -> list[str] | None:
        """Return the names, or else the numbers that the file gives its players, if any."""
        if (at := self.label_at) is not None:
            return names_in(self.rows, at)
        headings = self.cells_of(self.header) if self.span == 1 else []
        are_numbers = len({*filter(str.isdecimal, headings)}) == len(self.rows)
        return headings if are_numbers else self.names()

    def cells_of(self, row: Row) -> list[str]:
        """Return what a row has under each player. The cells of two columns are joined."""
        if self.span == 1:
            return [row.cell(k) for k in self.columns]
        joined = (f"{row.cell(k)} {row.cell(k + 1)}".strip() for k in self.columns)
        return [re.sub(r"0[.,]5", "½", cell) for cell in joined]


def find_square(rows: list[Row]) -> Square | None:
    """Return the square with the strongest evidence. Labels on both axes end the search."""
    squares = []
    for square in chain(_by_labels(rows), _by_position(rows)):
        if square.evidence == Evidence.BOTH_AXES:
            return square
        squares.append(square)
    return max(squares, key=lambda square: square.evidence, default=None)


def _by_labels(rows: list[Row]) -> Iterator[Square]:
    """Try each of the first rows as the header, with the rows' labels at the left or the right."""
    for top, row in enumerate(rows[:HEADER_DEPTH]):
        width = len(row.cells)
        below = rows[top + 1 : top + 1 + width + HEADER_DEPTH]
        missing = max((len(other.cells) for other in below), default=0) - width
        for at in sorted({0, 1, 2, width - 1, width}):
            # A header may lack its corner, as R writes it. Then a player stands above the labels.
            is_above_labels = at <= 2 and any(x.cell(at) == row.cell(at) != "" for x in below)
            for header in (
                [row.indented(missing), row] if missing > 0 and is_above_labels else [row]
            ):
                if square := _under_labels(header, rows[:top], below, at):
                    yield square


def _under_labels(header: Row, above: list[Row], below: list[Row], at: int) -> Square | None:
    """Return the square of the players who stand, in any order, in the header and in column `at`.

    If the header is not at the top of its table, it could be a row of a list that has the same
    names by chance. Then the square must be without fault.
    """
    # Labels are compared loosely, unless only case or spacing tells two players apart.
    key = _loose if len({*map(_loose, header.cells)}) == len({*header.cells}) else str
    row_of = {key(row.cell(at)): row for row in reversed(below) if row.cell(at)}
    matched = [k for k, text in enumerate(header.cells) if k != at and key(text) in row_of]
    column_of = {key(header.cells[k]): k for k in matched}
    body = sorted(row_of[label] for label in column_of)
    columns = [column_of[key(row.cell(at))] for row in body]
    names = {text for k in columns if not read_cell(text := header.cells[k]) or text[0] == "'"}
    is_top = all(len(row.cells) < len(header.cells) or row.is_lone for row in above)
    if len(names) < 2:
        if not is_top or any(has_results(row) and not row.is_lone for row in above):
            return None
        if len(names) == len(below) == 1 and header.cells[:-1] == [""]:  # there is only one player
            return Square(header, body, columns, at, Evidence.BOTH_AXES)
        numbered = [k for k in columns if not grammar.is_total(header.cells[k])]
        if not _are_numbered_alike(header, below, at, numbered):
            return None
    cells = [
        row.cell(k) for a, row in enumerate(body[:_SAMPLE]) for k in columns if k != columns[a]
    ]
    results, filled = sum(map(grammar.may_be_result, cells)), sum(map(bool, cells))
    strays = [row for row in below[: below.index(body[-1])] if row not in body and not row.is_lone]
    if is_top and len(strays) < len(body):
        evidence = Evidence.BOTH_AXES if results and 3 * results >= filled else Evidence.SHAPE
    elif results == filled > 0 and not strays:
        evidence = Evidence.HEADINGS
    else:
        return None
    doubled = [header.cells[k] for k in matched if k not in columns]
    fault = f"Row {header.number}: two columns are headed {doubled[0]}." if doubled else ""
    if all(is_result(row.cell(at)) or re.fullmatch(".|[IVX]+", row.cell(at)) for row in body):
        at = name_column(header, body, range(at + 1, min(columns))) or at  # names follow numbers
    return Square(header, body, columns, at, evidence, fault)


def _are_numbered_alike(header: Row, below: list[Row], at: int, columns: list[int]) -> bool:
    """Tell whether numbers label both axes. Results are numbers too, and may match by chance."""
    n = len(columns)
    numbered = [k for k, text in enumerate(header.cells) if read_number(text) is not None]
    if n < 2 or at > min(columns) or sorted(columns) != [k for k in numbered if k != at]:
        return False
    first = 0 if is_figure(below[0].cell(at)) or not below[0].is_lone else 1  # an axis's label
    row_labels = [read_number(row.cell(at)) for row in below[first : first + n + 1]]
    is_next_numbered = row_labels[n:] == [n + 1]
    if is_next_numbered or row_labels[:n] != [read_number(header.cell(k)) for k in columns]:
        return False
    is_in_order, has_plain_corner = columns == sorted(columns), not is_result(header.cell(at))
    return sum([is_in_order, has_plain_corner, n > 2]) > 1


def _loose(label: str) -> str:
    """Return a label without its differences of case, spacing, dots and decimals."""
    if (number := read_number(label)) is not None:
        return str(number)
    return re.sub("[ _.]", "", fold(label).strip("'")) or label


def _by_position(rows: list[Row]) -> Iterator[Square]:
    """Take the rows that have results, and try as many columns, wherever these may start."""
    if len(rows) > 2 * (MARGIN_WIDTH + max(len(row.cells) for row in rows)):
        return
    rows = _without_size(rows)
    filled = [k for k, row in enumerate(rows) if has_results(row)]
    if len(filled) < 2:
        return
    first, last = filled[0], filled[-1]
    may_be_totals = len(filled) > 2 and _is_row_of_totals(rows[last])
    fewest = last - first - 1 if may_be_totals else last - first
    if square := _under_numbers(rows[first], rows[first + 1 :], fewest):
        yield square
        return
    # The first or the last row of a triangle may have only the mark of the diagonal.
    first -= first > 0 and _continues_diagonal(rows[first - 1], rows[first], 1)
    last += last + 1 < len(rows) and _continues_diagonal(rows[last + 1], rows[last], -1)
    body = rows[first : last + 1]
    start = _label_width(body[:-1] if may_be_totals else body)
    has_last_mark = body[0].cell(start) == body[-1].cell(start + len(body) - 1) != ""
    if may_be_totals and not has_last_mark:
        body.pop()
    n, width = len(body), max(len(row.cells) for row in body)
    if sum(sum(map(is_result, row.cells[1:] or row.cells)) for row in body) < max(1, n // 2):
        return
    if not _is_square(body, start):
        fault = (
            f"Rows {body[0].number} to {body[-1].number} are not a square table: {n} rows have "
            f"{counted(width - start, 'column')} of results. A list of games needs a header such "
            "as winner,loser, and a league table one such as Team,W,L."
        )
        yield Square(NO_HEADER, [], [], None, Evidence.RESEMBLANCE, fault)
        return
    header = _header_of(rows[:first], n)
    yield _judged(header.indented(start) if len(header.cells) == n else header, body, start)
    for later in range(start + 1, width - n + 2):  # a rating or a total may follow the names
        if (square := _judged(header, body, later)).name_at is not None and not square.fault:
            yield square


def _continues_diagonal(row: Row, neighbour: Row, step: int) -> bool:
    """Tell whether a row ends in a mark that its neighbour has so many columns further on."""
    return row.cells[-1] == neighbour.cell(len(row.cells) - 1 + step)


def _without_size(rows: list[Row]) -> list[Row]:
    """Drop a first line that gives the size of the matrix below it: 3, n = 3, or 3 3."""
    for k, row in enumerate(rows[:2]):
        size = len(rows) - k - 1
        is_square = all(len(other.cells) == size for other in rows[k + 1 :])
        is_size = re.fullmatch(rf"([nN] ?= ?)?{size}", " ".join(row.cells))
        if size > 1 and (is_size or (is_square and row.cells == [str(size)] * 2)):
            return rows[k + 1 :]
    return rows


def _is_row_of_totals(row: Row) -> bool:
    return any(map(grammar.is_total, row.cells[:3])) and any(map(is_figure, row.cells))


def _is_square(body: list[Row], start: int) -> bool:
    """Tell whether the rows are wide enough. The last column may be empty, as in a triangle."""
    widths = [len(row.cells) - start for row in body]
    if len(body) == 2 and is_result(body[0].cell(start)):  # so few cells must all be there
        return widths[1] >= min(2, widths[0]) and max(widths) + start > 1
    is_bare = start == 0 and body[0].cell(0)  # then a row of labels could pass for a player's
    return max(widths) >= (len(body) if is_bare else len(body) - 1)


def _header_of(above: list[Row], n: int) -> Row:
    """Return the row above the results, unless it is a title. pandas puts one word in between."""
    if len(above) > 1 and len(above[-1].cells) == 1 and " " not in above[-1].label:
        above = above[:-1]
    if not above or len(above[-1].cells) < n or any(map(YEAR.fullmatch, above[-1].cells)):
        return NO_HEADER
    return above[-1]


def _label_width(body: list[Row]) -> int:
    """Count the first columns that hold names, or, if there are columns to spare, a numbering."""
    n, width = len(body), max(len(row.cells) for row in body)
    for k in range(width):
        cells = [row.cell(k) for row in body]
        is_text = sum(bool(cell) and not is_result(cell) for cell in cells) > max(1, n // 2)
        is_numbering = [read_number(cell) for cell in cells] == list(range(1, n + 1))
        # The first column of an upper triangle is empty too, but so is the last row beside it.
        is_gap = not any(cells) and (k == 0 or bool(body[-1].cell(k + 1)))
        is_indent = is_gap and not any(is_result(row.cell(k + 1) or "0") for row in body)
        if not (is_text or is_indent or (width - k > n and (is_numbering or is_gap))):
            return k
    return width


def _under_numbers(header: Row, below: list[Row], fewest: int) -> Square | None:
    """Find a square of at least so many rows under 1, 2, 3 or 0, 1, 2 or 1, 1, 2, 2, 3, 3."""
    numbers = {k: x for k, text in enumerate(header.cells) if (x := read_number(text)) is not None}
    if len(numbers) < 2:
        return None
    for span, lowest, smallest_n in ((1, 1, 2), (1, 0, 3), (2, 1, 3)):
        start = min(numbers) - span * round(numbers[min(numbers)] - lowest)
        n = max(fewest, round(max(numbers.values())) - lowest + 1)
        if not (0 <= start <= min(numbers) and smallest_n <= n <= len(below)):
            continue
        is_counting = all((k - start) // span + lowest == x for k, x in numbers.items())
        has_words = any(header.cell(k) for k in range(start, start + span * n) if k not in numbers)
        body, labels = below[:n], _label_width(below[:n])
        # The first row of a matrix may count 1, 2, 3 by chance, after the mark of its diagonal.
        is_matrix = start > labels and header.cell(labels) == body[0].cell(labels + 1)
        is_matrix &= not all((read_number(row.cell(labels)) or 0) > 2 * n for row in body)  # ids
        # Beside names, one of the numbers may have been left out.
        has_names = n > 2 and name_column(header, body, range(labels)) is not None
        is_complete = len(numbers) >= (n - 1 if has_names else n)
        if is_counting and is_complete and not has_words and not is_matrix:
            if len(header.cells) < max(len(row.cells) for row in body):  # it lacks its corner
                header, start = header.indented(max(0, labels - start)), max(start, labels)
            if n == 2 and body[0].cell(start) != body[1].cell(start + 1):
                return None  # with no diagonal, 1 and 2 are more likely the score of a game
            name_at = name_column(header, body, range(start))
            evidence = Evidence.SHAPE if name_at is None else Evidence.BOTH_AXES
            columns = list(range(start, start + span * n, span))
            return Square(header, body, columns, name_at, evidence, span=span)
    return None


def _judged(header: Row, body: list[Row], start: int) -> Square:
    """Weigh the two signs of a square: a mark down its diagonal, and headings that fit its rows."""
    columns = list(range(start, start + len(body)))
    marks = {row.cell(k) for row, k in zip(body, columns, strict=True)}
    pairs = combinations(range(min(len(body), _SAMPLE)), 2)
    met = [is_result(body[a].cell(start + b) or body[b].cell(start + a)) for a, b in pairs]
    has_diagonal = len(marks) == 1 and 2 * sum(met) > len(met)
    evidence = Evidence.SHAPE if any(met) else Evidence.RESEMBLANCE
    evidence = Evidence.HEADINGS if has_diagonal else evidence
    name_at = name_column(header, body, range(start))
    headings = [unescape(header.cell(k)) for k in columns]
    if name_at is None or not any(headings):
        # Without names at the side, an empty row of a triangle shows only in the header.
        beside = (start - 1, columns[-1] + 1) if all(headings) else ()
        extra = [header.cell(k) for k in beside if not any(row.cell(k) for row in body)]
        is_triangle = not body[0].cell(columns[-1]) or not body[-1].cell(start)
        lost = [text for text in extra if text and is_triangle and not is_statistic(text)]
        fault = f"Row {header.number}: {lost[0]} has a column but no row." if lost else ""
        return Square(header, body, columns, name_at, evidence, fault)
    if len(body) == 2 and not all(headings):  # one heading is too little to place a square by
        fault = f"Row {header.number} does not head a column for each of the two players."
        return Square(header, body, columns, name_at, Evidence.RESEMBLANCE, fault)
    names = names_in(body, name_at)
    strays = [k for k, heading in enumerate(headings) if not _stands_for(heading, names[k], k)]
    has_statistics = any(map(is_statistic, headings))
    # A diagonal of crosses or blanks is a surer sign than one of zeros. It vouches for codes such
    # as ESP, which do not spell their names.
    is_crossed_out = has_diagonal and len(body) > 2 and read_number(min(marks)) is None
    is_crossed_out &= marks != {""} or not (strays or has_statistics)
    are_codes = is_crossed_out and all(re.fullmatch("[A-Z]{3}", text) for text in headings)
    if strays and not are_codes:
        k = strays[0]
        fault = (
            f"Row {body[k].number} is labelled {names[k]}, but its column is headed "
            f"{headings[k]}. Give the rows and the columns the same names, or number the columns."
        )
        if len(strays) == len(body) and not has_diagonal and {*headings}.isdisjoint(names):
            fault = (
                f"Row {header.number} heads no cross-table, since it does not name the players, "
                "and no league table, since no column is headed W or Wins."
            )
        evidence = Evidence.SHAPE if has_diagonal and not has_statistics else Evidence.RESEMBLANCE
        return Square(header, body, columns, name_at, evidence, fault)
    if all(headings) and (is_crossed_out or not has_statistics):
        evidence = Evidence.BOTH_AXES if is_crossed_out else Evidence.HEADINGS
    return Square(header, body, columns, name_at, evidence)


def _stands_for(heading: str, name: str, k: int) -> bool:
    """Tell whether a heading numbers, letters or abbreviates the name of row k, or the reverse."""
    letter = re.escape(chr(ord("a") + k))
    if re.search(rf"(?<!\d){k + 1}\W*\Z|(?<![a-z]){letter}\Z", fold(heading)):
        return True
    short, long = sorted((re.sub(r"\W|_", "", fold(text)) for text in (heading, name)), key=len)
    rest = iter(long)
    return all(character in rest for character in short)
