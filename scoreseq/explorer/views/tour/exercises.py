"""The tour's questions. The reader predicts, and the core checks and explains."""

from collections.abc import Callable
from random import choice, random, sample
from typing import NamedTuple

from scoreseq.bijection import split
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.controls import Field
from scoreseq.explorer.impossible import why_not
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import bag, seq, series, summed
from scoreseq.formats.scores import read_numbers
from scoreseq.landau import landau_violation
from scoreseq.rotation import good_shifts
from scoreseq.sampling import random_score_sequence
from scoreseq.sequences import Scores, blocks, strong_summands


class Verdict(NamedTuple):
    right: bool
    explanation: str


class Exercise(NamedTuple):
    """Each function takes the chapter's link. An exercise without fields is answered yes or no."""

    question: str
    """Markup, with {s} and {i} to fill in."""
    reminder: str
    """What a slide must say for the question to make sense without the prose."""
    check: Callable[[Link], Verdict]
    fresh: Callable[[Link], Link]
    fields: tuple[Field, ...] = ()

    def ask(self, link: Link) -> str:
        return self.question.format(s=seq(listed_scores(link)), i=Reader(link).integer("i", 0))


def listed_scores(link: Link) -> Scores:
    """The link's numbers in order, whether or not a tournament has them as its scores."""
    s = tuple(sorted(Reader(link).numbers("s")))
    if not 0 <= s[0] <= s[-1] < len(s):
        raise ScoreSeqError(f"With {len(s)} players, each score must be from 0 to {len(s) - 1}.")
    return s


def _answer(link: Link) -> list[int]:
    if not (numbers := list(read_numbers(link.get("answer")))):
        raise ScoreSeqError("Type your prediction first, as numbers with commas or spaces between.")
    return numbers


def _with_summands(link: Link, n: int, least: int) -> Scores:
    """A sequence other than the link's, uniform among those with enough summands."""
    while True:
        s = random_score_sequence(n)
        if len(blocks(s)) >= least and link.put(s=s) != link:
            return s


def _check_landau(link: Link) -> Verdict:
    s = listed_scores(link)
    violation = landau_violation(s)
    right = (link.get("answer") == "yes") == (violation is None)
    if violation:
        return Verdict(right, f"It is not. {why_not(violation, len(s))}")
    return Verdict(right, f"It is: no sum falls short, and the total is exactly {sum(s)}.")


def _fresh_landau(link: Link) -> Link:
    """As often as not, move wins about until Landau's second condition breaks."""
    s = list(_with_summands(link, 6, 1))
    spoil = random() < 0.5
    while spoil and not landau_violation(sorted(s)):
        giver, taker = sample(range(len(s)), 2)
        if s[giver] > 0 and s[taker] < len(s) - 1:
            s[giver] -= 1
            s[taker] += 1
    return link.put(s=sorted(s))


def _check_summands(link: Link) -> Verdict:
    s = Reader(link).scores("s")
    sizes, ends = [len(block) for block in blocks(s)], [block.stop for block in blocks(s)]
    explanation = (
        f"The sums are tight after {series(ends)} players, so the pieces have the sizes "
        f"{series(sizes)}: ${summed(strong_summands(s))}$."
    )
    # Where the cuts fall answers the question just as well.
    return Verdict(_answer(link) in (sizes, ends, ends[:-1]), explanation)


def _check_shifts(link: Link) -> Verdict:
    s = Reader(link).scores("s")
    good = good_shifts(s)
    sizes = series([len(block) for block in reversed(blocks(s))])
    explanation = (
        f"From the top, the summands have the sizes {sizes}. A shift works when it wraps whole "
        f"summands round: $j =$ {series(good)}."
    )
    return Verdict({0, *_answer(link)} - {len(s)} == set(good), explanation)


def _check_phi(link: Link) -> Verdict:
    reader = Reader(link)
    _, i, u, v, m = split(reader.scores("s"), reader.integer("i", 0))
    right_m = sorted(_answer(link)) == list(m)
    right_v = sorted(read_numbers(link.get("rest"))) == list(v)
    half = f"Your ${'M' if right_m else 'v'}$ is right. " * (right_m != right_v)
    explanation = (
        f"{half}The lower part is $u = {seq(u)}$, and turning it back by {i} gives "
        f"$M = {bag(m)}$. Taking {len(u)} from the other scores gives $v = {seq(v)}$."
    )
    return Verdict(right_m and right_v, explanation)


def _fresh_phi(link: Link) -> Link:
    s = _with_summands(link, 7, 2)
    return link.put(s=s, i=choice(choice([block for block in blocks(s) if block.stop > 2])))


LANDAU = Exercise(
    "Is ${s}$ a score sequence?",
    "The $k$ lowest scores must add up to at least $C(k, 2)$, and all of them to exactly that.",
    _check_landau,
    _fresh_landau,
)
SUMMANDS = Exercise(
    "Where does ${s}$ split? Give the sizes of its pieces, from the left.",
    "We cut wherever the $k$ lowest scores add up to exactly $C(k, 2)$.",
    _check_summands,
    lambda link: link.put(s=_with_summands(link, 8, 2)),
    (Field("answer", "sizes", "The sizes of the pieces"),),
)
SHIFTS = Exercise(
    "Which shifts $j$ leave ${s}$ a score sequence? List them all.",
    "A shift adds $j$ to all $n$ scores, and those that reach $n$ wrap round to 0.",
    _check_shifts,
    lambda link: link.put(s=_with_summands(link, 8, 3), j=None),
    (Field("answer", "$j$", "The shifts that work"),),
)
PHI = Exercise(
    "What is Φ of ${s}$ with the point $i = {i}$?",
    "Φ cuts after the point’s summand, and turns the lower part back by $i$.",
    _check_phi,
    _fresh_phi,
    (Field("answer", "$M$", "The multiset M"), Field("rest", "$v$", "The scores v, if any")),
)
