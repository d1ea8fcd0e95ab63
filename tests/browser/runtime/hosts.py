"""Ways for a host to misbehave, and for a test to come back to it."""

import threading
from contextlib import contextmanager

from tools.browser import PATIENCE_MS, wait_until_ready


def missing(reply):
    reply.status, reply.body = 404, b""


def blank(reply):
    reply.status, reply.body = 200, b'<link rel="icon" href="data:,">'
    reply.headers["Content-Type"] = "text/html"


def truncated(reply):
    reply.body = reply.body[: len(reply.body) // 2]


def interrupted(reply):
    reply.headers["Content-Length"] = str(len(reply.body))
    truncated(reply)


def emptied(reply):
    reply.body = b""


def garbled(reply):
    reply.body = reply.body[::-1]


def mistyped(reply):
    reply.headers["Content-Type"] = "text/plain"


def spoil(host, part, fault):
    """Do this to every reply with that part in its path."""
    host.alter = lambda reply: part in reply.path and fault(reply)


@contextmanager
def held(host, part, then=lambda reply: None):
    """Hold back the replies with that part in their path, until the function given is called."""
    gate = threading.Event()
    spoil(host, part, lambda reply: gate.wait(5 * PATIENCE_MS / 1000) and then(reply))
    try:
        yield gate.set
    finally:
        gate.set()


def next_visit(page, url):
    page.goto("about:blank")
    page.goto(url)
    wait_until_ready(page)


def go_offline(page, host):
    host.down = True
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
