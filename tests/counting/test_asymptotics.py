from fractions import Fraction

import pytest

from scoreseq.counting.asymptotics import kolesnik_limits, scaled_count
from scoreseq.counting.families import count_digits, counts


def test_the_limits_are_the_published_ones():
    limits = kolesnik_limits()
    assert limits[:3] == pytest.approx((0.33023754398, 0.39247808429, 0.20275647158), abs=1e-11)
    assert limits.strong_share == pytest.approx(0.51660584, abs=1e-8)


@pytest.mark.parametrize("family", ["score", "strong"])
def test_the_scaled_counts_close_on_their_limit(family):
    digits = list(count_digits(family, 800))
    near, nearer = (scaled_count(digits[n], n) for n in (400, 800))
    # The error falls like 1/n, so this extrapolation cancels most of it.
    assert 2 * nearer - near == pytest.approx(getattr(kolesnik_limits(), family), abs=1e-4)


@pytest.mark.parametrize("root", [0, 1, 3, 7, 30])
def test_scaling_from_digits_matches_exact_fractions(root):
    n = root**2
    count = counts("score", n)[n]
    exact = float(Fraction(root**5 * count, 4**n))
    assert scaled_count(str(count), n) == pytest.approx(exact, rel=1e-11)
