"""Lemmas 6–9 in one curve: Landau's gap of an EGZ multiset, repeated periodically.

Sort the members as x_0, …, x_{n−1}, and let a be the `surplus`. The heights
P_r = Σ_{i<r} (x_i − i − a) return to 0 at r = n, so they repeat. Turn the multiset back by r + a,
and read it from x_r on: the sum is C(n, 2), and the gap is the curve from r on, less P_r. So that
is a score sequence exactly when P_r is a lowest point, and its cuts are the other lowest points.
At a stake g, each term is x_i − g·(i + a).
"""

from collections.abc import Iterable
from itertools import accumulate, pairwise
from typing import NamedTuple

from scoreseq.egz import as_egz
from scoreseq.normalization import surplus


class GapCurve(NamedTuple):
    """One period of the curve, P_0, …, P_{n−1}."""

    heights: tuple[int, ...]
    surplus: int
    stake: int = 1

    def at(self, r: int) -> int:
        return self.heights[r % len(self.heights)]

    def start(self, turned: int) -> int:
        """Where the gap of the multiset starts once it is shifted by `turned`."""
        return -(turned + self.surplus) % len(self.heights)

    def gap(self, turned: int) -> list[int]:
        """The gap of the multiset once it is shifted by `turned`: n + 1 heights, the first 0."""
        r = self.start(turned)
        return [self.at(r + k) - self.at(r) for k in range(len(self.heights) + 1)]

    def reading(self, turned: int) -> list[int]:
        """The numbers that have this gap: the shifted members, in order and with the right sum.

        To get that sum, some members are raised or lowered by a full turn of the clock. That never
        happens if the shifted multiset is a score sequence.
        """
        steps = enumerate(pairwise(self.gap(turned)))
        return [after - before + self.stake * k for k, (before, after) in steps]

    def lowest(self) -> list[int]:
        """The r in one period at which the curve is lowest: one for each strong summand."""
        least = min(self.heights)
        return [r for r, height in enumerate(self.heights) if height == least]


def gap_curve(m: Iterable[int], stake: int = 1) -> GapCurve:
    """The repeating gap curve of an EGZ multiset, such as a score sequence.

    >>> curve = gap_curve((0, 3, 3, 3, 6, 7, 7, 7))
    >>> curve.heights, curve.lowest()
    ((0, -1, 0, 0, -1, 0, 1, 1), [1, 4])
    >>> curve.reading(-1), curve.reading(-2)
    ([-1, 2, 2, 2, 5, 6, 6, 6], [1, 1, 1, 4, 5, 5, 5, 6])
    """
    m = as_egz(m, stake=stake)
    a = surplus(m, stake)
    rises = (x - stake * (i + a) for i, x in enumerate(m[:-1]))
    return GapCurve(tuple(accumulate(rises, initial=0)), a, stake)
