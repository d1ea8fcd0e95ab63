"""The front door: the question, one moving picture, and a way in for everyone."""

import pytest
from playwright.sync_api import expect

from tests.browser.actions import PHONE, press, url_of


@pytest.mark.parametrize("viewport", [(1280, 720), (768, 1024), PHONE, (844, 390)])
def test_the_question_the_picture_and_each_way_in_are_on_the_first_screen(visit, viewport):
    page = visit("#/", viewport=viewport, reduced_motion=True)
    expect(page.get_by_role("heading", level=1)).to_contain_text("?")
    expect(page.locator("#main .primary")).to_have_attribute("href", "#/tour")
    expect(page.locator("#main input")).to_have_count(0)
    expect(page.locator("#result")).to_contain_text("({0, 0, 2, 4, 4}, (0, 2, 2, 2))")
    ways = [f"#main [href='#/{route}']" for route in ("tour", "deck", "worksheet", "python")]
    for part in ("h1", "#scene", "#caption", *ways):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    assert page.locator("#masthead nav a").count() <= 8


def test_the_picture_moves_by_itself_can_be_paused_and_leads_to_the_example(open_page):
    page = open_page()
    address = url_of(page)
    expect(page.locator("#k-clock-ring")).to_be_attached(timeout=60_000)
    assert url_of(page) == address
    page.get_by_role("button", name="Pause").click()
    expect(page.get_by_role("button", name="Play")).to_be_visible()
    press(page, "ArrowRight")
    expect(page.locator("#field-s")).to_have_value("0, 2, 2, 3, 3, 5, 7, 7, 7")


@pytest.mark.parametrize("mode", ["present", "embed"])
def test_a_projector_or_a_frame_gets_the_example_without_the_door(visit, mode):
    page = visit(f"#/?{mode}=1")
    expect(page.locator("#scrub")).to_be_visible()
    expect(page.locator("#welcome")).to_have_count(0)
