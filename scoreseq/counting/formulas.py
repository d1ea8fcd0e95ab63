"""Closed formulas: |EGZ_n| as a sum over divisors, |S_n| as a sum over cycle types, and C_n."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby
from math import comb, factorial, prod
from typing import TYPE_CHECKING

from scoreseq.arguments import size
from scoreseq.ceilings import CYCLE_TYPES, FACTORIAL
from scoreseq.counting.divisors import divisors, totient

if TYPE_CHECKING:
    from scoreseq.counting.arithmetic import Number


def catalan(n: int) -> int:
    """The Catalan number C_n = C(2n, n)/(n + 1).

    It counts the multisets in EGZ_{n+1} that hold a zero, which gives Corollary 11.

    >>> [catalan(n) for n in range(7)]
    [1, 1, 2, 5, 14, 42, 132]
    """
    n = size(n, most=FACTORIAL)
    return comb(2 * n, n) // (n + 1)


def egz_count(n: int, stake: int = 1) -> int:
    """|EGZ_n| = (1/2n) Σ_{d|n} (-1)^{n-d} φ(n/d) C(2d, d), and 0 for n = 0.

    Conjectured by Jovović and proved by Alekseyev (2008); OEIS A145855.

    >>> [egz_count(n) for n in range(8)]
    [0, 1, 1, 4, 9, 26, 76, 246]
    """
    n = size(n)
    return divisor_formula(n, lambda d: comb((stake + 1) * d, d), stake) if n else 0


def divisor_formula(n: int, binomial: Callable[[int], Number], stake: int = 1) -> Number:
    """|EGZ_n| for n ≥ 1, in whatever kind of number `binomial` gives C((stake + 1)·d, d)."""
    terms: list[Number] = [
        binomial(d) * ((-1) ** (stake * (n - d) % 2) * totient(n // d)) for d in divisors(n)
    ]
    return sum(terms[1:], terms[0]) // ((stake + 1) * n)


def score_count_by_cycle_types(n: int) -> int:
    """|S_n| by the paper's closed formula: the mean over Sym(n) of Π |EGZ_k| over cycle lengths k.

    Permutations of one cycle type are taken together, which leaves a term for each partition of n:
    5,604 at n = 30 and almost a million at n = 60.

    >>> score_count_by_cycle_types(9)
    490
    """
    n = size(n, most=CYCLE_TYPES)
    return sum(
        permutations * weight for _, permutations, weight in cycle_type_terms(n)
    ) // factorial(n)


def cycle_type_terms(n: int, stake: int = 1) -> Iterator[tuple[tuple[int, ...], int, int]]:
    """Each cycle type of Sym(n), with its number of permutations and its product of |EGZ_k|."""
    egz = [egz_count(k, stake) for k in range(n + 1)]
    for lengths in _partitions(n, largest=n):
        yield lengths, _permutations_of_type(lengths), prod(egz[k] for k in lengths)


def _partitions(n: int, largest: int) -> Iterator[tuple[int, ...]]:
    """Yield the partitions of n in which no part is above `largest`."""
    if n == 0:
        yield ()
    for first in range(min(n, largest), 0, -1):
        for rest in _partitions(n - first, first):
            yield (first, *rest)


def _permutations_of_type(lengths: tuple[int, ...]) -> int:
    """How many permutations have these cycle lengths, by Cauchy's formula.

    It divides by the ways to turn each cycle, and to reorder the cycles of one length.
    """
    reorderings = prod(factorial(len(list(equal))) for _, equal in groupby(lengths))
    return factorial(sum(lengths)) // (prod(lengths) * reorderings)
