"""The formula for the number of EGZ multisets, worked out for one n."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from fractions import Fraction
from math import comb
from typing import NamedTuple, Self

from scoreseq.counting.divisors import divisors, totient
from scoreseq.counting.formulas import egz_count
from scoreseq.egz import egz_to_subset
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.example import Example
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.multisets.remainders import (
    remainders_panel,
    rings_panel,
    subset_panel,
    turns_panel,
)
from scoreseq.figures.panels.multisets.roots import arrows_panel, means_panel, powers_panel
from scoreseq.figures.panels.multisets.slider import Pose, slider_panel
from scoreseq.figures.panels.teaching.working import Line, Stack, terms_panel, working_panel
from scoreseq.notation import listed

LARGEST = 30
_MOST_TURNS_LISTED = 11
_POWERS_OF_I = ("1", "i", "-1", "-i")
_FORMULA: Line = [
    "$E_n =$",
    Stack("fraction", "1", "2n"),
    Stack("sum", "", "d | n"),
    "$(-1)^{n-d} φ(n/d)$",
    Stack("binomial", "2d", "d"),
]


class DivisorTerm(NamedTuple):
    """The term of the divisor d. It comes from the roots whose powers repeat every n/d."""

    d: int
    sign: int
    roots: int
    ways: int

    @property
    def value(self) -> int:
        return self.sign * self.roots * self.ways


def divisor_terms(n: int) -> list[DivisorTerm]:
    """The terms that add up to 2n times the count, the largest first."""
    return [
        DivisorTerm(d, (-1) ** (n - d), totient(n // d), comb(2 * d, d)) for d in divisors(n)[::-1]
    ]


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


class Subsets(Example):
    """The EGZ multisets of size n, counted as choices of n numbers from 1 to 2n.

    Steps that speak of one ring size take it from `size`.
    """

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link.put(stake=None), live)
        given = self.reader.multiset("m") if link.has("m") else ()
        self.n = n = self.reader.integer("n", min(len(given), LARGEST), range(1, LARGEST + 1))
        # All zeros would fill the first ring, and then turning it would show nothing.
        self.m = given if len(given) == n and any(given) else tuple(range(n))
        self.chosen = egz_to_subset(self.m)
        self.left_out = tuple(k for k in range(1, 2 * n + 1) if k not in self.chosen)
        self.chosen_sum, self.left_out_sum = sum(self.chosen), sum(self.left_out)
        self.whole_sum = self.chosen_sum + self.left_out_sum
        self.double, self.top = 2 * n, 2 * n - 1
        self.needed, self.added, self.square = comb(n, 2), comb(n + 1, 2), n * n
        self.wanted = self.needed % n
        self.multisets, self.choices = comb(2 * n - 1, n), comb(2 * n, n)
        self.count, self.terms = egz_count(n), divisor_terms(n)
        self.twice, self.terms_total = 2 * self.count, 2 * n * self.count
        self.table_end = len(self.terms) + 1
        self.alone = n == 1
        self.odd_prime = n > 2 and len(self.terms) == 2
        self.partial_choices = self.choices - 2
        self.lists_turns = n <= _MOST_TURNS_LISTED
        self.size = self.setting("size", n)

    @property
    def sizes(self) -> list[Self]:
        """The example for each ring size in turn, from 1 up."""
        return [self.variant(size=size) for size in divisors(self.n)]

    @property
    def term(self) -> DivisorTerm:
        return next(term for term in self.terms if term.d * self.size == self.n)

    @property
    def has_rings(self) -> bool:
        return self.size > 1

    @property
    def rings(self) -> int:
        return self.double // self.size

    @property
    def ring_weight(self) -> int:
        """The product of w, w², …, round one whole ring."""
        return 1 if self.size % 2 else -1

    @property
    def turn(self) -> int:
        return self.setting("turn") % self.size

    @property
    def turn_ring(self) -> str:
        return f"ring {self.size} {self.turn} 1"

    @property
    def in_first_ring(self) -> int:
        return sum(number <= self.size for number in self.chosen)

    def turned(self, turn: int) -> list[int]:
        """The choice after its first ring has been turned by so many places."""
        size = self.size
        return sorted((x + turn - 1) % size + 1 if x <= size else x for x in self.chosen)

    @property
    def ring_choice(self) -> list[int]:
        return self.turned(self.turn)

    @property
    def ring_sum(self) -> int:
        return sum(self.ring_choice)

    def _weight(self, total: int) -> str:
        """w to this power, where w is −1 for rings of two, and i for rings of four."""
        return _POWERS_OF_I[total * (4 // self.size) % 4]

    @property
    def weight(self) -> str:
        return self._weight(self.ring_sum)

    @property
    def found_choice(self) -> str:
        return f"{{{listed(self.ring_choice)}}}"

    def show_remainders(self) -> Panel:
        title = f"all multisets of size {self.n}, by the remainder of their total"
        return remainders_panel(title, by_remainder(self.n), self.wanted, "")

    def _sliding(self, pose: Pose) -> Panel:
        return slider_panel("", self.m, self.chosen, pose, "")

    def show_lanes(self) -> Panel:
        return self._sliding("ranked")

    def show_slid(self) -> Panel:
        return self._sliding("slid")

    def show_landed(self) -> Panel:
        return self._sliding("landed")

    def show_numbers(self) -> Panel:
        return subset_panel(f"the numbers 1 to {self.double}", self.n, self.chosen, "")

    def show_rings(self) -> Panel:
        title = f"the chosen numbers add up to {self.ring_sum}"
        return self.plain(rings_panel(title, self.size, self.rings, self.chosen, self.turn))

    def show_still_rings(self) -> Panel:
        return replace(rings_panel("", self.size, self.rings, self.chosen), least_height=150)

    def show_whole_rings(self) -> Panel:
        title = f"{self.term.d} of the {self.rings} rings, taken whole"
        return rings_panel(title, self.size, self.rings, range(1, self.n + 1))

    def show_turns(self) -> Panel:
        sums = [sum(self.turned(turn)) for turn in range(self.size)]
        return turns_panel("each turn, its sum and its remainder", sums, self.turn, "")

    def show_orbit(self) -> Panel:
        """Each turn of the first ring with its weight, for rings of two or four."""
        choices = [self.turned(turn) for turn in range(self.size)]
        rows = [[f"{{{listed(c)}}}", str(sum(c)), f"${self._weight(sum(c))}$"] for c in choices]
        return terms_panel("", [["choice", "sum", "weight"], *rows, ["together", "", "0"]], "")

    def show_four_arrows(self) -> Panel:
        return arrows_panel(4, [f"${name}$" for name in _POWERS_OF_I])

    def show_fractions(self) -> Panel:
        """The n arrows, each marked with the fraction of a lap that it is from 1."""
        laps = [Fraction(k or self.n, self.n) for k in range(self.n)]
        return arrows_panel(self.n, [f"{lap.numerator}/{lap.denominator}" for lap in laps])

    def _powers(self, letter: str, tones: Sequence[int] = ()) -> Panel:
        powers = [f"${letter}^{{{k}}}$" for k in range(2, self.size)]
        return arrows_panel(self.size, ["1", f"${letter}$", *powers], tones)

    def show_powers_of_w(self) -> Panel:
        return self._powers("w")

    def show_powers_of_z(self) -> Panel:
        return self._powers("z")

    def show_mirrored_arrows(self) -> Panel:
        """The powers of w, each in the same colour as its mirror image."""
        return self._powers("w", [min(k, self.size - k) for k in range(self.size)])

    def show_means(self) -> Panel:
        return self.plain(means_panel(self.n, [self.square + t.d % self.n for t in self.terms]))

    def show_powers(self) -> Panel:
        return self.plain(powers_panel(self.size, 0))

    def show_terms(self) -> Panel:
        rows = [
            ["ring size", "$d$", "sign", "$φ$", "ways", "term"],
            *(
                [
                    str(self.n // t.d),
                    str(t.d),
                    "+" if t.sign > 0 else "−",
                    str(t.roots),
                    str(t.ways),
                    f"${t.value}$",
                ]
                for t in self.terms
            ),
            ["", "", "", "", "together", str(self.terms_total)],
        ]
        return terms_panel(f"the terms for $n = {self.n}$", rows, "")

    def show_formula(self) -> Panel:
        worked: Line = [
            f"$E_{{{self.n}}} =$",
            Stack("fraction", str(self.terms_total), str(self.double)),
        ]
        answer = f"= {self.count}"
        lines = [_FORMULA, [*worked, answer]] if self.n < 17 else [_FORMULA, worked, [answer]]
        return self.plain(replace(working_panel("", lines), note="proved by Alekseyev in 2008"))

    def about_wanted(self) -> Part:
        return Part("tone1", [f"remainder{self.wanted}-"])

    def about_members(self) -> Part:
        return Part("tone0", [f"p{k}" for k in range(self.n)])

    def about_chosen(self) -> Part:
        return Part("tone1", ["chosen"])

    def about_left_out(self) -> Part:
        return Part("neutral", ["unchosen"])

    def about_first_ring(self) -> Part:
        return Part("accent", ["ring0", "ring-knob"])

    def about_arrows(self) -> Part:
        return Part("tone0", ["arrows-"])

    def about_mirror_pair(self, k: int) -> Part:
        """The kth power of w and its mirror image."""
        return Part(f"tone{k}", [f"arrows-{power}-" for power in sorted({k, self.size - k})])

    def about_balance(self, k: int) -> Part:
        """The arrows of the kth sum in the picture of the means."""
        return Part(f"tone{k}", [f"polygon{self.n // self.terms[k].d}-"])
