"""The position of a score sequence among those of its length, in dictionary order, and back."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import zip_longest
from math import comb

from scoreseq.arguments import integer, integers, size
from scoreseq.ceilings import RANKED
from scoreseq.errors import ScoreSeqError
from scoreseq.landau import as_score_sequence
from scoreseq.notation import numeral
from scoreseq.sequences import Scores


class _Endings:
    """A table of how many ways there are to complete a score sequence of length n.

    `_rows[k, v][gap]` counts the endings when k scores are placed, their sum exceeds C(k, 2) by
    `gap`, and the next score is at least v. Either that score is v, or it is at least v + 1, which
    gives the recursion. The gap is at most kv − C(k, 2), and must leave v wins for each player
    still to come, so the table has about n⁴/48 counts.
    """

    def __init__(self, n: int) -> None:
        self._rows: dict[tuple[int, int], list[int]] = {(n, v): [1] for v in range(n + 1)}
        for k in reversed(range(n)):
            for v in reversed(range(n)):
                gaps = range(min(k * v, comb(n, 2) - (n - k) * v) - comb(k, 2) + 1)
                higher, after = self._rows.get((k, v + 1), []), self._rows.get((k + 1, v), [])
                taken = [0] * (k - v) + after if v < k else after[v - k :]
                pairs = zip_longest(higher[: len(gaps)], taken[: len(gaps)], fillvalue=0)
                self._rows[k, v] = [a + b for a, b in pairs]

    def taking(self, k: int, gap: int, v: int) -> int:
        """How many endings have exactly v as their next score."""
        row, gap = self._rows.get((k + 1, v), []), gap + v - k
        return row[gap] if 0 <= gap < len(row) else 0


_endings = lru_cache(maxsize=1)(_Endings)


def rank(s: Iterable[int]) -> int:
    """Where s stands in `score_sequences(len(s))`, counting from 0. At most 120 scores.

    >>> rank((0, 1, 2)), rank((1, 1, 1))
    (0, 1)
    """
    s = as_score_sequence(integers(s, "The sequence", most=RANKED))
    endings = _endings(len(s))
    before = gap = 0
    for k, (previous, score) in enumerate(zip((0, *s), s, strict=False)):
        before += sum(endings.taking(k, gap, v) for v in range(previous, score))
        gap += score - k
    return before


def unrank(n: int, k: int) -> Scores:
    """The score sequence of length n whose `rank` is k. n is at most 120.

    >>> unrank(9, 489)
    (4, 4, 4, 4, 4, 4, 4, 4, 4)
    """
    n, left = size(n, most=RANKED), integer(k, "The rank")
    endings = _endings(n)
    total = sum(endings.taking(0, 0, v) for v in range(n)) if n else 1
    if not 0 <= left < total:
        raise ScoreSeqError(f"At length {n} the ranks run from 0 to {total - 1}, not {numeral(k)}.")
    s: list[int] = []
    gap = score = 0
    for position in range(n):
        while left >= (count := endings.taking(position, gap, score)):
            left -= count
            score += 1
        s.append(score)
        gap += score - position
    return tuple(s)
