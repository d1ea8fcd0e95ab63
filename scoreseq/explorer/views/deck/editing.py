"""Making a deck: adding what is on show, and reordering, retitling and removing its cards."""

from scoreseq.explorer.links.link import Link, parse_link
from scoreseq.explorer.stories.story import Action, Event
from scoreseq.explorer.views.deck.cards import (
    Card,
    card_of,
    cards_in,
    deck_link,
    title_in,
    warnings,
)
from scoreseq.notation import counted


def add_card(draft: str, address: str, whole: bool) -> dict[str, object]:
    """Add a card to the deck `draft`. Returns the new deck's link, and a notice for the reader."""
    deck = parse_link(draft)
    cards = [*cards_in(deck), card_of(address, whole=whole)]
    link = deck_link(title_in(deck), cards)
    said = [f"Added. Your deck has {counted(len(cards), 'card')}.", *warnings(link)]
    return {"link": str(link), "notice": " ".join(said)}


def as_prepared(link: Link) -> Link:
    """The deck without what has been dragged or typed in its cards."""
    return link.put(**{key: None for key, _ in link.pairs if key.startswith("live")})


def _as_typed(link: Link, event: Event) -> list[Card]:
    """The deck's cards, with their words as the form now has them."""

    def typed(key: str, kept: str) -> str:
        return event.fields.get(key, kept).replace("\r", "").strip()

    return [
        Card(address, typed(f"title{k}", title), typed(f"text{k}", text), typed(f"notes{k}", notes))
        for k, (address, title, text, notes) in enumerate(cards_in(link), start=1)
    ]


def _retitle(link: Link, event: Event) -> Link:
    title = event.fields.get("title", title_in(link)).strip()
    return deck_link(title, _as_typed(link, event)).put(step=link.get("step") or None)


def _move(link: Link, event: Event) -> Link:
    """Move a card.

    The event's words are its number and its new one, or just its number to remove it.
    """
    cards, (place, *target) = _as_typed(link, event), map(int, event.words)
    card = cards.pop(place - 1)
    if target:
        cards.insert(target[0] - 1, card)
    return deck_link(title_in(link), cards)


EDITS: dict[str, Action] = {
    "submit": _retitle,
    "retitle": _retitle,
    "move-card": _move,
    "reset-card": lambda link, _: as_prepared(link),
    "empty-deck": lambda *_: deck_link("", []),
}
