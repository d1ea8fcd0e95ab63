"""Proposing a cross-table: find its square, read its cells, and settle which side wins."""

from dataclasses import replace
from functools import partial

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import check_players
from scoreseq.formats.proposals import CROSS_TABLE, Proposal, misfit
from scoreseq.formats.results.findings import GameLog
from scoreseq.formats.splitting.rows import Row
from scoreseq.formats.tables.crosstable.direction import Direction, direction_of
from scoreseq.formats.tables.crosstable.games import read_square
from scoreseq.formats.tables.crosstable.margins import (
    Margin,
    compare_totals,
    margins_of,
    without_totals,
)
from scoreseq.formats.tables.crosstable.square import Square, find_square

_ASSUMED = (
    "Nothing says whether the rows or the columns win, so a larger number was read as better for "
    "its row. If it is the other way round, reverse the results."
)


def propose_crosstable(rows: list[Row]) -> list[Proposal]:
    """Propose the likeliest square, with a role for what stands round it."""
    square = find_square(rows)
    if not square or square.fault:
        return [misfit(CROSS_TABLE, square.evidence, square.fault)] if square else []
    square = without_totals(square)
    inside = {square.header.number, *(row.number for row in square.rows)}
    others = [row for row in rows if row.number not in inside]
    margins = margins_of(square, others)
    names = square.names() or [f"player {k}" for k in range(len(square.rows))]
    roles: dict[str, dict[int, str]] = {"row": {}, "column": {}}
    if square.name_at is not None:
        roles["column"][square.name_at] = "players"
    for k, name in zip(square.columns, names, strict=True):
        roles["column"] |= dict.fromkeys(range(k, k + square.width), f"results against {name}")
    for margin in margins:
        if margin.counts:
            roles[margin.axis][margin.place] = "totals, compared with the games"
    direction = direction_of(square, [row for row in others if row.number not in roles["row"]])
    read = partial(_read, square, direction, margins)
    roles["row"] |= direction.row_roles
    header, body = square.header, square.rows
    return [
        Proposal(CROSS_TABLE, square.evidence, read, header, body, roles["column"], roles["row"])
    ]


def _read(square: Square, direction: Direction, margins: list[Margin]) -> GameLog:
    check_players(len(square.rows))
    claims = direction.claims
    if len(claims) > 1:
        raise ScoreSeqError(
            f"“{claims[1][:60]}” makes the rows the winners, but “{claims[-1][:60]}” the columns. "
            "Keep one of the two."
        )
    log = read_square(square, direction.corner)
    votes = compare_totals(square, margins, log)
    side = -1 if -1 in claims else 1
    if side < 0:
        games = [(a, b, record.turned()._replace(score=None), k) for a, b, record, k in log.games]
        log = replace(log, games=games, how="each cell tells how its column did against its row")
        log.notes.append(f"As “{claims[-1][:60]}” says, the columns were read as the winners.")
    elif not claims and not votes and (log.has_points or direction.has_unread):
        log.notes.append(_ASSUMED)
    if -side in votes and side not in votes:
        winners, losers = ("rows", "columns")[::-side]
        log.veto = (
            f"The {votes[-side].axis} {votes[-side].label} adds up only if the {winners} are the "
            f"winners, not the {losers}, so the table may be the other way round. Write “winner” "
            "in its corner if the rows win, and “loser” if they lose."
        )
    return log
