from itertools import combinations, permutations

import pytest

from scoreseq import ScoreSeqError, score_sequences
from scoreseq.isomorphism import realizations
from scoreseq.labelled import count_realizations


def relabellings(t):
    arcs = t.arcs()
    return {frozenset((p[a], p[b]) for a, b in arcs) for p in permutations(range(len(t)))}


@pytest.mark.parametrize(("n", "classes"), list(enumerate([1, 1, 1, 2, 4, 12, 56, 456, 6880])))
def test_the_class_counts_are_nautys(n, classes):
    found = [(s, t) for s in score_sequences(n) for t in realizations(s)]
    assert len(found) == classes
    assert all(t.scores() == s for s, t in found)


@pytest.mark.parametrize("n", range(7))
def test_the_classes_are_disjoint_and_hold_every_labelled_tournament(n):
    for s in score_sequences(n):
        orbits = [relabellings(t) for t in realizations(s)]
        assert all(x.isdisjoint(y) for x, y in combinations(orbits, 2))
        assert sum(map(len, orbits)) == count_realizations(s)


def test_scores_may_come_in_any_order():
    assert [t.scores() for t in realizations(iter([3, 1, 2, 1, 3]))] == [(3, 1, 2, 1, 3)] * 2


@pytest.mark.parametrize(("s", "cause"), [([4] * 9, "at most 8"), ([0, 0, 3, 3], "Landau")])
def test_refusals(s, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        realizations(s)
