"""One visit is enough for use offline, and a new deployment replaces the old one whole."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tools import ROOT, programs
from tools.browser import visit, wait_until_ready
from tools.cache import CACHE

VERSIONED = ("app-", "library-", "runtime-")
# Its job imports, by a name that no scan can see, a module that nothing else needs.
SECOND_JOBS = """
def run(request, progress):
    progress(0.5)
    return "second " + __import__("calen" + "dar").month_name[int(request)]
"""
RUN_JOB = """(cached) => new Promise((resolve) => {
  const script = document.querySelector("script[src$='/app.js']").src;
  const worker = new Worker(new URL("worker.js", script), { type: "module" });
  worker.onmessage = ({ data }) => "progress" in data || "lock" in data || resolve(data);
  worker.postMessage({ request: "5", cached });
})"""
UPDATE = "async () => void await (await navigator.serviceWorker.ready).update()"
STAGE = """async () => {
  const { installing, waiting, active } = await navigator.serviceWorker.ready;
  if (waiting) return "waiting";
  const settled = !installing && navigator.serviceWorker.controller;
  return settled && active.state === "activated" ? "stored" : "busy";
}"""


def until_stored(page):
    page.evaluate(UPDATE)
    waited = 0
    while (stage := page.evaluate(STAGE)) != "stored":
        page.wait_for_timeout(50)
        waited += 50 * (stage == "waiting")
        # Chromium may give an old worker that was just busy five minutes before it stops it.
        if waited > 3000:
            waited, tools = 0, page.context.new_cdp_session(page)
            tools.send("ServiceWorker.enable")
            tools.send("ServiceWorker.stopAllWorkers")


@pytest.fixture(scope="module")
def second_build(tmp_path_factory):
    """A real build from changed Python and changed styles."""
    checkout = tmp_path_factory.mktemp("second") / "checkout"
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "dist", "__pycache__"))
    (checkout / "scoreseq/explorer/jobs.py").write_text(SECOND_JOBS)
    (checkout / "site/css/second.css").write_text(":root { --build: second }")
    variables = os.environ | {"SCORESEQ_CACHE": str(CACHE)}
    subprocess.run([sys.executable, "build.py"], cwd=checkout, env=variables, check=True)
    return checkout / "dist"


@pytest.fixture
def visited(open_page, host):
    """A page on its first visit, once the site is stored."""
    page = open_page(url=host.url, service_workers="allow")
    until_stored(page)
    return page


def next_visit(page, url):
    page.goto("about:blank")
    page.goto(url)
    wait_until_ready(page)


def go_offline(page, host):
    host.down = True
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")


def folders_in_use(page):
    paths = page.evaluate("performance.getEntriesByType('resource').map((entry) => entry.name)")
    return {part for path in paths for part in path.split("/") if part.startswith(VERSIONED)}


def folders_of(build):
    return {path.name for path in build.iterdir() if path.name.startswith(VERSIONED)}


def test_after_one_visit_everything_works_offline(visited, host, every_view, python, install):
    page = visited
    go_offline(page, host)
    next_visit(page, f"{host.url}index.html?from=mail#/normalize?m=1,1,4,5,5,5&step=last")
    expect(page.locator("#result")).to_contain_text(re.compile(r"1,\s?2,\s?2,\s?2,\s?4,\s?4"))
    for link in every_view:
        visit(page, link)
        expect(page.get_by_role("alert")).to_have_count(0)
    install(page, "openpyxl")
    install(page, "segno")
    workbook = "import io, openpyxl; f = io.BytesIO(); openpyxl.Workbook().save(f)"
    assert python(page, f"{workbook}; openpyxl.load_workbook(f).active.title") == "Sheet"
    assert python(page, "import segno; segno.make_qr('hens').svg_inline()").startswith("<svg")
    page.goto(f"{host.url}licences.html")
    expect(page.get_by_role("heading")).to_have_text("Licences")


def test_a_new_deployment_replaces_the_old_one_by_the_next_visit(visited, host, site, second_build):
    page = visited
    host.folder = second_build
    host.sent.clear()
    next_visit(page, host.url)
    assert folders_in_use(page) == folders_of(second_build) != folders_of(site.folder)
    assert page.evaluate("getComputedStyle(document.body).getPropertyValue('--build')") == "second"
    until_stored(page)
    assert not [path for path, _ in host.sent if path.endswith(".wasm")]  # it has not changed

    go_offline(page, host)
    next_visit(page, host.url)
    assert folders_in_use(page) == folders_of(second_build)
    assert page.evaluate(RUN_JOB, True) == {"result": "second May"}
    old = folders_of(site.folder) - folders_of(second_build)
    assert not [name for name in page.evaluate("caches.keys()") if name.split()[-1] in old]


def test_a_tab_that_is_still_open_keeps_its_own_build(visited, host, site, second_build):
    host.folder = second_build
    newer = visited.context.new_page()
    next_visit(newer, host.url)
    until_stored(newer)
    next_visit(newer, host.url)
    go_offline(newer, host)
    newer.evaluate("new Promise((resolve) => setTimeout(resolve, 1500))")  # past the idle tasks
    (worker,) = site.folder.glob("app-*/worker.js")
    address = worker.relative_to(site.folder).as_posix()
    assert (
        visited.evaluate("async (url) => (await fetch(url)).text()", address) == worker.read_text()
    )


def test_a_half_finished_deployment_never_replaces_the_stored_one(
    visited, host, site, second_build
):
    host.folder = second_build
    host.alter = lambda reply: reply.path.endswith(".whl") and setattr(reply, "body", b"half")
    until_stored(visited)
    assert [
        path for path, _ in host.sent if path.endswith(".whl") and (second_build / path).exists()
    ]
    go_offline(visited, host)
    next_visit(visited, host.url)
    assert folders_in_use(visited) == folders_of(site.folder)


def test_a_worker_imports_late_modules_on_a_first_visit(open_page, host, second_build):
    host.folder = second_build
    assert open_page(url=host.url).evaluate(RUN_JOB, False) == {"result": "second May"}


def test_the_page_is_installable(browser, site, tmp_path):
    # Chromium installs nothing from a private window, which is what other tests have.
    options = {"executable_path": programs.chromium()}
    with browser.browser_type.launch_persistent_context(tmp_path, **options) as context:
        page = context.new_page()
        page.goto(site.url)
        session = context.new_cdp_session(page)
        assert session.send("Page.getAppManifest")["errors"] == []
        assert session.send("Page.getInstallabilityErrors")["installabilityErrors"] == []
