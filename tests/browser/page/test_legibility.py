"""What every view owes its readers: no barrier, no overlap, and a fit to the screen."""

import pytest

from scoreseq.explorer.state import state_of
from tests.browser.actions import PHI, PHONE
from tests.explorer.journeys import ANSWERED, EXAMPLES, links_of_size

CLUBS = "#/tournament?s=3,3,3,3,4,4,4,4&names=" + ",".join(f"Manchester {k}0" for k in range(8))
AWKWARD = ["#/", "#/phi?s=0,0,3,3", "#/phi?s=x", "#/gallery?n=9&page=2", ANSWERED[3], CLUBS]
VIOLATIONS = """async () => (await axe.run()).violations
  .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))"""
SMALLEST_TEXT = """Math.min(99, ...[...document.querySelectorAll("#scene text")]
  .map((text) => text.getAttribute("font-size") * text.getScreenCTM().a))"""
SMALL_TARGETS = """[...document.querySelectorAll("a, button, summary, select, input")]
  .filter((node) => node.checkVisibility() && !node.closest("p, footer"))
  .filter((node) => Math.min(node.offsetWidth, node.offsetHeight) < 44)
  .map((node) => node.outerHTML.slice(0, 90))"""
COLLISIONS = """() => {
  const frame = scene.viewBox.baseVal;
  const labels = [...scene.querySelectorAll(":scope > text")].filter((text) => text.textContent)
    .map((text) => ({ id: text.id, box: text.getBBox(),
                      size: +text.getAttribute("font-size"), y: +text.getAttribute("y") }));
  const meet = (a, b) => a.box.x < b.box.x + b.box.width - 1 && b.box.x < a.box.x + a.box.width - 1
    && a.y - 0.68 * a.size < b.y && b.y - 0.68 * b.size < a.y;
  return labels.flatMap((a, k) => [
    ...(a.box.x < -4 || a.box.x + a.box.width > frame.width + 4 ? [`${a.id} sticks out`] : []),
    ...labels.slice(0, k).filter((b) => meet(a, b)).map((b) => `${a.id} meets ${b.id}`),
  ]);
}"""


@pytest.mark.parametrize(
    ("scheme", "viewport"), [("light", (1280, 720)), ("dark", (1280, 720)), ("light", PHONE)]
)
def test_axe_finds_nothing(visit, axe_source, every_view, scheme, viewport):
    def violations(link):
        page = visit(link, color_scheme=scheme, viewport=viewport, reduced_motion=True)
        page.evaluate(axe_source)
        return page.evaluate(VIOLATIONS)

    links = [*every_view, *AWKWARD, PHI + "&present=1", PHI + "&embed=1"]
    assert {link: found for link in links if (found := violations(link))} == {}
    page = visit("#/tournament", color_scheme=scheme, viewport=viewport)
    for name in ("share", "export", "keys", "players", "import"):
        page.locator(f"[data-dialog={name}]").dispatch_event("click")
        assert page.evaluate(VIOLATIONS) == [], name
        page.keyboard.press("Escape")


def test_a_phone_needs_no_sideways_scroll_no_magnifier_and_no_stylus(visit, every_view):
    for link in [*every_view, *AWKWARD, *links_of_size(60)[-6:], "#/bijection?n=7"]:
        page = visit(link, viewport=PHONE, reduced_motion=True)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE[0], link
        assert page.evaluate(SMALLEST_TEXT) >= 10, link
        assert page.evaluate(SMALL_TARGETS) == [], link


def test_input_figure_caption_and_player_fit_a_small_desktop(visit, every_view):
    for link in every_view:
        page = visit(link)
        dock = page.locator("#transport").bounding_box()
        assert dock["y"] + dock["height"] + page.evaluate("scrollY") <= 720.5, link
        assert page.locator("#scene").bounding_box()["height"] >= 380, link


@pytest.mark.parametrize("viewport", [(1024, 768), (1920, 1080)])
def test_the_back_row_can_read_a_presentation(visit, viewport):
    page = visit(PHI + "&step=subtract&present=1", viewport=viewport, reduced_motion=True)
    assert page.evaluate(SMALLEST_TEXT) >= viewport[1] / 60
    assert page.evaluate("parseFloat(getComputedStyle(caption).fontSize)") >= viewport[1] / 30
    assert page.evaluate("document.documentElement.scrollHeight") <= viewport[1]


@pytest.mark.parametrize("viewport", [(1280, 720), PHONE])
def test_no_label_meets_another_or_leaves_the_figure(visit, viewport):
    found = {}
    links = [link for link in EXAMPLES if "000" not in link and "tour?" not in link]
    for link in [*links, CLUBS] + [link for n in (25, 200) for link in links_of_size(n)[-6:]]:
        steps = state_of(link).story.steps
        for step in {steps[len(steps) // 2].name, steps[-1].name}:
            page = visit(f"{link}&step={step}", viewport=viewport, reduced_motion=True)
            if collisions := page.evaluate(COLLISIONS):
                found[f"{link[:50]} {step}"] = collisions[:3]
    assert found == {}
