"""The rows of a table, whether it came as text or as a sheet."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import MARGIN_WIDTH, MAX_GAMES, MAX_PLAYERS, check_players
from scoreseq.formats.splitting.cells import is_result

YEAR = re.compile(r"(?:18|19|20)\d\d")
# A ruled line, or the types that R prints under a header, as in <chr> <int>.
_RULE = re.compile(r"(?=.*(?:--|==|──|══))[-=:+ ─-╿]+|(?: ?<[a-z]{3,4}>)+")

CellTexts = list[list[str]]
"""The cells of each line of a table, before they are tidied into rows."""


class Row(NamedTuple):
    """The cells of a row, without the empty ones at its end, and its number in the file."""

    number: int
    cells: list[str]

    def cell(self, column: int) -> str:
        """Return the text in a column, which is empty beyond the end of the row."""
        return self.cells[column] if 0 <= column < len(self.cells) else ""

    def indented(self, columns: int) -> "Row":
        """Return the row moved to the right."""
        return Row(self.number, [""] * columns + self.cells)

    @property
    def label(self) -> str:
        """The first cell that is not empty."""
        return next(filter(None, self.cells), "")

    @property
    def is_lone(self) -> bool:
        """Whether only one cell is filled, as in a title or a remark."""
        return len(self.cells) - self.cells.count("") < 2


NO_HEADER = Row(0, [])


def tidy_rows(table: Iterable[Iterable[str]]) -> list[Row]:
    """Number the rows, even out their spaces, and leave out empty rows and ruled lines."""
    evened = cache(lambda text: " ".join(text.split()))
    rows = []
    for number, texts in enumerate(table, 1):
        cells = list(map(evened, texts))
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > MARGIN_WIDTH:
            check_players(len(cells) - MARGIN_WIDTH)
        if number > MAX_GAMES + 2**16:
            raise ScoreSeqError(
                f"The table is too large at row {number}; the limit is {MAX_PLAYERS:,} players."
            )
        if cells and not (_RULE.match(cells[-1]) and _RULE.fullmatch("".join(cells))):
            rows.append(Row(number, cells))
    return rows


def columns_of(rows: Sequence[Row], width: int) -> list[list[str]]:
    """Return the cells of the first `width` columns, each from top to bottom."""
    table = [row.cells for row in rows]
    return [[cells[k] if k < len(cells) else "" for cells in table] for k in range(width)]


def has_results(row: Row) -> bool:
    """Tell whether a row has results. A year in a title is none, nor are W and L in a header."""
    results = [cell for cell in row.cells if is_result(cell)]
    texts = {cell for cell in row.cells if cell.isalpha()} - {*results}
    is_title = texts and len(results) == 1 and YEAR.fullmatch(results[0])
    are_different_words = len({*results}) == len(results) and "".join(results).isalpha()
    return bool(results) and not is_title and not (len(texts) > 2 and are_different_words)
