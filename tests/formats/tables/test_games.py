import pytest

from scoreseq import ScoreSeqError
from scoreseq.formats.reading import read_contents, read_tournament
from tests.formats.samples import CLUB, GAMES, NAMES, games_of


def listing(header, row):
    """Write a and b, who take turns to win, their scores x and y, and the winner w and loser v."""
    lines = [header]
    for k, (winner, loser) in enumerate(GAMES):
        w, v = NAMES[winner], NAMES[loser]
        a, b, x, y, mark = (w, v, 10, 9, "W") if k % 2 else (v, w, 0, 2, "L")
        lines.append(row.format(a=a, b=b, x=x, y=y, w=w, v=v, mark=mark, k=k + 1))
    return "\n".join(lines) + "\n"


PLAIN = listing("winner,loser", "{w},{v}")


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("winner,loser", "{w},{v}"),
        ("Spring league\n\nLOSER ; Winner", "{v} ; {w}"),
        ("winner_id,winner_name,loser_id,loser_name", "{k},{w},{k},{v}"),
        ("Round,Winning team,Losing team,Score", "{k},{w},{v},3-1"),
        ("source,target", "{w},{v}"),
        ("Date,HomeTeam,AwayTeam,FTHG,FTAG,HTHG,HTAG", "1/2/24,{a},{b},{x},{y},0,0"),
        ("away score,home score,away,home", "{y},{x},{b},{a}"),
        ("player1,score1,player2,score2", "{a},{x},{b},{y}"),
        ("Team,Score,Team,Score", "{a},{x},{b},{y}"),
        ("Team A,Team B,Winner", "{a},{b},{w}"),
        ("A,B,Winner", "{a},{b},{w}"),
        ("home,away,home goals,away goals,winner", "{a},{b},1,1,{w}"),
        ("White,Result,Black", "{a},{x}–{y},{b}"),
        ("Home,Score,Away", "{a},{x}:{y},{b}"),
        ("player,opponent,result", "{a},{b},{mark}"),
        ("", "{a},{x},{b},{y}"),
        ("", "{a},{b},{x},{y}"),
        ("", "{a}\t{x}\t{y}\t{b}"),
        ("", "{a} {x}-{y} {b}"),
        ("", "{w} beat {v}"),
        ("", "{w} > {v}"),
    ],
)
def test_forms(header, row):
    reading = read_contents(listing(header, row)).pick()
    assert (games_of(reading.tournament), reading.format) == (games_of(CLUB), "list of games")


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("Home,Away,FTR", "H", "A"),
        ("Team A,Team B,Winner", "A", "B"),
        ("white,black,winner", "White", "black"),
    ],
)
def test_the_winner_as_a_side(header, first, second):
    data = f"{header}\nAnn,Bob,{first}\nCy,Ann,{second}\nBob,Cy,{first}"
    assert read_tournament(data).scores() == (2, 1, 0)


def test_one_player_under_several_spellings():
    data = "winner,loser\nJosé Li,Bob\njose\u0301  li,Cy\nBOB ,cy"
    assert read_tournament(data).names == ("José Li", "Bob", "Cy")


def test_what_is_passed_over_is_noted():
    reading = read_contents(PLAIN + "Round 2\nwinner,loser\nAnn,bye\nAnn,Bob").pick()
    assert reading.tournament == CLUB
    assert "skipped: 8, 10" in reading.notes[0]
    assert "counted once" in reading.notes[1]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (PLAIN + "Bob,Ann", "Rows 2 and 8: the game between Ann and Bob is won by both"),
        (PLAIN + "Bob,bob", "Row 8: Bob beats themself"),
        (
            PLAIN.replace("Cy,Dee", ""),
            r"Cy \(first in row 3\) and Dee \(first in row 4\) is missing",
        ),
        (PLAIN.replace("Bob,Cy", "Bbo,Cy"), r"Bbo \(first in row 5\)"),
        ("home,away,score\nAnn,Bob,2-2", "Row 2: the game between Ann and Bob is a draw"),
        ("white,black,result\nAnn,Bob,½-½", "is a draw"),
        ("white,black,result\nAnn,Bob,1/2-1/2", "is a draw"),
        ("home,away,winner\nAnn,Bob,draw", "is a draw"),
        ("winner,loser,score\nAnn,Bob,2-2", "is a draw"),
        ("winner,loser,winner score,loser score\nAnn,Bob,1,2", "disagree"),
        ("home,away,score\nAnn,Bob,", "Row 2: the result of Ann against Bob is missing"),
        ("home,away,score\nAnn,Bob,2", "single number"),
        ("home,away,score\nAnn,,2-1", "Ann has no opponent"),
        ("home,away,score,winner\nAnn,Bob,2-1,Bob", "disagree"),
        ("home,away,hg,ag\nAnn,Bob,2,", "two numbers"),
        ("winner,victor,loser\nAnn,Bob,Cy", "could mean the same"),
        ("winner,loser", "no games"),
        ("winner,loser,count\nAnn,Bob,0", "is missing"),
        ("home,away,result\nA,B,A", "the player or the column"),
        ("home,away,hg,ag\nAnn,Bob,1.008,175", "decimals or thousands"),
        (listing("", "{w},{v}"), "which column holds the winner"),
        (listing("Up,Down,Round,Board", "{w},{v},{k},9"), "header"),
        (listing("", "1,{k},{w}"), "header"),
        ("winner,loser\n" + "".join(f"a,b{k}\n" for k in range(1000)), "1,000 players"),
    ],
    ids=lambda value: value[-30:],
)
def test_faults_are_named(data, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        read_tournament(data)
