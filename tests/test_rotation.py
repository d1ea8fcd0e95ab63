import pytest

from scoreseq import direct_sum, good_shifts, is_strong, realize, shift, strong_summands
from scoreseq.rotation import flip_across, rotate, summand_rotations
from tests import brute


@pytest.mark.parametrize("n", range(1, 9))
def test_lemma_6_the_shifts_of_a_strong_sequence_are_distinct(n):
    for s in filter(is_strong, brute.score_sequences(n)):
        assert len({shift(s, j) for j in range(n)}) == n


@pytest.mark.parametrize("n", range(1, 9))
def test_lemma_7_a_shift_works_exactly_when_it_swaps_two_parts(n):
    everything = set(brute.score_sequences(n))
    for j in range(1, n):
        swapped = {
            direct_sum(u, v): direct_sum(v, u)
            for u in brute.score_sequences(n - j)
            for v in brute.score_sequences(j)
        }
        assert {s: shift(s, j) for s in everything if shift(s, j) in everything} == swapped


@pytest.mark.parametrize("n", range(1, 9))
def test_lemma_8_good_shifts_rotate_the_summands(n):
    everything = set(brute.score_sequences(n))
    for s in everything:
        assert good_shifts(s) == tuple(j for j in range(n) if shift(s, j) in everything)
        t = strong_summands(s)
        rotated = [direct_sum(*t[k:], *t[:k]) for k in reversed(range(len(t)))]
        assert [rotation.shifted for rotation in summand_rotations(s)] == rotated


@pytest.mark.parametrize("n", range(1, 7))
def test_the_record_follows_each_player(n):
    for s in brute.score_sequences(n):
        for j in range(-n, 2 * n):
            rotation = rotate(s, j)
            assert (rotation.violation is None) == (j % n in good_shifts(s))
            assert all(rotation.shifted[rotation.position(p)] == (s[p] + j) % n for p in range(n))


@pytest.mark.parametrize("n", range(1, 8))
def test_flipping_the_arrows_between_two_parts_shifts_the_scores(n):
    for s in brute.score_sequences(n):
        for j in good_shifts(s):
            assert flip_across(realize(s), j).scores() == tuple((score + j) % n for score in s)
