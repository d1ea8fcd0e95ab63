"""Decks, worksheets and moving pictures, as a lecturer and a student use them."""

import io
import re

import segno
from PIL import Image
from playwright.sync_api import expect

from scoreseq.explorer.stories.state import state_of
from tests.browser.actions import PHI, PHONE, download, press, settle, url_of
from tests.browser.runtime.hosts import held
from tools.browser import visit, wait_until_ready

SHORT = "#/rotate?s=0,1,2&j=1"


def add_card(page, link, button):
    visit(page, link)
    page.click("[data-dialog=share]")
    page.click(button)
    expect(page.locator("#deck-notice")).to_contain_text("Added.")
    page.keyboard.press("Escape")


def test_a_deck_is_made_kept_edited_and_presented_live(open_page):
    page = open_page(reduced_motion=True)
    add_card(page, SHORT + "&step=verdict", "#add-step")
    add_card(page, "#/tour?chapter=phi", "#add-story")
    page.reload()
    wait_until_ready(page)
    add_card(page, "#/paper?statement=10", "#add-step")
    page.click("[data-dialog=share]")
    page.click("text=Open my deck")
    page.click("#edit-cards")
    page.fill("[name=title1]", "<b>Turn</b> it")
    page.click("[aria-label='Move card 1 down']")
    expect(page.locator("[name=title2]")).to_have_value("<b>Turn</b> it")
    page.fill("[name=text1]", "Typed last")
    page.keyboard.press("Escape")
    page.click("#edit-cards")
    page.click("text=Remove all")  # Playwright says no to the question that follows.
    expect(page.locator("[name=text1]")).to_have_value("Typed last")
    page.click("dialog .primary")
    shared = page.evaluate("location.hash")
    page.click(".brand")
    page.click("nav >> text=Teach")
    expect(page.locator("#field-title")).to_have_value("A lesson of fifty minutes")
    page.click("nav >> text=My deck")
    expect(page).to_have_url(re.compile(re.escape(shared) + "$"))

    page = open_page(shared + "&present=1", reduced_motion=True)
    expect(page.locator("#lesson h2")).to_have_text("The matching Φ")
    for _ in state_of("#/tour?chapter=phi").story.steps:
        press(page, "PageDown")
    expect(page.locator("#banner h2")).to_have_text("<b>Turn</b> it")
    page.locator("#k-strip-shifts").focus()
    for key in ("ArrowRight", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    expect(page).to_have_url(re.compile(r"#/deck\?.*live2=rotate.*j%3D2.*present=1"))
    press(page, "PageDown")
    expect(page.locator("#lesson")).to_contain_text("Lemma 10")


def test_an_older_copy_of_the_deck_in_another_tab_never_replaces_the_newer(open_page):
    first = open_page(reduced_motion=True)
    add_card(first, SHORT, "#add-step")
    first.click("nav >> text=Teach")
    first.click("nav >> text=My deck")
    second = first.context.new_page()
    second.goto(first.url.partition("#")[0])
    wait_until_ready(second)
    add_card(second, PHI, "#add-step")
    second.close()

    first.click("#edit-cards")
    expect(first.get_by_role("dialog")).to_contain_text("a browser may clear what it keeps")
    first.fill("[name=title1]", "Edited in the older copy")
    expect(first.locator("#deck-notice")).to_contain_text("changed in another tab")
    first.click("[aria-label='Remove card 1']")
    expect(first.locator("#deck-notice")).to_contain_text("changed in another tab")
    first.click("#adopt")  # Playwright says no to the question that follows.
    first.keyboard.press("Escape")
    first.click("nav >> text=My deck")
    expect(first).to_have_url(re.compile("cards=2.*card1=rotate.*card2=phi"))


def test_notes_and_results_are_projected_only_when_asked_and_for_one_card(visit):
    card = "phi%3Fs%3D0,1%26i%3D0%26step%3Dpoint"
    page = visit(f"#/deck?card1={card}&notes1=First&card2={card}&notes2=Second")
    notes, result = page.locator("#lecturer-notes"), page.locator("#result")
    expect(notes).to_be_hidden()
    page.click("#show-notes")
    expect(notes).to_be_visible()
    page.click("#present")
    expect(notes).to_be_hidden()
    for key in "nr":
        press(page, key)
    expect(notes).to_be_visible()
    expect(result).to_be_visible()
    press(page, "PageDown")
    expect(notes).to_have_text("Second")
    expect(notes).to_be_hidden()
    expect(result).to_be_hidden()
    press(page, "Escape")
    page.wait_for_selector("html:not(:fullscreen)")


def test_a_qr_code_that_comes_late_leaves_the_rest_of_share_alone(open_page, host):
    page = open_page(SHORT, url=host.url)
    with held(host, "segno") as release:
        page.click("[data-dialog=share]")
        page.click("#add-step")
        expect(page.locator("#qr")).to_contain_text("Drawing")
        release()
        expect(page.locator("#qr svg")).to_be_visible()
    expect(page.locator("#deck-notice")).to_contain_text("Added.")


def test_the_lesson_prints_as_a_handout(visit):
    page = visit("#/deck")
    page.click("[data-dialog=export]")
    handout = download(page, "[data-export=handout]").decode()
    assert "A lesson of fifty minutes</h1>" in handout
    assert handout.count("<figure>") > 20


def test_a_worksheet_is_made_answered_on_a_phone_and_printed(open_page):
    page = open_page(PHI, reduced_motion=True)
    page.click("nav >> text=Teach")
    page.click("nav >> text=Worksheets")
    page.click("[data-dialog=worksheet]")
    for kind in ("landau", "summands", "shifts", "phi", "inverse"):
        page.uncheck(f"dialog [name={kind}]")
    page.select_option("[name=number]", "2")
    page.click("dialog .primary")
    expect(page).to_have_url(re.compile(r"#/worksheet\?problems=2&q1=count_\d+&q2=count_\d+$"))
    code = segno.make_qr(url_of(page), error="l").svg_inline()
    assert page.locator("#printed-qr path").last.get_attribute("d") in code
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf())) == 2

    page = open_page("#/worksheet?q1=count_6&q2=count_5", viewport=PHONE, touch=True)
    page.tap("#next")
    for answer, verdict in (("132", "Not quite"), ("22", "Right")):
        page.fill("[name=answer]", answer)
        page.keyboard.press("Enter")
        expect(page.locator("#verdict")).to_contain_text(verdict)
        expect(page.locator("#verdict")).to_be_in_viewport()
    expect(page.locator("#lesson h2")).to_contain_text("1 of 2 right")
    expect(page.locator("#verdict")).to_contain_text("You answered 22")
    press(page, "End")
    expect(page.locator("#caption")).to_contain_text("0 at the first try, and 1 at a later one")


def open_looks(page):
    settle(page)
    page.click("[data-dialog=export]")
    page.click("#looks summary")


def test_a_range_of_steps_becomes_a_gif_that_moves(visit):
    page = visit(PHI)
    open_looks(page)
    page.select_option("[name=first]", "4")
    page.select_option("[name=last]", "5")
    page.select_option("[name=background]", "white")
    gif = Image.open(io.BytesIO(download(page, "[data-export=gif]")))
    frames = []
    for k in range(gif.n_frames):
        gif.seek(k)
        frames.append(gif.convert("RGB"))
    assert len({frame.tobytes() for frame in frames}) > 12
    assert {frame.getpixel((0, 0)) for frame in frames} == {(255, 255, 255)}


def test_a_gif_can_be_cancelled_and_a_bad_range_is_refused(visit):
    page = visit(PHI)
    open_looks(page)
    page.select_option("[name=last]", "0")
    page.click("[data-export=gif]")
    expect(page.locator("dialog [role=alert]")).to_contain_text("to a later one")
    page.select_option("[name=last]", index=7)
    page.click("[data-export=gif]")
    page.wait_for_selector("#job progress[value]")
    page.click("[data-job-cancel]")
    expect(page.locator("#job")).to_contain_text("Cancelled.")
    page.click("#job >> text=Close")


def test_a_still_can_have_one_panel_no_background_and_no_link(visit):
    page = visit(PHI + "&step=subtract")
    open_looks(page)
    for box in page.locator("[name^=panel-]").all():
        box.set_checked(box.get_attribute("name") == "panel-clock")
    page.select_option("[name=background]", "clear")
    page.uncheck("[name=signed]")
    svg = download(page, "[data-export=svg]").decode()
    assert svg.count("#/phi?") == 1  # in its metadata
    picture = Image.open(io.BytesIO(download(page, "[data-export=png]")))
    assert picture.convert("RGBA").getpixel((0, 0))[3] == 0
    assert picture.width < 1.3 * picture.height
    page.keyboard.press("Escape")


def test_the_presented_tour_keeps_its_title_and_its_task(visit):
    page = visit("#/tour?chapter=cuts&step=pieces&present=1")
    expect(page.locator("#lesson h2")).to_be_in_viewport(ratio=1)
    expect(page.locator("[data-goal]")).to_be_in_viewport(ratio=1)
