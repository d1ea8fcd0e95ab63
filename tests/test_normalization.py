from math import comb

import pytest
from hypothesis import given

from scoreseq import egz_to_score_sequence, is_score_sequence, shift
from scoreseq.normalization import turns
from tests import brute


def the_proofs_amount(m):
    """The least k of the proof, and of its mirror image."""
    n = len(m)
    if sum(m) > comb(n, 2):
        return -1 - min(k for k in range(n) if sum(x <= k for x in m) <= k)
    return 1 + min(k for k in range(n) if sum(x >= n - 1 - k for x in m) <= k)


def check_lemma_9(m):
    n = len(m)
    s, j = egz_to_score_sequence(m)
    assert is_score_sequence(s)
    assert 0 <= j < n
    assert shift(s, j) == m
    *moves, raney = turns(m)
    for turn in moves:
        assert turn.amount == the_proofs_amount(turn.before)
        assert sum(turn.after) - sum(turn.before) == {"lower": -n, "raise": n}[turn.reason]
        assert turn.after == shift(m, turn.offset)
    assert (raney.after, -raney.offset % n) == (s, j)


@pytest.mark.parametrize("n", range(1, 10))
def test_every_small_multiset(n):
    for m in brute.egz_multisets(n):
        check_lemma_9(m)


@given(brute.multisets())
def test_larger_multisets(m):
    check_lemma_9(m)


def test_a_score_sequence_is_left_alone():
    assert all(egz_to_score_sequence(s) == (s, 0) for s in brute.score_sequences(7))
