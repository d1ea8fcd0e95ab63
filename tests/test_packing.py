"""The repr of a large tournament or league is short, and still evaluates."""

import random
from itertools import combinations

import pytest

from scoreseq import League, ScoreSeqError, Tournament
from scoreseq.explorer.views.python.output import MOST_CHARACTERS
from scoreseq.league import tournament_of


def random_league(n, stake, names=None):
    rng, table = random.Random(n), [[0] * n for _ in range(n)]
    for a, b in combinations(range(n), 2):
        table[a][b] = rng.randint(0, stake)
        table[b][a] = stake - table[a][b]
    return League(table, stake, names)


@pytest.mark.parametrize("n", range(24, 42))
@pytest.mark.parametrize("stake", [1, 2, 4, 1_000_000])
def test_a_repr_evaluates_to_its_value(n, stake):
    league = random_league(n, stake, [f"'{k}\\" for k in range(n)] if n % 2 else None)
    for results in [league, tournament_of(league)] if stake == 1 else [league]:
        assert eval(repr(results)) == results
        assert ("from_packed" in repr(results)) == (n > 25)


def test_large_results_are_small_in_a_notebook_and_fit_the_console():
    tournament, league = tournament_of(random_league(1000, 1)), random_league(200, 2)
    assert eval(repr(tournament)) == tournament
    assert len(repr(tournament)) < MOST_CHARACTERS
    assert len(repr(league)) < 7000
    assert len(tournament._repr_svg_()) < 100_000
    assert "scores of 1,000 players" in tournament._repr_svg_()


def test_the_packed_form_is_fixed():
    # In order, the games (0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3) are 110100: 0xD0.
    arcs = ((0, 1), (0, 2), (1, 2), (3, 0), (3, 1), (3, 2))
    assert Tournament.from_packed(4, "0A==").arcs() == arcs
    assert len(Tournament.from_packed(0, "")) == len(League.from_packed(0, "", 2)) == 0


@pytest.mark.parametrize(
    ("games", "cause"),
    [
        ("", "cut short"),
        ("0NA=", "cut short"),
        ("0Q==", "changed"),
        ("0…", "Base64"),
        (5, "Base64"),
    ],
)
def test_damaged_text_is_refused(games, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        Tournament.from_packed(4, games)


def test_more_points_than_the_stake_are_refused():
    with pytest.raises(ScoreSeqError, match="must share 2 points"):
        League.from_packed(2, "wA==", 2)
