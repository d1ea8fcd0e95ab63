"""The numbers that the count view shows for one n. For a large n, a worker works them out."""

import json
from collections.abc import Callable, Sequence
from operator import mul
from typing import TypedDict

from scoreseq.counting.asymptotics import scaled_count
from scoreseq.counting.families import SELF_COMPLEMENTARY, count_digits, strong_digits_after_score
from scoreseq.explorer.stories.state import State
from scoreseq.figures.panels.plots.spread import SHOWN_SUMMANDS

LARGEST, LARGEST_STAKED = 5000, 2500
LEAST_PLOTTED = 100
_PLOTTED_POINTS = 120
_LARGEST_BY_SUMMANDS = 400
"""Up to here the counts are within the range of a float."""
_LARGEST_AT_ONCE = 1000
"""Up to here all the work takes so little time that no part of it is sent early."""
_SELF_COMPLEMENTARY_SHARE = 0.17
"""About how much of the time goes to each self-complementary count, for the progress bar."""

PlotPoints = list[tuple[int, float]]


class Totals(TypedDict, total=False):
    """What is known so far. The parts are worked out in the order in which they stand here."""

    by_summands: tuple[int, list[float]]
    """A length as near to n as floats allow, and its shares with 1, 2, … summands."""
    scaled_score: PlotPoints
    """For some lengths k up to n: k and the scaled |S_k|."""
    scaled_strong: PlotPoints
    """The same for |T_k|."""
    digits: dict[str, str]
    """The count at n, for each family that has been counted."""
    complete: bool


def totals_at(
    n: int, progress: Callable[[float | str], None] = lambda _: None, stake: int = 1
) -> Totals:
    """Work out everything that the view shows, starting with what its pictures need.

    `progress` is given the share of the work that is done. For a large n it is also given the JSON
    of what is known, whenever that is enough for one more step of the story.
    """
    known = Totals(digits={})
    last = max(n, LEAST_PLOTTED)
    plotted = {round(last ** (k / _PLOTTED_POINTS)) for k in range(_PLOTTED_POINTS + 1)} | {n or 1}

    def send_early() -> None:
        if n > _LARGEST_AT_ONCE:
            progress(json.dumps(known))

    def scaled(digits: Sequence[str]) -> PlotPoints:
        return [(k, scaled_count(digits[k], k, stake)) for k in sorted(plotted)]

    def found_score(digits: Sequence[str]) -> None:
        known["scaled_score"], known["digits"]["score"] = scaled(digits), digits[n]
        send_early()

    def reporting(before: float, share: float) -> Callable[[float], None]:
        return lambda done: progress(before + share * done)

    if stake == 1:
        split = min(n, _LARGEST_BY_SUMMANDS)
        known["by_summands"] = split, _shares_by_summands(split)
        send_early()
    self_complementary = list(SELF_COMPLEMENTARY) if stake == 1 else []
    first_share = 1 - _SELF_COMPLEMENTARY_SHARE * len(self_complementary)
    strong = strong_digits_after_score(last, reporting(0, first_share), found_score, stake)
    known["scaled_strong"], known["digits"]["strong"] = scaled(strong), strong[n]
    send_early()
    for family in ("egz", "vectors"):
        [known["digits"][family]] = count_digits(family, n, start=n, stake=stake)
    for k, family in enumerate(self_complementary):
        report = reporting(first_share + k * _SELF_COMPLEMENTARY_SHARE, _SELF_COMPLEMENTARY_SHARE)
        [known["digits"][family]] = count_digits(family, n, start=n, progress=report)
    known["complete"] = True
    return known


def _shares_by_summands(n: int) -> list[float]:
    """For the first few k, the share of the sequences of length n that have k summands.

    Their number is the coefficient of x^n in T(x)^k. Floats are exact enough for a picture.
    """
    score: list[str] = []
    power = list(map(float, strong_digits_after_score(n, lambda _: None, score.extend)))
    backwards, shares = power[::-1], []
    for _ in range(SHOWN_SUMMANDS):
        shares.append(power[n] / float(score[n]))
        power = [sum(map(mul, power, backwards[n - k :])) for k in range(n + 1)]
    return shares


def size_counted(state: State) -> tuple[int, int]:
    """The n and the stake of the count that the page is showing."""
    return int(state.story.values["n"]), int(state.story.values.get("stake", 1))
