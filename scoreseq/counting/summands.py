"""Score sequences by their number of strong summands. Those with k have the series T(x)^k."""

from math import isqrt
from typing import Any

from scoreseq.arguments import size
from scoreseq.ceilings import BY_SUMMANDS
from scoreseq.counting.large import count_bytes, fastest_arithmetic, large_counts


def counts_by_summands(n: int) -> list[int]:
    """For k = 0, …, n, how many score sequences of length n have k strong summands.

    >>> counts_by_summands(6)
    [0, 7, 7, 3, 4, 0, 1]

    Only one coefficient of each T^k is wanted. Write k = qb + r with b about √n: then it is a dot
    product of T^{qb} and T^r, and only about 2√n series need multiplying.
    """
    n, arithmetic = size(n, most=BY_SUMMANDS), fastest_arithmetic()
    # About √n powers of T are kept at once. The factors are measured, as in `memory_needed`.
    arithmetic.require_memory((30 + 2.6 * isqrt(n)) * n * count_bytes("strong", n))
    t = list(large_counts("strong", range(n + 1), arithmetic, lambda _: None))
    zero = arithmetic.from_int(0)
    found: list[Any] = []
    with arithmetic.exact():
        small = [[arithmetic.from_int(1), *[zero] * n]]
        for _ in range(isqrt(n) + 1):
            small.append(arithmetic.product(small[-1], t, 0, n + 1))
        stride, large = small.pop(), small[0]
        for q in range(n // len(small) + 1):
            if q:
                large = arithmetic.product(large, stride, 0, n + 1)
            for power in small:
                found.append(
                    sum((a * b for a, b in zip(large, reversed(power), strict=True)), zero)
                )
    return list(map(arithmetic.to_int, found[: n + 1]))
