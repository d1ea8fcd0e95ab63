"""Terms and citations open where the reader is, and leave the place as it was."""

from playwright.sync_api import expect

from tests.browser.actions import PHI, PHONE

WRAP = PHI + "&step=wrap"


def test_a_term_opens_its_meaning_by_pointer(visit):
    page = visit(WRAP, viewport=PHONE, reduced_motion=True)
    address = page.url
    page.click("#caption [data-term=multiset]")
    card = page.get_by_role("dialog", name="Multiset")
    expect(card).to_contain_text("allows repeats")
    expect(card).to_be_in_viewport(ratio=1)
    page.mouse.click(2, 2)
    expect(card).to_have_count(0)
    assert page.url == address


def test_a_term_opens_its_meaning_by_keys(visit):
    page = visit(WRAP, reduced_motion=True)
    address, word = page.url, page.locator("#caption [data-term=bead]")
    word.press("Enter")
    page.keyboard.press("ArrowRight")
    page.locator("#meaning [data-term=clock]").press(" ")
    expect(page.locator("#meaning h2")).to_have_text("Clock")
    page.keyboard.press("Escape")
    expect(word).to_be_focused()
    assert page.url == address
