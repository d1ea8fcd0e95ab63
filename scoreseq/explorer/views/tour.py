"""The tour: chapters of prose, each beside the live figure of another view."""

from dataclasses import replace
from functools import partial
from html import escape

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.chapters import CHAPTERS, Chapter
from scoreseq.explorer.controls import anchor, attributes, button, text_input
from scoreseq.explorer.exercises import Exercise, Verdict, listed_scores
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link, parse_link
from scoreseq.explorer.state import story_of
from scoreseq.explorer.story import Event, Slide, Step, Story, View
from scoreseq.explorer.views import load_view
from scoreseq.figures.grid import grid_panel
from scoreseq.figures.layout import arranged
from scoreseq.figures.markup import typeset
from scoreseq.figures.players import Player
from scoreseq.notation import quoted

_OWN_KEYS = {"chapter": None, "answer": None, "rest": None}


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
    return link._replace(route=parse_link(chapter.link).route).put(**_OWN_KEYS)


def _question(link: Link, exercise: Exercise) -> Slide:
    """The bare scores, with nothing that gives the answer away."""
    s = listed_scores(link)
    point = Reader(link).integer("i", 0, range(len(s))) if link.has("i") else None
    grid = grid_panel("$s$", [Player(k, k, score) for k, score in enumerate(s)], point=point)
    return Slide("Predict first", exercise.ask(link), "", arranged(grid))


def _exercise_html(link: Link, exercise: Exercise, verdict: Verdict | None) -> str:
    if exercise.fields:
        inputs = "".join(text_input(field, link.get(field.key)) for field in exercise.fields)
        inputs += '<button class="primary">Check</button>'
    else:
        inputs = "".join(
            button(
                word.title(),
                data_action=f"set answer={word}",
                aria_pressed=str(link.get("answer") == word).lower(),
            )
            for word in ("yes", "no")
        )
    said = ""
    if verdict:
        said = (
            f"<strong>{'✓ Right.' if verdict.right else 'Not quite.'}</strong> "
            f"{typeset(verdict.explanation)}"
        )
    return (
        f'<div class="exercise"><p><strong>Predict.</strong> {typeset(exercise.ask(link))}</p>'
        f'<form id="answer-form" data-action="answer">{inputs}'
        f"{button('New exercise', id='fresh', data_action='fresh')}</form>"
        f'<p id="verdict" role="status">{said}</p></div>'
    )


def _lesson_html(chapter: Chapter, exercise: str) -> str:
    number = CHAPTERS.index(chapter)
    links = [Link("tour").put(chapter=other.name) for other in CHAPTERS]
    options = "".join(
        (
            f"<option{attributes(value=str(link), selected=other is chapter)}>{k} of "
            f"{len(CHAPTERS)} · {escape(other.title)}</option>"
        )
        for k, (other, link) in enumerate(zip(CHAPTERS, links, strict=True), start=1)
    )
    back = anchor("Back", links[number - 1], id="chapter-back", class_="button") if number else ""
    onward = ("Next", links[number + 1]) if number + 1 < len(links) else ("Explore", Link("phi"))
    prose = "".join(f"<p>{typeset(paragraph)}</p>" for paragraph in chapter.paragraphs)
    return (
        f'<article id="lesson"><div id="prose-{chapter.name}" class="prose" tabindex="0">'
        f"<h2>{typeset(chapter.title)}</h2>{prose}{exercise}</div></article>"
        f'<nav id="chapters" aria-label="Chapters">{back}<select id="chapter" '
        f'aria-label="Chapter">{options}</select>'
        f"{anchor(*onward, id='chapter-next', class_='button primary')}</nav>"
    )


def tell(link: Link) -> Story:
    chapter = _chapter(link)
    link, exercise = _filled(link, chapter), chapter.exercise
    verdict, refusal = None, ""
    if exercise and link.has("answer"):
        try:
            verdict = exercise.check(link)
        except ScoreSeqError as error:
            refusal = str(error)
    lesson = _lesson_html(chapter, _exercise_html(link, exercise, verdict) if exercise else "")
    if exercise and not verdict:
        question = _question(link, exercise)
        return Story(steps=[Step("question", lambda: question)], lesson=lesson, refusal=refusal)
    borrowed = _borrowed(link, chapter)
    story = story_of(borrowed)
    steps = [step for step in story.steps if step.name in chapter.steps] or story.steps
    return replace(
        story,
        steps=steps,
        lesson=lesson,
        result=(),
        refusal="" if verdict else story.refusal,
    )


def _answer(link: Link, event: Event) -> Link:
    return link.put(**event.fields, step=None)


def _fresh(link: Link, _: Event) -> Link:
    chapter = _chapter(link)
    assert chapter.exercise, "only an exercise has this button"
    return chapter.exercise.fresh(_filled(link, chapter)).put(answer=None, rest=None, step=None)


def _in_figure(action: str, link: Link, event: Event) -> Link:
    """Let the lending view act. A new sequence or point is a new question; a new shift is not."""
    chapter = _chapter(link)
    borrowed = _borrowed(_filled(link, chapter), chapter)
    acted = load_view(borrowed.route).actions[action](borrowed, event)
    if action == "shift":
        return link.put(**dict(acted.pairs))
    if chapter.exercise and action == "flip":
        acted = Link("tour").put(s=story_of(acted.put(step=None)).values["s"])
    return Link("tour").put(chapter=chapter.name, **dict(acted.pairs))


VIEW = View(
    title="A tour",
    about="Ten minutes, from a flock of hens to a formula. You need nothing but arithmetic.",
    tell=tell,
    inputs=["chapter"],
    examples=[(chapter.title, f"#/tour?chapter={chapter.name}") for chapter in CHAPTERS],
    actions={
        "answer": _answer,
        "fresh": _fresh,
        **{action: partial(_in_figure, action) for action in ("flip", "point", "shift")},
    },
)
