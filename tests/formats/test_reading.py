from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scoreseq import ScoreSeqError, Tournament
from scoreseq.formats.digraph6 import from_digraph6
from scoreseq.formats.reading import read_contents, read_tournament
from tests.formats.samples import CLUB, GAMES, crosstable, games_of, text, workbook

ACCENTED = Tournament(4, GAMES, ["Zoë", "Þórður", "José", "O’Neil"])
RUSSIAN = Tournament(4, GAMES, ["Анна", "Борис", "Вера", "Глеб"])


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(encoding, newline):
    data = text(crosstable(t=ACCENTED)).replace("\n", newline).encode(encoding)
    reading = read_contents(data).pick()
    assert reading.tournament == ACCENTED
    assert bool(reading.notes) == (encoding == "cp1252")


@pytest.mark.parametrize("name", ["Dvořák", "Wałęsa", "Jurić", "Němec"])
def test_central_european_names_are_not_taken_for_western_ones(name):
    with pytest.raises(ScoreSeqError, match=f"'{name}' in cp1250"):
        read_tournament(f"winner,loser\n{name},Ann".encode("cp1250"))


def test_other_code_pages_are_shown_and_not_guessed():
    data = text(crosstable(t=RUSSIAN)).encode("cp1251")
    with pytest.raises(ScoreSeqError, match="'Анна' in cp1251"):
        read_tournament(data)
    assert read_tournament(data, encoding="cp1251") == RUSSIAN
    for encoding, cause in [("utf-8", "not valid utf-8"), ("latin-99", "no text encoding")]:
        with pytest.raises(ScoreSeqError, match=cause):
            read_tournament(data, encoding=encoding)


@pytest.mark.parametrize(
    "data", ["101\n111111\n", ">A gentourng 4\n101\n\n111111\n>Z 2", ">>digraph6<<&BP_\nC[p?"]
)
def test_a_file_of_many(data):
    assert read_tournament(data, pick=1).scores() == (1, 1, 1)
    assert read_tournament(data, pick=2).scores() == (3, 2, 1, 0)
    with pytest.raises(ScoreSeqError, match=r"2 tournaments.*pick=1"):
        read_tournament(data)
    for pick in (0, 3, -1, "1"):
        with pytest.raises(ScoreSeqError, match="from 1 to 2"):
            read_tournament(data, pick=pick)


def test_a_line_is_checked_when_it_is_picked():
    contents = read_contents("&BP_\n\n&BP")
    assert contents.pick(1).format == "digraph6"
    with pytest.raises(ScoreSeqError, match=r"Line 3: .* too short"):
        contents.pick(2)


@pytest.mark.parametrize(
    "data",
    [
        "0110\n0011\n0001\n1000",
        "[[0, 1, 1, 0], [0, 0, 1, 1], [0, 0, 0, 1], [1, 0, 0, 0]]",
        "[[0. 1. 1. 0.]\n [0. 0. 1. 1.]\n [0. 0. 0. 1.]\n [1. 0. 0. 0.]]",
    ],
)
def test_a_matrix_as_a_program_prints_it(data):
    assert read_tournament(data).rows == CLUB.rows


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b" " * (5 * 2**20 + 1), "5 MB"),
        ("0," * 1200, "1,000 players"),
        ("1" * (1001 * 500), "1,000 players"),
        ("1111", "3 digits for 3 players and 6 for 4"),
        ("011\n001\n000", "one matrix or 3 upper triangles"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not plain text"),
        ("Dear all,\nhere are the results.", "No tournament was found"),
        (None, "bytes or text"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_refusals(data, cause):
    with pytest.raises(ScoreSeqError, match=cause):
        read_tournament(data)


PIECES = [*'01,;\t\n\n "-+&{}[]#=½', "Ann", "Bob", "W", "L", "3-1", "Total", "->", "digraph {"]
PIECES += ["winner,loser\n", "home,away,score\n", ",Ann,Bob\n", "sep=", "1,2,3", "²", "\x00", "~"]
SAMPLES = [
    text(crosstable()),
    text(crosstable("7", "2", "x"), " "),
    "#,Name,1,2,3,Total\n1,Ann,X,W,L,1\n2,Bob,L,X,W,1\n3,Cy,W,L,X,1\n",
    "home,away,hg,ag\nAnn,Bob,2,1\nBob,Cy,0,3\nCy,Ann,1,0\n",
    'digraph { a -> {b c} [label="x"]; b -> c }',
    "&C[p?\n&BP_",
]


@st.composite
def damaged(draw, samples, pieces):
    data = draw(st.sampled_from(samples))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(data)))
        data = data[:start] + draw(pieces) + data[start + draw(st.integers(0, 6)) :]
    return data


@settings(max_examples=1000)
@given(
    st.binary()
    | st.text()
    | st.lists(st.sampled_from(PIECES), max_size=40).map("".join)
    | damaged(SAMPLES, st.sampled_from(["", *PIECES]))
    | damaged([workbook(Games=crosstable())], st.binary(max_size=4))
)
def test_any_input_gives_a_tournament_or_a_refusal(data):
    with suppress(ScoreSeqError):
        assert isinstance(read_tournament(data, pick=1), Tournament)


@given(st.text() | st.text("&?@ABC[p_~", max_size=6))
def test_any_digraph6_gives_a_tournament_or_a_refusal(line):
    with suppress(ScoreSeqError):
        assert isinstance(from_digraph6(line), Tournament)


@pytest.mark.parametrize("marks", [("1", "0", "0"), ("W", "L", ""), ("3-1", "1-3", "x")])
def test_no_single_wrong_or_lost_cell_changes_the_games_silently(marks):
    for a in range(5):
        for b in range(5):
            for cell in [[], [""], ["Eve"], *([mark] for mark in marks)]:
                rows = crosstable(*marks)
                rows[a][b : b + 1] = cell
                with suppress(ScoreSeqError):
                    assert games_of(read_tournament(text(rows))) == games_of(CLUB), text(rows)
