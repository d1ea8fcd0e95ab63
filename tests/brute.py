"""Definitions followed to the letter, sharing no code with the library, and strategies."""

import random
from functools import cache
from itertools import combinations, combinations_with_replacement

from hypothesis import strategies as st


@cache
def score_vectors(n):
    """Play every game both ways."""
    vectors = {(0,) * n}
    for game in combinations(range(n), 2):
        vectors = {(*v[:w], v[w] + 1, *v[w + 1 :]) for v in vectors for w in game}
    return vectors


@cache
def score_sequences(n):
    """Add a last player to each smaller tournament, with every possible set of results."""
    if n == 0:
        return [()]
    found = set()
    for s in score_sequences(n - 1):
        for results in range(1 << (n - 1)):
            others = [score + (results >> k & 1) for k, score in enumerate(s)]
            found.add(tuple(sorted([*others, n - 1 - results.bit_count()])))
    return sorted(found)


@cache
def egz_multisets(n):
    everything = combinations_with_replacement(range(n), n)
    return [m for m in everything if n and sum(m) % n == n * (n - 1) // 2 % n]


def played(n, rng):
    """The scores of a random tournament in which upsets are local, so that it has summands."""
    reach, scores = rng.choice([1, 2, 3, n]), [0] * n
    for a, b in combinations(range(n), 2):
        scores[a if b - a <= reach and rng.random() < 0.4 else b] += 1
    return tuple(sorted(scores))


def league_played(n, stake, rng):
    """The same, when each pair shares a stake."""
    reach, scores = rng.choice([1, 2, 3, n]), [0] * n
    for a, b in combinations(range(n), 2):
        upset = rng.randint(0, stake) if b - a <= reach and rng.random() < 0.6 else 0
        scores[a] += upset
        scores[b] += stake - upset
    return tuple(sorted(scores))


def sequences(largest=40):
    return st.builds(played, st.integers(1, largest), st.integers().map(random.Random))


@st.composite
def multisets(draw, largest=60):
    n = draw(st.integers(1, largest))
    rest = draw(st.lists(st.integers(0, n - 1), min_size=n - 1, max_size=n - 1))
    return tuple(sorted([*rest, (n * (n - 1) // 2 - sum(rest)) % n]))
