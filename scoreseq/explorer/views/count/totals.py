"""What the count view needs to know about one n. For a large n a worker works it out."""

from collections.abc import Callable
from typing import TypedDict

from scoreseq.counting.asymptotics import scaled_count
from scoreseq.counting.families import SELF_COMPLEMENTARY, SMALL, count_digits
from scoreseq.counting.summands import counts_by_summands
from scoreseq.explorer.state import State

LARGEST, LARGEST_STAKED = 5000, 2500
_LEAST_PLOTTED = 100
_PLOTTED_POINTS = 120
_LARGEST_BY_SUMMANDS = 400
_SHARES = {"score": 0.32, "strong": 0.43} | dict.fromkeys(SELF_COMPLEMENTARY, 0.125)
"""About how much of the time goes to each long count, for the progress bar."""


class Totals(TypedDict):
    digits: dict[str, str]
    """The count of each family."""
    scaled: list[tuple[int, float, float]]
    """At some lengths k: k, and the scaled |S_k| and |T_k|."""
    by_summands: list[int]
    """`counts_by_summands`, up to its limit here. A small n leaves that until it is shown."""


def totals_at(n: int, progress: Callable[[float], None] = lambda _: None, stake: int = 1) -> Totals:
    last, done = max(n, _LEAST_PLOTTED), 0.0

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
    return Totals(
        digits={"score": score[n], "strong": strong[n], **others},
        by_summands=counts_by_summands(min(n, _LARGEST_BY_SUMMANDS))
        if n > SMALL and stake == 1
        else [],
        scaled=[
            (k, scaled_count(score[k], k, stake), scaled_count(strong[k], k, stake))
            for k in sorted(plotted)
        ],
    )


def size_counted(state: State) -> tuple[int, int]:
    """The n and the stake of the count on show."""
    return int(state.story.values["n"]), int(state.story.values.get("stake", 1))
