from collections import Counter
from itertools import combinations, product
from math import comb, factorial

import pytest

from scoreseq import ScoreSeqError, direct_sum, score_sequences
from scoreseq.labelled import count_realizations


@pytest.mark.parametrize("n", range(7))
def test_against_playing_every_game_both_ways(n):
    every_outcome = product(*combinations(range(n), 2))
    tally = Counter(tuple(sorted(map(winners.count, range(n)))) for winners in every_outcome)
    assert {s: count_realizations(s) for s in score_sequences(n)} == tally


def test_the_counts_add_up_to_all_tournaments():
    assert sum(map(count_realizations, score_sequences(9))) == 2 ** comb(9, 2)


def test_regular_tournaments():
    a007079 = [1, 2, 24, 2640, 3230080, 48251508480, 9307700611292160, 24061983498249428379648]
    assert [count_realizations([k] * (2 * k + 1)) for k in range(8)] == a007079


def test_reversing_every_game_keeps_the_count():
    s = (1, 3, 3, 4, 5, 6, 6, 7, 7, 7, 8, 9)
    assert count_realizations(s) == count_realizations(11 - score for score in s)


def test_the_limit_is_on_summands():
    assert count_realizations(range(200)) == factorial(200)
    assert count_realizations(direct_sum(*[(1, 1, 1)] * 50)) == factorial(150) // 3**50
    with pytest.raises(ScoreSeqError, match="at most 18 players; here one has 19"):
        count_realizations([9] * 19)


def test_impossible_scores_are_refused():
    with pytest.raises(ScoreSeqError, match="Landau"):
        count_realizations((0, 0, 3, 3))
