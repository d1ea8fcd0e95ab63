"""Reading tournaments from a file in any supported format; docs/files.md lists them."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.decoding import decode, tidy
from scoreseq.formats.delimited import from_own_csv, split_rows
from scoreseq.formats.digraph6 import HEADER, from_digraph6, is_digraph6
from scoreseq.formats.dot import is_dot, read_graph, split_graphs
from scoreseq.formats.limits import MAX_BYTES
from scoreseq.formats.results import Reading
from scoreseq.formats.tables.cells import NoTableError
from scoreseq.formats.tables.kinds import read_table
from scoreseq.formats.triangle import from_triangle, is_matrix
from scoreseq.formats.workbook import read_sheets
from scoreseq.tournament import Tournament

_REMARKS = ("#", ">A ", ">Z ")  # gentourng reports on its run in lines that start >A and >Z


@dataclass(frozen=True)
class Contents:
    """The tournaments of a file. Each is checked when it is picked, so many cost little."""

    count: int
    _read: Callable[[int], Reading]
    _notes: tuple[str, ...] = ()

    def pick(self, number: int | None = None) -> Reading:
        """Return the tournament with this number, counting from 1, or else the only one."""
        if number is None:
            if self.count > 1:
                raise ScoreSeqError(
                    f"There are {self.count:,} tournaments here. Pick one by its number, from 1 "
                    f"to {self.count:,}: pick=1 in Python, --pick 1 on the command line."
                )
            return self.pick(1)
        if not isinstance(number, int) or not 1 <= number <= self.count:
            raise ScoreSeqError(f"Pick a tournament from 1 to {self.count:,}, not {number!r}.")
        reading = self._read(number - 1)
        return replace(reading, notes=self._notes + reading.notes)


def read_tournament(
    data: bytes | str, *, pick: int | None = None, encoding: str | None = None
) -> Tournament:
    """Read a cross-table, a list of games, digraph6, an upper triangle, DOT or a workbook.

    >>> t = read_tournament("winner,loser\\nAnn,Bob\\nAnn,Cy\\nCy,Bob")
    >>> t.names, t.scores()
    (('Ann', 'Bob', 'Cy'), (2, 0, 1))

    `data` is the content of a file, not its path. Of many tournaments, `pick` says which,
    counting from 1. `encoding` names the code page of bytes that do not show theirs.
    """
    return read_contents(data, encoding=encoding).pick(pick).tournament


def read_contents(data: bytes | str, *, encoding: str | None = None) -> Contents:
    """Find all the tournaments in a file; each comes with its format and notes.

    >>> contents = read_contents("111\\n101")
    >>> contents.count, contents.pick(2).format
    (2, 'upper triangle')
    """
    if not isinstance(data, bytes | bytearray | memoryview | str):
        raise ScoreSeqError(f"Expected the bytes or text of a file, not {type(data).__name__}.")
    if len(data) > MAX_BYTES:
        raise ScoreSeqError(f"The file is larger than {MAX_BYTES >> 20} MB, the limit.")
    if isinstance(data, str):
        return _read_text(data)
    data = bytes(data)
    if data.startswith(b"PK\x03\x04"):
        return _read_workbook(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise ScoreSeqError("This is an old .xls or a locked workbook. Save it as .xlsx or CSV.")
    text, notes = decode(data, encoding)
    return replace(_read_text(text), _notes=tuple(notes))


def _read_text(text: str) -> Contents:
    if (own := from_own_csv(text.removeprefix("\ufeff"))) is not None:
        return Contents(1, lambda _: Reading(own, "cross-table"))
    text = tidy(text)
    if not text.strip():
        raise ScoreSeqError("The file is empty.")
    if is_dot(text):
        graphs = split_graphs(text)
        return Contents(len(graphs), lambda k: read_graph(graphs[k]))
    lines = [line.strip() for line in text.replace(HEADER, "").split("\n")]
    used = [k for k, line in enumerate(lines) if line and not line.startswith(_REMARKS)]
    first = lines[used[0]] if used else ""
    if is_digraph6(first) or re.fullmatch(r"&[^\s,;]*", first):
        return _read_lines(lines, used, from_digraph6, "digraph6")
    if re.fullmatch("[01]+", first):
        if not is_matrix([lines[k] for k in used]):
            return _read_lines(lines, used, from_triangle, "upper triangle")
        text = "\n".join(map(",".join, lines))
    reading = read_table(split_rows(text))
    return Contents(1, lambda _: reading)


def _read_lines(
    lines: list[str], used: list[int], parse: Callable[[str], Tournament], format_name: str
) -> Contents:
    def read(k: int) -> Reading:
        try:
            return Reading(parse(lines[used[k]]), format_name)
        except ScoreSeqError as error:
            raise ScoreSeqError(f"Line {used[k] + 1}: {error}") from error

    return Contents(len(used), read)


def _read_workbook(data: bytes) -> Contents:
    """Count each sheet that holds results, faulty or not, and pass over the others."""
    sheets: list[Reading | ScoreSeqError] = []
    for title, rows in read_sheets(data).items():
        try:
            reading = read_table(rows)
            sheets.append(replace(reading, notes=(f"Read from the sheet {title}.", *reading.notes)))
        except NoTableError:
            continue
        except ScoreSeqError as error:
            sheets.append(ScoreSeqError(f"Sheet {title}: {error}"))
    if not sheets:
        raise ScoreSeqError(
            "No sheet holds a cross-table, or a list of games with a header such as winner, loser."
        )

    def read(k: int) -> Reading:
        if isinstance(sheet := sheets[k], ScoreSeqError):
            raise sheet
        return sheet

    return Contents(len(sheets), read)
