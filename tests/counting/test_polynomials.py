"""The polynomials against tallies of the objects, and the paper's identities between tallies."""

from collections import Counter
from functools import cache
from itertools import accumulate
from math import comb

import pytest

from scoreseq.counting.families import counts
from scoreseq.counting.formulas import catalan, egz_count
from scoreseq.counting.polynomials import (
    egz_polynomial,
    pointed_polynomial,
    pointed_strong_polynomial,
)
from tests import brute

each_length = pytest.mark.parametrize("n", range(9))


def tally(powers, n):
    times = Counter(powers)
    return tuple(times[power] for power in range(n + 1))


@cache
def egz(n):
    return tally((m.count(0) for m in brute.egz_multisets(n)), n)


@cache
def pointed(n):
    return tally((s.count(i) for s in brute.score_sequences(n) for i in range(n)), n)


@cache
def pointed_strong(n):
    strong = [
        s
        for s in brute.score_sequences(n)
        if all(total > comb(k, 2) for k, total in enumerate(accumulate(s[:-1]), 1))
    ]
    return tally((s.count(i) for s in strong for i in range(n)), n)


def times_score_series(polynomial, n):
    """The coefficient of x^n in S(x) Σ polynomial(k) x^k."""
    return tuple(
        sum(polynomial(k)[power] * len(brute.score_sequences(n - k)) for k in range(power, n + 1))
        for power in range(n + 1)
    )


@each_length
def test_each_polynomial_tallies_its_objects(n):
    assert egz_polynomial(n) == egz(n)
    assert pointed_polynomial(n) == pointed(n)
    assert pointed_strong_polynomial(n) == pointed_strong(n)


@each_length
def test_theorem_4(n):
    assert pointed(n) == times_score_series(egz, n)


@each_length
def test_the_factorisation_in_lemma_10(n):
    assert egz(n) == times_score_series(pointed_strong, n)


@each_length
def test_corollary_11(n):
    in_image = sum(len(set(s)) for s in brute.score_sequences(n))
    assert in_image == sum(catalan(k) * len(brute.score_sequences(n - 1 - k)) for k in range(n))


@pytest.mark.parametrize("n", [12, 30, 45, 64, 97])
def test_long_polynomials_have_the_right_totals(n):
    assert sum(egz_polynomial(n)) == egz_count(n)
    assert sum(egz_polynomial(n)[1:]) == catalan(n - 1)
    for polynomial, family in [
        (pointed_polynomial, "score"),
        (pointed_strong_polynomial, "strong"),
    ]:
        coefficients = polynomial(n)
        # A sequence has n points, and its n scores are shared out among them.
        assert sum(coefficients) == n * counts(family, n)[n]
        assert sum(power * c for power, c in enumerate(coefficients)) == sum(coefficients)
        assert min(coefficients) >= 0
