"""The dialogs' forms for decks and worksheets."""

from html import escape

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.link import Link
from scoreseq.explorer.page.elements import anchor, attributes, button, options
from scoreseq.explorer.state import State
from scoreseq.explorer.views.deck.cards import Card, cards_in, warnings
from scoreseq.explorer.views.worksheet.problems import KINDS, NUMBERS, SIZES
from scoreseq.figures.markup import plain_text

_REMOVE_ALL = "Remove every card of this deck?"


def teaching_row(state: State) -> str:
    """The part of Share that leads to decks and worksheets."""
    story, adders = state.story, ""
    if story.steps and state.link.route not in ("deck", "worksheet"):
        this = "This statement" if story.lesson and story.lesson.statement else "This step"
        adders = "<span>Add to my deck:</span>" + button(
            this, id="add-step", data_command="add-step"
        )
        if len(story.steps) > 1:
            adders += button("The whole story", id="add-story", data_command="add-story")
    return (
        f'<h3>For a lecture</h3><div class="row">{adders}'
        f"{anchor('Open the deck', Link('deck'), class_='button')}"
        f"{button('Make a worksheet…', data_dialog='worksheet')}</div>"
        '<p id="deck-notice" role="status"></p>'
    )


def _described(card: Card) -> str:
    try:
        state = card.state()
    except ScoreSeqError as error:
        return str(error)
    steps, lesson = state.story.steps, state.story.lesson
    shown = f"step {steps[state.index].name}" if steps and not card.whole else "the whole story"
    return f"{plain_text(lesson.title if lesson and lesson.title else state.view.title)}: {shown}"


def _card_row(k: int, card: Card, count: int) -> str:
    title = attributes(name=f"title{k}", value=card.title, aria_label=f"Title of card {k}")
    text = attributes(name=f"text{k}", value=card.text, aria_label=f"Text of card {k}")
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
        f'<div class="row"><input type="text"{title} placeholder="Title">'
        f'<input type="text"{text} placeholder="A line of text"></div></li>'
    )


def cards_form(state: State) -> str:
    cards = cards_in(state.link)
    rows = "".join(_card_row(k, card, len(cards)) for k, card in enumerate(cards, start=1))
    notes = "".join(f"<p>{escape(note)}</p>" for note in warnings(state.link))
    return (
        f'<form data-action="retitle">{notes}<ol class="cards">{rows}</ol><div class="row">'
        '<button class="primary">Done</button>'
        f"{button('Make this my deck', id='adopt', data_command='adopt')}"
        f"{button('Remove all', data_action='empty-deck', data_confirm=_REMOVE_ALL)}</div>"
        '<p id="deck-notice" role="status"></p></form>'
    )


def worksheet_form() -> str:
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
