"""Editing a tournament, and the views that lead to it."""

from playwright.sync_api import expect

from scoreseq import counts
from tests.browser.actions import PHONE, centre, click_setting, download, expect_step, url_of

CYCLE = "#/tournament?s=1,1,1"


def test_a_game_is_reversed_by_click_by_key_and_by_cell(visit):
    page = visit(CYCLE, reduced_motion=True)
    result = page.locator("#result")
    page.mouse.click(*centre(page, "#k-net-0-1 .target"))
    expect(result).to_contain_text("(0) ⊕ (0) ⊕ (0)")
    page.focus("#k-net-0-1")
    page.keyboard.press("Enter")
    expect(result).to_contain_text("(1, 1, 1), strong")
    expect(page.locator("#k-net-0-1")).to_be_focused()
    page.click("#panel-matrix")
    page.mouse.click(*centre(page, "#k-matrix-game0-2"))
    expect(result).to_contain_text("(0, 1, 2)")
    page.click("text=Run Φ")
    expect(page.locator("#field-s")).to_have_value("0, 1, 2")


def test_a_tap_reverses_the_nearest_arrow(open_page):
    page = open_page("#/tournament?s=2,2,2,2,2", viewport=PHONE, touch=True, reduced_motion=True)
    page.locator("#k-net-0-2").evaluate("arrow => arrow.scrollIntoView({ block: 'center' })")
    page.touchscreen.tap(*centre(page, "#k-net-0-2 .target"))
    expect(page.locator("#result")).to_contain_text("(1, 2, 2, 2, 3)")
    assert url_of(page).endswith("mark=0,2")


def test_players_are_named_and_names_stay_text(visit):
    page = visit(CYCLE)
    click_setting(page, "#add-player")
    page.click("#players")
    page.fill("[name=name0]", "b")
    page.click("text=Save names")
    expect(page.get_by_role("alert")).to_contain_text("both called")
    page.fill("[name=name0]", "<img src>")
    page.click("[aria-label='Remove d']")
    expect(page.locator(".names li")).to_have_count(3)
    page.keyboard.press("Escape")
    expect(page.locator("#k-net-name0")).to_contain_text("<img")
    expect(page.locator("img")).to_have_count(0)


def test_the_gallery_leads_to_tournaments_and_the_theorem_to_animations(visit):
    page = visit("#/gallery?n=5", reduced_motion=True)
    page.get_by_role("link", name="(1,1,2,3,3)").click()
    page.get_by_role("link", name="tournament 2").click()
    expect(page.locator("#result")).to_contain_text("(1, 1, 2, 3, 3), strong")
    visit("#/bijection?n=4", reduced_motion=True)
    page.get_by_role("button", name="(1,1,2,2), point 1").click()
    page.get_by_role("link", name="Watch Φ").click()
    expect_step(page, "point")
    expect(page.locator("#result")).to_contain_text("({0, 0, 1, 1}, ())")


def test_a_sequence_that_is_found_is_in_sight(visit):
    page = visit("#/gallery?find=0,2,2,3,3,5,7,7,7", viewport=(390, 664), reduced_motion=True)
    expect(page.get_by_role("link", name="(0,2,2,3,3,5,7,7,7)")).to_be_in_viewport(ratio=0.9)


def test_a_long_count_can_be_cancelled_and_started_again(visit):
    page = visit("#/count?n=600")
    expect(page.locator("#job progress")).to_be_visible()
    page.click("[data-job-cancel]")
    expect(page.locator("#job")).to_contain_text("Cancelled")
    page.click("#next")
    page.click("text=Start again")
    count = str(counts("score", 600)[600])
    expect(page.locator("#result")).to_contain_text(count, timeout=60_000)
    page.click("text=Copy the count")
    assert page.evaluate("navigator.clipboard.readText()") == count
    assert download(page, "[data-export='bfile score']").decode().endswith(f"\n600 {count}\n")


def test_a_cancelled_count_is_restarted_by_show_but_not_by_a_step(visit):
    page = visit("#/count?n=4999")
    page.click("[data-job-cancel]")
    page.click("#job >> text=Close")
    page.click("#next")
    expect_step(page, "summands")
    expect(page.locator("#job")).to_have_count(0)
    page.click("#inputs .primary")
    expect(page.locator("#job progress")).to_be_visible()


def test_the_tour_checks_a_prediction(visit):
    page = visit("#/")
    page.click("text=Take the tour")
    page.click("#chapter-step")
    page.select_option("#chapter", "#/tour?chapter=summands")
    page.fill("#field-answer", "3 1 4")
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text("Right")
    page.click("#fresh")
    expect(page.locator("#field-answer")).to_have_value("")
    expect(page.locator("#verdict")).to_be_empty()
