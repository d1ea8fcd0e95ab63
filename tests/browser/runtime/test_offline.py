"""One visit is enough for use offline, and a new deployment replaces the old one whole."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tests.browser.actions import download
from tests.browser.runtime.hosts import (
    NO_PYTHON,
    blank,
    go_offline,
    held,
    next_visit,
    spoil,
    truncated,
    until,
)
from tools import ROOT, programs
from tools.browser import visit, wait_until_ready, wait_until_settled
from tools.cache import CACHE, read_files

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
# Resolves once the host's build has been installed, or has failed to be.
UPDATE = """async () => {
  const { installing } = await (await navigator.serviceWorker.ready).update();
  if (installing) await new Promise((done) => installing.addEventListener("statechange", done));
}"""

FETCHES = "async (url) => (await get(url)).ok"  # which is fetch, without the pretence
WAITING = "async (scope) => !!(await navigator.serviceWorker.getRegistration(scope)).waiting"
CHECK = (
    "async (scope) => void (await (await navigator.serviceWorker.getRegistration(scope)).update())"
)
TAKEN_OVER = """async (scope) => {
  const { waiting, active } = await navigator.serviceWorker.getRegistration(scope);
  const worker = waiting ?? active;
  while (worker.state !== "activated") await new Promise((done) => (worker.onstatechange = done));
}"""


def put_newest_worker_to_sleep(page):
    """Stop it, as the browser does with any worker that has been idle for half a minute."""
    states = {}
    tools = page.context.new_cdp_session(page)
    tools.on(
        "ServiceWorker.workerVersionUpdated",
        lambda news: states.update({v["versionId"]: v["runningStatus"] for v in news["versions"]}),
    )
    tools.send("ServiceWorker.enable")
    until(page, lambda: len(states) == 2)
    newest = max(states, key=int)
    tools.send("ServiceWorker.stopWorker", {"versionId": newest})
    until(page, lambda: states[newest] == "stopped")


@pytest.fixture(scope="module")
def second_build(tmp_path_factory):
    """A real build from changed Python and changed styles."""
    checkout = tmp_path_factory.mktemp("second") / "checkout"
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "dist", "__pycache__"))
    with (checkout / "scoreseq/explorer/jobs.py").open("a") as jobs:
        jobs.write(SECOND_JOBS)
    (checkout / "site/css/second.css").write_text(":root { --build: second }")
    variables = os.environ | {"SCORESEQ_CACHE": str(CACHE)}
    subprocess.run([sys.executable, "build.py"], cwd=checkout, env=variables, check=True)
    return checkout / "dist"


def first_visit(open_page, host, before=None, **options):
    """A page on its first visit, once the site is stored."""
    page = open_page(url=host.url, service_workers="allow", before=before, **options)
    wait_until_settled(page)
    page.wait_for_function("() => navigator.serviceWorker.controller")
    return page


@pytest.fixture
def visited(open_page, host):
    """The same in a profile whose pages only pretend that Python has started."""
    pretend = "onload = () => document.documentElement.setAttribute('data-ready', '')"
    return first_visit(
        open_page, host, lambda page: page.context.add_init_script(NO_PYTHON + pretend)
    )


def leave_for_the_new_worker(page, host):
    """Leave the site until the waiting worker has taken over.

    Under a debugger, which Playwright is, Chromium stops an outgoing worker even with a request on
    its way to it (`ServiceWorkerVersion::OnRequestTermination`). A visit just then would hang.
    """
    spoil(host, "elsewhere", blank)
    page.goto(host.url + "../elsewhere")
    page.evaluate(TAKEN_OVER, host.url)


def behind_a_dialog(reply):
    """A page that goes on to the site, which Chromium does not show until the dialog is closed."""
    blank(reply)
    reply.body += b"<script>onload = () => setTimeout(() => alert(location = 'where/'))</script>"


def folders_in_use(page):
    paths = page.evaluate("performance.getEntriesByType('resource').map((entry) => entry.name)")
    return {part for path in paths for part in path.split("/") if part.startswith(VERSIONED)}


def folders_of(build):
    return {path.name for path in build.iterdir() if path.name.startswith(VERSIONED)}


def test_after_one_visit_everything_works_offline(open_page, host, every_view, python, install):
    page = first_visit(open_page, host)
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


def test_the_console_and_the_gif_encoder_work_offline_unused_before(open_page, host):
    page = first_visit(open_page, host)
    go_offline(page, host)
    next_visit(page, host.url + "#/rotate?s=0,1&j=1")
    page.click("[data-dialog=export]")
    assert download(page, "[data-export=gif]").startswith(b"GIF89a")
    visit(page, "#/python")
    page.locator(".cm-content").fill("6 * 7")
    page.click("#run")
    expect(page.locator("#console-output")).to_have_text("42")


def test_networkx_is_fetched_on_first_use_only_and_then_works_offline(open_page, host):
    def fetched():
        return [path for path, _ in host.sent if "networkx" in path]

    def run(code, status):
        page.locator(".cm-content").fill(code)
        page.click("#run")
        expect(page.locator("#console-status")).to_have_text(status)
        return page.inner_text("#console-output").strip()

    uses_it = """import networkx as nx
from importlib.metadata import distribution
print(nx.is_tournament(to_networkx(realize((1, 1, 1)))))
print(distribution("networkx").read_text("INSTALLER"))"""
    page = first_visit(open_page, host, allowed_error="ERR_")
    visit(page, "#/python")
    assert run("6 * 7  # import networkx", "Done.") == "42"
    assert not fetched()
    go_offline(page, host)
    assert "first use needs a connection" in run(uses_it, "Failed.")
    host.down = False
    assert run(uses_it, "Done.") == "True\nmicropip"
    assert len(fetched()) == 1
    go_offline(page, host)
    next_visit(page, host.url + "#/python")
    wait_until_settled(page)
    assert run(uses_it, "Done.") == "True\nmicropip"


def test_a_new_build_brings_its_networkx_to_a_reader_who_has_used_an_older(visited, host):
    visited.evaluate("(url) => caches.open(`scoreseq ${url} networkx-0`).then(() => {})", host.url)
    next_visit(visited, host.url)
    wait_until_settled(visited)
    go_offline(visited, host)
    (wheel,) = host.folder.glob("networkx-*/*")
    assert visited.evaluate(FETCHES, wheel.relative_to(host.folder).as_posix())


def test_a_new_deployment_replaces_the_old_one_by_the_next_visit(
    open_page, host, site, second_build
):
    page = first_visit(open_page, host)
    host.folder = second_build
    host.sent.clear()
    next_visit(page, host.url)
    assert folders_in_use(page) == folders_of(second_build) != folders_of(site.folder)
    assert page.evaluate("getComputedStyle(document.body).getPropertyValue('--build')") == "second"
    page.evaluate(UPDATE)
    assert not [path for path, _ in host.sent if "wasm" in path]  # it has not changed

    leave_for_the_new_worker(page, host)
    go_offline(page, host)
    next_visit(page, host.url)
    assert folders_in_use(page) == folders_of(second_build)
    assert page.evaluate(RUN_JOB, True) == {"result": "second May"}


def test_an_old_build_is_deleted_once_its_tabs_have_closed(visited, host, site, second_build):
    host.folder = second_build
    visited.evaluate(UPDATE)
    leave_for_the_new_worker(visited, host)
    next_visit(visited, host.url)
    wait_until_settled(visited)
    names = {name.split()[-1] for name in visited.evaluate("caches.keys()")}
    assert {name for name in names if name.startswith(VERSIONED)} == folders_of(second_build)


def test_a_tab_that_is_still_open_keeps_its_own_build(visited, host, site, second_build):
    # The hardest order: the old worker is busy for so long that the new one falls asleep.
    (worker,) = site.folder.glob("app-*/worker.js")
    host.folder = second_build
    with held(host, "slow", blank):
        visited.evaluate("void (window.slow = fetch('app-0/slow').catch(() => {}))")
        visited.evaluate(UPDATE)
        put_newest_worker_to_sleep(visited)
    visited.evaluate("slow.then(() => {})")
    newer = visited.context.new_page()
    next_visit(newer, host.url)
    wait_until_settled(newer)
    go_offline(newer, host)
    address = worker.relative_to(site.folder).as_posix()
    fetched = visited.evaluate("async (url) => (await fetch(url)).text()", address)
    assert fetched == worker.read_text()


def test_a_visit_that_the_outgoing_worker_answers_gets_its_files_too(visited, host):
    # The hardest order: that worker may stop once idle, and the tab is slow to show its answer.
    watcher = visited.context.new_page()
    spoil(host, "elsewhere", blank)
    watcher.goto(host.url + "../elsewhere")
    with held(host, "slow", blank):
        visited.evaluate("void fetch('app-0/slow', { keepalive: true })")
        visited.evaluate("navigator.serviceWorker.register('sw.js?new').then(() => {})")
        until(watcher, lambda: watcher.evaluate(WAITING, host.url))
        hold = host.alter
        host.alter = lambda reply: (behind_a_dialog if "elsewhere" in reply.path else hold)(reply)
        host.sent.clear()
        with visited.expect_event("dialog") as asked:
            visited.goto(host.url + "../elsewhere?and-back")
        until(watcher, lambda: "index.html" in dict(host.sent))
    until(watcher, lambda: "app-0/slow" in dict(host.sent))
    watcher.evaluate(CHECK, host.url)  # by its end, an idle worker has stopped
    go_offline(watcher, host)
    asked.value.dismiss()
    visited.wait_for_url(host.url)
    wait_until_ready(visited)
    assert visited.evaluate(FETCHES, "licences.html")


def test_storage_that_another_site_has_emptied_is_refilled_at_the_next_visit(visited, host):
    visited.evaluate("caches.keys().then((all) => Promise.all(all.map((n) => caches.delete(n))))")
    next_visit(visited, host.url)
    wait_until_settled(visited)
    go_offline(visited, host)
    next_visit(visited, host.url)
    for name in read_files(host.folder):
        if not name.startswith(("sw.js", "ahead-", "networkx-")):
            assert visited.evaluate(FETCHES, name), name


def test_a_half_finished_deployment_never_replaces_the_stored_one(
    visited, host, site, second_build
):
    host.folder = second_build
    spoil(host, "scoreseq.bin", truncated)
    visited.evaluate(UPDATE)
    assert [
        path for path, _ in host.sent if "scoreseq.bin" in path and (second_build / path).exists()
    ]
    go_offline(visited, host)
    next_visit(visited, host.url)
    (app,) = site.folder.glob("app-*")
    assert app.name in folders_in_use(visited) <= folders_of(site.folder)


def test_a_worker_imports_late_modules_on_a_first_visit(open_page, host, second_build):
    host.folder = second_build
    page = open_page(url=host.url, wait=False, before=lambda page: page.add_init_script(NO_PYTHON))
    page.wait_for_load_state()
    assert page.evaluate(RUN_JOB, False) == {"result": "second May"}


def test_the_page_is_installable(browser, site, tmp_path):
    # Chromium installs nothing from a private window, which is what other tests have.
    options = {"executable_path": programs.chromium()}
    with browser.browser_type.launch_persistent_context(tmp_path, **options) as context:
        page = context.new_page()
        page.goto(site.url)
        session = context.new_cdp_session(page)
        assert session.send("Page.getAppManifest")["errors"] == []
        assert session.send("Page.getInstallabilityErrors")["installabilityErrors"] == []
