"""The tour's questions. The reader predicts, and the core checks and explains."""

from collections.abc import Callable
from random import choice, random, randrange, sample
from typing import NamedTuple

from scoreseq.bijection import split
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs import Reader, why_not
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import bag, seq, series, summed
from scoreseq.explorer.story import Field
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

    ask: Callable[[Link], str]
    check: Callable[[Link], Verdict]
    fresh: Callable[[Link], Link]
    fields: tuple[Field, ...] = ()


def listed_scores(link: Link) -> Scores:
    """The link's numbers in order, whether or not a tournament has them as its scores."""
    s = tuple(sorted(Reader(link).numbers("s")))
    if not 0 <= s[0] <= s[-1] < len(s):
        raise ScoreSeqError(f"With {len(s)} players, each score must be from 0 to {len(s) - 1}.")
    return s


def _answer(link: Link, key: str = "answer") -> list[int]:
    return list(read_numbers(link.get(key)))


def _with_summands(link: Link, n: int, least: int) -> Scores:
    """A sequence other than the link's, uniform among those with enough summands."""
    while True:
        s = random_score_sequence(n)
        if len(blocks(s)) >= least and link.put(s=s) != link:
            return s


def _check_landau(link: Link) -> Verdict:
    s = listed_scores(link)
    violation = landau_violation(s)
    explanation = (
        f"It is not. {why_not(violation, len(s))}"
        if violation
        else (
            f"It is: no sum falls short, and the total is exactly {sum(s)}. The figure shows such "
            "a tournament."
        )
    )
    return Verdict((link.get("answer") == "yes") == (violation is None), explanation)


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
    sizes = [len(block) for block in blocks(s)]
    ends = series([block.stop for block in blocks(s)])
    explanation = (
        f"The sums are tight at $k$ = {ends}, so the sizes are {series(sizes)}: "
        f"${summed(strong_summands(s))}$."
    )
    return Verdict(_answer(link) == sizes, explanation)


def _check_shifts(link: Link) -> Verdict:
    s = Reader(link).scores("s")
    good = good_shifts(s)
    sizes = series([len(block) for block in reversed(blocks(s))])
    explanation = (
        f"From the top, the summands have {sizes} players. A shift works when it wraps whole "
        f"summands round: $j$ = {series(good)}."
    )
    return Verdict({0, *_answer(link)} == set(good), explanation)


def _check_phi(link: Link) -> Verdict:
    reader = Reader(link)
    _, i, u, v, m = split(reader.scores("s"), reader.integer("i", 0))
    explanation = (
        f"The cut falls after position {len(u) - 1}, so $u = {seq(u)}$ and $v = {seq(v)}$. Taking "
        f"{i} from $u$, modulo {len(u)}, gives $M = {bag(m)}$."
    )
    return Verdict(
        (sorted(_answer(link)), sorted(_answer(link, "rest"))) == (list(m), list(v)), explanation
    )


def _fresh_phi(link: Link) -> Link:
    s = _with_summands(link, 7, 2)
    home = choice([block for block in blocks(s) if block.stop > 2])
    return link.put(s=s, i=randrange(home.start, home.stop))


LANDAU = Exercise(
    lambda link: f"Is ${seq(listed_scores(link))}$ a score sequence?", _check_landau, _fresh_landau
)
SUMMANDS = Exercise(
    lambda link: (
        f"Where does ${seq(Reader(link).scores('s'))}$ split? Give the sizes of its summands, "
        "lowest first."
    ),
    _check_summands,
    lambda link: link.put(s=_with_summands(link, 8, 2)),
    (Field("answer", "sizes", "The sizes of the summands"),),
)
SHIFTS = Exercise(
    lambda link: f"Which shifts $j$ turn ${seq(Reader(link).scores('s'))}$ into a score sequence?",
    _check_shifts,
    lambda link: link.put(s=_with_summands(link, 8, 3), j=None),
    (Field("answer", "$j$", "The shifts that work"),),
)
PHI = Exercise(
    lambda link: f"What is $Φ({seq(Reader(link).scores('s'))}, {Reader(link).integer('i', 0)})$?",
    _check_phi,
    _fresh_phi,
    (
        Field("answer", "$M$", "The multiset M"),
        Field("rest", "$v$", "The scores v, which may be empty"),
    ),
)
