"""The tour in a browser: words about the figure, goals, and what is remembered."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.actions import url_of
from tools import browser as driver

PHONE = (390, 664)
TURNS = "#/tour?chapter=dial&step=verdict"
LIT = "#scene > .spoken-of"


def lit_items(page):
    return set(page.locator(LIT).evaluate_all("nodes => nodes.map(node => node.dataset.item)"))


@pytest.mark.parametrize("way", ["hover", "focus"])
def test_words_make_their_part_of_the_figure_stand_out(visit, way):
    page = visit("#/tour?chapter=cuts&step=beaten", reduced_motion=True)
    page.mouse.move(0, 0)
    expect(page.locator(LIT)).to_have_count(0)
    getattr(page.locator("#caption [data-about]", has_text="the lowest three"), way)()
    assert {"p0", "p1", "p2"} <= lit_items(page)
    assert not {"p3", "p4", "p5", "p6"} & lit_items(page)
    page.mouse.move(0, 0)


def test_a_tap_on_words_in_a_view_lights_their_part_until_the_next_step(open_page):
    page = open_page("#/rotate?s=1,1,1,4,4,5,5&j=4&step=movers", viewport=PHONE, touch=True)
    page.locator("#caption [data-about]").first.tap()
    expect(page.locator(LIT).first).to_be_attached()
    page.locator("#next").tap()
    expect(page.locator(LIT)).to_have_count(0)


def turn_forward(page, times):
    for _ in range(times):
        before = url_of(page)
        page.get_by_role("button", name="Turn forward").click()
        page.wait_for_url(lambda url, before=before: url != before)


def test_a_goal_counts_finds_and_the_browser_remembers_them(open_page, site):
    page = open_page(TURNS, reduced_motion=True)
    goal = page.locator("[data-goal]")
    expect(goal).to_contain_text("1 of 3 found")
    turn_forward(page, 1)
    expect(goal).to_contain_text("2 of 3 found")
    expect(page.locator("[data-met]")).to_have_count(0)
    turn_forward(page, 4)
    expect(page.locator("[data-goal][data-met]")).to_contain_text("3 of 3 found")

    page.goto("about:blank")
    page.goto(site.url + "#/tour")
    driver.wait_until_ready(page)
    expect(page.locator("#caption")).to_contain_text("One question")
    expect(page.locator("#chapter option", has_text="✓")).to_contain_text("Scores on a clock")
    page.get_by_role("link", name=re.compile("^Continue")).click()
    expect(page.locator("[data-goal][data-met]")).to_be_visible()

    driver.visit(page, "#/tour")
    page.get_by_role("button", name="Start afresh").click()
    expect(page.get_by_role("link", name=re.compile("^Continue"))).to_have_count(0)
    driver.visit(page, TURNS)
    expect(goal).to_contain_text("1 of 3 found")


def test_two_tabs_add_to_the_same_progress(open_page, site):
    first = open_page(TURNS, reduced_motion=True)
    second = first.context.new_page()
    second.goto(site.url + TURNS + "&j=5")
    expect(second.locator("[data-goal]")).to_contain_text("2 of 3 found")
    second.close()
    turn_forward(first, 1)
    expect(first.locator("[data-goal][data-met]")).to_contain_text("3 of 3 found")


def test_a_side_trip_leads_back_to_where_it_was_entered(visit):
    place = "#/tour?chapter=ending&step=onward"
    page = visit(place, viewport=PHONE, reduced_motion=True)
    page.get_by_role("link", name="Why the test is enough").click()
    page.click("#chapter-step")
    page.get_by_role("link", name="leave the side trip").click()
    expect(page).to_have_url(re.compile(re.escape(place) + "$"))
