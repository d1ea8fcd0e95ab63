"""Draw many random sequences, and keep the figures that the view shows and offers to save."""

from collections.abc import Callable
from typing import TypedDict

from scoreseq.landau import slack
from scoreseq.sampling import random_score_sequences
from scoreseq.triples import count_cyclic_triples

_CURVES = 50
_PLACES = 50
_COLUMNS = "seed,summands,distinct scores,cyclic triples,greatest gap,scores"


class Survey(TypedDict):
    """What was measured: a number for each sample in the first three lists, and a row in `csv`."""

    summands: list[int]
    distinct: list[int]
    triples: list[int]
    curves: list[list[float]]
    """The first few gap curves at `places(n)`, divided by n^{3/2}."""
    mean: list[float]
    csv: str


def places(n: int) -> list[int]:
    """The values of k at which a gap curve is recorded."""
    return sorted({k * n // _PLACES for k in range(_PLACES + 1)})


def blank_survey() -> Survey:
    return Survey(summands=[], distinct=[], triples=[], curves=[], mean=[], csv="")


def survey(
    n: int, samples: int, seed: int, progress: Callable[[float], None] = lambda _: None
) -> Survey:
    """Draw and measure `random_score_sequence(n, seed)` for this seed and those after it."""
    found, rows, shown = blank_survey(), [_COLUMNS], places(n)
    totals = [0] * len(shown)
    for k, s in enumerate(random_score_sequences(n, range(seed, seed + samples))):
        gap = slack(s)
        summands, distinct = gap.count(0) - 1, len(set(s))
        triples = count_cyclic_triples(s)
        found["summands"].append(summands)
        found["distinct"].append(distinct)
        found["triples"].append(triples)
        if k < _CURVES:
            found["curves"].append([gap[place] / n**1.5 for place in shown])
        totals = [total + gap[place] for total, place in zip(totals, shown, strict=True)]
        rows.append(
            f"{seed + k},{summands},{distinct},{triples},{max(gap)},{' '.join(map(str, s))}"
        )
        progress((k + 1) / samples)
    found["mean"] = [total / samples / n**1.5 for total in totals]
    found["csv"] = "\n".join([*rows, ""])
    return found
