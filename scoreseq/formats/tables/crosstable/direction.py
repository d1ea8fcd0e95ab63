"""Finding out whether the rows or the columns of a cross-table are the winners."""

from typing import NamedTuple

from scoreseq.formats.phrases import (
    COLUMNS,
    ROWS,
    axis_of_caption,
    axis_of_label,
    axis_of_remark,
    may_give_direction,
    speaks_of_both_axes,
)
from scoreseq.formats.splitting.cells import is_result
from scoreseq.formats.splitting.rows import Row
from scoreseq.formats.tables.crosstable.square import Square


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
        if (
            is_under_header
            and row.is_lone
            and (" " not in row.label or axis_of_label(row.label, ROWS))
        ):
            # pandas puts the label of the columns in the corner, and that of the rows below it.
            corner_axis = ROWS if speaks_of_both_axes(corner) else COLUMNS
            texts = [(row.label, axis_of_label(row.label, ROWS))]
            roles[row.number] = "label of the rows"
        elif (
            row.number == header.number - 1
            and row.cells[1:]
            and not axis_of_remark(" ".join(row.cells))
        ):
            left, right = " ".join(row.cells[:start]), " ".join(dict.fromkeys(row.cells[start:]))
            texts = [(left, axis_of_caption(left, ROWS)), (right, axis_of_caption(right, COLUMNS))]
        else:
            texts = [
                (sentence, axis_of_remark(sentence)) for sentence in " ".join(row.cells).split(". ")
            ]
        if any(axis for _, axis in texts):
            roles[row.number] = "says which side wins"
        said += texts
    said.append((corner, axis_of_label(corner, corner_axis)))
    for k in at_side - {square.name_at}:  # one label may run down the side of the table
        labels = {row.cell(k) for row in square.rows} - {""}
        if len(labels) == 1 and not header.cell(k):
            said += [(label, axis_of_caption(label, ROWS)) for label in labels]
    has_unread = any(not axis and may_give_direction(text) for text, axis in said)
    has_unread |= any(mark in corner for mark in "/\\")
    has_unread |= corner_axis == COLUMNS  # both axes have a label
    return Direction({axis: text for text, axis in said if axis}, roles, corner, has_unread)


def winning_axes(row_label: str, column_label: str) -> list[int]:
    """Return the axis that wins, once for each of the two labels that says so."""
    return [
        axis
        for axis in (axis_of_caption(row_label, ROWS), axis_of_caption(column_label, COLUMNS))
        if axis
    ]
