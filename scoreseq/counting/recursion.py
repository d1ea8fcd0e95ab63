"""The paper's recursions, as written. They are used for small n, and to test the fast series."""

from scoreseq.arguments import size
from scoreseq.counting.formulas import egz_count


def egz_counts(n: int, stake: int = 1) -> list[int]:
    """|EGZ_0|, …, |EGZ_n|, each by the divisor formula.

    >>> egz_counts(5)
    [0, 1, 1, 4, 9, 26]
    """
    return [egz_count(k, stake) for k in range(size(n) + 1)]


def score_counts(n: int, stake: int = 1) -> list[int]:
    """|S_0|, …, |S_n| by Corollary 13: m |S_m| = Σ_{k=1}^m |S_{m-k}| |EGZ_k|.

    About n²/2 products, of numbers with up to 0.6 n digits. OEIS A000571.

    >>> score_counts(9)
    [1, 1, 1, 2, 4, 9, 22, 59, 167, 490]
    """
    egz = egz_counts(n, stake)
    score = [1]
    for m in range(1, len(egz)):
        score.append(sum(score[m - k] * egz[k] for k in range(1, m + 1)) // m)
    return score


def strong_counts(n: int, stake: int = 1) -> list[int]:
    """|T_0|, …, |T_n| from S(x) = 1/(1 - T(x)): |T_m| = |S_m| - Σ_{i=1}^{m-1} |T_i| |S_{m-i}|.

    Twice the cost of `score_counts`. OEIS A351822, except that the empty sequence is not strong.

    >>> strong_counts(9)
    [0, 1, 0, 1, 1, 3, 7, 21, 61, 184]
    """
    score = score_counts(n, stake)
    strong = [0]
    for m in range(1, len(score)):
        strong.append(score[m] - sum(strong[i] * score[m - i] for i in range(1, m)))
    return strong
