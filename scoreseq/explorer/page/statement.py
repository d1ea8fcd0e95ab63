"""A statement of the paper as HTML: beside its example, in a dialog, and in the list of all."""

from collections.abc import Callable, Sequence
from functools import partial

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.page.elements import anchor, button, options
from scoreseq.explorer.page.formulas import displayed
from scoreseq.explorer.page.prose import prose
from scoreseq.explorer.views.paper.statements import Statement, needed_by, statements
from scoreseq.explorer.words.phrases import series
from scoreseq.figures.markup import typeset

ToHtml = Callable[[str], str]


def _blocks(paragraphs: Sequence[str], to_html: ToHtml, lead: str = "") -> str:
    """Paragraphs and displayed formulas, the first after a word in bold."""
    html = ""
    for text in paragraphs:
        start = f"<strong>{lead}</strong> " if lead and not html else ""
        html += displayed(text[2:-2]) if text[:2] == "$$" else f"<p>{start}{to_html(text)}</p>"
    return html


def _claim(statement: Statement, to_html: ToHtml) -> str:
    return (
        f'<div class="claim">{_blocks(statement.claim, to_html)}</div>'
        f'<div class="terms">{_blocks(statement.terms, to_html)}</div>'
    )


def _neighbours(statement: Statement) -> str:
    sides = {"Rests on": statement.rests_on, "Used for": needed_by(statement.number)}
    return " ".join(
        f"{words} {series([statements()[k].name for k in numbers])}."
        for words, numbers in sides.items()
        if numbers
    )


def statement_body(statement: Statement, to_html: ToHtml | None = None) -> str:
    """The claim, its terms and its reason. If `to_html` is `typeset`, no word can be tapped."""
    neighbours, to_html = _neighbours(statement), to_html or partial(prose, met=set())
    return (
        f'{_claim(statement, to_html)}<div class="why">'
        + _blocks(statement.why, to_html, "Why.")
        + (f'<p class="aside">{to_html(neighbours)}</p>' if neighbours else "")
        + "</div>"
    )


def statement_card(statement: Statement) -> str:
    """The HTML of a statement's dialog, below its title."""
    onward = anchor("Open with its example", statement.link, class_="button primary")
    return (
        f'<div class="statement prose">{statement_body(statement)}</div>'
        f'<div class="row">{onward}{anchor("Map", Link("paper"), class_="button")}</div>'
    )


def statement_lesson(number: int, *, alone: bool) -> str:
    """A statement's text beside its example. Unless it is `alone`, links to the others follow."""
    every = statements()
    statement, links = every[number], {str(s.link): s.heading for s in every.values()}
    see = "; ".join(anchor(offer.label, offer.link) for offer in statement.see)
    reveal = button(
        "Why", id="reveal", class_="switch", data_command="reveal", aria_pressed="false"
    )
    back, onward = (
        anchor(label, every[k].link, id=f"chapter-{label.lower()}", class_="button")
        if k in every
        else ""
        for label, k in (("Back", number - 1), ("Next", number + 1))
    )
    text = (
        f'<article id="lesson" class="statement"><div id="statement-{number}" class="prose" '
        f'tabindex="0"><h2>{typeset(statement.heading)}</h2>{reveal}{statement_body(statement)}'
        f'<p class="aside">See also: {see}.</p></div></article>'
    )
    return (
        text
        if alone
        else text
        + (
            f'<nav id="chapters" aria-label="Statements">{back}'
            f'<select id="chapter" aria-label="Statement">{options(links, str(statement.link))}'
            f"</select>{onward}{anchor('Map', Link('paper'), class_='button')}</nav>"
        )
    )


def statement_entry(statement: Statement) -> str:
    """The claim and its terms, under a link to the rest."""
    # Stepping on from the map leads to this link.
    onward = "chapter-next" if statement.number == 1 else None
    heading = anchor(statement.heading, statement.link, id=onward)
    return (
        f'<article class="statement prose"><h3>{heading}</h3>'
        f"{_claim(statement, partial(prose, met=set()))}</article>"
    )
