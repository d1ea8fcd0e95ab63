import sys

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq import ScoreSeqError, is_strong
from scoreseq.formats.graphs import from_networkx, to_networkx
from tests.formats.samples import CLUB, games_of, tournaments


@given(tournaments(smallest=1, names=st.text()))
def test_round_trip_and_networkx_agrees(t):
    g = to_networkx(t)
    assert from_networkx(g) == t
    assert nx.is_tournament(g)
    assert nx.is_strongly_connected(g) == is_strong(t.score_sequence())


def test_nodes_become_names():
    assert games_of(from_networkx(nx.DiGraph(sorted(games_of(CLUB))))) == games_of(CLUB)


@pytest.mark.parametrize(
    ("g", "cause"),
    [(nx.Graph(["ab"]), "directed"), ([], "directed"), (nx.DiGraph(["ab", "bc"]), "a.*c.*missing")],
)
def test_refusals(g, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        from_networkx(g)


def test_without_networkx(monkeypatch):
    monkeypatch.setitem(sys.modules, "networkx", None)
    with pytest.raises(ScoreSeqError, match="needs the package networkx"):
        to_networkx(CLUB)
