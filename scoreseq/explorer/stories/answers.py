"""Keep the results of recent jobs, so that a story that waited for one can use it."""

import json
from typing import Any

from scoreseq.explorer.stories.state import story_of

_KEPT = 8
_answers: dict[str, Any] = {}


def job_of(task: str, **arguments: int) -> str:
    """Write the request for a job. `long_work.py` has the tasks."""
    return json.dumps({"task": task, **arguments})


def answer_to(job: str) -> Any:
    """The result of a job, or None if it has not been done recently."""
    return _answers.get(job)


def remember(job: str, answer: str) -> dict[str, object]:
    """Keep a job's result, and forget the stories that were made without it."""
    story_of.cache_clear()
    _answers[job] = json.loads(answer)
    if len(_answers) > _KEPT:
        del _answers[next(iter(_answers))]
    return {}
