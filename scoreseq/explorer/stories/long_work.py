"""The work that a story may wait for. In the page a worker does it."""

import json
from collections.abc import Callable

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.stories.answers import remember
from scoreseq.explorer.stories.state import State, state_of
from scoreseq.explorer.views.count.totals import totals_at
from scoreseq.explorer.views.random.survey import survey

TASKS: dict[str, Callable[..., object]] = {"count": totals_at, "sample": survey}


def work(job: str, progress: Callable[[float], None] = lambda _: None) -> str:
    arguments = json.loads(job)
    return json.dumps(TASKS[arguments.pop("task")](**arguments, progress=progress))


def finished(state: State) -> State:
    """The state with its long work done, here and now."""
    if not (job := state.story.job):
        return state
    remember(job, work(job))
    return state_of(str(state.link))


def check_finished(state: State) -> None:
    """Refuse to export a story that waits, since the page's own thread must not do its work."""
    if state.story.job:
        raise ScoreSeqError("The work on this is not done yet. Let it finish, then export.")
