from decimal import Decimal
from math import comb

import pytest

from scoreseq import ScoreSeqError, count_digits, counts
from scoreseq.arguments import MAX_STAKE
from scoreseq.counting.asymptotics import kolesnik_limits, scaled_count
from scoreseq.counting.families import FAMILIES, SMALL, is_small
from scoreseq.counting.recursion import egz_counts, score_counts, strong_counts
from tests.counting.oeis import WITH_A_STAKE


def weighted_forests(n, stake):
    """By the tree that holds the first node, of which Cayley counts k^(k−2)."""
    forests = [1]
    for m in range(1, n + 1):
        forests.append(
            sum(
                comb(m - 1, k - 1) * k ** max(k - 2, 0) * stake ** (k - 1) * forests[m - k]
                for k in range(1, m + 1)
            )
        )
    return forests


SLOWLY = {
    "score": score_counts,
    "strong": strong_counts,
    "egz": egz_counts,
    "vectors": weighted_forests,
}


@pytest.mark.parametrize(("family", "stake"), WITH_A_STAKE)
def test_the_published_terms(family, stake):
    terms = WITH_A_STAKE[family, stake]
    assert counts(family, len(terms), stake=stake)[1:] == terms


@pytest.mark.usefixtures("each_product")
@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize(("n", "stake"), [(170, 2), (127, 3), (90, 4), (60, 33), (20, MAX_STAKE)])
def test_the_fast_counts_are_the_slow_ones(family, n, stake):
    assert not is_small(n, stake)
    expected = SLOWLY[family](n, stake)
    assert counts(family, n, stake=stake) == expected
    assert list(map(Decimal, count_digits(family, n, start=n - 1, stake=stake))) == expected[-2:]


def test_no_small_count_meets_pythons_limit_on_digits():
    for bits in range(1, MAX_STAKE.bit_length() + 1):
        stake = min(2**bits - 1, MAX_STAKE)
        assert counts("vectors", SMALL // bits, stake=stake)[-1] < 10**640


@pytest.mark.parametrize("function", [counts, count_digits])
def test_a_huge_stake_lowers_the_ceiling(function):
    with pytest.raises(ScoreSeqError, match="at most 71,428"):
        function("score", 100_000, stake=MAX_STAKE)


@pytest.mark.parametrize("stake", [2, 4, 20])
def test_the_scaled_counts_close_on_their_limits(stake):
    limits = kolesnik_limits(stake)
    for family, limit in (("score", limits.score), ("strong", limits.strong)):
        digits = list(count_digits(family, 800, stake=stake))
        near, nearer = (scaled_count(digits[n], n, stake) for n in (400, 800))
        # The error is of order 1/n, which Richardson's extrapolation takes away.
        assert 2 * nearer - near == pytest.approx(limit, rel=2e-5)
