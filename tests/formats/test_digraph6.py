import pytest
from hypothesis import given

from scoreseq import ScoreSeqError, realize
from scoreseq.formats.digraph6 import from_digraph6, to_digraph6
from tests.formats.samples import tournaments


@pytest.mark.parametrize("line", ["&C[p?", "C[p?", ">>digraph6<<&C[p?\r\n", ">>digraph6<<C[p?"])
def test_nautys_transitive_tournament(line):
    t = from_digraph6(line)
    assert (t.scores(), to_digraph6(t)) == ((3, 2, 1, 0), "&C[p?")


@given(tournaments(largest=20))
def test_round_trip(t):
    assert from_digraph6(to_digraph6(t)) == t


@pytest.mark.parametrize(("n", "start"), [(62, "&}"), (63, "&~??~"), (200, "&~?BG")])
def test_the_long_form_of_n(n, start):
    t = realize(range(n))
    assert to_digraph6(t).startswith(start)
    assert from_digraph6(to_digraph6(t)) == t


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("&", "ends before"),
        ("&C[p", "too short"),
        ("&C[p??", "too long"),
        ("&C[p@", "damaged"),
        ("&C[ p", "not ' '"),
        ("&C???", "missing"),
        ("&~@??", "1,000 players"),
    ],
)
def test_refusals(line, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        from_digraph6(line)
