import pytest
from hypothesis import given
from hypothesis import strategies as st

from scoreseq import ScoreSeqError
from scoreseq.formats.scores import read_numbers


@pytest.mark.parametrize(
    "text",
    [
        "0,2,2,2",
        " (0, 2, 2, 2) ",
        "[0 2 2 2]",
        "{0;2;2;2}",
        "0222",
        "0,2,2,2,",
        "（０，２，２，２）",
        "0\t2\n2\u00a02",
        "(0) ⊕ (1,1,1)",
        "0 + 111",
        "s = (0, 2, 2, 2)",
        "((0) ⊕ ()) ⊕ [1,1,1]",
        "() ⊕ (0) (+) (1,1,1)",
    ],
)
def test_ways_to_type_one_sequence(text):
    assert read_numbers(text) == (0, 2, 2, 2)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("0,x,2", "Entry 2 must be a whole number, not “x”"),
        ("1.5, 2", "“1.5”"),
        ("1³", "“1³”"),
        ("(0,1", "not closed"),
        ("(0) ⊕", "each side"),
        ("(0) ⊕ (1,1)", "Summand 2"),
        ("0," + "9" * 5000, "too long"),
    ],
)
def test_refusals_name_the_cause(text, words):
    with pytest.raises(ScoreSeqError, match=words):
        read_numbers(text)


@given(st.text() | st.text("0123456789,()[]{} ⊕+-−²１"))
def test_any_text_gives_integers_or_a_refusal(text):
    try:
        numbers = read_numbers(text)
    except ScoreSeqError as error:
        message = str(error)
        assert message.endswith(".")
    else:
        assert all(type(number) is int for number in numbers)
