"""The browser and the pages behind the fixtures of conftest.py."""

import re
from contextlib import suppress
from urllib.parse import urljoin

from playwright.sync_api import Error

from tools import browser as driver

DESKTOP = (1280, 720)


class Watch:
    """Collects what must not happen in a browser context."""

    def __init__(self, context, hosts, allowed_error):
        self.faults = []
        self.hosts = [urljoin(url, "/") for url in hosts]
        self.allowed_error = allowed_error
        context.on("console", lambda line: line.type == "error" and self.error(line.text))
        context.on("weberror", lambda event: self.error(str(event.error)))
        context.on("request", lambda request: self.request(request.url))

    def error(self, text):
        if not (self.allowed_error and re.search(self.allowed_error, text)):
            self.faults.append(f"console error: {text}")

    def request(self, url):
        if not url.startswith(("blob:", "data:", "about:", *self.hosts)):
            self.faults.append(f"outside request: {url}")

    def check(self):
        faults, self.faults = self.faults, []
        assert not faults, "\n".join(faults)


def new_page(browser, hosts, *, viewport=DESKTOP, allowed_error=None, **options):
    """A blank page in a context of its own, and the watch on that context."""
    size = dict(zip(("width", "height"), viewport, strict=True))
    context = browser.new_context(viewport=size, **{"service_workers": "block"} | options)
    context.set_default_timeout(driver.PATIENCE_MS)
    watch = Watch(context, hosts, allowed_error)
    return context.new_page(), watch


class SharedBrowser:
    """One browser for many tests, launched again if it has died."""

    def __init__(self, launch):
        self.launch = launch
        self.browser = None

    def get(self):
        if not (self.browser and self.browser.is_connected()):
            self.browser = self.launch()
        return self.browser


class SharedPage:
    """One started page for many tests. Whatever breaks it, the next test gets a new one."""

    def __init__(self, url):
        self.url = url
        self.page = self.watch = None

    def get(self, browser):
        if not self.answers():
            self.discard()
            permissions = ["clipboard-read", "clipboard-write"]
            self.page, self.watch = new_page(browser, [self.url], permissions=permissions)
            self.page.goto(self.url)
            driver.wait_until_ready(self.page)
        return self.page

    def answers(self):
        with suppress(Error):
            return self.page is not None and self.page.locator("html[data-ready]").count() == 1
        return False

    def release(self):
        """Make the page ready for the next test, and fail this one if the page saw a fault."""
        try:
            driver.visit(self.page, "#/")  # so that the next test's link is drawn anew
        except Error:
            self.discard()
            raise
        self.watch.check()

    def discard(self):
        page, self.page = self.page, None
        if page:
            with suppress(Error):
                page.context.close()
