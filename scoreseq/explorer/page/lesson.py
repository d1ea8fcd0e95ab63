"""A chapter of the tour as HTML: its prose, its exercise and the way to its neighbours."""

from html import escape

from scoreseq.explorer.controls import Lesson, Question
from scoreseq.explorer.link import Link
from scoreseq.explorer.page.elements import anchor, button, options, text_input
from scoreseq.explorer.page.prose import prose
from scoreseq.explorer.page.widgets import rendered
from scoreseq.explorer.state import State
from scoreseq.figures.markup import typeset


def _choice(word: str, chosen: str) -> str:
    pressed = "true" if chosen == word else "false"
    return button(word.title(), data_action=f"answer {word}", aria_pressed=pressed)


def _question(question: Question) -> str:
    if question.fields:
        inputs = "".join(map(text_input, question.fields, question.typed))
        inputs += '<button class="primary">Check</button>'
    else:
        inputs = _choice("yes", question.typed[0]) + _choice("no", question.typed[0])
    said = prose(question.verdict)
    if question.problem:
        said = f'<span role="alert">{escape(question.problem)}</span>'
    return (
        f'<div class="exercise{" solved" * question.solved}"><p>{prose(question.text)}</p>'
        f'<form id="answer-form" data-action="answer">{inputs}</form>'
        f'<p id="verdict" role="status">{said}</p>'
        f'<div class="tools">{rendered(*question.buttons)}</div></div>'
    )


def _chapters(state: State, lesson: Lesson) -> str:
    """Back and Next go through the steps before they leave, but give no solution away."""
    back = anchor("Back", lesson.back, id="chapter-back", class_="button") if lesson.back else ""
    if state.index and not lesson.question:
        back = button("Back", id="chapter-step-back", data_command="previous")
    unasked = lesson.question and not lesson.question.solved
    if state.index + 1 < len(state.story.steps) and not unasked:
        onward = button("Next", id="chapter-step", data_command="next", class_="primary")
    elif lesson.onward:
        onward = anchor("Next", lesson.onward, id="chapter-next", class_="button primary")
    else:
        onward = anchor("Explore", Link("tournament"), class_="button primary")
    titles = {str(offer.link): offer.label for offer in lesson.contents}
    chosen = options(titles, str(lesson.contents[lesson.place].link))
    return (
        f'<nav id="chapters" aria-label="Chapters">{back}'
        f'<select id="chapter" aria-label="Chapter">{chosen}</select>{onward}</nav>'
    )


def lesson_html(state: State, lesson: Lesson) -> str:
    if lesson.statement:
        from scoreseq.explorer.page.statement import statement_lesson

        return statement_lesson(lesson.statement, alone=not lesson.contents)
    trips = "".join(anchor(trip.label, trip.link) for trip in lesson.side_trips)
    tools = rendered(*lesson.buttons)
    return (
        f'<article id="lesson"><div id="prose-{lesson.place}" class="prose" tabindex="0">'
        f"<h2>{typeset(lesson.title)} <small>{lesson.standing}</small></h2>"
        + rendered(*lesson.paragraphs)
        + (_question(lesson.question) if lesson.question else "")
        + (f'<div class="tools">{tools}</div>' if tools else "")
        + (f'<nav class="side-trips" aria-label="Side trips">{trips}</nav>' if trips else "")
        + f"</div></article>{_chapters(state, lesson) if lesson.contents else ''}"
    )
