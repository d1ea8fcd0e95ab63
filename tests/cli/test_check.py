import io
import json

import pytest

from scoreseq.cli import main
from tests.formats.samples import crosstable, text


@pytest.fixture
def check(capsys, monkeypatch):
    def run(*arguments, stdin=b""):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = main(["check", *arguments])
        out, err = capsys.readouterr()
        return status, json.loads(out) if out and "--json" in arguments else out, err

    return run


@pytest.mark.parametrize("words", [["2,0,2,2,"], ["0", "2", "2", "2"], ["０２２２"], ["(0)⊕111"]])
def test_scores(check, words):
    report = {"valid": True, "scores": [0, 2, 2, 2], "summands": [[0], [1, 1, 1]]}
    assert check(*words, "--json") == (0, report, "")
    assert "Summands: (0) ⊕ (1, 1, 1)" in check(*words)[1]


@pytest.mark.parametrize(
    ("scores", "condition", "players"),
    [("3,0,3,0", 2, [1, 3]), ("1,5,0", 1, [1]), ("1,-1,2", 1, [1]), ("2,2,2", 3, [0, 1, 2])],
)
def test_impossible_scores(check, scores, condition, players):
    status, report, _ = check(scores, "--json")
    assert (status, report["condition"], report["players"]) == (1, condition, players)
    status, out, _ = check(scores)
    assert status == 1
    assert f"condition {condition} fails" in out
    assert out.endswith(f"{set(players)}\n")


def test_a_file(check, tmp_path):
    file = tmp_path / "club night.csv"
    file.write_text(text(crosstable("5", "2")), encoding="utf-16")
    status, report, _ = check(str(file), "--json")
    assert (status, report["scores"], report["summands"]) == (0, [1, 1, 2, 2], [[1, 1, 2, 2]])
    assert report["wins"] == {"Ann": 2, "Bob": 2, "Cy": 1, "Dee": 1}
    assert "decided by majority" in check(str(file))[1]


@pytest.mark.parametrize(
    ("arguments", "stdin"),
    [
        (["-"], b"2, 1, 0\n"),
        (["-"], b"2\r\n1\r\n0\r\n"),
        (["-", "--pick", "2"], b"101\n111\n"),
        (["-", "--encoding", "cp1251"], "Ян > Ия\nЯн > Юл\nИя > Юл".encode("cp1251")),
        (["&BX?"], b""),
    ],
)
def test_other_sources(check, arguments, stdin):
    assert check(*arguments, "--json", stdin=stdin)[1]["scores"] == [0, 1, 2]


@pytest.mark.parametrize(
    ("arguments", "stdin", "cause"),
    [
        (["results.csv"], b"", "no file called “results.csv”"),
        (["1,x,2"], b"", "Entry 2"),
        ([""], b"", "Give scores"),
        (["111", "--pick", "1"], b"", "these are scores"),
        (["-"], b"", "empty"),
        (["-"], b"101\n111\n", "--pick 1"),
        (["-"], b"1111\n", "upper triangle"),
        (["-"], b"0,1\n1,0\n", "won by both"),
    ],
)
def test_unreadable_input(check, arguments, stdin, cause):
    status, out, err = check(*arguments, stdin=stdin)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@pytest.mark.parametrize(("source", "status"), [("-1,2,2", 1), ("DLWO]?", 0)])
def test_a_negative_score_and_bare_digraph6_are_read(source, status):
    assert main(["check", source]) == status


def test_it_says_how_it_read_the_file_and_takes_choices(check):
    games = b"down,up,pool\nBo,Ann,2\nAnn,Bo,2\nBo,Ann,2"
    assert "--columns" in check("-", stdin=games)[2]
    assert "--majority" in check("-", "--columns", "up,down", stdin=games)[2]
    out = check("-", "--columns", "2,1", "--majority", stdin=games)[1]
    assert "Read as:  list of games; the winner is in “up”, and the loser in “down”." in out
    report = check("-", "--columns", "up,down", "--majority", "--reverse", "--json", stdin=games)[1]
    assert report["wins"] == {"Ann": 0, "Bo": 1}


@pytest.mark.parametrize(("pick", "winner"), [("3", "D"), ("group 2", "A"), ("2", "A"), ("1", "A")])
def test_a_group_is_picked_by_its_name_before_its_place(check, pick, winner):
    games = b"winner,loser,group\nA,B,2\nA,C,2\nB,C,2\nD,E,3\nD,F,3\nE,F,3"
    assert check("-", "--pick", pick, "--json", stdin=games)[1]["wins"][winner] == 2


def test_a_league(check):
    games = b"white,black,result\nAnn,Bo,1/2-1/2\nAnn,Cy,1-0"
    assert "--league" in check("-", stdin=games)[2]
    assert "--unplayed-level" in check("-", "--league", stdin=games)[2]
    status, report, _ = check("-", "--league", "--unplayed-level", "--json", stdin=games)
    assert (status, report["stake"], report["points"]) == (0, 2, {"Ann": 3, "Bo": 2, "Cy": 1})
    assert "not 3-1-0" in check("-", "--unplayed-level", stdin=games)[1]
    assert "stake is 2, not 4" in check("-", "--unplayed-level", "--stake", "4", stdin=games)[2]


def test_scores_at_a_stake(check):
    status, report, _ = check("1,2,3,7,7", "--stake", "2", "--json")
    assert (status, report["stake"], report["summands"]) == (0, 2, [[1, 2, 3], [1, 1]])
    assert check("(1,2,3) + (1,1)", "--stake", "2", "--json")[1] == report
    assert check("0,1,5,6", "--stake", "2")[0] == 1
    assert [check("1,1,1", *flags)[0] for flags in (["--stake", "0"], ["--league"])] == [2, 2]


def test_an_impossible_league_table_names_its_players(check):
    status, out, _ = check("-", stdin=b"Team,Wins\nAnn,3\nBo,3\nCy,0\nDee,0")
    assert (status, "Players at fault: Cy, Dee" in out) == (1, True)


def test_a_matrix_is_never_taken_for_scores(check):
    assert check("[0 1 1; 0 0 1; 0 0 0]", "--json")[1]["scores"] == [0, 1, 2]
    assert "won by both" in check("-", stdin=b"[0 1; 1 0]")[2]


def test_explain_prints_the_role_of_each_row_and_column(check):
    games = b"Cup\nwinner,loser,judge\nAnn,Bo,Cy"
    lines = check("-", "--explain", stdin=games)[1].split("Roles:\n")[1].splitlines()
    assert [" ".join(line.split()) for line in lines] == [
        "Row 1 Cup passed over",
        "Row 2 winner, loser, judge header",
        "Row 3 Ann, Bo, Cy results",
        "Column 1 winner winner",
        "Column 2 loser loser",
        "Column 3 judge passed over",
    ]
    roles = check("-", "--explain", "--json", stdin=games)[1]["roles"]
    assert roles[-1] == {"where": "Column 3", "text": "judge", "role": "passed over"}
    status, out, err = check("-", "--explain", stdin=games + b"\nBo,Bo")
    assert (status, out, "Roles in the nearest reading" in err) == (2, "", True)


def test_a_kind_and_a_part_are_chosen(check):
    games = b"team 1,team 2,result,phase\nAnn,Bo,W,pool\nBo,Ann,L,pool\nAnn,Bo,L,final"
    flags = ["-", "--league", "--pick", "pool", "--json"]
    assert "--kind both-sides" in check(*flags, stdin=games)[2]
    assert check(*flags, "--kind", "both-sides", stdin=games)[1]["points"] == {"Ann": 1, "Bo": 0}


def test_scores_are_called_impossible_only_if_they_are_certain(check):
    status, _, err = check("-", stdin=b"Team,Wins\nAnn,1\nBo,1\nCy,0")
    assert (status, "how many games were drawn" in err) == (2, True)


def test_scores_that_fit_three_points_for_a_win_get_a_hint(check):
    assert "three points for a win" in check("7,4,4,1", "--stake", "2")[1]
    assert "hint" not in check("0,0,3,3", "--json")[1]
