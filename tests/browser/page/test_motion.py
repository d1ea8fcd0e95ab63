"""Every frame of a motion is a true picture, and the scrubber can rest on any."""

from itertools import pairwise

import pytest
from playwright.sync_api import expect

from tests.browser.actions import PHI, PHONE, ROTATE, centre, expect_step, press, scrub, settle

# Each numeral that differs from the nearest number on its axis or dial. It uses no gauge.
UNTRUE = """() => {
  const middle = (node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  const at = (id) => middle(document.getElementById(`k-${id}`));
  return [...scene.querySelectorAll("g[data-item]:has(text)")].flatMap((dot) => {
    const [x, y] = middle(dot.firstChild);
    const numeral = Number(dot.textContent);
    if (dot.id.startsWith("k-grid")) {
      const row = (at("grid-y0")[1] - y) / (at("grid-y0")[1] - at("grid-y2")[1]) * 2;
      return Math.abs(row - numeral) > 0.6 ? [`${dot.id} says ${numeral} in row ${row}`] : [];
    }
    if (!dot.matches("[id^=k-clock][transform*=rotate]")) return [];
    const hours = scene.querySelectorAll("[id^=k-clock-at]").length;
    const hour = Math.atan2(x - at("clock-ring")[0], at("clock-ring")[1] - y) / 2 / Math.PI * hours;
    const off = Math.abs((hour - numeral + 1.5 * hours) % hours - hours / 2);
    return off > 0.55 ? [`${dot.id} says ${numeral} at hour ${hour}`] : [];
  });
}"""
SHAPES = """[...scene.children].map((shape) => [shape.id, shape.textContent,
  ...shape.getAttributeNames().sort().map((name) => shape.getAttribute(name))].join())"""


STRONGEST = """() => Math.max(...[...scene.querySelectorAll(".as-dot")]
  .map((dot) => getComputedStyle(dot).opacity))"""


def index_of(page, step):
    return page.locator("#jump option").evaluate_all("all => all.map((o) => o.value)").index(step)


@pytest.mark.parametrize("link", [PHI, ROTATE, "#/phi-inverse?m=1,1,4,5,5,5&v=1,1,1"])
def test_every_numeral_is_true_wherever_the_scrubber_rests(visit, link):
    page = visit(link, reduced_motion=True)
    for step in range(int(page.get_attribute("#scrub", "max"))):
        for part in (0.05, 0.3, 0.45, 0.6, 0.8):
            scrub(page, step + part)
            assert page.evaluate(UNTRUE) == [], step + part


@pytest.mark.parametrize("link", [PHI, ROTATE])
def test_a_motion_ends_on_the_picture_that_python_drew(visit, link):
    page = visit(link, reduced_motion=True)
    page.select_option("#speed", "4")
    for step in range(1, int(page.get_attribute("#scrub", "max")) + 1):
        scrub(page, step)
        still = page.evaluate(SHAPES)
        scrub(page, step - 0.5)
        assert page.input_value("#scrub") == str(step - 0.5)
        press(page, "ArrowRight")
        settle(page)
        assert page.evaluate(SHAPES) == still, step
    page.select_option("#speed", "1")


@pytest.mark.parametrize(("step", "dot"), [("wrap", "#k-grid-9"), ("round-2", "#k-grid-0")])
def test_wrapping_round_leaves_by_the_top_and_comes_in_at_the_bottom(visit, step, dot):
    page = visit(ROTATE, reduced_motion=True)
    end, heights = index_of(page, step), []
    for k in range(41):
        scrub(page, end - 1 + k / 40)
        heights.append(centre(page, f"{dot} circle")[1])
    board = page.locator("#k-grid-board").bounding_box()
    [(leaves, enters)] = [(a, b) for a, b in pairwise(heights) if b > a + 0.5]
    assert leaves < board["y"] + 0.15 * board["height"]
    assert enters > board["y"] + 0.85 * board["height"]


def test_the_score_axis_curls_into_the_clock_with_the_point_on_it(visit):
    page = visit(PHI, reduced_motion=True)
    wrap = index_of(page, "wrap")
    scrub(page, wrap - 0.96)
    axis, board = (page.locator(part).bounding_box() for part in ("#curl", "#k-grid-board"))
    assert axis["x"] == pytest.approx(board["x"], abs=4)
    assert axis["width"] < 10
    assert centre(page, "#k-clock-point")[1] == pytest.approx(centre(page, "#k-grid-row")[1], abs=3)
    scrub(page, wrap - 0.05)
    assert centre(page, "#curl") == pytest.approx(centre(page, "#k-clock-ring"), abs=2)
    expect_step(page, "wrap")
    for place, hour in ((wrap, 3), (wrap + 1, 0)):
        scrub(page, place)
        lit, number = centre(page, "#k-clock-point"), centre(page, f"#k-clock-at{hour}")
        assert lit == pytest.approx(number, abs=3)
    expect(page.locator("#curl")).to_have_count(0)


@pytest.mark.parametrize("link", [PHI, "#/phi?s=2,2,2,2,2,5,6,7&i=7"])
def test_the_axis_curls_beside_the_grid_and_within_the_figure(visit, link):
    page = visit(link, viewport=(1024, 768), reduced_motion=True)
    for part in (0.5, 0.6, 0.7, 0.8):
        scrub(page, index_of(page, "wrap") - 1 + part)
        axis, board, scene = (
            page.locator(shape).bounding_box() for shape in ("#curl", "#k-grid-board", "#scene")
        )
        assert axis["x"] > board["x"] + board["width"]
        assert scene["y"] < axis["y"] < scene["y"] + scene["height"] - axis["height"]


def test_the_figure_is_never_empty_while_every_panel_is_swapped(visit):
    page = visit(ROTATE, viewport=PHONE, reduced_motion=True)
    for part in (0.3, 0.4, 0.5, 0.6):
        scrub(page, index_of(page, "gap") - 1 + part)
        assert page.evaluate(STRONGEST) > 0.3, part
