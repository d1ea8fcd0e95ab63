"""League tables: a row for each player, with a column of wins."""

import re
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import unescape
from scoreseq.formats.limits import HEADER_DEPTH, check_players
from scoreseq.formats.refusals import ChoiceError
from scoreseq.formats.results import Standings
from scoreseq.formats.tables.cells import NO_HEADER, Row, fold, is_result, read_number, words
from scoreseq.formats.tables.headings import PLAYER, WINS, group_name, is_group
from scoreseq.notation import quoted

_WINS = WINS | {"w"}
_DRAWS = {"d", "t", "draws", "draw", "drawn", "ties", "tied"}
_LOSSES = {"l", "losses", "loss", "lost"}
_PLAYED = {"pld", "p", "mp", "gp", "pl", "played", "games", "matches", "sp", "pj"}
_POINTS = {"score", "points", "pts", "total"}
# Wins, draws and losses side by side in other languages, where a lone letter could mean anything.
_TRIPLES = {
    tuple(triple.split())
    for triple in (
        *("s u n", "g u v", "g e p", "pg pe pp", "v e d", "g n p", "v n d", "v n p", "w g v"),
        *("v o f", "v u t", "u j t", "z r p", "в н п", "siege unentschieden niederlagen"),
    )
}


def find_standings(rows: list[Row]) -> Standings | None:
    """Read a table that has a header with wins or points, or else only names and numbers."""
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        numbers = sum(read_number(cell) is not None for cell in header.cells)
        if numbers > 1:
            break  # a table has begun, and its header would have stood above
        if numbers:
            continue
        body = [row for row in rows[top + 1 :] if len(row.cells) > 1 and not row.is_totals()]
        is_short = any(len(row.cells) > len(header.cells) for row in body)
        for indent in range(1 + is_short):  # R writes no heading above the names
            if len(header.cells) > 1 and (table := _under(header.indented(indent), body)):
                return table
    body = [row for row in rows if len(row.cells) > 1]
    if len(body) > 2 and all(len(row.cells) == 2 for row in body):
        table = chosen_standings(NO_HEADER, body, 0, 1)
        note = "There is no header, so the numbers were read as wins."
        return table and table._replace(notes=[note])
    return None


def split_standings(rows: list[Row]) -> dict[str, list[Row]]:
    """Return a table for each group or season, if a column of a league table names them."""
    for top, header in enumerate(rows[:HEADER_DEPTH]):
        labels = [k for k, heading in enumerate(header.cells) if is_group(heading)]
        if labels and _columns([fold(cell) for cell in header.cells], [])[0] is not None:
            body = [
                row for row in rows[top + 1 :] if len(row.cells) > 1 and row.cells != header.cells
            ]
            labels = [k for k in labels if len({row.cell(k) for row in body}) > 1]
            tables: dict[str, list[Row]] = {}
            for row in body:
                name = ", ".join(group_name(header.cell(k), row.cell(k)) for k in labels)
                tables.setdefault(name, [header]).append(row)
            return tables if labels and min(map(len, tables.values())) > 2 else {}
    return {}


def chosen_standings(header: Row, body: list[Row], names: int, wins: int) -> Standings | None:
    """Read two columns as players and wins, if one has different names and the other numbers."""
    body = [row for row in body if row.cell(names) and row.cell(wins) and not row.is_totals()]
    numbers = _numbers(body, wins)
    if numbers is None or not _has_names(body, names):
        return None
    return _table(header, body, names, wins, [0] * len(body), None, [])


def _under(header: Row, body: list[Row]) -> Standings | None:
    heads = [fold(cell).rstrip(".") for cell in header.cells]
    wins, draws, losses, played = _columns(heads, body)
    notes = []
    if wins is None:
        wins = next((k for k, head in enumerate(heads) if head in _POINTS), None)
        notes.append(f"There is no column of wins, so {header.cell(wins or 0)} stood for it.")
    if wins is None or not (named := [k for k in range(len(heads)) if _has_names(body, k)]):
        return None
    names = next((k for k in named if PLAYER & {*words(heads[k])}), named[0])
    if (numbers := _numbers(body, wins)) is None:
        if losses is not None and not notes and not any(is_result(r.cell(names)) for r in body):
            _check_wins(header, body, wins)
        return None
    if notes:
        _check_points(header, wins, numbers)
        return _table(header, body, names, wins, [0] * len(body), None, notes)
    drawn = _needed(header, body, draws) or [0] * len(body)
    games = _needed(header, body, played)
    if lost := _needed(header, body, losses):
        sums = [sum(parts) for parts in zip(numbers, drawn, lost, strict=True)]
        for row, total, stated in zip(body, sums, games or sums, strict=True):
            if total != stated:
                raise ScoreSeqError(
                    f"Row {row.number}: {row.cell(names)} has played {stated:g}, but the wins, "
                    f"draws and losses add up to {total:g}. Give the games instead."
                )
        games = sums
    return _table(header, body, names, wins, drawn, games, notes, draws)


def _columns(heads: list[str], body: list[Row]) -> tuple[int | None, ...]:
    """Return the columns of wins, draws, losses and games played."""

    def overall(vocabulary: set[str] | frozenset[str]) -> int | None:
        """Of the columns for home, away and overall, the last is the largest."""
        found = [k for k, head in enumerate(heads) if head in vocabulary]
        return max(found, key=lambda k: sum(_numbers(body, k) or ()), default=None)

    for k in range(len(heads)):
        if tuple(heads[k : k + 3]) in _TRIPLES:
            return k, k + 1, k + 2, None
    wins, played = overall(_WINS), overall(_PLAYED - {"p"})
    if played is None and wins is not None and "p" in heads[:wins]:  # after the wins, P is points
        played = heads.index("p")
    return wins, overall(_DRAWS), overall(_LOSSES), played


def _check_wins(header: Row, body: list[Row], column: int) -> None:
    """Refuse a stray cell in a column of numbers, or the rows would pass for some other table."""
    stray = [row for row in body if read_number(row.cell(column)) is None]
    if 0 < len(stray) < len(body) / 2 and all(row.cells != header.cells for row in stray):
        raise ScoreSeqError(
            f"Row {stray[0].number}: in this league table, {header.cell(column)} must hold a "
            f"number, not {quoted(stray[0].cell(column))}."
        )


def _check_points(header: Row, column: int, points: list[float]) -> None:
    """Points stand for wins only if they add up as wins do: three for a win do not."""
    is_chess = any(number % 1 for number in points)
    games = comb(len(points), 2)
    if fold(header.cell(column)) != "score" and sum(points) not in (games, 2 * games * is_chess):
        raise ChoiceError(
            f"This league table has no column of wins, and {header.cell(column)} does not add up "
            f"to one for each of the {games:,} games. Add columns headed W and D.",
            "columns",
        )


def _table(
    header: Row,
    body: list[Row],
    names: int,
    wins: int,
    drawn: list[float],
    played: list[float] | None,
    notes: list[str],
    draws: int | None = None,
) -> Standings:
    check_players(len(body))
    how = f"the wins are under {header.cell(wins) or f'column {wins + 1}'}"
    how += "" if draws is None else f", and the draws under {header.cell(draws)}"
    players = [re.sub(r" ?\[\w{1,2}\]\Z", "", unescape(row.cell(names))) for row in body]
    return Standings(players, _numbers(body, wins) or [], drawn, played, how, notes)


def _needed(header: Row, body: list[Row], column: int | None) -> list[float] | None:
    if column is None:
        return None
    cells = [row.cell(column).strip("-") or "0" for row in body]
    numbers = _numbers([Row(0, [cell]) for cell in cells], 0)
    if numbers is None:
        raise ScoreSeqError(f"In this league table, {header.cell(column)} must hold only numbers.")
    return numbers


def _numbers(body: list[Row], column: int) -> list[float] | None:
    numbers = [read_number(row.cell(column)) for row in body]
    sound = [number for number in numbers if number is not None and not 2 * number % 1]
    return sound if len(sound) == len(body) > 1 and max(map(abs, sound)) < 10**9 else None


def _has_names(body: list[Row], column: int) -> bool:
    cells = [row.cell(column) for row in body]
    return all(cells) and len({*map(fold, cells)}) == len(cells) and not all(map(is_result, cells))
