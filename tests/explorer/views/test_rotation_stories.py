"""The stories of #/rotate, #/normalize and #/phi-inverse say and draw only what is true."""

from itertools import accumulate, combinations_with_replacement
from math import comb

import pytest

from scoreseq import egz_to_score_sequence, score_sequences
from scoreseq.explorer.links.link import joined
from scoreseq.explorer.stories.state import state_of
from scoreseq.figures.layout import LAYOUTS
from scoreseq.figures.markup import plain_text
from tests import brute
from tests.explorer.journeys import act, text_of
from tests.explorer.scenes import check_curve_is_the_gap_of_the_numbers as curve_in
from tests.explorer.scenes import check_words_about_the_figure

PHONE = LAYOUTS["phone"]
CURVE_ALONE = PHONE._replace(only=["curve"])


def slides(link):
    return {step.name: step.slide() for step in state_of(link).story.steps}


def failure(numbers, stake=1):
    """Why sorted numbers are no scores, straight from Landau's conditions."""
    n = len(numbers)
    if sum(numbers) != stake * comb(n, 2):
        return "total"
    sums = enumerate(accumulate(numbers), start=1)
    return "dip" if any(total < stake * comb(k, 2) for k, total in sums) else None


def check_shift(s, j, stake=1):
    n = len(s)
    story = slides(f"#/rotate?stake={stake}&s={joined(s)}&j={j}")
    true_failure = failure(sorted((x + stake * j) % (stake * n) for x in s), stake)
    for name in ("gap", "verdict"):
        words = plain_text(f"{story[name].heading} {story[name].text}")
        assert ("total is wrong" in words) == (true_failure == "total"), (s, j, words)
        assert ("gap falls" in words) == (true_failure == "dip"), (s, j, words)
        heights = curve_in(story[name].figure(CURVE_ALONE), stake)
        assert (heights is None) == (true_failure == "total")
        assert (heights is not None and min(heights) < 0) == (true_failure == "dip")
    return story


@pytest.mark.parametrize("n", range(1, 8))
def test_the_failure_that_a_shift_is_said_to_have_is_the_true_one(n):
    for s in brute.score_sequences(n) if n < 7 else score_sequences(n):
        for j in range(n):
            check_shift(s, j)


@pytest.mark.parametrize(("n", "stake"), [(1, 1), (3, 1), (5, 1), (3, 2), (3, 3)])
def test_every_step_of_a_shift_draws_what_it_says(n, stake):
    for s in score_sequences(n, stake=stake):
        for j in range(n):
            for slide in check_shift(s, j, stake).values():
                curve_in(slide.figure(CURVE_ALONE), stake)
                check_words_about_the_figure(slide.text, slide.figure(PHONE))


@pytest.mark.parametrize("link", ["#/rotate?s=1,1,1&j=1&step=gap", "#/paper?statement=6&step=gap"])
def test_a_wrong_total_is_not_called_a_dip(link):
    assert text_of(link, "caption").startswith("The total is wrong.")
    assert curve_in(state_of(link).slide().figure(PHONE)) is None


def egz_multisets_by_definition(n, stake):
    hours, total = stake * n, stake * comb(n, 2)
    every = combinations_with_replacement(range(hours), n)
    return [m for m in every if (sum(m) - total) % hours == 0]


@pytest.mark.parametrize(("n", "stake"), [*((n, 1) for n in range(1, 8)), (3, 2), (3, 3)])
def test_the_gap_of_every_turn_is_said_to_dip_just_when_the_turn_fails(n, stake):
    for m in egz_multisets_by_definition(n, stake):
        for back in range(n):
            link = f"#/normalize?stake={stake}&m={joined(m)}&back={back}&step=gap"
            slide = state_of(link).slide()
            works = not failure(sorted((x - stake * back) % (stake * n) for x in m), stake)
            assert ("pass Landau" in slide.text) == works != ("fail Landau" in slide.text)
            heights = curve_in(slide.figure(PHONE), stake)
            assert (heights[-1], min(heights) == 0) == (0, works)


@pytest.mark.parametrize(("n", "stake"), [(1, 1), (2, 1), (4, 1), (5, 1), (3, 2)])
def test_every_step_from_beads_to_scores_draws_what_it_says(n, stake):
    for m in egz_multisets_by_definition(n, stake):
        story = slides(f"#/phi-inverse?stake={stake}&m={joined(m)}&v=0")
        for slide in story.values():
            curve_in(slide.figure(CURVE_ALONE), stake)
            check_words_about_the_figure(slide.text, slide.figure(PHONE))
        assert min(curve_in(story["bottom"].figure(PHONE), stake)) == 0
        assert (
            str(egz_to_score_sequence(m, stake=stake)[0]).replace(",)", ")") in story["scores"].text
        )


def test_a_card_and_its_piece_of_the_curve_travel_with_their_player():
    story = slides("#/normalize?m=1,1,4,5,5,5")
    before, after = (
        {shape.key: shape for shape in story[name].figure(PHONE).shapes}
        for name in ("movers", "bottom")
    )
    for k in range(6):
        moved = after[f"curve-{k}"].center[0] - before[f"curve-{k}"].center[0]
        old_card, new_card = (scene[f"curve-card{k}-text"] for scene in (before, after))
        assert new_card.text == old_card.text
        assert new_card.place[0] - old_card.place[0] == pytest.approx(moved)
        [old_piece], [new_piece] = (scene[f"curve-piece{k}"].strokes for scene in (before, after))
        for (old_x, old_y), new_corner in zip(old_piece, new_piece, strict=True):
            assert new_corner == pytest.approx((old_x + moved, old_y))


def test_a_tap_on_a_card_sends_it_and_those_before_it_to_the_top():
    link = act("#/normalize?m=1,1,4,5,5,5&step=gap", "send 1 1 0")["link"]
    assert link == "#/normalize?m=1,1,4,5,5,5&back=3&step=gap"
    assert "(1, 2, 2, 2, 4, 4)" in text_of(link, "caption")


@pytest.mark.parametrize("route", ["normalize", "phi-inverse"])
def test_the_papers_search_is_behind_a_link(route):
    story = state_of(f"#/{route}?m=1,1,4,5,5,5&v=").story
    search = state_of(str(story.related[0].link)).story
    assert not {"walk", "raney"} & {step.name for step in story.steps}
    names = " ".join(step.name for step in search.steps)
    assert names.startswith("multiset paper turn-1 walk raney scores")
    assert not search.related[0].link.has("search")
