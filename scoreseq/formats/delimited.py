"""Tables as text: CSV and its relatives."""

import csv
import io
import re
from collections.abc import Iterable, Iterator

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import escape, unescape
from scoreseq.formats.limits import MARGIN_WIDTH, MAX_GAMES, MAX_PLAYERS, check_players
from scoreseq.formats.tables.cells import Row, is_result
from scoreseq.tournament import Tournament, as_tournament, numbered_names

_CORNER = "winner / loser"
_SEPARATORS = "\t;|,"  # the earlier win a tie: a comma is the likeliest to be part of a cell
_SENTENCE = re.compile(
    r"([^,;|\t]{1,100}?) (beats?|defeats|defeated|def\.|pecks|>|→|\d+ ?[-:\u2013] ?\d+) "
    r"([^,;|\t]{1,100})"
)


def to_csv(t: Tournament) -> str:
    """Return the cross-table of t as CSV, with 1 where the row beats the column.

    >>> print(to_csv(Tournament(2, [(0, 1)], ["Ann", "=Bob"])), end="")
    "winner / loser","Ann","'=Bob"
    "Ann",0,1
    "'=Bob",0,0

    Names stay text in a spreadsheet and read back as they were. Excel needs a byte-order mark
    to get their accents right, so save the text as `utf-8-sig`.
    """
    t = as_tournament(t)
    names = t.names if t.names == numbered_names(len(t)) else tuple(map(escape, t.names))
    table = io.StringIO()
    writer = csv.writer(table, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
    writer.writerow([_CORNER, *names])
    for name, row in zip(names, t.rows, strict=True):
        writer.writerow([name, *(row >> b & 1 for b in range(len(names)))])
    return table.getvalue()


def from_own_csv(text: str) -> Tournament | None:
    """Undo `to_csv`, if that wrote the text. Its names need none of the usual tidying."""
    if not text.startswith(f'"{_CORNER}"'):
        return None
    try:
        header, *body = csv.reader(io.StringIO(text, newline=""))
        check_players(len(body))
        rows = [int("".join(row[:0:-1]), 2) for row in body]
        t = Tournament.from_rows(rows, map(unescape, header[1:]))
    except (ValueError, csv.Error):
        return None
    return t if to_csv(t) == text else None


def split_rows(text: str) -> list[Row]:
    """Split text into cells, at whichever separator it uses."""
    if declared := re.match(r'(?i)\s*"?sep=(.)"? *\n', text):
        if declared[1] == '"' or declared[1].isalnum():
            raise ScoreSeqError(
                f"The first line declares {declared[1]} as the separator, which cannot part "
                "cells. Write sep=; or sep=, there, or remove the line."
            )
        return tidy_rows(_split_at(declared[1], "\n" + text[declared.end() :]))
    if text.lstrip().startswith("[["):  # a matrix as Python or NumPy prints it
        text = re.sub(r"\],? *(?=\[)", "\n", text).replace("[", "").replace("]", "")
    start = re.sub(r'"[^"]*"', '""', text.lstrip()[:100_000])
    sample = [line for line in start.split("\n") if line.strip()][:50]
    if sum(len(_split_sentence(line)) == 3 for line in sample) > len(sample) / 2:
        return tidy_rows(map(_split_sentence, text.split("\n")))
    lines_with = {mark: sum(mark in line for line in sample) for mark in _SEPARATORS}
    most = max(lines_with.values())
    if most > len(sample) / 3:
        likely = [mark for mark in _SEPARATORS if lines_with[mark] >= 0.75 * most]
        return tidy_rows(_split_at(likely[0], text))
    return tidy_rows(_split_at(" ", _close_up(text, sample)))


def tidy_rows(table: Iterable[Iterable[str]]) -> list[Row]:
    """Number the rows, even out their spaces and leave out the empty rows."""
    rows = []
    for number, texts in enumerate(table, 1):
        cells = [" ".join(text.split()) for text in texts]
        while cells and not cells[-1]:
            cells.pop()
        check_players(len(cells) - MARGIN_WIDTH)
        if number > MAX_GAMES + 2**16:
            raise ScoreSeqError(
                f"The table is too large at row {number}; the limit is {MAX_PLAYERS:,} players."
            )
        if cells and not _is_rule(cells):
            rows.append(Row(number, cells))
    return rows


def _split_at(separator: str, text: str) -> Iterator[list[str]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        yield from reader
    except csv.Error as error:
        raise ScoreSeqError(
            f"Line {reader.line_num} has an overlong cell; a quotation mark may be left open."
        ) from error


def _split_sentence(line: str) -> list[str]:
    sentence = _SENTENCE.fullmatch(line.strip())
    if not sentence:
        return [line]
    a, link, b = sentence.groups()
    if not link[0].isdigit():
        return [a, "1-0", b]
    # In a row of a cross-table, what follows a score is more results.
    crowded = re.search(r"\d[-:–]\d", f"{a} {b}")
    return [line] if crowded or is_result(a) or b[0].isdigit() else [a, link, b]


def _close_up(text: str, sample: list[str]) -> str:
    """Prepare columns aligned with spaces. If all gaps are wide, a single space is in a name."""
    text = text.replace("\xa0", " ")
    if all("  " in line.strip() for line in sample[1:]):
        return re.sub(r"(?m)(?:^|(?<=  ))([^\W\d]+(?: [^\W\d]{2,})+)(?=  |$)", r'"\1"', text)
    return text


def _is_rule(cells: list[str]) -> bool:
    """Recognise the line under the header of a Markdown table."""
    return cells[-1].strip(":").startswith("--") and not "".join(cells).strip("-:+")
