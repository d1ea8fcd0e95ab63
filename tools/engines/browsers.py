"""Start Firefox or WebKit.

Playwright drives only its own builds of these, so the system's are driven by their own protocols.
"""

import os
import shutil
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from marionette_driver.marionette import Marionette
from selenium import webdriver
from selenium.webdriver.remote.command import Command

from tools import programs
from tools.engines.engine import Engine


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
            # Firefox's own sandbox would keep what a script changes from the page.
            driver.execute_script = partial(driver.execute_script, sandbox=None)
            driver.execute_async_script = partial(driver.execute_async_script, sandbox=None)
            yield Engine(
                driver,
                navigate=driver.navigate,
                screenshot=partial(driver.screenshot, format="binary", full=False),
                perform=driver.actions.perform,
                enter_frame=driver.switch_to_frame,
                finger="touch",
            )
        finally:
            driver.cleanup()


@contextmanager
def webkit() -> Iterator[Engine]:
    """WebKitGTK on a virtual screen, through WebDriver."""
    program = programs.require("WebKitWebDriver", "webkit2gtk-driver")
    xvfb = [programs.require("Xvfb", "xvfb"), "-displayfd", "1", "-screen", "0", "1280x900x24"]
    with subprocess.Popen(xvfb, stdout=subprocess.PIPE, text=True) as screen:
        try:
            assert screen.stdout
            variables = os.environ | {"DISPLAY": f":{screen.stdout.readline().strip()}"}
            # On the emulated graphics card, a rounded rectangle may lose a wedge at a tile's edge.
            variables["WEBKIT_SKIA_ENABLE_CPU_RENDERING"] = "1"
            service = webdriver.WebKitGTKService(program, env=variables)
            with webdriver.WebKitGTK(webdriver.WebKitGTKOptions(), service) as driver:
                yield Engine(
                    driver,
                    navigate=driver.get,
                    screenshot=driver.get_screenshot_as_png,
                    perform=lambda steps: driver.execute(Command.W3C_ACTIONS, {"actions": steps}),
                    enter_frame=driver.switch_to.frame,
                    finger="mouse",
                )
        finally:
            screen.terminate()
