"""The upper triangle of the adjacency matrix, row by row, as nauty's gentourng prints it."""

import re
from itertools import combinations
from math import comb, isqrt

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import MAX_PLAYERS, check_players
from scoreseq.tournament import Tournament


def from_triangle(line: str) -> Tournament:
    """Read one digit for each pair a < b: 1 if a beats b, and 0 if b beats a.

    >>> from_triangle("111111").scores()
    (3, 2, 1, 0)
    """
    if strangers := set(line) - {"0", "1"}:
        raise ScoreSeqError(f"An upper triangle has only 0s and 1s, not {min(strangers)!r}.")
    n = (1 + isqrt(1 + 8 * len(line))) // 2
    check_players(n)
    if comb(n, 2) != len(line):
        raise ScoreSeqError(
            f"An upper triangle has {comb(n, 2)} digits for {n} players and {comb(n + 1, 2)} "
            f"for {n + 1}, but this one has {len(line)}."
        )
    rows = [0] * n
    for (a, b), digit in zip(combinations(range(n), 2), line, strict=True):
        winner, loser = (a, b) if digit == "1" else (b, a)
        rows[winner] |= 1 << loser
    return Tournament.from_rows(rows)


def is_matrix(lines: list[str]) -> bool:
    """Tell whether lines of digits are the rows of one whole matrix, rather than triangles."""
    n = len(lines)
    if n < 2 or any(len(line) != n for line in lines):
        return False
    if isqrt(1 + 8 * n) ** 2 != 1 + 8 * n:
        return True
    if all(lines[a][b] != lines[b][a] for a, b in combinations(range(n), 2)) and all(
        lines[a][a] == "0" for a in range(n)
    ):
        raise ScoreSeqError(
            f"These {n} lines could be one matrix or {n} upper triangles. For a matrix, put "
            "spaces between the digits; for triangles, give one line at a time."
        )
    return False


def join_ragged(lines: list[str]) -> str | None:
    """Return the one line for a triangle that is written row by row, above or below the diagonal.

    >>> join_ragged(["0 0", "1"]), join_ragged(["1", "0 0"])
    ('001', '011')
    """
    if not 1 < len(lines) <= MAX_PLAYERS or not all(re.fullmatch(r"[01\s,]+", x) for x in lines):
        return None
    if any(re.search(r"^,|,\s*(,|$)|\t\t|[\s,][01]{2}|[01]{2}[\s,]", line) for line in lines):
        return None  # empty cells keep the columns in place, and 10 among others is a number
    rows = [re.sub(r"[\s,]", "", line) for line in lines]
    lengths, rising = [len(row) for row in rows], list(range(1, len(rows) + 1))
    if lengths not in (rising, rising[::-1]):
        return None
    if {row[-1 if lengths == rising else 0] for row in rows} == {"0"}:
        raise ScoreSeqError(
            f"This triangle could be of {len(rows)} players with its diagonal, or of "
            f"{len(rows) + 1} without. Give the whole matrix, or the upper triangle as one line."
        )
    if lengths != rising:
        return "".join(rows)
    return "".join("10"[int(rows[b - 1][a])] for a, b in combinations(range(len(rows) + 1), 2))
