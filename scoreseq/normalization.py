"""Lemma 9: every EGZ multiset is a shift of a score sequence.

Let y_k count the members that are at most k, and w_k = y_k − (k+1). Subtracting k+1 from
every member changes the sum by n·w_k and restarts the walk w after k. So turns at w_k = ±1
bring the sum to C(n, 2), and then a turn at w_k = 0, chosen by Raney's cycle lemma, makes every
prefix sum of w at most 0, which is Landau's second condition.

With a stake g, each step of the walk covers g values: y_k counts the members below g·(k+1).
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from math import comb
from typing import Literal, NamedTuple

from scoreseq.arguments import as_stake
from scoreseq.egz import Multiset, as_egz
from scoreseq.landau import slack
from scoreseq.sequences import Scores, shift


class Turn(NamedTuple):
    """One step of the proof. After it, the given multiset has been turned by `offset` in all."""

    reason: Literal["lower", "raise", "raney"]
    before: Multiset
    k: int
    """The place on the walk of `before` that calls for the turn."""
    amount: int
    """The shift that is made: −(k+1), or n−(k+1), its equal modulo n, to raise the sum."""
    offset: int
    after: Multiset


def walk(m: Sequence[int], stake: int = 1) -> list[int]:
    """The walk w_0, …, w_{n−1} of m. It falls by at most 1 at a time, and ends at 0.

    >>> walk((1, 1, 4, 5, 5, 5))
    [-1, 0, -1, -2, -2, 0]
    """
    rises = [-1] * len(m)
    for member in m:
        rises[member // stake] += 1
    return list(accumulate(rises))


def surplus(m: Sequence[int], stake: int = 1) -> int:
    """By how many times stake·n the sum of an EGZ multiset exceeds that of a score sequence."""
    return (sum(m) - stake * comb(len(m), 2)) // (stake * len(m))


def _cancelling_place(w: list[int], excess: int) -> int:
    """The place k on the walk where one turn takes `excess` times n off the sum.

    The walk falls one at a time, so it first reaches −2 after it first reaches −1, and so on;
    mirrored, the same holds of its last visits to 1, 2, …. Single turns thus add up to this one.
    """
    return w.index(-excess) if excess > 0 else len(w) - 1 - w[::-1].index(-excess)


def zero_totals(m: Sequence[int], stake: int = 1) -> dict[int, int]:
    """For each k with w_k = 0, what the first k+1 members lack of Landau's bound.

    At stake 1 that is the prefix sum w_0 + … + w_k.
    """
    spare = slack(m, stake)
    return {k: -spare[k + 1] for k, height in enumerate(walk(m, stake)) if height == 0}


def _raney_place(m: Multiset, stake: int) -> int:
    """The place k for Raney's turn: the zero of the walk with the largest of the `zero_totals`.

    Of several, the last is taken, so that a score sequence is not turned at all. The walk itself is
    not needed, since it is at 0 wherever the members fall furthest short of Landau's bound.
    """
    spare = slack(m, stake)
    return len(m) - 1 - spare[::-1].index(min(spare))


def turns(m: Iterable[int], *, stake: int = 1) -> Iterator[Turn]:
    """The proof's own steps: each moves the sum by n, and the last is Raney's rotation.

    >>> [(turn.reason, turn.after) for turn in turns((1, 1, 4, 5, 5, 5))]
    [('lower', (0, 0, 3, 4, 4, 4)), ('raney', (1, 2, 2, 2, 4, 4))]
    """
    m, stake = as_egz(m, stake=stake), as_stake(stake)
    n, offset = len(m), 0
    while excess := surplus(m, stake):
        lower = excess > 0
        k = _cancelling_place(walk(m, stake), 1 if lower else -1)
        amount = -(k + 1) if lower else n - (k + 1)
        offset += amount
        turn = Turn(
            "lower" if lower else "raise", m, k, amount, offset, shift(m, amount, stake=stake)
        )
        yield turn
        m = turn.after
    k = _raney_place(m, stake)
    amount = -((k + 1) % n)
    yield Turn("raney", m, k, amount, offset + amount, shift(m, amount, stake=stake))


def egz_to_score_sequence(m: Iterable[int], *, stake: int = 1) -> tuple[Scores, int]:
    """A score sequence s and a shift 0 ≤ j < n with s+j = m. One sort, then linear time.

    It is where `turns` ends. Each rotation of the summands of s gives another solution.

    >>> egz_to_score_sequence((1, 1, 4, 5, 5, 5))
    ((1, 2, 2, 2, 4, 4), 3)
    """
    m, stake = as_egz(m, stake=stake), as_stake(stake)
    j = _cancelling_place(walk(m, stake), surplus(m, stake)) + 1
    j += _raney_place(shift(m, -j, stake=stake), stake) + 1
    return shift(m, -j, stake=stake), j % len(m)
