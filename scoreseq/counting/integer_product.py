"""A polynomial product in plain `int`, for a Python whose `decimal` is not compiled.

The coefficients are packed into one long number, as in `decimal_product`, but as bytes. Python
multiplies by Karatsuba's method, so this is not quasi-linear.
"""

import sys
from collections.abc import Sequence
from contextlib import nullcontext

from scoreseq.counting.arithmetic import Arithmetic

# Python converts any smaller number whatever limit sys.set_int_max_str_digits has set.
_ALWAYS_CONVERTED = 10**sys.int_info.str_digits_check_threshold


def product(a: Sequence[int], b: Sequence[int], start: int, stop: int) -> list[int]:
    """The coefficients start, …, stop - 1 of a·b, for polynomials with no negative coefficient.

    >>> product([1, 9], [7, 8], 1, 3)
    [71, 72]
    """
    a, b = a[:stop], b[:stop]
    width = (max(a).bit_length() + max(b).bit_length() + len(a).bit_length()) // 8 + 1
    packed = (_pack(a, width) * _pack(b, width)).to_bytes((len(a) + len(b)) * width, "little")
    return [
        int.from_bytes(packed[k * width : (k + 1) * width], "little") for k in range(start, stop)
    ]


def _pack(coefficients: Sequence[int], width: int) -> int:
    return int.from_bytes(b"".join(x.to_bytes(width, "little") for x in coefficients), "little")


def to_digits(x: int) -> str:
    """The same text as `str(x)` for x ≥ 0, whatever Python's limit on digits."""
    if x < _ALWAYS_CONVERTED:
        return str(x)
    cut = x.bit_length() * 3 // 20  # About half of the digits.
    high, low = divmod(x, 10**cut)
    return to_digits(high) + to_digits(low).zfill(cut)


INTEGER = Arithmetic(product, exact=nullcontext, from_int=int, to_int=int, to_digits=to_digits)
