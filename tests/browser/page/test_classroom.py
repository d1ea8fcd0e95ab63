"""Presenting, sharing, embedding and exporting."""

import segno
from playwright.sync_api import expect

from scoreseq import draw
from tests.browser.actions import PHI, download, expect_step, press, url_of


def clipboard(page):
    return page.evaluate("navigator.clipboard.readText()")


def test_presenting_shows_only_the_story_and_hides_the_result_until_asked(visit):
    page = visit(PHI)
    page.click("#present")
    assert page.evaluate("Boolean(document.fullscreenElement)")
    for hidden in ("#masthead", "#inputs", "#result"):
        expect(page.locator(hidden)).to_be_hidden()
    page.keyboard.press("PageDown")
    expect_step(page, "landau")
    page.keyboard.press("r")
    expect(page.locator("#result")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator("#masthead")).to_be_visible()
    assert url_of(page).endswith("i=3&step=landau")
    page.wait_for_selector("html:not(:fullscreen)")


def test_the_link_is_copied_and_drawn_as_a_qr_code(visit):
    page = visit(PHI + "&step=wrap")
    page.click("text=Share")
    page.click("text=Copy link")
    assert clipboard(page) == url_of(page)
    code = segno.make_qr(url_of(page), error="l").svg_inline()
    assert page.locator("#qr svg path").last.get_attribute("d", timeout=60_000) in code
    page.keyboard.press("Escape")


def test_an_embedded_figure_has_no_chrome_and_leaves_the_history_alone(open_page, site):
    page = open_page(PHI)
    page.click("text=Share")
    snippet = page.input_value("#share-frame")
    page.route(
        "**/course.html", lambda route: route.fulfill(body=snippet, content_type="text/html")
    )
    page.goto(site.url + "course.html")
    entries, frame = page.evaluate("history.length"), page.frame_locator("iframe")
    expect(frame.locator("html[data-ready]")).to_be_attached(timeout=60_000)
    expect(frame.locator("#masthead")).to_be_hidden()
    frame.locator("#next").click()
    frame.locator("#k-grid-columns").click(position={"x": 5, "y": 5})
    expect(frame.locator("#result")).to_contain_text("Φ(s, 0)")
    expect(frame.locator("#masthead")).to_be_hidden()
    assert page.evaluate("history.length") == entries


def test_exports_are_the_librarys_own_files(visit):
    page = visit(PHI + "&step=subtract")
    drawing = draw(url_of(page))
    page.click("text=Export")
    assert download(page, "[data-export=svg]").decode() == drawing.svg()
    assert download(page, "[data-export=tikz]").decode() == drawing.tikz()
    assert download(page, "[data-export=handout]").decode() == drawing.handout()
    png = download(page, "[data-export=png]")
    assert png[:24] == drawing.png()[:24]  # the same kind and size
    assert url_of(page).encode() in png
    page.click("[data-export=python]")
    assert clipboard(page) == drawing.python()
    page.keyboard.press("Escape")


def test_a_question_mark_lists_the_keys(visit):
    page = visit(PHI)
    press(page, "?")
    expect(page.get_by_role("dialog")).to_contain_text("Play or pause")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_be_hidden()


def test_a_press_beside_a_dialog_closes_it_but_one_on_its_scrollbar_does_not(visit):
    page = visit(PHI)
    press(page, "?")
    box = page.get_by_role("dialog").bounding_box()
    edge = {"clientX": int(box["x"] + box["width"]) - 5, "clientY": int(box["y"]) + 50}
    page.get_by_role("dialog").dispatch_event("mousedown", edge)  # headless, none is drawn
    expect(page.get_by_role("dialog")).to_be_visible()
    page.mouse.click(2, 2)
    expect(page.get_by_role("dialog")).to_be_hidden()


def test_a_clicker_works_from_a_field_and_walks_the_tour_both_ways(visit):
    page = visit(PHI)
    page.focus("#field-i")
    page.keyboard.press("PageDown")
    expect_step(page, "landau")
    visit("#/tour?chapter=landau&present=1")
    for key, words in [
        ("PageDown", "No tournament has these scores"),
        ("PageDown", "Where the gap is 0"),
        ("PageUp", "Work out each card"),
    ]:
        page.keyboard.press(key)
        expect(page.locator("#caption")).to_contain_text(words)
