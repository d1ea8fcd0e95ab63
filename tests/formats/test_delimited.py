import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from scoreseq import ScoreSeqError, Tournament
from scoreseq.formats.delimited import to_csv
from scoreseq.formats.reading import read_tournament
from tests.formats.samples import GAMES, tournaments

NAMES = st.text() | st.text("=+-@'\";,\t\r\n aA1", max_size=5)


@settings(max_examples=300)
@given(tournaments(names=NAMES))
def test_any_names_read_back(t):
    assert read_tournament(to_csv(t)) == read_tournament(to_csv(t).encode("utf-8-sig")) == t


@settings(max_examples=300)
@given(tournaments(names=NAMES), st.sampled_from(",;\t"))
def test_no_cell_is_a_formula_whichever_separator_the_spreadsheet_expects(t, separator):
    for row in csv.reader(io.StringIO(to_csv(t), newline=""), delimiter=separator):
        assert not any(cell.lstrip(" ").startswith(tuple("=+-@")) for cell in row)


@pytest.mark.parametrize(
    "names",
    [
        ["=1+1", "@Ann", "-x", "+y"],
        ["007", "3-1", "TRUE", "May 5"],
        ["W", "L", "0", "Total"],
        ["'t Hooft", "'=x", '"Al"', " Cy"],
    ],
)
def test_fragile_names_are_guarded_and_survive_being_saved_again(names):
    t = Tournament(4, GAMES, names)
    rows = list(csv.reader(io.StringIO(to_csv(t))))
    assert rows[0][1:] == [f"'{name}" for name in names]
    csv.writer(saved := io.StringIO(), delimiter=";").writerows(rows)
    assert read_tournament(saved.getvalue()) == t


@pytest.mark.parametrize("separator", '"a1')
def test_a_declared_separator_that_cannot_part_cells(separator):
    with pytest.raises(ScoreSeqError, match=f"declares {separator} as the separator"):
        read_tournament(f"sep={separator}\nwinner,loser\nAnn,Bob")


@pytest.mark.parametrize("separator", " \t:~\\§")
def test_any_other_declared_separator(separator):
    data = f"sep={separator}\nwinner{separator}loser\nAnn{separator}Bob"
    assert read_tournament(data).scores() == (1, 0)
