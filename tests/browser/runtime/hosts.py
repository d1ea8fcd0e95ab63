"""Ways for a host to misbehave, and for a test to come back to it."""

import threading
import time
from contextlib import contextmanager

from tools.browser import PATIENCE_MS, wait_until_ready

# For tests that need no Python, whose start is most of what a visit costs.
NO_PYTHON = """window.get = fetch;
window.fetch = (url, ...rest) => /(wasm|pyodide-js|early|scoreseq)\\.bin/.test(url)
  ? new Promise(() => (window.askedForPython = true))
  : get(url, ...rest);"""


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


def one_bit_wrong(reply):
    body = bytearray(reply.body)
    body[len(body) // 20] ^= 1
    reply.body = bytes(body)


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


def until(page, holds):
    """Let the browser's events come in until something holds that the page itself cannot see."""
    deadline = time.monotonic() + PATIENCE_MS / 1000
    while not holds():
        assert time.monotonic() < deadline
        page.evaluate("new Promise(requestAnimationFrame)")


def next_visit(page, url):
    page.goto("about:blank")
    page.goto(url)
    wait_until_ready(page)


def go_offline(page, host):
    host.down = True
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
