"""The tour: one idea to a screen, with exercises on the way and the proofs as side trips."""

from collections.abc import Sequence
from dataclasses import replace

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.borrowing import LentActions
from scoreseq.explorer.controls import Button, Lesson, Offer, Question
from scoreseq.explorer.link import Link
from scoreseq.explorer.story import Event, Step, Story, View
from scoreseq.explorer.views.tour import counting
from scoreseq.explorer.views.tour.chapters import CHAPTERS, Chapter
from scoreseq.explorer.views.tour.exercises import answer_in
from scoreseq.explorer.views.tour.pictures import step
from scoreseq.notation import quoted

_PATH = [chapter for chapter in CHAPTERS if not chapter.side_trip]


def _chapter(link: Link) -> Chapter:
    """The chapter of that name, or the oldest that a name cut short could have meant."""
    name = link.get("chapter").lower()
    fitting = [chapter for chapter in CHAPTERS if chapter.name.startswith(name)]
    if not fitting:
        raise ScoreSeqError(f"The tour has no chapter {quoted(name)}.")
    return min(fitting, key=lambda chapter: chapter.release)


def _offer(chapter: Chapter) -> Offer:
    return Offer(chapter.title, chapter.link)


def _resizers(link: Link) -> list[Button]:
    n = counting.size_in(link)
    return [
        Button(label, "action", f"set n={size}", key, disabled=size not in counting.SIZES)
        for label, key, size in (("One fewer", "fewer", n - 1), ("Add a player", "larger", n + 1))
    ]


def _lesson(chapter: Chapter, link: Link, question: Question | None = None) -> Lesson:
    k = CHAPTERS.index(chapter)
    before, after = (
        [c for c in part if not c.side_trip] for part in (CHAPTERS[:k], CHAPTERS[k + 1 :])
    )
    trips = [c for c in (CHAPTERS[k + 1 : k + 2] if after else CHAPTERS) if c.side_trip]
    numbers = {c: f"{_PATH.index(c) + 1}." if c in _PATH else "↳" for c in CHAPTERS}
    return Lesson(
        [Offer(f"{numbers[c]} {c.title}", c.link) for c in CHAPTERS],
        k,
        chapter.paragraphs,
        question,
        title=chapter.title,
        standing="side trip" if chapter.side_trip else f"{len(before) + 1} of {len(_PATH)}",
        back=before[-1].link if before else None,
        onward=after[0].link if after else None,
        side_trips=[_offer(trip) for trip in trips],
        buttons=_resizers(chapter.loan.lent(link)) if chapter.name == "recursion" else (),
    )


def _steps(chapter: Chapter, link: Link) -> Sequence[Step]:
    if chapter.retell:
        return chapter.retell(chapter.loan.lent(link))
    return chapter.loan.story(link).steps


def tell(link: Link) -> Story:
    chapter = _chapter(link)
    steps, exercise = _steps(chapter, link), chapter.exercise
    if not exercise:
        return Story(steps=steps, lesson=_lesson(chapter, link))
    problem = chapter.loan.lent(link)
    typed = (link.get("answer"), link.get("rest")) if link.has("answer") else None
    question = exercise.marked(problem, typed)
    solution = Button("Show the solution", "step", steps[0].name, "solution")
    fresh = Button("New exercise", "action", "fresh", "fresh")
    story = Story(
        steps=[step("question", "How", exercise.reminder, exercise.picture(problem)), *steps],
        start=steps[-1].name if question.right else "",
    )

    def at(index: int) -> Story:
        asked = question._replace(solved=index > 0, buttons=[fresh] if index else [solution, fresh])
        return replace(story, lesson=_lesson(chapter, link, asked))

    return replace(story, at=at)


def _answer(link: Link, event: Event) -> Link:
    answer, rest = answer_in(event)
    return link.put(answer=answer, rest=rest, step=None)


def _fresh(link: Link, _: Event) -> Link:
    chapter = _chapter(link)
    if not (exercise := chapter.exercise):
        return link
    problem = exercise.fresh(chapter.loan.lent(link).put(step=None), exercise.size)
    return chapter.link.put(**dict(problem.pairs))


def _in_figure(action: str, link: Link, event: Event) -> Link:
    """Let the lender act. If it asks for a step that the chapter lacks, the first is shown."""
    chapter = _chapter(link)
    return chapter.loan.act(action, link.put(chapter=chapter.name), event)


VIEW = View(
    title="A tour",
    about="Ten minutes, from a flock of hens to a formula.",
    tell=tell,
    inputs=["chapter"],
    examples=[(chapter.title, str(chapter.link)) for chapter in CHAPTERS],
    actions=LentActions(
        lambda: [chapter.loan.route for chapter in CHAPTERS],
        _in_figure,
        answer=_answer,
        fresh=_fresh,
    ),
)
