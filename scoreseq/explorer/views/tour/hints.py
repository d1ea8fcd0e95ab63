"""Mark an answer. Each function names the mistake that it sees, or returns None if there is none.

The words for each mistake are in tour.txt.
"""

from collections.abc import Sequence
from itertools import accumulate
from types import SimpleNamespace

from scoreseq.bijection import phi_inverse, split
from scoreseq.counting.families import counts
from scoreseq.egz import Multiset
from scoreseq.landau import is_score_sequence, slack
from scoreseq.rotation import good_shifts
from scoreseq.sequences import Scores, cuts, shift


class Mistake(SimpleNamespace):
    """The name of a hint, and the values that its sentence needs."""

    def __init__(self, name: str, /, **values: object) -> None:
        super().__init__(name=name, **values)


def on_landau(s: Scores, said_yes: bool) -> Mistake | None:
    gaps = slack(s)
    if said_yes == is_score_sequence(s):
        return None
    if not said_yes:
        return Mistake("passes")
    return Mistake("total", n=len(s)) if gaps[-1] else Mistake("dip", k=gaps.index(min(gaps)))


def on_summands(s: Scores, sizes: Sequence[int]) -> Mistake | None:
    ends, yours = cuts(s)[1:], list(accumulate(sizes))
    if yours == ends:
        return None
    if list(sizes) in (ends, ends[:-1], [0, *ends], [0, *ends[:-1]]):
        return Mistake("places")
    if min(sizes) < 1 or yours[-1] != len(s):
        return Mistake("total", n=len(s), yours=yours[-1])
    if list(accumulate(reversed(sizes))) == ends:
        return Mistake("backwards")
    if wrong := [k for k in yours if k not in ends]:
        return Mistake("no cut", k=wrong[0], gap=slack(s)[wrong[0]])
    missed = next(k for k in ends if k not in yours)
    return Mistake("missed", piece=1 + sum(k < missed for k in yours))


def on_shifts(s: Scores, shifts: Sequence[int]) -> Mistake | None:
    n, good = len(s), set(good_shifts(s))
    yours = {0, *shifts} - {n}
    for j in sorted(yours - good):
        if not 0 < j < n:
            return Mistake("range", n=n, last=n - 1)
        if n - j in good:
            return Mistake("from below", j=j)
        turned = shift(s, j)
        return Mistake("dip" if sum(turned) == sum(s) else "total", j=j, turned=turned)
    return Mistake("missed", missing=len(good - yours)) if good - yours else None


def _on_beads(s: Scores, i: int, beads: Multiset) -> str:
    _, _, u, _, m = split(s, i)
    if beads == m:
        return ""
    if len(beads) != len(u):
        return "size"
    slips = {
        tuple(sorted((x - i) % len(s) for x in u)): "hours",
        tuple(x - i for x in u): "negative",
        shift(u, i): "forward",
        u: "unturned",
        shift(u, -s[i]): "by score",
    }
    return slips.get(beads, "beads")


def on_phi(s: Scores, i: int, beads: Multiset, upper: Scores) -> Mistake | None:
    _, _, u, v, _ = split(s, i)
    name = _on_beads(s, i, beads)
    if not name and upper != v:
        name = "upper" if len(upper) == len(v) else "upper size"
    values = {"count": len(beads), "i": i, "score": s[i], "u": u, "k": len(u), "n": len(s)}
    return Mistake(name, rest=len(v), **values) if name else None


def _on_point(s: Scores, i: int, k: int, point: int) -> Mistake | None:
    if point == i:
        return None
    if point == -i % k:
        return Mistake("backwards")
    return Mistake("score as point", point=point) if point == s[i] else Mistake("point")


def on_inverse(m: Multiset, v: Scores, scores: Scores, point: int) -> Mistake | None:
    (s, i), k = phi_inverse(m, v), len(m)
    if scores == s:
        return _on_point(s, i, k, point)
    if len(scores) != len(s):
        return Mistake("size", n=len(s), k=k, rest=len(v))
    if scores == tuple(sorted(s[:k] + v)):
        return Mistake("no wins", k=k)
    lower = scores[:k]
    if lower == s[:k]:
        return Mistake("upper", k=k)
    if lower not in (shift(m, turn) for turn in range(k)):
        return Mistake("no turn", lower=lower)
    return Mistake("not last") if is_score_sequence(lower) else Mistake("not scores", lower=lower)


def on_recursion(n: int, answer: int) -> Mistake | None:
    score, egz = counts("score", n), counts("egz", n)
    tiles, same_size = n * score[n], sum(egz[k] * score[k - 1] for k in range(1, n + 1))
    if answer == score[n]:
        return None
    if answer == tiles:
        return Mistake("tiles", n=n)
    if answer in (tiles - egz[n], (tiles - egz[n]) // n):
        return Mistake("empty", n=n)
    if answer in (same_size, same_size // n):
        return Mistake("same size", n=n)
    first, last = f"{egz[1]} × {score[n - 1]}", f"{egz[n]} × {score[0]}"
    return Mistake("other", tiles=n * answer, large=answer > score[n], first=first, last=last)
