"""How a worksheet poses each kind of problem: in the lecture's notation, with room to work."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from scoreseq.counting.families import counts
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.views.tour.counting import size_in
from scoreseq.explorer.views.worksheet.problems import KINDS, Problem
from scoreseq.explorer.words.phrases import bag, seq
from scoreseq.figures.panels.teaching.blanks import working_clock, working_grid
from scoreseq.figures.scene import Scene
from scoreseq.notation import listed


class Posed(NamedTuple):
    """A problem as it is put to a student. The texts are markup."""

    question: str
    labels: Sequence[str]
    """What each part of the answer is called."""
    pictures: Sequence[Scene] = ()
    """What the printed sheet gives to work on."""
    table: str = ""
    """What the picture on the screen adds to the question, in words for the printed sheet."""


def _landau(givens: Reader) -> Posed:
    s = sorted(givens.numbers("s"))
    return Posed(f"Is $s = {seq(s)}$ a score sequence?", (), [working_grid(len(s), s)])


def _summands(givens: Reader) -> Posed:
    s = givens.scores("s")
    question = f"Split $s = {seq(s)}$ into strong summands. Give their sizes, from the left."
    return Posed(question, ["sizes"], [working_grid(len(s), s)])


def _shifts(givens: Reader) -> Posed:
    s = givens.scores("s")
    n = len(s)
    question = (
        f"Let $s = {seq(s)}$. The shift $s + j$ turns its clock forward by $j$. "
        f"For which $j$, from 0 to {n - 1}, is that a score sequence?"
    )
    return Posed(question, ["$j$"], [working_grid(n, s), working_clock(n, s)])


def _phi(givens: Reader) -> Posed:
    s = givens.scores("s")
    i = givens.integer("i", 0, range(len(s)))
    question = (
        f"Let $s = {seq(s)}$, with the point $i = {i}$. "
        "Find the beads $M$ and the upper part $v$ of $Φ(s, i) = (M, v)$."
    )
    return Posed(question, ["$M$", "$v$"], [working_grid(len(s), s, i), working_clock(0)])


def _inverse(givens: Reader) -> Posed:
    m, v = givens.multiset("m"), givens.scores("v", may_be_empty=True)
    question = (
        f"Take the beads $M = {bag(m)}$ and the upper part $v = {seq(v)}$. "
        "Find the scores $s$ and the point $i$ with $Φ(s, i) = (M, v)$."
    )
    return Posed(
        question, ["$s$", "$i$"], [working_clock(len(m), m), working_grid(len(m) + len(v))]
    )


def _count(givens: Reader) -> Posed:
    n = size_in(givens.link)
    table = (
        f"The numbers of EGZ multisets are $E_1, …, E_{{{n}}}$ = {listed(counts('egz', n)[1:], n)}"
        f", and $S_0, …, S_{{{n - 1}}}$ = {listed(counts('score', n - 1), n)}."
    )
    question = f"Find $S_{{{n}}}$, the number of score sequences for {n} players."
    return Posed(question, [f"$S_{{{n}}}$"], table=table)


_POSERS: dict[str, Callable[[Reader], Posed]] = {
    "landau": _landau,
    "summands": _summands,
    "shifts": _shifts,
    "phi": _phi,
    "inverse": _inverse,
    "count": _count,
}


def posed(problem: Problem) -> Posed:
    name = next(name for name, kind in KINDS.items() if kind is problem.kind)
    return _POSERS[name](Reader(problem.givens))
