"""The little number theory that the formulas need."""

from functools import cache
from math import isqrt


def divisors(n: int) -> list[int]:
    """The positive divisors of n ≥ 1, in increasing order, by trial division up to √n.

    >>> divisors(36)
    [1, 2, 3, 4, 6, 9, 12, 18, 36]
    """
    low = [d for d in range(1, isqrt(n) + 1) if n % d == 0]
    return low + [n // d for d in reversed(low) if d * d != n]


@cache
def totient(n: int) -> int:
    """Euler's φ(n), from Gauss's identity: φ sums to n over the divisors of n.

    >>> [totient(n) for n in range(1, 11)]
    [1, 1, 2, 2, 4, 2, 6, 4, 6, 4]
    """
    return n - sum(map(totient, divisors(n)[:-1]))
