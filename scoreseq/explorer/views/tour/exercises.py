"""The tour's exercises: how each is marked and made afresh. Their words are in tour.txt."""

from collections.abc import Callable
from random import choice, random, sample
from typing import NamedTuple

from scoreseq.bijection import phi, split
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.filling import call, filled, said
from scoreseq.explorer.scripts.steps import scripted_steps
from scoreseq.explorer.stories.controls import Field, Question
from scoreseq.explorer.stories.story import Event, Step
from scoreseq.explorer.views.tour import hints
from scoreseq.explorer.views.tour.chapters import Chapter, chapters
from scoreseq.explorer.views.tour.counting import size_in
from scoreseq.explorer.views.tour.hints import Mistake
from scoreseq.explorer.views.tour.pictures import listed_scores
from scoreseq.figures.layout import Panel
from scoreseq.formats.scores import read_integer, read_numbers
from scoreseq.landau import landau_violation
from scoreseq.rotation import good_shifts
from scoreseq.sampling import random_score_sequence
from scoreseq.sequences import Scores, blocks, shift

_ANSWER_KEYS = ("answer", "rest")


class Exercise(NamedTuple):
    """An exercise of the tour or a worksheet. Its functions take a link that has the problem."""

    name: str
    """The chapter that has its words."""
    mistake: Callable[[Link, str, str], Mistake | None]
    """What is wrong with the texts of its two fields."""
    fresh: Callable[[Link, int], Link]
    """The link with another problem, of so many players."""
    size: int

    @property
    def chapter(self) -> Chapter:
        return chapters()[self.name]

    @property
    def fields(self) -> list[Field]:
        """What the answer is typed into. Without fields it is yes or no."""
        labels = (line.split(" | ") for line in self.chapter.entry.all("field"))
        return [
            Field(key, label, meaning, short=label == "point")
            for key, (label, meaning) in zip(_ANSWER_KEYS, labels, strict=False)
        ]

    @property
    def reminder(self) -> str:
        """The method, in a sentence or two."""
        return said(self.chapter.entry.part("question"), None)

    def picture(self, problem: Link) -> Panel:
        """What is given, with nothing that gives the answer away."""
        question = self.chapter.told(problem)[0]
        panel: Panel = call(question.example, "show", question.entry.get("show"))
        return panel

    def solution(self, problem: Link) -> Step:
        return scripted_steps(self.chapter.told(problem))[-1]

    def marked(self, problem: Link, typed: tuple[str, str] | None) -> Question:
        """The question, with a verdict on what has been typed, if anything has."""
        words, example = self.chapter.entry, self.chapter.told(problem)[0].example
        question = Question(filled(words.get("ask"), example), self.fields, typed or ("", ""))
        if not typed:
            return question
        try:
            mistake = self.mistake(example.link, *typed)
        except ScoreSeqError as error:
            return question._replace(problem=str(error))
        if mistake is None:
            return question._replace(verdict="✓ Right.", right=True)
        hint = filled(words.get(f"hint {mistake.name}"), mistake)
        return question._replace(verdict=f"Not quite. {hint}")


def answer_in(event: Event) -> tuple[str, str | None]:
    """The word of a button, or the fields of a form."""
    return " ".join(event.words) or event.fields.get("answer", ""), event.fields.get("rest")


def _numbers(answer: str) -> tuple[int, ...]:
    if not (numbers := read_numbers(answer)):
        raise ScoreSeqError("Type your prediction first, as numbers with commas or spaces between.")
    return numbers


def _in_order(numbers: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(sorted(numbers))


def _scores(link: Link) -> Scores:
    return Reader(link).scores("s")


def _point(link: Link) -> int:
    return Reader(link).integer("i", 0, range(len(_scores(link))))


def _pair(link: Link) -> tuple[Scores, Scores]:
    return Reader(link).multiset("m"), Reader(link).scores("v", may_be_empty=True)


def _with_summands(link: Link, n: int, least: int) -> Scores:
    """A sequence other than the link's, uniform among those with enough summands. n is above 3."""
    while True:
        s = random_score_sequence(n)
        if len(blocks(s)) >= least and link.put(s=s) != link:
            return s


def _fresh_landau(link: Link, n: int) -> Link:
    """As often as not, move wins about until Landau's second condition breaks."""
    s = list(_with_summands(link, n, 1))
    spoil = random() < 0.5
    while spoil and not landau_violation(sorted(s)):
        giver, taker = sample(range(n), 2)
        if s[giver] > 0 and s[taker] < n - 1:
            s[giver] -= 1
            s[taker] += 1
    return link.put(s=sorted(s))


def tells_rules_apart(s: Scores, i: int) -> bool:
    """Whether Φ gives another answer here than each of the rules that are easily taken for it.

    Those are: to turn by the marked score, forward, or not at all; to cut nothing off; and, when
    undoing Φ, to take any turn that gives scores.
    """
    _, _, u, v, m = split(s, i)
    wrong_turns = {shift(u, -s[i]), shift(u, i), u}
    return bool(v) and m not in wrong_turns and len(blocks(u)) > 1


def _pointed(link: Link, n: int) -> tuple[Scores, int]:
    while True:
        s = _with_summands(link, n, 3)
        if points := [i for i in range(n) if tells_rules_apart(s, i)]:
            return s, choice(points)


def _fresh_phi(link: Link, n: int) -> Link:
    s, i = _pointed(link, n)
    return link.put(s=s, i=i)


def _fresh_inverse(link: Link, n: int) -> Link:
    m, v = phi(*_pointed(link, n))
    return link.put(m=m, v=v, back=None)


def _fresh_shifts(link: Link, n: int) -> Link:
    """A sequence for which counting the summands from the bottom gives a wrong answer."""
    while True:
        s = _with_summands(link, n, 3)
        if {-j % n for j in good_shifts(s)} != set(good_shifts(s)):
            return link.put(s=s, j=None)


def _fresh_count(link: Link, n: int) -> Link:
    return link.put(n=choice([k for k in range(n - 1, n + 2) if str(k) != link.get("n")]))


def _mark_landau(link: Link, answer: str, _: str) -> Mistake | None:
    return hints.on_landau(listed_scores(link), answer == "yes")


def _mark_summands(link: Link, sizes: str, _: str) -> Mistake | None:
    return hints.on_summands(_scores(link), _numbers(sizes))


def _mark_shifts(link: Link, shifts: str, _: str) -> Mistake | None:
    return hints.on_shifts(_scores(link), _numbers(shifts))


def _mark_phi(link: Link, beads: str, upper: str) -> Mistake | None:
    answer = _in_order(_numbers(beads)), _in_order(read_numbers(upper))
    return hints.on_phi(_scores(link), _point(link), *answer)


def _mark_inverse(link: Link, scores: str, point: str) -> Mistake | None:
    answer = _in_order(_numbers(scores)), read_integer(point, "The point")
    return hints.on_inverse(*_pair(link), *answer)


def _mark_count(link: Link, count: str, _: str) -> Mistake | None:
    return hints.on_recursion(size_in(link), read_integer(count, "The count"))


LANDAU = Exercise("landau", _mark_landau, _fresh_landau, 6)
SUMMANDS = Exercise(
    "summands", _mark_summands, lambda link, n: link.put(s=_with_summands(link, n, 2)), 8
)
SHIFTS = Exercise("rotation", _mark_shifts, _fresh_shifts, 8)
PHI = Exercise("predict", _mark_phi, _fresh_phi, 7)
INVERSE = Exercise("unwind", _mark_inverse, _fresh_inverse, 7)
RECURSION = Exercise("next", _mark_count, _fresh_count, 7)
EXERCISES = {e.name: e for e in (LANDAU, SUMMANDS, SHIFTS, PHI, INVERSE, RECURSION)}
