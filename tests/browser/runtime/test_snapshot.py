"""Later visits and workers start from a snapshot, unless there is any doubt about it."""

import pytest
from playwright.sync_api import expect

from scoreseq import counts
from tests.browser.runtime.hosts import NO_PYTHON, next_visit
from tools.browser import visit, wait_until_settled

RESTORED = "import sys; 'preload' in sys.modules"
SECRET = "Zebedee"
WITH_PART = """async (part) => {{
  const cache = await caches.open((await caches.keys()).find((name) => name.endsWith("snapshot")));
  const key = (await cache.keys()).find(({{ url }}) => url.endsWith(part));
  const response = await cache.match(key);
  const bytes = new Uint8Array(await response.arrayBuffer());
  {}
}}""".format
HOLDS_SECRET = WITH_PART(f'return new TextDecoder("latin1").decode(bytes).includes("{SECRET}")')
FLIP_A_BIT = WITH_PART(
    "bytes[bytes.length >> 1] ^= 1; await cache.put(key, new Response(bytes, response))"
)
COPY_CACHE = """async (back) => {
  const names = [`scoreseq ${new URL(".", location)} snapshot`, "copy"];
  const [from, to] = await Promise.all((back ? names.reverse() : names).map((n) => caches.open(n)));
  for (const key of await from.keys()) await to.put(key, await from.match(key));
}"""
SHOWS = "(n) => document.querySelector('#result')?.textContent.replace(/\\s/g, '').includes(n)"


@pytest.fixture
def visited(open_page, host):
    """A page whose first visit, with a name in its link, has left a snapshot."""
    link = f"#/tournament?s=1,1,1&names={SECRET},B,C"
    page = open_page(link, url=host.url, service_workers="allow")
    wait_until_settled(page)
    return page


def test_later_visits_and_workers_start_from_it(visited, host, python, every_view):
    page = visited
    assert not python(page, RESTORED)
    expect(page.locator("#stage")).to_contain_text(SECRET)
    assert not page.evaluate(HOLDS_SECRET, "memory")

    asked, numbers = [], []
    page.context.on("request", lambda request: asked.append(request.url))
    for _ in range(2):
        next_visit(page, host.url)
        assert python(page, RESTORED)
        numbers.append(python(page, "import random; random.random()"))
    assert numbers[0] != numbers[1]
    for link in every_view:
        visit(page, link)
        expect(page.get_by_role("alert")).to_have_count(0)
    visit(page, "#/count?n=1000")
    page.wait_for_function(SHOWS, arg=str(counts("score", 1000)[-1]))
    assert [url for url in asked if "worker.js" in url]
    assert not [url for url in asked if "pyodide-wasm" in url]


def test_any_doubt_leads_to_the_ordinary_start(visited, host, python):
    visited.evaluate(COPY_CACHE, False)

    def open_tab(script):
        visited.evaluate(COPY_CACHE, True)
        tab = visited.context.new_page()
        tab.add_init_script(NO_PYTHON + script)
        return tab

    def expect_the_ordinary_start(tab):
        tab.goto(host.url)
        tab.wait_for_function("() => window.askedForPython")
        tab.close()

    tab = open_tab("")
    visited.evaluate(WITH_PART("await cache.delete(key)"), "memory")
    expect_the_ordinary_start(tab)

    tab = open_tab("")
    visited.evaluate(FLIP_A_BIT, "memory")
    expect_the_ordinary_start(tab)

    updated = "Object.defineProperty(navigator, 'userAgent', { value: 'Another version' })"
    expect_the_ordinary_start(open_tab(updated))

    hangs = "WebAssembly.compile = () => new Promise(() => (window.hung = true))"
    tab = open_tab(hangs)
    tab.clock.install()
    tab.goto(host.url + "?first")
    tab.wait_for_function("() => window.hung")
    tab.clock.run_for("01:10")
    expect(tab.get_by_role("alert")).to_contain_text("could not start")
    expect_the_ordinary_start(tab)

    visited.evaluate(COPY_CACHE, True)
    visited.evaluate(FLIP_A_BIT, "wasm")
    next_visit(visited, host.url)
    assert not python(visited, RESTORED)
