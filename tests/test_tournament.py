import pickle
from collections import Counter
from itertools import combinations, permutations

import pytest
from hypothesis import given

import scoreseq
from scoreseq import ScoreSeqError, Tournament, consistency, count_cyclic_triples, realize
from scoreseq.triples import cyclic_triples, most_cyclic_triples, reverse_triple
from tests import brute


def check_realizes(scores):
    arcs, n = realize(scores).arcs(), len(scores)
    assert sorted(tuple(sorted(arc)) for arc in arcs) == list(combinations(range(n), 2))
    wins = Counter(winner for winner, _ in arcs)
    assert tuple(wins[k] for k in range(n)) == scores


@pytest.mark.parametrize("n", range(10))
def test_realize_every_small_sequence(n):
    for s in brute.score_sequences(n):
        check_realizes(s)


def test_realize_every_score_vector():
    for scores in brute.score_vectors(5):
        check_realizes(scores)


@given(brute.sequences())
def test_realize_larger_sequences(s):
    check_realizes(s)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((2, None), "list of pairs"),
        ((2, []), "“0” and “1” is missing"),
        ((2, [(0, 1), (1, 0)], "ab"), "“a” and “b” is won by both"),
        ((2, [(0, 1), (1, 1)]), "beats themself"),
        ((2, [(0, 2)]), "no player 2"),
        ((2, [(0, 1, 1)]), "pair"),
        ((2, [(0, 1)], "aa"), "both called"),
        ((2, [(0, 1)], "a"), "1 name for 2 players"),
    ],
)
def test_what_is_no_tournament_is_refused(arguments, words):
    with pytest.raises(ScoreSeqError, match=words):
        Tournament(*arguments)


def test_a_tournament_is_a_value():
    t = Tournament(3, [(0, 1), (1, 2), (2, 0)], "abc")
    assert t == eval(repr(t)) == pickle.loads(pickle.dumps(t)) == t.reverse(0, 1).reverse(1, 0)
    assert len({t, t.reverse(0, 1), Tournament.from_rows(t.rows, t.names)}) == 2
    with pytest.raises(AttributeError):
        t.names = ("x", "y", "z")


@pytest.mark.parametrize("n", range(1, 8))
def test_cyclic_triples(n):
    for s in brute.score_sequences(n):
        t = realize(s)
        found = [
            (a, b, c)
            for a, b, c in permutations(range(n), 3)
            if a < min(b, c) and t.beats(a, b) and t.beats(b, c) and t.beats(c, a)
        ]
        assert list(cyclic_triples(t)) == found
        assert count_cyclic_triples(s) == len(found)
        assert all(reverse_triple(t, triple).scores() == s for triple in found)
    assert most_cyclic_triples(n) == max(map(count_cyclic_triples, brute.score_sequences(n)))


def test_kendalls_dog_has_consistency_three_eighths():
    assert consistency((1, 2, 2, 2, 4, 4)) == 0.375


@pytest.mark.parametrize(
    "name", ["to_digraph6", "from_digraph6", "to_csv", "to_networkx", "diameter"]
)
def test_an_argument_of_the_wrong_kind_is_refused(name):
    with pytest.raises(ScoreSeqError, match=r"Tournament|text"):
        getattr(scoreseq, name)((1, 1, 1))
