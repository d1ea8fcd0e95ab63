"""The main journey in Firefox and WebKit: open a link, step, count in the worker, cancel.

Playwright drives only its own builds of these, so the system's are driven by their own protocols.
"""

import os
import shutil
import socket
import subprocess
import sys
import tempfile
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
RESULT = "(document.getElementById('result')?.textContent ?? '').replace(/\\s/g, '')"
CANCEL = "[data-job-cancel]"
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
    engine.open(f"{host.url}#/phi?s=0,2,2,3,3,5,7,7,7&i=3&step=wrap")
    engine.wait_until(READY)
    yield "opened"
    for step in ("subtract", "result"):
        engine.find("body").send_keys(RIGHT_ARROW)
        engine.wait_until(f"document.documentElement.dataset.link.includes('step={step}')")
    engine.wait_until(f"{RESULT}.includes('0,0,2,4,4')")
    yield "stepped"
    engine.open(f"{host.url}#/count?n=3000")
    engine.wait_until(f"{RESULT}.includes('{counts('score', 3000)[-1]}')")
    yield "counted"
    engine.open(f"{host.url}#/count?n=5000")
    engine.wait_until("document.querySelector('progress')?.value > 0")
    engine.find(CANCEL).click()
    engine.wait_until(f"!document.querySelector('{CANCEL}')?.getClientRects().length")
    yield "cancelled"
    engine.wait_until("navigator.serviceWorker.controller")
    host.down = True
    engine.open(f"{host.url}?again#/normalize?m=1,1,4,5,5,5&step=last")
    engine.wait_until(f"{READY} && {RESULT}.includes('1,2,2,2,4,4')")
    yield "offline"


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
                    time.sleep(1.5)  # let the motion end
                    picture = SCREENSHOTS / f"{name}-{stage}.png"
                    picture.write_bytes(engine.screenshot())
                    print(f"{name}: {stage} ({picture})", flush=True)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except BuildError as error:
        sys.exit(f"build.py: {error}")
