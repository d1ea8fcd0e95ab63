"""A chapter of the tour as HTML: its prose, its exercise and the way to its neighbours."""

from html import escape

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.controls import anchor, button, options, text_input
from scoreseq.explorer.link import Link
from scoreseq.explorer.views.tour.chapters import CHAPTERS, Chapter
from scoreseq.explorer.views.tour.exercises import Exercise
from scoreseq.figures.markup import typeset


def feedback(link: Link, exercise: Exercise) -> tuple[bool, str]:
    """Whether the link holds an answer that could be marked, and what to say of it."""
    if not link.has("answer"):
        return False, ""
    try:
        right, explanation = exercise.check(link)
    except ScoreSeqError as error:
        return False, f'<span role="alert">{escape(str(error))}</span>'
    return True, f"<strong>{'✓ Right.' if right else 'Not quite.'}</strong> {typeset(explanation)}"


def _choice(link: Link, word: str) -> str:
    pressed = "true" if link.get("answer") == word else "false"
    return button(word.title(), data_action=f"set answer={word} step=", aria_pressed=pressed)


def exercise_html(link: Link, exercise: Exercise, said: str) -> str:
    if exercise.fields:
        inputs = "".join(text_input(field, link.get(field.key)) for field in exercise.fields)
        inputs += '<button class="primary">Check</button>'
    else:
        inputs = _choice(link, "yes") + _choice(link, "no")
    return (
        f'<div class="exercise"><p><strong>Predict.</strong> {typeset(exercise.ask(link))}</p>'
        f'<form id="answer-form" data-action="answer">{inputs}'
        f"{button('New exercise', id='fresh', data_action='fresh')}</form>"
        f'<p id="verdict" role="status">{said}</p></div>'
    )


def lesson_html(chapter: Chapter, exercise: str = "") -> str:
    k = CHAPTERS.index(chapter)
    links = [str(Link("tour").put(chapter=other.name)) for other in CHAPTERS]
    titles = (f"{number}. {other.title}" for number, other in enumerate(CHAPTERS, start=1))
    back = anchor("Back", links[k - 1], id="chapter-back", class_="button") if k else ""
    if chapter is CHAPTERS[-1]:
        onward = anchor("Explore", Link("phi"), class_="button primary")
    else:
        onward = anchor("Next", links[k + 1], id="chapter-next", class_="button primary")
    prose = "".join(f"<p>{typeset(paragraph)}</p>" for paragraph in chapter.paragraphs)
    return (
        f'<article id="lesson"><div id="prose-{chapter.name}" class="prose" tabindex="0">'
        f"<h2>{typeset(chapter.title)} <small>{k + 1} of {len(CHAPTERS)}</small></h2>"
        f'{prose}{exercise}</div></article><nav id="chapters" aria-label="Chapters">{back}'
        '<select id="chapter" aria-label="Chapter">'
        f"{options(dict(zip(links, titles, strict=True)), links[k])}</select>{onward}</nav>"
    )
