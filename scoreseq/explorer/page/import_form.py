"""The dialog that reads a file of results."""

from scoreseq.explorer.page.elements import options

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


def import_form() -> str:
    return (
        '<form id="import-form"><p>A cross-table or a list of games as CSV, TSV or .xlsx; '
        "or digraph6, "
        "an upper triangle or DOT. It is read in your browser and sent nowhere.</p>"
        '<label for="import-file">Pick a file, or drop one anywhere on the page</label>'
        '<input id="import-file" type="file">'
        '<label for="import-text">Or paste the results</label>'
        '<textarea id="import-text" name="text" rows="6" spellcheck="false" '
        'placeholder="winner,loser&#10;rock,scissors&#10;scissors,paper&#10;paper,rock"></textarea>'
        '<label class="row">Encoding of the file <select '
        f'name="encoding">{options(_ENCODINGS)}</select></label>'
        '<label class="row" id="import-pick" hidden><span></span>'
        '<input type="number" name="pick" min="1" value="1" disabled></label>'
        '<button class="primary">Read</button></form>'
    )
