"""Every worked example in the paper, in the paper's order."""

import networkx as nx

import scoreseq as ss
from scoreseq.distances import longest_route


def tournament(games):
    return ss.Tournament(5, [tuple(map("abcde".index, game)) for game in games.split()], "abcde")


def test_three_players_and_five():
    assert list(ss.score_sequences(3)) == [(0, 1, 2), (1, 1, 1)]
    classes = [len(ss.realizations(s)) for s in ss.score_sequences(5)]
    assert (sum(classes), len(classes)) == (12, 9)


def test_two_tournaments_with_the_same_scores():
    left = tournament("ac ad ba bc bd cd de ea eb ec")
    right = tournament("ab ac ad bc bd be cd de ea ec")
    assert left.score_sequence() == right.score_sequence() == (1, 1, 2, 3, 3)
    assert [ss.diameter(t) for t in (left, right)] == [3, 4]
    assert [nx.diameter(ss.to_networkx(t)) for t in (left, right)] == [3, 4]
    assert [right.names[k] for k in longest_route(right)] == list("cdeab")
    assert ss.diameter(ss.realize((0, 1, 2))) is None


def test_the_tables():
    assert ss.counts("score", 12) == [1, 1, 1, 2, 4, 9, 22, 59, 167, 490, 1486, 4639, 14805]
    assert ss.counts("egz", 11)[1:] == [1, 1, 4, 9, 26, 76, 246, 809, 2704, 9226, 32066]
    assert ss.counts("vectors", 3)[3] == 7


def test_the_sets_and_polynomials_of_size_three():
    assert list(ss.egz_multisets(3)) == [(0, 0, 0), (0, 1, 2), (1, 1, 1), (2, 2, 2)]
    assert ss.pointed_polynomial(3) == (2, 3, 0, 1)
    assert ss.egz_polynomial(3) == (2, 1, 0, 1)
    in_the_image = [(s, i) for s in ss.score_sequences(3) for i in range(3) if 0 in ss.phi(s, i)[0]]
    assert in_the_image == [((0, 1, 2), 0), ((0, 1, 2), 1), ((0, 1, 2), 2), ((1, 1, 1), 1)]


def test_sums_and_shifts():
    assert ss.direct_sum((0,), (0,), (1, 1, 1)) == (0, 1, 3, 3, 3)
    assert ss.shift((1, 1, 1), 1) == (2, 2, 2)
    assert not ss.is_score_sequence((2, 2, 2))
    assert ss.shift((0, 1, 2), 1) == (0, 1, 2)


def test_phi():
    s = (0, 2, 2, 3, 3, 5, 7, 7, 7)
    assert ss.strong_summands(s) == ((0,), (1, 1, 2, 2), (0,), (1, 1, 1))
    assert ss.shift((0, 2, 2, 3, 3), -3) == (0, 0, 2, 4, 4)
    assert ss.phi(s, 3) == ((0, 0, 2, 4, 4), (0, 2, 2, 2))


def test_the_rotation_of_summands():
    s = (1, 1, 2, 2, 4, 6, 7, 7, 7, 8)
    assert ss.shift(s, 5) == (1, 2, 2, 2, 3, 6, 6, 7, 7, 9)
    assert ss.strong_summands(s) == ((1, 1, 2, 2), (0,), (1, 2, 2, 2, 3))
    assert ss.strong_summands(ss.shift(s, 5)) == ((1, 2, 2, 2, 3), (1, 1, 2, 2), (0,))
