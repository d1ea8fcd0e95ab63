import networkx as nx
import pytest
from hypothesis import given

from scoreseq import ScoreSeqError, direct_sum, is_strong, realize, shift, strong_summands
from tests import brute


def test_the_papers_examples():
    assert direct_sum((0,), (0,), (1, 1, 1)) == (0, 1, 3, 3, 3)
    assert shift((1, 1, 1), 1) == (2, 2, 2)
    assert shift((0, 1, 2), 1) == (0, 1, 2)
    assert shift((0, 2, 2, 3, 3), -3) == (0, 0, 2, 4, 4)
    s = (1, 1, 2, 2, 4, 6, 7, 7, 7, 8)
    assert strong_summands(s) == ((1, 1, 2, 2), (0,), (1, 2, 2, 2, 3))
    assert strong_summands(shift(s, 5)) == ((1, 2, 2, 2, 3), (1, 1, 2, 2), (0,))


@pytest.mark.parametrize("n", range(1, 9))
def test_summands_are_the_strongly_connected_components(n):
    for s in brute.score_sequences(n):
        graph = nx.DiGraph(realize(s).arcs())
        graph.add_nodes_from(range(n))
        components = sorted(nx.strongly_connected_components(graph), key=min)
        scores = [sorted(d for _, d in graph.subgraph(c).out_degree()) for c in components]
        assert list(map(list, strong_summands(s))) == scores
        assert is_strong(s) == (len(components) == 1)


@given(brute.sequences(), brute.sequences())
def test_the_summands_of_a_sum_are_the_summands_of_its_parts(u, v):
    assert strong_summands(direct_sum(u, v)) == strong_summands(u) + strong_summands(v)
    assert direct_sum(*strong_summands(u)) == u


def test_the_empty_sequence():
    assert direct_sum() == shift((), 3) == strong_summands(()) == ()
    assert not is_strong(())


def test_a_bad_part_is_named():
    with pytest.raises(ScoreSeqError, match="Summand 2 is not a score sequence"):
        direct_sum((0,), (1, 1))
