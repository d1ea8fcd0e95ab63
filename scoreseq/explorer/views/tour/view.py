"""The tour: one idea to a step, with things to try and exercises on the way."""

from collections.abc import Sequence
from dataclasses import replace

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.filling import filled, holds, value_of
from scoreseq.explorer.scripts.steps import Cue, scripted_steps
from scoreseq.explorer.stories.controls import Button, Goal, Lesson, Question
from scoreseq.explorer.stories.embedded import EmbeddedActions
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.stories.story import Event, Story, View
from scoreseq.explorer.views import load_view
from scoreseq.explorer.views.tour.chapters import KINDS, Chapter, chapters
from scoreseq.explorer.views.tour.exercises import EXERCISES, answer_in
from scoreseq.explorer.views.tour.navigation import goal_key, placed_lesson
from scoreseq.explorer.views.tour.released import chapter_name, relocated
from scoreseq.explorer.views.tour.script import tour_minutes
from scoreseq.notation import quoted


def _chapter(link: Link) -> Chapter:
    if not (name := chapter_name(link)):
        raise ScoreSeqError(f"The tour has no chapter {quoted(link.get('chapter'))}.")
    return chapters()[name]


def _goal(chapter: Chapter, cue: Cue) -> Goal | None:
    _, entry, example = cue
    if not entry.get("try"):
        return None
    if entry.get("count"):
        found, count = value_of(example, entry.get("goal")), value_of(example, entry.get("count"))
    else:
        found, count = "done" if holds(example, entry.get("goal")) else "", 1
    asked, met = (filled(entry.get(key), example) for key in ("try", "met"))
    return Goal(goal_key(chapter, cue.name), asked, found, count, met)


def _buttons(cue: Cue) -> list[Button]:
    pairs = (filled(line, cue.example).split(" | ") for line in cue.entry.all("button"))
    return [Button(label, "action", action, f"try-{k}") for k, (label, action) in enumerate(pairs)]


def _as_at_step(question: Question, told: Sequence[Cue], index: int) -> Question:
    """The question with its buttons. On any step but the first, its solution is on show."""
    solution = Button("Show the solution", "step", told[1].name, "solution")
    fresh = Button("New exercise", "action", "fresh", "fresh")
    return question._replace(solved=index > 0, buttons=[fresh] if index else [solution, fresh])


def _first_changed(chapter: Chapter, told: Sequence[Cue], link: Link) -> str:
    """The first step that the link's keys change. A link without a step opens there."""
    changed = (cue for cue in told if any(map(link.has, chapter.live_keys(cue.entry))))
    return next((cue.name for cue in changed), "")


def tell(link: Link) -> Story:
    chapter = _chapter(link)
    told, question = chapter.told(link), None
    start = _first_changed(chapter, told, link)
    if chapter.is_exercise:
        typed = (link.get("answer"), link.get("rest")) if link.has("answer") else None
        question = EXERCISES[chapter.name].marked(link, typed)._replace(key=goal_key(chapter))
        start = told[-1].name if question.right else ""
    story = Story(steps=scripted_steps(told), start=start)

    def lesson(index: int) -> Lesson:
        cue = told[index]
        return placed_lesson(chapter, cue, link)._replace(
            question=question and _as_at_step(question, told, index),
            goal=_goal(chapter, cue),
            buttons=_buttons(cue),
        )

    return replace(story, at=lambda index: replace(story, lesson=lesson(index)))


def _cue_on_show(link: Link) -> Cue:
    return _chapter(link).told(link)[state_of(str(link)).index]


def _with_live_keys(link: Link, cue: Cue, changed: Link) -> Link:
    """The tour's link with those keys of a changed example that the reader may change."""
    keys = _chapter(link).live_keys(cue.entry)
    return link.put(**{key: changed.get(key) if changed.has(key) else None for key in keys})


def _answer(link: Link, event: Event) -> Link:
    """The link with an answer. It spells the problem out, so that it always means the same."""
    (answer, rest), cue = answer_in(event), _cue_on_show(link)
    return _with_live_keys(link, cue, cue.example.link).put(answer=answer, rest=rest, step=None)


def _fresh(link: Link, _: Event) -> Link:
    chapter, cue = _chapter(link), _cue_on_show(link)
    if not chapter.is_exercise:
        return link
    exercise = EXERCISES[chapter.name]
    return _with_live_keys(chapter.link, cue, exercise.fresh(cue.example.link, exercise.size))


def _in_figure(action: str, link: Link, event: Event) -> Link:
    """Let the view that has the example's keys answer a drag or a tap. The step stays."""
    cue = _cue_on_show(link)
    example = cue.example.link
    actions = load_view(example.route).actions
    if action not in actions:
        return link
    return _with_live_keys(link, cue, actions[action](example, event)).put(step=cue.name)


VIEW = View(
    title="A tour",
    about=f"From a flock of hens to a formula and its proof, in about {tour_minutes()} minutes.",
    tell=tell,
    inputs=["chapter"],
    examples=[(chapter.title, str(chapter.link)) for chapter in chapters().values()],
    actions=EmbeddedActions(
        lambda: [kind.route for kind in KINDS.values()], _in_figure, answer=_answer, fresh=_fresh
    ),
    relocate=relocated,
)
