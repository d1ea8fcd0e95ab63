"""The pictures of `#/build` show what the captions say."""

import pytest

from scoreseq import draw
from scoreseq.explorer.links.link import joined
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views.tournament.roster import tournament_in
from scoreseq.figures.layout import LAYOUTS, PRINT
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Arrow
from tests import brute
from tests.explorer.journeys import act, shapes_of_size, text_of
from tests.explorer.test_scenes import check_arrows_give_the_scores, check_story, dots, slides

PROOF = "start compare landau choose lead between reverse owed"


def shapes(slide):
    return {shape.key: shape for shape in slide.figure(PRINT).shapes}


@pytest.mark.parametrize(
    ("link", "names", "result"),
    [
        ("#/build?s=1,1,2,3,3", f"{PROOF} result", "(1, 1, 2, 3, 3) built in 1 pass"),
        ("#/build?s=1,2,3,3,3,3", f"{PROOF} again-1 again-2 result", "3 passes"),
        ("#/build?s=2,0,1", "start result", "(0, 1, 2) built in 0 passes"),
        ("#/build?s=0,0,3,3", "why", None),
    ],
)
def test_promised_links(link, names, result):
    assert [step.name for step in state_of(link).story.steps] == names.split()
    assert not result or result in text_of(link, "result")


@pytest.mark.parametrize("n", range(1, 7))
def test_arrows_dots_and_piles_agree_and_end_on_target(n):
    for s in brute.score_sequences(n):
        for slide in slides(f"#/build?s={joined(s)}").values():
            scene, drawn = slide.figure(PRINT), shapes(slide)
            check_arrows_give_the_scores(scene)
            has = tuple(dots(scene, "net")[str(k)] for k in range(n))
            assert has == tuple(int(drawn[f"piles-has{k}"].text) for k in range(n))
            assert s == tuple(int(drawn[f"piles-aim{k}"].text) for k in range(n))
        assert has == s
        assert tournament_in(state_of(f"#/build?s={joined(s)}").story.related[0].link).scores() == s


def test_a_pass_reverses_two_arrows_and_moves_one_coin():
    story = slides("#/build?s=1,2,3,3,3,3")
    before, after = shapes(story["between"]), shapes(story["reverse"])
    arrows = [key for key, shape in before.items() if isinstance(shape, Arrow)]
    flipped = {key for key in arrows if before[key].backwards != after[key].backwards}
    assert flipped == {"net-0-1", "net-1-4"}
    assert "e beats b, who beats a" in plain_text(story["between"].text)
    coins = [key for key in before if key.startswith("piles-") and key[6].isdigit()]
    assert [key for key in coins if before[key].frame != after[key].frame] == ["piles-4-3"]
    assert len(coins) == 15


@pytest.mark.parametrize("n", [1, 2, 9, 17, 27, 200])
def test_any_size_has_few_steps_and_short_captions(n):
    for s in shapes_of_size(n):
        link = f"#/build?s={joined(s)}"
        check_story(link, [PRINT, LAYOUTS["phone"]])
        assert len(state_of(link).story.steps) < 40
        assert max(len(plain_text(slide.text)) for slide in slides(link).values()) <= 245


def test_random_keeps_the_size_and_the_python_runs():
    link = act("#/build?s=1,2,3,3,3,3&step=lead", "random")["link"]
    assert len(state_of(link).story.values["s"].split(",")) == 6
    exec(draw(link).python(), {})
