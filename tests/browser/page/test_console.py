"""Python in the page."""

import re

from playwright.sync_api import expect

from scoreseq import phi
from tests.browser.actions import PHI, download
from tools.browser import visit, wait_until_ready


def run(page, code):
    page.locator(".cm-content").fill(code)
    page.click("#run")


def test_code_runs_in_a_worker_can_be_stopped_and_survives_a_reload(open_page):
    page = open_page("#/python")
    output, status = page.locator("#console-output"), page.locator("#console-status")
    run(page, "print('<b>begun</b>')\nwhile True: pass")
    expect(output).to_have_text("<b>begun</b>")
    page.click("#stop")
    expect(status).to_have_text("Stopped.")
    run(page, "realize((1, 1, 1))\nassert is_strong((0, 1))")
    expect(status).to_have_text("Failed.")
    assert output.locator("img").evaluate("image => image.decode().then(() => image.width)") > 100
    expect(output.locator(".error")).to_contain_text("assert is_strong((0, 1))")
    page.reload()
    wait_until_ready(page)
    expect(page.locator(".cm-content")).to_contain_text("assert is_strong((0, 1))")


def test_a_view_opens_its_example_and_spares_the_readers_code(open_page):
    asked = []
    page = open_page(PHI, before=lambda page: page.on("request", lambda r: asked.append(r.url)))
    assert not [url for url in asked if re.search(r"/(editor|gif)\.js", url)]
    visit(page, "#/python")
    page.locator(".cm-content").fill("print(6 * 7, end=200 * '\\n')")
    visit(page, PHI)
    page.click("[data-dialog=export]")
    page.click("[data-export=console]")
    expect(page.locator(".cm-content")).to_contain_text("assert phi((0, 2, 2, 3")
    expect(page).to_have_url(re.compile("#/python$"))
    page.click("#run")
    expect(page.locator("#console-status")).to_have_text("Done.")
    expect(page.locator("#console-output")).to_have_text("42")
    expect(page.locator("#console-output img")).to_have_count(1)
    expect(page.locator("#console-output img")).to_be_in_viewport()


UNDOCUMENTED = """
things = [getattr(scoreseq, name) for name in scoreseq.__all__]
things += [draw("#/phi").svg, read_contents("111").pick, Tournament.beats, League.points]
print([thing for thing in things if not thing.__doc__])
help(phi)
"""
TOO_DEEP = """
from functools import cache
count = cache(lambda n: 1 + sum(count(n - k) for k in (1,) if n))
print("begun")
count(10**5)
"""


def test_help_has_its_words_and_a_recursion_too_deep_is_named(open_page):
    page = open_page("#/python", allowed_error="fatal error|Maximum call stack size")
    output = page.locator("#console-output")
    run(page, UNDOCUMENTED)
    expect(output).to_contain_text(phi.__doc__.splitlines()[0])
    expect(output).to_contain_text(re.compile(r"^\[\]"))
    run(page, TOO_DEEP)
    expect(output.locator(".error")).to_contain_text("recursion")
    expect(output.locator(".text")).to_have_text("begun")
    expect(page.locator("#console-status")).to_have_text("Failed.")


def test_samples_are_drawn_in_a_worker_and_saved(visit):
    page = visit("#/random?n=60&samples=50")
    expect(page.locator("#result")).to_contain_text("50 sequences of length 60")
    assert download(page, "#download-samples").decode().count("\n") == 51
