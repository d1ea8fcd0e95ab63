from decimal import Decimal

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from scoreseq.counting.decimal_product import DECIMAL, to_int
from scoreseq.counting.flint_product import FLINT
from scoreseq.counting.integer_product import INTEGER, to_digits
from scoreseq.counting.recursion import egz_counts, score_counts, strong_counts
from scoreseq.counting.series import egz_series, sequence_series

each_arithmetic = pytest.mark.parametrize(
    "arithmetic", [DECIMAL, FLINT, INTEGER], ids=["decimal", "flint", "integer"]
)
nines = st.integers(0, 50).map(lambda k: 10**k - 1)
polynomials = st.lists(nines | st.integers(0, 10**50), min_size=1, max_size=14)


@each_arithmetic
@given(a=polynomials, b=polynomials, start=st.integers(0, 20), length=st.integers(1, 20))
@example(a=[99] * 12, b=[99] * 12, start=0, length=23)
@example(a=[1, 10**40], b=[1, 10**40], start=1, length=1)
def test_the_product_is_the_schoolbook_one(arithmetic, a, b, start, length):
    expected = [
        sum(x * y for i, x in enumerate(a) for j, y in enumerate(b) if i + j == k)
        for k in range(start, start + length)
    ]
    factors = [list(map(arithmetic.from_int, polynomial)) for polynomial in (a, b)]
    with arithmetic.exact():
        found = arithmetic.product(*factors, start, start + length)
    assert list(map(str, found)) == list(map(str, expected))


@pytest.mark.parametrize("digits", [1, 640, 641, 1024, 1025, 4301, 9000])
def test_long_decimals_become_the_same_integer(digits):
    for n in (10**digits - 1, 10 ** (digits - 1), 10**digits // 7):
        assert to_int(Decimal(n)) == n
        assert to_digits(n) == str(Decimal(n))


@each_arithmetic
def test_the_egz_series_is_the_divisor_formula(arithmetic):
    assert list(map(arithmetic.to_int, egz_series(130, arithmetic))) == egz_counts(130)
    for start in (1, 64, 127, 130, 131):
        assert egz_series(130, arithmetic, start=start) == egz_counts(130)[start:]


@each_arithmetic
@pytest.mark.parametrize(("strong", "reference"), [(False, score_counts), (True, strong_counts)])
def test_the_series_is_the_recursion_at_every_length(arithmetic, strong, reference):
    expected = list(map(str, reference(70)))
    for n in range(1, 71):
        shares = []
        terms = sequence_series(n, arithmetic, shares.append, strong=strong)
        assert list(map(str, terms)) == expected[: n + 1]
        assert shares == sorted(shares)
        assert shares[-1] == 1
