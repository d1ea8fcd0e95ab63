"""An exported web page, opened from a disk with no network."""

import pytest
from playwright.sync_api import expect

from scoreseq.explorer.page.web_page import LARGEST_RECORDING
from scoreseq.explorer.stories.state import state_of
from tests.browser.actions import PHI, PHONE, download, expect_step, press, scrub, settle
from tests.browser.page.test_motion import SHAPES
from tests.browser.pages import new_page

HOSTILE = "%3C/script%3E%3Cimg src=x%3E /*SCRIPT*/"
DECK = (
    f"#/deck?cards=2&title={HOSTILE}&title1=$S_n$ {HOSTILE}&notes1=Ask first"
    "&card1=bijection%3Fn%3D4%26step%3Dtiles&card2=count%3Fn%3D9%26step%3Drecursion"
).replace(" ", "%20")


@pytest.fixture
def exported(visit, browser, tmp_path):
    """Export a link, and open the file in a page that may ask for nothing else."""
    opened = []

    def exported(link, **options):
        live = visit(link, reduced_motion=True)
        live.click("[data-dialog=export]")
        file = tmp_path / "story.html"
        file.write_bytes(download(live, "role=button[name='Web page']"))
        live.keyboard.press("Escape")
        page, watch = new_page(browser, [], offline=True, **options)
        watch.hosts = [file.as_uri()]
        opened.append((page, watch))
        page.goto(file.as_uri())
        return page, file.read_text(encoding="utf-8"), live.url

    yield exported
    for page, watch in opened:
        page.context.close()
        watch.check()


def test_a_story_steps_scrubs_moves_presents_and_links_back(exported):
    page, text, address = exported(PHI)
    recording = page.text_content("#recording")
    assert len(text.encode()) - len(recording) + LARGEST_RECORDING < 500_000
    steps = state_of(PHI).story.steps
    expect(page.locator("#jump option")).to_have_count(len(steps))
    expect(page.locator("#footer a")).to_have_attribute("href", address)
    expect(page.locator("[data-drag], #scene [data-action]")).to_have_count(0)
    page.click("#next")
    expect(page.locator("html")).to_have_attribute("data-moving", "")
    settle(page)
    expect_step(page, steps[1].name)
    at_rest = page.evaluate(SHAPES)
    scrub(page, 0.5)
    assert page.evaluate(SHAPES) != at_rest
    press(page, "End")
    page.reload()
    expect_step(page, steps[-1].name)
    page.click("#present")
    expect(page.locator("#masthead")).to_be_hidden()
    expect(page.locator("#result")).to_be_hidden()
    press(page, "r")
    expect(page.locator("#result")).to_contain_text("({0, 0, 2, 4, 4}, (0, 2, 2, 2))")


def test_a_deck_on_a_phone_keeps_its_words_as_text_and_its_notes_hidden(exported):
    page, _, _ = exported(DECK, viewport=PHONE)
    expect(page.locator("#banner h2")).to_have_text("Sn </script><img src=x> /*SCRIPT*/")
    expect(page.locator("#banner h2 sub")).to_have_text("n")
    expect(page.locator("#lecturer-notes")).to_be_hidden()
    for control in ("#present", "#live", "#next"):
        expect(page.locator(control)).to_be_in_viewport(ratio=1)
    page.locator("#caption [data-term]").first.click()
    expect(page.locator("#meaning-text")).not_to_be_empty()
    page.keyboard.press("Escape")
    page.click("#next")
    expect_step(page, "2-recursion")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE[0]


def test_the_example_lesson_is_whole_and_says_what_needs_the_live_page(exported):
    page, text, _ = exported("#/deck")
    assert len(text.encode()) < 500_000
    expect(page.locator("#jump option")).to_have_count(len(state_of("#/deck").story.steps))
    page.select_option("#jump", "3-list")
    expect(page.locator(".goal")).to_contain_text("only on the live page")
