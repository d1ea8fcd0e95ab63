from math import comb, factorial

import pytest

from scoreseq.counting.forests import forest_count
from tests import brute


@pytest.mark.parametrize("n", range(7))
def test_forests_are_as_many_as_score_vectors(n):
    assert forest_count(n, int) == len(brute.score_vectors(n))


def test_a_forest_is_the_tree_of_its_first_node_and_a_smaller_forest():
    trees = [0, 1] + [k ** (k - 2) for k in range(2, 340)]
    forests = [1]
    for n in range(1, len(trees)):
        forests.append(sum(comb(n - 1, k - 1) * trees[k] * forests[n - k] for k in range(1, n + 1)))
    assert [forest_count(n, int) for n in range(len(trees))] == forests


@pytest.mark.parametrize("n", [641, 1500])
def test_the_alternating_sum_agrees(n):
    total = sum(
        (-1) ** j
        * (2 * j + 1)
        * (factorial(n) // (2**j * factorial(j) * factorial(n - 2 * j)))
        * (n + 1) ** (n - 2 * j)
        for j in range(n // 2 + 1)
    )
    assert forest_count(n, int) * (n + 1) == total
