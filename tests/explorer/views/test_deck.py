"""Decks: making one, showing it, and what its link can hold."""

import re

import pytest

from scoreseq import draw
from scoreseq.explorer.links.link import LONGEST_LINK, parse_link
from scoreseq.explorer.stories.state import state_of
from scoreseq.explorer.views.deck.cards import cards_in
from tests.explorer.journeys import act, ask, links_of_size, text_of

PHI = "#/phi?s=0,2,2,2&i=1"
ROTATE = "#/rotate?s=0,1,2&j=1&step=verdict"
HOSTILE = '<img src=x onerror="alert(1)"> $5 [a](ink b) *a* & #/ 100%'


def add(draft, address, *, whole=False):
    return ask("add-card", draft=draft, address=address, whole=whole)


def deck(*cards):
    link = "#/deck?cards=0"
    for address, whole in cards:
        link = add(link, address, whole=whole)["link"]
    return link


def captions(link):
    return [step.slide()[:3] for step in state_of(link).story.steps]


def test_a_deck_shows_steps_stories_and_statements_as_they_are_at_home():
    link = deck((ROTATE, False), (PHI, True), ("#/paper?statement=10", False))
    shown, statement = state_of(ROTATE).slide(), state_of("#/paper?statement=10").slide()
    assert captions(link) == [shown[:3], *captions(PHI), statement[:3]]
    assert "Lemma 10" in text_of(link + "&step=last", "lesson")


def test_cards_are_reordered_retitled_and_removed_with_what_was_typed():
    link = deck((ROTATE, False), (PHI, True), ("#/count?n=4", False))
    link = act(link, "move-card 3 1", title3="First", text1="A line")["link"]
    link = act(link, "move-card 3")["link"]
    cards = cards_in(parse_link(link))
    assert [card.link.partition("?")[0] for card in cards] == ["count", "rotate"]
    assert (cards[0].title, cards[1].text) == ("First", "A line")


def test_a_card_stays_live_and_its_prepared_state_is_kept():
    link = deck((PHI, True), (ROTATE, False))
    turned = act(link + "&step=2-verdict", "turn 2")["link"]
    assert text_of(turned, "result") == text_of(ROTATE.replace("j=1", "j=2"), "result")
    assert act(turned, "reset-card")["link"] == link + "&step=2-verdict"


@pytest.mark.parametrize("address", [PHI, "#/tour?chapter=hens"])
def test_text_from_a_link_stays_text(address):
    fields = dict.fromkeys(("title", "title1", "text1"), HOSTILE)
    link = act(deck((address, True)), "retitle", **fields)["link"]
    assert text_of(link, "lesson" if "tour" in address else "banner").count(HOSTILE) == 2
    pages = ask("draw", link=link, layout="wide"), ask("dialog", name="cards", link=link)
    for html in (*(page["html"] for page in pages), draw(link).handout()):
        assert "<img" not in html


def test_a_deck_says_when_it_outgrows_a_qr_code_and_refuses_to_outgrow_a_link():
    link, large, notices = "#/deck?cards=0", links_of_size(200)[0], []
    while "problem" not in (answer := add(link, large)):
        link = answer["link"]
        notices.append(answer["notice"])
    assert "QR" not in notices[0]
    assert "too long for a QR code" in notices[-1]
    assert "as it was" in answer["problem"] or "at most 40 cards" in answer["problem"]
    assert len(link) < LONGEST_LINK
    assert len(state_of(link).story.steps) == len(notices)


def test_a_link_cut_short_says_so_and_a_bad_card_spares_the_others():
    link = deck((ROTATE, False), (PHI, True))
    assert "only 1 of its 2 cards" in text_of(link[: link.index("&title2")], "notes")
    for bad in ("nowhere", "phi%3Fs%3Dx", "deck", "python"):
        broken = f"#/deck?card1={bad}&card2=count%3Fn%3D4%26step%3Dgrowth"
        assert [heading for heading, *_ in captions(broken)] == [
            "Card 1 does not open",
            state_of("#/count?n=4&step=growth").slide().heading,
        ]


def test_the_handout_has_every_card_with_its_counting_done():
    link = deck(("#/tour?chapter=cuts", False), (PHI, True), ("#/count?n=302", False))
    handout = draw(link).handout()
    assert handout.count("<figure>") == 10
    assert "Where a sequence splits" in handout
    assert "302" in handout.rpartition("<figcaption>")[2]


def test_a_handout_prints_no_advice_on_buttons_and_no_half_of_a_link():
    short, long = (draw(deck(*[(PHI, False)] * cards)).handout() for cards in (1, 9))
    assert "choose Share" not in short
    assert ">#/deck?cards=1&amp;" in short
    assert "too long to print</a>" in long


def test_the_editor_names_a_statements_card():
    form = ask("dialog", name="cards", link=deck(("#/paper?statement=4", False)))["html"]
    assert "1. Theorem 4. The bijection Φ" in form


def test_every_card_of_the_lesson_opens():
    assert not [heading for heading, *_ in captions("#/deck") if "does not open" in heading]
    assert text_of("#/deck", "notes") is None


def test_the_lesson_is_timed_and_defines_its_terms_before_it_uses_them():
    cards = cards_in(parse_link("#/deck"))
    minutes = [int(re.match(r"Minute (\d+)\.", card.notes)[1]) for card in cards]
    assert minutes == sorted(minutes)
    assert (minutes[0], minutes[-1]) == (0, 49)
    assert not any("EGZ" in card.title for card in cards)
    texts = [text for _, text, _ in captions("#/deck")]
    for term in ("summands", "EGZ multisets", "point", "recursion"):
        assert f"*{term}*" in next(text for text in texts if re.search(rf"\b{term[:7]}", text))
    assert "1,486" in texts[-2]


def banner(link):
    """The card's words, which stand above the figure or, if they have several lines, beside it."""
    found = re.search('id="(?:banner|lesson)">(.*?)</div>', draw_html(link), re.DOTALL)
    return found[1].replace(" <small></small>", "")


def draw_html(link):
    return ask("draw", link=link, layout="wide")["html"]


def test_a_cards_words_take_lines_and_mathematics_and_prices_stay_text():
    typed = {"title1": "Two\r\nlines", "text1": r"$n \cdot S_n$ for $5 or $10, \$x\$ and *a*"}
    link = act(deck((ROTATE, False)), "retitle", notes1="Ask $k$ 100%25.", **typed)["link"]
    assert "<h2>Two\nlines</h2>" in banner(link)
    assert "<i>n</i> · <i>S</i><sub><i>n</i></sub></span> for $5 or $10, $x$ and *a*" in banner(
        link
    )
    assert text_of(link, "lecturer-notes") == "Ask k 100%25."
    assert "Ask " not in draw(link).handout()
    alone = act(deck((ROTATE, False)), "retitle", title1="$x$")["link"]
    assert "<i>x</i>" in banner(alone)


def test_a_deck_from_a_release_without_mathematics_looks_as_it_did_even_after_edits():
    words = r"$x^2$, \$y$ and $5"
    old = str(parse_link("#/deck?cards=1").put(title1=words, card1=ROTATE[2:]))
    moved = act(add(old, PHI)["link"], "move-card 1 2", title2="$k$")["link"]
    for link in (old, act(old, "retitle")["link"], moved + "&step=last"):
        assert f"<h2>{words}</h2>" in banner(link)


def test_the_dialogs_say_what_lasts_and_that_code_is_in_no_link():
    for name, link in (("cards", "#/deck"), ("share", PHI)):
        html = ask("dialog", name=name, link=link)["html"]
        assert "a browser may clear what it keeps. The deck’s link lasts" in html
        assert "saved file" in html
    console = ask("dialog", name="share", link="#/python")["html"]
    assert "never travels in a link" in console
    assert "save it as a .py file" in console
