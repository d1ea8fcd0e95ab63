"""Start-up: the explorer beside a near-empty stock PyScript page that installs one small wheel.

Both come from the same gzipping host on loopback. A cold start has a new browser profile; a warm
one is the next visit in that profile. The two pages take turns, and the medians are reported.
"""

import hashlib
import json
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from tools.browser import chromium, hosted_site, wait_until_ready
from tools.cache import Files, read_files, write_files
from tools.dependencies import node_modules, page_wheels
from tools.host import Host, hosted

ROUNDS = 7
LINK = "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=5"
STOCK_PAGE = """<!doctype html><title>Stock</title><link rel="icon" href="data:,">
<script type="module" src="pyscript/core.js"></script>
<script type="py" config='{config}'>
from pyscript import document
document.documentElement.setAttribute("data-ready", "")
</script>"""
STOPWATCH = """new MutationObserver(() => (window.readyAt ??= performance.now()))
  .observe(document, { subtree: true, attributeFilter: ["data-ready"] })"""
BYTES_UNTIL_READY = """performance.getEntries()
  .filter((entry) => entry.startTime < readyAt)
  .reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0)"""


def run() -> None:
    """Print the times to a drawn link, cold and warm, and the bytes until then."""
    with tempfile.TemporaryDirectory() as folder:
        write_files(Path(folder), _stock_site())
        with (
            hosted(Path(folder), gzip=True) as stock_host,
            hosted_site(gzip=True) as own_host,
            chromium() as browser,
        ):
            # The first round is left out: in it the host does its compressing.
            rounds = [
                (_visit_twice(browser, stock_host), _visit_twice(browser, own_host))
                for _ in range(1 + ROUNDS)
            ][1:]
    stock, own = (
        [median(row) for row in zip(*side, strict=True)] for side in zip(*rounds, strict=True)
    )
    print(f"{'':28}{'scoreseq':>10}{'stock':>10}{'ratio':>8}")
    titles = ["cold start, seconds", "warm start, seconds", "gzipped until drawn, MB"]
    for title, ours, theirs in zip(titles, own, stock, strict=True):
        print(f"{title:28}{ours:10.2f}{theirs:10.2f}{ours / theirs:8.2f}")
    print("Targets: a cold ratio of at most 0.60, and at most 5.80 MB.")


def _visit_twice(browser: Browser, host: Host) -> tuple[float, float, float]:
    """The seconds of a cold and of a warm start, and the megabytes of the cold one."""
    with browser.new_context() as context:
        context.add_init_script(STOPWATCH)
        page = context.new_page()
        cold = _seconds(page, host.url + LINK)
        megabytes = page.evaluate(BYTES_UNTIL_READY) / 1e6
        if (host.folder / "sw.js").exists():
            page.evaluate("navigator.serviceWorker.ready.then(() => {})")
        page.close()
        return cold, _seconds(context.new_page(), host.url + LINK), megabytes


def _seconds(page: Page, url: str) -> float:
    page.goto(url, wait_until="commit")
    wait_until_ready(page)
    return float(page.evaluate("readyAt")) / 1000


def _stock_site() -> Files:
    """PyScript and Pyodide as they are published, with micropip beside them."""
    wheels = read_files(page_wheels())
    lock = json.loads((node_modules() / "pyodide/pyodide-lock.json").read_bytes())
    micropip = lock["packages"]["micropip"]
    micropip["sha256"] = hashlib.sha256(wheels[micropip["file_name"]]).hexdigest()
    pyodide = read_files(node_modules() / "pyodide") | wheels
    pyodide["pyodide-lock.json"] = json.dumps(lock).encode()
    pyscript = read_files(node_modules() / "@pyscript/core/dist", "*.js")
    smallest = min(wheels, key=lambda name: len(wheels[name]))
    config = {"interpreter": "./pyodide/pyodide.mjs", "packages": [f"./pyodide/{smallest}"]}
    return (
        {"index.html": STOCK_PAGE.format(config=json.dumps(config)).encode()}
        | {f"pyodide/{name}": data for name, data in pyodide.items()}
        | {f"pyscript/{name}": data for name, data in pyscript.items()}
    )
