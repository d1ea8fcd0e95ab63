"""The solutions on a printed worksheet, in words alone. Each function takes a problem's data."""

from scoreseq.bijection import phi_inverse, split
from scoreseq.counting.families import counts
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.views.tour.counting import size_in
from scoreseq.explorer.views.tour.pictures import fault, listed_scores
from scoreseq.explorer.words.phrases import bag, seq, series, summed
from scoreseq.landau import slack
from scoreseq.notation import listed
from scoreseq.rotation import good_shifts
from scoreseq.sequences import strong_summands


def landau(givens: Link) -> str:
    s = listed_scores(givens)
    if reason := fault(s):
        return f"No. {reason}"
    return f"Yes. The gaps are {listed(slack(s)[1:])}: none is negative, and the last is 0."


def summands(givens: Link) -> str:
    parts = strong_summands(Reader(givens).scores("s"))
    return f"The sizes are {listed([len(part) for part in parts])}: ${summed(parts)}$."


def shifts(givens: Link) -> str:
    s = Reader(givens).scores("s")
    parts = summed(strong_summands(s))
    return f"The shifts $j$ = {series(good_shifts(s))}, which rotate the summands ${parts}$."


def phi(givens: Link) -> str:
    reader = Reader(givens)
    _, i, u, v, m = split(reader.scores("s"), reader.integer("i", 0))
    return (
        f"$M = {bag(m)}$ and $v = {seq(v)}$. The beads $M$ are the lower part "
        f"$u = {seq(u)}$, turned back by {i}."
    )


def inverse(givens: Link) -> str:
    reader = Reader(givens)
    m, v = reader.multiset("m"), reader.scores("v", may_be_empty=True)
    s, i = phi_inverse(m, v)
    return (
        f"$s = {seq(s)}$ and $i = {i}$. Turned on by {i}, the beads are $u = {seq(s[: len(m)])}$, "
        "and the point lies in their last summand."
    )


def count(givens: Link) -> str:
    n = size_in(givens)
    egz, score = counts("egz", n), counts("score", n)
    terms = " + ".join(f"{egz[k]} × {score[n - k]}" for k in range(1, n + 1))
    return f"$S_{{{n}}} = {score[n]}$, since {terms} = {n * score[n]} = {n} × {score[n]}."
