"""The whole method at stakes 2 to 4, against every way of sharing the points."""

import inspect
import random
from collections import Counter
from functools import cache
from itertools import combinations, combinations_with_replacement, product
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

import scoreseq as sq
from scoreseq import ScoreSeqError
from scoreseq.arguments import MAX_STAKE
from scoreseq.bijection import rotations_to_last
from scoreseq.normalization import turns
from scoreseq.rotation import rotate
from tests import brute

SMALL = [(n, g) for g, largest in [(2, 6), (3, 5), (4, 5)] for n in range(1, largest + 1)]
each_small = pytest.mark.parametrize(("n", "g"), SMALL)


@cache
def vectors(n, g):
    found = {(0,) * n}
    for a, b in combinations(range(n), 2):
        found = {
            (*v[:a], v[a] + x, *v[a + 1 : b], v[b] + g - x, *v[b + 1 :])
            for v in found
            for x in range(g + 1)
        }
    return found


@cache
def sequences(n, g):
    return sorted({tuple(sorted(v)) for v in vectors(n, g)})


@cache
def strong(n, g):
    """Those in which no group takes every point from all the rest."""
    split = {
        (*u, *(x + g * k for x in v))
        for k in range(1, n)
        for u, v in product(sequences(k, g), sequences(n - k, g))
    }
    return [s for s in sequences(n, g) if s not in split]


@cache
def multisets(n, g):
    everything = combinations_with_replacement(range(g * n), n)
    return [m for m in everything if (sum(m) - g * comb(n, 2)) % (g * n) == 0]


@each_small
def test_listings_and_counts(n, g):
    assert list(sq.score_sequences(n, stake=g)) == sequences(n, g)
    assert list(sq.strong_score_sequences(n, stake=g)) == strong(n, g)
    assert list(sq.egz_multisets(n, stake=g)) == multisets(n, g)
    families = {"score": sequences, "strong": strong, "egz": multisets, "vectors": vectors}
    for family, members in families.items():
        assert sq.counts(family, n, stake=g)[n] == len(members(n, g)), family


@pytest.mark.parametrize(("n", "g"), [(n, g) for n, g in SMALL if n < 5])
def test_the_predicates_and_the_witness(n, g):
    scores, strongs, egz = (set(f(n, g)) for f in (sequences, strong, multisets))
    for s in combinations_with_replacement(range(-1, g * n + 1), n):
        assert sq.is_score_sequence(s, stake=g) == (s in scores)
        assert sq.is_strong(s, stake=g) == (s in strongs)
        assert sq.is_egz(s, stake=g) == (s in egz)
        if witness := sq.landau_violation(s, stake=g):
            condition, k, found, bound = witness
            if condition == 1:
                assert (found, bound) == (s[k], 0 if found < 0 else g * (n - 1))
            else:
                assert (found, bound) == (sum(s[:k]), g * comb(k, 2))
            assert witness.excess
            assert "game" not in str(witness)


@each_small
def test_summands_shifts_and_results(n, g):
    scores = set(sequences(n, g))
    for s in scores:
        parts = sq.strong_summands(s, stake=g)
        assert all(part in strong(len(part), g) for part in parts)
        assert sq.direct_sum(*parts, stake=g) == s
        shifts = [tuple(sorted((x + g * j) % (g * n) for x in s)) for j in range(n)]
        assert [sq.shift(s, j - n, stake=g) for j in range(n)] == shifts
        assert sq.good_shifts(s, stake=g) == tuple(j for j in range(n) if shifts[j] in scores)
        for j in range(n):
            turned = rotate(s, j, stake=g)
            assert (turned.violation is None) == (shifts[j] in scores)
            assert all(shifts[j][turned.position(k)] == (s[k] + g * j) % (g * n) for k in range(n))
        league = sq.realize_league(s[::-1], g)
        assert (league.scores(), league.stake) == (s[::-1], g)


@each_small
def test_every_multiset_turns_into_a_score_sequence(n, g):
    scores = set(sequences(n, g))
    for m in multisets(n, g):
        s, j = sq.egz_to_score_sequence(m, stake=g)
        assert (s in scores, sq.shift(s, j, stake=g)) == (True, m)
        *first, last = turns(m, stake=g)
        assert (last.after, -last.offset % n) == (s, j)
        assert all(abs(sum(turn.after) - sum(turn.before)) == g * n for turn in first)
        u, i = sq.egz_to_pointed(m, stake=g)
        assert sq.pointed_to_egz(u, i, stake=g) == m
        assert [s, *(r.shifted for r in rotations_to_last(s, -j % n, g))][-1] == u


@each_small
def test_phi_is_a_bijection_that_turns_scores_into_zeros(n, g):
    images = {}
    for s, i in product(sequences(n, g), range(n)):
        m, v = sq.phi(s, i, stake=g)
        assert m.count(0) == s.count(g * i)
        images[m, v] = s, i
    assert len(images) == n * len(sequences(n, g))
    pairs = [p for k in range(1, n + 1) for p in product(multisets(k, g), sequences(n - k, g))]
    assert {pair: sq.phi_inverse(*pair, stake=g) for pair in pairs} == images


@given(st.integers(1, 40), st.sampled_from([1, 2, 3, 4, 7, 100, MAX_STAKE]), st.integers())
def test_large_leagues(n, g, seed):
    rng = random.Random(seed)
    s = brute.league_played(n, g, rng)
    i = rng.randrange(n)
    assert sq.phi_inverse(*sq.phi(s, i, stake=g), stake=g) == (s, i)
    assert sq.realize_league(s, g).scores() == s
    assert len(sq.good_shifts(s, stake=g)) == len(sq.strong_summands(s, stake=g))
    assert sq.is_score_sequence(sq.random_score_sequence(n, seed, stake=g), stake=g)
    m = sq.random_egz_multiset(n, seed, stake=g)
    assert sq.pointed_to_egz(*sq.egz_to_pointed(m, stake=g), stake=g) == m


@pytest.mark.parametrize(("n", "g"), [(4, 2), (3, 3), (2, 4)])
@pytest.mark.parametrize(
    ("sample", "members"),
    [(sq.random_score_sequence, sequences), (sq.random_egz_multiset, multisets)],
)
def test_samples_are_uniform(sample, members, n, g):
    size, each = len(members(n, g)), 150
    seen = Counter(sample(n, seed, stake=g) for seed in range(each * size))
    assert sorted(seen) == members(n, g)
    chi_squared = sum((times - each) ** 2 / each for times in seen.values())
    assert chi_squared < size + 4 * (2 * size) ** 0.5


def test_a_refusal_names_the_stake_and_counts_points():
    with pytest.raises(ScoreSeqError, match=r"for stake 2.* 2 players share 2 points.* 1 short"):
        sq.phi((0, 1, 5, 6), 0, stake=2)
    with pytest.raises(ScoreSeqError, match=r"for stake 2.* division by 6.* 2·C\(3, 2\) = 6"):
        sq.egz_to_pointed((0, 1, 2), stake=2)


@pytest.mark.parametrize("stake", [0, -1, 2.0, "2", MAX_STAKE + 1, 10**5000], ids=type)
def test_every_function_with_a_stake_checks_it_at_the_call(stake):
    good = {"s": (0,), "m": (0,), "v": (), "i": 0, "j": 0, "n": 0, "family": "score", "data": "1"}
    checked = 0
    for name in set(sq.__all__) - {"ScoreSeqError", "League", "read_league"}:
        parameters = inspect.signature(getattr(sq, name)).parameters
        if "stake" in parameters:
            with pytest.raises(ScoreSeqError, match="The stake must be"):
                getattr(sq, name)(**{p: good[p] for p in parameters if p in good}, stake=stake)
            checked += 1
    assert checked >= 21
