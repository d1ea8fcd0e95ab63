"""List sequences and multisets lazily, in lexicographic order. No recursion limits n."""

from collections.abc import Callable, Iterator
from itertools import combinations_with_replacement
from math import comb

from scoreseq.arguments import as_stake, size
from scoreseq.ceilings import LENGTH
from scoreseq.egz import Multiset
from scoreseq.sequences import Scores

Choices = Callable[[int, int, int], range]
"""Gives the values allowed at position k, from k, the sum so far and the previous value."""


def _sequences(length: int, choices: Choices) -> Iterator[Scores]:
    """Every way to fill the positions from left to right, depth first."""
    if length == 0:
        yield ()
        return
    prefix: list[int] = []
    total = 0
    untried = [iter(choices(0, 0, 0))]
    while untried:
        value = next(untried[-1], None)
        if value is None:
            untried.pop()
            total -= prefix.pop() if prefix else 0
        elif len(prefix) + 1 == length:
            yield (*prefix, value)
        else:
            prefix.append(value)
            total += value
            untried.append(iter(choices(len(prefix), total, value)))


def _landau_choices(n: int, least_slack: int, stake: int) -> Choices:
    """Allow the scores that keep Landau's bound and leave each later player as many wins."""

    def choices(k: int, total: int, previous: int) -> range:
        needed = stake * comb(k + 1, 2) + (least_slack if k + 1 < n else 0) - total
        return range(max(previous, needed), (stake * comb(n, 2) - total) // (n - k) + 1)

    return choices


def score_sequences(n: int, *, stake: int = 1) -> Iterator[Scores]:
    """Yield the score sequences of length n (the set S_n), in lexicographic order.

    >>> list(score_sequences(3))
    [(0, 1, 2), (1, 1, 1)]
    >>> list(score_sequences(2, stake=4))
    [(0, 4), (1, 3), (2, 2)]
    """
    n = size(n, most=LENGTH)
    return _sequences(n, _landau_choices(n, 0, as_stake(stake)))


def strong_score_sequences(n: int, *, stake: int = 1) -> Iterator[Scores]:
    """Yield the strong score sequences of length n (the set T_n), in lexicographic order.

    >>> list(strong_score_sequences(5))
    [(1, 1, 2, 3, 3), (1, 2, 2, 2, 3), (2, 2, 2, 2, 2)]
    """
    n, stake = size(n, most=LENGTH), as_stake(stake)
    return _sequences(n, _landau_choices(n, 1, stake)) if n else iter(())


def self_complementary_sequences(n: int, *, strong: bool = False) -> Iterator[Scores]:
    """The score sequences that stay the same when every game is reversed (OEIS A345470).

    Then s_k + s_{n−1−k} = n−1, so only the lower half has to be chosen and tested.

    >>> list(self_complementary_sequences(4))
    [(0, 1, 2, 3), (1, 1, 2, 2)]
    """
    n = size(n, most=LENGTH)
    if strong and n == 0:
        return iter(())
    middle, least_slack = (n - 1) // 2, 1 if strong else 0
    odd_one = (middle,) if n % 2 else ()

    def choices(k: int, total: int, previous: int) -> range:
        return range(max(previous, comb(k + 1, 2) + least_slack - total), middle + 1)

    return (
        (*half, *odd_one, *(n - 1 - score for score in reversed(half)))
        for half in _sequences(n // 2, choices)
    )


def egz_multisets(n: int, *, stake: int = 1) -> Iterator[Multiset]:
    """Yield the EGZ multisets of size n (the set EGZ_n), in lexicographic order.

    >>> list(egz_multisets(3))
    [(0, 0, 0), (0, 1, 2), (1, 1, 1), (2, 2, 2)]
    """
    stake = as_stake(stake)
    n = size(n, most=LENGTH // stake)
    if n == 0:
        return iter(())
    hours, total = stake * n, stake * comb(n, 2)
    # The sum decides the last member, which must not be smaller than the one before it.
    return (
        (*rest, last)
        for rest in combinations_with_replacement(range(hours), n - 1)
        if (last := (total - sum(rest)) % hours) >= max(rest[-1:], default=0)
    )
