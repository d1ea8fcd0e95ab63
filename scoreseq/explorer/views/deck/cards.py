"""Read a deck from its link, and write it into one.

The key `cards` says how many cards there are. Card k has `cardK`, `titleK`, `textK` and `notesK`.

A card is the link of another view, without its `#/`. With a step it shows that step, and without
one the whole story. Dollars enclose mathematics in a deck that has `math=1`, notes or a line
break. Any other deck may be from a release in which a dollar was always a dollar.
"""

from collections.abc import Sequence
from itertools import count, takewhile
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import LONGEST_LINK, LONGEST_QR_CODE, Link, parse_link
from scoreseq.explorer.stories.state import State, state_of
from scoreseq.explorer.views import resolve_route
from scoreseq.explorer.views.deck.wording import as_plain, has_mathematics
from scoreseq.explorer.words.texts import load_entries
from scoreseq.figures.markup import plain_text

EXAMPLE_TITLE = "A lesson of fifty minutes"
MOST_CARDS = 40
_NO_CARDS = ("deck", "worksheet", "python")
_SITE_LENGTH = 100
"""Room for the address of the site, which comes before the link."""


class Card(NamedTuple):
    """One card: a link, and the lecturer's title, text and notes as typed. See `wording.py`."""

    link: str
    title: str = ""
    text: str = ""
    notes: str = ""

    def state(self) -> State:
        if resolve_route(parse_link(f"#/{self.link}").route) in _NO_CARDS:
            raise ScoreSeqError("A deck cannot hold a deck, a worksheet or the Python console.")
        return state_of(f"#/{self.link}")

    @property
    def whole(self) -> bool:
        """Whether the card shows a whole story, and not just one step."""
        return not parse_link(f"#/{self.link}").has("step")


def card_of(address: str, *, whole: bool) -> Card:
    """Make a card for what an address shows, with the title of that view."""
    state = Card(str(parse_link(address))[2:]).state()
    if not state.story.steps:
        raise ScoreSeqError("There is no figure here to add.")
    link = state.link.put(step=None) if whole else state.at(state.index)
    # A chapter or a statement brings its own title.
    title = "" if state.story.lesson else plain_text(state.view.title)
    return Card(str(link.put(present=None, embed=None))[2:], title)


def is_example(link: Link) -> bool:
    """Whether the link has no cards of its own, and so stands for the example lesson."""
    return not link.has("cards") and not link.has("card1")


def title_in(link: Link) -> str:
    return link.get("title", EXAMPLE_TITLE if is_example(link) else "")


def _example_cards() -> list[Card]:
    return [
        Card(
            entry.get("link"),
            entry.title,
            "\n".join(entry.paragraphs),
            "\n".join(entry.all("note")),
        )
        for entry in load_entries(__package__, "lesson.txt")
    ]


def cards_in(link: Link) -> list[Card]:
    """The cards of the deck in this link."""
    if is_example(link):
        return _example_cards()
    numbers = takewhile(lambda k: link.has(f"card{k}"), count(1))
    keys = "card", "title", "text", "notes"
    cards = [Card(*(link.get(f"{key}{k}") for key in keys)) for k in numbers]
    _check_count(len(cards))
    if link.get("math") == "1" or any(c.notes or "\n" in c.title + c.text for c in cards):
        return cards
    return [Card(card.link, as_plain(card.title), as_plain(card.text)) for card in cards]


def _check_count(count: int) -> None:
    if count > MOST_CARDS:
        raise ScoreSeqError(f"A deck holds at most {MOST_CARDS} cards. Start a second deck.")


def deck_link(title: str, cards: Sequence[Card]) -> Link:
    """The link of a deck, refused if it would not open."""
    _check_count(len(cards))
    values: dict[str, str | None] = {"cards": str(len(cards)), "title": title or None}
    if any(has_mathematics(card.title) or has_mathematics(card.text) for card in cards):
        values["math"] = "1"
    for k, card in enumerate(cards, start=1):
        values |= {f"title{k}": card.title or None, f"text{k}": card.text or None}
        values |= {f"notes{k}": card.notes or None, f"card{k}": card.link}
    link = Link("deck").put(**values)
    # While it is shown, the link has a step, a mode and the card that the reader has changed.
    spare = _SITE_LENGTH + 2 * max((len(card.link) for card in cards), default=0)
    if len(str(link)) + spare > LONGEST_LINK:
        raise ScoreSeqError(
            f"That would make the deck too long for a link of {LONGEST_LINK:,} characters, so it "
            "is as it was. Remove a card, or start a second deck."
        )
    return link


def warnings(link: Link) -> list[str]:
    """Plain warnings about a deck's link: that it is cut short, or too long for a QR code."""
    found, promised, notes = len(cards_in(link)), link.get("cards"), []
    if promised.isdecimal() and promised != str(found):
        notes.append(
            f"This link has only {found} of its {promised[:9]} cards. It may be cut short."
        )
    if len(str(link)) + _SITE_LENGTH > LONGEST_QR_CODE:
        notes.append("This deck is too long for a QR code, but its link works.")
    return notes
