import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq import (
    ScoreSeqError,
    egz_to_pointed,
    egz_to_score_sequence,
    phi,
    phi_inverse,
    pointed_to_egz,
    strong_summands,
)
from scoreseq.bijection import rotations_to_last
from tests import brute


@pytest.mark.parametrize("n", range(1, 9))
def test_the_four_laws_and_the_zeros(n):
    pointed = {(s, i) for s in brute.score_sequences(n) for i in range(n)}
    pairs = {
        (m, v)
        for k in range(1, n + 1)
        for m in brute.egz_multisets(k)
        for v in brute.score_sequences(n - k)
    }
    for s, i in pointed:
        m, v = phi(s, i)
        assert (m, v) in pairs
        assert phi_inverse(m, v) == (s, i)
        assert m.count(0) == s.count(i)
    for pair in pairs:
        assert phi_inverse(*pair) in pointed
        assert phi(*phi_inverse(*pair)) == pair


@pytest.mark.parametrize("n", range(1, 9))
def test_lemma_10(n):
    last = [
        (s, i) for s in brute.score_sequences(n) for i in range(n - len(strong_summands(s)[-1]), n)
    ]
    assert sorted(pointed_to_egz(s, i) for s, i in last) == brute.egz_multisets(n)
    assert all(egz_to_pointed(pointed_to_egz(s, i)) == (s, i) for s, i in last)


@given(brute.multisets())
def test_rotating_one_summand_at_a_time_ends_at_the_inverse_of_f(m):
    s, j = egz_to_score_sequence(m)
    i = -j % len(m)
    states = [(s, i), *((step.shifted, i + step.j) for step in rotations_to_last(s, i))]
    assert states[-1] == egz_to_pointed(m)


@given(brute.sequences(), st.data())
def test_larger_round_trips(s, data):
    i = data.draw(st.integers(0, len(s) - 1))
    assert phi_inverse(*phi(s, i)) == (s, i)


def test_two_hundred_thousand_players():
    n, rng = 200_000, random.Random(1)
    rest = [rng.randrange(n) for _ in range(n - 1)]
    scattered = tuple(sorted([*rest, (n // 2 - sum(rest)) % n]))
    for m in (scattered, tuple(range(n)), (0,) * (n - 1) + (n // 2,)):
        assert phi(*phi_inverse(m, (1, 1, 1))) == (m, (1, 1, 1))


@pytest.mark.parametrize(
    ("function", "arguments", "words"),
    [
        (phi, ((0, 1, 2), 3), "from 0 to 2"),
        (phi, ((0, 1, 2), -1), "from 0 to 2"),
        (phi, ((), 0), "empty"),
        (phi, ((0, 0, 3, 3), 0), "condition 2"),
        (phi_inverse, ((0, 1, 1), ()), "sum 2"),
        (phi_inverse, ((0,), (1, 1)), "v is not a score sequence"),
        (pointed_to_egz, ((0, 2, 2, 2), 0), "starts at position 1"),
    ],
)
def test_refusals_name_the_cause(function, arguments, words):
    with pytest.raises(ScoreSeqError, match=words):
        function(*arguments)
