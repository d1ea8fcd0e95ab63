"""A broken tab or browser fails only the test that it hit."""

from contextlib import suppress

import pytest
from playwright.sync_api import Error

from tests.browser.pages import SharedBrowser, SharedPage
from tools import browser as driver
from tools.host import hosted

WHOLE = '<html data-ready data-link="#/"><link rel="icon" href="data:,">'
BROKEN = '<link rel="icon" href="data:,"><div id="failure"><p>No Python</p></div>'


@pytest.fixture
def shared(tmp_path):
    (tmp_path / "index.html").write_text(WHOLE)
    with hosted(tmp_path) as host:
        page = SharedPage(host.url)
        yield page
        page.discard()


def test_a_page_that_is_well_is_used_again(browser, shared):
    page = shared.get(browser)
    shared.release()
    assert shared.get(browser) is page


@pytest.mark.parametrize("during_a_test", [True, False])
def test_a_crashed_page_is_replaced(browser, shared, during_a_test):
    page = shared.get(browser)
    with page.expect_event("crash"), suppress(Error):
        page.goto("chrome://kill")
    if during_a_test:
        with pytest.raises(Error, match="crashed"):
            shared.release()
    assert shared.get(browser).evaluate("1 + 1") == 2
    shared.release()


def test_a_failed_start_is_tried_again(browser, shared, tmp_path):
    (tmp_path / "index.html").write_text(BROKEN)
    with pytest.raises(RuntimeError, match="No Python"):
        shared.get(browser)
    (tmp_path / "index.html").write_text(WHOLE)
    shared.get(browser)
    shared.release()


def test_a_browser_that_has_gone_is_launched_again(browser, shared):
    browsers = SharedBrowser(lambda: driver.launch(browser.browser_type))
    shared.get(browsers.get())
    browsers.get().close()
    assert shared.get(browsers.get()).evaluate("1 + 1") == 2
    browsers.get().close()
