"""Stepping, playing, typing and the history, in the real page."""

from math import dist

import pytest
from playwright.sync_api import expect

from tests.browser.actions import PHI, ROTATE, centre, expect_step, press, settle, url_of

# Where a shape is on each frame of the move that a key starts.
TRACE = """([key, id]) => new Promise((done) => {
  const places = [];
  document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  (function frame() {
    const { e, f } = document.getElementById(id).getScreenCTM();
    places.push([e, f]);
    if (document.documentElement.hasAttribute("data-moving")) requestAnimationFrame(frame);
    else done(places);
  })();
})"""


@pytest.mark.parametrize(
    ("link", "last", "result"),
    [
        (PHI, "result", "({0, 0, 2, 4, 4}, (0, 2, 2, 2))"),
        (ROTATE, "round-3", "(1, 2, 2, 2, 3, 6, 6, 7, 7, 9)"),
        ("#/normalize?m=1,1,4,5,5,5", "scores", "(1, 2, 2, 2, 4, 4)"),
    ],
)
def test_the_papers_examples_play_through(visit, link, last, result):
    page = visit(link)
    page.select_option("#speed", "4")
    page.click("#play")
    expect_step(page, last)
    expect(page.locator("#play")).to_have_attribute("aria-label", "Play")
    expect(page.locator("#result")).to_contain_text(result)
    page.select_option("#speed", "1")


def test_keys_and_the_list_step_and_each_step_is_announced(visit):
    page = visit(PHI)
    keys = [("ArrowRight", "landau"), ("PageDown", "summands"), ("End", "result")]
    for key, step in [*keys, ("ArrowLeft", "subtract"), ("PageUp", "wrap"), ("Home", "point")]:
        press(page, key)
        expect_step(page, step)
        assert url_of(page).endswith(f"step={step}")
    page.select_option("#jump", label="Split s in two")
    page.focus("#scrub")
    expect(page.locator("#announcer")).to_contain_text("Step 5 of 8. Split s in two")
    page.keyboard.press("Space")
    expect_step(page, "wrap")
    page.keyboard.press("Space")
    expect(page.locator("#play")).to_have_attribute("aria-label", "Play")


def test_beads_fly_from_the_grid_and_turn_along_the_arc_both_ways(visit):
    page = visit(PHI + "&step=split")
    settle(page)
    home = centre(page, "#k-grid-0 circle")
    flight = page.evaluate(TRACE, ["ArrowRight", "k-clock-0"])
    assert dist(flight[0], home) < 2
    hub = centre(page, "#k-clock-ring")
    for key in ("ArrowRight", "ArrowLeft"):
        arc = page.evaluate(TRACE, [key, "k-clock-0"])
        assert len({tuple(place) for place in arc}) > 3
        assert [dist(place, hub) for place in arc] == pytest.approx(
            [dist(arc[0], hub)] * len(arc), abs=1
        )
    assert dist(arc[-1], flight[-1]) < 1


def test_an_interrupted_step_ends_on_the_true_picture(visit):
    page = visit(ROTATE + "&step=verdict", reduced_motion=True)
    shapes = (
        "[...scene.querySelectorAll('[transform]')].map(s => s.id + s.getAttribute('transform'))"
    )
    still = page.evaluate(shapes)
    visit(ROTATE)
    for _ in range(page.locator("#jump option:has(~ [value=verdict])").count()):
        press(page, "ArrowRight")
    settle(page)
    assert page.evaluate(shapes) == still


def test_reduced_motion_moves_nothing(visit):
    page = visit(PHI + "&step=wrap", reduced_motion=True)
    assert len(page.evaluate(TRACE, ["ArrowRight", "k-clock-0"])) == 1


def test_back_undoes_an_input_and_reload_keeps_the_step(open_page):
    page = open_page(PHI)
    press(page, "ArrowRight")
    page.fill("#field-s", "(0) ⊕ (1,1,1)")
    page.keyboard.press("Enter")
    press(page, "End")
    page.reload()
    expect(page.locator("#result")).to_contain_text("({1, 3, 3, 3}, ())", timeout=30_000)
    expect_step(page, "result")
    page.go_back()
    expect_step(page, "landau")
    expect(page.locator("#field-s")).to_have_value("0, 2, 2, 3, 3, 5, 7, 7, 7")
    page.go_forward()
    expect(page.locator("#field-s")).to_have_value("0, 2, 2, 2")


def test_wrong_input_is_explained_and_kept_and_the_page_goes_on(visit):
    page = visit(PHI)
    for typed, words in [("[0 0 3 3]", "condition 2"), ("0," * 17_000, "32,000")]:
        page.fill("#field-s", typed)
        page.keyboard.press("Enter")
        expect(page.get_by_role("alert")).to_contain_text(words)
        expect(page.locator("#field-s")).to_have_value(typed)
        expect(page.locator("#caption")).to_contain_text("No tournament has these scores")
    page.click("summary")
    page.click("text=Twenty players")
    expect(page.get_by_role("alert")).to_have_count(0)
    expect(page.locator("#field-i")).to_have_value("10")


def test_half_typed_text_outlasts_a_step(visit):
    page = visit(PHI)
    page.fill("#field-s", "1, 1")
    page.click("#next")
    expect(page.locator("#field-s")).to_have_value("1, 1")


def test_the_figure_takes_clicks_and_keys_and_lights_an_item_everywhere(visit):
    page = visit(PHI + "&step=wrap", reduced_motion=True)
    page.click("#all-panels")
    page.mouse.move(*centre(page, "#k-grid-1"))
    expect(page.locator("#scene .lit")).to_have_count(3)
    page.click("#all-panels")
    page.mouse.click(*centre(page, "#k-grid-7"))
    assert url_of(page).endswith("i=7&step=wrap")
    page.focus("#k-grid-columns")
    page.keyboard.press("ArrowLeft")
    page.keyboard.press("Enter")
    assert url_of(page).endswith("i=6&step=wrap")
    visit(ROTATE, reduced_motion=True)
    page.mouse.click(*centre(page, "#k-strip-3"))
    expect(page.locator("#caption")).to_contain_text("s + 3 is not a score sequence")


def test_an_unexpected_exception_leaves_a_message_and_a_working_page(open_page, python):
    page = open_page(PHI)
    python(page, "import scoreseq.explorer.views.rotate.view as view; view.Shift = None")
    page.click("nav >> text=Rotation")
    expect(page.get_by_role("alert")).to_contain_text("Something went wrong")
    page.click("text=Dismiss")
    page.click("nav >> text=Count")
    expect(page.locator("#result")).to_contain_text("490")
