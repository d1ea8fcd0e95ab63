"""How the counts grow, from Kolesnik, *The asymptotic number of score sequences* (2022).

With λ = Σ |EGZ_k|/(k 4^k), the scaled count n^{5/2} |S_n|/4^n tends to e^λ/(2√π). For strong
sequences it tends to e^{-λ}/(2√π), so their share tends to e^{-2λ}. See arXiv:2209.13563.

At a stake g the counts obey the same recursion, and |EGZ_k| has the same shape, so the limits carry
over with ρ = (g+1)^{g+1}/g^g for 4 and √(2πg(g+1)) for 2√π.
"""

from functools import cache
from math import comb, exp, fsum, lgamma, log, pi, sqrt
from typing import NamedTuple

from scoreseq.counting.formulas import egz_count

_TERMS = 64
_SLOW_TERMS = 2000
_FLOAT_DIGITS = 17


class Limits(NamedTuple):
    """λ, and the limits of the scaled counts of all sequences, of strong ones, and their ratio."""

    exponent: float
    score: float
    strong: float
    strong_share: float


def growth_rate(stake: int = 1) -> float:
    """ρ, the factor by which the counts grow in the end.

    >>> growth_rate(1), growth_rate(2)
    (4.0, 6.75)
    """
    return float((stake + 1) ** (stake + 1) / stake**stake)


def _largest_parts(stake: int) -> float:
    """Σ C((g+1)k, k)/((g+1) k² ρ^k). Its terms shrink only like k^{-5/2}."""
    if stake == 1:
        return pi**2 / 12 - log(2) ** 2
    top, rate = stake + 1, log(growth_rate(stake))
    terms = [
        exp(lgamma(top * k + 1) - lgamma(stake * k + 1) - lgamma(k + 1) - k * rate) / (top * k * k)
        for k in range(1, _SLOW_TERMS + 1)
    ]
    tail = terms[-1] * sqrt(_SLOW_TERMS**5 / (_SLOW_TERMS + 0.5) ** 3) * 2 / 3
    return fsum(terms) + tail


@cache
def kolesnik_limits(stake: int = 1) -> Limits:
    """The limits, to the precision of a float; at a higher stake, to nine places.

    The series for λ converges slowly. But the largest part of |EGZ_k| is C(2k, k)/2k, which
    contributes exactly π²/12 - (ln 2)², and the terms that remain shrink like 2^{-k}.

    >>> round(kolesnik_limits().strong_share, 6)
    0.516606
    """
    top, rate = stake + 1, growth_rate(stake)
    remainder = fsum(
        (top * k * egz_count(k, stake) - comb(top * k, k)) / (top * k * k * rate**k)
        for k in range(1, _TERMS)
    )
    exponent, scale = _largest_parts(stake) + remainder, sqrt(2 * pi * stake * top)
    score, strong = exp(exponent) / scale, exp(-exponent) / scale
    return Limits(exponent, score, strong, strong / score)


def summands_limit(k: int) -> float:
    """What the share of sequences with k summands tends to: k p² (1 − p)^{k−1}, with p = e^{−λ}.

    >>> round(summands_limit(2), 6)
    0.290588
    """
    p = exp(-kolesnik_limits().exponent)
    return k * p**2 * (1 - p) ** (k - 1)


def scaled_count(digits: str, n: int, stake: int = 1) -> float:
    """n^{5/2} count/ρ^n, to about eleven places, for a count of sequences given by its digits.

    >>> round(scaled_count("490", 9), 4)
    0.4542
    """
    dropped = max(len(digits) - _FLOAT_DIGITS, 0)
    return (
        int(digits[:_FLOAT_DIGITS])
        * sqrt(n**5)
        * exp(dropped * log(10) - n * log(growth_rate(stake)))
    )
