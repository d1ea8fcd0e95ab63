"""The gallery's bold games are the fewest by which two tournaments can be made to differ."""

from itertools import combinations, permutations

import pytest

from scoreseq import realizations
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views.gallery.differences import aligned
from scoreseq.figures.layout import PRINT
from scoreseq.figures.scene import Arrow
from tests import brute


def games(tournament, order):
    pairs = permutations(range(len(order)), 2)
    return {(a, b) for a, b in pairs if tournament.rows[order[a]] >> order[b] & 1}


@pytest.mark.parametrize("n", range(1, 7))
def test_no_renaming_that_keeps_the_scores_leaves_fewer(n):
    for s in brute.score_sequences(n):
        model, *others = realizations(s)
        orders = [p for p in permutations(range(n)) if tuple(s[k] for k in p) == tuple(s)]
        for other in others:
            renamed, bold = aligned(other, model)
            versions = [games(other, order) for order in orders]
            shown, first = games(renamed, range(n)), games(model, range(n))
            assert shown in versions
            assert set(bold) == set(map(frozenset, shown - first))
            assert len(bold) == min(len(version - first) for version in versions) > 0


def test_the_bold_arrows_are_those_that_point_the_other_way():
    shapes = state_of("#/gallery?s=1,1,2,3,3").slide().figure(PRINT).shapes
    arrows = {shape.key: shape for shape in shapes if isinstance(shape, Arrow)}
    for a, b in combinations(range(5), 2):
        first, second = arrows[f"class1-{a}-{b}"], arrows[f"class2-{a}-{b}"]
        assert (second.role == "flipped") == (first.backwards != second.backwards)
