"""Compare this checkout with an earlier release: how long a step takes, and how long a visit.

The two sites take turns in one browser, so that a busy machine slows both alike. The release is
built from the repository's history.
"""

import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from tools import ROOT
from tools.bench.interaction import PAUSES_MS, step_links, step_times
from tools.bench.startup import SLOW_LINK, SLOW_ROUNDS, new_profile, slow_visit, timed_visit
from tools.browser import chromium, hosted_site, wait_until_settled
from tools.host import Host, hosted

RELEASE = "e47f04f"
STEP_ROUNDS, VISIT_ROUNDS = 2, 7
VISITED = ("", "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=4")


def run() -> None:
    """Print each median for this tree, for the release, and their ratio."""
    with hosted_site(gzip=True) as now, _released_site() as before, chromium() as browser:
        _compare_steps(browser, [now, before])
        _compare_visits(browser, [now, before])
        _compare_slow_visits(browser, [now, before])


@contextmanager
def _released_site() -> Iterator[Host]:
    with tempfile.TemporaryDirectory() as scratch:
        tree = Path(scratch, "tree")
        subprocess.run(["git", "clone", "-q", "--shared", "-n", ROOT, tree], check=True)
        subprocess.run(["git", "-C", tree, "checkout", "-q", RELEASE], check=True)
        subprocess.run([sys.executable, "-E", "build.py"], cwd=tree, check=True)
        with hosted(tree / "dist", gzip=True) as host:
            yield host


def _report(what: str, unit: str, times: Sequence[Sequence[float]]) -> None:
    now, before = map(median, times)
    print(
        f"{what}: {now:.3g} {unit} against {before:.3g} {unit} at {RELEASE}, "
        f"ratio {now / before:.2f}",
        flush=True,
    )


def _started(browser: Browser, host: Host) -> Page:
    page = browser.new_page(viewport={"width": 1280, "height": 720}, service_workers="block")
    page.goto(f"{host.url}#/phi")
    wait_until_settled(page)
    return page


def _working_times(browser: Browser, page: Page, link: str, pause: int) -> list[float]:
    """The milliseconds for which the page's thread works on each of a story's first steps.

    They come from a trace. Unlike the clock, it leaves out the time that other programs take.
    """
    browser.start_tracing(page=page, categories=["blink.user_timing"])
    step_times(page, link, pause)
    events = json.loads(browser.stop_tracing())["traceEvents"]
    starts, ends = (
        sorted(event["tts"] for event in events if event["name"] == mark)
        for mark in ("pressed", "answered")
    )
    page.wait_for_selector("html:not([data-moving])")
    return [(end - start) / 1000 for start, end in zip(starts, ends, strict=True)]


def _compare_steps(browser: Browser, hosts: Sequence[Host]) -> None:
    pages = [_started(browser, host) for host in hosts]
    for manner, pause in PAUSES_MS.items():
        times: list[list[float]] = [[] for _ in pages]
        for link in step_links(20) * STEP_ROUNDS:
            for page, found in zip(pages, times, strict=True):
                found += _working_times(browser, page, link, pause)
        _report(f"a step at n = 20, {manner}", "ms", times)
    for page in pages:
        page.context.close()


def _two_visits(browser: Browser, address: str) -> list[float]:
    """The seconds until Python has drawn, on a first visit and on the next."""
    seconds = []
    with new_profile(browser) as context:
        for _ in range(2):
            page = context.new_page()
            seconds.append(timed_visit(page, address)["data-ready"])
            wait_until_settled(page)
            page.close()
    return seconds


def _compare_visits(browser: Browser, hosts: Sequence[Host]) -> None:
    for link in VISITED:
        rounds = [
            [_two_visits(browser, host.url + link) for host in hosts] for _ in range(VISIT_ROUNDS)
        ]
        for k, which in enumerate(("the first visit", "a later visit")):
            times = [[visits[site][k] for visits in rounds] for site in range(len(hosts))]
            _report(f"{which} to {link.partition('?')[0] or 'the bare address'}", "s", times)


def _compare_slow_visits(browser: Browser, hosts: Sequence[Host]) -> None:
    rounds = [[slow_visit(browser, host) for host in hosts] for _ in range(SLOW_ROUNDS)]
    measures = (("the first picture", "s"), ("Python", "s"), ("the download", "MB"))
    for k, (what, unit) in enumerate(measures):
        values = [[visits[site][k] for visits in rounds] for site in range(len(hosts))]
        _report(f"{SLOW_LINK} on a slow line, {what}", unit, values)
