"""A quasi-linear polynomial product from the standard library alone.

Python's `int` multiplies by Karatsuba's method, but `decimal` uses a number-theoretic transform.
Put x = 10^w, with w so wide that no coefficient spills into the next: a polynomial is then one long
number, and a product of polynomials is one multiplication (Kronecker substitution).

The numbers stay decimal throughout, since converting to or from `int` takes quadratic time.
"""

import decimal
import sys
from collections.abc import Sequence
from contextlib import AbstractContextManager
from decimal import Decimal
from functools import cache
from itertools import accumulate

from scoreseq.counting.arithmetic import Arithmetic

# Python converts this many digits whatever limit sys.set_int_max_str_digits has set.
_ALWAYS_CONVERTED = sys.int_info.str_digits_check_threshold


def exact() -> AbstractContextManager[decimal.Context]:
    """A context in which whole numbers are never rounded, whatever the caller's own may be."""
    return decimal.localcontext(
        decimal.Context(
            prec=decimal.MAX_PREC,
            Emin=decimal.MIN_EMIN,
            Emax=decimal.MAX_EMAX,
            rounding=decimal.ROUND_DOWN,
            clamp=0,
            traps=[decimal.Inexact, decimal.InvalidOperation],
        )
    )


def product(a: Sequence[Decimal], b: Sequence[Decimal], start: int, stop: int) -> list[Decimal]:
    """The coefficients start, …, stop - 1 of a·b, for polynomials with no negative coefficient.

    >>> with exact():
    ...     product([Decimal(1), Decimal(9)], [Decimal(7), Decimal(8)], 1, 3)
    [Decimal('71'), Decimal('72')]
    """
    a, b = a[:stop], b[:stop]
    width = _width(a, b, stop)
    packed = _pack(a, width) * _pack(b, width)
    packed = _split(packed, start * width)[1]
    packed = _split(packed, (stop - start) * width)[0]
    return _unpack(packed, width, stop - start)


def _width(a: Sequence[Decimal], b: Sequence[Decimal], stop: int) -> int:
    """Enough digits for each coefficient below `stop`. Later ones may overflow, but are dropped."""
    longest = list(accumulate((y.adjusted() + 1 for y in b), max))
    term = max(x.adjusted() + 1 + longest[min(len(b), stop - i) - 1] for i, x in enumerate(a))
    return term + len(str(len(a)))


def _pack(coefficients: Sequence[Decimal], width: int) -> Decimal:
    """The value of the polynomial at x = 10^width."""
    if len(coefficients) == 1:
        return coefficients[0]
    half = len(coefficients) // 2
    low, high = _pack(coefficients[:half], width), _pack(coefficients[half:], width)
    return low + high.scaleb(half * width)


def _unpack(packed: Decimal, width: int, length: int) -> list[Decimal]:
    """The first `length` coefficients of the polynomial that `_pack` made into this number."""
    if length == 1:
        return [packed]
    half = length // 2
    low, high = _split(packed, half * width)
    return _unpack(low, width, half) + _unpack(high, width, length - half)


def _split(x: Decimal, digits: int) -> tuple[Decimal, Decimal]:
    """The last `digits` digits of x, and the digits before them."""
    high = x.scaleb(-digits).to_integral_value()
    return x - high.scaleb(digits), high


def to_int(x: Decimal) -> int:
    """The same number as `int(x)`, many times sooner when x is long."""
    return _read_digits(str(x))


def _read_digits(digits: str) -> int:
    """Read a long number by halves, which is quicker than `int` and has no limit on digits."""
    if len(digits) <= _ALWAYS_CONVERTED:
        return int(digits)
    cut = 1 << (len(digits) - 1).bit_length() - 1
    # 10^k is 5^k 2^k, and the 2^k costs only a shift.
    return (_read_digits(digits[:-cut]) * _power_of_five(cut) << cut) + _read_digits(digits[-cut:])


@cache
def _power_of_five(k: int) -> int:
    return int(5**k)


DECIMAL = Arithmetic(product, exact=exact, from_int=Decimal, to_int=to_int)
