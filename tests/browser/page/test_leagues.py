"""Draws and repeated games, by hand."""

from math import dist

from playwright.sync_api import expect

from tests.browser.actions import centre, click_setting, url_of
from tests.browser.page.test_dragging import arc, drag, hold, line, row_height

LEAGUE = "#/tournament?stake=2&points=3-120&names=Ann,Bo,Cy"


def test_the_switch_brings_the_field_and_the_scores_come_along(visit):
    page = visit("#/phi?s=0,2,2,2&i=1", reduced_motion=True)
    click_setting(page, "#switch-stake")
    expect(page.locator("#field-s")).to_have_value("0, 4, 4, 4")
    page.fill("#field-stake", "3")
    page.keyboard.press("Enter")
    expect(page.locator("#result")).to_contain_text("{3, 3, 3, 9}")
    page.click("#switch-stake")
    expect(page.locator("#field-stake")).to_have_count(0)
    expect(page.locator("#field-s")).to_have_value("0, 2, 2, 2")


def test_a_drawn_game_and_a_cell_can_be_clicked(visit):
    page = visit(LEAGUE, reduced_motion=True)
    page.mouse.click(*centre(page, "#k-net-0-1"))
    expect(page.locator("#caption")).to_contain_text("Now Ann takes 0 and Bo takes 2")
    page.click("#panel-matrix")
    page.mouse.click(*centre(page, "#k-matrix-cells-0-1"))
    expect(page.locator("#caption")).to_contain_text("Now Bo takes 1 and Ann takes 1")


def test_a_score_is_dragged_a_point_at_a_time(visit):
    page = visit("#/phi?stake=2&s=1,2,3&i=0", reduced_motion=True)
    row = row_height(page)
    drag(page, line(centre(page, "#k-grid-2"), 0, -row))
    expect(page.locator("#caption")).to_contain_text("No league has these scores")
    drag(page, line(centre(page, "#k-grid-1"), 0, row))
    assert "s=1,1,4" in url_of(page)


def test_the_clock_follows_the_mouse_and_turns_a_stake_at_a_time(visit):
    page = visit("#/rotate?stake=4&s=2,4,6,14,14&j=0&step=verdict", reduced_motion=True)
    page.click("#panel-clock")
    hold(page, arc(page, 0, 2.3, 5))
    expect(page.locator("#caption")).to_contain_text("(2, 4, 6) is a score sequence")
    assert dist(centre(page, "#k-clock-knob"), arc(page, 2.1, 2.3, 5, reach=1)[-1]) < 3
    page.mouse.up()
    expect(page.locator("#field-j")).to_have_value("2")


def test_python_in_the_page_counts_at_a_stake(visit):
    page = visit("#/count?stake=4&n=12", reduced_motion=True)
    expect(page.locator("#result")).to_contain_text("2272449745")
