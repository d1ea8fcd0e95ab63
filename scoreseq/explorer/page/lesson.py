"""A chapter of the tour as HTML: its prose, its exercise and the way to its neighbours."""

from html import escape

from scoreseq.explorer.controls import Lesson, Question
from scoreseq.explorer.link import Link
from scoreseq.explorer.page.elements import anchor, button, options, text_input
from scoreseq.explorer.page.prose import prose
from scoreseq.explorer.page.widgets import rendered
from scoreseq.figures.markup import typeset


def _choice(link: Link, word: str) -> str:
    pressed = "true" if link.get("answer") == word else "false"
    return button(word.title(), data_action=f"set answer={word} step=", aria_pressed=pressed)


def _question(link: Link, question: Question) -> str:
    if question.fields:
        inputs = "".join(text_input(field, link.get(field.key)) for field in question.fields)
        inputs += '<button class="primary">Check</button>'
    else:
        inputs = _choice(link, "yes") + _choice(link, "no")
    said = prose(question.verdict)
    if question.problem:
        said = f'<span role="alert">{escape(question.problem)}</span>'
    return (
        f'<div class="exercise"><p><strong>Predict.</strong> {prose(question.text)}</p>'
        f'<form id="answer-form" data-action="answer">{inputs}'
        f"{button('New exercise', id='fresh', data_action='fresh')}</form>"
        f'<p id="verdict" role="status">{said}</p></div>'
    )


def lesson_html(link: Link, lesson: Lesson) -> str:
    if link.route == "paper":
        from scoreseq.explorer.page.statement import statement_lesson

        return statement_lesson(lesson.place + 1)
    contents, k, paragraphs, question = lesson
    links = [str(offer.link) for offer in contents]
    titles = (f"{number}. {offer.label}" for number, offer in enumerate(contents, start=1))
    back = anchor("Back", links[k - 1], id="chapter-back", class_="button") if k else ""
    if k == len(contents) - 1:
        onward = anchor("Explore", Link("phi"), class_="button primary")
    else:
        onward = anchor("Next", links[k + 1], id="chapter-next", class_="button primary")
    return (
        f'<article id="lesson"><div id="prose-{k}" class="prose" tabindex="0">'
        f"<h2>{typeset(contents[k].label)} <small>{k + 1} of {len(contents)}</small></h2>"
        f"{rendered(*paragraphs)}{_question(link, question) if question else ''}</div></article>"
        f'<nav id="chapters" aria-label="Chapters">{back}<select id="chapter" aria-label="Chapter">'
        f"{options(dict(zip(links, titles, strict=True)), links[k])}</select>{onward}</nav>"
    )
