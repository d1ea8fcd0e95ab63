"""The dialog that reads a file of results."""

from scoreseq.explorer.page.elements import button, options
from scoreseq.formats.proposals import TABLE_KINDS

_ENCODINGS = {
    "": "Detect it",
    "cp1252": "Western European (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "cp1251": "Cyrillic (Windows-1251)",
    "cp1253": "Greek (Windows-1253)",
    "cp1254": "Turkish (Windows-1254)",
    "cp1257": "Baltic (Windows-1257)",
    "mac_roman": "Mac Roman",
}

_KINDS = {"": "Detect it"} | {kind: name[2:].capitalize() for kind, name in TABLE_KINDS.items()}

_SWITCHES = {
    "reverse": "Reverse all results",
    "league": "Keep draws and repeated games",
    "majority": "Decide each pair by majority",
    "unplayed_level": "Count unplayed pairs as level",
}
_COLUMNS = [
    "First side, or winner",
    "Second side, or loser",
    "Result, or first score",
    "Second score",
]


def import_form() -> str:
    """Return the form. A script fills in the choices and the preview once it has a file."""
    return (
        f'<form id="import-form">{_source()}{_preview()}{_choices()}'
        '<div id="import-buttons" class="row">'
        '<button id="import-read" class="primary">Read</button>'
        f"{button('Open', id='import-open', class_='primary', hidden=True)}"
        f"{button('Back', id='import-back', hidden=True)}</div></form>"
    )


def _source() -> str:
    return (
        '<div id="import-source"><p>A cross-table, a list of games or a league table, as text, '
        "CSV or .xlsx; or a matrix, PGN, digraph6 or DOT. It is read in your browser and sent "
        "nowhere.</p>"
        '<label for="import-file">Pick a file, or drop one anywhere on the page</label>'
        '<input id="import-file" type="file">'
        '<label for="import-text">Or paste the results</label>'
        '<textarea id="import-text" name="text" rows="6" spellcheck="false" '
        'placeholder="winner,loser&#10;rock,scissors&#10;scissors,paper&#10;paper,rock"></textarea>'
        '<label class="row">Encoding of the file <select '
        f'name="encoding">{options(_ENCODINGS)}</select></label></div>'
    )


def _choices() -> str:
    switches = "".join(
        button(label, class_="switch", name=name, aria_pressed="false", hidden=True)
        for name, label in _SWITCHES.items()
    )
    pickers = "".join(f"<label>{label}<select></select></label>" for label in _COLUMNS)
    return (
        '<div id="import-choices" hidden>'
        '<label class="row" id="import-pick" hidden><span></span></label>'
        '<label class="row" id="import-only" hidden>Take only <select name="only"></select></label>'
        f'<div id="import-switches" class="row">{switches}</div>'
        '<details id="import-columns"><summary>Choose the kind of table, or its columns</summary>'
        f'<div><label id="import-kind">Kind of table<select name="kind">{options(_KINDS)}</select>'
        f"</label>{pickers}</div></details>"
        '<details id="import-roles"><summary>How each row and column was read</summary>'
        '<div tabindex="0" role="group" aria-label="Roles"><table><thead><tr><th>Where</th>'
        "<th>Text</th><th>Read as</th></tr></thead><tbody></tbody></table></div></details></div>"
    )


def _preview() -> str:
    return (
        '<div id="import-preview" aria-live="polite" hidden>'
        '<p id="import-summary"></p>'
        '<section><h3>First games</h3><ul id="import-games"></ul></section>'
        '<section><h3 id="import-unit"></h3><ol id="import-standings" tabindex="0" '
        'aria-labelledby="import-unit"></ol></section><ul id="import-notes"></ul></div>'
    )
