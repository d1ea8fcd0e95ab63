from itertools import islice

import pytest

from scoreseq import (
    ScoreSeqError,
    egz_multisets,
    is_egz,
    is_score_sequence,
    is_strong,
    score_sequences,
    self_complementary_sequences,
    strong_score_sequences,
)
from tests import brute

LISTINGS = [
    (score_sequences, is_score_sequence),
    (strong_score_sequences, is_strong),
    (egz_multisets, is_egz),
]


@pytest.mark.parametrize("n", range(10))
def test_listings_match_brute_force_in_order(n):
    assert list(score_sequences(n)) == brute.score_sequences(n)
    assert list(strong_score_sequences(n)) == list(filter(is_strong, brute.score_sequences(n)))
    assert list(egz_multisets(n)) == brute.egz_multisets(n)


@pytest.mark.parametrize(("listing", "belongs"), LISTINGS)
def test_listings_are_lazy_and_do_not_recurse(listing, belongs):
    first = list(islice(listing(3000), 5))
    assert first == sorted(set(first))
    assert [belongs(member) for member in first] == [True] * 5


@pytest.mark.parametrize(("listing", "_"), LISTINGS)
def test_a_bad_length_is_refused_at_the_call(listing, _):
    with pytest.raises(ScoreSeqError, match="0 or more"):
        listing(-1)


@pytest.mark.parametrize("n", range(10))
def test_self_complementary_sequences(n):
    mirrored = [s for s in brute.score_sequences(n) if s == tuple(n - 1 - x for x in reversed(s))]
    assert list(self_complementary_sequences(n)) == mirrored
    assert list(self_complementary_sequences(n, strong=True)) == list(filter(is_strong, mirrored))
