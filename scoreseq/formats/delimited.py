"""The cross-table that scoreseq writes as CSV, and that it reads back exactly."""

import csv
import io
from collections.abc import Iterable
from itertools import combinations

from scoreseq.formats.escaping import escape, unescape
from scoreseq.formats.limits import check_players
from scoreseq.formats.results.findings import GameLog, Record
from scoreseq.league import League
from scoreseq.tournament import Tournament, as_tournament, numbered_names

_CORNER = "winner / loser"
_LEAGUE_CORNER = "points of the row, out of "


def to_csv(t: Tournament) -> str:
    """Return the cross-table of t as CSV, with 1 where the row beats the column.

    >>> print(to_csv(Tournament(2, [(0, 1)], ["Ann", "=Bob"])), end="")
    "winner / loser","Ann","'=Bob"
    "Ann",0,1
    "'=Bob",0,0

    Names stay text in a spreadsheet and read back as they were. Excel needs a byte-order mark
    to get their accents right, so save the text as `utf-8-sig`.
    """
    t = as_tournament(t)
    return _table_csv(_CORNER, t.names, [[row >> b & 1 for b in range(len(t))] for row in t.rows])


def league_csv(league: League) -> str:
    """Return the points that each row took from each column, as CSV that `read_league` reads back.

    >>> print(league_csv(League.from_points([[0, 1], [3, 0]], 4, ["Ann", "Bob"])), end="")
    "points of the row, out of 4","Ann","Bob"
    "Ann",0,1
    "Bob",3,0
    """
    return _table_csv(f"{_LEAGUE_CORNER}{league.stake}", league.names, league.table)


def _table_csv(corner: str, names: tuple[str, ...], table: Iterable[Iterable[int]]) -> str:
    names = names if names == numbered_names(len(names)) else tuple(map(escape, names))
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
    writer.writerow([corner, *names])
    writer.writerows([name, *row] for name, row in zip(names, table, strict=True))
    return text.getvalue()


def from_own_csv(text: str) -> GameLog | None:
    """Read a text that `to_csv` or `league_csv` wrote, with its exact names. Else return None."""
    if not text.startswith((f'"{_CORNER}"', f'"{_LEAGUE_CORNER}')):
        return None
    try:
        (corner, *header), *body = csv.reader(io.StringIO(text, newline=""))
        check_players(len(body))
        names = list(map(unescape, header))
        found: Tournament | League
        if corner == _CORNER:
            found = Tournament.from_rows([int("".join(row[:0:-1]), 2) for row in body], names)
        else:
            table = [list(map(int, row[1:])) for row in body]
            found = League.from_points(table, int(corner.removeprefix(_LEAGUE_CORNER)), names)
    except (ValueError, csv.Error):
        return None
    if text != (league_csv(found) if isinstance(found, League) else to_csv(found)):
        return None
    log = GameLog("cross-table", "each cell is what its row took from its column", is_grid=True)
    for k, name in enumerate(found.names):
        log.player(name, name, k + 2)
    if isinstance(found, Tournament):
        log.tournament = found
    else:
        log.meetings, log.has_points = found.stake, True
        for a, b in combinations(range(len(found)), 2):
            log.add(a, b, Record(found.table[a][b], found.table[b][a]), a + 2)
    return log
