"""What the count view needs to know about one n. For a large n a worker works it out."""

from collections.abc import Callable, Sequence
from operator import mul
from typing import TypedDict

from scoreseq.counting.asymptotics import scaled_count
from scoreseq.counting.families import SELF_COMPLEMENTARY, count_digits
from scoreseq.explorer.state import State
from scoreseq.figures.panels.spread import SHOWN_SUMMANDS

LARGEST, LARGEST_STAKED = 5000, 2500
LEAST_PLOTTED = 100
_PLOTTED_POINTS = 120
_LARGEST_BY_SUMMANDS = 400
"""Up to here the counts are within the range of a float."""
_SHARES = {"score": 0.32, "strong": 0.43} | dict.fromkeys(SELF_COMPLEMENTARY, 0.125)
"""About how much of the time goes to each long count, for the progress bar."""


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
    last, done = max(n, LEAST_PLOTTED), 0.0

    def counted(family: str, start: int, stop: int) -> list[str]:
        nonlocal done
        before, share = done, _SHARES.get(family, 0)
        done += share
        digits = count_digits(
            family, stop, start=start, stake=stake, progress=lambda x: progress(before + share * x)
        )
        return list(digits)

    score, strong = counted("score", 0, last), counted("strong", 0, last)
    plotted = {round(last ** (k / _PLOTTED_POINTS)) for k in range(_PLOTTED_POINTS + 1)} | {n or 1}
    families = ["egz", "vectors", *(SELF_COMPLEMENTARY if stake == 1 else ())]
    others = {family: counted(family, n, n)[0] for family in families}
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
