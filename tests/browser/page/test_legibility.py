"""What every view owes its readers: no barrier, no overlap, and a fit to the screen."""

import re

import pytest
from playwright.sync_api import expect

from scoreseq.explorer.links.link import parse_link
from scoreseq.explorer.stories.state import state_of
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
HIDDEN = """() => {
  scrollTo({ top: 0, behavior: "instant" });
  const [x, y, width, height] = scene.dataset.focus.split(" ").map(Number);
  const [a, b] = [[x, y], [x + width, y + height]]
    .map((corner) => new DOMPoint(...corner).matrixTransform(scene.getScreenCTM()));
  const within = (box, room) => box.left >= room.left - 1 && box.right <= room.right + 1
    && box.top >= room.top - 1 && box.bottom <= room.bottom + 1;
  const screen = new DOMRect(0, 0, innerWidth, innerHeight);
  const parts = [...document.querySelectorAll("#stage, #caption, #next, #chapters, #to-result")];
  const focus = new DOMRect(a.x, a.y, b.x - a.x, b.y - a.y);
  return [
    ...parts.filter((part) => !within(part.getBoundingClientRect(), screen)).map((part) => part.id),
    ...(within(focus, stage.getBoundingClientRect()) && focus.width > 250 ? [] : ["focus"]),
  ];
}"""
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


@pytest.mark.parametrize("viewport", [(390, 664), (844, 390), (768, 1024), (1024, 768)])
def test_each_step_shows_its_figure_its_caption_and_the_way_on(visit, every_view, viewport):
    found = {}
    chapters = [link for link in EXAMPLES if "tour?" in link]
    for link in [*every_view, *chapters, "#/phi?s=0,0,3,3", *links_of_size(60)[-6:-3]]:
        steps = state_of(link).story.steps
        for step in steps if viewport[0] < 600 and len(steps) < 15 else steps[-1:]:
            at = parse_link(link).put(step=step.name)
            if hidden := visit(str(at), viewport=viewport, reduced_motion=True).evaluate(HIDDEN):
                found[f"{link[:30]} {step.name}"] = hidden
    assert found == {}


def test_a_4_by_3_screen_has_large_panels_and_the_others_a_click_away(visit):
    page = visit(PHI, viewport=(1024, 768), reduced_motion=True)
    assert page.locator("#k-grid-board").bounding_box()["width"] > 330
    assert page.locator("#k-net-title").count() == 0
    page.click("#panel-net")
    assert page.locator("#k-net-title, #k-grid-title").count() == 1


@pytest.mark.parametrize("viewport", [(1280, 720), (1366, 625)])
def test_a_laptop_gives_the_picture_its_height_and_shows_the_whole_caption(visit, viewport):
    for link in ("#/phi", "#/rotate", "#/normalize", "#/egz?n=6", "#/shape"):
        for step in state_of(link).story.steps[::3]:
            at = str(parse_link(link).put(step=step.name))
            page = visit(at, viewport=viewport, reduced_motion=True)
            assert page.evaluate(HIDDEN) == [], at
            assert page.evaluate("stage.clientHeight") > 0.65 * viewport[1], at
            assert page.evaluate("caption.scrollHeight - caption.clientHeight") <= 1, at


def test_all_panels_stay_open_from_step_to_step_but_are_not_projected(visit):
    page = visit(PHI, reduced_motion=True)
    titles = page.locator("#scene [id$=-title]")
    expect(titles).to_have_count(1)
    page.click("#all-panels")
    page.click("#next")
    expect(titles).to_have_count(page.locator("[data-panel]").count())
    visit(PHI + "&present=1")
    expect(titles).to_have_count(1)
    visit(PHI).click("#all-panels")
    expect(titles).to_have_count(1)


@pytest.mark.parametrize("viewport", [(1280, 720), (1024, 768)])
def test_the_result_box_never_cuts_off_its_verdict(visit, viewport):
    for link in links_of_size(200)[-5:-2]:
        page = visit(link, viewport=viewport, reduced_motion=True)
        box, verdict = (page.locator(s).bounding_box() for s in ("#outcome", "#result p >> nth=1"))
        assert verdict["y"] + verdict["height"] <= box["y"] + box["height"], link[:20]


def test_input_figure_caption_and_transport_fit_a_small_desktop(visit, every_view):
    for link in every_view:
        page = visit(link)
        dock = page.locator("#transport").bounding_box()
        assert dock["y"] + dock["height"] + page.evaluate("scrollY") <= 720.5, link
        assert page.locator("#scene").bounding_box()["height"] >= 380, link


@pytest.mark.parametrize("viewport", [(1280, 720), PHONE])
def test_no_label_meets_another_or_leaves_the_figure(visit, viewport):
    found = {}
    links = [link for link in EXAMPLES if "000" not in link]
    for link in [*links, CLUBS] + [link for n in (25, 200) for link in links_of_size(n)[-6:]]:
        steps = state_of(link).story.steps
        for step in {steps[len(steps) // 2].name, steps[-1].name}:
            page = visit(
                str(parse_link(link).put(step=step)), viewport=viewport, reduced_motion=True
            )
            if collisions := page.evaluate(COLLISIONS):
                found[f"{link[:50]} {step}"] = collisions[:3]
    assert found == {}


def test_a_view_keeps_its_settings_under_more(visit):
    visit("#/paper")
    page = visit("#/phi", reduced_motion=True)
    tools = page.locator("#inputs :is(button, summary):visible")
    expect(tools).to_have_text(["Examples", "Random", "More"])
    page.click("#more")
    page.click("#next")
    unfolded = ["Examples", "Random", "−", "+", "Draws", "Every arrow", "More"]
    expect(tools).to_have_text(unfolded)
    page.click("#more")
    visit("#/phi?arrows=all")
    expect(tools).to_have_text(["Examples", "Random", "Every arrow", "More"])


def test_show_is_offered_once_a_field_is_entered(visit):
    visit("#/paper")
    page = visit("#/phi", reduced_motion=True)
    show = page.get_by_role("button", name="Show", exact=True)
    expect(show).to_be_hidden()
    page.fill("#field-s", "1, 1, 1, 3")
    page.click("#more")
    page.click("#more")
    show.click()
    expect(page).to_have_url(re.compile("s=1,1,1,3"))
    visit("#/rotate")
    expect(show).to_be_hidden()
    visit("#/rotate?s=x")
    expect(show).to_be_visible()


def test_no_line_of_the_result_starts_with_a_comma(visit):
    page = visit("#/phi-inverse", viewport=(1024, 768), reduced_motion=True)
    indent = """(line) => {
      const range = new Range();
      range.selectNode(line.lastChild);
      return range.getClientRects()[0].left - line.getBoundingClientRect().left;
    }"""
    expect(page.locator("#result p")).to_contain_text("), 3)")
    assert page.locator("#result p").evaluate(indent) > 0


def test_a_count_that_is_cut_off_fades_until_its_end_is_in_sight(visit):
    line = visit("#/count?n=250", viewport=(1024, 768)).locator("#result p")
    expect(line).to_have_css("mask-image", re.compile("gradient"))
    line.evaluate("line => line.scrollTo(0, line.scrollHeight)")
    expect(line).to_have_css("mask-image", "none")


@pytest.mark.parametrize("width", [320, 360])
def test_no_control_of_a_narrow_phone_overlaps_another(visit, every_view, width):
    overlaps = """() => {
      const words = (node) => {
        const range = new Range();
        range.selectNodeContents(node);
        return node.matches("input, button") ? node : range;
      };
      const nodes = document.querySelectorAll(
        "#masthead nav a, #inputs form :is(input, button, .field > span), #inputs > #more");
      const boxes = [...nodes].map((node) => words(node).getBoundingClientRect());
      const reaches = (a, b) => a.right > b.left + 1 && a.bottom > b.top + 1;
      const meet = (a, b) => reaches(a, b) && reaches(b, a);
      return boxes.filter((a, k) => boxes.slice(0, k).some((b) => meet(a, b))).length;
    }"""
    links = [*every_view, "#/phi?stake=2", "#/phi-inverse?stake=2"]
    pages = ((link, visit(link, viewport=(width, 600), reduced_motion=True)) for link in links)
    assert [link for link, page in pages if page.evaluate(overlaps)] == []


@pytest.mark.parametrize("link", ["#/deck", "#/worksheet", "#/tour?chapter=phi", "#/rotate"])
def test_a_phone_on_its_side_has_room_for_the_transport_also_when_presenting(visit, link):
    page = visit(link, viewport=(844, 390), reduced_motion=True)
    assert page.locator("#scrub").bounding_box()["width"] > 60
    page.click("#more")
    page.click("#present")
    expect(page.locator("#leave")).to_be_in_viewport(ratio=1)
    scrubber, leave = (page.locator(part).bounding_box() for part in ("#scrub", "#leave"))
    assert 60 < scrubber["width"] < leave["x"] - scrubber["x"]
    page.click("#leave")
