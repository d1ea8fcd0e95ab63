import pytest

from scoreseq import ScoreSeqError
from scoreseq.explorer.links.link import parse_link
from scoreseq.explorer.stories.embedded import EmbeddedActions, EmbeddedView
from scoreseq.explorer.stories.story import Event
from scoreseq.figures.layout import PRINT

EXAMPLE = EmbeddedView("#/phi?s=0,2,2,2&i=1", ["subtract", "wrap"], ["clock"], ["statement"])
HOST = parse_link("#/paper?statement=10&step=wrap")


def test_an_embedded_view_shows_only_what_was_asked_for():
    story = EXAMPLE.story(HOST)
    assert [step.name for step in story.steps] == ["subtract", "wrap"]
    assert all(
        shape.key.startswith("clock") for shape in story.steps[0].slide().figure(PRINT).shapes
    )


def test_the_outer_link_can_change_the_example():
    assert EXAMPLE.story(HOST.put(i=3)).values == {"s": "0,2,2,2", "i": "3"}
    with pytest.raises(ScoreSeqError, match="cannot be read"):
        EXAMPLE.story(HOST.put(s="x"))


def test_the_inner_view_acts_and_the_reader_stays():
    actions = EmbeddedActions(lambda: [EXAMPLE.route], EXAMPLE.act)
    assert "random" not in actions
    acted = {**actions}["point"](HOST, Event(["2", "0"], {}))
    assert str(acted) == "#/paper?statement=10&s=0,2,2,2&i=2&step=wrap"
