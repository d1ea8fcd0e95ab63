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


def test_a_citation_opens_its_statement_over_the_step(visit):
    page = visit(WRAP, reduced_motion=True)
    address = page.url
    page.click('#caption a[href*="statement="]')
    expect(page.get_by_role("dialog")).to_contain_text("Lemma 10. The last summand")
    page.locator("dialog [data-term]").first.click()
    page.keyboard.press("Escape")
    page.locator("dialog a[data-statement='9']").first.click()
    expect(page.get_by_role("dialog")).to_contain_text("lowest point")
    assert page.url == address
    page.get_by_role("link", name="Open with its example").click()
    expect(page.locator("#lesson h2")).to_contain_text("Lemma 9")
    expect(page.get_by_role("dialog")).to_have_count(0)
    page.go_back()
    expect(page).to_have_url(address)
