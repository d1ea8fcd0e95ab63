"""|EGZ_n|, |S_n| and |T_n| for all n up to a bound, in time quasi-linear in their digits.

Corollary 13 is the equation xS' = EGZ·S, and S = 1/(1 - T). Newton's method doubles the number of
known terms of both series with five polynomial products, and never leaves the whole numbers.

Suppose that the terms below x^m are known, and write s, t and e for S, T and EGZ cut off there.
Let Z = 1 - s/S, which counts the score sequences whose last strong summand holds position m - 1.
Then, in the terms from x^m to x^{2m-1}, and with [·] dropping those below x^m,

    xZ' = EGZ + [es](1 - t),      S = sZ,      T = (Z - [st])(1 - t).

Every factor that reaches the product counts something, so none has a negative coefficient.
"""

from collections.abc import Callable
from contextvars import copy_context
from itertools import pairwise
from math import comb, perm
from typing import Generic

from scoreseq.counting.arithmetic import Arithmetic, Number
from scoreseq.counting.formulas import divisor_formula


def egz_series(
    n: int, arithmetic: Arithmetic[Number], *, start: int = 0, stake: int = 1
) -> list[Number]:
    """|EGZ_start|, …, |EGZ_n|, sharing one table of the binomials C((stake + 1)·d, d)."""
    with arithmetic.exact():
        binomials, binomial = {}, arithmetic.from_int(1)
        for d in range(1, n + 1):
            top = (stake + 1) * d
            if d < stake:  # Afresh it has d factors, and from the one before, `stake` of them.
                binomial = arithmetic.from_int(comb(top, d))
            else:
                binomial = binomial * ((stake + 1) * perm(top - 1, stake)) // perm(top - d, stake)
            if n - n % d >= start:  # Only divisors of the lengths asked for are worth their room.
                binomials[d] = binomial
        return [
            divisor_formula(m, binomials.__getitem__, stake) if m else arithmetic.from_int(0)
            for m in range(start, n + 1)
        ]


def sequence_series(
    n: int,
    arithmetic: Arithmetic[Number],
    progress: Callable[[float], None],
    *,
    strong: bool,
    stake: int = 1,
) -> list[Number]:
    """|S_0|, …, |S_n|, or |T_0|, …, |T_n| if `strong`. `progress` hears the share of work done."""
    return exponential(egz_series(n, arithmetic, stake=stake), arithmetic, progress, strong=strong)


def both_series(
    n: int, arithmetic: Arithmetic[Number], progress: Callable[[float], None], stake: int = 1
) -> tuple[list[Number], list[Number]]:
    """Both series of `sequence_series`, for little more than the time of one."""
    egz = egz_series(n, arithmetic, stake=stake)
    return _doubled(egz, arithmetic, progress, whole_s=True, whole_t=True)


def exponential(
    egz: list[Number],
    arithmetic: Arithmetic[Number],
    progress: Callable[[float], None],
    *,
    strong: bool = False,
) -> list[Number]:
    """S with xS' = EGZ·S, or T, for any series `egz` whose T has no negative coefficient."""
    s, t = _doubled(egz, arithmetic, progress, whole_s=not strong, whole_t=strong)
    return t if strong else s


def _doubled(
    egz: list[Number],
    arithmetic: Arithmetic[Number],
    progress: Callable[[float], None],
    *,
    whole_s: bool,
    whole_t: bool,
) -> tuple[list[Number], list[Number]]:
    n = len(egz) - 1
    s, t = [arithmetic.from_int(1)], [arithmetic.from_int(0)]
    steps = list(pairwise(_lengths(n + 1)))
    # The last step extends only the series that are asked for, which saves a product or two.
    saved = ((not whole_s) + 2 * (not whole_t)) * ((n + 1) // 2) ** 2
    work = sum(5 * (stop - m) ** 2 for m, stop in steps) - saved
    products = _Products(arithmetic, progress, work)
    with arithmetic.exact():
        for m, stop in steps:
            es = products.window(egz[:m], s, m, stop)
            slopes = products.times_one_minus(es, t)
            z = [(egz[k] + slope) // k for k, slope in enumerate(slopes, m)]
            if stop <= n or whole_t:
                st = products.window(s, t, m, stop)
                t += products.times_one_minus([a - b for a, b in zip(z, st, strict=True)], t)
            if stop <= n or whole_s:
                s += products.window(z, s, 0, len(z))
    return s, t


def _lengths(last: int) -> list[int]:
    """1, …, last, each at most twice the one before."""
    return [*_lengths((last + 1) // 2), last] if last > 1 else [1]


class _Products(Generic[Number]):
    """Polynomial products that report progress. One that gives k terms is k² of the `work`."""

    def __init__(
        self, arithmetic: Arithmetic[Number], progress: Callable[[float], None], work: int
    ) -> None:
        self._product = arithmetic.product
        self._progress = progress
        self._caller = copy_context()  # `progress` runs in it, clear of our decimal context.
        self._done, self._work = 0, work

    def window(self, a: list[Number], b: list[Number], start: int, stop: int) -> list[Number]:
        """The terms start, …, stop - 1 of ab."""
        terms = self._product(a, b, start, stop)
        self._done += len(terms) ** 2
        self._caller.run(self._progress, self._done / self._work)
        return terms

    def times_one_minus(self, a: list[Number], b: list[Number]) -> list[Number]:
        """a(1 - b), to as many terms as a has."""
        return [x - y for x, y in zip(a, self.window(a, b, 0, len(a)), strict=True)]
