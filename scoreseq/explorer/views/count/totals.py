"""What the count view needs to know about one n. For a large n a worker works it out."""

from collections.abc import Callable, Sequence
from operator import mul
from typing import TypedDict

from scoreseq.counting.asymptotics import scaled_count
from scoreseq.counting.families import SELF_COMPLEMENTARY, count_digits, score_and_strong_digits
from scoreseq.explorer.state import State
from scoreseq.figures.panels.spread import SHOWN_SUMMANDS

LARGEST, LARGEST_STAKED = 5000, 2500
LEAST_PLOTTED = 100
_PLOTTED_POINTS = 120
_LARGEST_BY_SUMMANDS = 400
"""Up to here the counts are within the range of a float."""
_MIRRORED_SHARE = 0.17
"""About how much of the time goes to each self-complementary count, for the progress bar."""


class Totals(TypedDict):
    digits: dict[str, str]
    """The count of each family."""
    scaled: list[tuple[int, float, float]]
    """At some lengths k: k, and the scaled |S_k| and |T_k|."""
    by_summands: tuple[int, list[float]]
    """The length nearest to n that is worked out, and its shares with 1, 2, … summands."""


def _shares_by_summands(strong: Sequence[str], total: str) -> list[float]:
    """The last coefficient of T(x)^k, over the total. A picture needs few k, and only floats."""
    power, shares = list(map(float, strong)), []
    backwards = power[::-1]
    for _ in range(SHOWN_SUMMANDS):
        shares.append(power[-1] / float(total))
        power = [sum(map(mul, power, backwards[-1 - k :])) for k in range(len(power))]
    return shares


def totals_at(n: int, progress: Callable[[float], None] = lambda _: None, stake: int = 1) -> Totals:
    def reporting(before: float, share: float) -> Callable[[float], None]:
        return lambda done: progress(before + share * done)

    last, mirrored = max(n, LEAST_PLOTTED), list(SELF_COMPLEMENTARY) if stake == 1 else []
    first = 1 - _MIRRORED_SHARE * len(mirrored)
    score, strong = score_and_strong_digits(last, reporting(0, first), stake)
    others = {f: next(count_digits(f, n, start=n, stake=stake)) for f in ("egz", "vectors")}
    for k, family in enumerate(mirrored):
        report = reporting(first + k * _MIRRORED_SHARE, _MIRRORED_SHARE)
        [others[family]] = count_digits(family, n, start=n, progress=report)
    plotted = {round(last ** (k / _PLOTTED_POINTS)) for k in range(_PLOTTED_POINTS + 1)} | {n or 1}
    split = min(n, _LARGEST_BY_SUMMANDS) if stake == 1 else 0
    return Totals(
        digits={"score": score[n], "strong": strong[n], **others},
        by_summands=(split, _shares_by_summands(strong[: split + 1], score[split])),
        scaled=[
            (k, scaled_count(score[k], k, stake), scaled_count(strong[k], k, stake))
            for k in sorted(plotted)
        ],
    )


def size_counted(state: State) -> tuple[int, int]:
    """The n and the stake of the count on show."""
    return int(state.story.values["n"]), int(state.story.values.get("stake", 1))
