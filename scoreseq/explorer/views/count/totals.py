"""What the count view needs to know about one n. For a large n a worker works it out."""

import json
from collections.abc import Callable
from functools import partial
from typing import TypedDict

from scoreseq.counting.asymptotics import scaled_count
from scoreseq.counting.families import count_digits
from scoreseq.explorer.state import story_of

LARGEST = 5000
_LEAST_PLOTTED = 100
_PLOTTED_POINTS = 120
_SCORE_SHARE = 0.42
"""About how much of the time goes to |S_n|, for the progress bar. |T_n| takes the rest."""


class Totals(TypedDict):
    digits: dict[str, str]
    """The count of each family."""
    scaled: list[tuple[int, float, float]]
    """At some lengths k: k, and the scaled |S_k| and |T_k|."""


def totals_at(n: int, progress: Callable[[float], None] = lambda _: None, stake: int = 1) -> Totals:
    last = max(n, _LEAST_PLOTTED)

    counted = partial(count_digits, stake=stake)

    def report(start: float, share: float, done: float) -> None:
        progress(start + share * done)

    score = list(counted("score", last, progress=partial(report, 0, _SCORE_SHARE)))
    strong = list(counted("strong", last, progress=partial(report, _SCORE_SHARE, 1 - _SCORE_SHARE)))
    plotted = {round(last ** (k / _PLOTTED_POINTS)) for k in range(_PLOTTED_POINTS + 1)} | {n or 1}
    others = {family: next(counted(family, n, start=n)) for family in ("egz", "vectors")}
    return Totals(
        digits={"score": score[n], "strong": strong[n], **others},
        scaled=[
            (k, scaled_count(score[k], k, stake), scaled_count(strong[k], k, stake))
            for k in sorted(plotted)
        ],
    )


_REMEMBERED = 4
remembered: dict[int, Totals] = {}
"""The last few totals that a worker has sent. They are what `totals_at` would give."""


def keep(n: int, answer: Totals) -> None:
    """Remember totals, so that the story that waited for them is told again in full."""
    story_of.cache_clear()
    remembered[n] = answer
    if len(remembered) > _REMEMBERED:
        del remembered[next(iter(remembered))]


def remember(job: str, answer: str) -> dict[str, object]:
    """Take in the totals that a worker has finished."""
    keep(json.loads(job)["n"], json.loads(answer))
    return {}
