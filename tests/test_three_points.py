from itertools import combinations, combinations_with_replacement, product

import pytest

from scoreseq.three_points import fits_three_points


def tables(n, meetings):
    """Every table of points under 3-1-0 in which some game is won."""
    found = {(0,) * n}
    for (a, b), _ in product(combinations(range(n), 2), range(meetings)):
        found = {
            tuple(x + first * (k == a) + second * (k == b) for k, x in enumerate(table))
            for table in found
            for first, second in ((3, 0), (1, 1), (0, 3))
        }
    return {tuple(sorted(table)) for table in found} - {(meetings * (n - 1),) * n}


@pytest.mark.parametrize("n", [2, 3, 4])
def test_every_such_table_fits_and_few_others_do(n):
    true = {table for meetings in (1, 2) for table in tables(n, meetings)}
    candidates = combinations_with_replacement(range(6 * n), n)
    passing = set(filter(fits_three_points, candidates))
    assert true <= passing
    assert len(passing) <= 1.5 * len(true)
