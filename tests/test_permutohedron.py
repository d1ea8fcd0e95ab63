"""The shape and its tiling, against brute force over the games."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations, product
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq import counts
from scoreseq import permutohedron as shape

SIZES = [(n, stake) for n in (3, 4) for stake in range(1, 5)] + [(5, 1)]
every_size = pytest.mark.parametrize(("n", "stake"), SIZES)


@cache
def played(n, stake):
    """Every score vector, with the groups that take nothing from the others in some result."""
    games, found = list(combinations(range(n), 2)), {}
    for taken in product(range(stake + 1), repeat=len(games)):
        table = Counter()
        for (a, b), points in zip(games, taken, strict=True):
            table[a, b], table[b, a] = points, stake - points
        x = tuple(sum(table[a, b] for b in range(n)) for a in range(n))
        if x not in found:
            found[x] = [
                group
                for size in range(1, n)
                for group in combinations(range(n), size)
                if not any(table[a, b] for a in group for b in range(n) if b not in group)
            ]
    return found


def pattern(x, stake):
    """The named beads of x, however the clock is turned."""
    n = len(x)
    return min(tuple((k + stake * turn) % (stake * n) for k in x) for turn in range(n))


@cache
def by_pattern(n, stake):
    classes = {}
    for x in played(n, stake):
        classes.setdefault(pattern(x, stake), set()).add(x)
    return classes


@every_size
def test_the_dots_are_the_vectors_that_games_give(n, stake):
    assert list(shape.score_vectors(n, stake)) == sorted(played(n, stake))
    games = list(combinations(range(n), 2))
    assert shape.swept_vectors(n, games, stake) == set(played(n, stake))
    corners = {shape.swept_corner(order, games, stake) for order in permutations(range(n))}
    assert corners == set(permutations(range(0, stake * n, stake)))


@every_size
def test_a_dot_is_on_the_walls_of_the_groups_that_take_nothing(n, stake):
    for x, closed in played(n, stake).items():
        walls = shape.walls(n)
        assert closed == [w for w in walls if sum(x[k] for k in w) == shape.least_total(w, stake)]
        summands = shape.summand_players(x, stake)
        assert closed == [tuple(sorted(sum(summands[:k], ()))) for k in range(1, len(summands))]


@every_size
def test_the_tiles_at_a_dot_are_the_rotations_of_its_summands(n, stake):
    for x, closed in played(n, stake).items():
        moves = shape.rotations(x, stake)
        assert len(moves) == len(closed) + 1 == len(by_pattern(n, stake)[pattern(x, stake)])
        assert {move.end for move in moves} == by_pattern(n, stake)[pattern(x, stake)]
        for move in moves[: len(closed)]:
            opposite = tuple(k for k in range(n) if k not in move.wall)
            assert opposite in played(n, stake)[move.end]


@every_size
def test_the_shares_add_up_to_cayleys_number(n, stake):
    shares = sum(Fraction(1, len(closed) + 1) for closed in played(n, stake).values())
    assert shares == stake ** (n - 1) * n ** (n - 2)


def check_way_home(x, stake):
    n, moves = len(x), shape.way_home(x, stake)
    for move in moves:
        assert move.start == x
        turned = [(k - stake * move.back) % (stake * n) for k in x]
        assert turned == [k % (stake * n) for k in move.end]
        x = move.end
    assert x in played(n, stake)
    assert len(moves) <= 3


@pytest.mark.parametrize(("n", "stake"), [(3, 1), (3, 2), (3, 3), (3, 4), (4, 1), (4, 2)])
def test_every_dot_nearby_is_turned_home(n, stake):
    for others in product(range(-stake * n, 2 * stake * n), repeat=n - 1):
        check_way_home((*others, stake * comb(n, 2) - sum(others)), stake)


@given(st.lists(st.integers(-999, 999), min_size=2, max_size=3), st.integers(1, 4))
def test_far_dots_are_turned_home(others, stake):
    check_way_home((*others, stake * comb(len(others) + 1, 2) - sum(others)), stake)


@every_size
def test_phi_on_named_players_is_a_bijection(n, stake):
    images = set()
    for x, closed in played(n, stake).items():
        for point in range(n):
            lower = next(group for group in [*closed, range(n)] if len(group) > point)
            k = len(lower)
            beads = tuple((player, (x[player] - stake * point) % (stake * k)) for player in lower)
            images.add((beads, tuple(x[p] - stake * k for p in range(n) if p not in lower)))
    vectors = counts("vectors", n, stake=stake)
    assert len(images) == n * vectors[n]
    assert Counter(len(beads) for beads, _ in images) == {
        k: comb(n, k) * (stake * k) ** (k - 1) * vectors[n - k] for k in range(1, n + 1)
    }
