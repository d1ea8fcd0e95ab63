"""Picking among groups, naming columns, deciding by majority, and leagues."""

from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq import ScoreSeqError
from scoreseq.formats.delimited import league_csv
from scoreseq.formats.reading import read_contents, read_league, read_tournament
from scoreseq.league import League
from tests.formats.samples import workbook
from tests.formats.test_kinds_of_file import WINS, grid, lines

FIRST, SECOND = ["Ann,Bob", "Ann,Cy", "Bob,Cy"], ["Dee,Eve", "Eve,Fay", "Fay,Dee"]


def labelled(label, games):
    return "".join(f"{game},{label}\n" for game in games)


def other(table):
    return table.replace("Ann", "Dee").replace("Bob", "Eve").replace("Cy", "Fay")


def pgn(event, games, result="1-0"):
    tags = '[Event "{}"]\n[White "{}"]\n[Black "{}"]\n[Result "{}"]\n\n1. e4 {}\n\n'
    return "".join(tags.format(event, *game.split(","), result, result) for game in games)


STANDINGS = "Team,W,L\nAnn,2,0\nBob,1,1\nCy,0,2\n"
NUMBERED = "#,Name,1,2,3\n1,Ann,x,1,1\n2,Bob,0,x,1\n3,Cy,0,0,x\n"
SEVERAL = {
    ("group 1", "group 2"): "winner,loser,group\n" + labelled(2, SECOND) + labelled(1, FIRST),
    ("season 2023", "season 2024"): "winner,loser,Season\n"
    + labelled(2023, FIRST)
    + labelled(2024, [*FIRST[:2], "Cy,Bob"]),
    ("North", "South"): "winner,loser,riðill\n"
    + labelled("North", FIRST)
    + labelled("South", SECOND),
    ("Ann, Bob, Cy", "Dee, Eve, Fay"): "\n".join(["winner,loser", *FIRST, *SECOND]),
    ("Pool A", "Pool B"): "\n".join(["Pool A", "winner,loser", *FIRST, "Pool B", *SECOND]),
    ("Group A", "Group B"): lines(
        "Group A // Ann 1-0 Bob // Tue May 5 // Ann 1-0 Cy // Bob 1-0 Cy // "
        "Group B // Dee 1-0 Eve // Dee 1-0 Fay // Eve 1-0 Fay"
    ),
    ("Spring", "Autumn"): f"Spring\n{grid('')}\nAutumn\n{grid('', '0', '1')}",
    ("Open", "Junior"): f"Open\n{NUMBERED}Junior\n{other(NUMBERED)}",
    ("the table at row 1", "the table at row 5"): grid("") + other(grid("")),
    ("the table at row 1", "the table at row 6"): "\n".join(
        ["winner,loser", *FIRST, "", "loser,winner", *SECOND]
    ),
    ("East", "West"): f"East\n{STANDINGS}\nWest\n{other(STANDINGS)}",
    ("group A", "group B"): "Team,W,L,Group\n"
    + labelled("A", STANDINGS.split()[1:])
    + labelled("B", other(STANDINGS).split()[1:]),
    ("2019", "2020"): "\n".join(["2019", "winner,loser", *FIRST, "2020", *FIRST[:2], "Cy,Bob"]),
    ("Pool 1", "Pool 2"): grid("Pool 1") + "\n" + other(grid("Pool 2")),
    ("pool X", "pool Y"): "winner,loser,pool\n" + labelled("X", FIRST) + labelled("Y", SECOND[:1]),
    ("Masters", "Challengers"): pgn("Masters", FIRST) + pgn("Challengers", SECOND),
}


@pytest.mark.parametrize("names", SEVERAL, ids=str)
def test_several_tournaments_are_picked_by_name(names):
    contents = read_contents(SEVERAL[names])
    assert contents.names == names
    assert contents.pick(names[0].upper()).points == contents.pick(1).points == WINS
    assert contents.pick(names[1]).points != WINS
    with pytest.raises(ScoreSeqError, match=f"2 tournaments.*{names[1]}"):
        contents.pick()


def test_seasons_and_groups_together_and_all_as_one():
    data = "winner,loser,year,pool\n" + "".join(
        labelled(f"{year},{pool}", games)
        for year in (1998, 2002)
        for pool, games in (("A", FIRST), ("B", SECOND))
    )
    assert read_contents(data).names[1] == "year 1998, pool B"
    seasons = SEVERAL["season 2023", "season 2024"]
    assert read_tournament(seasons, pick="2024").scores() == (2, 0, 1)
    assert read_league(seasons, pick="all").scores() == (4, 1, 1)


def test_sheets_and_matrices_are_picked_too():
    book = workbook(Old=[["winner", "loser"], ["A", "B"]], New=[["winner", "loser"], ["C", "D"]])
    assert read_tournament(book, pick="new").names == ("C", "D")
    for data in ["[0 1]\n[0 0]\n\n[0 0]\n[1 0]", "0 1\n0 0\n\n0 0\n1 0"]:
        assert read_tournament(data, pick=2).scores() == (0, 1)


@pytest.mark.parametrize(
    ("data", "columns"),
    [
        ("Title // down,up // Bob,Ann // Cy,Ann // Cy,Bob", ["UP", "down"]),
        ("Title // down,up // Bob,Ann // Cy,Ann // Cy,Bob", [2, 1]),
        ("Ann Bob // Ann Cy // Bob Cy", [1, 2]),
        ("p,q,r // Ann,Bob,1 // Cy,Ann,0 // Bob,Cy,1", ["p", "q", "r"]),
        ("p,q,r // Ann,Bob,1 // Cy,Ann,2 // Bob,Cy,1", [1, 2, 3]),
        ("p,q,r // Ann,Bob,p // Cy,Ann,Ann // Bob,Cy,2-0", [1, 2, 3]),
        ("p,x,q,x // Ann,2,Bob,1 // Cy,0,Ann,1 // Bob,3,Cy,1", ["p", "q", "x", "x"]),
        ("who,many // Ann,2 // Bob,1 // Cy,0", ["who", "many"]),
    ],
)
def test_named_columns(data, columns):
    assert read_contents(lines(data), columns=columns).pick().points == WINS


@pytest.mark.parametrize(
    ("columns", "cause"),
    [(["p", "z"], "no column “z”.*p, q"), ([1, 3], "1 to 2"), ([1, 1], "twice"), ("pq", "two,")],
)
def test_columns_that_cannot_be_used(columns, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        read_tournament("p,q\nAnn,Bob", columns=columns)


@pytest.mark.parametrize(
    "data",
    [
        "winner,loser // Bob,Ann // Ann,Bob // Ann,Bob // Ann,Cy // Bob,Cy",
        "winner,loser,count // Bob,Ann,2 // Ann,Bob,3 // Ann,Cy,1 // Bob,Cy,1",
        "home.team,away.team,home.wins,away.wins // Ann,Bob,3,3 // Bob,Ann,1,5 // Ann,Cy,4,2 // "
        "Bob,Cy,5,1 // Cy,Bob,4,2",
    ],
)
def test_majority(data):
    with pytest.raises(ScoreSeqError, match="--majority"):
        read_tournament(lines(data))
    assert read_contents(lines(data), majority=True).pick().points == WINS


@pytest.mark.parametrize(
    ("data", "stake", "scores"),
    [
        (grid(""), 1, (2, 1, 0)),
        (",Ann,Bob,Cy // Ann,*,½,1 // Bob,½,*,1 // Cy,0,0,*", 2, (3, 3, 0)),
        (",Ann,Bob,Cy // Ann,*,1,2 // Bob,1,*,2 // Cy,0,0,*", 2, (3, 3, 0)),
        (",Ann,Bob,Cy // Ann,*,1,3 // Bob,1,*,3 // Cy,0,0,*", 2, (3, 3, 0)),
        (",Ann,Bob,Cy // Ann,*,10,11 // Bob,01,*,11 // Cy,00,00,*", 2, (3, 3, 0)),
        (",Ann,Bob,Cy // Ann,*,1½,½½ // Bob,0½,*,11 // Cy,½½,00,*", 4, (5, 5, 2)),
        (",Ann,Bob,Cy // Ann,*,1½,1 // Bob,½,*,2 // Cy,1,0,*", 4, (5, 5, 2)),
        (",Ann,Bob,Cy // Ann,*,1-1,2-0 // Bob,1-1,*,3-1 // Cy,0-2,1-3,*", 2, (3, 3, 0)),
        (",Ann,Bob,Cy // Ann,*,1-1,2-0 // Bob,0-1,*,3-1 // Cy,1-0,1-3,*", 4, (5, 5, 2)),
        ("Home \\ Away,ANN,BOB // Ann,—,2–1 // Bob,1–2,—", 2, (2, 0)),
        ("winner,loser,draw // Ann,Bob,TRUE // Ann,Cy,FALSE // Bob,Cy,FALSE", 2, (3, 3, 0)),
        ("player,opponent,result // Ann,Bob,D // Bob,Ann,D", 2, (1, 1)),
        ("player,opponent,wins,draws,losses // Ann,Bob,1,2,0", 6, (4, 2)),
        ("Ann ½-½ Bob // Cy 0-1 Ann // Bob 1-0 Cy", 2, (3, 3, 0)),
        (pgn("x", FIRST[:1], "1/2-1/2") + pgn("x", FIRST[1:]), 2, (3, 3, 0)),
        ("Team,P,W,D,L,Pts // Ann,2,1,1,0,4 // Bob,2,1,1,0,4 // Cy,2,0,0,2,0", 2, (3, 3, 0)),
        ("Team,W,D // Ann,2,1 // Bob,2,1 // Cy,1,0", 4, (5, 5, 2)),
        ("Team,W,L // Ann,3,1 // Bob,3,1 // Cy,0,4", 2, (3, 3, 0)),
        ("Name,Pts // Ann,1½ // Bob,1½ // Cy,0", 2, (3, 3, 0)),
    ],
)
def test_the_stake_follows_from_the_file(data, stake, scores):
    reading = read_contents(lines(data), league=True).pick()
    assert (reading.stake, tuple(reading.points.values())) == (stake, scores)
    if stake > 1 and "2–1" not in data and "draws" not in data:
        with pytest.raises(ScoreSeqError, match="--league"):
            read_contents(lines(data)).pick()


def test_a_whole_season():
    rows, points = ["Div,Time,HomeTeam,AwayTeam,FTHG,FTAG,FTR,HTHG,HTAG,HTR,HS,AS"], [0] * 20
    for a, b in permutations(range(20), 2):
        x, y = a * b % 4, (a + 2 * b) % 3
        rows.append(f"E0,15:00,Club {a},Club {b},{x},{y},{'ADH'[(x >= y) + (x > y)]},0,0,D,9,8")
        points[a] += (x >= y) + (x > y)
        points[b] += (y >= x) + (y > x)
    reading = read_contents("\n".join(rows), league=True).pick()
    assert (reading.stake, reading.league.scores()) == (4, tuple(points))
    assert "2-1-0" in reading.notes[0]


def test_unequal_and_unplayed_pairs_need_the_readers_word():
    unequal = lines("winner,loser // Ann,Bob // Bob,Ann // Ann,Cy // Bob,Cy")
    with pytest.raises(ScoreSeqError, match=r"unequally often.*Ann and Bob 2 times.*--majority"):
        read_league(unequal)
    assert read_league(unequal, majority=True).scores() == (3, 3, 0)
    for data in ["winner,loser\nAnn,Cy\nBob,Cy", ",Ann,Bob,Cy\nAnn,0,0,7\nBob,0,0,4\nCy,1,0,0"]:
        with pytest.raises(ScoreSeqError, match=r"missing.*--unplayed-level"):
            read_league(data, majority=True)
        reading = read_contents(data, majority=True, unplayed_level=True).pick()
        assert reading.points == {"Ann": 3, "Bob": 3, "Cy": 0}
        assert "1 pair never met, and counted as level." in reading.notes


@st.composite
def leagues(draw):
    names = draw(st.lists(st.text() | st.text("=+'\",\n 1", max_size=3), max_size=5, unique=True))
    stake, players = draw(st.integers(1, 7)), range(len(names))
    table = [[draw(st.integers(0, stake)) if a < b else 0 for b in players] for a in players]
    table = [[stake - table[b][a] if a > b else table[a][b] for b in players] for a in players]
    return League.from_points(table, stake, names)


@given(leagues())
def test_a_league_reads_back_exactly(league):
    assert read_league(league_csv(league).encode("utf-8-sig")) == league
