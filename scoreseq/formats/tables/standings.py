"""League tables: a row for each player, with a column of wins or of points."""

import re
from collections.abc import Collection
from functools import partial
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats import vocabulary
from scoreseq.formats.limits import HEADER_DEPTH, check_players
from scoreseq.formats.proposals import LEAGUE_TABLE, Evidence, Proposal, misfit
from scoreseq.formats.results.findings import Standings
from scoreseq.formats.splitting import cells as grammar
from scoreseq.formats.splitting.cells import fold, is_figure, is_result, read_number
from scoreseq.formats.splitting.rows import NO_HEADER, Row
from scoreseq.formats.tables.names import name_quality, names_in, paired_columns, with_corner
from scoreseq.notation import quoted

CountColumns = dict[str, list[int]]
"""The columns that add up to "wins" or else "points", and to "draws", "losses" and "games"."""
_WDL = (("wins", "w"), ("draws", "d"), ("losses", "l"))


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


def propose_wins(header: Row, headings: list[str], below: list[Row]) -> list[Proposal]:
    """Propose the first way to count whose totals fit a round robin, or else the likeliest."""
    ways = _ways_to_count([fold(re.sub("[-_()]", " ", x)).rstrip(".") for x in headings], below)
    body = _rows_of_players(below, ways[0]) if ways else []
    allowed = [k for k, heading in enumerate(headings) if heading or headings == header.cells]
    name_at = _column_of_names(headings, body, allowed)
    if len(body) < 2:
        return []
    if name_at is None:
        is_plainly_one = all(map(ways[0].get, ("wins", "losses", "games")))
        cause = f"Row {header.number} heads a league table, but no column holds the players' names."
        return [misfit(LEAGUE_TABLE, Evidence.HEADINGS, cause)] if is_plainly_one else []
    is_headed = header.cells and not paired_columns(body)  # a list of games may have Wins too
    proposals = [
        Proposal(
            LEAGUE_TABLE,
            Evidence.HEADINGS if is_headed else Evidence.SHAPE,
            partial(_read, header, body, name_at, way),
            header,
            body,
            {name_at: "players"} | {k: role for role in way for k in way[role]},
            player_columns=(name_at,),
            for_rows=partial(propose_wins, header, headings),
        )
        for way in ways
    ]
    complete = [p for p in proposals if p.fits and p.findings().is_complete()]
    wins = sorted({k for p in complete for k, role in p.column_roles.items() if role == "wins"})
    is_twice = len(wins) == 2 and fold(headings[wins[0]]) == fold(headings[wins[1]])
    if is_twice and len(complete[0].column_roles.keys() & wins) == 1:
        cause = (
            f"Columns {wins[0] + 1} and {wins[1] + 1} are both headed {headings[wins[0]]}, and "
            "either could hold the wins. Remove one."
        )
        return [misfit(LEAGUE_TABLE, complete[0].evidence, cause)]
    return (complete or proposals)[:1]


def _with_records_parted(rows: list[Row]) -> list[Row]:
    """Make a column of each part of a record that is headed W-L or W-D-L."""
    for k, heading in enumerate(rows[0].cells):
        if re.fullmatch("w-l(-[dt])?|w-[dt]-l", fold(heading)):
            parted = (fold(row.cell(k)).upper().split("-") for row in rows)
            return [Row(n, [*cells[:k], *next(parted), *cells[k + 1 :]]) for n, cells in rows]
    return rows


def _ways_to_count(headings: list[str], body: list[Row]) -> list[CountColumns]:
    """Return the ways to count that the headings allow, the likeliest first."""

    def every(known: Collection[str]) -> list[int]:
        return [k for k, heading in enumerate(headings) if heading in known]

    def overall(known: Collection[str]) -> list[int]:
        """Return the column with the largest sum, since there may be home and away ones too."""
        return sorted(every(known), key=lambda k: -_sum(k, body))[:1]

    for k in range(len(headings)):
        if " ".join(headings[k : k + 3]) in vocabulary.WIN_DRAW_LOSS:
            return [{"wins": [k], "draws": [k + 1], "losses": [k + 2]}]
    wins = overall(vocabulary.TABLE_WINS) or overall(vocabulary.REGULAR_WINS)
    losses = overall(vocabulary.TABLE_LOSSES)
    # P means played if it stands before the wins, and points if it stands after them.
    halves = {role: every({x, f"h{x}", f"a{x}", f"home {x}", f"away {x}"}) for role, x in _WDL}
    first_wins = min(wins + halves["wins"], default=0)
    games = overall(vocabulary.PLAYED) or [k for k in every({"p"}) if k < first_wins][:1]
    rest = {"draws": overall(vocabulary.TABLE_DRAWS), "games": games}
    ways = []
    if wins:  # W and L may or may not include the games that were decided in overtime
        late_wins, late_losses = every(vocabulary.LATE_WINS), every(vocabulary.LATE_LOSSES)
        all_losses = losses + late_losses if losses else []
        ways.append({"wins": wins + late_wins, "losses": all_losses, **rest})
        ways.append({"wins": wins, "losses": all_losses, **rest})
        ways.append({"wins": wins, "losses": losses, **rest})
        if losses and (overtime := every({"ot", "otl"})):  # these may include the shoot-outs
            ways.append({"wins": wins, "losses": losses + overtime, **rest})
    if len(halves["wins"]) == 2 and games:  # the games show whether home and away add up
        ways.append({**halves, "games": games})
    elif len(every({"w"})) == len(every({"l"})) == 2:  # one pair may count sets, and one matches
        ways += [{role: halves[role][k : k + 1] for role in halves} for k in (0, 1)]
    if not (wins and losses):
        ways += [{"points": [k], **rest} for k in every(vocabulary.POINTS)]
    return ways


def _sum(column: int, body: list[Row]) -> float:
    return sum(read_number(row.cell(column)) or 0 for row in body)


def _rows_of_players(rows: list[Row], way: CountColumns) -> list[Row]:
    """Leave out remarks above and below the figures, and a last row of totals or of averages."""
    columns = [k for same in way.values() for k in same]
    used = [j for j, row in enumerate(rows) if any(is_figure(row.cell(k)) for k in columns)]
    if not used:
        return []
    *others, last = rows[used[0] : used[-1] + 1]
    figures = [(_sum(k, [last]), _sum(k, others)) for k in columns if last.cell(k)]
    has_no_name = grammar.is_total(last.label) or all(map(is_result, filter(None, last.cells)))
    is_sum = has_no_name and all(own >= total for own, total in figures)
    is_mean = vocabulary.AVERAGE & {*grammar.words(last.label)} and all(
        abs(own * len(others) - total) <= len(others) / 2 for own, total in figures
    )
    return others if is_sum or is_mean else [*others, last]


def _column_of_names(headings: list[str], body: list[Row], allowed: list[int]) -> int | None:
    """Return the column of text that best tells the rows apart. A name is better than an id."""
    merits = {}
    for k in allowed:
        cells, quality = [row.cell(k) for row in body], name_quality(headings[k])
        is_text = 2 * sum(not is_result(cell or "0") for cell in cells) > len(cells)
        if is_text or (quality > 0 and any(cells) and not any(map(is_figure, cells))):
            different = len({*cells} - {""})
            merits[k] = different == len(cells), quality, different
    return max(merits, key=merits.__getitem__, default=None)


def _read(header: Row, body: list[Row], name_at: int, way: CountColumns) -> Standings:
    """Add up each player's columns, and check that they account for the games played."""
    check_players(len(body))
    names, seen = names_in(body, name_at), set()
    for row, name in zip(body, names, strict=True):
        if not name or fold(name) in seen:
            fault = f"{name} has a second row" if name else "the name is missing"
            raise ScoreSeqError(f"Row {row.number}: in this league table, {fault}.")
        seen.add(fold(name))
    counts, under = {}, {}
    for role in filter(way.get, way):
        counts[role] = [sum(_count(header, row, k, role) for k in way[role]) for row in body]
        under[role] = " and ".join(header.cell(k) or f"column {k + 1}" for k in way[role])
    draws, played = counts.get("draws", [0.0] * len(body)), counts.get("games")
    notes = [] if header.cells else ["There is no header, so the numbers were read as wins."]
    if "points" in counts:
        _check_points(under["points"], counts["points"], played)
        counts["wins"] = [points - d / 2 for points, d in zip(counts["points"], draws, strict=True)]
        notes.append(f"{under['points']} was read as 1 for a win and ½ for a draw.")
    if "losses" in counts:
        sums = [sum(each) for each in zip(counts["wins"], draws, counts["losses"], strict=True)]
        for row, name, total, stated in zip(body, names, sums, played or sums, strict=True):
            if total != stated:
                raise ScoreSeqError(
                    f"Row {row.number}: {name} has played {stated:g}, but the wins, draws and "
                    f"losses add up to {total:g}. Give the games instead."
                )
        played = sums
    scoring = (role for role in under if role not in ("losses", "games"))
    how = ", and ".join(f"the {role} are under {under[role]}" for role in scoring)
    return Standings(names, counts["wins"], draws, played, "losses" in counts, how, notes)


def _count(header: Row, row: Row, column: int, role: str) -> float:
    """Read a whole or half number. Outside the wins and points, a blank or a dash is 0."""
    text = row.cell(column)
    number = read_number(text if role in ("wins", "points") else text.strip("-–") or "0")
    if number is None or "%" in text or 2 * number % 1 or abs(number) >= 10**9:
        raise ScoreSeqError(
            f"Row {row.number}: in this league table, {header.cell(column) or 'the second column'} "
            f"must hold a number of games, not {quoted(text)}."
        )
    return number


def _check_points(heading: str, points: list[float], played: list[float] | None) -> None:
    """Refuse points that do not add up to one for each game, as three for a win do not."""
    games = sum(played) / 2 if played else comb(len(points), 2)
    # A chess score may come from several rounds. Twice as many points could also be 2 for a win.
    may_be_rounds = not played and (fold(heading) == "score" or any(x % 1 for x in points))
    if sum(points) != games and not (may_be_rounds and sum(points) % games == 0):
        raise ScoreSeqError(
            f"This league table has no column of wins, and {heading} does not add up to one for "
            f"each of the {games:g} games. Add columns headed W and D."
        )
