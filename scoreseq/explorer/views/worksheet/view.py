"""A worksheet: a problem to a step, with hints and a tally, and a sheet for the printer."""

from collections.abc import Sequence
from dataclasses import replace

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.controls import Button, Lesson, Question, Section
from scoreseq.explorer.gestures import turned_to
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.state import state_of
from scoreseq.explorer.story import Event, Step, Story, View
from scoreseq.explorer.views.tour.exercises import answer_in
from scoreseq.explorer.views.tour.pictures import step
from scoreseq.explorer.views.worksheet.problems import (
    KINDS,
    NUMBERS,
    SIZES,
    Problem,
    fresh_worksheet,
    problems_in,
)
from scoreseq.figures.markup import literal
from scoreseq.figures.panels.marks import Mark, marks_panel
from scoreseq.notation import counted

_PRACTICE = "This is for practice, not for marks: anyone can have the page compute the answers."
_TOOLS = (
    Button("Print", "command", "print", "print"),
    Button("New worksheet…", "dialog", "worksheet", "new-worksheet"),
)


def _question(link: Link, k: int, problem: Problem) -> Question:
    typed = (link.get(f"a{k}"), link.get(f"b{k}")) if link.has(f"a{k}") else None
    question = problem.kind.exercise.marked(problem.givens, typed)
    solved = question.right or link.has(f"shown{k}")
    reveal = Button("Show the solution", "action", f"set shown{k}=1", "solution")
    return question._replace(solved=solved, buttons=[] if solved else [reveal])


def _mark(k: int, problem: Problem, question: Question) -> Mark:
    states = {"right": question.right, "shown": question.solved, "wrong": question.verdict}
    state = next((name for name, holds in states.items() if holds), "")
    return Mark(f"{k}. {problem.kind.label}", state, f"set step=problem-{k}")


def _step(link: Link, k: int, problem: Problem, question: Question) -> Step:
    exercise, name = problem.kind.exercise, f"problem-{k}"
    if question.solved:
        return Step(name, problem.solution().slide, release=2)
    turned = problem.givens.put(back=link.get(f"back{k}") or None)
    return step(name, "How", exercise.reminder, exercise.picture(turned))


def _printed(problems: Sequence[Problem], questions: Sequence[Question]) -> list[Section]:
    asked = [
        f"{k}. {question.text} {problem.kind.exercise.given(problem.givens)}"
        for k, (problem, question) in enumerate(zip(problems, questions, strict=True), start=1)
    ]
    solved = [f"{k}. {kind.answer(givens)}" for k, (kind, givens) in enumerate(problems, start=1)]
    return [
        Section("printed-problems", "Score sequences: a worksheet", [_PRACTICE, *asked], True),
        Section("printed-solutions", "Solutions", solved, True),
    ]


def tell(link: Link) -> Story:
    problems = problems_in(link)
    questions = [_question(link, k, problem) for k, problem in enumerate(problems, start=1)]
    numbered = list(zip(range(1, len(problems) + 1), problems, questions, strict=True))
    right, total = sum(question.right for question in questions), len(problems)
    tally, marks = f"{right} of {total} right", marks_panel([_mark(*row) for row in numbered])
    promised = literal(link.get("problems", str(total))[:9])
    story = Story(
        steps=[
            step("start", counted(total, "problem"), "Step on, or choose one.", marks),
            *(_step(link, *row) for row in numbered),
            step(
                "tally",
                tally,
                "Choose a problem to go back to it." if right < total else "✓ All done.",
                marks,
            ),
        ],
        notes=[f"This link has only {total} of its {promised} problems."]
        * (promised != str(total)),
        appendix=_printed(problems, questions),
    )

    def at(index: int) -> Story:
        lesson = Lesson((), index, [_PRACTICE], title="A worksheet", standing=tally, buttons=_TOOLS)
        if 0 < index <= total:
            lesson = Lesson((), index, (), questions[index - 1], f"Problem {index}", tally)
        return replace(story, lesson=lesson)

    return replace(story, at=at)


def _answer(link: Link, event: Event) -> Link:
    k, (answer, rest) = state_of(str(link)).index, answer_in(event)
    return link.put(**{f"a{k}": answer, f"b{k}": rest})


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
            "&q3=shifts_1,1,1,3,5,5,5&q4=phi_0,2,2,3,3,5,6_2&q5=inverse_0,0,1,1_1,1,1&q6=count_6",
        )
    ],
    actions={"answer": _answer, "turn": _turn, "make": _make},
)
