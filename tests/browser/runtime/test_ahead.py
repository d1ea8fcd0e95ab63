"""What the build has drawn ahead works before Python, and is just what Python would draw."""

import json
import lzma
import re
from itertools import cycle

import pytest
from playwright.sync_api import expect

from scoreseq.explorer.views import ROUTES, load_view
from scoreseq.figures.layout import LAYOUTS
from tests.browser.actions import press, settle
from tests.browser.runtime.hosts import NO_PYTHON, held, until
from tools import browser as driver
from tools.ahead import drawn_ahead
from tools.browser import wait_until_ready

CHAPTERS = [link for _, link in load_view("tour").examples]
SCREENS = [(1280, 720), (1024, 768), (768, 1024), (390, 664), (740, 360)]
# Attributes are sorted, since morphing leaves them in any order.
CONTENT = """() => [...document.querySelectorAll("#app *")].map((node) => [
  node.nodeName, node.children.length ? "" : node.textContent,
  [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort().join(" "),
].join(" "))"""
DRAW = """
import json
from scoreseq.explorer.bridge import handle
json.dumps([json.loads(handle(request)) for request in {!r}])"""


@pytest.fixture
def early(open_page, host):
    """Open a link in a page to which Python never comes, or not until its host lets it."""

    def early(link, *, python=False, script="", **options):
        before = None if python else lambda page: page.add_init_script(script + NO_PYTHON)
        return open_page(link, url=host.url, wait=False, before=before, **options)

    return early


def drawn(page, pattern="^"):
    expect(page.locator("html")).to_have_attribute("data-link", re.compile(pattern))
    return page


def test_the_whole_tour_and_each_first_example_are_drawn_ahead():
    stories = drawn_ahead()[0]["stories"]
    assert set(CHAPTERS) <= set(stories)
    for route in ROUTES:
        assert stories[f"#/{route}"] == stories[load_view(route).examples[0][1]]


def test_the_pages_own_python_draws_the_same(visit, python):
    index, files = drawn_ahead()
    requests, replies = [], []
    for (link, story), layout in zip(index["stories"].items(), cycle(LAYOUTS)):
        steps = json.loads(lzma.decompress(files[f"{story['number']}-{layout}.bin"]))
        for step, reply in steps.items():
            target = f"{link}{'&' if '?' in link else '?'}step={step}" if step else link
            requests.append(json.dumps({"kind": "draw", "link": target, "layout": layout}))
            replies.append(reply)
    own = json.loads(python(visit("#/"), DRAW.format(requests)))
    assert len(own) > 100
    assert not [asked for asked, a, b in zip(requests, replies, own, strict=True) if a != b]


def test_every_screen_gets_the_drawing_that_python_would_give_it(early, visit):
    page = drawn(early("", reduced_motion=True))
    for width, height in SCREENS:
        page.set_viewport_size({"width": width, "height": height})
        presented = "#/tour?present=1", "#/paper?statement=5&present=1"
        for link in ("#/rotate?step=last", CHAPTERS[1], *presented, "#/phi?embed=1"):
            driver.visit(page, link)
            real = visit(link, viewport=(width, height), reduced_motion=True)
            settle(page)
            settle(real)
            assert page.evaluate(CONTENT) == real.evaluate(CONTENT), (width, link)


def test_the_menu_and_the_whole_tour_work_without_python(early):
    page = drawn(early("#/tour", viewport=(390, 664), reduced_motion=True))
    seen = {page.url}
    while (onward := page.locator("#chapter-step, #chapter-next")).count():
        before = page.url
        onward.dispatch_event("click")
        page.wait_for_url(lambda url, before=before: url != before)
        seen.add(re.sub("&step=.*", "", page.url))
    assert len(seen) > len(CHAPTERS) / 2  # the others are side trips
    for link in [*CHAPTERS, *(f"#/{route}" for route in ROUTES)]:
        driver.visit(page, link)
    for item in page.locator("#masthead nav a").all():
        item.click()
        expect(item).to_have_attribute("aria-current", "page")
        expect(page.locator("#main")).to_be_visible()
    expect(page.locator("#startup p")).to_be_empty()


def test_a_story_steps_with_motion_and_the_scrubber(early):
    page = drawn(early("#/phi"))
    page.evaluate("""new MutationObserver(() => (window.moved = true))
      .observe(document.documentElement, { attributeFilter: ["data-moving"] })""")
    press(page, "ArrowRight")
    drawn(page, "step=")
    page.wait_for_function("() => window.moved")
    settle(page)
    at_rest = page.evaluate(CONTENT)
    page.locator("#scrub").fill("0.5")
    assert page.evaluate(CONTENT) != at_rest
    page.click("#play")
    page.wait_for_function("() => document.getElementById('scrub').value > 1")
    assert not page.locator("html[data-ready]").count()


def test_the_first_picture_comes_before_the_large_files_and_fetches_only_what_is_near(early, host):
    def sent(part):
        return [path for path, _ in host.sent if part in path]

    endless_patience = """const wait = setTimeout;
      setTimeout = (task, delay, stage) => stage === "picture" || wait(task, delay, stage);"""
    with held(host, "ahead-"):
        # This chapter has one step, so both its neighbours are near.
        page = early("#/tour?chapter=lists", script=endless_patience)
        page.wait_for_load_state()
        assert not sent("runtime-")
        assert not page.evaluate("window.askedForPython")
        assert sum(dict(host.sent).values()) < 400_000  # 0.8 s at 4 Mbit/s
    drawn(page)
    page.wait_for_function("() => window.askedForPython")
    until(page, lambda: len(set(sent("ahead-"))) >= 3)
    assert len(set(sent("ahead-"))) == 3


def test_python_takes_over_without_a_jump_and_does_what_was_waiting(early, host):
    with held(host, "pyodide-wasm"):
        page = drawn(early("#/rotate", python=True))
        page.click("#random")
        expect(page.locator("#startup")).to_contain_text("needs Python")
        page.click("#masthead a[href='#/phi']")  # and so Random is no longer wanted
        drawn(page, "#/phi")
        expect(page.locator("#startup p")).to_be_empty()
        page.locator("#scrub").fill("1.5")
        page.locator("#main input").first.fill("1, 1,")
        page.click("[data-dialog=share]")
        expect(page.get_by_role("dialog")).to_contain_text("when Python has arrived")
        content, address = page.evaluate(CONTENT), page.url
    wait_until_ready(page)
    expect(page.locator("#share-frame")).to_be_visible()
    expect(page.locator("#startup")).to_have_count(0)
    expect(page.locator("#main input").first).to_have_value("1, 1,")
    assert (page.evaluate(CONTENT), page.url) == (content, address)


def test_a_form_that_was_sent_early_is_answered_with_what_it_holds_by_then(early, host):
    with held(host, "pyodide-wasm"):
        page = drawn(early("#/tournament", python=True))
        field = page.locator("#main input").first
        field.fill("1, 1, 1")
        field.press("Enter")
        expect(page.locator("#startup")).to_contain_text("needs Python")
        field.fill("1, 1, 1, 3")
        assert page.url.endswith("#/tournament")
    wait_until_ready(page)
    drawn(page, "s=1,1,1,3")


def test_play_starts_once_python_can_draw_what_the_host_would_not_send(early, host):
    with held(host, "pyodide-wasm"):
        page = drawn(early("#/phi", python=True))
        page.route("**/ahead-*/*", lambda route: route.fulfill(body=""))
        page.set_viewport_size({"width": 390, "height": 664})
        expect(page.locator("#startup")).to_contain_text("needs Python")
        page.click("#play")
    wait_until_ready(page)
    expect(page.locator("#play")).to_have_attribute("aria-label", "Pause")
    drawn(page, "step=")


def test_the_readers_own_deck_is_offered_and_the_link_is_shared_before_python(early):
    deck = "#/deck?cards=0&title=Mine"
    page = drawn(early(""))
    page.evaluate("(d) => { localStorage[`scoreseq ${location.pathname} deck`] = d }", deck)
    driver.visit(page, "#/deck")
    expect(page.get_by_role("link", name="My deck")).to_have_attribute("href", deck)
    page.click("[data-dialog=share]")
    expect(page.locator("#share-link")).to_have_value(page.url)


def test_another_link_says_what_it_is_about_to_show(early, host):
    with held(host, "pyodide-wasm"):
        page = drawn(early("", python=True))
        for link in ("#/rotate?s=<b>1</b>", "#/phi?s=1,1,1,4,4,4&i=2"):
            page.evaluate("(link) => { location.hash = link }", link)
            expect(page.locator("#main")).to_be_hidden()
            expect(page.locator("#startup p")).to_contain_text(link.split("=")[1][:2])
        expect(page.locator("#startup strong")).to_contain_text("Φ")
        expect(page.locator("#startup p")).to_have_text("s = 1, 1, 1, 4, 4, 4 i = 2")
        assert page.locator("#startup progress").evaluate("(bar) => bar.value") < 1
    wait_until_ready(page)
    drawn(page, "i=2")
    expect(page.locator("#main")).to_be_visible()
