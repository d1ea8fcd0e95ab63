"""Turn markup into HTML in which terms, citations and words about the figure can be tapped.

Exports use `typeset` instead.
"""

import re
from collections.abc import Iterator
from html import escape

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.page.elements import anchor, attributes
from scoreseq.explorer.words.glossary import Term, term_for, terms_in
from scoreseq.explorer.words.phrases import series
from scoreseq.figures.markup import read_about, stretches, typeset

_MOST_UNSTARRED = 3
"""More underlined words than this make a paragraph hard to read."""
_KINDS = {"Theorem": (1, 2, 4), "Proposition": (3,), "Lemma": range(5, 11)}
_KINDS["Corollary"] = range(11, 14)
_CITATION = re.compile(
    r"\b((?:Theorem|Proposition|Lemma|Corollary) \d\d?\b"
    r"|(?:Theorems|Lemmas|Corollaries) \d\d?(?:(?:, | and |–)\d\d?)+\b)"
)


def _term(term: Term, html: str) -> str:
    # Not a <button>, which cannot break across lines.
    own = attributes(data_term=term.name, role="button", tabindex="0", aria_haspopup="dialog")
    return f'<span class="term"{own}>{html}</span>'


def _about(markup: str) -> str:
    """Words in the colour of a part of the figure. `about.js` makes that part stand out."""
    words, part = read_about(markup)
    own = attributes(
        class_=f"about-{part.colour}",
        data_about=" ".join(part.targets),
        role="button",
        tabindex="0",
    )
    return f"<span{own}>{typeset(words)}</span>"


def _citations(text: str) -> str:
    """A link for each statement that is named. A range is spelled out, so that each has one."""
    word, _, rest = text.partition(" ")
    kind = word.replace("ies", "y").removesuffix("s")
    ranges = re.findall(r"(\d+)(?:–(\d+))?", rest)
    numbers = [k for first, last in ranges for k in range(int(first), int(last or first) + 1)]
    if not numbers or not set(numbers) <= set(_KINDS[kind]):
        return text
    links = [
        anchor(
            f"{word} {k}" if k == numbers[0] else str(k),
            Link("paper").put(statement=k),
            class_="citation",
            data_statement=str(k),
            aria_label=None if k == numbers[0] else f"{kind} {k}",
            aria_haspopup="dialog",
        )
        for k in numbers
    ]
    return series(links)


def _words(text: str, met: set[Term], most: int) -> Iterator[str]:
    """Write plain text, marking each term that has not been `met`, until `most` have been."""
    done = 0
    for start, end, term in terms_in(text):
        if term not in met and len(met) < most:
            met.add(term)
            yield escape(text[done:start]) + _term(term, escape(text[start:end]))
            done = end
    yield escape(text[done:])


def prose(markup: str, met: set[Term] | None = None) -> str:
    """A caption or a paragraph. Each starred term can be tapped, and so can the first few others.

    The paragraphs of one text share `met`, so that a plain term is marked only once in all.
    """
    met = set() if met is None else met
    pieces = list(stretches(markup))
    starred = {text: term_for(text[1:-1]) for kind, text in pieces if kind == "term"}
    most = len(met) + _MOST_UNSTARRED
    met.update(filter(None, starred.values()))
    html: list[str] = []
    for kind, text in pieces:
        if kind == "words":
            for k, part in enumerate(_CITATION.split(text)):
                html += [_citations(part)] if k % 2 else _words(part, met, most)
        elif kind == "about":
            html.append(_about(text))
        else:
            term = starred.get(text)
            html.append(_term(term, typeset(text)) if term else typeset(text))
    return "".join(html)
