"""Slow computations that a view needs, such as large counts. In the page a worker runs them."""

import json
from collections.abc import Callable

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.stories.answers import remember
from scoreseq.explorer.stories.state import State, state_of
from scoreseq.explorer.views.count.totals import totals_at
from scoreseq.explorer.views.random.survey import survey

TASKS: dict[str, Callable[..., object]] = {"count": totals_at, "sample": survey}


def work(job: str, progress: Callable[[float], None] = lambda _: None) -> str:
    """Do a job, and return its result as JSON."""
    arguments = json.loads(job)
    return json.dumps(TASKS[arguments.pop("task")](**arguments, progress=progress))


def finished(state: State) -> State:
    """Run the state's slow computation at once, if it has one, and return the state with it."""
    if not (job := state.story.job):
        return state
    remember(job, work(job))
    return state_of(str(state.link))


def check_finished(state: State) -> None:
    """Refuse to export a story that waits for a job, since doing it here would freeze the page."""
    if state.story.job:
        raise ScoreSeqError("The work on this is not done yet. Let it finish, then export.")
