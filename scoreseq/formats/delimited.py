"""Tables as text: CSV and its relatives."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import combinations

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import escape, unescape
from scoreseq.formats.limits import (
    MARGIN_WIDTH,
    MAX_GAMES,
    MAX_PLAYERS,
    check_players,
)
from scoreseq.formats.results import Record, Results
from scoreseq.formats.tables.aligned import with_blanks, with_whole_names
from scoreseq.formats.tables.cells import Row
from scoreseq.league import League
from scoreseq.tournament import Tournament, as_tournament, numbered_names

_CORNER = "winner / loser"
_LEAGUE_CORNER = "points of the row, out of "
_NAME_OF_WORDS = re.compile(r"(?:^|(?<=  ))([^\W\d]+(?: [^\W\d]{2,})+)(?=  |$)")
_SEPARATORS = "\t;|,"  # the earlier win a tie: a comma is the likeliest to be part of a cell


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
    return _table_csv(_CORNER, t.names, [[row >> b & 1 for b in range(len(t))] for row in t.rows])


def league_csv(league: League) -> str:
    """Return the points that each row took from each column, as CSV that `read_league` reads back.

    >>> print(league_csv(League.from_points([[0, 1], [3, 0]], 4, ["Ann", "Bob"])), end="")
    "points of the row, out of 4","Ann","Bob"
    "Ann",0,1
    "Bob",3,0
    """
    return _table_csv(f"{_LEAGUE_CORNER}{league.stake}", league.names, league.table)


def _table_csv(corner: str, names: tuple[str, ...], table: Iterable[Iterable[int]]) -> str:
    names = names if names == numbered_names(len(names)) else tuple(map(escape, names))
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
    writer.writerow([corner, *names])
    writer.writerows([name, *row] for name, row in zip(names, table, strict=True))
    return text.getvalue()


def from_own_csv(text: str) -> Results | None:
    """Undo `to_csv` or `league_csv`, if that wrote the text. Its names need no tidying."""
    if not text.startswith((f'"{_CORNER}"', f'"{_LEAGUE_CORNER}')):
        return None
    try:
        (corner, *header), *body = csv.reader(io.StringIO(text, newline=""))
        check_players(len(body))
        names = list(map(unescape, header))
        found: Tournament | League
        if corner == _CORNER:
            found = Tournament.from_rows([int("".join(row[:0:-1]), 2) for row in body], names)
        else:
            table = [list(map(int, row[1:])) for row in body]
            found = League.from_points(table, int(corner.removeprefix(_LEAGUE_CORNER)), names)
    except (ValueError, csv.Error):
        return None
    if text != (league_csv(found) if isinstance(found, League) else to_csv(found)):
        return None
    results = Results("cross-table", "each cell is what its row took from its column", is_grid=True)
    for k, name in enumerate(found.names):
        results.player(name, name, k + 2)
    if isinstance(found, Tournament):
        results.whole = found
    else:
        results.meetings = found.stake
        for a, b in combinations(range(len(found)), 2):
            results.add(a, b, Record(found.table[a][b], found.table[b][a]), a + 2)
    return results


def split_rows(text: str) -> list[Row]:
    """Split text into cells, at whichever separator it uses."""
    if declared := re.match(r'(?i)\s*"?sep=(.)"? *\n', text):
        if declared[1] == '"' or declared[1].isalnum():
            raise ScoreSeqError(
                f"The first line declares {declared[1]} as the separator, which cannot part "
                "cells. Write sep=; or sep=, there, or remove the line."
            )
        return tidy_rows(_split_at(declared[1], "\n" + text[declared.end() :]))
    start = re.sub(r'"[^"]*"', '""', text.lstrip()[:100_000])
    sample = [line for line in start.split("\n") if line.strip()][:50]
    lines_with = {mark: sum(mark in line for line in sample) for mark in _SEPARATORS}
    most = max(lines_with.values())
    if most > len(sample) / 3:
        likely = [mark for mark in _SEPARATORS if lines_with[mark] >= 0.75 * most]
        return tidy_rows(_split_at(likely[0], text))
    text = text.replace("\xa0", " ")
    rows = tidy_rows(_split_at(" ", _close_up(text, sample)))
    return with_whole_names(with_blanks(rows, text.split("\n")))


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


def _close_up(text: str, sample: list[str]) -> str:
    """Prepare columns aligned with spaces. If all gaps are wide, a single space is in a name."""
    if not all("  " in line.strip() for line in sample[1:]):
        return text
    # An indented line with no wide gap is a header that fills its columns.
    return "\n".join(
        line if line[:1] == " " and "  " not in line.strip() else _NAME_OF_WORDS.sub(r'"\1"', line)
        for line in text.split("\n")
    )


def _is_rule(cells: list[str]) -> bool:
    """Recognise the line under the header of a Markdown table."""
    return cells[-1].strip(":").startswith("--") and not "".join(cells).strip("-:+")
