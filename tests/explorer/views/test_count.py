"""The count view: a picture for each step, and large counts that arrive in parts."""

import pytest

from scoreseq import count_digits, draw
from scoreseq.explorer import jobs
from scoreseq.explorer.stories.state import state_of
from scoreseq.figures.layout import LAYOUTS, PRINT
from scoreseq.formats.bfile import DIFFERENCES_WITH_A_STAKE
from tests.explorer.journeys import ask, text_of

STEPS = ["recursion", "formula", "growth", "summands", "strong"]


@pytest.mark.parametrize("layout", [*LAYOUTS.values(), PRINT])
def test_each_step_has_one_picture_of_its_own(layout):
    scenes = [state_of(f"#/count?n=9&step={step}").slide().figure(layout) for step in STEPS]
    assert [sum(bool(slot.frame) for slot in scene.slots) for scene in scenes] == [1] * 5
    assert len({scene.description for scene in scenes}) == 5


def test_an_export_can_still_have_the_other_panels():
    svg = draw("#/count?n=9&step=recursion").svg(panels=["sum", "growth", "share"])
    assert svg.count("logarithmic scale") == 2


def test_a_large_count_arrives_in_the_order_that_the_pictures_need():
    link, sent = "#/count?n=1001", []
    job = ask("draw", link=link, layout="wide")["job"]
    whole = jobs.run(job, sent.append)
    [count] = count_digits("score", 1001, start=1001)
    stages = []
    for answer in [*(news for news in sent if isinstance(news, str)), whole]:
        ask("remember", job=job, answer=answer)
        captions = {step: text_of(f"{link}&step={step}", "caption") for step in STEPS}
        stages.append(
            (
                "n = 400" in captions["summands"],
                "n = 1001" in captions["growth"] and text_of(link, "result").endswith(count),
                "n = 1001" in captions["strong"],
                not state_of(link).story.job,
            )
        )
    assert stages == [tuple(k <= stage for k in range(4)) for stage in range(4)]


@pytest.mark.parametrize(("family", "stake"), DIFFERENCES_WITH_A_STAKE)
def test_the_page_says_how_a_bfile_differs_from_its_oeis_entry(family, stake):
    shown = text_of(f"#/count?n=5&stake={stake}", "counts")
    assert DIFFERENCES_WITH_A_STAKE[family, stake] in shown
