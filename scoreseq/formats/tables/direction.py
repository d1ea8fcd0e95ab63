"""Whether the rows of a cross-table are the winners, as its corner, axes or titles may say."""

import re

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.tables.cells import Row, fold, is_result
from scoreseq.formats.tables.headings import LOSER, WINNER, WINS
from scoreseq.formats.tables.placement import Layout

_TRANSITIVE = {"beat", "beats", "defeats", "dominates", "pecks"}
_WINNING = WINNER | WINS | _TRANSITIVE | {"actor", "aggressor"}
_WINNING |= {"dominants", "victors", "actors", "better", "giver", "pecker"}
_LOSING = LOSER | {"lost", "lose", "loses", "loss", "losses", "victim", "recipient", "receiver"}
_LOSING |= {"subordinates", "victims", "recipients", "receivers", "dominated", "pecked", "worse"}
_LOSING |= {"defeat", "niederlagen", "vanquished", "submissive"}
_EITHER_VOICE = {"defeated", "dominated", "pecked"}
_AXES = dict.fromkeys(["row", "rows", "↓", "zeile", "ligne", "fila", "down"], 1)
_AXES |= dict.fromkeys(["column", "columns", "col", "cols", "→", "spalte", "colonne", "across"], -1)


def rows_win(layout: Layout, rows: list[Row]) -> bool | None:
    """Return what the labels say, or None if they are silent. They must agree."""
    left = range(min(layout.columns))
    texts = [k for k in left if not all(is_result(row.cell(k)) for row in layout.rows)]
    first = layout.rows[0].cells  # the names may stand at the right instead
    texts += [
        k
        for k, cell in enumerate(first)
        if k > max(layout.columns) and [cell] == (layout.names or [])[:1]
    ]
    said = {corner_of(layout): _claim(" ".join(map(layout.header.cell, texts)), axis=1)}
    for k in left:
        if len(side := {row.cell(k) for row in layout.rows} - {""}) == 1 < len(layout.rows):
            said[min(side)] = _claim(min(side), axis=1)
    inside = {layout.header.number, *(row.number for row in layout.rows)}
    for row in rows:
        if row.number not in inside and not row.is_totals():
            said |= _around(row, layout)
    claims = {claim: text for text, claim in said.items() if claim}
    if len(claims) > 1:
        raise ScoreSeqError(
            f"“{claims[1][:60]}” makes the rows the winners, but “{claims[-1][:60]}” the columns. "
            "Keep one of the two."
        )
    return 1 in claims if claims else None


def corner_of(layout: Layout) -> str:
    """Return the text above the names of the rows."""
    return " ".join(layout.header.cells[: min(layout.columns)]).strip()


def _around(row: Row, layout: Layout) -> dict[str, int]:
    """A short label just above the header belongs to the axis that it stands over."""
    first = min(layout.columns)
    if row.number == layout.header.number - 1 and len(row.cells) > 1:
        corner, top = " ".join(row.cells[:first]), " ".join(dict.fromkeys(row.cells[first:]))
        if len(top.split()) <= 3 and len(corner.split()) <= 5:
            return {corner: _claim(corner, axis=1), top: _claim(top, axis=-1)}
    text = " ".join(row.cells)
    return {text: _claim(text, axis=0)}


def _claim(text: str, axis: int) -> int:
    """Return 1 if the text makes the rows the winners, -1 the columns, and else 0.

    The first axis that it mentions, or else the one that it labels, has the first role.

    >>> [_claim(text, 1) for text in ("Losing team / Winning team", "column is beaten by row")]
    [-1, 1]
    """
    text = fold(re.sub("(?<=[a-z])(?=[A-Z])", " ", text[:400])).replace("in a row", "")
    text = re.sub(r"\b0 ?(=|:|if|means|for|when)[^,;.]*", "", text)  # what a 0 means is the rest
    text = re.sub(r"\Al ?[\\/] ?w\Z", "loser", text)
    parts = re.findall(r"[^\W\d_]+|[↓→]", text.replace("->", "→"))
    axes = [k for k, word in enumerate(parts) if word in _AXES]
    roles = [k for k, word in enumerate(parts) if word in _WINNING or word in _LOSING]
    if not roles:
        return 0
    at = roles[0]
    if len(axes) == 1 < len(roles):
        is_arc = parts[axes[0]] == "→" and roles == [axes[0] - 1, axes[0] + 1] and "/" not in text
        at = at if is_arc else min(roles, key=lambda k: abs(k - axes[0]))
        axes = [] if is_arc else axes
    word, link = parts[at], "".join(parts[at + 1 : at + 2])
    role = 1 if word in _WINNING else -1
    if (
        word in _EITHER_VOICE
        and link != "by"
        and len(roles) == 1
        and axes
        and axes[0] < at < axes[-1]
    ):
        role = 1  # "row defeated column"
    if {"not", "less", "least"} & {*parts[max(0, at - 2) : at]}:
        role = -role
    if not axes:
        return -axis if (word, link) == ("won", "by") else role * axis
    is_object = word in _TRANSITIVE or link in ("to", "against", "over")
    is_object |= link == "by" and word in {*_EITHER_VOICE, "beaten"}
    # In "lost to the column", the axis that is not mentioned is the one that lost.
    return role * _AXES[parts[axes[0]]] * (-1 if is_object and axes[0] > at else 1)
