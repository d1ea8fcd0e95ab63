"""Lists of games in which nothing says who won: refused as that, not as faulty cross-tables."""

from itertools import combinations

from scoreseq.formats.refusals import ChoiceError
from scoreseq.formats.tables.cells import Row, is_result


def refuse_numbered_pairs(rows: list[Row]) -> None:
    """Refuse many rows of two numbers, before some of them can pass for a header."""
    if len(rows) > 3 and all(
        len(row.cells) == 2 and "".join(row.cells).isdecimal() for row in rows
    ):
        refuse_bare_pairs(rows)


def refuse_bare_pairs(rows: list[Row]) -> None:
    """Refuse two columns of players with no header."""
    pairs = [
        row.cells
        for row in rows
        if len(row.cells) == 2 and all(cell.isalpha() or not is_result(cell) for cell in row.cells)
    ]
    cells = [cell for row in rows for cell in row.cells]
    if all(len(row.cells) == 2 for row in rows) and "".join(cells).isdecimal() and "2" in cells:
        pairs = [row.cells for row in rows]  # players who go by their numbers
    names = {name for pair in pairs for name in pair}
    if len(pairs) > max(2, len(rows) / 2) and len(names) <= len(pairs) + 2:
        raise ChoiceError(
            "This looks like a list of games, but nothing says which column holds the winner. "
            "Put a header above it: winner,loser.",
            "columns",
        )


def refuse_unknown_columns(rows: list[Row]) -> None:
    """Two columns that draw on the same names, and pair them off, belong to a list of games."""
    body = [row for row in rows[1:200] if len(row.cells) > 2]
    width = min(40, max((len(row.cells) for row in body), default=0))
    texts = {k: {row.cell(k) for row in body} for k in range(width)}
    named = [k for k, cells in texts.items() if all(len(c) > 1 and not is_result(c) for c in cells)]
    for j, k in combinations(named, 2):
        meet = (texts[j] | {rows[0].cell(j)}) & (texts[k] | {rows[0].cell(k)})
        if meet and body and all(row.cell(j) != row.cell(k) for row in body):
            raise ChoiceError(
                f"This looks like a list of games, with the players in columns {j + 1} and "
                f"{k + 1}, but no header that is understood says who won. Head it, for example, "
                "winner,loser or home,away,score.",
                "columns",
            )
