"""Whatever is wrong with the host or the browser, the page works or says what to do."""

import pytest
from playwright.sync_api import expect

from tools.browser import wait_until_ready

LINK = "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=5"
LONG_JOB = "#/count?n=5000"
PATIENT = 60_000


def missing(reply):
    reply.status, reply.body = 404, b""


def truncated(reply):
    reply.body = reply.body[: len(reply.body) // 2]


def interrupted(reply):
    reply.headers["Content-Length"] = str(len(reply.body))
    truncated(reply)


def emptied(reply):
    reply.body = b""


def garbled(reply):
    reply.body = reply.body[::-1]


def mistyped(reply):
    reply.headers["Content-Type"] = "text/plain"


def spoil(host, ending, fault):
    host.alter = lambda reply: reply.path.endswith(ending) and fault(reply)


def expect_failure(page, words):
    expect(page.get_by_role("alert")).to_contain_text(words, timeout=PATIENT)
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
    expect(page.locator("#startup")).to_contain_text("Starting", timeout=PATIENT)
    page.clock.run_for("02:00")
    expect_failure(page, "could not start")


def test_the_types_that_servers_often_get_wrong_do_not_matter(open_page, host):
    spoil(host, (".wasm", ".mjs", ".zip", ".whl", ".json"), mistyped)
    expect(open_page(LINK, url=host.url).get_by_role("alert")).to_have_count(0)


@pytest.mark.parametrize("feature", ["WebAssembly", "WebAssembly.Tag"])
def test_an_old_browser_is_told_so(open_page, feature):
    def remove_feature(page):
        page.add_init_script(f"delete window.{feature}")

    page = open_page(wait=False, before=remove_feature)
    expect_failure(page, "too old")
    expect(page.locator("#main")).to_be_visible()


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
    page.evaluate("new Promise((resolve) => setTimeout(resolve, 1000))")  # past the idle tasks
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
