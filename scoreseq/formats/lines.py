"""Files of bare codes and digits: digraph6 or a triangle on each line, or one table of digits."""

import re
from collections.abc import Callable, Sequence
from typing import overload

from scoreseq.formats.contents import Part, Parts, only
from scoreseq.formats.delimited import split_rows
from scoreseq.formats.digraph6 import HEADER, from_digraph6, is_digraph6
from scoreseq.formats.results import Results
from scoreseq.formats.tables.kinds import read_tables
from scoreseq.formats.triangle import from_triangle, is_matrix, join_ragged
from scoreseq.tournament import Tournament

_REMARKS = ("#", ">A ", ">Z ")  # gentourng reports on its run in lines that start >A and >Z
_ROWS_WIN = "a 1 is a win for the row"


def read_coded_lines(text: str) -> Parts | None:
    """Read the text if its first line is digraph6, or a run of 0s and 1s, or a size above such."""
    lines = [line.strip() for line in text.replace(HEADER, "").split("\n")]
    used = [k for k, line in enumerate(lines) if line and not line.startswith(_REMARKS)]
    codes = [lines[k] for k in used]
    first = codes[0] if codes else ""
    if is_digraph6(first) or re.fullmatch(r"&[^\s,;]*", first) or is_older_digraph6(first):
        return Parts(_Lines(lines, used, _read_digraph6))
    if first == str(len(codes) - 1) and all(len(code) == len(codes) - 1 > 1 for code in codes[1:]):
        lines[used[0]], codes = "", codes[1:]
        if all(re.fullmatch("[01]+", code) for code in codes):
            return read_tables(split_rows("\n".join(map(",".join, lines))))
        return None
    if triangle := join_ragged(codes):
        return only(_read_triangle(triangle))
    if not re.fullmatch("[01]+", first) or (len(codes) > 1 and re.search(r"[\s,]", codes[1])):
        return None
    if is_matrix(codes):
        return read_tables(split_rows("\n".join(map(",".join, lines))))
    return Parts(_Lines(lines, used, _read_triangle))


def is_older_digraph6(line: str) -> bool:
    """Recognise the digraph6 of GAP's older Digraphs package, which starts with a plus."""
    return line.startswith("+") and is_digraph6(line[1:])


class _Lines(Sequence[Part]):
    """A part for each line, made only when it is asked for: a file may have a million."""

    def __init__(self, lines: list[str], used: list[int], read: Callable[[str], Results]) -> None:
        self._lines, self._used, self._read = lines, used, read

    def __len__(self) -> int:
        return len(self._used)

    @overload
    def __getitem__(self, k: int) -> Part: ...
    @overload
    def __getitem__(self, k: slice) -> list[Part]: ...
    def __getitem__(self, k: int | slice) -> Part | list[Part]:
        if isinstance(k, slice):
            return [self[j] for j in range(len(self))[k]]
        number = self._used[k]
        return Part(lambda: self._read(self._lines[number]), where=f"Line {number + 1}")


def _read_digraph6(line: str) -> Results:
    if line.startswith("+"):
        how = "in GAP's older form, which starts with +, a 1 is a win for the column"
        return _games_of(from_digraph6(line[1:]), Results("digraph6", how), transposed=True)
    return _games_of(from_digraph6(line), Results("digraph6", _ROWS_WIN))


def _read_triangle(line: str) -> Results:
    return _games_of(from_triangle(line), Results("upper triangle", _ROWS_WIN))


def _games_of(t: Tournament, results: Results, *, transposed: bool = False) -> Results:
    results.is_named = False
    for k in range(len(t)):
        results.player(str(k), f"player {k}", 1)
    others = [(1 << len(t)) - 1 - (1 << a) - row for a, row in enumerate(t.rows)]
    results.whole = Tournament.from_rows(others) if transposed else t
    return results
