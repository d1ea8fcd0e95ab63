"""Theorem 2 (Erdős, Ginzburg and Ziv): among 2n - 1 integers, some n sum to a multiple of n.

The usual proof is the algorithm: reduce to a prime n, then exchange numbers in pairs until the sum
fits. The exchanges are found as in Choi, Kang and Lim, *Simple deterministic O(n log n) algorithm
finding a solution of Erdős-Ginzburg-Ziv theorem* (2022).
"""

from collections.abc import Iterable, Sequence

from scoreseq.arguments import integers
from scoreseq.counting.divisors import divisors
from scoreseq.errors import ScoreSeqError


def zero_sum_subset(numbers: Iterable[int]) -> tuple[int, ...]:
    """Of 2n - 1 integers, n whose sum is a multiple of n, sorted. Takes O(n log n) steps.

    The numbers may repeat, and may be negative.

    >>> zero_sum_subset([7, 1, 4, 9, 5])
    (1, 4, 7)
    """
    numbers = integers(numbers, "The numbers")
    return tuple(sorted(numbers[i] for i in zero_sum_positions(numbers)))


def zero_sum_positions(numbers: Iterable[int]) -> tuple[int, ...]:
    """Where the numbers that `zero_sum_subset` chooses stand, counting from 0.

    >>> zero_sum_positions([7, 1, 4, 9, 5])
    (0, 1, 2)
    """
    numbers = integers(numbers, "The numbers")
    if len(numbers) % 2 == 0:
        raise ScoreSeqError(
            f"Theorem 2 takes 2n − 1 integers, an odd number of them, but there are {len(numbers)}."
        )
    n = (len(numbers) + 1) // 2
    return tuple(sorted(_choose([x % n for x in numbers], n)))


def _choose(numbers: Sequence[int], n: int) -> list[int]:
    """Positions of n of these 2n - 1 numbers, with a sum divisible by n.

    For n = pq with p prime, take out 2q - 1 groups of p numbers whose sums p divides. Then choose q
    of the groups, by the same theorem for the quotients.
    """
    if n == 1:
        return [0]
    p = divisors(n)[1]
    groups = []
    pool = list(range(p - 1))
    for start in range(p - 1, len(numbers), p):
        pool += range(start, start + p)
        chosen = _choose_prime([numbers[i] % p for i in pool], p)
        groups.append([pool[k] for k in chosen])
        pool = [i for k, i in enumerate(pool) if k not in chosen]
    quotients = [sum(numbers[i] for i in group) // p for group in groups]
    return [i for k in _choose(quotients, n // p) for i in groups[k]]


def _choose_prime(residues: Sequence[int], p: int) -> set[int]:
    """Positions of p of these 2p - 1 residues, with a sum divisible by the prime p.

    Sort them, keep the largest, and pair the kth with the (k + p - 1)th. Either a pair is equal,
    and so are the p residues that it spans, or taking one from each pair can make any sum.
    """
    order = sorted(range(len(residues)), key=residues.__getitem__)
    gaps = [residues[order[k + p - 1]] - residues[order[k]] for k in range(p - 1)]
    if 0 in gaps:
        first = gaps.index(0)
        return set(order[first : first + p])
    chosen = [*order[: p - 1], order[-1]]
    for k in _subset_with_sum(gaps, -sum(residues[i] for i in chosen) % p, p):
        chosen[k] = order[k + p - 1]
    return set(chosen)


def _subset_with_sum(gaps: Sequence[int], target: int, p: int) -> list[int]:
    """Positions of some of these p - 1 nonzero residues, with the sum `target` modulo the prime p.

    Each gap brings one more sum within reach. Its multiples lead from 0, which is reached, to the
    target, which is not, so bisection finds a reached multiple whose successor is new.
    """
    last_gap: dict[int, int] = {0: -1}
    for k, gap in enumerate(gaps):
        if target in last_gap:
            break
        reached, new = 0, target * pow(gap, -1, p) % p
        while new - reached > 1:
            middle = (reached + new) // 2
            if middle * gap % p in last_gap:
                reached = middle
            else:
                new = middle
        last_gap[new * gap % p] = k
    subset = []
    while target:
        subset.append(last_gap[target])
        target = (target - gaps[subset[-1]]) % p
    return subset
