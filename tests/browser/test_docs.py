"""Every link in the manual leads somewhere."""

import re
from pathlib import Path

import pytest
from PIL import Image

from scoreseq.explorer.words.reference import ADDRESSES

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
LOCAL = "http://127.0.0.1:8571/"


def text(page):
    return page.read_text(encoding="utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", text(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_opens(visit, page):
    assert text(page).startswith("# ")
    without_code = re.sub(r"(?s:```.*?```)|`[^`\n]*`", "", text(page))
    for target in re.findall(r"\]\(([^)\s]+)\)", without_code):
        if target.startswith(LOCAL):
            shown = visit(target.removeprefix(LOCAL), reduced_motion=True)
            assert shown.locator("#stage svg, #console").is_visible(), target
            remarked = "step=why" in target or shown.locator("#field-stake").count() == 1
            assert shown.locator("#alert, #notes").count() == remarked, target
        elif target.startswith("https:"):
            assert target in ADDRESSES.values()  # No test asks another host.
        else:
            name, _, anchor = target.partition("#")
            path = page.parent / name if name else page
            assert path.exists(), target
            assert not anchor or anchor in anchors(path), target


def test_the_readme_lists_every_page_and_opens_with_a_moving_picture():
    assert all(f"(docs/{page.name})" in text(PAGES[0]) for page in PAGES[1:])
    assert "(docs/phi.gif)" in text(PAGES[0]).partition("\n## ")[0]
    assert Image.open(ROOT / "docs/phi.gif").is_animated
