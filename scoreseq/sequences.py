"""The algebra of score sequences: direct sums, strong summands (Lemma 5) and shifts."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from scoreseq.arguments import as_stake, integer, integers
from scoreseq.landau import as_score_sequence, is_score_sequence, slack

Scores = tuple[int, ...]


def cuts(s: Sequence[int], stake: int = 1) -> list[int]:
    """Each k, 0 and n included, where the first k scores add up to exactly stake·C(k, 2)."""
    return [k for k, spare in enumerate(slack(s, stake)) if spare == 0]


def blocks(s: Sequence[int], stake: int = 1) -> list[range]:
    """The positions that each strong summand of a score sequence takes up."""
    return [range(start, stop) for start, stop in pairwise(cuts(s, stake))]


def is_strong(s: Iterable[int], *, stake: int = 1) -> bool:
    """Whether s is the score sequence of a strongly connected tournament. The empty one is not.

    >>> is_strong((1, 1, 1)), is_strong((0, 1, 2)), is_strong((0,)), is_strong(())
    (True, False, True, False)
    """
    s, stake = integers(s, "The sequence"), as_stake(stake)
    return is_score_sequence(s, stake=stake) and len(blocks(s, stake)) == 1


def direct_sum(*parts: Iterable[int], stake: int = 1) -> Scores:
    """u ⊕ v ⊕ …: the scores when each player also beats everyone in the earlier parts.

    >>> direct_sum((0,), (0,), (1, 1, 1))
    (0, 1, 3, 3, 3)
    """
    stake = as_stake(stake)
    total: list[int] = []
    for number, part in enumerate(parts, start=1):
        won = stake * len(total)
        total += [
            score + won for score in as_score_sequence(part, f"Summand {number}", stake=stake)
        ]
    return tuple(total)


def part_at(s: Sequence[int], block: range, stake: int = 1) -> Scores:
    """The score sequence between two cuts of s, without its wins over the players below."""
    won = stake * block.start
    return tuple(s[k] - won for k in block)


def strong_summands(s: Iterable[int], *, stake: int = 1) -> tuple[Scores, ...]:
    """The strong sequences whose direct sum is s. They are unique, by Lemma 5. Linear time.

    >>> strong_summands((0, 2, 2, 3, 3, 5, 7, 7, 7))
    ((0,), (1, 1, 2, 2), (0,), (1, 1, 1))
    """
    s, stake = as_score_sequence(s, stake=stake), as_stake(stake)
    return tuple(part_at(s, block, stake) for block in blocks(s, stake))


def shift(s: Iterable[int], j: int, *, stake: int = 1) -> Scores:
    """s+j: add j to each member, reduce modulo the length, and sort.

    A multiset is kept as a sorted tuple, so this is the paper's μ(s+j) as well. With a stake g,
    it adds g·j to each member and reduces modulo g·n.

    >>> shift((1, 1, 2, 2, 4, 6, 7, 7, 7, 8), 5)
    (1, 2, 2, 2, 3, 6, 6, 7, 7, 9)
    """
    s, j, stake = integers(s, "The sequence"), integer(j, "The shift j"), as_stake(stake)
    turn, hours = stake * j, stake * len(s)
    return tuple(sorted((score + turn) % hours for score in s))
