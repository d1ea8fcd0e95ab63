import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq import League, ScoreSeqError, score_sequences
from scoreseq.landau import slack
from scoreseq.transfers import owed, points_after, transfers
from tests import brute


def check_the_proof(s, stake):
    """Every claim of the argument, at every pass."""
    n, made = len(s), list(transfers(s, stake=stake))
    assert 2 * len(made) == sum(abs(score - stake * k) for k, score in enumerate(s))
    tables = [points_after(n, made[:k], stake) for k in range(len(made) + 1)]
    scores = [League.from_points(table, stake).scores() for table in tables]
    assert (owed(s, scores[0]), scores[-1]) == (slack(s, stake)[1:], s)
    for k, (giver, via, taker) in enumerate(made):
        u, table = scores[k], tables[k]
        assert taker == next(p for p in range(n) if u[p] != s[p])
        assert giver == next(p for p in range(n) if u[p] > s[p])
        assert u[taker] < s[taker] <= s[giver] < u[giver]
        assert (via is None) == (stake > 1 and table[giver][taker] > 0)
        paid = [debt - (taker <= p < giver) for p, debt in enumerate(owed(s, u))]
        assert owed(s, scores[k + 1]) == paid
        assert min(paid) == 0


@pytest.mark.parametrize(("stake", "largest"), [(1, 9), (2, 6), (3, 5), (4, 5)])
def test_every_small_sequence(stake, largest):
    for n in range(largest + 1):
        for s in score_sequences(n, stake=stake):
            check_the_proof(s, stake)


@given(st.integers(1, 16), st.integers(1, 5), st.integers().map(random.Random))
def test_larger_ones(n, stake, rng):
    check_the_proof(brute.league_played(n, stake, rng), stake)


def test_scores_that_fail_the_test_are_refused():
    with pytest.raises(ScoreSeqError, match="condition 2"):
        list(transfers((0, 0, 3, 3)))
