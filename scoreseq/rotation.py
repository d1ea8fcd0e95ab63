"""Lemmas 6–8: s+j is a score sequence exactly when the shift rotates whole summands."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from scoreseq.arguments import as_stake, integer
from scoreseq.errors import ScoreSeqError
from scoreseq.landau import Violation, as_score_sequence, landau_violation
from scoreseq.league import League, Results
from scoreseq.sequences import Scores, blocks, cuts, shift
from scoreseq.tournament import Tournament


class Rotation(NamedTuple):
    """A record of what adding j does to s. Players are numbered by their position in s."""

    s: Scores
    j: int
    """The shift, reduced to 0…n−1."""
    wrapped: int
    """How many scores pass the largest value and wrap round to 0. They are the last ones."""
    shifted: Scores
    violation: Violation | None

    def position(self, player: int) -> int:
        """Where the player stands in s+j: those who wrapped come first."""
        return (player + self.wrapped) % len(self.s)


def rotate(s: Iterable[int], j: int, *, stake: int = 1) -> Rotation:
    """The record of s+j for a nonempty score sequence."""
    s = as_score_sequence(s, stake=stake)
    if not s:
        raise ScoreSeqError("The empty sequence has nothing to rotate.")
    j = integer(j, "The shift j") % len(s)
    shifted = shift(s, j, stake=stake)
    wrapped = sum(score >= stake * (len(s) - j) for score in s)
    return Rotation(s, j, wrapped, shifted, landau_violation(shifted, stake=stake))


def good_shifts(s: Iterable[int], *, stake: int = 1) -> tuple[int, ...]:
    """Each j in 0…n−1 for which s+j is a score sequence: one for each summand (Lemma 8).

    >>> good_shifts((1, 1, 2, 2, 4, 6, 7, 7, 7, 8))
    (0, 5, 6)
    """
    s, stake = as_score_sequence(s, stake=stake), as_stake(stake)
    return tuple(len(s) - cut for cut in reversed(cuts(s, stake)[1:]))


def summand_rotations(s: Scores, stake: int = 1) -> Iterator[Rotation]:
    """Move the last summand to the front, again and again, until s is back."""
    moved = 0
    for block in reversed(blocks(s, stake)):
        moved += len(block)
        yield rotate(s, moved, stake=stake)


def flip_across(results: Results, j: int) -> Results:
    """Reverse every game between the last j players and the others.

    If the scores are u ⊕ v with |v| = j, the new ones are v ⊕ u: the picture behind Lemma 7.
    """
    n = len(results)
    if isinstance(results, League):
        table, cut = results.table, n - j
        columns = list(zip(*table, strict=True))
        lower = [table[a][:cut] + columns[a][cut:] for a in range(cut)]
        upper = [columns[a][:cut] + table[a][cut:] for a in range(cut, n)]
        return League.from_points(lower + upper, results.stake, results.names)
    first = (1 << (n - j)) - 1
    last = (1 << n) - 1 - first
    rows = (row ^ (last if a < n - j else first) for a, row in enumerate(results.rows))
    return Tournament.from_rows(rows, results.names)
