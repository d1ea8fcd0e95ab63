"""Fixtures that drive the built site in Chromium, with the real Pyodide.

`visit(link)` draws a link in a page that has already started, and is fast. `open_page(link, ...)`
starts a page of its own. With either, a console error or a request to another host fails the test.
"""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.pages import DESKTOP, SharedBrowser, SharedPage, new_page
from tools import browser as driver
from tools.dependencies import node_modules
from tools.host import hosted

INTERPRETER = "await import(document.querySelector('script[src$=\"/interpreter.js\"]').src)"

# With every new window, Chromium loads pages for its own toolbar, which take a quarter of the
# processor time of a start. This flag replaces Playwright's, so the second list repeats that one.
OWN_PAGES = (
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,"
    "PreloadTopChromeWebUI,SpareRendererForSitePerProcess"
)
UNWANTED_BY_PLAYWRIGHT = (
    "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,"
    "HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,PaintHolding,"
    "SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning,"
    "AvoidCorsURLLoaderRestartOnRedirect,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,"
    "PreconnectToSearch"
)
FRUGAL = "--disable-gpu", f"--disable-features={OWN_PAGES},{UNWANTED_BY_PLAYWRIGHT}"

expect.set_options(timeout=driver.PATIENCE_MS / 3)


@pytest.fixture(scope="session")
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium


@pytest.fixture(scope="session")
def shared_browser(chromium):
    """The browser for pages that serve one test.

    It never optimises WebAssembly. For so short a life, that would take half the processor time.
    """
    return SharedBrowser(lambda: driver.launch(chromium, *FRUGAL, "--js-flags=--liftoff-only"))


@pytest.fixture(scope="session")
def ordinary_browser(chromium):
    """The browser for the shared page, which runs Python just as a reader's does."""
    return SharedBrowser(lambda: driver.launch(chromium, *FRUGAL))


@pytest.fixture
def browser(shared_browser):
    return shared_browser.get()


@pytest.fixture(scope="session")
def site():
    """The built site on its host: `site.url` ends in a sub-path, `site.folder` holds the files."""
    with driver.hosted_site() as host:
        yield host


@pytest.fixture
def host(site):
    """The same files on a host that this test may alter, redeploy or take down."""
    with hosted(site.folder) as own:
        yield own


@pytest.fixture(scope="session")
def axe_source():
    """The text of axe-core. Load it with `page.evaluate`: the page's policy refuses script tags."""
    return (node_modules() / "axe-core/axe.min.js").read_text(encoding="utf-8")


@pytest.fixture
def open_page(browser, site, host):  # so that the host outlives the pages, which may be fetching
    """Open a link in a fresh browser profile, and return the page once Python has drawn it.

    viewport is (width, height); color_scheme is "light" or "dark"; reduced_motion and touch are
    booleans. `url` replaces the site's address, `before(page)` runs ahead of the navigation,
    `wait=False` returns at once, and `allowed_error` is a pattern for console errors that the test
    provokes. Other options go to Playwright's `new_context`.
    """
    opened = []

    def open_page(
        link="", *, url=None, before=None, wait=True, reduced_motion=False, touch=False, **options
    ):
        motion = "reduce" if reduced_motion else "no-preference"
        hosts = [site.url, url or site.url]
        page, watch = new_page(browser, hosts, reduced_motion=motion, has_touch=touch, **options)
        opened.append((page, watch))
        if before:
            before(page)
        page.goto((url or site.url) + link, wait_until="commit")
        if wait:
            driver.wait_until_ready(page)
        return page

    yield open_page
    for page, _ in opened:
        page.context.close()
    for _, watch in opened:
        watch.check()


@pytest.fixture(scope="session")
def shared_page(site):
    return SharedPage(site.url)


@pytest.fixture
def visit(ordinary_browser, shared_page):
    """Draw a link in the shared page, and return the page.

    It takes viewport, color_scheme and reduced_motion like `open_page`; each call sets all three.
    """
    page = shared_page.get(ordinary_browser.get())

    def visit(link, *, viewport=DESKTOP, color_scheme="light", reduced_motion=False):
        page.set_viewport_size({"width": viewport[0], "height": viewport[1]})
        motion = "reduce" if reduced_motion else "no-preference"
        page.emulate_media(media="null", color_scheme=color_scheme, reduced_motion=motion)
        driver.visit(page, link)
        return page

    yield visit
    shared_page.release()


@pytest.fixture
def python():
    """Run code on a page's own Python, and return the value of its last expression."""
    script = f"async (code) => (await ({INTERPRETER}).loadPyodide()).runPython(code)"
    return lambda page, code: page.evaluate(script, code)


@pytest.fixture
def install():
    """Install an extra in a page, as its first use does."""
    return lambda page, name: page.evaluate(f"async (name) => ({INTERPRETER}).install(name)", name)


@pytest.fixture
def every_view():
    """A link to each view."""
    return [
        "#/phi?s=0,2,2,3,3,5,7,7,7&i=3&step=last",
        "#/phi-inverse?m=0,0,2,4,4&v=0,2,2,2",
        "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=5",
        "#/normalize?m=1,1,4,5,5,5",
        "#/tournament?s=1,1,2,3,3",
        "#/bijection?n=4",
        "#/egz?m=0,0,2,4,4",
        "#/count?n=100",
        "#/gallery?n=6",
        "#/build",
        "#/paper",
        "#/deck",
        "#/worksheet",
        "#/random?n=20&samples=50",
        "#/tour",
    ]
