"""A journey through a first visit, a later visit and an offline visit."""

import threading
from collections.abc import Iterator

from scoreseq import counts
from tools.engines.engine import LINK, PATIENCE_SECONDS, READY, SETTLED, Engine, check
from tools.host import Host

UNPACKED = "performance.getEntriesByType('resource').some(({ name }) => /pyodide-wasm/.test(name))"


def visits(engine: Engine, host: Host) -> Iterator[str]:
    """Visit one host three times. At the last visit it is down."""
    yield from _first_visit(engine, host)
    yield from _count(engine, "first")
    engine.wait_until(f"{SETTLED} && navigator.serviceWorker.controller")

    examples = set()
    for visit in ("later", "offline"):
        host.down = visit == "offline"
        engine.open(f"{host.url}?{visit}#/normalize?m=1,1,4,5,5,5&step=last")
        engine.wait_until(READY)
        engine.expect("#result", "1, 2, 2, 2, 4, 4")
        check(not engine.value(UNPACKED), f"the {visit} visit did not start from the snapshot.")
        yield visit
        engine.visit("#/rotate")
        engine.click("#random")
        engine.expect_link("s=")
        examples.add(engine.value(LINK))
    check(len(examples) == 2, "Random gave the same example at two visits.")
    yield from _count(engine, "offline")
    yield from _on_demand(engine)


def _first_visit(engine: Engine, host: Host) -> Iterator[str]:
    """Use the page while Python's download is held back, and then let Python arrive."""
    gate = threading.Event()
    host.alter = lambda reply: "pyodide-wasm" in reply.path and gate.wait(PATIENCE_SECONDS)
    engine.open(f"{host.url}#/tour")
    engine.expect_link("tour")
    engine.press("Right")
    engine.expect_link("chapter=")
    yield "ahead"
    engine.visit("#/phi?s=0,2,2,3,3,5,7,7,7&i=3&step=wrap")
    for step in ("wrap", "subtract"):
        engine.expect_link(f"step={step}")
        engine.press("Right")
    engine.expect("html:not([data-ready]) #result", "0, 0, 2, 4, 4")
    engine.click("[data-dialog=share]")
    engine.expect("#startup", "needs Python")
    yield "waiting"
    gate.set()
    engine.expect("#qr svg")
    yield "started"


def _count(engine: Engine, visit: str) -> Iterator[str]:
    """Do one count in a worker, and cancel another."""
    engine.visit("#/count?n=1000")
    engine.expect("#result", str(counts("score", 1000)[-1]))
    yield f"{visit}-counted"
    engine.visit("#/count?n=5000")
    engine.wait_until("document.querySelector('#job progress')?.value > 0")
    engine.click("[data-job-cancel]")
    engine.expect("#job", "Cancelled")
    yield f"{visit}-cancelled"


def _on_demand(engine: Engine) -> Iterator[str]:
    """Use the editor and the GIF encoder, which load on demand and have not been used yet."""
    engine.visit("#/python")
    engine.expect(".cm-content")
    engine.click("#run")
    engine.wait_until("document.querySelector('#console-output img')?.naturalWidth")
    yield "console"
    engine.visit("#/rotate?s=0,2,2,2&j=1")
    engine.click("[data-dialog=export]")
    check(engine.download("[data-export=gif]").startswith(b"GIF"), "the GIF is none.")
    engine.show_download()
    yield "gif"
