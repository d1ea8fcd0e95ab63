"""The columns beside a cross-table: making sure that none of them is a player's."""

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results import Game
from scoreseq.formats.tables.cells import fold, is_result, is_total, read_number, read_result, words
from scoreseq.formats.tables.placement import Layout

_WINS = {"total", "totals", "sum", "wins", "won", "w", "score", "points", "pts"}
_STANDINGS = _WINS | {
    *("losses", "lost", "l", "draws", "drawn", "d", "played", "games", "p", "pld", "record"),
    *("rank", "place", "pos", "position", "no", "nr", "id", "seed", "rating", "rtg", "elo"),
    *("sb", "tb", "berger", "tiebreak", "gf", "ga", "gd", "diff", "goals", "sets", "pct"),
}


def check_margins(layout: Layout, games: list[Game], counts: bool, *, is_turned: bool) -> list[str]:
    """Refuse a column of results that has no row, and return notes on totals that are off."""
    width = max(len(row.cells) for row in layout.rows)
    margins = [
        column
        for column in sorted(set(range(width)) - set(layout.columns))
        if all(read_result(row.cell(column)) for row in layout.rows)
    ]
    if not margins:
        return []
    wins, losses = [0] * len(layout.rows), [0] * len(layout.rows)
    for a, b, (won, lost, *_), _ in games:
        if won != lost:
            wins[a if won > lost else b] += 1
            losses[b if won > lost else a] += 1
    is_plain = all(game.record.meetings == 1 for game in games)
    has_standings = {"w", "l"} <= {fold(heading) for heading in layout.header.cells}
    sums = [sum(read_number(row.cell(k)) or 0 for k in layout.columns) for row in layout.rows]
    not_the_sums = ("wins", "won") if is_turned else ("losses", "lost")
    true_counts = wins if is_turned else losses
    notes = []
    for column in margins:
        heading = layout.header.cell(column)
        cells = [row.cell(column) for row in layout.rows]
        numbers = [read_number(cell) for cell in cells]
        if fold(heading) in not_the_sums and numbers == sums != true_counts:
            raise ScoreSeqError(
                f"The column {heading} adds up each row, so the table may be the other way round. "
                "Write 'loser' in its corner if the rows lose, and nothing if they win."
            )
        # Totals of at most 1 look just like games, so then the heading has to vouch for them.
        if numbers in (wins, sums) and (max(wins) > 1 or not heading or is_standing(heading)):
            continue
        if fold(heading) in _WINS and None not in numbers:
            if numbers == losses != wins and not counts:
                raise ScoreSeqError(
                    f"The column {heading} adds up each row's losses, so the table may be the "
                    "other way round. Write 'loser / winner' in its corner, or remove the column."
                )
            if is_plain and not counts and fold(heading) not in ("score", "points", "pts"):
                notes.append(f"The column {heading} does not agree with the games and was ignored.")
        elif has_standings and fold(heading) in ("d", "p", "t"):
            continue
        elif not is_standing(heading) and _could_be_games(layout, column, cells, counts):
            raise ScoreSeqError(
                f"Column {column + 1}{f' ({heading})' if heading else ''} has results but no row. "
                "Add that player's row, or remove the column if it is not a player's."
            )
    return notes


def is_standing(heading: str) -> bool:
    """Tell whether a heading is one of a table of standings, and so no player's."""
    if fold(heading) in ("d", "p"):  # may be a player, like D after A, B and C
        return False
    parts = {word for word in words(heading) if not word.isdigit()}
    return is_total(heading) or heading in ("#", "%") or (bool(parts) and parts <= _STANDINGS)


def _could_be_games(layout: Layout, column: int, cells: list[str], counts: bool) -> bool:
    results = [read_result(cell) for cell in cells]
    if not any(map(is_result, cells)):
        return False
    if column < min(layout.columns) and len(set(cells)) == len(cells):
        labels = {fold(text) for text in layout.header.cells} | {*(layout.names or ())}
        numbering = [read_number(cell) for cell in cells] == list(range(1, len(cells) + 1))
        if numbering or all(cell in labels or fold(cell) in labels for cell in cells):
            return False
    return counts or all(result and result.value <= 1 for result in results)
