"""Work too long for the page's own thread. A worker calls `run`, and the page `remember`."""

import json
from collections.abc import Callable

from scoreseq.explorer.bridge import handle
from scoreseq.explorer.page.export import exported
from scoreseq.explorer.views.count import totals


def run(request: str, progress: Callable[[float], None]) -> str:
    """Do a job: make a tally or the text of a file, or answer a request as the page would."""
    job = json.loads(request)
    if job["task"] == "tally":
        return json.dumps(totals.tally(job["n"], progress))
    if job["task"] == "ask":
        return handle(json.dumps(job["request"]))
    return exported(job["link"], job["form"], progress)


def remember(job: str, answer: str) -> dict[str, object]:
    """Take in the tally that a worker has finished."""
    totals.keep(json.loads(job)["n"], json.loads(answer))
    return {}
