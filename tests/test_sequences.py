import networkx as nx
import pytest
from hypothesis import given

from scoreseq import ScoreSeqError, direct_sum, is_strong, realize, shift, strong_summands
from tests import brute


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
