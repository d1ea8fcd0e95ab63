"""Recognising scores that were counted with three points for a win."""

from collections.abc import Sequence
from itertools import accumulate
from math import comb

THREE_POINTS_HINT = (
    "These scores would fit three points for a win. To use them here, count 2 for a win and 1 for "
    "a draw: take each player’s number of wins off their points."
)


def fits_three_points(scores: Sequence[int], stake: int = 1) -> bool:
    """Tell whether the scores pass the simple tests for a league that counts 3-1-0.

    No quick exact test is known, so a few impossible tables pass too. The pairs meet once or
    twice, or as often as the stake says.

    >>> fits_three_points([6, 1, 1]), fits_three_points([5, 1, 1])
    (True, False)
    """
    return len(scores) > 1 and any(_fits(sorted(scores), m) for m in {1, 2, stake // 2} - {0})


def _fits(s: list[int], meetings: int) -> bool:
    """Test sorted scores for a league in which each pair meets so many times."""
    n = len(s)
    games, each = meetings * comb(n, 2), meetings * (n - 1)
    draws = 3 * games - sum(s)  # a draw gives out one point less than a win
    if not 0 <= draws < games:
        return False
    # A player's draws are their points modulo 3, or more by threes as far as their games allow.
    fewest = [score % 3 for score in s]
    most = [min(score, (3 * each - score) // 2) for score in s]
    most = [high - (high - low) % 3 for low, high in zip(fewest, most, strict=True)]
    if any(low > high for low, high in zip(fewest, most, strict=True)) or max(fewest) > draws:
        return False
    # The k lowest share the points of their own games, of which at most `draws` were drawn.
    own_games = (meetings * comb(k, 2) for k in range(1, n + 1))
    return sum(fewest) <= 2 * draws <= sum(most) and all(
        points >= 3 * own - min(own, draws)
        for points, own in zip(accumulate(s), own_games, strict=True)
    )
