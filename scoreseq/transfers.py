"""Why Landau's condition is enough: from a strict ranking, pass one win at a time.

Player k starts with k wins, and should end with s_k. The first k players are *owed* the sum of
their targets less the sum of their wins. At the start that is Landau's gap, so it is never
negative, and the first player who is off target is short: the taker. The giver is the first with
too many. Since the targets rise, the giver leads the taker by at least 2, and so beats someone who
beats the taker. Reversing both games passes one win. Only debts between the two fall, by 1, and
those were positive; so the same can be done again, until nobody is short.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, compress, count, pairwise
from operator import gt, sub
from typing import NamedTuple

from scoreseq.landau import as_score_sequence

Points = list[list[int]]
"""A table whose entry [a][b] is the points that a takes from b."""


class Transfer(NamedTuple):
    """The passing of one win, or of one point in a league, from the giver to the taker."""

    giver: int
    via: int | None
    """The go-between. In a league there is none when the giver holds a point against the taker."""
    taker: int

    def games(self) -> list[tuple[int, int]]:
        """The games that change, each as the player who gives up a point and the one who gains."""
        return list(pairwise(player for player in self if player is not None))


def transfers(s: Iterable[int], *, stake: int = 1) -> Iterator[Transfer]:
    """The ½ Σ |s_k − stake·k| transfers that turn the strict ranking into results with scores s.

    >>> list(transfers((1, 1, 1)))
    [Transfer(giver=2, via=1, taker=0)]
    """
    s = as_score_sequence(s, stake=stake)
    table = points_after(len(s), (), stake)
    # Nobody passes their target, so the takers and the givers can be lined up beforehand.
    takers = (k for k, target in enumerate(s) for _ in range(target - stake * k))
    givers = (k for k, target in enumerate(s) for _ in range(stake * k - target))
    for taker, giver in zip(takers, givers, strict=True):
        direct = stake > 1 and table[giver][taker] > 0
        via = None if direct else next(go_betweens(table, giver, taker))
        transfer = Transfer(giver, via, taker)
        _make(transfer, table)
        yield transfer


def go_betweens(table: Points, giver: int, taker: int) -> Iterator[int]:
    """The other players from whom the giver took more than the taker did."""
    return (w for w in compress(count(), map(gt, table[giver], table[taker])) if w != taker)


def points_after(n: int, made: Iterable[Transfer], stake: int = 1) -> Points:
    """The strict ranking of n players, changed by these transfers."""
    table = [[stake] * k + [0] * (n - k) for k in range(n)]
    for transfer in made:
        _make(transfer, table)
    return table


def owed(s: Sequence[int], scores: Sequence[int]) -> list[int]:
    """For each k, how many wins the players 0, …, k together lack of their targets s.

    >>> owed((1, 1, 1), (0, 1, 2))
    [1, 1, 0]
    """
    return list(accumulate(map(sub, s, scores)))


def _make(transfer: Transfer, table: Points) -> None:
    """Change the table by this transfer."""
    for a, b in transfer.games():
        table[a][b] -= 1
        table[b][a] += 1
