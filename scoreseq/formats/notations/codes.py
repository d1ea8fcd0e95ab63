"""Files of bare codes and digits: digraph6 or a triangle on each line, or one matrix of digits."""

import re
from collections.abc import Callable
from typing import NamedTuple

from scoreseq.formats.digraph6 import HEADER, from_digraph6, is_digraph6
from scoreseq.formats.notations.triangle import from_triangle, is_matrix, join_ragged
from scoreseq.formats.results.findings import GameLog
from scoreseq.tournament import Tournament

_REMARKS = ("#", ">A ", ">Z ")  # gentourng reports on its run in lines that start >A and >Z
_STARTS_WITH_WORDS = re.compile(r"\s*[A-Za-z]+[ ,;\t]+\w")
_ROWS_WIN = "a 1 is a win for the row"
# GAP and Sage wrap a code in a call, as in DigraphFromDigraph6String("&BX?").
_CALL = re.compile(
    r"""(?im)^(?:gap>|sage:)?[ \[]*(?:\w+ *:?= *)?"""
    r"""di\w*graph\w*\( *r?(["'])([&+?-~]+)\1 *\)[ ,;\]]*$"""
)


class Codes(NamedTuple):
    """Lines that are a tournament each. Only the one that is picked is read."""

    lines: list[str]
    used: list[int]  # the indices of the lines that hold a code
    read: Callable[[str], GameLog]


def coded_lines(text: str) -> Codes | list[list[str]] | None:
    """Return the codes or the cells of the matrix, if the first line is digraph6 or 0s and 1s."""
    if "(" in text[:200]:
        text = _CALL.sub(lambda call: call[2].replace("\\\\", "\\"), text)
    if _STARTS_WITH_WORDS.match(text):  # spare a long table the work below
        return None
    lines = [line.strip() for line in text.replace(HEADER, "").split("\n")]
    used = [k for k, line in enumerate(lines) if line and not line.startswith(_REMARKS)]
    codes = [lines[k] for k in used]
    first = codes[0] if codes else ""
    if is_code(first) or re.fullmatch(r"&[^\s,;]*", first):
        return Codes(lines, used, _read_digraph6)
    n = len(codes) - 1
    if n > 1 and first == str(n) and all(len(code) == n for code in codes[1:]):
        is_sized_matrix = all(re.fullmatch("[01]+", code) for code in codes[1:])
        return _digits(lines, {*used[1:]}) if is_sized_matrix else None
    if triangle := join_ragged(codes):
        return Codes([triangle], [0], _read_triangle)
    if not re.fullmatch("[01]+", first) or (len(codes) > 1 and re.search(r"[\s,]", codes[1])):
        return None
    return _digits(lines, {*used}) if is_matrix(codes) else Codes(lines, used, _read_triangle)


def is_code(line: str) -> bool:
    """Recognise digraph6, also in GAP's older form, which starts with a plus, or inside a call."""
    return is_digraph6(line.removeprefix("+")) or bool(_CALL.fullmatch(line))


def _digits(lines: list[str], rows: set[int]) -> list[list[str]]:
    """Return a cell for each digit of these rows, and one cell for any other line."""
    return [list(line) if k in rows else [line] for k, line in enumerate(lines)]


def _read_digraph6(line: str) -> GameLog:
    """Read a line of digraph6. GAP's older form, which starts with a plus, is transposed."""
    t = from_digraph6(line.removeprefix("+"))
    if not line.startswith("+"):
        return _log_of(t, "digraph6", _ROWS_WIN)
    others = [(1 << len(t)) - 1 - (1 << a) - row for a, row in enumerate(t.rows)]
    how = "in GAP's older form, which starts with +, a 1 is a win for the column"
    return _log_of(Tournament.from_rows(others), "digraph6", how)


def _read_triangle(line: str) -> GameLog:
    return _log_of(from_triangle(line), "upper triangle", _ROWS_WIN)


def _log_of(t: Tournament, format_name: str, how: str) -> GameLog:
    log = GameLog(format_name, how, is_named=False, tournament=t)
    for k in range(len(t)):
        log.player(str(k), f"player {k}", 1)
    return log
