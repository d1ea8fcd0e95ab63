"""Show a worksheet: one problem to a step, with hints and a tally, and a sheet to print."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.gestures import turned_to
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.controls import Button, Lesson, Question, Section, SheetHead, Task
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.stories.story import Event, Step, Story, View
from scoreseq.explorer.views.tour.exercises import answer_in
from scoreseq.explorer.views.tour.pictures import step
from scoreseq.explorer.views.worksheet.posing import posed
from scoreseq.explorer.views.worksheet.problems import (
    KINDS,
    NUMBERS,
    SIZES,
    Problem,
    fresh_worksheet,
    problems_in,
)
from scoreseq.figures.layout import shortened
from scoreseq.figures.markup import literal
from scoreseq.figures.panels.teaching.marks import Mark, marks_panel
from scoreseq.notation import counted

_PRACTICE = "This is for practice, not for marks: anyone can have the page compute the answers."
_SCAN = "Scan the code to check your answers and get hints."
_TOOLS = (
    Button("Print", "command", "print", "print"),
    Button("New worksheet…", "dialog", "worksheet", "new-worksheet"),
)


def _question(link: Link, k: int, problem: Problem) -> Question:
    typed = (link.get(f"a{k}"), link.get(f"b{k}")) if link.has(f"a{k}") else None
    question, posing = problem.kind.exercise.marked(problem.givens, typed), posed(problem)
    fields = [
        field._replace(label=label)
        for field, label in zip(question.fields, posing.labels, strict=True)
    ]
    question = question._replace(text=posing.question, fields=fields)
    if not question.right and not link.has(f"shown{k}"):
        reveal = Button("Show the solution", "action", f"set shown{k}=1", "solution")
        return question._replace(buttons=[reveal])
    # On a phone the solution takes the place of the form, so the answer is repeated.
    repeated = f"You answered {_answer_in_words(question)}. " if typed else ""
    return question._replace(solved=True, verdict=(repeated + question.verdict).strip())


def _answer_in_words(question: Question) -> str:
    texts = [literal(shortened(text, 30, 1)) or "()" for text in question.typed]
    if len(question.fields) < 2:
        return texts[0]
    parts = zip(question.fields, texts, strict=True)
    return " and ".join(f"{field.label} = {text}" for field, text in parts)


def _standing(link: Link, k: int, question: Question) -> str:
    """How a problem has gone, as the `state` of its `Mark`."""
    if link.has(f"shown{k}"):
        return "shown"
    if question.right:
        return "later" if link.has(f"missed{k}") else "right"
    return "wrong" if question.verdict else ""


def _tally(marks: Sequence[Mark]) -> tuple[str, str]:
    """The count of right answers, and a sentence on how many came at the first try."""
    states = Counter(mark.state for mark in marks)
    right = states["right"] + states["later"]
    tries = f"{states['right']} at the first try, and {states['later']} at a later one. "
    onward = "Choose a problem to go back to it." if right < len(marks) else "✓ All done."
    return f"{right} of {len(marks)} right", (tries if right else "") + onward


def _step(link: Link, k: int, problem: Problem, question: Question) -> Step:
    exercise, name = problem.kind.exercise, f"problem-{k}"
    if question.solved:
        return Step(name, problem.solution().slide, release=2)
    turned = problem.givens.put(back=link.get(f"back{k}") or None)
    return step(name, "How", exercise.reminder, exercise.picture(turned))


def _task(k: int, problem: Problem) -> Task:
    question, labels, pictures, table = posed(problem)
    return Task(f"{k}. {question} {table}", pictures, labels or ["yes or no, and why"])


def _printed(link: Link, problems: Sequence[Problem]) -> list[Section]:
    unanswered = [pair for pair in link.pairs if re.fullmatch(r"problems|q\d+", pair[0])]
    head = SheetHead(f"{_SCAN} {_PRACTICE}", Link("worksheet", tuple(unanswered)))
    tasks = [_task(k, problem) for k, problem in enumerate(problems, start=1)]
    solved = [f"{k}. {kind.answer(givens)}" for k, (kind, givens) in enumerate(problems, start=1)]
    return [
        Section("printed-problems", "Score sequences: a worksheet", [head, *tasks], True),
        Section("printed-solutions", "Solutions", solved, True),
    ]


def tell(link: Link) -> Story:
    """The story of a worksheet: a start, a step for each problem, and the tally."""
    problems = problems_in(link)
    questions = [_question(link, k, problem) for k, problem in enumerate(problems, start=1)]
    numbered = list(zip(range(1, len(problems) + 1), problems, questions, strict=True))
    standings = [
        Mark(f"{k}. {problem.kind.label}", _standing(link, k, question), f"set step=problem-{k}")
        for k, problem, question in numbered
    ]
    total, (tally, tries), marks = len(problems), _tally(standings), marks_panel(standings)
    promised = literal(link.get("problems", str(total))[:9])
    cut_short = f"This link has only {total} of its {promised} problems."
    story = Story(
        steps=[
            step("start", counted(total, "problem"), "Step on, or choose one.", marks),
            *(
                _step(link, k, problem, question)._replace(title=f"{k}. {problem.kind.label}")
                for k, problem, question in numbered
            ),
            step("tally", tally, tries, marks)._replace(title="The tally"),
        ],
        notes=[] if promised == str(total) else [cut_short],
        appendix=_printed(link, problems),
    )

    def at(index: int) -> Story:
        lesson = Lesson((), index, [_PRACTICE], title="A worksheet", standing=tally, buttons=_TOOLS)
        if 0 < index <= total:
            lesson = Lesson((), index, (), questions[index - 1], f"Problem {index}", tally)
        return replace(story, lesson=lesson, card=index)

    return replace(story, at=at)


def _answer(link: Link, event: Event) -> Link:
    k, (answer, rest) = state_of(str(link)).index, answer_in(event)
    answered = link.put(**{f"a{k}": answer, f"b{k}": rest})
    question = _question(answered, k, problems_in(link)[k - 1])
    # An answer that could not be read is not counted as a try.
    is_wrong = not question.right and not question.problem
    return answered.put(**{f"missed{k}": 1}) if is_wrong else answered


def _turn(link: Link, event: Event) -> Link:
    return link.put(**{f"back{state_of(str(link)).index}": -turned_to(event)})


def _make(_: Link, event: Event) -> Link:
    if not (names := [name for name in KINDS if name in event.fields]):
        raise ScoreSeqError("Choose at least one kind of exercise.")
    form = Reader(Link("").put(**event.fields))
    return fresh_worksheet(
        names, form.integer("size", 7, SIZES), form.integer("number", 6, NUMBERS)
    )


VIEW = View(
    title="Worksheet",
    about="Exercises in one link, to do on a phone or to print.",
    tell=tell,
    inputs=["problems", "q1"],
    examples=[
        (
            "One of each kind",
            "#/worksheet?problems=6&q1=landau_1,1,2,2,4,5&q2=summands_0,2,2,2,5,5,5"
            "&q3=shifts_1,1,1,3,5,5,5&q4=phi_0,2,2,3,3,5,6_4&q5=inverse_1,3,3,3_1,1,1&q6=count_6",
        )
    ],
    actions={"answer": _answer, "turn": _turn, "make": _make},
)
