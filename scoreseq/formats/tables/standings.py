"""League tables: a row for each player, with a column of wins or of points."""

import re
from collections.abc import Collection
from functools import partial
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats import vocabulary
from scoreseq.formats.limits import HEADER_DEPTH, check_players
from scoreseq.formats.proposals import LEAGUE_TABLE, Evidence, Proposal
from scoreseq.formats.results.findings import Standings
from scoreseq.formats.splitting.cells import fold, is_figure, is_result, is_total, read_number
from scoreseq.formats.splitting.rows import NO_HEADER, Row
from scoreseq.formats.tables.names import name_quality, names_in, paired_columns, with_corner
from scoreseq.notation import quoted

Tally = dict[str, list[int]]
"""The columns that add up to "wins" or else "points", and to "draws", "losses" and "games"."""


def propose_standings(rows: list[Row]) -> list[Proposal]:
    """Find a header with wins or points, or else two columns of names and numbers."""
    rows = [row for row in rows if not row.is_lone]
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        header, *body = _with_records_parted([header, *rows[top + 1 :]])
        header = with_corner(header, body)
        if proposals := propose_wins(header, header.cells, body):
            return proposals
        if sum(map(is_figure, header.cells)) > 1:
            break  # a table has begun, and its header would have stood above
    is_bare = len(rows) > 2 and all(len(r.cells) == 2 and is_figure(r.cells[1]) for r in rows)
    return propose_wins(NO_HEADER, ["name", "wins"], rows) if is_bare else []


def propose_wins(header: Row, headings: list[str], body: list[Row]) -> list[Proposal]:
    """Propose the first way to count whose totals fit a round robin, or else the likeliest."""
    tallies = _tallies([fold(text).replace("_", " ").rstrip(".") for text in headings], body)
    players = _players_rows(body, tallies[0]) if tallies else []

    def merit(k: int) -> tuple[bool, int, int]:
        different = len({row.cell(k) for row in players} - {""})
        return different == len(players), name_quality(headings[k]), different

    def may_be_names(k: int) -> bool:
        texts = sum(not is_result(row.cell(k) or "0") for row in players)
        is_used = headings[k] or headings == header.cells
        return bool(is_used) and 2 * texts > (0 if name_quality(headings[k]) > 0 else len(players))

    texts = list(filter(may_be_names, range(len(headings))))
    if len(players) < 2 or not texts:
        return []
    names = max(texts, key=merit)
    is_headed = header.cells and not paired_columns(players)
    proposals = [
        Proposal(
            LEAGUE_TABLE,
            Evidence.HEADINGS if is_headed else Evidence.SHAPE,
            partial(_read, header, players, names, tally),
            header,
            players,
            {names: "players"} | {k: role for role in tally for k in tally[role]},
            player_columns=(names,),
            for_rows=partial(propose_wins, header, headings),
        )
        for tally in tallies
    ]
    return [next((p for p in proposals if p.fits and p.findings().is_complete()), proposals[0])]


def _with_records_parted(rows: list[Row]) -> list[Row]:
    """Make a column of each part of a record that is headed W-L or W-D-L."""
    for k, heading in enumerate(rows[0].cells):
        if re.fullmatch("w-l(-[dt])?|w-[dt]-l", fold(heading)):
            parted = (fold(row.cell(k)).upper().split("-") for row in rows)
            return [Row(n, [*c[:k], *next(parted), *c[k + 1 :]]) for n, c in rows]
    return rows


def _tallies(heads: list[str], body: list[Row]) -> list[Tally]:
    """Return the ways to count that the headings allow, the likeliest first."""

    def every(known: Collection[str]) -> list[int]:
        return [k for k, head in enumerate(heads) if head in known]

    def overall(known: Collection[str]) -> list[int]:
        """Of the columns for home, away and overall, return the one with the largest sum."""
        return sorted(every(known), key=lambda k: -_sum(k, body))[:1]

    for k in range(len(heads)):
        if " ".join(heads[k : k + 3]) in vocabulary.WIN_DRAW_LOSS:
            return [{"wins": [k], "draws": [k + 1], "losses": [k + 2]}]
    wins, losses = overall(vocabulary.TABLE_WINS), overall(vocabulary.TABLE_LOSSES)
    # P is for played before the wins, and for points after them.
    games = overall(vocabulary.PLAYED) or [k for k in every({"p"}) if [k] < wins][:1]
    rest = {"draws": overall(vocabulary.TABLE_DRAWS), "games": games}
    late_wins, late_losses = every(vocabulary.LATE_WINS), every(vocabulary.LATE_LOSSES)
    by_wins = [
        {"wins": wins + more, "losses": losses and losses + fewer, **rest}
        for more, fewer in ((late_wins, late_losses), ([], late_losses), ([], []))
    ]
    by_points = [{"points": [k], **rest} for k in every(vocabulary.POINTS)]
    return (by_wins if wins else []) + ([] if wins and losses else by_points)


def _sum(column: int, body: list[Row]) -> float:
    return sum(read_number(row.cell(column)) or 0 for row in body)


def _players_rows(body: list[Row], tally: Tally) -> list[Row]:
    """Leave out remarks above and below the figures, and a last row that adds up the others."""
    columns = [k for same in tally.values() for k in same]
    used = [j for j, row in enumerate(body) if any(is_figure(row.cell(k)) for k in columns)]
    if not used:
        return []
    *others, last = body[used[0] : used[-1] + 1]
    is_sum = all(_sum(k, [last]) >= _sum(k, others) for k in columns if last.cell(k))
    has_no_name = is_total(last.label) or all(map(is_result, filter(None, last.cells)))
    return others if is_sum and has_no_name else [*others, last]


def _read(header: Row, body: list[Row], name_at: int, tally: Tally) -> Standings:
    check_players(len(body))
    names, seen = names_in(body, name_at), set()
    for row, name in zip(body, names, strict=True):
        if not name or fold(name) in seen:
            fault = f"{name} has a second row" if name else "the name is missing"
            raise ScoreSeqError(f"Row {row.number}: in this league table, {fault}.")
        seen.add(fold(name))
    added = {
        role: [sum(_count(header, row, k, role) for k in columns) for row in body]
        for role, columns in tally.items()
        if columns
    }
    under = {
        role: " and ".join(header.cell(k) or f"column {k + 1}" for k in tally[role])
        for role in added
    }
    draws, played = added.get("draws", [0.0] * len(body)), added.get("games")
    notes = [] if header.cells else ["There is no header, so the numbers were read as wins."]
    if "points" in added:
        _check_points(under["points"], added["points"], played)
        added["wins"] = [points - d / 2 for points, d in zip(added["points"], draws, strict=True)]
        notes.append(f"{under['points']} was read as 1 for a win and ½ for a draw.")
    if "losses" in added:
        sums = [sum(parts) for parts in zip(added["wins"], draws, added["losses"], strict=True)]
        for row, name, total, stated in zip(body, names, sums, played or sums, strict=True):
            if total != stated:
                raise ScoreSeqError(
                    f"Row {row.number}: {name} has played {stated:g}, but the wins, draws and "
                    f"losses add up to {total:g}. Give the games instead."
                )
        played = sums
    how = ", and ".join(
        f"the {x} are under {under[x]}" for x in under if x not in ("losses", "games")
    )
    return Standings(names, added["wins"], draws, played, "losses" in added, how, notes)


def _count(header: Row, row: Row, column: int, role: str) -> float:
    text = row.cell(column)
    number = read_number(text if role in ("wins", "points") else text.strip("-–") or "0")
    if number is None or "%" in text or 2 * number % 1 or abs(number) >= 10**9:
        raise ScoreSeqError(
            f"Row {row.number}: in this league table, {header.cell(column) or 'the second column'} "
            f"must hold a number of games, not {quoted(text)}."
        )
    return number


def _check_points(heading: str, points: list[float], played: list[float] | None) -> None:
    """Refuse points that do not add up as wins do. Three for a win do not."""
    games = sum(played) / 2 if played else comb(len(points), 2)
    may_be_rounds = not played and (fold(heading) == "score" or any(x % 1 for x in points))
    if sum(points) % games if may_be_rounds else sum(points) != games:
        raise ScoreSeqError(
            f"This league table has no column of wins, and {heading} does not add up to one for "
            f"each of the {games:g} games. Add columns headed W and D."
        )
