"""Whether the rows of a cross-table are the winners, as its corner, axes or a phrase may say.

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
_REWORDINGS = {
    r"(?<![\w.])(0|-1) ?(=|:|if|means|for|when)[^,;.]*|in a row": "",
    r"\Al ?[\\/] ?w\Z": "loser",
    r"\A(\w+) ?→ ?(\w+)\Z": r"\1 \2",
    r"\b(not|less|least) (preferred|chosen|selected|dominant)\b": "loser",
    r"\b(los[ts]\w*|loses?) (to|against)\b|\b(beaten|defeated|dominated|pecked) by\b": "beatenby",
    r"\Awon by\Z|\bworse than\b": "beatenby",
    r"\b(wins?|won|preferred|chosen) (against|over|to)\b|\bbetter than\b": "beats",
    r"\b(defeated|dominated|pecked)\b(?=( \w+){0,2} (row|col))(?! in )": "beats",
}
# Each also stands with its axes exchanged, or with winning and losing exchanged, or both.
_ROWS_WIN = "RBC RB BC RW WR WRVC RWVC RWC RWCL WRLC RWL WRL WLC W B WL WBL"
_OTHER_AXIS, _OTHER_OUTCOME = str.maketrans("RC", "CR"), str.maketrans("WLBP", "LWPB")
_PATTERNS = {
    spelled: sign
    for pattern in _ROWS_WIN.split()
    for spelled, sign in (
        (pattern.translate(_OTHER_AXIS), -1),
        (pattern.translate(_OTHER_AXIS).translate(_OTHER_OUTCOME), 1),
        (pattern.translate(_OTHER_OUTCOME), -1),
        (pattern, 1),
    )
}


class Direction(NamedTuple):
    """What the texts round a cross-table say."""

    claims: dict[int, str]  # 1 for "the rows win" and -1 for "the columns win", each with its text
    row_roles: dict[int, str]
    corner: str
    has_unread: bool  # some text may speak of the direction, and was not understood


def direction_of(square: Square, others: list[Row]) -> Direction:
    """Read the corner, the labels of the axes, and the phrases in the other rows."""
    header, first = square.header, min(square.columns)
    texts = [k for k in range(first) if not all(is_result(row.cell(k)) for row in square.rows)]
    corner = " ".join(
        map(
            header.cell,
            texts if square.name_at in (None, *texts) else [*texts, square.name_at or 0],
        )
    ).strip()
    said: list[tuple[str, int]] = []
    corner_axis, roles = 1, {}
    for row in others:
        before = len(said)
        is_under_header = header.cells and header.number < row.number < square.rows[0].number
        if is_under_header and row.is_lone and (" " not in row.label or _label(row.label, 1)):
            # pandas puts the label of the columns in the corner, and that of the rows below it.
            corner_axis = 1 if len(_pattern(corner).strip("?")) > 1 else -1
            said.append((row.label, _label(row.label, 1)))
            roles[row.number] = "label of the rows"
        elif row.number == header.number - 1 and len(row.cells) > 1:
            sides = " ".join(row.cells[:first]), " ".join(dict.fromkeys(row.cells[first:]))
            for text, axis in zip(sides, (1, -1), strict=True):
                said.append((text, _phrase(text) or _label(text, axis, is_strict=True)))
        else:
            said += [(part, _phrase(part)) for part in " ".join(row.cells).split(". ")]
        if any(claim for _, claim in said[before:]):
            roles[row.number] = "says which side wins"
    said.append((corner, _label(corner, corner_axis)))
    for k in set(texts) - {square.name_at}:  # a label down the side
        side = {row.cell(k) for row in square.rows} - {""}
        if len(side) == 1 and not header.cell(k):
            said.append((min(side), _label(min(side), 1, is_strict=True)))
    has_unread = any(not claim and _may_speak(text, corner) for text, claim in said)
    return Direction({claim: text for text, claim in said if claim}, roles, corner, has_unread)


def _label(text: str, axis: int, *, is_strict: bool = False) -> int:
    """Read the label of the rows (axis 1) or of the columns (axis -1).

    >>> [_label(text, 1) for text in ("Losing team / Winning team", "column is beaten by row")]
    [-1, 1]
    """
    pattern = _pattern(text)
    if is_strict and "?" in pattern:
        return 0
    pattern = _known(pattern)
    return _PATTERNS.get(pattern, 0) * (1 if re.search("[RC]", pattern) else axis)


def _phrase(text: str) -> int:
    """Read a title or remark. It may have unknown words only if it sets one axis against the other.

    >>> _phrase("Rows are losers"), _phrase("The last column shows the wins")
    (-1, 0)
    """
    pattern = _pattern(text)
    is_sure = re.search("R.*[BPV].*C|C.*[BPV].*R" if "?" in pattern else "[RC]", pattern)
    return _PATTERNS.get(_known(pattern), 0) if is_sure else 0


def _may_speak(text: str, corner: str) -> bool:
    if text == corner and any(mark in corner for mark in "/\\"):
        return True
    pattern = _pattern(text)
    return bool(re.search("[WLBP]", pattern) and (re.search("[RC]", pattern) or len(pattern) < 3))


def _pattern(text: str) -> str:
    """Return the letter for each word that is not filler, with ? for an unknown word."""
    text = fold(re.sub("(?<=[a-z])(?=[A-Z])|_", " ", text[:400])).replace("->", "→")
    for old, new in _REWORDINGS.items():
        text = re.sub(old, new, text)
    return "".join(_LETTERS.get(word, "?") for word in re.findall(r"[^\W\d]+|[↓→]", text))


def _known(pattern: str) -> str:
    """Drop the unknown words and the repeats, and "against" where no axis follows."""
    return re.sub(r"(.)\1+", r"\1", re.sub(r"V(?![RC])|(?<![RCWL])V", "", pattern.replace("?", "")))
