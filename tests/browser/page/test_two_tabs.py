"""A tab that has been left open never undoes the reader's progress in another."""

from playwright.sync_api import expect

from tests.browser.actions import PHONE
from tools.browser import visit, wait_until_ready

EARLIER, LATER = "#/tour?chapter=scores", "#/tour?chapter=surplus"


def test_an_old_tab_that_is_resized_or_reloaded_keeps_the_newer_place_in_the_tour(open_page, site):
    old = open_page(EARLIER, reduced_motion=True)
    new = old.context.new_page()
    new.goto(site.url + LATER)
    wait_until_ready(new)
    visit(new, "#/tour")
    offer = new.locator("#continue")
    expect(offer).to_have_attribute("href", LATER)
    new.close()

    old.set_viewport_size({"width": PHONE[0], "height": PHONE[1]})
    old.reload()
    wait_until_ready(old)
    visit(old, "#/tour")
    offer = old.locator("#continue")
    expect(offer).to_have_attribute("href", LATER)

    visit(old, EARLIER)  # Now the reader has moved in this tab, which does count.
    visit(old, "#/tour")
    expect(offer).to_have_attribute("href", EARLIER)
