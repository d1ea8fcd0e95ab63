"""Measure how much time each of the two start-up shortcuts saves.

They are the trimmed exports (tools/trimming.py) and the snapshot (site/js/runtime/snapshot.js).
The site is timed as it is, and with one of them left out. The versions take turns, on loopback.
"""

from collections import defaultdict
from statistics import median
from unittest.mock import patch

from playwright.sync_api import Browser

from tools import assemble, scripts
from tools.bench.startup import LINK, SMALL_JOB, new_profile, timed_visit
from tools.browser import chromium, hosted_site, wait_until_settled
from tools.dependencies import node_modules
from tools.host import Host

ROUNDS = 15
FORGET_SNAPSHOT = "caches.delete(`scoreseq ${new URL('.', location)} snapshot`)"


def run() -> None:
    """Print the median seconds with and without each shortcut, and the share that it saves."""
    stock = node_modules() / "pyodide"
    with_both: dict[str, list[float]] = defaultdict(list)
    untrimmed: dict[str, list[float]] = defaultdict(list)
    with (
        hosted_site() as host,
        patch.object(assemble, "trimmed_pyodide", lambda: stock),
        patch.object(scripts, "trimmed_pyodide", lambda: stock),
        hosted_site() as untrimmed_host,
        chromium() as browser,
    ):
        for _ in range(ROUNDS):
            for times, site in ((with_both, host), (untrimmed, untrimmed_host)):
                for name, seconds in _visits(browser, site).items():
                    times[name].append(seconds)
    print(f"{'seconds':32}{'with':>8}{'without':>9}{'saved':>7}")
    for name in ("first visit", "later visit", "worker"):
        _print_row(f"trimming, {name}", with_both[name], untrimmed[name])
    for name in ("later visit", "worker"):
        _print_row(f"snapshot, {name}", with_both[name], with_both[f"{name}, no snapshot"])


def _visits(browser: Browser, host: Host) -> dict[str, float]:
    """The seconds until Python has drawn, or a worker has done a tiny job, in one new profile."""
    seconds = {}
    with new_profile(browser) as context:
        for name in ("first visit", "later visit", "later visit, no snapshot"):
            for tab in context.pages:
                tab.close()
            page = context.new_page()
            seconds[name] = timed_visit(page, host.url + LINK)["data-ready"]
            wait_until_settled(page)
            if name == "later visit":
                seconds["worker"] = page.evaluate(SMALL_JOB)
                page.evaluate(FORGET_SNAPSHOT)
                seconds["worker, no snapshot"] = page.evaluate(SMALL_JOB)
    return seconds


def _print_row(title: str, with_it: list[float], without: list[float]) -> None:
    saved = median(1 - a / b for a, b in zip(with_it, without, strict=True))
    print(f"{title:32}{median(with_it):8.2f}{median(without):9.2f}{saved:7.0%}")
