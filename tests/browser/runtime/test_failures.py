"""Whatever is wrong with the host or the browser, the page works or says what to do."""

import pytest
from playwright.sync_api import expect

from tests.browser.runtime.hosts import (
    emptied,
    garbled,
    interrupted,
    missing,
    mistyped,
    one_bit_wrong,
    spoil,
    truncated,
)
from tools.browser import PATIENCE_MS, visit, wait_until_ready, wait_until_settled

LINK = "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=4"
LONG_JOB = "#/count?n=5000"


def expect_failure(page, words):
    expect(page.get_by_role("alert")).to_contain_text(words, timeout=PATIENCE_MS)
    expect(page.locator("#startup")).to_have_count(0)


@pytest.mark.parametrize(
    ("file", "fault", "words"),
    [
        ("pyodide-wasm", missing, "pyodide-wasm.bin is not on the server"),
        ("pyodide-wasm", truncated, "pyodide-wasm.bin arrived incomplete"),
        ("pyodide-wasm", interrupted, "pyodide-wasm.bin could not be downloaded"),
        ("pyodide-wasm", one_bit_wrong, "pyodide-wasm.bin arrived incomplete or damaged"),
        ("python-early", emptied, "python-early.bin arrived incomplete"),
        ("scoreseq.bin", garbled, "scoreseq.bin arrived incomplete or damaged"),
        ("pyodide-js", missing, "pyodide-js.bin is not on the server"),
        ("pyscript-js", truncated, "pyscript-js.bin arrived incomplete"),
        ("interpreter.js", missing, "interpreter.js could not be loaded"),
        ("interpreter.js", emptied, "could not start"),
        ("app.js", truncated, "could not start"),
        ("app.js", emptied, "could not start"),
        (".js", mistyped, "wrong type"),
    ],
)
def test_a_bad_file_ends_in_a_plain_message(open_page, host, file, fault, words):
    spoil(host, file, fault)
    page = open_page(LINK, url=host.url, wait=False, allowed_error=".*")
    expect_failure(page, words)
    expect(page.locator("#main")).to_be_hidden()


def test_what_was_drawn_ahead_can_be_used_even_if_python_cannot(open_page, host):
    spoil(host, "pyodide-js", missing)
    page = open_page("#/rotate", url=host.url, wait=False, allowed_error="404")
    expect_failure(page, "is not on the server")
    page.get_by_role("button", name="Dismiss").click()
    page.keyboard.press("End")
    page.wait_for_url("**step=*")
    page.click("#random")
    expect_failure(page, "is not on the server")


def test_reload_recovers_once_the_file_is_whole(open_page, host):
    spoil(host, "pyodide-js", truncated)
    page = open_page(LINK, url=host.url, wait=False)
    expect_failure(page, "incomplete")
    host.alter = lambda reply: None
    with page.expect_navigation():
        page.get_by_role("button", name="Reload").click()
    wait_until_ready(page)


def test_a_start_that_hangs_in_silence_is_reported(open_page, host):
    def hang(page):
        page.clock.install()
        page.add_init_script("WebAssembly.compileStreaming = () => new Promise(() => {})")

    page = open_page(LINK, url=host.url, wait=False, before=hang)
    expect(page.locator("#startup")).to_contain_text("Starting", timeout=PATIENCE_MS)
    page.clock.run_for("01:10")
    expect_failure(page, "could not start")


@pytest.mark.parametrize(
    "lack",
    [
        "delete window.WebAssembly",
        "delete WebAssembly.Tag",
        # Safari 15.4 to 16.3, which have the two above.
        "const ask = matchMedia; matchMedia = (query) => ask(query.replace(/[<>]/, '?'))",
        # Firefox before 121.
        "const ask = CSS.supports; CSS.supports = (...all) => !/:has/.test(all) && ask(...all)",
    ],
)
def test_an_old_browser_is_told_so_and_downloads_no_python(open_page, host, lack):
    page = open_page(url=host.url, wait=False, before=lambda page: page.add_init_script(lack))
    expect_failure(page, "too old")
    expect_failure(page, "Safari 16.4, Chrome or Edge 111, Firefox 121")
    expect(page.locator("#main")).to_be_visible()
    page.wait_for_load_state()
    assert not [path for path, _ in host.sent if "pyodide" in path or "library" in path]


def test_a_frame_without_an_origin_is_told_what_it_needs(open_page, site, host):
    frame = f'<iframe sandbox="allow-scripts" src="{site.url}{LINK}" height="600"></iframe>'
    host.alter = lambda reply: setattr(reply, "body", frame.encode())
    page = open_page(url=host.url, wait=False, allowed_error=".*")
    expect_failure(page.frame_locator("iframe"), 'sandbox="allow-scripts allow-same-origin"')


def test_a_file_address_is_told_how_to_serve_the_site(open_page, site):
    page = open_page("index.html", url=f"{site.folder.as_uri()}/", wait=False, allowed_error=".*")
    expect_failure(page, "scoreseq serve")


def test_blocked_storage_does_not_matter(open_page):
    block = """
      const get = () => { throw new DOMException("Access is denied.", "SecurityError") };
      for (const name of ["indexedDB", "localStorage", "sessionStorage", "caches"])
        Object.defineProperty(window, name, { get });
      Object.defineProperty(navigator, "serviceWorker", { get });"""
    page = open_page(LINK, service_workers="allow", before=lambda page: page.add_init_script(block))
    wait_until_settled(page)
    expect(page.get_by_role("alert")).to_have_count(0)


def test_a_worker_that_cannot_start_or_dies_in_silence_is_reported(open_page, host):
    page = open_page(url=host.url, allowed_error="404")

    def expect_a_failed_job():
        visit(page, "#/")
        expect(page.get_by_role("alert")).to_have_count(0)
        visit(page, LONG_JOB)
        expect_failure(page, "stopped before it was done")
        page.context.new_cdp_session(page).send("Network.clearBrowserCache")

    for fault in (missing, truncated):
        spoil(host, "worker.js", fault)
        expect_a_failed_job()
    host.alter = lambda reply: None
    page.evaluate("""void (window.Worker = class extends Worker {
      constructor(...options) {
        super(...options);
        this.addEventListener("message", () => this.terminate());
      }
    })""")
    expect_a_failed_job()
