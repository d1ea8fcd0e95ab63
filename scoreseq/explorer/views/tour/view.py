"""The tour: chapters of prose, each beside the live figure of another view."""

from collections.abc import Sequence
from functools import partial

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.controls import Lesson, Offer, Question
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link, parse_link
from scoreseq.explorer.state import story_of
from scoreseq.explorer.story import Event, Slide, Step, Story, View
from scoreseq.explorer.views import load_view
from scoreseq.explorer.views.tour.chapters import CHAPTERS, Chapter
from scoreseq.explorer.views.tour.exercises import Exercise, listed_scores
from scoreseq.figures.layout import arranged
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.players import Player
from scoreseq.notation import quoted


def _chapter(link: Link) -> Chapter:
    name = link.get("chapter").lower()
    for chapter in CHAPTERS:
        if chapter.name.startswith(name):
            return chapter
    raise ScoreSeqError(f"The tour has no chapter {quoted(name)}.")


def _filled(link: Link, chapter: Chapter) -> Link:
    """The link with the chapter's own example wherever it brings none."""
    example = parse_link(chapter.link)
    return Link("tour").put(chapter=chapter.name, **dict(example.pairs)).put(**dict(link.pairs))


def _borrowed(link: Link, chapter: Chapter) -> Link:
    return link._replace(route=parse_link(chapter.link).route).put(
        chapter=None, answer=None, rest=None
    )


def _narrowed(step: Step, panels: Sequence[str]) -> Slide:
    slide = step.slide()
    return slide._replace(figure=lambda layout: slide.figure(layout._replace(only=panels)))


def _steps(link: Link, chapter: Chapter) -> Sequence[Step]:
    if chapter.retell:
        return chapter.retell(link)
    story = story_of(_borrowed(link, chapter))
    if not story.steps:
        raise ScoreSeqError(story.refusal)
    steps = [step for step in story.steps if step.run in chapter.steps] or story.steps
    return [Step(step.name, partial(_narrowed, step, chapter.panels)) for step in steps]


def _question(link: Link, exercise: Exercise) -> Slide:
    """The bare scores, with nothing that gives the answer away."""
    s = listed_scores(link)
    point = Reader(link).integer("i", 0, range(len(s))) if link.has("i") else None
    players = [Player(k, k, score) for k, score in enumerate(s)]
    figure = arranged(grid_panel("the scores $s$", players, point=point))
    return Slide("Predict first", f"{exercise.reminder} {exercise.ask(link)}", "", figure)


def _marked(link: Link, exercise: Exercise) -> Question:
    question = Question(exercise.ask(link), exercise.fields)
    if not link.has("answer"):
        return question
    try:
        right, explanation = exercise.check(link)
    except ScoreSeqError as error:
        return question._replace(problem=str(error))
    return question._replace(verdict=f"{'✓ Right.' if right else 'Not quite.'} {explanation}")


def _lesson(chapter: Chapter, question: Question | None = None) -> Lesson:
    contents = [Offer(other.title, Link("tour").put(chapter=other.name)) for other in CHAPTERS]
    return Lesson(contents, CHAPTERS.index(chapter), chapter.paragraphs, question)


def tell(link: Link) -> Story:
    chapter = _chapter(link)
    link, exercise = _filled(link, chapter), chapter.exercise
    steps = _steps(link, chapter)
    if not exercise:
        return Story(steps=steps, lesson=_lesson(chapter))
    if len(steps) == 1:  # The view's own name for the step could give the answer away.
        steps = [steps[0]._replace(name="answer")]
    question = _question(link, exercise)
    marked = _marked(link, exercise)
    return Story(
        steps=[Step("question", lambda: question), *steps],
        start=steps[0].name if marked.verdict else "",
        lesson=_lesson(chapter, marked),
    )


def _fresh(link: Link, _: Event) -> Link:
    chapter = _chapter(link)
    fresh = chapter.exercise.fresh(_filled(link, chapter)) if chapter.exercise else link
    return fresh.put(answer=None, rest=None, step=None)


def _in_figure(action: str, link: Link, event: Event) -> Link:
    """Let the lending view act. A new sequence or point is a new question; a new shift is not."""
    chapter = _chapter(link)
    borrowed = _borrowed(_filled(link, chapter), chapter)
    acted = load_view(borrowed.route).actions[action](borrowed, event)
    if action == "shift":
        return link.put(**dict(acted.pairs))
    if chapter.exercise and action == "flip":
        acted = Link("tour").put(s=story_of(acted.put(step=None)).values["s"], step="answer")
    return Link("tour").put(chapter=chapter.name, **dict(acted.pairs))


VIEW = View(
    title="A tour",
    about="Ten minutes, from a flock of hens to a formula.",
    tell=tell,
    inputs=["chapter"],
    examples=[(chapter.title, f"#/tour?chapter={chapter.name}") for chapter in CHAPTERS],
    actions={
        "answer": lambda link, event: link.put(**event.fields, step=None),
        "fresh": _fresh,
        **{action: partial(_in_figure, action) for action in ("flip", "point", "shift")},
    },
)
