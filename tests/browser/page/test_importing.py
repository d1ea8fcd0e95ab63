"""Importing results."""

from io import BytesIO
from itertools import combinations

import pytest
from openpyxl import Workbook
from playwright.sync_api import expect

from tests.browser.actions import url_of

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


def test_results_are_pasted_dropped_and_picked(visit):
    page = visit(CYCLE)
    page.evaluate(TRANSFER, ["paste", "winner\tloser\n<img src>\tBo"])
    expect(page.locator("#import-games")).to_have_text("<img src> beat Bo")
    page.click("text=Reverse all results")
    expect(page.locator("#import-standings li").first).to_have_text("1Bo")
    page.click("#import-open")
    expect(page.locator("#notes")).to_contain_text("Read 2 players")
    page.evaluate(TRANSFER, ["drop", "winner,loser\nAnn,Bo\nBo,Cy"])
    expect(page.get_by_role("alert")).to_contain_text("Cy")
    page.click("#import-back")
    page.fill("#import-text", "111\n101")
    page.click("#import-read")
    page.select_option("[name=pick]", "2")
    expect(page.locator("#import-standings b")).to_have_text(["1", "1", "1"])
    page.click("#import-open")
    expect(page.locator("#result")).to_contain_text("(1, 1, 1)")


def test_columns_are_picked_and_a_pair_is_decided_by_majority(visit):
    page = visit(CYCLE)
    page.evaluate(TRANSFER, ["paste", "down,up\nBo,Ann\nAnn,Bo\nBo,Ann"])
    page.get_by_label("First side").select_option("2")
    page.get_by_label("Second side").select_option("1")
    page.click("text=Decide each pair by majority")
    expect(page.locator("#import-standings li")).to_have_text(["1Ann", "0Bo"])
    page.click("#import-open")
    expect(page.locator("#notes")).to_contain_text("majority")


def test_a_workbook_brings_its_own_reader(visit):
    data = workbook([["", "Zoë", "Bo"], ["Zoë", None, 7], ["Bo", 2, None]])
    page = visit(CYCLE)
    page.click("#import")
    page.set_input_files("#import-file", {"name": "a.xlsx", "mimeType": "", "buffer": data})
    page.click("#import-open", timeout=60_000)
    expect(page.locator("#notes")).to_contain_text("majority")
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
    page.click("#import-open", timeout=60_000)
    expect(page.locator("#standings td").first).to_have_text("119", timeout=60_000)


def test_a_long_file_with_too_many_players_is_refused_without_a_worker(visit):
    games = "\n".join(f"P{a},P{b}" for a, b in combinations(range(400), 2))
    page = visit(CYCLE)
    page.evaluate("void (window.RealWorker = Worker, window.Worker = null)")
    page.evaluate(TRANSFER, ["drop", f"winner,loser\n{games}"])
    expect(page.get_by_role("alert")).to_contain_text("more than 200 players")
    page.evaluate("void (window.Worker = RealWorker)")
    page.keyboard.press("Escape")


def test_a_sheets_title_is_not_taken_for_the_majority_note(visit):
    page = visit(CYCLE)
    page.click("#import")
    data = workbook([["winner", "loser"], ["Ann", "Bo"]], title="majority votes")
    page.set_input_files("#import-file", {"name": "a.xlsx", "mimeType": "", "buffer": data})
    page.click("#import-open", timeout=60_000)
    expect(page.locator("#notes")).to_contain_text("sheet majority votes")
    assert "majority" not in url_of(page)


def test_a_draw_is_no_dead_end(visit):
    page = visit(CYCLE)
    page.evaluate(TRANSFER, ["paste", "Ann 1-1 Bo\nAnn 2-0 Cy"])
    expect(page.get_by_role("alert")).to_contain_text("is a draw")
    page.click("text=Keep draws")
    page.click("text=Count unplayed pairs as level")
    expect(page.locator("#import-standings li")).to_have_text(["3Ann", "2Bo", "1Cy"])
    page.click("#import-open")
    expect(page.locator("#notes")).to_contain_text("1 pair never met")
    expect(page.locator("#result")).to_contain_text("(1, 2, 3)")
    assert "stake=2" in url_of(page)


def test_a_part_is_taken_and_the_roles_are_shown(visit):
    page = visit(CYCLE)
    games = "winner,loser,phase\nAnn,Bo,Pool\nAnn,Cy,Pool\nBo,Cy,Pool\nBo,Ann,Final"
    page.evaluate(TRANSFER, ["paste", games])
    expect(page.get_by_role("alert")).to_contain_text("won by both")
    page.get_by_label("Take only").select_option("Pool")
    expect(page.locator("#import-standings li")).to_have_text(["2Ann", "1Bo", "0Cy"])
    page.click("text=How each row and column was read")
    expect(page.locator("#import-roles tr", has_text="Row 5")).to_contain_text("another part")
    page.keyboard.press("Escape")


def test_two_readings_are_a_question(visit):
    page = visit(CYCLE)
    page.evaluate(TRANSFER, ["paste", "team 1,team 2,result\nAnn,Bo,D\nBo,Ann,D"])
    page.click("text=Keep draws")
    expect(page.get_by_role("alert")).to_contain_text("different results")
    page.get_by_label("Kind of table").select_option("both-sides")
    expect(page.locator("#import-standings li")).to_have_text(["1Ann", "1Bo"])
    page.keyboard.press("Escape")
