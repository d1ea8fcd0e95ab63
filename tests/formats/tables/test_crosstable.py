import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq import ScoreSeqError
from scoreseq.formats.reading import read_contents, read_tournament
from tests.formats.samples import CLUB, NAMES, crosstable, games_of, text, tournaments

TABLE = crosstable()
ZEROS = crosstable(diagonal="0")
COUNTS = crosstable("7", "2", "0")


def changed(rows, *edits):
    rows = [list(row) for row in rows]
    for a, b, cell in edits:
        rows[a][b] = cell
    return text(rows)


def beside(rows, *column):
    return [[*row, cell] for row, cell in zip(rows, column, strict=True)]


def upper_half(rows):
    return [[c if not 0 < b <= a else "" for b, c in enumerate(row)] for a, row in enumerate(rows)]


@pytest.mark.parametrize("diagonal", ["", "0", "X", "-", "—", "*", "1", "½", "NA", "■", "0-0"])
@pytest.mark.parametrize(
    "marks",
    [
        "1|0",
        "W|l",
        "+|−",
        "+|-",
        "3–1|1–3",
        "3:0|0:3",
        "5|2",
        "1|",
        "1|-1",
        "1.0|0.0",
        "TRUE|FALSE",
        "W 2-1|L 2-1",
        "6-3 4-6 7-6(5)|3-6 6-4 6-7(5)",
        "１|０",
        "0.7|0.3",
        "3|0",
        "1,008|175",
        "Won|Lost",
    ],
)
def test_every_mark_with_every_diagonal(marks, diagonal):
    assert read_tournament(text(crosstable(*marks.split("|"), diagonal), ";")) == CLUB


LAYOUTS = {
    "semicolons": text(TABLE, ";"),
    "tabs": text(TABLE, "\t"),
    "spaces": text(ZEROS, " "),
    "declared separator": "sep=;\n" + text(TABLE, ";"),
    "stray spaces": text(TABLE, " , "),
    "markdown": "| |Ann|Bob|Cy|Dee|\n|---|:-:|---|---|---|\n"
    + text([["", *row, ""] for row in TABLE[1:]], "|"),
    "title and footer": "Club night, 2024\n\n" + text(TABLE) + ",,,\nKept by Ann\n",
    "case": text([[cell.upper() for cell in TABLE[0]], *TABLE[1:]]),
    "reversed columns": text([row[::-1] for row in TABLE]),
    "no corner": text([NAMES, *ZEROS[1:]]),
    "no header": text(TABLE[1:]),
    "no row labels": text([row[1:] for row in ZEROS]),
    "abbreviations": text([["", "A", "B", "C", "D"], *TABLE[1:]]),
    "numbered columns": text([["", "1", "2", "3", "4"], *TABLE[1:]]),
    "chess": "No,Name,Elo,1,2,3,4,Pts,SB\n1,Ann,1800,X,1,1,0,2,3\n2,Bob,1750,0,X,1,1,2,2\n"
    "3,Cy,1600,0,0,X,1,1,1\n4,Dee,1500,1,0,0,X,1,2\n",
    "sorted by rank": "#,Name,1,2,3,4\n2,Bob,0,X,1,1\n1,Ann,X,1,1,0\n4,Dee,1,0,0,X\n3,Cy,0,0,X,1\n",
    "totals": text([*beside(TABLE, "Total", *"2211"), ["Total", *"11226"]]),
    "unlabelled totals": text(beside(TABLE, "", *"2211")),
    "remarks": text(beside(TABLE, "Remarks", "late", "", "", "ill")),
    "standings": "Pos,Team,W,L,Pts,,AN,BO,CY,DE\n1,Ann,2,1,4,,—,W,W,L\n2,Bob,2,1,4,,L,—,W,W\n"
    "3,Cy,1,2,2,,L,L,—,W\n4,Dee,1,2,2,,W,L,L,—\n",
    "a year above numbers": text([["Season", "2024"], ["", *"1234"], *TABLE[1:]]),
    "upper half": text(upper_half(TABLE)),
    "upper half of scores": text(upper_half(crosstable("3-1", "1-3"))),
    "counts without zeros": text(crosstable("4", "")),
    "losers in rows": changed(crosstable("0", "1"), (0, 0, "Loser \\ Winner")),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(layout):
    assert games_of(read_tournament(LAYOUTS[layout])) == games_of(CLUB)


@given(
    tournaments(smallest=2),
    st.sampled_from([("1", "0"), ("W", "L"), ("12", "5"), ("2-0", "0-2")]),
    st.sampled_from(["0", "x", "-"]),
    st.sampled_from([",", " ", "\t"]),
    st.sampled_from([(0, 0), (1, 1)]),
)
def test_numbers_as_labels_or_no_labels(t, marks, diagonal, separator, cut):
    rows = [row[cut[0] :] for row in crosstable(*marks, diagonal, t)[cut[1] :]]
    assert read_tournament(text(rows, separator)) == t


def test_a_majority_says_so():
    assert "decided by majority" in read_contents(text(COUNTS)).pick().notes[0]
    assert read_contents(text(TABLE)).pick().notes == ()


def test_totals_that_are_off_are_noted():
    assert "does not agree" in read_contents(text(beside(TABLE, "Wins", *"3211"))).pick().notes[0]


def test_players_named_like_headings():
    assert read_tournament(",A,B,C,Score\nA,,1,1,2\nB,0,,1,1\nC,0,0,,0").scores() == (2, 1, 0)


FAULTS = {
    "Rows 2 and 3: the game between Ann and Bob is missing": [
        changed(TABLE, (1, 2, "0")),
        changed(TABLE, (1, 2, "")),
        changed(COUNTS, (1, 2, "0"), (2, 1, "0")),
    ],
    "Rows 2 and 3: the game between Ann and Bob is a draw": [
        changed(TABLE, (1, 2, "½"), (2, 1, "½")),
        changed(TABLE, (1, 2, "D"), (2, 1, "D")),
        changed(crosstable("3-1", "1-3"), (1, 2, "2-2"), (2, 1, "2-2")),
        changed(COUNTS, (2, 1, "7")),
    ],
    "Rows 2 and 3: the game between Ann and Bob is won by both": [
        changed(TABLE, (2, 1, "1")),
        changed(crosstable("3-1", "1-3"), (2, 1, "3-1")),
    ],
    "Ann and Bob is lost by both": [changed(crosstable("W", "L"), (1, 2, "L"))],
    "count on one side only": [changed(COUNTS, (1, 2, "")), text(upper_half(COUNTS))],
    "Row 3: Bob beats themself": [changed(TABLE, (2, 2, "1")), changed(COUNTS, (2, 2, "3"))],
    "Row 2: .* is not a result of Ann against Bob": [changed(TABLE, (1, 2, "?"))],
    "decimals or thousands": [changed(COUNTS, (1, 2, "1.008"))],
    "score into a date": [changed(crosstable("3-1", "1-3"), (1, 2, "03-Jan"))],
    r"Column 5 \(Dee\) has results but no row": [text(TABLE[:-1]), text(COUNTS[:-1])],
    "Row 5: Dee has a row of results but no column": [
        text([row[:-1] for row in TABLE]),
        changed(TABLE, (0, 4, "Di")),
    ],
    "Rows 2 and 7 are both labelled Ann": [text([*TABLE, ["Round 2"], *TABLE[1:]])],
    "two columns are headed Bob": [changed(TABLE, (0, 3, "Bob"))],
    "Column 5 .* has results but no row": [
        ",Ann,Bob,Cy,Dee\nAnn,,1,0,1\nBob,0,,1,1\nCy,1,0,,1",
        ",Ann,Bob,Cy,No Way\nAnn,,1,1,1\nBob,0,,1,1\nCy,0,0,,1",
    ],
    "same names": [text([["", "Eve", "Fay", "Gus", "Hal"], *TABLE[1:]])],
    "other way round": [text(beside(TABLE, "Wins", *"1122"))],
    "not a square table": ["0,1\n0,0\n1,1\n1,0"],
}


@pytest.mark.parametrize(("cause", "data"), [(c, d) for c in FAULTS for d in FAULTS[c]])
def test_faults_are_named(cause, data):
    with pytest.raises(ScoreSeqError, match=cause):
        read_tournament(data)
