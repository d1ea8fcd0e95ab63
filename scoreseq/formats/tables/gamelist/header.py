"""The header of a list of games, and the two columns under it that hold the players."""

import re
from collections.abc import Iterator
from itertools import combinations, product
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.proposals import Evidence
from scoreseq.formats.splitting.cells import fold, is_figure, read_cell, read_flag
from scoreseq.formats.splitting.rows import Row, columns_of
from scoreseq.formats.tables.headings import Meaning, meaning_of
from scoreseq.formats.tables.names import name_quality
from scoreseq.formats.vocabulary import SIDES


class Sides(NamedTuple):
    """The two columns that hold the players, and the key in `SIDES` of their headings."""

    first: int
    second: int
    family: str


class ListHeader:
    """Looks up the columns of a list by what their headings mean.

    The headings are the cells of the header row, unless the user or a notation gives others.
    """

    def __init__(self, row: Row, below: list[Row], headings: list[str], *, is_chosen: bool = False):
        self.row, self.is_chosen = row, is_chosen
        self.body = [other for other in below if other.cells[1:] and other.cells != row.cells]
        # Single letters such as a and b head the columns of a matrix as well.
        has_words = is_chosen or any(len(cell) > 1 for cell in row.cells)
        self.evidence = Evidence.HEADINGS if row.cells and has_words else Evidence.SHAPE
        # pandas and R mark a heading that comes twice: PTS.1, or PTS...2.
        plain = [re.sub(r"(?<=.)\.\.\.\d+\Z", "", heading) for heading in headings]
        self.headings = [h[:-2] if h.endswith(".1") and h[:-2] in plain else h for h in plain]
        # Against alone heads the opponents. Beside For, it heads their goals.
        goals = ("for", "against") if "for" in map(fold, plain) else ()
        self.meanings = [meaning_of(f"goals {h}" if fold(h) in goals else h) for h in self.headings]
        for k in self.all("player", "view", 1):  # a list may write each opponent as v Bob
            if all(re.match(r"vs?\.? ", other.cell(k)) for other in self.body):
                self.body = [
                    Row(number, [*cells[:k], cells[k].partition(" ")[2], *cells[k + 1 :]])
                    for number, cells in self.body
                ]
        self.cells = columns_of(self.body, len(headings))

    def all(self, kind: str, family: str = "", side: int = 0) -> list[int]:
        """Return the columns that have this meaning."""
        return [k for k, found in enumerate(self.meanings) if found == Meaning(kind, family, side)]

    def one(self, kind: str, family: str = "", side: int = 0) -> list[int]:
        """Return the column that has this meaning, or none. Of two, a name is better than an id."""
        columns = sorted(self.all(kind, family, side), key=self._quality, reverse=True)
        if len(columns) > 1 and self._quality(columns[0]) == self._quality(columns[1]):
            raise self._same_meaning(*columns[:2])
        return columns[:1]

    def pair(self, kind: str, family: str) -> tuple[int, int] | None:
        """Return the columns of this kind for both sides, if there are both."""
        if self.all(kind, family, 0) and self.all(kind, family, 1):
            return self.one(kind, family, 0)[0], self.one(kind, family, 1)[0]
        return None

    def different(self, column: int) -> set[str]:
        """Return the different cells of a column, without the empty one."""
        return set(self.cells[column]) - {""}

    def holds_flags(self, column: int) -> bool:
        """Tell whether every cell of a column is a yes or a no."""
        return None not in map(read_flag, self.different(column))

    def holds_scores(self, column: int) -> bool:
        """Tell whether some cell of a column is a score such as 3-1."""
        return any(value and value.score for value in map(read_cell, self.different(column)))

    def holds_numbering(self, column: int) -> bool:
        """Tell whether a column counts the rows: 1, 2, 3, …"""
        cells = self.cells[column]
        return len(cells) > 2 and all(cell == str(k) for k, cell in enumerate(cells, 1))

    def sides(self) -> list[Sides]:
        """Return the pairs of columns that may hold the players, the likeliest first.

        The cells count before the headings: the two sides of a round robin are texts, and share
        names. Then come the surer headings, and a name before an id.
        """
        is_one_game = len(self.body) < 2 and self.meanings.count(None) <= len(self.meanings) / 2
        merits: dict[Sides, tuple[float, ...]] = {}
        for rank, candidates in enumerate(self._suggested()):
            for sides in candidates:
                a, b, family = sides
                first, second = ({*map(fold, self.different(k))} for k in (a, b))
                shared, is_alike = len(first & second), self.headings[a] == self.headings[b]
                # Headings such as Player and Team, or from and to, need support from the cells.
                is_sure = rank < len(SIDES) or is_alike or (is_one_game and abs(a - b) == 1)
                recurs = family == "arrow" and min(len(first), len(second)) < len(self.body)
                if is_sure or shared or recurs:
                    is_text = not all(map(is_figure, first | second))
                    quality = self._quality(a) + self._quality(b)
                    merit = is_text, bool(shared), -rank, is_alike, quality, shared
                    merits.setdefault(sides, merit)
        found = sorted(merits, key=merits.__getitem__, reverse=True)
        if len(found) > 1 and merits[found[0]] == merits[found[1]] and found[0].family != "order":
            rivals = {*found[0][:2]} ^ {*found[1][:2]}
            raise self._same_meaning(*sorted(rivals)[:2])
        return found

    def _suggested(self) -> Iterator[list[Sides]]:
        """Yield the pairs of columns that the headings suggest, the surest first."""
        plain, families = self.all("player"), [family for family in SIDES if family != "arrow"]

        def pairs(kind: str, family: str, more_firsts: list[int]) -> list[Sides]:
            firsts, seconds = self.all(kind, family, 0) + more_firsts, self.all(kind, family, 1)
            return [Sides(a, b, family) for a, b in product(firsts, seconds)]

        for family in families:  # Winner and Loser; Team and Opponent; Home and Away; and so on
            yield pairs("player", family, plain if family == "view" else [])
        firsts = plain + [k for family in families[1:] for k in self.all("player", family, 0)]
        yield [x for family in families[1:] for x in pairs("player", family, firsts)]  # Team, Away
        yield [Sides(a, b, "order") for a, b in combinations(plain, 2)]  # Team and Team
        yield pairs("player", "arrow", [])  # From and To
        yield [x for family in families for x in pairs("other", family, [])]  # Home city, Away city

    def _quality(self, column: int) -> float:
        return name_quality(self.headings[column])

    def _same_meaning(self, first: int, second: int) -> ScoreSeqError:
        return ScoreSeqError(
            f"Row {self.row.number}: the columns {self.headings[first]} and "
            f"{self.headings[second]} could mean the same. Remove one."
        )
