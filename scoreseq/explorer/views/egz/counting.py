"""Why EGZ multisets are easy to count: the divisor formula, worked out for one n."""

from functools import partial
from math import comb
from typing import NamedTuple

from scoreseq.counting.divisors import divisors, totient
from scoreseq.counting.formulas import egz_count
from scoreseq.egz import Multiset, egz_to_subset
from scoreseq.explorer.story import Slide, Step, steps_of
from scoreseq.figures.layout import arranged
from scoreseq.figures.panels.remainders import (
    remainders_panel,
    rings_panel,
    subset_panel,
    turns_panel,
)
from scoreseq.figures.panels.roots import means_panel, powers_panel
from scoreseq.figures.panels.working import Line, Stack, terms_panel, working_panel
from scoreseq.notation import counted

LARGEST = 30
_RING_SIZES = (3, 5, 7, 11)
_FORMULA: Line = [
    "$|EGZ_n| =$",
    Stack("fraction", "1", "2n"),
    Stack("sum", "", "d | n"),
    "$(-1)^{n-d} φ(n/d)$",
    Stack("binomial", "2d", "d"),
]


class Term(NamedTuple):
    """The term of the divisor d. It comes from the roots whose powers repeat every n/d."""

    d: int
    sign: int
    roots: int
    ways: int

    @property
    def value(self) -> int:
        return self.sign * self.roots * self.ways


def divisor_terms(n: int) -> list[Term]:
    """The terms that add up to 2n |EGZ_n|, the largest first."""
    return [Term(d, (-1) ** (n - d), totient(n // d), comb(2 * d, d)) for d in divisors(n)[::-1]]


def by_remainder(n: int) -> list[int]:
    """How many multisets of n members of ℤ_n have each sum modulo n.

    They are the coefficients of the Gaussian binomial [2n−1 choose n], gathered modulo n.
    """
    by_sum = [1] + [0] * (n * (n - 1))
    for k in range(1, n):  # times (1 − q^(n+k)) / (1 − q^k)
        for total in reversed(range(n + k, len(by_sum))):
            by_sum[total] -= by_sum[total - n - k]
        for total in range(k, len(by_sum)):
            by_sum[total] += by_sum[total - k]
    return [sum(by_sum[r::n]) for r in range(n)]


class Counting:
    def __init__(self, n: int, m: Multiset, turn: int) -> None:
        self.n, self.m, self.turn = n, m, turn
        self.terms, self.count = divisor_terms(n), egz_count(n)

    def steps(self) -> list[Step]:
        each = [
            Step(f"polygons-{k + 1}", partial(self._polygon, k), release=2)
            for k in range(len(self.terms))
        ]
        reasons = steps_of(self.estimate, self.doubled, self.rings, self.polygons, release=2)
        return reasons + each + steps_of(self.formula, release=2)

    def _subset(self, n: int) -> tuple[int, ...]:
        """The reader's subset if it has this size and meets both rings, and else one that does."""
        if len(self.m) == n and any(self.m):
            return egz_to_subset(self.m)
        return egz_to_subset(range(n))

    def _instead(self, n: int) -> str:
        return f"Take $n = {n}$. " * (n != self.n)

    def estimate(self) -> Slide:
        n, every = self.n, comb(2 * self.n - 1, self.n)
        wanted, (whole, rest) = comb(n, 2) % n, divmod(every, n)
        share = f"{every / n:.1f}" if rest and n < 12 else str(whole)
        text = (
            f"An EGZ multiset has only its sum to get right: {wanted}, modulo {n}. The remainders "
            f"are about equally common, so about one in {n} will do. And all multisets are easily "
            f"counted: slid apart, they are any {n} numbers up to {2 * n - 1}."
        )
        title = f"all multisets of size {n}, by their sum modulo {n}"
        bars = remainders_panel(title, by_remainder(n), wanted, "in colour: the EGZ multisets")
        lines: list[Line] = [
            [
                Stack("fraction", "1", str(n)),
                Stack("binomial", str(2 * n - 1), str(n)),
                f"{'≈' if rest else '='} {share}",
            ],
            [f"$|EGZ_{{{n}}}| = {self.count}$"],
        ]
        note = "a score sequence has a test to pass at every place"
        working = working_panel("the estimate, and the truth", lines, note)
        figure = arranged(bars, working, focus="remainders working")
        return Slide("Just one condition", text, "Proposition 3", figure)

    def doubled(self) -> Slide:
        n = min(self.n, _RING_SIZES[-1])
        a, total = self._subset(n), n * (2 * n + 1)
        text = (
            f"{self._instead(n)}Slid apart, an EGZ multiset is {counted(n, 'number')} up to "
            f"{2 * n - 1} with a sum divisible by {n}. Bring in {2 * n}, and the numbers left over "
            f"have such a sum too. So up to {2 * n} there are just twice as many such subsets."
        )
        rows = subset_panel(
            f"the numbers 1 to {2 * n}", n, a, f"only the hollow subset holds {2 * n}"
        )
        lines = [
            [f"{name}: ${part} = {part // n} × {n}$"]
            for name, part in (("all", total), ("filled", sum(a)), ("hollow", total - sum(a)))
        ]
        figure = arranged(rows, working_panel("their sums", lines), focus="rings working")
        return Slide("Count them twice", text, "Proposition 3", figure)

    def rings(self) -> Slide:
        p = max(size for size in _RING_SIZES if size <= max(self.n, _RING_SIZES[0]))
        a, turn, every = self._subset(p), self.turn % p, comb(2 * p, p)
        sums = [sum((x + k - 1) % p + 1 if x <= p else x for x in a) for k in range(p)]
        text = (
            f"{f'Take the odd prime {p}. ' * (p != self.n)}A turn of the first ring adds "
            f"{sum(x <= p for x in a)} to the sum, modulo {p}. As {p} is prime, just one turn in "
            f"{p} gives 0. So it is for all {every} subsets but the 2 whole rings, which count: "
            f"$2 |EGZ_{{{p}}}| = 2 + {every - 2}/{p} = {2 * egz_count(p)}$."
        )
        rings = rings_panel(
            f"{p} of the numbers 1 to {2 * p}", p, a, turn, f"their sum is {sums[turn]}"
        )
        turns = turns_panel(
            "each turn, its sum and its remainder", sums, turn, "each remainder once"
        )
        figure = arranged(rings, turns, focus="rings turns")
        return Slide("Two rings for a prime", text, "Corollary 13", figure)

    def polygons(self) -> Slide:
        n = self.n
        text = (
            f"Let a subset weigh $w^{{sum}}$, and take the mean over the {n} *roots of unity* $w$. "
            f"If {n} divides the sum, every weight is 1. If not, they pull evenly all ways, and "
            "cancel to 0. So these means count the subsets we want."
            if n > 1
            else "Let a subset weigh $w^{sum}$, for a *root of unity* $w$. At $n = 1$ every sum "
            "will do, and the only root is 1. Choose a larger $n$ to see weights cancel."
        )
        panel = means_panel(n, [n * n + term.d % n for term in self.terms])
        return Slide("A test for any $n$", text, "Corollary 13", arranged(panel))

    def _polygon(self, k: int) -> Slide:
        n, term = self.n, self.terms[k]
        d, corners = term.d, n // term.d
        ways, ring = Stack("binomial", str(2 * d), str(d)), 1 if corners % 2 else -1
        if corners == 1:
            text = (
                "Now add up the weights of all subsets, one root at a time. With $w = 1$ each "
                f"weighs 1, and there are $C({2 * n}, {n})$ of them. This term alone gives the "
                "estimate. The other roots only correct it."
            )
            lines: list[Line] = [[ways, f"$= {term.value}$"]]
        else:
            text = (
                f"The powers of this $w$ repeat every {corners}, so cut 1 to {2 * n} into "
                f"{2 * d} rings of {corners}. If a subset has only part of a ring, turn that ring "
                "as before: the weights spread evenly, and cancel. Only subsets of "
                f"{counted(d, 'whole ring')} are left."
            )
            product = f"w{' ⋯ ' if corners > 2 else ' × '}w^{{{corners}}}"
            lines = [
                [f"{d} of the {2 * d} rings:", ways, f"= {term.ways} ways"],
                [f"each ring weighs ${product} = {ring:+}$"],
                [f"Euler’s $φ({corners})$ = {term.roots} such $w$"],
                [f"${term.ways} × ({ring:+})^{{{d}}} × {term.roots} = {term.value}$"],
            ]
        working = working_panel("the term", lines)
        figure = arranged(powers_panel(corners, k), working, focus="polygons working")
        return Slide(f"The divisor $d = {d}$", text, "Corollary 13", figure)

    def formula(self) -> Slide:
        n, total = self.n, sum(term.value for term in self.terms)
        text = (
            f"Add the terms, one for each *divisor* of {n}; *Euler’s φ* counts its roots. Divide "
            f"by {n} for the mean, and by 2 as each multiset was counted twice. Nothing had to be "
            "listed: that is why EGZ multisets are easy to count."
        )
        rows = [
            ["$d$", "sign", f"$φ({n}/d)$", "$C(2d, d)$", "term"],
            *(
                [str(t.d), "+" if t.sign > 0 else "−", str(t.roots), str(t.ways), f"${t.value}$"]
                for t in self.terms
            ),
            ["", "", "", "sum", str(total)],
        ]
        worked: Line = [f"$|EGZ_{{{n}}}| =$", Stack("fraction", str(total), str(2 * n))]
        answer = f"= {self.count}"
        lines = [_FORMULA, [*worked, answer]] if n < 17 else [_FORMULA, worked, [answer]]
        working = working_panel("the formula", lines, "proved by Alekseyev in 2008")
        terms = terms_panel(f"its terms for $n = {n}$", rows, "")
        figure = arranged(working, terms, focus="working terms")
        return Slide("A term for each divisor", text, "Corollary 13", figure)
