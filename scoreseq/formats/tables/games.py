"""Turning a list of games into results, one row at a time."""

from collections import Counter

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import unescape
from scoreseq.formats.results import Game, Results
from scoreseq.formats.tables.cells import Row, fold
from scoreseq.formats.tables.gamelist import Columns, GameList
from scoreseq.formats.tables.records import read_record
from scoreseq.notation import quoted

_BYES = {"bye", "spielfrei", "exempt"}


def read_games(table: GameList, results: Results | None = None) -> Results:
    """Return the games of the list, added to the empty results if some are given."""
    results = results or Results("list of games", _how(table))
    results.notes += table.columns.notes
    skipped = []
    for row in table.rows:
        columns, (a, b) = sides_of(row, table.columns)
        if not (a or b) or fold(a) in _BYES or fold(b) in _BYES or is_aside(row, a, b):
            skipped.append(row.number)
            continue
        if not (a and b):
            raise ScoreSeqError(f"{results.where(row.number)}: {a or b} has no opponent.")
        first = results.player(fold(a), a, row.number)
        second = results.player(fold(b), b, row.number)
        record = read_record(row, columns, a, b, results.where(row.number))
        results.add(first, second, record, row.number)
    if table.columns.from_both_sides and _is_mirrored(results.games):
        results.games = [game for game in results.games if game.a < game.b]
        results.notes.append("Each game is listed for both of its players, and was counted once.")
    if skipped:
        shown = ", ".join(map(str, skipped[:5])) + (", …" if len(skipped) > 5 else "")
        results.notes.append(f"{results.unit.title()}s that hold no game were skipped: {shown}.")
    return results


def sides_of(row: Row, columns: Columns) -> tuple[Columns, tuple[str, str]]:
    """Return the columns that apply to a row, and its two players."""
    a, b = unescape(row.cell(columns.sides[0])), unescape(row.cell(columns.sides[1]))
    if view := columns.second_view:
        _, players = sides_of(row, view)
        if all(players) and fold(b) not in {fold(name) for name in players} - {fold(a)}:
            return view, players  # a draw has no loser
    return columns, (a, b)


def is_aside(row: Row, a: str, b: str) -> bool:
    """Recognise totals, or a lone heading such as "Round 2"."""
    return not (a and b) and (sum(map(bool, row.cells)) == 1 or row.is_totals())


def _is_mirrored(games: list[Game]) -> bool:
    forth = Counter((a, b, record) for a, b, record, _ in games if a < b)
    return forth == Counter((b, a, record.turned()) for a, b, record, _ in games if a > b)


def _how(table: GameList) -> str:
    header, columns = table.header, table.columns

    def name(k: int) -> str:
        is_plain = header.cell(k) and header.cells.count(header.cell(k)) == 1
        return quoted(header.cell(k)) if is_plain else f"column {k + 1}"

    if columns.winner_first:
        return "the winner is in {}, and the loser in {}".format(*map(name, columns.sides))
    if columns.scores:
        pairs = sorted(zip(columns.sides, columns.scores, strict=True))
        (a, x), (b, y) = (map(name, pair) for pair in pairs)
        return f"{a} has its score in {x} and {b} in {y}, and the higher wins"
    a, b = map(name, sorted(columns.sides))
    return f"{a} plays {b}, and the result is in {' and '.join(map(name, columns.deciding()))}"
