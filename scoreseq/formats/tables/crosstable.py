"""Cross-tables: the cell in row a and column b tells how a did against b."""

from itertools import combinations

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import check_players
from scoreseq.formats.results import Reading, beats_themself, drawn, won_by_both
from scoreseq.formats.tables.cells import (
    Result,
    check_points,
    fold,
    not_a_result,
    read_number,
    read_result,
    sign,
    words,
)
from scoreseq.formats.tables.margins import check_margins
from scoreseq.formats.tables.placement import Layout
from scoreseq.tournament import Tournament

BY_MAJORITY = "The cells count wins or points, so each pair was decided by majority."

_EMPTY = Result("empty")
_LOST = Result("verdict", -1)

Grid = list[list[Result]]


def read_crosstable(layout: Layout) -> Reading:
    """Decide every game from its two cells, which must agree."""
    n = len(layout.rows)
    check_players(n)
    names = layout.names or [f"player {k}" for k in range(n)]
    grid = _read_grid(layout, names)
    kinds = {result for row in grid for result in row}
    counts = any(r.kind == "number" and r.value not in (-1, 0, 0.5, 1) for r in kinds)
    halves = [any(any(r is not _EMPTY for r in row[:a]) for a, row in enumerate(grid))]
    halves.append(any(any(r is not _EMPTY for r in row[a:]) for a, row in enumerate(grid)))
    _check_diagonal(layout, names, complete=all(halves))
    notes = []
    if counts:
        notes.append(BY_MAJORITY)
        if all(halves) and _omits_zeros(grid, kinds):
            grid = [[Result("number") if r is _EMPTY else r for r in row] for row in grid]
            notes.append("Empty cells were read as 0.")
    elif not all(halves) and Result("number") in kinds:
        notes.append("Half of the table is empty, so 0 was read as a loss for the row.")
        grid = [[_LOST if r == Result("number") else r for r in row] for row in grid]

    turned = _losers_in_rows(layout)
    if turned:
        notes.append("As the corner of the table says, the columns were read as the winners.")
    rows = [0] * n
    for a, b in combinations(range(n), 2):
        outcome = _decide(grid[a][b], grid[b][a], counts)
        if isinstance(outcome, str):
            raise _fault(outcome, layout, names, a, b)
        winner, loser = (a, b) if outcome != turned else (b, a)
        rows[winner] |= 1 << loser
    t = Tournament.from_rows(rows, layout.names)
    notes += check_margins(layout, t, counts)
    return Reading(t, "cross-table", tuple(notes))


def _read_grid(layout: Layout, names: list[str]) -> Grid:
    """Read the cells off the diagonal."""
    texts = {row.cell(k) for row in layout.rows for k in layout.columns}
    check_points(texts)
    dash = _LOST if "+" in {fold(text).lstrip("'") for text in texts} else _EMPTY
    meanings = {}
    for text in texts:
        if result := read_result(text):
            meanings[text] = {"dash": dash, "empty": _EMPTY}.get(result.kind, result)
    grid = []
    for a, row in enumerate(layout.rows):
        cells = [row.cell(k) for k in layout.columns]
        cells[a] = ""
        for b, cell in enumerate(cells):
            if cell and cell not in meanings:
                raise not_a_result(cell, row, names[a], names[b])
        grid.append([meanings.get(cell, _EMPTY) for cell in cells])
    return grid


def _check_diagonal(layout: Layout, names: list[str], complete: bool) -> None:
    """Allow any mark on the diagonal, but not a win that only some players have there."""
    marks = [row.cell(k) for row, k in zip(layout.rows, layout.columns, strict=True)]
    numbering = [read_number(mark) for mark in marks] == list(range(1, len(marks) + 1))
    if complete and (len(set(marks)) == 1 or numbering):
        return
    for row, name, mark in zip(layout.rows, names, marks, strict=True):
        result = read_result(mark)
        if result and result.value >= 1 and fold(mark) != fold(name):
            raise beats_themself(f"row {row.number}", name)


def _omits_zeros(grid: Grid, kinds: set[Result]) -> bool:
    """Tell a habit of leaving zeros out from a count that has gone missing."""
    n = len(grid)
    empty = sum(r is _EMPTY for row in grid for r in row) - n
    return Result("number") not in kinds and empty >= max(2, n * (n - 1) / 4)


def _losers_in_rows(layout: Layout) -> bool:
    corner = words(" ".join(layout.header.cells[: min(layout.columns)]))
    return [word.rstrip("s") for word in corner] == ["loser", "winner"]


def _decide(x: Result, y: Result, counts: bool) -> bool | str:
    """Return whether the player of cell x beat that of cell y, or else what is wrong."""
    if x.kind == y.kind == "number" and counts:
        if x.value != y.value:
            return x.value > y.value
        return "draw" if x.value else "missing"
    if counts and "number" in (x.kind, y.kind):
        return "unpaired"
    claims = [side * _claim(r) for side, r in ((1, x), (-1, y)) if r is not _EMPTY]
    if 0 in claims:
        return "draw"
    if all(r is _EMPTY or (r.kind == "number" and not r.value) for r in (x, y)):
        return "missing"
    if claims[0] != claims[-1]:
        return "both" if claims[0] > 0 else "neither"
    return claims[0] > 0


def _claim(r: Result) -> int:
    return sign(r.value - 0.5 if r.kind == "number" else r.value)


def _fault(kind: str, layout: Layout, names: list[str], a: int, b: int) -> ScoreSeqError:
    where = f"rows {layout.rows[a].number} and {layout.rows[b].number}"
    if kind in ("draw", "both"):
        return (drawn if kind == "draw" else won_by_both)(where, names[a], names[b])
    problem = {
        "missing": "is missing. Every two players must meet",
        "neither": "is lost by both. Keep one result",
        "unpaired": "has a count on one side only. Write 0 for a player who never won",
    }[kind]
    return ScoreSeqError(
        f"{where.capitalize()}: the game between {names[a]} and {names[b]} {problem}."
    )
