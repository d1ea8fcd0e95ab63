"""Theorem 1 (Landau): which sequences are the scores of a tournament.

Any k players play C(k, 2) games among themselves, so they hold at least that many wins.
Landau showed that this condition is also enough. With a stake of g points on each game,
the bound is g·C(k, 2), and the theorem is Moon's.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate, count
from math import comb
from operator import sub
from typing import Literal, NamedTuple

from scoreseq.arguments import as_stake, integers
from scoreseq.errors import ScoreSeqError
from scoreseq.notation import counted, for_stake, numeral


class Violation(NamedTuple):
    """Why a sequence is no score sequence: the number `found` breaks `bound`.

    For condition 1, `k` is the position of the score at fault. For conditions 2 and 3 it is
    the length of the prefix whose sum is at fault.
    """

    condition: Literal[1, 2, 3]
    k: int
    found: int
    bound: int

    @property
    def excess(self) -> int:
        """By how much the bound is missed: negative for too little, positive for too much."""
        return self.found - self.bound

    def __str__(self) -> str:
        return f"Landau's condition {self.condition} fails: {self._reason()}."

    def _together(self) -> str:
        return f"play {counted(self.bound, 'game')}"

    def _alone(self) -> str:
        return f"has only {counted(self.bound, 'game')}"

    def _reason(self) -> str:
        _, k, found, bound = self
        if self.condition == 2:
            return (
                f"the {k} lowest scores add up to {found}, but {k} players "
                f"{self._together()} among themselves, so they are {-self.excess} short"
            )
        if self.condition == 3:
            return (
                f"the scores add up to {found}, but {k} players {self._together()}, "
                f"so that is {abs(self.excess)} too {'many' if found > bound else 'few'}"
            )
        if found < 0:
            return f"the score at position {k} is {numeral(found)}, and no score is below 0"
        if found < bound:
            return f"the scores must not decrease, but {found} follows {bound} at position {k}"
        return f"the score at position {k} is {numeral(found)}, but each player {self._alone()}"


class LeagueViolation(Violation):
    """A violation at a stake above 1. Its message speaks of points and not of games."""

    __slots__ = ()

    def _together(self) -> str:
        return f"share {counted(self.bound, 'point')}"

    def _alone(self) -> str:
        return f"can take only {counted(self.bound, 'point')}"


def slack(s: Sequence[int], stake: int = 1) -> list[int]:
    """For k = 0, …, n, by how much the first k scores exceed stake·C(k, 2).

    >>> slack((0, 2, 2, 2))
    [0, 0, 1, 1, 0]
    """
    return list(accumulate(map(sub, s, count(0, stake)), initial=0))


def landau_violation(s: Iterable[int], *, stake: int = 1) -> Violation | None:
    """The first of Landau's three conditions that s breaks, or None. Linear time.

    >>> print(landau_violation((0, 0, 3, 3)))  # doctest: +ELLIPSIS
    Landau's condition 2 fails: the 2 lowest scores add up to 0, ... so they are 1 short.
    """
    s, stake = integers(s, "The sequence"), as_stake(stake)
    n, witness = len(s), Violation if stake == 1 else LeagueViolation
    top = stake * (n - 1)
    for k, (previous, score) in enumerate(zip((0, *s), s, strict=False)):
        if not previous <= score <= top:
            if score < 0:
                return witness(1, k, score, 0)
            return witness(1, k, score, top if score > top else previous)
    spare = slack(s, stake)
    for k in range(1, n):
        if spare[k] < 0:
            return witness(2, k, sum(s[:k]), stake * comb(k, 2))
    return witness(3, n, sum(s), stake * comb(n, 2)) if spare[n] else None


def is_score_sequence(s: Iterable[int], *, stake: int = 1) -> bool:
    """Whether s lists the scores of some tournament in nondecreasing order.

    >>> is_score_sequence((1, 1, 1)), is_score_sequence((2, 1, 0)), is_score_sequence(())
    (True, False, True)
    >>> is_score_sequence((1, 1)), is_score_sequence((1, 1), stake=2)  # a draw
    (False, True)
    """
    return landau_violation(s, stake=stake) is None


def as_score_sequence(s: Iterable[int], what: str = "This", *, stake: int = 1) -> tuple[int, ...]:
    """The sequence as a tuple, or an error that says which of Landau's conditions it breaks."""
    s = integers(s, "The sequence")
    if violation := landau_violation(s, stake=stake):
        raise ScoreSeqError(f"{what} is not a score sequence{for_stake(stake)}. {violation}")
    return s
