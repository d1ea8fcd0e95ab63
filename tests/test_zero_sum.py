import random
from collections import Counter
from itertools import combinations_with_replacement

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq.errors import ScoreSeqError
from scoreseq.zero_sum import zero_sum_positions, zero_sum_subset


def check(numbers):
    n = (len(numbers) + 1) // 2
    positions, subset = zero_sum_positions(numbers), zero_sum_subset(iter(numbers))
    assert positions == tuple(sorted(set(positions) & set(range(len(numbers)))))
    assert subset == tuple(sorted(numbers[i] for i in positions))
    assert len(subset) == n
    assert sum(subset) % n == 0


@pytest.mark.parametrize("n", range(1, 8))
def test_every_multiset_of_residues(n):
    for residues in combinations_with_replacement(range(n), 2 * n - 1):
        check(residues)


@given(st.lists(st.integers(), min_size=1, max_size=120))
def test_any_integers(numbers):
    check(numbers if len(numbers) % 2 else numbers[1:])


@pytest.mark.parametrize("n", [961, 997, 1000, 1024, 10_007])
def test_large_prime_and_composite_n(n):
    rng = random.Random(n)
    check([rng.randrange(-(10**30), 10**30) for _ in range(2 * n - 1)])
    # The first 2n - 2 of these hold no answer, which shows that the theorem is sharp.
    sharp = [0] * (n - 1) + [1] * (n - 1) + [2]
    check(sharp)
    assert Counter(zero_sum_subset(sharp)) == {0: 1, 1: n - 2, 2: 1}


@pytest.mark.parametrize(
    ("numbers", "message"),
    [([], "there are 0"), ([1, 2], "there are 2"), ([1, 2.5, 3], "2.5"), (7, "list of integers")],
)
def test_bad_input_is_refused(numbers, message):
    with pytest.raises(ScoreSeqError, match=message):
        zero_sum_subset(numbers)
