import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq import ScoreSeqError, counts, is_score_sequence, rank, unrank
from tests import brute

TOTAL = counts("score", 45)[45]


@pytest.mark.parametrize("n", range(10))
def test_ranks_are_positions_in_the_sorted_list(n):
    every = brute.score_sequences(n)
    assert [rank(s) for s in every] == list(range(len(every)))
    assert [unrank(n, k) for k in range(len(every))] == every


@given(st.integers(0, TOTAL - 2))
def test_beyond_that_neighbours_are_in_order_and_rank_undoes_unrank(k):
    s = unrank(45, k)
    assert is_score_sequence(s)
    assert s < unrank(45, k + 1)
    assert rank(s) == k


def test_the_ends_and_what_lies_beyond_them():
    assert (unrank(45, 0), unrank(45, TOTAL - 1)) == (tuple(range(45)), (22,) * 45)
    for call, words in [
        (lambda: unrank(45, TOTAL), f"from 0 to {TOTAL - 1}"),
        (lambda: unrank(3, -1), "from 0 to 1"),
        (lambda: unrank(121, 0), "at most 120"),
        (lambda: rank(range(121)), "at most 120"),
        (lambda: rank((0, 0)), "not a score sequence"),
    ]:
        with pytest.raises(ScoreSeqError, match=words):
            call()
