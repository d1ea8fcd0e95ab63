from itertools import product

import pytest

from scoreseq import ScoreSeqError, is_score_sequence, landau_violation
from tests import brute


@pytest.mark.parametrize("n", range(6))
def test_landau_accepts_exactly_the_sorted_scores_of_tournaments(n):
    accepted = {s for s in product(range(-1, n + 1), repeat=n) if is_score_sequence(s)}
    assert accepted == {tuple(sorted(vector)) for vector in brute.score_vectors(n)}


@pytest.mark.parametrize(
    ("s", "condition", "k", "excess", "words"),
    [
        ((-1, 1, 2), 1, 0, -1, "below 0"),
        ((2, 1, 0), 1, 1, -1, "1 follows 2"),
        ((0, 1, 5), 1, 2, 3, "only 2 games"),
        ((0, 1, 1, 4, 4), 2, 3, -1, "1 short"),
        ((2, 2, 2), 3, 3, 3, "3 too many"),
        ((1, 1, 1, 1), 3, 4, -2, "2 too few"),
    ],
)
def test_the_witness_says_which_condition_where_and_by_how_much(s, condition, k, excess, words):
    violation = landau_violation(s)
    assert (violation.condition, violation.k, violation.excess) == (condition, k, excess)
    assert words in str(violation)


@pytest.mark.parametrize("s", [None, 3, "012", [0, 1.0], [[0]]])
def test_only_integers_go_in(s):
    with pytest.raises(ScoreSeqError, match="integer"):
        is_score_sequence(s)


def test_any_iterable_goes_in():
    assert is_score_sequence(iter(range(5)))


def test_a_huge_score_still_gets_a_message():
    assert "digits" in str(landau_violation([10**5000]))
