import re
from html import unescape

import pytest
from hypothesis import given

from scoreseq import draw
from scoreseq.explorer.page.prose import prose
from scoreseq.explorer.words.glossary import term_for, terms
from scoreseq.figures.markup import literal, plain_text
from tests.explorer.journeys import ask
from tests.figures.test_markup import PRINTABLE

NEEDED = (
    "tournament, score, score sequence, Landau's test, gap, tight, cut, strong, summand, "
    "direct sum, shift, modulo, clock, bead, multiset, EGZ multiset, point, pointed sequence, "
    "bijection, recursion, walk, cyclic triple, diameter, consistency, Catalan numbers, "
    "Euler's φ, divisor, stake, league"
)


def tappable(markup):
    return re.findall(r'data-term="([^"]*)"', prose(markup))


def test_each_term_has_a_short_meaning_of_its_own():
    assert len({term_for(words).name for words in NEEDED.split(", ")}) == NEEDED.count(",") + 1
    for term in terms():
        assert len(plain_text(term.meaning)) < 230
        card = ask("dialog", name=f"term {term.name}", link="")["html"]
        assert "$" not in card
        assert f'data-term="{term.name}"' not in card
    assert "glossary" in ask("dialog", name="term hen", link="")["problem"]


@pytest.mark.parametrize(
    ("markup", "found"),
    [
        ("Two *strong summands*, the *last* summand.", ["summand"]),
        (
            "EGZ multisets are multisets, and a multiset has beads.",
            ["EGZ multiset", "multiset", "bead"],
        ),
        ("A score, a cut, the point.", ["cut", "point"]),
        ("We cut at a lowest point; a *score* is stronger.", ["score"]),
        ("clock bead gap tight shift", ["clock", "bead", "gap"]),
        ("$gap$", []),
    ],
)
def test_terms_are_marked_once_and_sparingly(markup, found):
    assert tappable(markup) == found


@pytest.mark.parametrize(
    ("source", "numbers"),
    [
        ("Lemma 10", [10]),
        ("Lemmas 6 and 8", [6, 8]),
        ("Lemmas 6–9", [6, 7, 8, 9]),
        ("Corollaries 11, 12 and 13; Theorem 4", [11, 12, 13, 4]),
        ("Lemma 5; Kolesnik", [5]),
        ("Lemma 4, Theorem 99, Lemmas 9–6", []),
    ],
)
def test_each_statement_cited_has_its_link(source, numbers):
    assert list(map(int, re.findall(r'href="#/paper\?statement=(\d+)"', prose(source)))) == numbers


@given(PRINTABLE)
def test_users_text_stays_text(text):
    html = prose(f"{literal(text)} gap {literal(text)}")
    assert unescape(re.sub("</?span[^>]*>", "", html)) == f"{text} gap {text}"


def test_the_page_has_terms_and_a_handout_has_none():
    link = "#/phi?step=wrap"
    assert 'data-term="multiset"' in ask("draw", link=link, layout="wide")["html"]
    assert not re.search("data-term|statement=", draw(link).handout())
