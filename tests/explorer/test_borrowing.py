import pytest

from scoreseq import ScoreSeqError
from scoreseq.explorer.borrowing import LentActions, Loan
from scoreseq.explorer.link import parse_link
from scoreseq.explorer.story import Event
from scoreseq.figures.layout import PRINT

LOAN = Loan("#/phi?s=0,2,2,2&i=1&step=subtract", ["wrap", "subtract"], ["clock"], ["statement"])
HOST = parse_link("#/paper?statement=10&step=wrap")


def test_a_loan_shows_only_what_was_asked_for():
    story = LOAN.story(HOST)
    assert ([step.name for step in story.steps], story.start) == (["wrap", "subtract"], "subtract")
    assert all(
        shape.key.startswith("clock") for shape in story.steps[0].slide().figure(PRINT).shapes
    )


def test_the_borrowers_link_can_change_the_example():
    assert LOAN.story(HOST.put(i=3)).values == {"s": "0,2,2,2", "i": "3"}
    with pytest.raises(ScoreSeqError, match="cannot be read"):
        LOAN.story(HOST.put(s="x"))


def test_the_lender_acts_and_the_reader_stays():
    actions = LentActions(lambda: [LOAN.route], LOAN.act)
    assert "random" not in actions
    acted = {**actions}["point"](HOST, Event(["2", "0"], {}))
    assert str(acted) == "#/paper?statement=10&s=0,2,2,2&i=2&step=wrap"
