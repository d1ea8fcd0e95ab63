"""Do the work that would take too long on the page's own thread. A worker calls `run`."""

import json
from collections.abc import Callable

from scoreseq.explorer.bridge import handle
from scoreseq.explorer.page.export import exported
from scoreseq.explorer.stories.long_work import TASKS, work


def run(request: str, progress: Callable[[float | str], None]) -> str:
    """Do a job: count, sample, run the reader's code, answer as the page would, or make a file."""
    job = json.loads(request)
    if job["task"] in TASKS:
        return work(request, progress)
    if job["task"] == "code":
        from scoreseq.explorer.views.python.running import run_code

        return run_code(job["code"], progress)
    if job["task"] == "ask":
        return handle(json.dumps(job["request"]))
    return exported(job["link"], job["form"], progress)
