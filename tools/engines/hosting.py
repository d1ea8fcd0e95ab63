"""Journeys that check docs/hosting.md: the security policy, upgrades, and damaged files."""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from scoreseq import counts
from tools import ROOT
from tools.cache import CACHE
from tools.engines.engine import READY, SETTLED, Engine, check
from tools.host import Host, Reply, hosted

LINK = "#/rotate?s=0,2,2,2&j=1"
BUILD = "getComputedStyle(document.documentElement).getPropertyValue('--build')"
# The security policy does not apply to the driver's scripts, so the page must run this one itself.
PROBE = """const outcomes = {};
const attempt = async (name, task) => {
  try { await task(); outcomes[name] = "allowed"; } catch { outcomes[name] = "refused"; }
};
await attempt("own host", () => fetch("manifest.json"));
await attempt("other host", () => fetch("%s", { mode: "no-cors" }));
await attempt("eval", () => eval("1"));
await attempt("inline script", () => {
  document.head.appendChild(document.createElement("script")).append("window.inlined = () => {}");
  window.inlined();
});
document.documentElement.dataset.outcomes = JSON.stringify(outcomes);"""
ADD_PROBE = """document.head.append(
  Object.assign(document.createElement("script"), { type: "module", src: "probe.js" }))"""


def policy(engine: Engine, host: Host) -> Iterator[str]:
    """Check that the page can reach only its own host, and cannot run text as a script."""
    with hosted(host.folder) as other:
        host.alter = page_at("probe.js", "text/javascript", PROBE % other.url)
        engine.open(host.url)
        engine.wait_until(READY)
        engine.value(ADD_PROBE)
        engine.expect("html[data-outcomes]")
        outcomes = engine.value("JSON.parse(document.documentElement.dataset.outcomes)")
    allowed = [name for name, outcome in outcomes.items() if outcome == "allowed"]
    check(allowed == ["own host"] and not other.sent, f"the policy is not in force: {outcomes}")
    yield "kept"


def page_at(path: str, kind: str, text: str) -> Callable[[Reply], None]:
    """Make a function for `Host.alter` that serves one more file."""

    def alter(reply: Reply) -> None:
        if reply.path == path:
            reply.status, reply.headers, reply.body = 200, {"Content-Type": kind}, text.encode()

    return alter


def upgrade(engine: Engine, host: Host) -> Iterator[str]:
    """Check that a new build shows at the next visit, and is then the one that opens offline."""
    with tempfile.TemporaryDirectory() as scratch:
        second = _second_build(Path(scratch, "checkout"))
        for visit, build in (("first", ""), ("upgraded", "second"), ("offline", "second")):
            host.down = visit == "offline"
            engine.open(f"{host.url}?{visit}{LINK}")
            engine.wait_until(f"{SETTLED} && navigator.serviceWorker.controller")
            check(engine.value(BUILD) == build, f"the {visit} visit has the wrong build.")
            host.folder = second
        engine.visit("#/count?n=1000")
        engine.expect("#result", str(counts("score", 1000)[-1]))
        yield "offline"


def _second_build(checkout: Path) -> Path:
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "dist", "__pycache__"))
    (checkout / "site/css/second.css").write_text(":root { --build: second }")
    variables = os.environ | {"SCORESEQ_CACHE": str(CACHE)}
    subprocess.run([sys.executable, "build.py"], cwd=checkout, env=variables, check=True)
    return checkout / "dist"


def _missing(reply: Reply) -> None:
    reply.status, reply.body = 404, b""


def _cut(reply: Reply) -> None:
    reply.body = reply.body[: len(reply.body) // 2]


def _interrupted(reply: Reply) -> None:
    reply.headers["Content-Length"] = str(len(reply.body))
    _cut(reply)


FAULTS = [
    ("pyodide-wasm.bin", _missing, "pyodide-wasm.bin is not on the server"),
    ("pyodide-wasm.bin", _cut, "pyodide-wasm.bin arrived incomplete"),
    ("pyodide-wasm.bin", _interrupted, "pyodide-wasm.bin"),
    ("scoreseq.bin", _cut, "scoreseq.bin arrived incomplete"),
    ("interpreter.js", _missing, "interpreter.js could not be loaded"),
    ("app.js", _cut, "could not start"),
]


def failures(engine: Engine, host: Host) -> Iterator[str]:
    """Check that a damaged file gives a plain message, and that Reload works once it is whole."""
    for file, fault, words in FAULTS:
        with hosted(host.folder) as faulty:
            faulty.alter = _spoiling(file, fault)
            engine.open(faulty.url + LINK)
            engine.expect("#failure", words)
            yield file.partition(".")[0] + fault.__name__.replace("_", "-")
            if file == "scoreseq.bin":
                faulty.alter = host.alter
                engine.click("#failure button")
                engine.wait_until("!document.getElementById('failure')", alerts=True)
                engine.wait_until(READY)


def _spoiling(file: str, fault: Callable[[Reply], object]) -> Callable[[Reply], object]:
    return lambda reply: reply.path.endswith(file) and fault(reply)
