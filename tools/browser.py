"""Open the built site in Chromium, for tests and benchmarks."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser, BrowserType, Page, sync_playwright

from tools import programs
from tools.assemble import build_site
from tools.host import Host, hosted

PATIENCE_MS = 90_000
"""How long anything may take on a busy machine. Only a failure waits this long."""
VISIT = """async (link) => {
  const root = document.documentElement;
  const deadline = performance.now() + 90_000;
  location.hash = link;
  while (root.dataset.link !== location.hash) {
    if (performance.now() > deadline) throw new Error(`${link} was never drawn`);
    await new Promise((resolve) => setTimeout(resolve));
  }
}"""


def launch(kind: BrowserType, *flags: str) -> Browser:
    """Start the Chromium that the project uses, headless."""
    return kind.launch(executable_path=programs.chromium(), args=flags)


@contextmanager
def chromium() -> Iterator[Browser]:
    """A headless Chromium."""
    with sync_playwright() as playwright:
        yield launch(playwright.chromium)


@contextmanager
def hosted_site(*, gzip: bool = False) -> Iterator[Host]:
    """A fresh build of the site, served on loopback."""
    with tempfile.TemporaryDirectory() as scratch:
        build_site(Path(scratch, "site"))
        with hosted(Path(scratch, "site"), gzip=gzip) as host:
            yield host


@contextmanager
def explorer(link: str = "") -> Iterator[Page]:
    """Build, serve and open the site; the page has drawn the link."""
    with hosted_site() as host, chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 720}, service_workers="block")
        page.goto(host.url + link)
        wait_until_ready(page)
        yield page


def wait_until_ready(page: Page) -> None:
    """Wait until Python has drawn the page; raise at once if the page says that it cannot."""
    page.wait_for_selector("html[data-ready], #failure", state="attached", timeout=PATIENCE_MS)
    if not page.locator("html[data-ready]").count():
        raise RuntimeError(f"the page did not start: {page.inner_text('#failure p')}")


def wait_until_settled(page: Page) -> None:
    """Wait until the page has done all that it does after start-up, such as storing the site."""
    page.wait_for_selector("html[data-settled]", state="attached", timeout=PATIENCE_MS)


def visit(page: Page, link: str) -> None:
    """Follow a link such as `#/phi?s=1,1,1&i=0` in a started page, and wait until it is drawn."""
    page.evaluate(VISIT, link)
