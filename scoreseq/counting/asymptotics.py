"""Where the counts are heading: Kolesnik, *The asymptotic number of score sequences* (2022).

With λ = Σ |EGZ_k|/(k 4^k), the scaled count n^{5/2} |S_n|/4^n tends to e^λ/(2√π). For strong
sequences it tends to e^{-λ}/(2√π), so their share tends to e^{-2λ}. See arXiv:2209.13563.
"""

from math import comb, exp, fsum, log, pi, sqrt
from typing import NamedTuple

from scoreseq.counting.formulas import egz_count

_TERMS = 64
_FLOAT_DIGITS = 17


class Limits(NamedTuple):
    """λ, and the limits of the scaled counts of all sequences, of strong ones, and their ratio."""

    exponent: float
    score: float
    strong: float
    strong_share: float


def kolesnik_limits() -> Limits:
    """The limits, to the precision of a float.

    The series for λ converges slowly. But the largest part of |EGZ_k| is C(2k, k)/2k, which
    contributes exactly π²/12 - (ln 2)², and the terms that remain shrink like 2^{-k}.

    >>> round(kolesnik_limits().strong_share, 6)
    0.516606
    """
    remainder = fsum(
        (2 * k * egz_count(k) - comb(2 * k, k)) / (2 * k * k * 4**k) for k in range(1, _TERMS)
    )
    exponent = pi**2 / 12 - log(2) ** 2 + remainder
    score, strong = exp(exponent) / (2 * sqrt(pi)), exp(-exponent) / (2 * sqrt(pi))
    return Limits(exponent, score, strong, strong / score)


def scaled_count(digits: str, n: int) -> float:
    """n^{5/2} count/4^n, to about eleven places, for a count of sequences given by its digits.

    >>> round(scaled_count("490", 9), 4)
    0.4542
    """
    dropped = max(len(digits) - _FLOAT_DIGITS, 0)
    return int(digits[:_FLOAT_DIGITS]) * sqrt(n**5) * exp(dropped * log(10) - n * log(4))
