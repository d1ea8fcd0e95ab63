from collections import Counter
from fractions import Fraction
from itertools import accumulate
from math import comb, factorial

import pytest

from scoreseq.counting.recursion import egz_counts, score_counts, strong_counts
from tests import brute


def by_prefixes(n, margin):
    """Narayana and Bent's kind of recursion: count Landau's prefixes by last score and sum.

    Each proper prefix must beat its bound by the margin, so a margin of 1 counts strong sequences.
    """
    ways = Counter({(0, 0): 1})
    for k in range(1, n + 1):
        least = comb(k, 2) + (margin if k < n else 0)
        shorter, ways = ways, Counter()
        for (last, total), count in shorter.items():
            for score in range(max(last, least - total), n):
                if total + score * (n - k + 1) <= comb(n, 2):
                    ways[score, total + score] += count
    return ways.total()


@pytest.mark.parametrize("n", range(1, 9))
def test_the_recursions_count_the_scores_of_real_tournaments(n):
    sequences = brute.score_sequences(n)
    strong = [
        s
        for s in sequences
        if all(total > comb(k, 2) for k, total in enumerate(accumulate(s[:-1]), 1))
    ]
    assert (score_counts(n)[n], strong_counts(n)[n]) == (len(sequences), len(strong))


@pytest.mark.parametrize("n", [*range(1, 21), 36])
def test_the_older_kind_of_recursion_agrees(n):
    assert score_counts(n)[n] == by_prefixes(n, margin=0)
    assert strong_counts(n)[n] == by_prefixes(n, margin=1)


def test_corollary_12_with_the_exponential_summed_as_a_series():
    n = 18
    logarithm = [Fraction(count, k or 1) for k, count in enumerate(egz_counts(n))]
    power, exponential = [Fraction(1)] + [Fraction(0)] * n, [0] * (n + 1)
    for j in range(n + 1):
        exponential = [e + p / factorial(j) for e, p in zip(exponential, power, strict=True)]
        power = [sum(power[i] * logarithm[m - i] for i in range(m + 1)) for m in range(n + 1)]
    assert exponential == [by_prefixes(m, margin=0) for m in range(n + 1)]
