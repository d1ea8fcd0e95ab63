from itertools import combinations, product

import pytest

from scoreseq import ScoreSeqError, egz_to_subset, is_egz, subset_to_egz
from tests import brute


@pytest.mark.parametrize("n", range(5))
def test_membership(n):
    for m in product(range(-1, n + 1), repeat=n):
        assert is_egz(m) == (tuple(sorted(m)) in brute.egz_multisets(n))


@pytest.mark.parametrize("n", range(1, 9))
def test_proposition_3(n):
    subsets = [a for a in combinations(range(1, 2 * n), n) if sum(a) % n == 0]
    assert [egz_to_subset(m) for m in brute.egz_multisets(n)] == subsets
    assert [subset_to_egz(a) for a in subsets] == brute.egz_multisets(n)


@pytest.mark.parametrize(
    ("a", "words"),
    [((), "at least one"), ((1, 2, 6), "1 and 5"), ((1, 1, 4), "repeats"), ((1, 2, 4), "sum 7")],
)
def test_bad_subsets(a, words):
    with pytest.raises(ScoreSeqError, match=words):
        subset_to_egz(a)
