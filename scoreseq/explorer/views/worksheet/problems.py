"""Read a worksheet's problems from its link, and make new ones.

Problem k is the key `qK`, which holds its kind and its given numbers, joined by underscores.
"""

from collections.abc import Callable, Sequence
from itertools import count, cycle, islice, takewhile
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.story import Step
from scoreseq.explorer.views.tour import exercises
from scoreseq.explorer.views.tour.exercises import Exercise
from scoreseq.explorer.views.worksheet import answers
from scoreseq.notation import quoted

SIZES = range(5, 11)
NUMBERS = range(1, 21)
_TRIES = 30


class ProblemKind(NamedTuple):
    label: str
    keys: str
    """The keys of its givens, each a letter."""
    exercise: Exercise
    answer: Callable[[Link], str]


KINDS = {
    "landau": ProblemKind("Landau’s test", "s", exercises.LANDAU, answers.landau),
    "summands": ProblemKind("The cuts", "s", exercises.SUMMANDS, answers.summands),
    "shifts": ProblemKind("The shifts", "s", exercises.SHIFTS, answers.shifts),
    "phi": ProblemKind("Φ", "si", exercises.PHI, answers.phi),
    "inverse": ProblemKind("Undoing Φ", "mv", exercises.INVERSE, answers.inverse),
    "count": ProblemKind("The recursion", "n", exercises.RECURSION, answers.count),
}


class Problem(NamedTuple):
    kind: ProblemKind
    givens: Link

    def solution(self) -> Step:
        return self.kind.exercise.solution(self.givens)


def _problem(number: int, text: str) -> Problem:
    name, *values = text.split("_")
    if name not in KINDS or len(values) != len(KINDS[name].keys):
        raise ScoreSeqError(
            f"Problem {number}, {quoted(text)}, cannot be read. The link may have been cut short."
        )
    return Problem(KINDS[name], Link("tour", tuple(zip(KINDS[name].keys, values, strict=True))))


def problems_in(link: Link) -> list[Problem]:
    numbers = list(takewhile(lambda k: link.has(f"q{k}"), count(1)))
    if len(numbers) not in NUMBERS:
        raise ScoreSeqError(
            f"A worksheet has from 1 to {NUMBERS[-1]} problems, not {len(numbers)}."
        )
    return [_problem(k, link.get(f"q{k}")) for k in numbers]


def fresh_worksheet(names: Sequence[str], size: int, number: int) -> Link:
    """Make a worksheet with these kinds in turn.

    No two problems share their numbers, if possible.
    """
    texts: list[str] = []
    for name in islice(cycle(names), number):
        _, keys, exercise, *_ = KINDS[name]
        for _ in range(_TRIES):
            text = "_".join([name, *map(exercise.fresh(Link("tour"), size).get, keys)])
            if all(text.split("_")[1] != other.split("_")[1] for other in texts):
                break
        texts.append(text)
    numbered = {f"q{k}": text for k, text in enumerate(texts, start=1)}
    return Link("worksheet").put(problems=number, **numbered)
