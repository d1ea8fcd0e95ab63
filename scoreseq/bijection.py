"""Theorem 4: the bijection Φ from pointed score sequences to pairs (multiset, sequence).

Cut s just after the strong summand that holds position i, so that s = u ⊕ v. Then
Φ(s, i) = (μ(u−i), v), and the scores equal to i become the zeros of the multiset. With a stake g,
those are the scores equal to g·i.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from scoreseq.arguments import as_stake, integer
from scoreseq.egz import Multiset
from scoreseq.errors import ScoreSeqError
from scoreseq.landau import as_score_sequence
from scoreseq.normalization import egz_to_score_sequence
from scoreseq.notation import numeral
from scoreseq.rotation import Rotation, summand_rotations
from scoreseq.sequences import Scores, cuts, direct_sum, part_at, shift


class Split(NamedTuple):
    """Every stage of Φ(s, i) = (m, v), where s = u ⊕ v."""

    s: Scores
    i: int
    u: Scores
    v: Scores
    m: Multiset


def _cut_after(s: Scores, i: int, stake: int) -> int:
    """Where the strong summand that holds position i ends."""
    return next(cut for cut in cuts(s, stake) if cut > i)


def split(s: Iterable[int], i: int, *, stake: int = 1) -> Split:
    """Work out Φ(s, i), and return a record of all its stages."""
    stake = as_stake(stake)
    s, i = as_score_sequence(s, stake=stake), integer(i, "The point i")
    if not s:
        raise ScoreSeqError("The empty sequence has no position to point at.")
    if not 0 <= i < len(s):
        raise ScoreSeqError(
            f"The point i must be a position of s, from 0 to {len(s) - 1}, not {numeral(i)}."
        )
    cut = _cut_after(s, i, stake)
    u, v = s[:cut], part_at(s, range(cut, len(s)), stake)
    return Split(s, i, u, v, shift(u, -i, stake=stake))


def phi(s: Iterable[int], i: int, *, stake: int = 1) -> tuple[Multiset, Scores]:
    """Φ(s, i) = (m, v), in near-linear time.

    >>> phi((0, 2, 2, 3, 3, 5, 7, 7, 7), 3)
    ((0, 0, 2, 4, 4), (0, 2, 2, 2))
    >>> phi((1, 2, 3, 7, 7), 1, stake=2)
    ((0, 1, 5), (1, 1))
    """
    stages = split(s, i, stake=stake)
    return stages.m, stages.v


def pointed_to_egz(s: Iterable[int], i: int, *, stake: int = 1) -> Multiset:
    """The bijection f(s, i) = μ(s−i) of Lemma 10, for i in the last strong summand of s.

    >>> pointed_to_egz((0, 2, 2, 3, 3), 3)
    (0, 0, 2, 4, 4)
    """
    stages = split(s, i, stake=stake)
    if stages.v:
        last = cuts(stages.s, stake)[-2]
        raise ScoreSeqError(
            f"The point {i} is not in the last strong summand, which starts at position {last}."
        )
    return stages.m


def egz_to_pointed(m: Iterable[int], *, stake: int = 1) -> tuple[Scores, int]:
    """The inverse of f: find any (s, i) with s−i = m, and rotate i's summand to the end.

    >>> egz_to_pointed((0, 0, 2, 4, 4))
    ((0, 2, 2, 3, 3), 3)
    """
    s, j = egz_to_score_sequence(m, stake=stake)
    i = -j % len(s)
    beyond = len(s) - _cut_after(s, i, stake)
    return shift(s, beyond, stake=stake), i + beyond


def rotations_to_last(s: Scores, i: int, stake: int = 1) -> Iterator[Rotation]:
    """Yield the steps of `egz_to_pointed`, which rotate summands until i is in the last one."""
    beyond = len(s) - _cut_after(s, i, stake)
    for rotation in summand_rotations(s, stake):
        if not 0 < rotation.j <= beyond:
            return
        yield rotation


def phi_inverse(m: Iterable[int], v: Iterable[int], *, stake: int = 1) -> tuple[Scores, int]:
    """The pointed score sequence (s, i) with Φ(s, i) = (m, v), in near-linear time.

    >>> phi_inverse((0, 0, 2, 4, 4), (0, 2, 2, 2))
    ((0, 2, 2, 3, 3, 5, 7, 7, 7), 3)
    """
    u, i = egz_to_pointed(m, stake=stake)
    return direct_sum(u, as_score_sequence(v, "v", stake=stake), stake=stake), i
