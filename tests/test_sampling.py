from collections import Counter

import pytest

from scoreseq import ScoreSeqError, is_egz, is_score_sequence
from scoreseq.sampling import random_egz_multiset, random_score_sequence
from tests import brute


@pytest.mark.parametrize(
    ("draw", "listing", "n"),
    [
        (random_score_sequence, brute.score_sequences, 4),
        (random_score_sequence, brute.score_sequences, 6),
        (random_egz_multiset, brute.egz_multisets, 4),
        (random_egz_multiset, brute.egz_multisets, 5),
    ],
)
def test_every_object_is_as_likely_as_any_other(draw, listing, n):
    everything, expected = listing(n), 300
    tally = Counter(draw(n, seed) for seed in range(expected * len(everything)))
    assert sorted(tally) == everything
    chi_squared = sum((seen - expected) ** 2 / expected for seen in tally.values())
    freedom = len(everything) - 1
    assert chi_squared < freedom + 4 * (2 * freedom) ** 0.5


@pytest.mark.parametrize("n", [1, 2, 3, 16, 17, 300])
def test_samples_are_valid_and_follow_their_seed(n):
    s, m = random_score_sequence(n, seed=n), random_egz_multiset(n, seed=n)
    assert (len(s), is_score_sequence(s), s) == (n, True, random_score_sequence(n, seed=n))
    assert (len(m), is_egz(m), m) == (n, True, random_egz_multiset(n, seed=n))


def test_samples_differ_without_a_seed():
    assert random_score_sequence(80) != random_score_sequence(80)


def test_length_zero():
    assert random_score_sequence(0) == ()
    with pytest.raises(ScoreSeqError, match="1 or more"):
        random_egz_multiset(0)


@pytest.mark.parametrize("draw", [random_score_sequence, random_egz_multiset])
@pytest.mark.parametrize("arguments", [(-1,), (2.5,), (3, [1])])
def test_bad_arguments(draw, arguments):
    with pytest.raises(ScoreSeqError, match="must be"):
        draw(*arguments)
