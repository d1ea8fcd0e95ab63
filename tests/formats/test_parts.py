"""Taking part of a file, and advice that is given only if it works."""

import re
import shlex

import pytest

from scoreseq import ScoreSeqError, read_contents
from tests.formats.test_kinds_of_file import WINS, grid, lines

ROUND_ROBIN = ["Ann,Bob", "Ann,Cy", "Bob,Cy"]


def with_final(heading, values, final):
    games = [f"{game},{value}" for game, value in zip(ROUND_ROBIN, values, strict=True)]
    return "\n".join([f"winner,loser,{heading}", *games, f"Bob,Ann,{final}"])


REPORT = """# Spring cup

Played at the club, in the rain.

## Standings

| Player | Won | Lost |
|---|---|---|
| Ann | 1 | 1 |
| Bob | 1 | 1 |
| Cy | 1 | 1 |

## Matches

All of them, in order:

| Winner | Loser |
|---|---|
| Ann | Bob |
| Ann | Cy |
| Bob | Cy |
"""
PARTS = [
    (with_final("phase", ["League"] * 3, "Final"), "League"),
    (with_final("phase", ["League"] * 3, "Final"), "phase=league"),
    (with_final("phase", ["", "", ""], "Final"), "phase="),
    (with_final("round", "123", "Final"), "not Final"),
    (with_final("round", ["Week 1", "Week 2", "Week 3"], "Final"), "week"),
    (with_final("on", ["1/2/2019", "5 May 2019", "2019-12-31"], "2020-01-01"), "2019"),
    (with_final("on", ["01/02/19", "01/03/19", "01/04/19"], "01/02/20"), "2019"),
    (with_final("cup,leg", ["Elm,RR"] * 3, "Oak,RR") + "\nCy,Ann,Elm,F", "Elm, RR"),
    ("Pool C\nAnn 1-0 Bob\nAnn 1-0 Cy\nBob 1-0 Cy\nFinal\nAnn v Bob 0-0 (2-3) pens", "Pool C"),
    ("# League\nAnn beat Bob\nSat 4 May\nAnn beat Cy\nBob beat Cy\n# Cup\nCy beat Ann", "League"),
    (REPORT, "Matches"),
    ("Week 1\nAnn 1-0 Bob\nWeek 2\nAnn 1-0 Cy\nBob 1-0 Cy\nFinal\nAnn 0-1 Bob", "Week"),
    (with_final("on", ["1 May 2019"] * 3, "1 May 2020"), 2019),
    (f"Men\n{grid('', '0', '1')}\nWomen\n{grid('')}", "women"),
]


@pytest.mark.parametrize(("data", "pick"), PARTS)
def test_a_part_is_picked_by_a_value_a_year_or_a_heading(data, pick):
    with pytest.raises(ScoreSeqError):
        read_contents(data).pick()
    assert read_contents(data).pick(pick).points == WINS


def test_rows_of_another_part_have_that_role():
    reading = read_contents(PARTS[0][0]).pick("League")
    assert ("Row 5", "Bob, Ann, Final", "another part") in reading.roles


def test_a_value_in_two_columns_is_a_question():
    contents = read_contents(with_final("half,court", ["A,B", "A,A", "A,B"], "B,A"))
    with pytest.raises(ScoreSeqError, match="under both half and court"):
        contents.pick("A")
    assert contents.pick("half=A").points == WINS


def test_a_value_that_is_nowhere_is_refused_with_the_headings():
    with pytest.raises(ScoreSeqError, match="by a value under phase, not “Cup”"):
        read_contents(PARTS[0][0]).pick("Cup")


SEASON = lines(
    "home,away,score,phase // Ann,Bob,1-0,Regular // Bob,Ann,2-1,Regular // Ann,Cy,1-0,Regular // "
    "Cy,Ann,0-1,Regular // Bob,Cy,1-0,Regular // Cy,Bob,0-2,Regular // Ann,Cy,3-0,Final"
)
ADVISED = [
    SEASON,
    *(data for data, _ in PARTS[:10]),
    "Ann 1-1 Bob\nAnn 2-0 Cy",
    "winner,loser\nAnn,Bob\nBob,Ann\nAnn,Cy",
    grid("", "1", "1"),
]


@pytest.mark.parametrize("given", [{}, {"majority": True}, {"league": True}])
@pytest.mark.parametrize("data", ADVISED)
def test_whatever_is_advised_reads_the_file(data, given):
    try:
        read_contents(data, **given).pick()
    except ScoreSeqError as error:
        message = str(error)
    else:
        return
    advice = [shlex.split(flags) for flags in re.findall(r"give (--.*?) \(", message)]
    assert advice or "tournaments here" in message
    for flags in advice:
        pick = flags[1] if flags[0] == "--pick" else None
        switches = {flag[2:].replace("-", "_"): True for flag in flags[2 if pick else 0 :]}
        assert read_contents(data, **given, **switches).pick(pick).points


@pytest.mark.parametrize("kind", ["both-sides", "cross-table"])
def test_nothing_is_advised_that_the_chosen_kind_rules_out(kind):
    with pytest.raises(ScoreSeqError) as refusal:
        read_contents(PARTS[0][0], kind=kind).pick()
    assert "--" not in str(refusal.value)


def test_a_season_with_a_final_is_offered_without_it():
    with pytest.raises(ScoreSeqError, match="give --pick Regular --league"):
        read_contents(SEASON).pick()
    with pytest.raises(ScoreSeqError, match=r"unequally often.*give --pick Regular \("):
        read_contents(SEASON, league=True).pick()
