"""Turning the solid, and dragging a dot from tile to tile."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.actions import centre, settle

SOLID = "#/shape?x=0,1,2,3&view=0,0&step=choose"
PLACES = """() => Object.fromEntries([...document.querySelectorAll("#scene > [data-spots]")].map(
  (node) => [node.id, [node.getAttribute("d") ?? node.getAttribute("transform") ?? "",
    node.hasAttribute("opacity"), node.classList.contains("as-thread")]]))"""


def numbers(text):
    return [float(number) for number in re.findall(r"-?[\d.]+", text)]


def test_the_solid_turns_without_python_to_where_python_then_draws_it(visit):
    page = visit(SOLID, reduced_motion=True)
    still, (x, y) = page.evaluate(PLACES), centre(page, "[data-drag=solid]")
    page.evaluate("window.drawings = 0; addEventListener('drawn', () => window.drawings++)")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 70, y + 45, steps=7)
    turned = page.evaluate(PLACES)
    assert page.evaluate("window.drawings") == 0
    assert turned != still
    page.mouse.up()
    expect(page).to_have_url(re.compile(r"view=[1-9]\d,[1-9]\d"))
    drawn = page.evaluate(PLACES)
    for key, (place, *looks) in turned.items():
        assert numbers(place) == pytest.approx(numbers(drawn[key][0]), abs=2.5), key
        assert looks == drawn[key][1:], key


def test_escape_puts_the_solid_back(visit):
    page = visit(SOLID, reduced_motion=True)
    still, (x, y) = page.evaluate(PLACES), centre(page, "[data-drag=solid]")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 70, y + 45, steps=3)
    page.keyboard.press("Escape")
    page.mouse.up()
    assert page.evaluate(PLACES) == still


def test_arrow_keys_turn_the_solid_and_a_click_still_chooses_a_dot(visit):
    page = visit(SOLID, reduced_motion=True)
    page.focus("[data-drag=solid]")
    for key in ("ArrowRight", "ArrowRight", "ArrowUp"):
        page.keyboard.press(key)
    expect(page).to_have_url(re.compile("view=30,-15"))
    page.locator("#k-shape-point2_1_2_1").click()
    expect(page.locator("#caption")).to_contain_text("(2, 1, 2, 1) is strong")


def test_a_dot_is_dragged_out_of_the_shape_with_its_beads_and_brought_home(visit):
    page = visit("#/shape?stake=2&x=2,2,2&step=drag", reduced_motion=True)
    x, y = centre(page, "[data-drag=vector]")
    step = page.locator("#k-shape-face").bounding_box()["width"] / 4
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 3 * step, y, steps=9)
    expect(page.locator("#caption")).to_contain_text("(2, 5, −1) is no score vector")
    page.mouse.up()
    expect(page.locator("#k-clock-beadbc")).to_be_visible()
    expect(page.locator("#result")).to_contain_text("(0, 3, 3)")
    settle(page)
    page.focus("[data-drag=vector]")
    for key in ("ArrowLeft", "ArrowUp", "ArrowDown"):
        page.keyboard.press(key)
    expect(page.locator("#caption")).to_contain_text("(2, 4, 0) is at home")


def test_a_thousand_small_dots_turn_as_a_few_paths(visit):
    page = visit("#/shape?n=4&stake=4&step=kinds", reduced_motion=True)
    x, y = centre(page, "[data-drag=solid]")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 40, y + 20, steps=3)
    outlines = page.locator(".swarm").evaluate_all("all => all.map(p => p.getAttribute('d'))")
    assert "".join(outlines).count("M") == 1289
    expect(page.locator(".as-speck:visible")).to_have_count(0)
    page.mouse.up()
    expect(page.locator(".swarm")).to_have_count(0)
    expect(page.locator(".as-speck:visible")).to_have_count(1289)
