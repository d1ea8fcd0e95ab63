"""The HTML inside the page's dialogs."""

from collections.abc import Callable
from html import escape

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import parse_link, permalink
from scoreseq.explorer.page.elements import attributes, button, options
from scoreseq.explorer.page.export_form import export_form
from scoreseq.explorer.page.import_form import import_form
from scoreseq.explorer.page.lecture_forms import cards_form, teaching_row, worksheet_form
from scoreseq.explorer.page.prose import prose
from scoreseq.explorer.page.statement import statement_card
from scoreseq.explorer.stories.state import State, state_of
from scoreseq.explorer.views.paper.statements import statements
from scoreseq.explorer.views.tournament.roster import results_in
from scoreseq.explorer.words.glossary import term_for
from scoreseq.figures.markup import plain_text
from scoreseq.notation import quoted

_KEYS = (
    ("→ or Page Down", "Next step"),
    ("← or Page Up", "Previous step"),
    ("Space", "Play or pause"),
    ("Home, End", "First step, last step"),
    ("P", "Present, or stop presenting"),
    ("R", "Show or hide the result while presenting"),
    ("N", "Show or hide the lecturer’s notes on a card"),
    (", and .", "A tenth of a step back or on"),
    ("+ and −", "Magnify a large grid or table"),
    ("Arrow keys", "On the clock, the window or a player reached by Tab: move it"),
    ("↑ ↓, ← →", "On a dot or a bead reached by Tab: move it, or go to the next"),
    ("Tab", "Reach every control, those in the figure too"),
    ("Arrow keys, Enter", "On a grid, strip or table reached by Tab: pick a cell, and take it"),
    ("Esc", "Close a dialog, or stop presenting"),
    ("?", "This list"),
)
_CODE_STAYS = (
    "<p><strong>Your code never travels in a link.</strong> This link opens the console without "
    "it. To pass your code on, save it as a .py file.</p>"
)


def _copyable(key: str, label: str, text: str, command: str) -> str:
    return (
        f'<label for="{key}">{label}</label><div class="row"><textarea id="{key}" '
        'rows="2" readonly>'
        f"{escape(text)}</textarea>{button(command, data_copy=key)}</div>"
    )


def _qr_code(text: str) -> str:
    """The HTML of a QR code, or a placeholder that makes the page install segno and ask again."""
    try:
        import segno
    except ImportError:
        return '<p id="qr" data-needs="segno">Drawing the QR code…</p>'
    try:
        code = segno.make_qr(text, error="l")
    except segno.DataOverflowError:
        return '<p id="qr">This link is too long for a QR code. Copy it instead.</p>'
    picture = code.svg_inline(omitsize=True, light="#fff", svgclass=None, lineclass=None)
    return f'<div id="qr" role="img" aria-label="A QR code of the link">{picture}</div>'


def printed_code(link: str) -> dict[str, object]:
    """The QR code of an address, for a sheet of paper."""
    return {"html": _qr_code(permalink(link, parse_link(link))).replace(' id="qr"', "")}


def _share(state: State, address: str) -> str:
    link = permalink(address, state.permalink())
    frame = attributes(
        src=permalink(address, state.permalink().put(embed=1)),
        title=plain_text(state.view.title),
        width="100%",
        height="620",
        style="border:0",
    )
    return (
        f'<div class="share">{_qr_code(link)}<div>'
        + (_CODE_STAYS if state.story.programs else "")
        + _copyable("share-link", "The link to this step", link, "Copy link")
        + _copyable(
            "share-frame",
            "To put the figure in your own page",
            f"<iframe{frame}></iframe>",
            "Copy HTML",
        )
        + f"{teaching_row(state)}</div></div>"
    )


def _keys(*_: object) -> str:
    return f"<dl>{''.join(f'<dt>{keys}</dt><dd>{effect}</dd>' for keys, effect in _KEYS)}</dl>"


def _player_row(k: int, name: str, *, alone: bool) -> str:
    own = attributes(name=f"name{k}", value=name, aria_label=f"Name of player {k + 1}")
    remove = button(
        "Remove", data_action=f"rename {k}", aria_label=f"Remove {name}", disabled=alone
    )
    return f'<li class="row"><input type="text"{own}>{remove}</li>'


def _players(state: State, _: str) -> str:
    names = results_in(state.link).names
    rows = "".join(_player_row(k, name, alone=len(names) == 1) for k, name in enumerate(names))
    numbered = {str(k): name for k, name in enumerate(names)}
    game = (
        '<h3>Reverse a game</h3><div class="row">'
        f'<select name="a" aria-label="One player">{options(numbered)}</select> against '
        f'<select name="b" aria-label="The other player">{options(numbered, "1")}</select>'
        f"{button('Reverse', data_action='flip')}</div>"
    )
    return (
        f'<form data-action="rename"><ol class="names">{rows}</ol>'
        f'<button class="primary">Save names</button>{game if len(names) > 1 else ""}</form>'
    )


_DIALOGS: dict[str, tuple[str, Callable[[State, str], str]]] = {
    "share": ("Share", _share),
    "export": ("Export", lambda state, _: export_form(state)),
    "keys": ("Keys", _keys),
    "players": ("Players", _players),
    "import": ("Import results", lambda *_: import_form()),
    "cards": ("The cards of the deck", lambda state, _: cards_form(state)),
    "worksheet": ("Make a worksheet", lambda *_: worksheet_form()),
}


def _meaning(words: str) -> str:
    if not (term := term_for(words)):
        raise ScoreSeqError(f"The glossary does not have {quoted(words)}.")
    name = escape(term.name[0].upper() + term.name[1:])
    return (
        f'<div><div class="heading"><h2 id="meaning-title">{name}</h2>'
        f"{button('×', aria_label='Close', autofocus=True)}</div>"
        f'<p id="meaning-text">{prose(term.meaning, {term})}</p></div>'
    )


def dialog(name: str, link: str) -> dict[str, object]:
    """The HTML of a dialog, for the page at the address `link`.

    Besides the names in `_DIALOGS`, there are those such as `statement 9` and `term gap`.
    """
    kind, _, subject = name.partition(" ")
    if kind == "term":
        return {"html": _meaning(subject)}
    if kind == "statement":
        statement = statements()[int(subject)]
        heading, body = statement.heading, statement_card(statement)
    else:
        heading, body = _DIALOGS[name][0], _DIALOGS[name][1](state_of(link), link)
    return {
        "html": '<div class="heading"><h2 '
        f'id="dialog-title">{heading}</h2>{button("Close", data_command="close")}</div>'
        f'<p id="dialog-problem" role="alert" hidden></p>{body}'
    }
