"""Score vectors, counted as labelled forests (Stanley and Zaslavsky); OEIS A001858.

By Cayley's formula the forests have the exponential generating function exp(Σ n^{n-2} x^n/n!).
Lagrange inversion turns its coefficients into values of the Hermite polynomials: there are
He_n(n+1) - n He_{n-1}(n+1) forests on n nodes, where He_{k+1}(x) = x He_k(x) - k He_{k-1}(x).
So each count stands alone, as an entry in a product of n matrices of order two.

At a stake g, a forest counts g times for each edge. Then x = gn + 1, and both the n and the k that
multiply a Hermite polynomial gain a factor g.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from scoreseq.counting.arithmetic import Number

# Up to this many steps of the recurrence, the numbers are short and `int` is quickest.
_SHORT = 160
_IDENTITY = [(1, 0), (0, 1)]


def forest_count(n: int, from_int: Callable[[int], Number], stake: int = 1) -> Number:
    """The number of forests on n labelled nodes, in the kind of number that `from_int` makes.

    The matrices are multiplied in a balanced tree, so with a fast product the time is quasi-linear
    in the digits of the answer.

    >>> [forest_count(n, int) for n in range(7)]
    [1, 1, 2, 7, 38, 291, 2932]
    """

    def product(
        rows: list[tuple[int, int]], steps: range, columns: list[tuple[int, int]]
    ) -> list[list[Number]]:
        """The rows, times the matrix of the steps, times the columns."""
        if len(steps) <= _SHORT:
            ends = [_hermite_steps(stake * n + 1, steps, *column) for column in columns]
            return [[from_int(a * u + b * v) for u, v in ends] for a, b in rows]
        half = len(steps) // 2
        left = product(rows, steps[half:], _IDENTITY)
        right = product(_IDENTITY, steps[:half], columns)
        return [[a * u + b * v for u, v in zip(*right, strict=True)] for a, b in left]

    return product([(1, -stake * n)], range(0, stake * n, stake), [(1, 0)])[0][0]


def _hermite_steps(x: int, steps: range, current: int, previous: int) -> tuple[int, int]:
    for k in steps:
        current, previous = x * current - k * previous, current
    return current, previous
