"""The answers to a story's long work, kept so that the story can be told again in full."""

import json
from typing import Any

from scoreseq.explorer.stories.state import story_of

_KEPT = 8
_answers: dict[str, Any] = {}


def job_of(task: str, **arguments: int) -> str:
    """The request for some long work: see `long_work.py`."""
    return json.dumps({"task": task, **arguments})


def answer_to(job: str) -> Any:
    """What the job gave, or None if it has not been done lately."""
    return _answers.get(job)


def remember(job: str, answer: str) -> dict[str, object]:
    story_of.cache_clear()
    _answers[job] = json.loads(answer)
    if len(_answers) > _KEPT:
        del _answers[next(iter(_answers))]
    return {}
