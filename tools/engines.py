"""The main journey in Firefox and WebKit: before Python, with it, at a later visit and offline.

Playwright drives only its own builds of these, so the system's are driven by their own protocols.
"""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from marionette_driver.marionette import Marionette
from selenium import webdriver

from scoreseq import counts
from tools import BuildError, programs
from tools.assemble import build_site
from tools.cache import CACHE
from tools.host import Host, hosted

SCREENSHOTS = CACHE / "screenshots"
PATIENCE_SECONDS = 180
RIGHT_ARROW = "\ue014"
READY = "document.documentElement.hasAttribute('data-ready')"
SETTLED = "document.documentElement.hasAttribute('data-settled')"
LINK = "document.documentElement.dataset.link"
UNPACKED = "performance.getEntriesByType('resource').some(({ name }) => /pyodide-wasm/.test(name))"
RESULT = "(document.getElementById('result')?.textContent ?? '').replace(/\\s/g, '')"
CANCEL = "[data-job-cancel]"
SHOW_DOWNLOADS = """window.HTMLAnchorElement.prototype.click = function () {
  const picture = Object.assign(new Image(), { id: "downloaded", src: this.href });
  document.getElementById("stage").replaceChildren(picture);
}"""
AFTER_A_FRAME = "requestAnimationFrame(() => requestAnimationFrame(arguments[0]))"
ALERTS = """return [...document.querySelectorAll('[role=alert]')]
  .filter((alert) => alert.getClientRects().length).map((alert) => alert.textContent).join(' ')"""


class Engine(NamedTuple):
    """A browser. Both drivers have `execute_script` and `find_element`; the rest differs."""

    driver: Any
    open: Callable[[str], None]
    screenshot: Callable[[], bytes]

    def find(self, selector: str) -> Any:
        """The first element that matches."""
        return self.driver.find_element("css selector", selector)

    def wait_until(self, condition: str) -> None:
        """Wait until a JavaScript expression holds. An alert in the page is a failure."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not self.driver.execute_script(f"return Boolean({condition})"):
            alerts = self.driver.execute_script(ALERTS).strip()
            if alerts or time.monotonic() > deadline:
                raise BuildError(f"waited in vain for {condition[:200]}. {alerts}")
            time.sleep(0.1)


def journey(engine: Engine, host: Host) -> Iterator[str]:
    """Go through the journey, yielding the name of each stage once it has been checked."""
    yield from _first_visit(engine, host)
    yield from _count(engine, host, "first")
    engine.wait_until(f"{SETTLED} && navigator.serviceWorker.controller")

    examples = set()
    for visit in ("later", "offline"):
        host.down = visit == "offline"
        engine.open(f"{host.url}?{visit}#/normalize?m=1,1,4,5,5,5&step=last")
        engine.wait_until(f"{READY} && {RESULT}.includes('1,2,2,2,4,4')")
        if engine.driver.execute_script(f"return {UNPACKED}"):
            raise BuildError(f"the {visit} visit did not start from the snapshot.")
        yield visit
        engine.open(f"{host.url}?{visit}#/rotate")
        engine.wait_until(f"{LINK} === '#/rotate'")
        engine.find("#random").click()
        engine.wait_until(f"{LINK} !== '#/rotate'")
        examples.add(engine.driver.execute_script(f"return {LINK}"))
    if len(examples) < 2:
        raise BuildError("Random gave the same example at two visits.")
    yield from _count(engine, host, "offline")
    yield from _on_demand(engine, f"{host.url}?offline")


def _first_visit(engine: Engine, host: Host) -> Iterator[str]:
    gate = threading.Event()
    host.alter = lambda reply: "pyodide-wasm" in reply.path and gate.wait(PATIENCE_SECONDS)
    engine.open(f"{host.url}#/tour")
    engine.wait_until(LINK)
    engine.find("body").send_keys(RIGHT_ARROW)
    engine.wait_until(f"{LINK}.includes('chapter=')")
    yield "ahead"
    engine.open(f"{host.url}#/phi?s=0,2,2,3,3,5,7,7,7&i=3&step=wrap")
    for step in ("wrap", "subtract"):
        engine.wait_until(f"{LINK}.includes('step={step}')")
        engine.find("body").send_keys(RIGHT_ARROW)
    engine.wait_until(f"{RESULT}.includes('0,0,2,4,4') && !{READY}")
    engine.find("[data-dialog=share]").click()
    engine.wait_until("document.querySelector('#startup.speaking')")
    yield "waiting"
    gate.set()
    engine.wait_until(f"{READY} && document.querySelector('dialog[open] svg')")  # the QR code
    yield "started"


def _count(engine: Engine, host: Host, visit: str) -> Iterator[str]:
    page = host.url + ("" if visit == "first" else f"?{visit}")
    engine.open(f"{page}#/count?n=1000")
    engine.wait_until(f"{RESULT}.includes('{counts('score', 1000)[-1]}')")
    yield f"{visit}-counted"
    engine.open(f"{page}#/count?n=5000")
    engine.wait_until("document.querySelector('#job progress')?.value > 0")
    engine.find(CANCEL).click()
    engine.wait_until(f"!document.querySelector('{CANCEL}')?.getClientRects().length")
    yield f"{visit}-cancelled"


def _on_demand(engine: Engine, page: str) -> Iterator[str]:
    """The editor and the GIF encoder, which no visit has used yet, and MathML."""
    engine.open(f"{page}#/python")
    engine.wait_until("document.querySelector('.cm-content')")
    engine.find("#run").click()
    engine.wait_until("document.querySelector('#console-output img')?.naturalWidth")
    yield "console"
    engine.open(f"{page}#/paper?statement=13")
    engine.wait_until("document.querySelector('#lesson mfrac')")
    yield "statement"
    engine.open(f"{page}#/rotate?s=0,2,2,2&j=1")
    engine.wait_until(f"{LINK}.includes('j=1')")
    engine.driver.execute_script(SHOW_DOWNLOADS)
    engine.find("[data-dialog=export]").click()
    engine.find("[data-export=gif]").click()
    engine.wait_until("document.querySelector('#downloaded')?.naturalWidth")
    yield "gif"


@contextmanager
def firefox() -> Iterator[Engine]:
    """Headless Firefox, through Marionette."""
    program = shutil.which("firefox") or programs.require("firefox-esr", "firefox-esr")
    with socket.create_server(("127.0.0.1", 0)) as unused:
        port = unused.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        log = str(Path(folder, "gecko.log"))
        driver = Marionette(app="fxdesktop", bin=program, port=port, headless=True, gecko_log=log)
        try:
            driver.start_session()
            driver.set_window_rect(width=1280, height=800)
            # Firefox's own sandbox would keep what a script changes from the page.
            driver.execute_script = partial(driver.execute_script, sandbox=None)
            shoot = partial(driver.screenshot, format="binary", full=False)
            yield Engine(driver, driver.navigate, shoot)
        finally:
            driver.cleanup()


@contextmanager
def webkit() -> Iterator[Engine]:
    """WebKitGTK on a virtual screen, through WebDriver."""
    program = programs.require("WebKitWebDriver", "webkit2gtk-driver")
    xvfb = [programs.require("Xvfb", "xvfb"), "-displayfd", "1", "-screen", "0", "1280x800x24"]
    with subprocess.Popen(xvfb, stdout=subprocess.PIPE, text=True) as screen:
        try:
            assert screen.stdout
            variables = os.environ | {"DISPLAY": f":{screen.stdout.readline().strip()}"}
            service = webdriver.WebKitGTKService(program, env=variables)
            with webdriver.WebKitGTK(webdriver.WebKitGTKOptions(), service) as driver:
                driver.set_window_size(1280, 800)
                yield Engine(driver, driver.get, driver.get_screenshot_as_png)
        finally:
            screen.terminate()


ENGINES: dict[str, Callable[[], AbstractContextManager[Engine]]] = {
    "firefox": firefox,
    "webkit": webkit,
}


def main(names: list[str]) -> None:
    """Run the journey in each of these engines, and keep a screenshot of every stage."""
    if unknown := set(names) - set(ENGINES):
        raise BuildError(f"there is no engine {min(unknown)}; choose from {', '.join(ENGINES)}.")
    SCREENSHOTS.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        build_site(Path(scratch, "site"))
        for name in names or ENGINES:
            with hosted(Path(scratch, "site")) as host, ENGINES[name]() as engine:
                for stage in journey(engine, host):
                    engine.wait_until("!document.documentElement.hasAttribute('data-moving')")
                    engine.driver.execute_async_script(AFTER_A_FRAME)
                    picture = SCREENSHOTS / f"{name}-{stage}.png"
                    picture.write_bytes(engine.screenshot())
                    print(f"{name}: {stage} ({picture})", flush=True)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except BuildError as error:
        sys.exit(f"build.py: {error}")
