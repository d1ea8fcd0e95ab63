"""Marking an answer. Each function names the mistake that it sees, or says nothing if none."""

from collections.abc import Sequence
from itertools import accumulate
from math import comb

from scoreseq.bijection import phi_inverse, split
from scoreseq.counting.families import counts
from scoreseq.egz import Multiset
from scoreseq.explorer.phrases import seq
from scoreseq.explorer.views.tour.pictures import fault
from scoreseq.landau import is_score_sequence, landau_violation
from scoreseq.notation import counted
from scoreseq.rotation import good_shifts
from scoreseq.sequences import Scores, cuts, shift


def on_landau(s: Scores, said_yes: bool) -> str:
    violation = landau_violation(s)
    if said_yes and violation:
        who = "all the scores" if violation.k == len(s) else f"the lowest {violation.k} scores"
        return f"Add up {who}. How many games do those players play among themselves?"
    if not said_yes and not violation:
        return "A gap of 0 is allowed. Is any sum really below its 0, 1, 3, 6, 10, 15, …?"
    return ""


def on_summands(s: Scores, sizes: Sequence[int]) -> str:
    ends, yours = cuts(s)[1:], list(accumulate(sizes))
    # Where the cuts fall answers the question just as well.
    if yours == ends or list(sizes) in (ends, ends[:-1]):
        return ""
    if min(sizes) < 1 or yours[-1] != len(s):
        return f"The pieces must share all {len(s)} players, and yours add up to {yours[-1]}."
    if list(accumulate(reversed(sizes))) == ends:
        return "Those are the sizes from the right. Start with the lowest scores."
    for k in yours:
        if k not in ends:
            return (
                f"You cut after {k}, but those have {counted(sum(s[:k]), 'win')} and play "
                f"{counted(comb(k, 2), 'game')} among themselves. The gap there is not 0."
            )
    missed = next(k for k in ends if k not in yours)
    piece = next(number for number, k in enumerate(yours, start=1) if k > missed)
    return f"Your cuts are right, but piece number {piece} can be cut again."


def on_shifts(s: Scores, shifts: Sequence[int]) -> str:
    n, good = len(s), set(good_shifts(s))
    yours = {0, *shifts} - {n}
    for j in sorted(yours - good):
        if not 0 < j < n:
            return f"The clock has {n} hours, so name shifts from 0 to {n - 1}."
        if n - j in good:
            return f"There is a cut after the lowest {j}, but it is the top players who wrap round."
        return f"A shift by {j} gives ${seq(shift(s, j))}$. {fault(shift(s, j))}"
    if missing := len(good - yours):
        return f"Those work, but you have missed {missing}. Each cut gives one."
    return ""


def _on_beads(s: Scores, i: int, beads: Multiset) -> str:
    _, _, u, _, m = split(s, i)
    k = len(u)
    if len(beads) != k:
        return (
            f"You have {counted(len(beads), 'bead')}. Find position {i}, counting from 0, and take "
            "every score up to the end of its summand."
        )
    slips = {
        shift(u, i): f"You turned the clock on by {i}. Φ turns it back.",
        u: f"That is the lower part itself. Now turn it back by {i}.",
        tuple(x - i for x in u): f"Below 0 the clock wraps round: add {k} to the negative ones.",
        tuple(sorted((x - i) % len(s) for x in u)): f"The clock has {k} hours, not {len(s)}.",
        m: "",
    }
    return slips.get(beads, f"The lower part is ${seq(u)}$. Take {i} from each, on {k} hours.")


def on_phi(s: Scores, i: int, beads: Multiset, upper: Scores) -> str:
    _, _, u, v, _ = split(s, i)
    if (hint := _on_beads(s, i, beads)) or upper == v:
        return hint
    if len(upper) != len(v):
        return f"The beads are right. The upper part has the other {counted(len(v), 'player')}."
    return f"The beads are right. Take from each upper player their wins over the lower {len(u)}."


def on_inverse(m: Multiset, v: Scores, scores: Scores, point: int) -> str:
    (s, i), k = phi_inverse(m, v), len(m)
    if scores == s:
        if point == i:
            return ""
        wrong_way = "You counted the turn backwards. " * (point == -i % k)
        return f"The scores are right. {wrong_way}The point is the hour that hour 0 has moved to."
    if len(scores) != len(s):
        return f"There are {len(s)} players: {k} on the clock, and {len(v)} in the upper part."
    if scores == tuple(sorted(s[:k] + v)):
        return f"Each upper player also beats all {k} of the lower part. Add those wins."
    lower = scores[:k]
    if lower == s[:k]:
        return f"The lower part is right. Now add {k} to each score of the upper part."
    if lower not in (shift(m, turn) for turn in range(k)):
        return f"No turn of the clock gives ${seq(lower)}$. Add the same number to every bead."
    if not is_score_sequence(lower):
        return f"{fault(lower)} Keep turning."
    return "That turn works, but its point is not in the last summand. Find one where it is."


def on_recursion(n: int, answer: int) -> str:
    score, egz = counts("score", n), counts("egz", n)
    tiles, same_size = n * score[n], sum(egz[k] * score[k - 1] for k in range(1, n + 1))
    if answer == score[n]:
        return ""
    if answer == tiles:
        return f"That counts the tiles. Each sequence has {n} of them, one for each point."
    if tiles - egz[n] in (answer, n * answer) or answer == (tiles - egz[n]) // n:
        return f"One rectangle is missing: all {n} players as beads, with the 1 empty sequence."
    if answer in (same_size, same_size // n):
        return f"The two sizes must add up to {n}: read one column down and the other up."
    return (
        f"That would make {n * answer:,} tiles, too {'many' if answer > score[n] else 'few'}. The "
        f"first rectangle is {egz[1]} × {score[n - 1]}, and the last {egz[n]} × {score[0]}."
    )
