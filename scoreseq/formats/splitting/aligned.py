"""Splitting text at spaces, where an empty cell leaves no mark and a name may be two words."""

import re
from collections import Counter
from itertools import groupby, zip_longest

from scoreseq.formats.splitting.cells import is_figure, is_result
from scoreseq.formats.splitting.rows import Row, has_results, tidy_rows

_WORD = re.compile(r'"[^"]*"|\S+')
_RULED_LINE = re.compile(r"(?m)^[ +]*[-=─_]{3}[-=─_+ ]*$")
_ECHO = re.compile(r">> .*|[A-Za-z]\w* = *| *\d+[×x]\d+ \D.*")  # as MATLAB prints above a matrix

Cells = list[list[str]]


def split_at_spaces(text: str) -> list[Row]:
    """Split the text by position if it is aligned, or else each paragraph as far as it is."""
    lines = _RULED_LINE.sub(" ", text.replace("\xa0", " ")).expandtabs().split("\n")
    table = _by_position(lines)
    if not table:
        table, start = _by_words(lines), 0
        for _, group in groupby(lines, key=bool):
            paragraph = list(group)
            if 2 < len(paragraph) < len(lines) - 1 and (cells := _by_position(paragraph)):
                table[start : start + len(cells)] = cells
            start += len(paragraph)
    return _with_empty_diagonal(tidy_rows(table))


def _words(line: str) -> list[str]:
    return [line] if _ECHO.fullmatch(line) else [word.strip('"') for word in _WORD.findall(line)]


def _is_padded(line: str) -> bool:
    return "  " in line.strip() and not _ECHO.fullmatch(line)


def _by_position(lines: list[str]) -> Cells:
    """Cut where every line of the table is blank. Return nothing if the lines are not aligned."""
    if not any(map(_is_padded, lines)):
        return []
    table = [line for line in lines if _is_padded(line) or sum(map(is_figure, _words(line))) > 1]
    columns, sure = _columns(table), set(table)
    # A line with no wide gap belongs to the table if it fills its columns. Otherwise it is prose.
    table = [line for line in lines if line in sure or _fills(line, columns)]
    columns = _columns(table)
    cells = {line: [line[column].strip(' "') for column in columns] for line in table}
    is_split = not any("  " in cell for row in cells.values() for cell in row)
    has_empty_corner = not cells[table[0]][0]
    agrees = 1 < len(columns) <= max(len(_words(line)) for line in table) + has_empty_corner
    return [cells.get(line, [line]) for line in lines] if is_split and agrees else []


def _columns(table: list[str]) -> list[slice]:
    """Return the stretches in which some line is not blank, with the words of names joined."""
    ink = "".join(
        " " if set(place) == {" "} else "#" for place in zip_longest(*table, fillvalue=" ")
    )
    columns: list[slice] = []
    for span in (slice(*stretch.span()) for stretch in re.finditer("#+", ink)):
        is_joined = columns and _are_one_column(columns[-1], span, table)
        columns.append(slice(columns.pop().start, span.stop) if is_joined else span)
    return columns


def _fills(line: str, columns: list[slice]) -> bool:
    """Tell whether a line has a word at the left or right edge of nearly every column."""
    words = [word.span() for word in _WORD.finditer(line)]
    flush = [c for c in columns if any(c.start == start or c.stop == stop for start, stop in words)]
    return (
        len(words) > 1
        and len(flush) >= max(len(columns), len(words)) - 1
        and not _ECHO.fullmatch(line)
    )


def _are_one_column(left: slice, right: slice, table: list[str]) -> bool:
    """Tell whether a gap only parts the words of names, or of one heading.

    Then it is a single space in lines whose other gaps are wider, and one of its two sides lacks
    a heading or lacks cells.
    """
    pairs = [(line[left].strip(), line[right].strip()) for line in table]
    both = [(line, x, y) for line, (x, y) in zip(table, pairs, strict=True) if x and y]
    if not both or not all(_is_padded(line) and f"{x} {y}" in line for line, x, y in both):
        return False
    has_headings = all(pairs[0]) and not any(map(is_figure, _words(table[0])))
    has_cells = all(map(any, zip(*pairs[1:], strict=True)))
    are_results = 2 * sum(is_result(x) or is_result(y) for _, x, y in both) > len(table)
    return not (are_results or (has_headings and has_cells))


def _by_words(lines: list[str]) -> Cells:
    """Split at every gap. Join the words of names if that makes the rows equally long."""
    table = [_words(line) for line in lines]
    body = [k for k, cells in enumerate(table) if has_results(Row(k, cells))]
    for split in (_at_wide_gaps, _words, _with_whole_names):
        widths = {len(split(lines[k])) for k in body or range(len(lines)) if len(table[k]) > 1}
        if len(widths - {1}) == 1 and not (body and 1 in widths):
            table = [cells if len(cells := split(line)) > 1 else _words(line) for line in lines]
            break
    # A header may lack its corner. Any other line that differs from the table in width is prose.
    sizes = Counter(len(table[k]) for k in body or range(len(lines)) if len(table[k]) > 1)
    fitting = (
        range(min(sizes) - 2, max(sizes) + 2) if body and sizes else dict(sizes.most_common(1))
    )
    return [row if len(row) in fitting else [line] for row, line in zip(table, lines, strict=True)]


def _at_wide_gaps(line: str) -> list[str]:
    pieces = re.split(" {2,}", line.strip())
    is_crowded = '"' in line or any(sum(map(is_result, piece.split())) > 1 for piece in pieces)
    return [line] if is_crowded else pieces


def _with_whole_names(line: str) -> list[str]:
    if not any(map(is_figure, words := _words(line))):
        return words
    runs = groupby(words, key=lambda word: len(word) > 1 and not is_result(word))
    return [cell for is_name, run in runs for cell in ([" ".join(run)] if is_name else run)]


def _with_empty_diagonal(rows: list[Row]) -> list[Row]:
    """Put back the diagonal of a cross-table whose rows all have one cell too few."""
    for top, header in enumerate(rows[:3]):
        for names in (header.cells, header.cells[1:]):
            body = rows[top + 1 : top + 1 + len(names)]
            labels = [
                x
                for _, (x, *rest) in body
                if sum(map(is_result, rest)) == len(rest) == len(names) - 1
            ]
            if len(names) > 1 and labels == names and not all(map(is_figure, names)):
                for k, row in enumerate(body, 1):
                    row.cells.insert(k, "")
                return rows
    return rows
