"""Editing a tournament, importing one, and the views that lead to it."""

from io import BytesIO
from itertools import combinations

import pytest
from openpyxl import Workbook
from playwright.sync_api import expect

from scoreseq import counts
from tests.browser.actions import PHONE, centre, download, expect_step

CYCLE = "#/tournament?s=1,1,1"
TRANSFER = """([type, text]) => {
  const data = new DataTransfer();
  if (type === "drop") data.items.add(new File([text], "results.csv"));
  else data.setData("text", text);
  document.body.dispatchEvent(type === "drop"
    ? new DragEvent(type, { dataTransfer: data, bubbles: true })
    : new ClipboardEvent(type, { clipboardData: data, bubbles: true }));
}"""


def workbook(rows, title="Sheet"):
    book, file = Workbook(), BytesIO()
    book.active.title = title
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


def test_a_game_is_reversed_by_click_by_key_and_by_cell(visit):
    page = visit(CYCLE, reduced_motion=True)
    result = page.locator("#result")
    page.mouse.click(*centre(page, "#k-net-0-1 .target"))
    expect(result).to_contain_text("(0) ⊕ (0) ⊕ (0)")
    page.focus("#k-net-0-1")
    page.keyboard.press("Enter")
    expect(result).to_contain_text("(1, 1, 1), strong")
    expect(page.locator("#k-net-0-1")).to_be_focused()
    page.mouse.click(*centre(page, "#k-matrix-game0-2"))
    expect(result).to_contain_text("(0, 1, 2)")
    page.click("text=Run Φ")
    expect(page.locator("#field-s")).to_have_value("0, 1, 2")


def test_a_tap_reverses_the_nearest_arrow(open_page):
    page = open_page("#/tournament?s=2,2,2,2,2", viewport=PHONE, touch=True, reduced_motion=True)
    page.locator("#k-net-0-2").evaluate("arrow => arrow.scrollIntoView({ block: 'center' })")
    page.touchscreen.tap(*centre(page, "#k-net-0-2 .target"))
    expect(page.locator("#result")).to_contain_text("(1, 2, 2, 2, 3)")
    assert page.url.endswith("mark=0,2")


def test_players_are_named_and_names_stay_text(visit):
    page = visit(CYCLE)
    page.click("#add-player")
    page.click("#players")
    page.fill("[name=name0]", "b")
    page.click("text=Save names")
    expect(page.get_by_role("alert")).to_contain_text("both called")
    page.fill("[name=name0]", "<img src>")
    page.click("[aria-label='Remove d']")
    expect(page.locator(".names li")).to_have_count(3)
    page.keyboard.press("Escape")
    expect(page.locator("#k-net-name0")).to_contain_text("<img")
    expect(page.locator("img")).to_have_count(0)


def test_results_are_pasted_dropped_and_picked(visit):
    page = visit(CYCLE)
    page.evaluate(TRANSFER, ["paste", "winner\tloser\nAnn\tBo"])
    expect(page.locator("#notes")).to_contain_text("Read 2 players")
    page.evaluate(TRANSFER, ["drop", "winner,loser\nAnn,Bo\nBo,Cy"])
    expect(page.get_by_role("alert")).to_contain_text("Cy")
    page.fill("#import-text", "111\n101")
    page.click("#import-form button")
    page.fill("[name=pick]", "2")
    page.click("#import-form button")
    expect(page.locator("#result")).to_contain_text("(1, 1, 1)")


def test_a_workbook_brings_its_own_reader(visit):
    data = workbook([["", "Zoë", "Bo"], ["Zoë", None, 7], ["Bo", 2, None]])
    page = visit(CYCLE)
    page.click("#import")
    page.set_input_files("#import-file", {"name": "a.xlsx", "mimeType": "", "buffer": data})
    expect(page.locator("#notes")).to_contain_text("majority", timeout=60_000)
    expect(page.locator("#k-net-name0")).to_have_text("Zoë")


@pytest.mark.parametrize("name", ["large.csv", "large.xlsx"])
def test_a_long_file_is_read_in_a_worker(visit, name):
    games = [
        ("winner", "loser"),
        *((f"Club {a}", f"Club {b}") for a, b in combinations(range(120), 2)),
    ]
    data = workbook(games) if name.endswith("xlsx") else "\n".join(map(",".join, games)).encode()
    page = visit(CYCLE)
    page.click("#import")
    with page.expect_worker():
        page.set_input_files("#import-file", {"name": name, "mimeType": "", "buffer": data})
    expect(page.locator("#standings td").first).to_have_text("119", timeout=60_000)


def test_a_long_file_with_too_many_players_is_refused_without_a_worker(visit):
    games = "\n".join(f"P{a},P{b}" for a, b in combinations(range(400), 2))
    page = visit(CYCLE)
    page.evaluate("void (window.RealWorker = Worker, window.Worker = null)")
    page.evaluate(TRANSFER, ["drop", f"winner,loser\n{games}"])
    expect(page.get_by_role("alert")).to_contain_text("more than 200 players")
    page.evaluate("void (window.Worker = RealWorker)")
    page.keyboard.press("Escape")


def test_the_gallery_leads_to_tournaments_and_the_theorem_to_animations(visit):
    page = visit("#/gallery?n=5", reduced_motion=True)
    page.get_by_role("link", name="(1,1,2,3,3)").click()
    page.get_by_role("link", name="tournament 2").click()
    expect(page.locator("#result")).to_contain_text("(1, 1, 2, 3, 3), strong")
    visit("#/bijection?n=4", reduced_motion=True)
    page.get_by_role("link", name="((1,1,2,2), 1) goes").click()
    expect_step(page, "point")
    expect(page.locator("#result")).to_contain_text("({0, 0, 1, 1}, ())")


def test_a_long_count_can_be_cancelled_and_started_again(visit):
    page = visit("#/count?n=600")
    expect(page.locator("#job progress")).to_be_visible()
    page.click("[data-job-cancel]")
    expect(page.locator("#job")).to_contain_text("Cancelled")
    page.click("#next")
    page.click("text=Start again")
    count = str(counts("score", 600)[600])
    expect(page.locator("#result")).to_contain_text(count, timeout=60_000)
    page.click("text=Copy the count")
    assert page.evaluate("navigator.clipboard.readText()") == count
    assert download(page, "[data-export='bfile score']").decode().endswith(f"\n600 {count}\n")


def test_a_cancelled_count_is_restarted_by_show_but_not_by_a_step(visit):
    page = visit("#/count?n=4999")
    page.click("[data-job-cancel]")
    page.click("#job >> text=Close")
    page.click("#next")
    expect_step(page, "strong")
    expect(page.locator("#job")).to_have_count(0)
    page.click("#inputs .primary")
    expect(page.locator("#job progress")).to_be_visible()


def test_a_sheets_title_is_not_taken_for_the_majority_note(visit):
    page = visit(CYCLE)
    page.click("#import")
    data = workbook([["winner", "loser"], ["Ann", "Bo"]], title="majority votes")
    page.set_input_files("#import-file", {"name": "a.xlsx", "mimeType": "", "buffer": data})
    expect(page.locator("#notes")).to_contain_text("sheet majority votes", timeout=60_000)
    assert "majority" not in page.url


def test_the_tour_checks_a_prediction(visit):
    page = visit("#/")
    page.click("text=Take the tour")
    page.click("#chapter-next")
    page.select_option("#chapter", index=3)
    page.fill("#field-answer", "3 1 4")
    page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_contain_text("Right")
    page.click("#fresh")
    expect(page.locator("#field-answer")).to_have_value("")
    expect(page.locator("#verdict")).to_be_empty()
