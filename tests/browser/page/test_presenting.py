"""What a projector shows: large text, nothing that is cut off, and no answer before its time."""

import re
from statistics import median_low

import pytest
from playwright.sync_api import expect

from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views import load_view
from tests.browser.actions import PHI, ROTATE, press, scrub
from tests.explorer.journeys import DRAWN_ROUTES, links_of_size
from tools.browser import VISIT

PROJECTED = f"""async (link) => {{
  await ({VISIT})(link);
  const inSight = (selector) =>
    [...document.querySelectorAll(selector)].filter((node) => node.checkVisibility());
  const texts = inSight("#scene text").filter((text) => text.textContent);
  const foot = transport.getBoundingClientRect();
  const isCutOff = (part) => part.getBoundingClientRect().bottom > foot.top + 1
    || (part.id === "lesson" && part.scrollHeight > part.clientHeight + 10);
  return {{
    sizes: texts.map((text) => text.getAttribute("font-size") * text.getScreenCTM().a),
    figure: texts.map((text) => text.textContent).join(" "),
    controls: inSight("#transport, #lesson h2 small").map((node) => node.innerText).join(" "),
    tabs: inSight("#panels").length,
    cutOff: inSight("#lesson, #caption, #task").filter(isCutOff).map((part) => part.id),
    height: document.documentElement.scrollHeight,
  }};
}}"""
WORDY_CARD = "#/deck?card1=phi&title1=Two%0Alines&text1=One%0Atwo%0Athree%0Afour"


def presented_links(route):
    """Every chapter and statement. Of other views, the first example and some of ten players."""
    if route in ("tour", "paper"):
        return [link for _, link in load_view(route).examples]
    if route == "random":
        return ["#/random?n=10&samples=50"]
    more = [WORDY_CARD] if route == "deck" else links_of_size(10)
    return [f"#/{route}", *[link for link in more if link.startswith(f"#/{route}?")][-2:]]


def faults(shown):
    sizes = shown["sizes"]
    checks = {
        "small text": sizes and (median_low(sizes) < 20 or min(sizes) < 16),
        "a drag hint": "drag" in shown["figure"],
        "a counter": re.search(r"\d+/\d+|(step|chapter) \d", shown["controls"]),
        "panel tabs": shown["tabs"],
        "words cut off": shown["cutOff"] or shown["height"] > 720,
    }
    return [fault for fault, found in checks.items() if found]


@pytest.mark.parametrize("route", DRAWN_ROUTES)
def test_every_projected_step_has_large_text_and_no_hints_tabs_or_counters(visit, route):
    page, found = visit("#/phi", reduced_motion=True), {}
    for state in map(state_of, presented_links(route)):
        for index in range(len(state.story.steps)):
            link = f"{state.at(index)}&present=1"
            found[link] = faults(page.evaluate(PROJECTED, link))
    assert found
    assert {link: wrong for link, wrong in found.items() if wrong} == {}


@pytest.mark.parametrize("link", [PHI, "#/tour?chapter=gaps", "#/paper?statement=4"])
def test_projected_text_grows_with_the_screen(visit, link):
    def sizes(viewport):
        page = visit("#/count", viewport=viewport, reduced_motion=True)
        figure = page.evaluate(PROJECTED, link + "&present=1")["sizes"]
        assert page.evaluate("document.documentElement.scrollHeight") <= viewport[1]
        return min(figure), page.evaluate("parseFloat(getComputedStyle(caption).fontSize)")

    for small, large in zip(sizes((1280, 720)), sizes((1920, 1080)), strict=True):
        assert large > 1.4 * small
    figure, caption = sizes((1024, 768))
    assert figure >= 16
    assert caption >= 21


def test_with_result_off_every_shift_looks_alike(visit):
    page = visit(ROTATE + "&present=1", reduced_motion=True)
    looks = """() => new Set([...Array(10).keys()].map((j) => ["", "at"].map((part) => {
      const style = getComputedStyle(document.getElementById(`k-strip-${part}${j}`));
      return style.fill + style.fillOpacity;
    }).join())).size"""
    assert page.evaluate(looks) == 1
    press(page, "r")
    assert page.evaluate(looks) == 2


def test_a_rehearsal_gives_no_answer_away(open_page):
    page = open_page("#/tour?chapter=dial&step=verdict", reduced_motion=True)
    for turn in range(1, 6):
        page.click("text=Turn forward")
        expect(page).to_have_url(re.compile(f"j={turn}"))
    expect(page.locator(".goal .met")).to_be_visible()
    for lecture in ("#/tour?chapter=dial&step=verdict&present=1", "#/deck?step=13-verdict"):
        page.evaluate(VISIT, lecture)
        expect(page.locator(".goal .tally")).to_contain_text("1 of 3")
        expect(page.locator(".goal .met")).to_be_hidden()
        page.click("text=Turn forward")
        expect(page.locator(".goal .tally")).to_contain_text("2 of 3")
    page.evaluate(VISIT, "#/tour?chapter=dial&step=verdict")
    expect(page.locator(".goal .met")).to_be_visible()


def test_the_working_shifts_stay_hidden_while_their_strip_fades_out(visit):
    page = visit("#/deck?step=16-gap&present=1", reduced_motion=True)
    scrub(page, float(page.input_value("#scrub")) + 0.1)
    expect(page.locator("#k-strip-0")).to_have_count(0)
    fills = page.locator("#scene rect.withheld-colour").evaluate_all(
        "cells => cells.map((cell) => getComputedStyle(cell).fillOpacity)"
    )
    assert fills == ["0.12"] * 7
