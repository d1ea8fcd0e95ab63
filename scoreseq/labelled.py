"""How many labelled tournaments have given scores."""

from collections import Counter
from collections.abc import Iterable
from math import comb, factorial, prod

from scoreseq.arguments import integers
from scoreseq.ceilings import FACTORIAL
from scoreseq.errors import ScoreSeqError
from scoreseq.sequences import Scores, strong_summands

MAX_SUMMAND = 18


def count_realizations(s: Iterable[int]) -> int:
    """Return the number of tournaments on the players 0, …, n−1 whose sorted scores are s.

    >>> count_realizations((1, 1, 1))
    2
    >>> count_realizations((0, 1, 2))
    6

    It is the number of ways to hand out the scores, times the number of ways to play the games
    inside each strong summand; the games between summands are forced. The cost grows up to
    threefold with each player of the largest summand, which may have at most 18.
    """
    scores = sorted(integers(s, "The sequence", most=FACTORIAL))
    n = len(scores)
    summands = strong_summands(scores)
    largest = max(map(len, summands), default=0)
    if largest > MAX_SUMMAND:
        raise ScoreSeqError(
            f"Labelled tournaments are counted when each strong summand has at most "
            f"{MAX_SUMMAND} players; here one has {largest}."
        )
    arrangements = factorial(n) // prod(map(factorial, Counter(scores).values()))
    return arrangements * prod(_count_games(u) ** times for u, times in Counter(summands).items())


def _count_games(s: Scores) -> int:
    """Count the tournaments in which player k scores s[k], taking out one player at a time."""
    ways = {s: 1}
    for _ in s:
        smaller: Counter[Scores] = Counter()
        for scores, count in ways.items():
            for rest, choices in _without_last(scores):
                smaller[rest] += count * choices
        ways = smaller
    return ways[()]


def _without_last(s: Scores) -> list[tuple[Scores, int]]:
    """Take out the last player. List the scores that can remain, each with its number of ways.

    Those who beat the last player lose a point. Equal scores are interchangeable, so it only
    matters how many of each run do, and Landau's inequality at the run's end bounds that.
    """
    others = len(s) - 1
    choices: list[tuple[Scores, int, int]] = [((), others - s[-1], 1)]
    seen = total = 0
    for score, run in Counter(s[:-1]).items():
        seen += run
        total += score * run
        slack = total - comb(seen, 2)
        must_remain = max(0, others - s[-1] - slack)
        choices = [
            (rest + (score - 1,) * j + (score,) * (run - j), losses - j, count * comb(run, j))
            for rest, losses, count in choices
            for j in range(max(0, losses - (others - seen)), min(run, losses - must_remain) + 1)
        ]
    return [(rest, count) for rest, _, count in choices]
