"""Stockmeyer's table method (J. Integer Sequences 26, 2023, 23.5.2). It uses no library code."""

from itertools import zip_longest
from math import comb


def self_complementary_by_table(n, strong=False):
    """The counts at 0…n. The lower half decides the rest, so count halves by last score and sum."""
    top = max(0, (n - 1) // 2)
    # at_most[v][t]: the halves of the present length with sum t and no score above v
    at_most, found = [[1]] * (top + 1), [int(not strong), 1]
    for h in range(1, n // 2 + 1):
        least, row, rows = comb(h, 2) + strong, [], []
        for v, before in enumerate(at_most):
            ending_in_v = [0] * v + before
            ending_in_v[:least] = [0] * min(least, len(ending_in_v))
            row = [a + b for a, b in zip_longest(row, ending_in_v, fillvalue=0)]
            rows.append(row)
        at_most = rows
        found += [sum(at_most[v]) for v in (h - 1, h) if v <= top]
    return found[: n + 1]
