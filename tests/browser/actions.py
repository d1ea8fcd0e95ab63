"""Small things that the tests of the page all do."""

from playwright.sync_api import expect

PHI = "#/phi?s=0,2,2,3,3,5,7,7,7&i=3"
ROTATE = "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=5"
PHONE = (375, 667)


def expect_step(page, name):
    expect(page.locator("#jump")).to_have_value(name, timeout=30_000)


def url_of(page):
    """The address, from the page itself. Playwright hears of a change to `page.url` only later."""
    return page.evaluate("location.href")


def centre(page, selector):
    box = page.locator(selector).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def settle(page):
    page.wait_for_selector("html:not([data-moving])")


def press(page, key):
    """Press a key with nothing in focus."""
    page.evaluate("document.activeElement.blur()")
    page.keyboard.press(key)


def scrub(page, place):
    page.locator("#scrub").evaluate(
        "(bar, at) => { bar.value = at; bar.dispatchEvent(new Event('input', { bubbles: true })) }",
        place,
    )


def download(page, selector):
    with page.expect_download(timeout=60_000) as started:
        page.click(selector)
    return started.value.path().read_bytes()


def click_setting(page, selector):
    """Click a control that waits under More, and leave the page folded."""
    page.click("#more")
    page.click(selector)
    page.click("#more")
