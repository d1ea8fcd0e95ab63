"""|EGZ_n|, |S_n| and |T_n| for all n up to a bound, in time quasi-linear in their digits.

Corollary 13 is the equation xS' = EGZ·S. Since 1 - T = 1/S, it also gives xT' = EGZ·(1 - T). So
|S_m| (with +) and |T_m| (with -) satisfy one recursion, for m ≥ 1:

    m a_m = |EGZ_m| ± Σ_{0<i<m} a_i |EGZ_{m-i}|.

The terms are found in order, a block at a time. Inside a block the sum is taken term by term.
Whenever a run of 1, 2, 4, … blocks is complete, one polynomial product adds its share to the sums
of the next run of that length. This is divide and conquer unrolled, with log n levels of products:
the semi-relaxed multiplication of van der Hoeven, *Relax, but don't be too lazy* (2002).
"""

from collections.abc import Callable, Iterator
from operator import mul
from typing import NamedTuple

from scoreseq.counting.arithmetic import Arithmetic, Number
from scoreseq.counting.formulas import divisor_formula


class _Step(NamedTuple):
    """The terms to find, then the run of terms to pass on, and the later sums that receive it."""

    block: range
    run: range
    later: range

    def cost(self) -> int:
        """Roughly proportional to the time: how many terms are touched, times their length."""
        return len(self.block) * self.block.stop + 2 * len(self.later) * self.later.stop


def egz_series(n: int, arithmetic: Arithmetic[Number]) -> list[Number]:
    """|EGZ_0|, …, |EGZ_n|, sharing one table of central binomial coefficients."""
    with arithmetic.exact():
        central = [arithmetic.from_int(1)]
        for d in range(1, n + 1):
            central.append(central[-1] * (4 * d - 2) // d)
        egz = [divisor_formula(m, central.__getitem__) for m in range(1, n + 1)]
        return [arithmetic.from_int(0), *egz]


def sequence_series(
    n: int, arithmetic: Arithmetic[Number], progress: Callable[[float], None], *, strong: bool
) -> list[Number]:
    """|S_0|, …, |S_n|, or |T_0|, …, |T_n| if `strong`. `progress` hears the share of work done."""
    egz = egz_series(n, arithmetic)
    terms = [arithmetic.from_int(0 if strong else 1)]
    sums = [arithmetic.from_int(0)] * (n + 1)
    steps = list(_steps(n, arithmetic.block))
    done, whole = 0, sum(step.cost() for step in steps)
    for step in steps:
        block, run, later = step
        with arithmetic.exact():
            for m in block:
                near = map(mul, terms[block.start :], egz[m - block.start : 0 : -1])
                total = sum(near, sums[m])
                terms.append((egz[m] - total if strong else egz[m] + total) // m)
            if later:
                reach = later.stop - run.start
                shares = arithmetic.product(terms[run.start :], egz[:reach], len(run), reach)
                for m, share in zip(later, shares, strict=True):
                    sums[m] += share
        done += step.cost()
        progress(done / whole)
    return terms


def _steps(n: int, longest_block: int) -> Iterator[_Step]:
    """Halve 1, …, n until the blocks are short enough, so that every product is balanced."""
    blocks = 1
    while blocks * longest_block < n:
        blocks *= 2
    cuts = [1 + k * n // blocks for k in range(blocks + 1)]
    for k in range(1, blocks + 1):
        span = k & -k
        yield _Step(
            block=range(cuts[k - 1], cuts[k]),
            run=range(cuts[k - span], cuts[k]),
            later=range(cuts[k], cuts[min(k + span, blocks)]),
        )
