"""Proposing a cross-table: find its square, read its cells, and settle which side wins."""

from dataclasses import replace
from functools import partial

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import check_players
from scoreseq.formats.phrases import COLUMNS, ROWS
from scoreseq.formats.proposals import CROSS_TABLE, Proposal, misfit
from scoreseq.formats.results.findings import GameLog
from scoreseq.formats.splitting.rows import Row
from scoreseq.formats.tables.crosstable import margins
from scoreseq.formats.tables.crosstable.direction import Direction, direction_of
from scoreseq.formats.tables.crosstable.games import read_square
from scoreseq.formats.tables.crosstable.square import Square, find_square
from scoreseq.formats.tables.crosstable.tally import find_tally
from scoreseq.formats.tables.headings import is_known
from scoreseq.notation import listed

_ASSUMED = (
    "Nothing says whether the rows or the columns win, in words that scoreseq knows. So a larger "
    "number was read as better for its row. If it is the other way round, reverse the results."
)


def propose_crosstable(rows: list[Row]) -> list[Proposal]:
    """Propose the likeliest square, with a role for what stands round it."""
    first = next((row for row in rows if not row.is_lone), rows[0])
    if first < rows[-1] and first.cells == rows[-1].cells and any(map(is_known, first.cells)):
        rows = rows[:-1]  # the header stands again at the foot
    square = find_tally(rows) or find_square(rows)
    if not square:
        return []
    if square.fault:
        return [misfit(CROSS_TABLE, square.evidence, square.fault)]
    square = margins.without_totals(square)
    inside = {square.header.number, *(row.number for row in square.rows)}
    others = [row for row in rows if row.number not in inside]
    around = margins.margins_of(square, others)

    row_roles: dict[int, str] = {}
    column_roles = {} if square.label_at is None else {square.label_at: "players"}
    names = square.labels() or [f"player {k}" for k in range(len(square.rows))]
    for k, name in zip(square.columns, names, strict=True):
        column_roles |= dict.fromkeys(range(k, k + square.span), f"results against {name}")
    for margin in around:
        if margin.adds_up:
            roles = row_roles if margin.axis == "row" else column_roles
            roles[margin.place] = "totals, compared with the games"
    direction = direction_of(square, [row for row in others if row.number not in row_roles])
    row_roles |= direction.row_roles

    read = partial(_read, square, direction, around)
    header, body = square.header, square.rows
    if square.added:  # only what the file has gets a role
        header, *body = (row for row in rows if row.number in inside)
        column_roles = {k: role for k, role in column_roles.items() if k < len(header.cells)}
    return [Proposal(CROSS_TABLE, square.evidence, read, header, body, column_roles, row_roles)]


def _read(square: Square, direction: Direction, around: list[margins.Margin]) -> GameLog:
    """Read the games in the direction that the table states, and let its totals veto that."""
    check_players(len(square.rows))
    said = direction.statements
    if ROWS in said and COLUMNS in said:
        raise ScoreSeqError(
            f"“{said[ROWS][:60]}” makes the rows the winners, but “{said[COLUMNS][:60]}” the "
            "columns. Keep one of the two."
        )
    log = read_square(square, direction.corner)
    if square.added:
        log.notes.append(f"A missing row or column was read as zeros: {listed(square.added, 8)}.")
    votes = margins.compare_totals(square, around, log)
    side = COLUMNS if COLUMNS in said else ROWS
    if side == COLUMNS:
        games = [(a, b, record.turned()._replace(score=None), k) for a, b, record, k in log.games]
        log = replace(log, games=games, how="each cell tells how its column did against its row")
        log.notes.append(f"As “{said[COLUMNS][:60]}” says, the columns were read as the winners.")
    elif not said and not votes and (log.has_points or direction.has_unread):
        log.notes.append(_ASSUMED)
    if -side in votes and side not in votes:
        stated, other = ("rows", "columns") if side == ROWS else ("columns", "rows")
        advice = "If it is, write “loser” in its corner. If not, correct the totals."
        if said:
            advice = f"That contradicts “{said[side][:60]}”. Correct one of the two."
        log.veto = (
            f"The {votes[-side].axis} {votes[-side].label} adds up only if the {other} are the "
            f"winners, not the {stated}, so the table may be the other way round. {advice}"
        )
    return log
