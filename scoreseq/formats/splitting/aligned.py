"""Splitting text at spaces, where an empty cell leaves no mark and a name may be two words."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, takewhile, zip_longest

from scoreseq.formats.limits import MAX_PLAYERS
from scoreseq.formats.splitting.cells import is_figure, is_result, scores_in
from scoreseq.formats.splitting.rows import CellTexts, Row, has_results, tidy_rows

_WORD = re.compile(r"[^ ]+")
_RULED_LINE = re.compile(r"(?m)^[ +]*[-=─_]{3}[-=─_+ ]*$")
# These stay in one cell: quoted text, words with a comma or a slash between them, what MATLAB
# prints above a matrix, and a comment. A line that starts with # is no comment if the rows below
# it are numbered.
_UNBROKEN = re.compile(
    r'(?m)"[^"\n]*"|, (?=\S)| [/\\] |^(?:>> .*|[A-Za-z]\w* = *| *\d+[×x]\d+ \D.*)$'
    r"|^#+ .*$(?!\s+1[.:)]? .*\s+2[.:)]? )"
)


def split_at_spaces(text: str) -> Iterator[list[Row]]:
    """Yield the rows as cut by position, as far as the text is aligned, and then at every gap."""
    text = _RULED_LINE.sub(" ", text.replace("\xa0", " ")).expandtabs()
    lines = _UNBROKEN.sub(lambda found: _unbroken(found[0]), text).rstrip("\n").split("\n")
    if table := _at_single_spaces(lines):
        yield tidy_rows(table)
    lines = "\n".join(lines).rstrip().split("\n")
    if _starts_with_title(lines):
        lines[0] = _unbroken(lines[0])
    if _ends_with_remark(lines):
        lines[-1] = _unbroken(lines[-1])
    if table := _by_position(lines) or _by_paragraphs(lines):
        yield _with_empty_diagonal(tidy_rows(table))
    yield _with_empty_diagonal(tidy_rows(_by_words(lines)))


def _unbroken(text: str) -> str:
    """Make one word of a text. `tidy_rows` turns its no-break spaces back into spaces."""
    return text.replace(" ", "\xa0")


def _words(line: str) -> list[str]:
    return [word.strip('"').replace("\xa0", " ") for word in _WORD.findall(line)]


def _is_padded(line: str) -> bool:
    return "  " in line.strip()


def _is_figures(line: str) -> bool:
    """Tell whether a line has several figures, or just one that is indented to some column."""
    return sum(map(is_figure, _words(line))) > 1 or (line.startswith("  ") and is_figure(line))


def _starts_with_title(lines: list[str]) -> bool:
    """Tell whether the first line stands apart from padded ones, and has numbers among words."""
    if len(lines) < 4 or lines[1].strip() or _is_padded(lines[0]) or not _is_padded(lines[3]):
        return False
    return bool(re.search(r"\d\W+[^\W\d]", lines[0])) and not re.search(r"\d \d", lines[0])


def _ends_with_remark(lines: list[str]) -> bool:
    """Tell whether the last line stands apart, and is mostly words that no other line has."""
    if len(lines) < 4 or lines[-2].strip() or _is_padded(lines[-1]):
        return False
    words = _words(lines[-1])
    texts = {word for word in words if not is_result(word)}
    return 2 * len(texts) > len(words) and texts.isdisjoint(_words(" ".join(lines[:-1])))


def _at_single_spaces(lines: list[str]) -> CellTexts:
    """Cut at each space, if a header and its rows have equally many and some cells are empty."""
    if len(lines) > MAX_PLAYERS:  # too long for a cross-table, and a list needs no such help
        return []
    table = [line.split(" ") for line in lines]
    for top, header in enumerate(table[:3]):
        body = [cells for cells in table[top + 1 :] if any(map(is_result, cells))]
        are_alike = len(body) > 1 and all(len(cells) == len(header) > 1 for cells in body)
        if are_alike and all(header[1:]) and any("" in cells for cells in body):
            rows = (cells if len(cells) == len(header) else [" ".join(cells)] for cells in table)
            return [[cell.strip('"') for cell in cells] for cells in rows]
    return []


def _by_position(lines: list[str]) -> CellTexts:
    """Cut where every line of the table is blank. Return nothing if the lines are not aligned."""
    if not any(map(_is_padded, lines)) or _has_rows_out_of_line(lines):
        return []
    sure = [line for line in lines if _is_padded(line) or _is_figures(line)]
    # Any other line belongs to the table if it fills the columns. Otherwise it is prose.
    columns, members = _columns(sure), set(sure)
    table = [line for line in lines if line in members or _fills(line, columns)]
    columns = _columns(table)
    cells = {line: [line[column].strip(' "') for column in columns] for line in table}
    has_empty_corner = not cells[table[0]][0]
    most_words = max(len(_words(line)) for line in table)
    is_aligned = 1 < len(columns) <= most_words + has_empty_corner
    if not is_aligned or any("  " in cell or '"' in cell for row in cells.values() for cell in row):
        return []
    labels = {row[0] for row in cells.values()}
    return [cells.get(line) or _stray_line(line, labels, len(columns)) for line in lines]


def _has_rows_out_of_line(lines: list[str]) -> bool:
    """Tell whether every cell is one word, and some row has only single spaces between them."""
    padded = [line for line in lines if _is_padded(line)]
    width = len(_words(padded[0]))
    if any(len(_words(x)) != width or len(re.split(" {2,}", x.strip())) != width for x in padded):
        return False
    uses = Counter(word for line in lines for word in {*_words(line)})
    others = (_words(line) for line in lines if not _is_padded(line))
    return any(len(words) == width and sum(uses[x] > 1 for x in words) > 1 for words in others)


def _stray_line(line: str, labels: set[str], width: int) -> list[str]:
    """Keep a line that is not aligned in one cell, unless it is a header of the rows' labels."""
    words = _words(line)
    is_header = width - 1 <= len(words) <= width and 2 <= len(words) - 1 <= len(labels & {*words})
    return [""] * (width - len(words)) + words if is_header else [line]


def _by_paragraphs(lines: list[str]) -> CellTexts:
    """Cut the aligned paragraphs by position and the rest into words, if any are aligned."""
    table, start, has_aligned = _by_words(lines), 0, False
    for _, group in groupby(lines, key=bool):
        paragraph = list(group)
        if 2 < len(paragraph) < len(lines) and (cells := _by_position(paragraph)):
            table[start : start + len(cells)] = cells
            has_aligned = True
        start += len(paragraph)
    return table if has_aligned else []


def _columns(table: list[str]) -> list[slice]:
    """Return the stretches in which some line is not blank, with the words of names joined."""
    places = zip_longest(*table, fillvalue=" ")
    outline = "".join(" " if set(place) == {" "} else "#" for place in places)
    columns: list[slice] = []
    for stretch in re.finditer("#+", outline):
        column = slice(*stretch.span())
        if columns and _are_one_column(columns[-1], column, table):
            column = slice(columns.pop().start, column.stop)
        columns.append(column)
    return columns


def _fills(line: str, columns: list[slice]) -> bool:
    """Tell whether a line has a word at the left or right edge of nearly every column."""
    words = [word.span() for word in _WORD.finditer(line)]
    filled = [c for c in columns if any(c.start == start or c.stop == end for start, end in words)]
    return len(words) > 1 and len(filled) >= max(len(columns), len(words)) - 1


def _are_one_column(left: slice, right: slice, table: list[str]) -> bool:
    """Tell whether the gap between two stretches only parts the words of names, or of a heading.

    Such a gap is a single space in lines whose other gaps are wider. Two columns may be as close,
    but then they hold results, or each has both a heading and cells.
    """
    pairs = [(line[left].strip(), line[right].strip()) for line in table]
    both = [(line, x, y) for line, (x, y) in zip(table, pairs, strict=True) if x and y]
    if not both or not all(_is_padded(line) and f"{x} {y}" in line for line, x, y in both):
        return False
    if any(scores_in(y) and (x.isdecimal() or not is_result(x)) for _, x, y in both):
        return False  # a score ends no name
    results = [word for word in _words(table[0]) if is_result(word)]
    has_header = not any(map(is_figure, results)) and len({*results}) == len(results)
    left_heading, right_heading = pairs[0] if has_header else ("", "")
    if left_heading and not right_heading:  # then a number may end a name, as in Team 6
        return not all(is_result(x) and not is_result(y) for _, x, y in both)
    has_cells = all(map(any, zip(*pairs[1:], strict=True)))
    are_results = 2 * sum(is_result(x) or is_result(y) for _, x, y in both) > len(table)
    are_results |= all(pairs[0]) and all(is_result(x) and is_result(y) for _, x, y in both)
    return not (are_results or (left_heading and has_cells))


def _by_words(lines: list[str]) -> CellTexts:
    """Cut at every gap, unless keeping the words of names together makes the rows equally long."""
    several = [line for line in lines if len(_words(line)) > 1]
    results = [line for line in several if has_results(Row(0, _words(line)))]
    for split in (_at_wide_gaps, _words, _with_whole_names):
        widths = {len(split(line)) for line in results or several}
        if len(widths - {1}) == 1 and not (results and 1 in widths):
            break
    else:
        split = _words
    table = {line: cells if len(cells := split(line)) > 1 else _words(line) for line in lines}
    # A line is prose if it is unlike the table in width, and has a word that no other line has.
    times = Counter(len(table[line]) for line in results or several)
    if results:  # a header may lack its corner
        usual = set(range(min(times) - 2, max(times) + 2))
    else:
        usual = {width for width in times if times[width] >= min(2, max(times.values()))}
    uses = Counter(cell for line in lines for cell in table[line])
    prose = {x for x in lines if len(table[x]) not in usual and 1 in map(uses.get, table[x])}
    return [[line] if line in prose else table[line] for line in lines]


def _at_wide_gaps(line: str) -> list[str]:
    """Cut at two spaces or more, unless a cell would have two results, or a name and a score."""
    pieces = re.split(" {2,}", line.strip())
    is_crowded = '"' in line or any(sum(map(is_result, _words(piece))) > 1 for piece in pieces)
    is_crowded |= any(re.fullmatch(r"[^\W\d]{2,} \d+[-:–]\d+", piece) for piece in pieces)
    return [line] if is_crowded else pieces


def _with_whole_names(line: str) -> list[str]:
    """Cut at every gap, but join the words that stand together between figures."""
    words = _words(line)
    if '"' in line or not any(map(is_figure, words)):
        return words
    runs = groupby(words, key=lambda word: len(word) > 1 and not is_result(word))
    return [cell for is_name, run in runs for cell in ([" ".join(run)] if is_name else run)]


def _with_empty_diagonal(rows: list[Row]) -> list[Row]:
    """Put back the diagonal of a cross-table whose rows all have one cell too few."""
    for top, header in enumerate(rows[:3]):
        for headings in (header.cells, header.cells[1:]):  # totals may follow the players
            below = zip(rows[top + 1 :], headings, strict=False)
            body = [row for row, _ in takewhile(lambda pair: pair[0].cells[0] == pair[1], below)]
            n, rest = len(body), headings[len(body) :]
            fewest = 3 if all(map(is_figure, headings[:n])) else 2  # numbers may match by chance
            is_short = all(len(row.cells) == len(headings) for row in body)
            has_only_results = all(is_result(cell) for row in body for cell in row.cells[1:])
            marks = {row.cell(k) for k, row in enumerate(body, 1)}
            is_doubtful = rest and (len(marks) == 1 or any(map(is_figure, headings)))
            if n >= fewest and is_short and has_only_results and not is_doubtful:
                for k, row in enumerate(body, 1):
                    row.cells.insert(k, "")
                return rows
    return rows
