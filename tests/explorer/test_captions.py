"""A caption or a note names only what is drawn."""

import re

import pytest

from scoreseq.explorer.links.link import joined
from scoreseq.explorer.stories.state import state_of
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Arrow, Dot, Label
from tests.explorer.journeys import EXAMPLES, text_of
from tests.explorer.scenes import check_words_about_the_figure

DRAWN = {
    "ringed": lambda s: isinstance(s, Dot) and s.role == "outline",
    "above each zero": lambda s: s.key.endswith("-total"),
    "a grey arrow": lambda s: isinstance(s, Arrow) and s.role == "bundle",
    "arrows run": lambda s: s.key.startswith("net-") and s.key.count("-") > 1,
    "dashed: points": lambda s: s.role.startswith("shared"),
    "a dot for each": lambda s: isinstance(s, Dot),
    "drag a bead": lambda s: s.grip and s.grip.kind == "bead",
    "[−+] ?0$": lambda _: False,
}


@pytest.mark.parametrize(
    "link",
    [
        "#/phi?s=0&i=0",
        "#/phi?s=1,1,1,4,4,4&i=1",
        f"#/phi?s={joined(range(150))}&i=149",
        "#/phi?stake=2&s=0,2,4&i=0",
        "#/rotate?s=0,1,2&j=0",
        "#/normalize?m=0,1,2",
        "#/normalize?m=1,1,4,5,5,5",
        f"#/normalize?m={joined([0] * 151)}",
        f"#/normalize?m={joined(range(40))}",
        f"#/egz?n=1&numbers={joined(range(299))}",
        "#/tournament?stake=2&points=3-202",
        "#/gallery?n=17",
    ],
    ids=lambda link: link[:30],
)
def test_what_is_named_is_drawn(link):
    for step in state_of(link).story.steps[:7] + state_of(link).story.steps[7:][-3:]:
        slide = step.slide()
        shapes = slide.figure(LAYOUTS["wide"]).shapes
        labels = [s.text for s in shapes if isinstance(s, Label) and not s.key.endswith("title")]
        for text in map(plain_text, [slide.text, *labels]):
            for words, is_it in DRAWN.items():
                assert not re.search(words, text) or any(map(is_it, shapes)), (step.name, text)


@pytest.mark.parametrize("link", [link for link in EXAMPLES if not link.startswith("#/tour?")])
def test_words_about_the_figure_point_at_a_part_that_has_their_colour(link):
    for step in state_of(link).story.steps:
        slide = step.slide()
        for layout in (LAYOUTS["wide"], LAYOUTS["phone"]):
            check_words_about_the_figure(slide.text, slide.figure(layout))


def test_an_empty_upper_part_is_not_said_to_have_wins():
    for link in ("phi&s=1,1,1&i=0&step=split", "undo&m=0,0,0&v=&step=append"):
        assert "wins" not in state_of(f"#/tour?chapter={link}").slide().text


@pytest.mark.parametrize("scores", ["1,1,2,3,3", "3,3,3,3,3,3,3", "6,6,6,6,6,6,6&stake=2"])
def test_a_result_says_strong_once(scores):
    assert text_of(f"#/tournament?s={scores}", "result").count("strong") == 1


@pytest.mark.parametrize(
    ("n", "named", "shown"), [(4, True, False), (60, False, False), (60, True, True)]
)
def test_the_standings_give_rows_only_where_they_help(n, named, shown):
    names = "&names=" + ",".join(f"Team{k}" for k in range(n))
    link = f"#/tournament?s={joined(range(n))}{names * named}"
    assert ("row in the table" in text_of(link, "standings")) == shown
