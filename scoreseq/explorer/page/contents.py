"""The list of the paper's statements and the glossary, as HTML."""

from html import escape

from scoreseq.explorer.page.elements import anchor
from scoreseq.explorer.page.statement import statement_entry
from scoreseq.explorer.views.paper.statements import statements
from scoreseq.explorer.words.glossary import terms
from scoreseq.explorer.words.reference import CITATION, PaperIndex
from scoreseq.figures.markup import typeset


def contents_html(contents: PaperIndex) -> str:
    """The two sections under the paper's map: the statements, and the glossary."""
    entries = "".join(map(statement_entry, statements().values()))
    meanings = "".join(
        f"<div><dt>{escape(term.name)}</dt><dd>{typeset(term.meaning)}</dd></div>"
        for term in sorted(terms(), key=lambda term: term.name.lower())
    )
    links = " or ".join(
        anchor(name, address, target="_blank", rel="noopener noreferrer")
        for name, address in contents.addresses.items()
    )
    return (
        '<section id="statements" class="appendix"><h2>The thirteen statements</h2>'
        f'<p class="prose">They are put in our own words here. Read the paper itself at {links}: '
        f'{typeset(CITATION)}</p><div class="columns">{entries}</div></section>'
        '<section id="glossary" class="appendix"><h2>Glossary</h2>'
        f'<dl class="columns">{meanings}</dl></section>'
    )
