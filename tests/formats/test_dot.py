import pytest

from scoreseq import ScoreSeqError
from scoreseq.formats.reading import read_contents, read_tournament
from tests.formats.samples import CLUB, games_of

EDGES = "Ann -> Bob\nAnn -> Cy\nDee -> Ann\nBob -> Cy\nBob -> Dee\nCy -> Dee\n"


@pytest.mark.parametrize(
    "data",
    [
        EDGES,
        f"digraph {{{EDGES}}}",
        f'// Cy -> Ann\nSTRICT DiGraph "a club" {{ rankdir=LR; node [shape=box] {EDGES} }}',
        f'digraph G {{ /* Cy -> Ann */ label="Cy -> Bob"; {EDGES} Cy -> Ann [style=invis] }}',
        'digraph { "Ann":n->Bob->Cy->Dee->Ann [color=red, label=<<b>x</b>>]; Ann->Cy; Bob->Dee }',
        "digraph { Ann -> {Bob Cy}; subgraph cluster_0 { Bob -> Cy, Dee } Cy -> Dee -> Ann }",
        "digraph { 0 [label=Ann] 1 [label=Bob] 2 [label=Cy] 3 [label=Dee] 0->1->2->3->0->2 1->3 }",
        f'digraph "a" + "b" {{ "A" + /* x */ "n"\n+ "n" -> <Bob>; {EDGES} }}',
        "digraph { <Ann> [label=<<i><b>A</b><!-- <x> --></i>>] <Ann> -> <Bob> " + EDGES + "}",
        "digraph { subgraph s {Ann} subgraph s {Bob} -> Cy -> Dee -> Ann -> Bob -> Dee }",
        "digraph { subgraph s {Bob Cy} Ann -> subgraph s {} Bob -> Cy -> Dee -> Ann Bob -> Dee }",
        f"digraph {{ subgraph s {{edge [style=invis]}} subgraph s {{Cy -> Ann}} {EDGES} }}",
        f"/* {'licence ' * 1000} */ digraph {{ {EDGES} }}",
    ],
)
def test_forms(data):
    assert games_of(read_tournament(data)) == games_of(CLUB)


def test_many_graphs():
    contents = read_contents("digraph { a -> b };\ndigraph { c -> d }")
    assert (contents.count, contents.pick(2).tournament.names) == (2, ("c", "d"))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("graph { a -- b }", "undirected"),
        ("digraph { a -> b; c }", r"c \(first in line 1\) and a .* is missing"),
        ("digraph {\na -> b\nb -> a }", "Lines 2 and 3: the game between a and b is won by both"),
        ("digraph {\na -> a }", "Line 2: a beats themself"),
        ("digraph { edge [dir=back] a -> b }", "dir=back"),
        ("digraph { a -> b", "not closed"),
        ('digraph { a -> "b }', "expected a name"),
        ("digraph " + "{" * 2000, "nested"),
    ],
    ids=lambda value: value[:30],
)
def test_faults_are_named(data, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        read_tournament(data)
