"""Lemma 9: every EGZ multiset is a shift of a score sequence.

Let y_k count the members that are at most k, and w_k = y_k − (k+1). Subtracting k+1 from
every member changes the sum by n·w_k and restarts the walk w after k. So turns at w_k = ±1
bring the sum to C(n, 2), and then a turn at w_k = 0, chosen by Raney's cycle lemma, makes every
prefix sum of w at most 0, which is Landau's second condition.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from math import comb
from typing import Literal, NamedTuple

from scoreseq.egz import Multiset, as_egz
from scoreseq.sequences import Scores, shift


class Turn(NamedTuple):
    """One step of the proof. The member x of the given multiset now reads x + offset, mod n."""

    reason: Literal["lower", "raise", "raney"]
    before: Multiset
    k: int
    """The place on the walk of `before` that calls for the turn."""
    amount: int
    """What is added to each member: −(k+1), or n−(k+1), its equal modulo n, to raise the sum."""
    offset: int
    after: Multiset


def walk(m: Sequence[int]) -> list[int]:
    """w_0, …, w_{n−1}. It falls by at most 1 at a time, and ends at 0.

    >>> walk((1, 1, 4, 5, 5, 5))
    [-1, 0, -1, -2, -2, 0]
    """
    rises = [-1] * len(m)
    for member in m:
        rises[member] += 1
    return list(accumulate(rises))


def surplus(m: Sequence[int]) -> int:
    """By how many times n the sum of an EGZ multiset exceeds C(n, 2)."""
    return (sum(m) - comb(len(m), 2)) // len(m)


def _cancelling_place(w: list[int], excess: int) -> int:
    """Where a turn takes `excess` times n off the sum.

    The walk falls one at a time, so it first reaches −2 after it first reaches −1, and so on;
    mirrored, the same holds of its last visits to 1, 2, …. Single turns thus add up to this one.
    """
    return w.index(-excess) if excess > 0 else len(w) - 1 - w[::-1].index(-excess)


def zero_totals(w: Sequence[int]) -> dict[int, int]:
    """For each k with w_k = 0, the prefix sum w_0 + … + w_k."""
    return {k: total for k, total in enumerate(accumulate(w)) if w[k] == 0}


def _raney_place(w: list[int]) -> int:
    """The zero with the largest prefix sum. Taking the last leaves a score sequence alone."""
    return max((total, k) for k, total in zero_totals(w).items())[1]


def turns(m: Iterable[int]) -> Iterator[Turn]:
    """The proof's own steps: each moves the sum by n, and the last is Raney's rotation.

    >>> [(turn.reason, turn.after) for turn in turns((1, 1, 4, 5, 5, 5))]
    [('lower', (0, 0, 3, 4, 4, 4)), ('raney', (1, 2, 2, 2, 4, 4))]
    """
    m = as_egz(m)
    n, offset = len(m), 0
    while excess := surplus(m):
        lower = excess > 0
        k = _cancelling_place(walk(m), 1 if lower else -1)
        amount = -(k + 1) if lower else n - (k + 1)
        offset += amount
        turn = Turn("lower" if lower else "raise", m, k, amount, offset, shift(m, amount))
        yield turn
        m = turn.after
    k = _raney_place(walk(m))
    amount = -((k + 1) % n)
    yield Turn("raney", m, k, amount, offset + amount, shift(m, amount))


def egz_to_score_sequence(m: Iterable[int]) -> tuple[Scores, int]:
    """A score sequence s and a shift 0 ≤ j < n with s+j = m. One sort, then linear time.

    It is where `turns` ends. Each rotation of the summands of s gives another solution.

    >>> egz_to_score_sequence((1, 1, 4, 5, 5, 5))
    ((1, 2, 2, 2, 4, 4), 3)
    """
    m = as_egz(m)
    j = _cancelling_place(walk(m), surplus(m)) + 1
    j += _raney_place(walk(shift(m, -j))) + 1
    return shift(m, -j), j % len(m)
