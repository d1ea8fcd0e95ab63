"""The things that a journey can do in a browser, in the same way for Firefox and WebKit."""

import json
import time
from base64 import b64decode
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from tools import BuildError

PATIENCE_SECONDS = 180
READY = "document.documentElement.hasAttribute('data-ready')"
SETTLED = "document.documentElement.hasAttribute('data-settled')"
MOVING = "document.documentElement.hasAttribute('data-moving')"
LINK = "document.documentElement.dataset.link"
ALERTS = """[...document.querySelectorAll('[role=alert]')]
  .filter((alert) => alert.getClientRects().length).map((alert) => alert.textContent).join(' ')"""
AFTER_A_FRAME = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))"
# WebKit's driver cannot save a file, so the link that would do so is caught.
CATCH_DOWNLOAD = """window.saved = null, window.HTMLAnchorElement.prototype.click = function () {
  const reader = new FileReader();
  reader.onload = () => (window.saved = reader.result);
  window.fetch(this.href).then((response) => response.blob()).then((b) => reader.readAsDataURL(b));
}, 0"""
KEYS = {"Enter": "\ue006", "Escape": "\ue00c", "PageDown": "\ue00f", "Right": "\ue014"}

Point = tuple[float, float]


@dataclass
class Engine:
    """A running browser. Only methods that both drivers have are called on `driver`."""

    driver: Any
    navigate: Callable[[str], None]
    screenshot: Callable[[], bytes]
    perform: Callable[[list[dict[str, Any]]], object]
    """Carry out WebDriver's actions."""
    enter_frame: Callable[[Any], None]
    finger: str
    """The kind of pointer that stands in for a finger: "touch" if possible, and else "mouse"."""

    def value(self, expression: str) -> Any:
        """The value of a JavaScript expression, or what it resolves to."""
        script = f"Promise.resolve(({expression})).then(arguments[0])"
        return self.driver.execute_async_script(script)

    def wait_until(self, condition: str, *, alerts: bool = False) -> None:
        """Wait until a JavaScript expression is true.

        An alert in the page is a failure, unless `alerts` is set.
        """
        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            holds, said = self.driver.execute_script(f"return [Boolean({condition}), {ALERTS}]")
            if holds:
                return
            if (said.strip() and not alerts) or time.monotonic() > deadline:
                raise BuildError(f"waited in vain for {condition[:200]}. {said}")
            time.sleep(0.1)

    def expect(self, selector: str, words: str = "") -> None:
        """Wait until an element is visible and contains these words. Spaces are ignored."""
        self.wait_until(f"""[...document.querySelectorAll({json.dumps(selector)})].some((node) =>
          node.textContent.replace(/\\s/g, '').includes({json.dumps(words.replace(" ", ""))})
          && node.getClientRects().length)""")

    def expect_link(self, part: str) -> None:
        """Wait until a link that has this part is drawn."""
        self.wait_until(f"{LINK}?.includes({json.dumps(part)})")

    def settle(self) -> None:
        """Wait until the figure is at rest, and painted."""
        self.wait_until(f"!{MOVING}", alerts=True)
        self.value(AFTER_A_FRAME)

    def open(self, url: str) -> None:
        """Leave the page, and load another.

        Vary the query at each visit: within a tab, WebKit takes the page of the first from memory.
        """
        self.navigate("about:blank")
        self.navigate(url)

    def visit(self, link: str) -> None:
        """Follow a link in a page that is open, and wait until it is drawn."""
        self.value(f"location.hash = {json.dumps(link)}")
        self.wait_until(f"{LINK} === location.hash", alerts=True)
        self.settle()

    def resize(self, width: int, height: int) -> None:
        """Resize the window so that the page has this width and height."""
        across, down = self.value("[outerWidth - innerWidth, outerHeight - innerHeight]")
        self.driver.set_window_rect(width=width + across, height=height + down)
        self.wait_until(f"innerWidth === {width} && innerHeight === {height}")

    def find(self, selector: str) -> Any:
        """The first element that matches, once there is one."""
        self.wait_until(f"document.querySelector({json.dumps(selector)})")
        return self.driver.find_element("css selector", selector)

    def click(self, selector: str) -> None:
        """Click an element, once it is on show."""
        self.expect(selector)
        # The page scrolls smoothly, and WebKit's driver would not wait for that.
        self.value(f"""document.querySelector({json.dumps(selector)})
          .scrollIntoView({{ block: "nearest", behavior: "instant" }})""")
        self.find(selector).click()

    def fill(self, selector: str, text: str) -> None:
        """Type in a field, in place of what it holds."""
        self.find(selector).clear()
        self.find(selector).send_keys(text)

    def press(self, *keys: str) -> None:
        """Press keys, each a character or a name in KEYS."""
        strokes = [
            {"type": kind, "value": KEYS.get(key, key)}
            for key in keys
            for kind in ("keyDown", "keyUp")
        ]
        self.perform([{"type": "key", "id": "keys", "actions": strokes}])

    def box(self, selector: str) -> tuple[float, float, float, float]:
        """The middle of an element, its width and its height."""
        self.expect(selector)
        box = self.value(
            f"document.querySelector({json.dumps(selector)}).getBoundingClientRect().toJSON()"
        )
        width, height = box["width"], box["height"]
        return box["x"] + width / 2, box["y"] + height / 2, width, height

    def drag(self, path: Sequence[Point], pointer: str = "mouse") -> None:
        """Press at the first place and let go at the last. With only one, that is a tap."""
        first, *rest = ({"type": "pointerMove", "x": round(x), "y": round(y)} for x, y in path)
        down, up = ({"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp"))
        source = {"type": "pointer", "id": pointer, "parameters": {"pointerType": pointer}}
        self.perform([source | {"actions": [first, down, *rest, up]}])
        self.settle()

    def download(self, selector: str) -> bytes:
        """Click a button, and return the file that it saves."""
        self.value(CATCH_DOWNLOAD)
        self.click(selector)
        self.wait_until("window.saved")
        return b64decode(self.value("window.saved").rpartition(",")[2])

    def show_download(self) -> None:
        """Put the picture that was last saved in the figure's place."""
        self.value("""document.getElementById("stage").replaceChildren(Object.assign(new Image(), {
          id: "saved", src: window.saved, style: "max-height: 60vh; max-width: 100%" }))""")
        self.wait_until("document.getElementById('saved').naturalWidth")


def check(holds: object, fault: str) -> None:
    """End the journey with this message, unless the condition holds."""
    if not holds:
        raise BuildError(fault)
