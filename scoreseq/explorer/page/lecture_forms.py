"""The forms for editing a deck and for making a worksheet."""

from html import escape

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.page.elements import attributes, button, options, own_deck_anchor
from scoreseq.explorer.stories.state import State
from scoreseq.explorer.views.deck.cards import Card, cards_in, warnings
from scoreseq.explorer.views.worksheet.problems import KINDS, NUMBERS, SIZES
from scoreseq.figures.markup import plain_text

_REMOVE_ALL = "Remove every card of this deck?"
_KEEPING = (
    "This browser keeps your deck, but a browser may clear what it keeps. The deck’s link lasts, "
    "and so does a saved file: choose Web page, under Export."
)
_WORDING = "Titles, text and notes take several lines, and mathematics such as $S_n$."


def teaching_row(state: State) -> str:
    """The part of Share that adds what is on show to the reader's deck."""
    story = state.story
    if not story.steps or state.link.route in ("deck", "worksheet"):
        return ""
    this = "This statement" if story.lesson and story.lesson.statement else "This step"
    adders = button(this, id="add-step", data_command="add-step")
    if len(story.steps) > 1:
        adders += button("The whole story", id="add-story", data_command="add-story")
    return (
        f'<h3>Add to my deck</h3><div class="row">{adders}'
        f"{own_deck_anchor('Open my deck', 'button')}</div>"
        f'<p id="deck-notice" role="status"></p><p class="advice">{_KEEPING}</p>'
    )


def _described(card: Card) -> str:
    """Say which view and step a card shows, or why it does not open."""
    try:
        state = card.state()
    except ScoreSeqError as error:
        return str(error)
    steps, lesson = state.story.steps, state.story.lesson
    shown = state.titles()[state.index] if steps and not card.whole else "the whole story"
    return f"{plain_text(lesson.title if lesson and lesson.title else state.view.title)}: {shown}"


def _text_area(key: str, k: int, text: str, placeholder: str) -> str:
    own = attributes(
        name=f"{key}{k}",
        aria_label=f"{key.capitalize()} of card {k}",
        placeholder=placeholder,
        rows=str(min(6, max(2, text.count("\n") + 1, len(text) // 80 + 1))),
    )
    return f"<textarea{own}>{escape(text)}</textarea>"


def _card_row(k: int, card: Card, count: int) -> str:
    moves = (("↑", f"{k - 1}", "up", k == 1), ("↓", f"{k + 1}", "down", k == count))
    buttons = "".join(
        button(
            sign, data_action=f"move-card {k} {to}", aria_label=f"Move card {k} {way}", disabled=end
        )
        for sign, to, way, end in moves
    )
    buttons += button("Remove", data_action=f"move-card {k}", aria_label=f"Remove card {k}")
    return (
        f'<li><div class="row"><span>{k}. {escape(_described(card))}</span>{buttons}</div>'
        + _text_area("title", k, card.title, "Title")
        + _text_area("text", k, card.text, "Text for the class")
        + _text_area("notes", k, card.notes, "Notes for you, projected only if you ask")
        + "</li>"
    )


def cards_form(state: State) -> str:
    """The form in which the reader reorders, rewords and removes the cards of a deck."""
    cards = cards_in(state.link)
    rows = "".join(_card_row(k, card, len(cards)) for k, card in enumerate(cards, start=1))
    notes = "".join(f"<p>{escape(note)}</p>" for note in warnings(state.link))
    return (
        f'<form data-action="retitle">{notes}<p class="advice">{_KEEPING} {_WORDING}</p>'
        f'<p id="deck-notice" role="status"></p><ol class="cards">{rows}</ol><div class="row">'
        '<button class="primary">Done</button>'
        f"{button('Make this my deck', id='adopt', data_command='adopt')}"
        f"{button('Remove all', data_action='empty-deck', data_confirm=_REMOVE_ALL)}</div></form>"
    )


def worksheet_form() -> str:
    """The form that chooses the kinds, the size and the number of a new worksheet's problems."""
    kinds = "".join(
        f'<label><input type="checkbox" name="{name}" checked>{kind.label}</label>'
        for name, kind in KINDS.items()
    )
    sizes, numbers = ({str(k): str(k) for k in values} for values in (SIZES, NUMBERS))
    return (
        '<form data-action="make" data-link="#/worksheet">'
        f'<fieldset class="ticks"><legend>Kinds of exercise</legend>{kinds}</fieldset>'
        f'<div class="row"><label class="row">Players <select name="size">{options(sizes, "7")}'
        f'</select></label><label class="row">Problems <select name="number">'
        f"{options(numbers, '6')}</select></label></div>"
        "<p>The link holds the problems. It is for practice, since anyone can have the page "
        'compute the answers.</p><button class="primary">Make it</button></form>'
    )
