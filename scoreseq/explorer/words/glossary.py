"""The terms of the subject with their meanings, from glossary.txt.

The heading of an entry lists the forms of its term, each of which may also take a plural s. A form
in brackets is too common or too ambiguous to be looked for in prose: it counts only between stars.
"""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from scoreseq.explorer.words.texts import load_entries


class Term(NamedTuple):
    name: str
    meaning: str


@cache
def _forms() -> dict[str, tuple[Term, bool]]:
    """Each form in lower case, with its term and whether it is found in plain prose."""
    forms: dict[str, tuple[Term, bool]] = {}
    for entry in load_entries(__package__, "glossary.txt"):
        spellings = entry.name.split(", ")
        term = Term(spellings[0].strip("()"), " ".join(entry.paragraphs))
        forms |= {form.strip("()").lower(): (term, form[0] != "(") for form in spellings}
    return forms


def terms() -> list[Term]:
    """All the terms, in the order in which a reader meets them."""
    return list(dict.fromkeys(term for term, _ in _forms().values()))


def term_for(words: str) -> Term | None:
    """The term that these words are a form of.

    >>> term_for("Strong summands").name, term_for("last")
    ('summand', None)
    """
    words = words.lower().replace("'", "’")
    found = _forms().get(words) or _forms().get(words.removesuffix("s"))
    return found[0] if found else None


@cache
def _pattern() -> re.Pattern[str]:
    plain = sorted((form for form, (_, found) in _forms().items() if found), key=len, reverse=True)
    return re.compile(rf"\b(?:{'|'.join(plain)})s?\b", re.IGNORECASE)


def terms_in(text: str) -> Iterator[tuple[int, int, Term]]:
    """Where plain text has terms: the start and end of each, without its article."""
    for found in _pattern().finditer(text):
        if term := term_for(found[0]):
            article, space, _ = found[0].lower().partition(" ")
            skipped = len(article + space) if article in ("a", "the") else 0
            yield found.start() + skipped, found.end(), term
