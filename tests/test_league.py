import pytest

from scoreseq import League, ScoreSeqError, realize
from scoreseq.league import league_of, tournament_of

TABLE = [[0, 1, 2], [1, 0, 0], [0, 2, 0]]


def test_a_league_is_a_value():
    league = League.from_points(map(iter, TABLE), 2, "abc")
    assert (league.stake, league.names, len(league)) == (2, ("a", "b", "c"), 3)
    assert league.table == ((0, 1, 2), (1, 0, 0), (0, 2, 0))
    assert {league, eval(repr(league))} == {league}
    assert league != League.from_points(TABLE, 2)
    assert League.from_points([[0]], 2) != League.from_points([[0]], 3)
    with pytest.raises(AttributeError):
        league.stake = 3


def test_changing_a_result_leaves_the_old_league_alone():
    league = League.from_points(TABLE, 2)
    assert league.with_points(1, 2, 2).scores() == (3, 3, 0)
    assert league.scores() == (3, 1, 2)


def test_a_tournament_is_a_league_at_stake_one():
    tournament = realize((1, 1, 2, 3, 3))
    league = league_of(tournament)
    assert (league.stake, league.scores()) == (1, tournament.scores())
    assert tournament_of(league) == tournament


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: League.from_points(TABLE, 3), "“0” and “1” must share 3 points"),
        (lambda: League.from_points([[0, 3], [-1, 0]], 2), "take 3 and -1"),
        (lambda: League.from_points([[1]], 2), "themself"),
        (lambda: League.from_points([[0, 1], [1]], 2), "“1” has 1 entry, for 2 players"),
        (lambda: League.from_points([[0, 0.5], [0.5, 0]], 1), "must be an integer"),
        (lambda: League.from_points(7, 2), "list of rows"),
        (lambda: League.from_points(TABLE, 0), "stake must be from 1"),
        (lambda: League.from_points(TABLE, 2, "aab"), "both called"),
        (lambda: League.from_points(TABLE, 2).points(0, -1), "no player -1"),
        (lambda: League.from_points(TABLE, 2).with_points(0, 1, 3), "must share 2"),
        (lambda: League.from_points(TABLE, 2).with_points(1, 1, 1), "two players"),
    ],
)
def test_what_is_no_league_is_refused(call, message):
    with pytest.raises(ScoreSeqError, match=message):
        call()
