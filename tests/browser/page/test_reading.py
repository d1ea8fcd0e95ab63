"""Reading the proof: terms, citations, statements, and the figures that go with them."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.actions import PHI, PHONE, url_of

WRAP = PHI + "&step=wrap"


def test_a_term_opens_its_meaning_by_pointer(visit):
    page = visit(WRAP, viewport=PHONE, reduced_motion=True)
    address = url_of(page)
    page.click("#caption [data-term=multiset]")
    card = page.get_by_role("dialog", name="Multiset")
    expect(card).to_contain_text("allows repeats")
    expect(card).to_be_in_viewport(ratio=1)
    page.mouse.click(2, 2)
    expect(card).to_have_count(0)
    assert url_of(page) == address


def test_a_term_opens_its_meaning_by_keys(visit):
    page = visit(WRAP, reduced_motion=True)
    address, word = url_of(page), page.locator("#caption [data-term=bead]")
    word.press("Enter")
    page.keyboard.press("ArrowRight")
    page.locator("#meaning [data-term=clock]").press(" ")
    expect(page.locator("#meaning h2")).to_have_text("Clock")
    page.keyboard.press("Escape")
    expect(word).to_be_focused()
    assert url_of(page) == address


def test_a_citation_opens_its_statement_over_the_step(visit):
    page = visit(WRAP, reduced_motion=True)
    address = url_of(page)
    page.click('#caption a[href*="statement="]')
    expect(page.get_by_role("dialog")).to_contain_text("Lemma 10. The last summand")
    page.locator("dialog [data-term]").first.click()
    page.keyboard.press("Escape")
    page.locator("dialog a[data-statement='9']").first.click()
    expect(page.get_by_role("dialog")).to_contain_text("lowest point")
    assert url_of(page) == address
    page.get_by_role("link", name="Open with its example").click()
    expect(page.locator("#lesson h2")).to_contain_text("Lemma 9")
    expect(page.get_by_role("dialog")).to_have_count(0)
    page.go_back()
    expect(page).to_have_url(address)


def test_a_statement_can_be_presented_and_its_reason_shown(visit):
    page = visit("#/paper?statement=13&present=1", viewport=(1024, 768), reduced_motion=True)
    claim, why = page.locator("#lesson .claim"), page.locator("#lesson .why")
    expect(claim).to_be_in_viewport(ratio=1)
    assert claim.evaluate("node => parseFloat(getComputedStyle(node).fontSize)") >= 768 / 30
    expect(page.locator("#scene")).to_be_in_viewport(ratio=0.99)
    expect(why).to_be_hidden()
    page.get_by_role("button", name="Why").click()
    expect(why).to_be_visible()
    page.get_by_role("button", name="Why").click()


def test_a_clicker_goes_from_the_map_through_every_step_of_a_statement(visit):
    page = visit("#/paper?present=1", viewport=(1024, 768), reduced_motion=True)
    page.keyboard.press("PageDown")
    expect(page.locator("#lesson h2")).to_contain_text("Theorem 1")
    claim, stage = (page.locator(part).bounding_box() for part in ("#lesson .claim", "#stage"))
    assert claim["x"] + claim["width"] < stage["x"], "the claim stands beside its example"
    visit("#/paper?statement=5&step=last&present=1", viewport=(1024, 768), reduced_motion=True)
    page.keyboard.press("PageDown")
    expect(page).to_have_url(re.compile("statement=6&present=1$"))
    page.keyboard.press("r")
    expect(page.locator("#scene")).to_be_hidden()
    page.keyboard.press("PageDown")
    expect(page.locator("#scene")).to_be_visible()
    expect(page).to_have_url(re.compile("statement=6&present=1$"))


def test_a_tile_among_thousands_opens_its_animation(visit):
    page = visit("#/bijection?n=9", reduced_motion=True)
    page.locator("#scene [data-columns]").first.click(position={"x": 2, "y": 2})
    page.get_by_role("link", name="Watch Φ").click()
    expect(page.locator("#field-s")).to_have_value("0, 1, 2, 3, 4, 5, 6, 7, 8")
    expect(page.locator("#field-i")).to_have_value("0")


@pytest.mark.parametrize(
    ("link", "after"),
    [
        ("#/egz?m=0,0,2,4,4", "m=0,0,1,1,3"),
        ("#/egz?n=5&step=rings", "turn=1"),
        ("#/paper?statement=9", "statement=9&m=0,3,3,3,6,7,7,7&back=6"),
    ],
)
def test_a_dial_is_dragged_a_quarter_round(visit, link, after):
    page = visit(link, reduced_motion=True)
    box = page.locator('#stage [data-drag="clock"]').bounding_box()
    x, y, radius = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, box["width"] / 4
    page.mouse.move(x, y - radius)
    page.mouse.down()
    page.mouse.move(x + radius, y, steps=6)
    page.mouse.up()
    expect(page).to_have_url(re.compile(re.escape(after)))
