"""The paper's polynomials in t, each as its n + 1 coefficients, that of t^0 first.

They come from formulas, not from listing, so n may run into the hundreds.
"""

from math import comb, gcd

from scoreseq.arguments import size
from scoreseq.ceilings import EGZ_POLYNOMIAL, POINTED_POLYNOMIAL
from scoreseq.counting.divisors import divisors, totient
from scoreseq.counting.families import counts


def egz_polynomial(n: int) -> tuple[int, ...]:
    """EGZ_n(t) = Σ t^{|M|_0}: the multisets M in EGZ_n by their number of zeros.

    >>> egz_polynomial(3)  # 2 + t + t³
    (2, 1, 0, 1)
    """
    n = size(n, most=EGZ_POLYNOMIAL)
    if n == 0:
        return (0,)
    # Take z zeros from a multiset that has at least z: any n - z residues with the same sum remain.
    at_least = [_multisets_with_egz_sum(n - zeros, n) for zeros in range(n + 1)] + [0]
    return tuple(at_least[zeros] - at_least[zeros + 1] for zeros in range(n + 1))


def pointed_polynomial(n: int) -> tuple[int, ...]:
    """S•_n(t) = Σ t^{|s⁻¹(i)|}: the pointed score sequences (s, i) by how often i occurs in s.

    By Theorem 4, S•(x, t) = EGZ(x, t) S(x). About n²/2 products.

    >>> pointed_polynomial(3)  # 2 + 3t + t³
    (2, 3, 0, 1)
    """
    return _times_egz(counts("score", size(n, most=POINTED_POLYNOMIAL)))


def pointed_strong_polynomial(n: int) -> tuple[int, ...]:
    """T•_n(t): the same sum as S•_n(t), over the strong sequences only.

    By Lemma 10, T•(x, t) = EGZ(x, t)/S(x) = EGZ(x, t) (1 - T(x)). About n²/2 products.

    >>> pointed_strong_polynomial(3)  # (1,1,1) holds no 0, no 2, and 1 three times
    (2, 0, 0, 1)
    """
    strong = counts("strong", size(n, most=POINTED_POLYNOMIAL))
    return _times_egz([1] + [-count for count in strong[1:]])


def _multisets_with_egz_sum(m: int, n: int) -> int:
    """How many multisets of m residues modulo n sum to C(n, 2), by a filter of roots of unity.

    At m = n this is the divisor formula.
    """
    terms = (
        (-totient(d) if (n - n // d) % 2 else totient(d)) * comb((n + m) // d - 1, m // d)
        for d in divisors(gcd(m, n))
    )
    return sum(terms) // n


def _times_egz(series: list[int]) -> tuple[int, ...]:
    """The coefficient of x^n in EGZ(x, t) A(x), given the coefficients of A up to x^n."""
    n = len(series) - 1
    polynomial = [0] * (n + 1)
    for k in range(1, n + 1):
        for power, coefficient in enumerate(egz_polynomial(k)):
            polynomial[power] += coefficient * series[n - k]
    return tuple(polynomial)
