"""Time the explorer's start, beside that of a nearly empty page with the stock PyScript.

Both come from a gzipping host on loopback. A cold start has a new browser profile; a warm one is
the next visit in that profile. The two pages take turns, and the medians are reported.
Then the explorer's first visit is timed on a slow line, from a host that compresses nothing.
"""

import hashlib
import json
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, BrowserContext, Page

from tools.browser import chromium, hosted_site, wait_until_ready, wait_until_settled
from tools.cache import Files, read_files, write_files
from tools.dependencies import node_modules, page_wheels
from tools.host import Host, hosted

ROUNDS = 5
SLOW_ROUNDS = 3
SLOW_LINE = {"offline": False, "latency": 60, "downloadThroughput": 5e5, "uploadThroughput": 5e5}
LINK = "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=4"
SLOW_LINK = "#/tour"
STOCK_PAGE = """<!doctype html><title>Stock</title><link rel="icon" href="data:,">
<script type="module" src="pyscript/core.js"></script>
<script type="py" config='{config}'>
from pyscript import document
document.documentElement.setAttribute("data-ready", "")
</script>"""
# The page sets data-link when it has drawn a link, and data-ready when Python has.
STOPWATCH = """window.times = {};
new MutationObserver((changes) => {
  for (const { attributeName } of changes) times[attributeName] ??= performance.now() / 1000;
}).observe(document, { subtree: true, attributeFilter: ["data-link", "data-ready"] })"""
BYTES_UNTIL_READY = """performance.getEntries()
  .filter((entry) => entry.startTime < 1000 * times["data-ready"])
  .reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0)"""
SMALL_JOB = """() => new Promise((resolve) => {
  const start = performance.now();
  const script = document.querySelector("script[src$='/app.js']").src;
  const worker = new Worker(new URL("worker.js", script), { type: "module" });
  worker.onmessage = ({ data }) => "result" in data && resolve((performance.now() - start) / 1000);
  worker.postMessage({ request: JSON.stringify({ task: "count", n: 5 }), cached: true });
})"""


def run() -> None:
    """Print the times to a drawn link: cold, warm, and on a slow line."""
    with (
        tempfile.TemporaryDirectory() as folder,
        hosted_site(gzip=True) as host,
        chromium() as browser,
    ):
        write_files(Path(folder), _stock_site())
        with hosted(Path(folder), gzip=True) as stock:
            rounds = [
                [*_stock_visits(browser, stock), *_own_visits(browser, host)] for _ in range(ROUNDS)
            ]
        host.gzip = False
        slow = [slow_visit(browser, host) for _ in range(SLOW_ROUNDS)]

    stock_cold, stock_warm, cold, warm, worker = map(median, zip(*rounds, strict=True))
    print(f"{'on loopback, seconds':28}{'scoreseq':>10}{'stock':>8}{'ratio':>8}")
    for title, ours, theirs in [
        ("cold start", cold, stock_cold),
        ("warm start", warm, stock_warm),
        ("a worker, warm", worker, stock_warm),
    ]:
        print(f"{title:28}{ours:10.2f}{theirs:8.2f}{ours / theirs:8.2f}")
    picture, python, megabytes = map(median, zip(*slow, strict=True))
    print(f"A first visit to {SLOW_LINK} at 4 Mbit/s and 60 ms, with nothing compressed:")
    print(f"  the first picture after {picture:.2f} s")
    print(f"  Python after {python:.1f} s and {megabytes:.2f} MB")


def _stock_visits(browser: Browser, host: Host) -> list[float]:
    """The seconds of a cold and of a warm start."""
    with new_profile(browser) as context:
        page = context.new_page()
        cold = timed_visit(page, host.url)["data-ready"]
        page.close()
        return [cold, timed_visit(context.new_page(), host.url)["data-ready"]]


def _own_visits(browser: Browser, host: Host) -> list[float]:
    """The seconds of our own cold start, warm start and worker. Each visit is left to settle."""
    with new_profile(browser) as context:
        seconds = []
        for _ in ("cold", "warm"):
            for tab in context.pages:
                tab.close()
            page = context.new_page()
            seconds.append(timed_visit(page, host.url + LINK)["data-ready"])
            wait_until_settled(page)
        return [*seconds, page.evaluate(SMALL_JOB)]


def slow_visit(browser: Browser, host: Host) -> list[float]:
    """The seconds to the first picture and to Python's, and the megabytes until then."""
    with new_profile(browser) as context:
        page = context.new_page()
        tools = context.new_cdp_session(page)
        tools.send("Network.enable")
        tools.send("Network.emulateNetworkConditions", SLOW_LINE)
        times = timed_visit(page, host.url + SLOW_LINK)
        return [times["data-link"], times["data-ready"], page.evaluate(BYTES_UNTIL_READY) / 1e6]


def new_profile(browser: Browser) -> BrowserContext:
    """An empty browser profile whose pages note when they have drawn."""
    context = browser.new_context()
    context.add_init_script(STOPWATCH)
    return context


def timed_visit(page: Page, url: str) -> dict[str, float]:
    """Open the address, and return the seconds at which the page set each of its marks."""
    page.goto(url, wait_until="commit")
    wait_until_ready(page)
    return dict(page.evaluate("times"))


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
