"""Finding out whether the rows or the columns of a cross-table are the winners.

A text is cut down to a pattern of letters, and the whole pattern is looked up. The letters are
R for row, C for column, W for winner, L for loser, B for "beats", P for "is beaten by", and V
for "against". So "the wins of the column against the row" is WCVR.
"""

import re
from typing import NamedTuple

from scoreseq.formats import vocabulary
from scoreseq.formats.splitting.cells import fold, is_result
from scoreseq.formats.splitting.rows import Row
from scoreseq.formats.tables.crosstable.square import Square

ROWS, COLUMNS = 1, -1

_LETTERS = {
    **dict.fromkeys(vocabulary.PHRASE_FILLER | vocabulary.PLAYER, ""),
    **dict.fromkeys(vocabulary.ROW, "R"),
    **dict.fromkeys(vocabulary.COLUMN, "C"),
    **dict.fromkeys(vocabulary.WINNING, "W"),
    **dict.fromkeys(vocabulary.LOSING, "L"),
    **dict.fromkeys(vocabulary.BEATS, "B"),
    **dict.fromkeys(["against", "over", "vs", "versus"], "V"),
    "beatenby": "P",
}
# A clause such as "0 means that the row won" says the opposite of what a 1 means.
_ABOUT_ZERO = re.compile(r"(?i)(?<![\w.])(?:0|-1) ?(?:=|:|if|means|for|when)([^,;.]*)")
# In "A[i][j] = 1 if j beats i", the two letters stand for the row and the column.
_INDICES = re.compile(r"\w*[\[(]([a-z])(?:\]\[|, ?)([a-z])[\])]")
# Before the words are looked up, each of these phrases is replaced by simpler words.
_REWORDINGS = {
    r"in a row": "",
    r"\Al ?[\\/] ?w\Z": "loser",  # L \ W
    r"\A(\w+) ?→ ?(\w+)\Z": r"\1 \2",  # winner → loser, where the arrow is no axis
    r".*\b(?:table|crosstab)\([^,]*?(\w+)\W*,[^,)]*?(\w+)\W*[,)].*": r"rows \1 columns \2",
    r"\bwins and losses\b": "results",
    r"\b(across|along|at|on) the top\b|\b(read )?down (the columns|for)\b": "columns",
    r"\b(down|at|on) the (left|side)\b|\b(read )?across (the rows|for)\b": "rows",
    r"\b(rows|columns) (show|give|list|represent|indicate|contain)\b": r"\1",
    r"\b(not|less|least) (preferred|chosen|selected|dominant)\b": "loser",
    r"\b(los[ts]\w*|loses?) (to|against)\b|\b(beaten|defeated|dominated|pecked) by\b": "beatenby",
    r"\Awon by\Z|\bworse than\b": "beatenby",
    r"\b(wins?|won|preferred|chosen) (against|over|to)\b|\bbetter than\b": "beats",
    r"\b(defeated|dominated|pecked)\b(?=( \w+){0,2} (row|col))(?! in )": "beats",
}
# "Wins are in the column" and "Column 5: wins" speak of one column, and not of the axis.
_ABOUT_TOTALS = re.compile(
    r"(wins|losses)\b.*\b(column|row)\b|\b(column|row)[ \d]*[:=] ?(wins|losses)"
    r"|\b(first|last|final|bottom|hand|totals?|sums?)\b"
)
# The patterns that make the rows win. Exchanging the axes, or winning and losing, turns one round.
_ROWS_WIN = "RBC RB BC RW WR WRVC RWVC RWC RWCL RWLC WRCL WRLC RWL WRL WLC W B WL WBL"
_OTHER_AXIS, _OTHER_OUTCOME = str.maketrans("RC", "CR"), str.maketrans("WLBP", "LWPB")
_PATTERNS = {
    spelled: axis
    for pattern in _ROWS_WIN.split()
    for spelled, axis in (
        (pattern.translate(_OTHER_AXIS), COLUMNS),
        (pattern.translate(_OTHER_AXIS).translate(_OTHER_OUTCOME), ROWS),
        (pattern.translate(_OTHER_OUTCOME), COLUMNS),
        (pattern, ROWS),
    )
}


class Direction(NamedTuple):
    """What the texts round a cross-table say about which side wins."""

    statements: dict[int, str]  # under ROWS or COLUMNS, a text that makes them the winners
    row_roles: dict[int, str]
    corner: str
    has_unread: bool  # some text may speak of the direction, and was not understood


def direction_of(square: Square, others: list[Row]) -> Direction:
    """Read the corner, the labels of the axes, and the phrases in the other rows."""
    header, start = square.header, min(square.columns)
    at_side = {k for k in range(start) if not all(is_result(row.cell(k)) for row in square.rows)}
    in_corner = at_side if square.label_at is None else at_side | {square.label_at}
    corner = " ".join(map(header.cell, sorted(in_corner))).strip()
    corner_axis, roles = ROWS, {}
    said: list[tuple[str, int]] = []  # each text, and the axis that it makes win, or else 0
    for row in others:
        is_under_header = header.cells and header.number < row.number < square.rows[0].number
        if is_under_header and row.is_lone and (" " not in row.label or _label(row.label, ROWS)):
            # pandas puts the label of the columns in the corner, and that of the rows below it.
            corner_axis = ROWS if len(_pattern(corner).strip("?")) > 1 else COLUMNS
            texts = [(row.label, _label(row.label, ROWS))]
            roles[row.number] = "label of the rows"
        elif row.number == header.number - 1 and row.cells[1:] and not _phrase(" ".join(row.cells)):
            left, right = " ".join(row.cells[:start]), " ".join(dict.fromkeys(row.cells[start:]))
            texts = [(left, _caption(left, ROWS)), (right, _caption(right, COLUMNS))]
        else:
            texts = [(sentence, _phrase(sentence)) for sentence in " ".join(row.cells).split(". ")]
        if any(axis for _, axis in texts):
            roles[row.number] = "says which side wins"
        said += texts
    said.append((corner, _label(corner, corner_axis)))
    for k in at_side - {square.name_at}:  # one label may run down the side of the table
        labels = {row.cell(k) for row in square.rows} - {""}
        if len(labels) == 1 and not header.cell(k):
            said += [(label, _caption(label, ROWS)) for label in labels]
    has_unread = any(not axis and _may_speak(text, corner) for text, axis in said)
    has_unread |= corner_axis == COLUMNS  # both axes have a label
    return Direction({axis: text for text, axis in said if axis}, roles, corner, has_unread)


def winning_axes(row_label: str, column_label: str) -> list[int]:
    """Return the axis that wins, once for each of the two labels that says so."""
    return [axis for axis in (_caption(row_label, ROWS), _caption(column_label, COLUMNS)) if axis]


def _label(text: str, axis: int) -> int:
    """Return the axis that wins, or 0, according to the label of the rows or of the columns.

    >>> [_label(text, ROWS) for text in ("Losing team / Winning team", "column is beaten by row")]
    [-1, 1]
    """
    pattern = _known(_pattern(text))
    names_an_axis = re.search("[RC]", pattern)
    return _PATTERNS.get(pattern, 0) * (1 if names_an_axis else axis)


def _caption(text: str, axis: int) -> int:
    """Read a text beside an axis. It counts as that axis's label only if every word is known."""
    return _phrase(text) if "?" in _pattern(text) else _label(text, axis)


def _phrase(text: str) -> int:
    """Return the axis that wins, or 0, according to a title or a remark.

    It must name an axis. If it has unknown words, it must speak of both axes.

    >>> _phrase("Rows are losers"), _phrase("The last column shows the wins")
    (-1, 0)
    """
    pattern = _pattern(text)
    # "Row beats column" settles it, whatever else the text says.
    if len(said := {_PATTERNS[x] for x in re.findall("R[BP]C|C[BP]R", _known(pattern))}) == 1:
        return said.pop()
    if (zero := _ABOUT_ZERO.search(text[:400])) and not re.search("[RC]", pattern):
        return -_phrase(zero[1])
    needed = "R.*C|C.*R" if "?" in pattern else "[RC]"
    if _ABOUT_TOTALS.search(fold(text[:400])):
        needed = "R.*[BPV].*C|C.*[BPV].*R"
    return _PATTERNS.get(_known(pattern), 0) if re.search(needed, pattern) else 0


def _may_speak(text: str, corner: str) -> bool:
    """Tell whether a text that was not understood looks as if it gave the direction."""
    if text == corner and any(mark in corner for mark in "/\\"):
        return True
    pattern = _pattern(text)
    return bool(re.search("[WLBP]", pattern) and (re.search("[RC]", pattern) or len(pattern) < 3))


def _pattern(text: str) -> str:
    """Return the letter for each word that is not filler, with ? for an unknown word."""
    text = fold(re.sub("(?<=[a-z])(?=[A-Z])|_", " ", text[:400])).replace("->", "→")
    text = _ABOUT_ZERO.sub("", text)
    if indices := _INDICES.search(text):
        axes = {indices[1]: "row", indices[2]: "column"}
        text = re.sub(r"\b\w\b", lambda x: axes.get(x[0], x[0]), text[indices.end() :])
    for old, new in _REWORDINGS.items():
        text = re.sub(old, new, text)
    return "".join(_LETTERS.get(word, "?") for word in re.findall(r"[^\W\d]+|[↓→]", text))


def _known(pattern: str) -> str:
    """Drop the unknown words and the repeats, and "against" where no axis follows."""
    return re.sub(r"(.)\1+", r"\1", re.sub(r"V(?![RC])|(?<![RCWL])V", "", pattern.replace("?", "")))
