"""The gap curve, and each claim that the captions make of its window."""

from itertools import accumulate

import pytest

from scoreseq.gap_curve import gap_curve
from tests import brute


@pytest.mark.parametrize("n", range(1, 8))
def test_the_window_shows_the_shifted_beads_and_passes_just_from_a_lowest_point(n):
    possible = set(brute.score_sequences(n))
    for m in brute.egz_multisets(n):
        curve = gap_curve(m)
        for turned in range(-n, n):
            beads, reading = sorted((x + turned) % n for x in m), curve.reading(turned)
            gap = list(accumulate((x - k for k, x in enumerate(reading)), initial=0))
            assert reading == sorted(reading)
            assert sorted(x % n for x in reading) == beads
            assert (curve.gap(turned), gap[-1]) == (gap, 0)
            works = tuple(beads) in possible
            assert works == (min(gap) == 0) == (curve.start(turned) in curve.lowest())
            assert reading == beads or not works


@pytest.mark.parametrize("n", range(1, 8))
def test_the_window_of_a_score_sequence_has_its_top_scores_wrapped(n):
    for s in brute.score_sequences(n):
        for j in range(n):
            wrapped = [x + j - n for x in s[n - j :]] + [x + j for x in s[: n - j]]
            assert gap_curve(s).reading(j) == wrapped
