from math import gcd

import pytest

from scoreseq.counting.divisors import divisors, totient
from scoreseq.counting.formulas import catalan, egz_count, score_count_by_cycle_types
from scoreseq.counting.recursion import score_counts
from scoreseq.errors import ScoreSeqError
from tests import brute


def test_divisors_and_totient_follow_their_definitions():
    for n in range(1, 200):
        assert divisors(n) == [d for d in range(1, n + 1) if n % d == 0]
        assert totient(n) == sum(gcd(k, n) == 1 for k in range(n))


@pytest.mark.parametrize("n", range(10))
def test_the_divisor_formula_counts_the_multisets(n):
    assert egz_count(n) == len(brute.egz_multisets(n))


@pytest.mark.parametrize("n", range(1, 10))
def test_catalan_numbers_count_the_multisets_with_a_zero(n):
    assert catalan(n - 1) == sum(0 in m for m in brute.egz_multisets(n))


def test_the_closed_formula_agrees_with_the_recursion():
    assert [score_count_by_cycle_types(n) for n in range(26)] == score_counts(25)


@pytest.mark.parametrize("formula", [catalan, egz_count, score_count_by_cycle_types])
@pytest.mark.parametrize("n", [-1, 2.0, "3"])
def test_a_bad_length_is_refused(formula, n):
    with pytest.raises(ScoreSeqError, match="n must be"):
        formula(n)
