"""Whatever is wrong with the host or the browser, the page works or says what to do."""

import pytest
from playwright.sync_api import expect

from tests.browser.runtime.hosts import (
    emptied,
    garbled,
    interrupted,
    missing,
    mistyped,
    spoil,
    truncated,
)
from tools.browser import PATIENCE_MS, wait_until_ready, wait_until_settled

LINK = "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=5"
LONG_JOB = "#/count?n=5000"


def expect_failure(page, words):
    expect(page.get_by_role("alert")).to_contain_text(words, timeout=PATIENCE_MS)
    expect(page.locator("#startup")).to_have_count(0)


@pytest.mark.parametrize(
    ("file", "fault", "words"),
    [
        (".wasm", missing, "pyodide.asm.wasm is not on the server"),
        (".wasm", truncated, "pyodide.asm.wasm arrived incomplete"),
        (".wasm", interrupted, "pyodide.asm.wasm could not be downloaded"),
        (".wasm", garbled, "pyodide.asm.wasm is damaged"),
        ("python_stdlib.zip", missing, "python_stdlib.zip is not on the server"),
        ("python_stdlib.zip", truncated, "python_stdlib.zip arrived incomplete"),
        ("python_stdlib.zip", garbled, "could not start"),
        (".whl", truncated, ".whl arrived incomplete"),
        (".whl", garbled, "could not start"),
        ("pyodide-lock.json", missing, "pyodide-lock.json is not on the server"),
        ("pyodide.asm.js", missing, "pyodide.asm.js could not be loaded"),
        ("pyodide.asm.js", truncated, "pyodide.asm.js could not be loaded"),
        ("pyscript.js", missing, "pyscript.js could not be loaded"),
        ("pyscript.js", truncated, "could not start"),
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


def test_reload_recovers_once_the_file_is_whole(open_page, host):
    spoil(host, ".wasm", truncated)
    page = open_page(LINK, url=host.url, wait=False)
    expect_failure(page, "incomplete")
    host.alter = lambda reply: None
    with page.expect_navigation():
        page.get_by_role("button", name="Reload").click()
    wait_until_ready(page)


def test_a_start_that_hangs_in_silence_is_reported(open_page, host):
    spoil(host, "pyscript.js", emptied)
    page = open_page(LINK, url=host.url, wait=False, before=lambda page: page.clock.install())
    expect(page.locator("#startup")).to_contain_text("Starting", timeout=PATIENCE_MS)
    page.clock.run_for("02:00")
    expect_failure(page, "could not start")


def test_the_types_that_servers_often_get_wrong_do_not_matter(open_page, host):
    host.alter = lambda reply: reply.path.endswith((".html", ".css", ".js")) or mistyped(reply)
    expect(open_page(LINK, url=host.url).get_by_role("alert")).to_have_count(0)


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


@pytest.mark.parametrize("fault", [missing, truncated])
def test_a_worker_that_cannot_start_is_reported(open_page, host, fault):
    spoil(host, "worker.js", fault)
    page = open_page(LONG_JOB, url=host.url, allowed_error="404")
    expect_failure(page, "stopped before it was done")


def test_a_worker_that_dies_in_silence_is_reported(open_page):
    doomed = """window.Worker = class extends Worker {
      constructor(...options) {
        super(...options);
        this.addEventListener("message", () => this.terminate());
      }
    }"""
    page = open_page(LONG_JOB, before=lambda page: page.add_init_script(doomed))
    expect_failure(page, "stopped before it was done")
