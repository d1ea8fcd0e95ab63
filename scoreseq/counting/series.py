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
            # Made afresh, the binomial takes d factors. Made from the one before, it takes `stake`
            # factors.
            if d < stake:
                binomial = arithmetic.from_int(comb(top, d))
            else:
                binomial = binomial * ((stake + 1) * perm(top - 1, stake)) // perm(top - d, stake)
            if n - n % d >= start:  # Keep it only if d divides one of the lengths asked for.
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
    """|S_0|, …, |S_n|, or |T_0|, …, |T_n| if `strong`. `progress` is told the share done."""
    return exponential(egz_series(n, arithmetic, stake=stake), arithmetic, progress, strong=strong)


def strong_series_after_score(
    n: int,
    arithmetic: Arithmetic[Number],
    progress: Callable[[float], None],
    found_score: Callable[[list[Number]], None],
    stake: int = 1,
) -> list[Number]:
    """|T_0|, …, |T_n|, for n ≥ 1. `found_score` is given |S_0|, …, |S_n| once they are known."""
    egz = egz_series(n, arithmetic, stake=stake)
    _, t = _doubled(egz, arithmetic, progress, whole_s=True, whole_t=True, found_s=found_score)
    return t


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
    found_s: Callable[[list[Number]], None] = lambda _: None,
) -> tuple[list[Number], list[Number]]:
    """S and T by the doubling above. One that is not asked for whole lacks its last terms."""
    n = len(egz) - 1
    s, t = [arithmetic.from_int(1)], [arithmetic.from_int(0)]
    steps = list(pairwise(_lengths(n + 1)))
    # The last step extends only the series that are asked for, which saves a product or two.
    products_saved = (0 if whole_s else 1) + (0 if whole_t else 2)
    saved = products_saved * ((n + 1) // 2) ** 2
    work = sum(5 * (stop - m) ** 2 for m, stop in steps) - saved
    products = _Products(arithmetic, progress, work)
    with arithmetic.exact():
        for m, stop in steps:
            es = products.window(egz[:m], s, m, stop)
            slopes = products.times_one_minus(es, t)
            z = [(egz[k] + slope) // k for k, slope in enumerate(slopes, m)]
            is_last = stop > n
            if whole_s or not is_last:
                s += products.window(z, s, 0, len(z))
            if whole_s and is_last:
                found_s(s)
            if whole_t or not is_last:
                st = products.window(s[:m], t, m, stop)
                t += products.times_one_minus([a - b for a, b in zip(z, st, strict=True)], t)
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
        self._caller = copy_context()  # `progress` runs in this, outside our decimal context.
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
