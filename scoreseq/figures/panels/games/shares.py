"""Draw results in which points may be shared: as cells of a cross-table, or as a dashed line."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from operator import itemgetter

from scoreseq.figures.layout import text_width
from scoreseq.figures.scene import SMALLEST_TEXT, Arrow, Cells, Dot, Frame, Label, Lines, Shape
from scoreseq.league import League, Results
from scoreseq.tournament import Tournament, bit_strings

_ALONG = (0.4, 0.5)
"""How far along its line a result is written, to avoid crossings: for even and for odd rings."""


@lru_cache(maxsize=2)
def _bits(tournament: Tournament) -> list[str]:
    return bit_strings(tournament.rows)


def wins_among(tournament: Tournament, players: tuple[int, ...]) -> tuple[str, ...]:
    """The cross-table of these players, in this order."""
    bits, pick = _bits(tournament), itemgetter(*players)
    return tuple("".join(pick(bits[player])) for player in players)


def result_cells(
    key: str,
    results: Results,
    players: tuple[int, ...],
    square: Frame,
    tone: int | None = None,
    faded: bool = False,
) -> Iterator[Shape]:
    """Draw the cross-table of these players. In a league, a cell with more points is darker."""
    if not isinstance(results, League):
        yield Cells(key, "toned", square, wins_among(results, players), tone=tone, faded=faded)
        return
    stake, cell = results.stake, square.width / len(players)
    table = [[results.table[a][b] for b in players] for a in players]
    size = max(SMALLEST_TEXT, min(19, 0.62 * cell + 3.5))
    numbered = size <= cell and text_width(str(stake), size) < cell
    # Four translucent layers darken the cells: for any points, for half, for most, and for all.
    for layer, least in enumerate((1, (stake + 1) // 2, stake // 2 + 1, stake)):
        filled = bytes(ord("01"[points >= least]) for points in range(256))
        rows = tuple(bytes(row).translate(filled).decode() for row in table)
        role = "wash" if numbered else "area"
        yield Cells(f"{key}{layer}", role, square, rows, tone=tone, faded=faded)
    for y, row in enumerate(table if numbered else ()):
        for x, points in enumerate(row):
            if x != y:
                place = square.x + (x + 0.5) * cell, square.y + (y + 0.5) * cell
                name, role = f"{key}-{players[y]}-{players[x]}", "ink" if points else "muted"
                yield Label(name, role, place, str(points), size, faded=faded)


def shared_game(
    arrow: Arrow, taken: int, given: int, *, ring: int, numbered: bool
) -> Iterator[Shape]:
    """The arrow of a pair that shares its points: dashed, and without a head if they are level."""
    role = "shared-bold" if arrow.role == "flipped" else "shared"
    tone, faded = arrow.tone if arrow.role == "arrow" else None, arrow.faded
    if taken != given:
        yield replace(arrow, role=role, tone=tone)
    else:
        yield Lines(arrow.key, role, ((arrow.start, arrow.end),), tone=tone, faded=faded)
        if arrow.action:  # Only an arrow has a target wide enough to hit.
            yield replace(arrow, key=f"{arrow.key}-level", role="unseen")
    if numbered:
        (x0, y0), (x1, y1) = arrow.start, arrow.end
        along = _ALONG[ring % 2]
        place = x0 + along * (x1 - x0), y0 + along * (y1 - y0)
        text = f"{max(taken, given)}–{min(taken, given)}"
        yield Dot(f"{arrow.key}-share", "tag", place, 4.2 * len(text), text, tone=tone, faded=faded)
