"""The journeys of a student on a phone, a lecturer at a projector, and a researcher."""

import tempfile
from collections.abc import Iterator
from math import cos, pi, sin
from pathlib import Path

from scoreseq import counts, draw
from tools.engines.engine import READY, Engine, Point, check
from tools.engines.hosting import page_at
from tools.host import Host

PHI = "#/phi?s=0,2,2,3,3,5,7,7,7&i=3"
ROTATE = "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=0&step=dial"
# A frame of a phone's size, since neither browser can make its window that narrow.
PHONE = """<!doctype html><body style="margin: 0; background: grey">
<iframe src="./#/tour" width="390" height="664" style="border: 0"></iframe>"""
TOO_WIDE = "document.documentElement.scrollWidth > innerWidth"


def student(engine: Engine, host: Host) -> Iterator[str]:
    """Read the tour, look up a term, drag with a finger, and answer a worksheet."""
    host.alter = page_at("phone.html", "text/html", PHONE)
    engine.resize(500, 664)
    engine.open(f"{host.url}phone.html")
    engine.enter_frame(engine.find("iframe"))
    engine.wait_until(READY)
    for stage in _on_a_phone(engine):
        check(not engine.value(TOO_WIDE), f"at {stage} the page is wider than the phone.")
        yield stage


def _on_a_phone(engine: Engine) -> Iterator[str]:
    def tap(selector: str) -> None:
        engine.drag([engine.box(selector)[:2]], engine.finger)

    yield "tour"
    tap("#chapter-step")
    engine.expect_link("step=arrows")
    yield "chapter"
    engine.visit("#/tournament?s=0,1,2")
    tap("#k-net-0-2")
    engine.expect("#result", "(1, 1, 1)")
    x, y, _, _ = engine.box("#k-net-0")
    engine.drag(_line((x, y), 10, 60), engine.finger)
    engine.expect_link("places=0,")
    yield "tournament"
    engine.visit(ROTATE)
    _turn_clock(engine, 1 / 2, engine.finger)
    engine.expect_link("j=5")
    yield "turned"
    engine.visit(PHI)
    _raise_score(engine, 5, engine.finger)
    engine.expect_link("s=0,2,2,3,3,6,7,7,7")
    yield "dragged"
    engine.visit("#/shape?n=4&step=kinds")
    engine.drag(_line(engine.box("[data-drag=solid]")[:2], 60, 30), engine.finger)
    engine.expect_link("view=")
    yield "solid"
    engine.visit("#/shape?stake=2&x=2,2,2&step=drag")
    engine.drag(_line(engine.box("[data-drag=vector]")[:2], 120, 0), engine.finger)
    engine.expect("#caption", "no score vector")
    yield "tiles"
    engine.visit(f"{PHI}&step=wrap")
    tap("#caption [data-term=multiset]")
    engine.expect("#meaning", "allows repeats")
    yield "term"
    tap("#meaning button")
    engine.visit("#/worksheet?q1=count_6")
    tap("#next")
    engine.fill("[name=answer]", "22")
    engine.press("Enter")
    engine.expect("#verdict", "Right")
    yield "worksheet"


def lecturer(engine: Engine, host: Host) -> Iterator[str]:
    """Drag and scrub, make a deck and a worksheet, present, and export."""
    engine.resize(1024, 768)
    engine.open(host.url)
    engine.wait_until(READY)
    engine.visit(f"{PHI}&step=summands")
    _raise_score(engine, 0)
    engine.expect_link("s=1,2,2,3,3,5,7,7,7")
    yield "dragged"
    engine.visit(f"{PHI}&step=subtract")
    _turn_clock(engine, 1 / 5)
    engine.expect("#result", "{0, 0, 1, 1, 3}")
    yield "turned"
    x, y, width, _ = engine.box("#scrub")
    engine.drag(_line((x, y), 0.14 * width, 0))
    engine.expect("#curl")
    yield "scrubbed"
    engine.press("Right", " ")
    engine.expect_link("step=result")

    engine.click("[data-dialog=share]")
    engine.click("#add-story")
    engine.expect("#deck-notice", "Added")
    engine.press("Escape")
    engine.visit("#/worksheet")
    engine.click("[data-dialog=worksheet]")
    engine.click("dialog .primary")
    engine.expect_link("#/worksheet?problems=")
    yield "worksheet"
    engine.click(".tabs .own-deck")
    engine.expect_link("card1=phi")
    engine.click("#present")
    engine.expect_link("present=1")
    engine.press("PageDown", "PageDown", "r")
    engine.expect("#result", "{0, 0, 1, 1, 3}")
    yield "presented"
    engine.press("p")
    engine.expect("#masthead")
    engine.visit("#/paper?statement=1&present=1")
    engine.expect("#lesson .claim")
    yield "statement"

    engine.visit(f"{PHI}&step=subtract")
    drawing = draw(host.url + f"{PHI}&step=subtract")
    engine.click("[data-dialog=export]")
    for form, text in (("svg", drawing.svg()), ("tikz", drawing.tikz())):
        saved = engine.download(f"[data-export={form}]").decode()
        check(saved == text, f"the {form} differs from the library's.")
    check(b"recording" in engine.download("[data-export=web-page]"), "the web page is empty.")
    engine.download("[data-export=png]")
    engine.press("Escape")
    engine.show_download()
    yield "png"


def researcher(engine: Engine, host: Host) -> Iterator[str]:
    """Import results, download counts and samples, look at two more views, and run code."""
    engine.open(f"{host.url}#/tournament")
    engine.wait_until(READY)
    engine.click("#import")
    with tempfile.TemporaryDirectory() as scratch:
        results = Path(scratch, "results.csv")
        results.write_text("winner,loser\nZoë,Bo\nBo,<i>\n<i>,Zoë\n", encoding="utf-8")
        engine.find("#import-file").send_keys(str(results))
        engine.expect("#import-games", "<i> beat Zoë")
    yield "preview"
    engine.click("#import-open")
    engine.expect("#result", "(1, 1, 1)")
    yield "imported"
    engine.visit("#/count?n=60")
    table = engine.download("#app [data-export]").decode()
    check(str(counts("score", 60)[-1]) in table, "the table lacks the last count.")
    yield "counts"
    engine.visit("#/random?n=50&samples=200&seed=1")
    rows = engine.download("#app [data-export]").splitlines()
    check(len(rows) > 200, "the table lacks some samples.")
    yield "random"
    engine.visit("#/gallery?n=7")
    yield "gallery"
    engine.visit("#/paper?statement=13")
    engine.expect("#lesson mfrac")
    yield "statement"
    engine.visit(PHI)
    engine.click("[data-dialog=export]")
    engine.click("[data-export=console]")
    engine.expect(".cm-content", "phi(")
    engine.click("#run")
    engine.expect("#console-output img")
    engine.expect("#console-status", "Done")
    yield "console"


def _line(start: Point, across: float, down: float) -> list[Point]:
    return [(start[0] + across * k / 6, start[1] + down * k / 6) for k in range(7)]


def _raise_score(engine: Engine, player: int, pointer: str = "mouse") -> None:
    row = (engine.box("#k-grid-y0")[1] - engine.box("#k-grid-y2")[1]) / 2
    engine.drag(_line(engine.box(f"#k-grid-{player}")[:2], 0, -row), pointer)


def _turn_clock(engine: Engine, laps: float, pointer: str = "mouse") -> None:
    x, y, side, _ = engine.box("#stage [data-drag=clock]")
    angles = (2 * pi * laps * k / 10 for k in range(11))
    engine.drag([(x + 0.4 * side * sin(a), y - 0.4 * side * cos(a)) for a in angles], pointer)
