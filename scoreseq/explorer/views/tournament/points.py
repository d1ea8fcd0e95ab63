"""A league's results as the value of a link's key `points`.

It is the number of players, a hyphen, and a digit for each pair: the points that the first took
from the second, in the order (0, 1), (0, 2), …, (1, 2), …. The digits go on from 9 with a, b, ….
"""

import re
from itertools import combinations
from math import comb
from string import ascii_lowercase, digits

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import check_size
from scoreseq.league import League
from scoreseq.notation import counted

_DIGITS = digits + ascii_lowercase


def packed(league: League) -> str:
    """Return the value of `points` for a league.

    >>> packed(League.from_points([[0, 1, 2], [1, 0, 0], [0, 2, 0]], 2))
    '3-120'
    """
    pairs = (_DIGITS[taken] for a, row in enumerate(league.table) for taken in row[a + 1 :])
    return f"{len(league)}-{''.join(pairs)}".rstrip("-")


def unpacked(text: str, stake: int) -> League:
    """Return the league that a value of `points` describes; the inverse of `packed`."""
    if not (parts := re.fullmatch(r"([1-9][0-9]{0,5})(?:-([0-9a-z]*))?", text.strip().lower())):
        raise ScoreSeqError(
            "The link’s points must be the number of players, a hyphen, and a digit for each pair."
        )
    n, pairs = int(parts[1]), parts[2] or ""
    check_size(n, stake)
    if len(pairs) != comb(n, 2):
        raise ScoreSeqError(
            f"The link has points for {counted(len(pairs), 'pair')}, but {n} players make "
            f"{comb(n, 2):,}. It may have been cut short."
        )
    if (most := _DIGITS.index(max(pairs, default="0"))) > stake:
        raise ScoreSeqError(f"A player takes {most} points from another, but the stake is {stake}.")
    table = [[0] * n for _ in range(n)]
    for (a, b), digit in zip(combinations(range(n), 2), pairs, strict=True):
        table[a][b] = taken = _DIGITS.index(digit)
        table[b][a] = stake - taken
    return League.from_points(table, stake)
