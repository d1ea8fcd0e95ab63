"""The header of a list of games, and the two columns in it that hold the players."""

import re
from collections.abc import Iterator
from itertools import combinations, product
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.splitting.cells import fold, is_figure
from scoreseq.formats.splitting.rows import Row, columns_of
from scoreseq.formats.tables.headings import Meaning, meaning_of
from scoreseq.formats.tables.names import name_quality
from scoreseq.formats.vocabulary import SIDES


class Sides(NamedTuple):
    """The two columns that hold the players, and the family of their headings."""

    first: int
    second: int
    family: str


class ListHeader:
    """The columns of a list by the meaning of their headings, which are its own or are given."""

    def __init__(self, row: Row, below: list[Row], headings: list[str], *, is_chosen: bool = False):
        self.row, self.is_chosen = row, is_chosen
        self.body = [other for other in below if other.cells[1:] and other.cells != row.cells]
        self.cells = columns_of(self.body, len(headings))
        # pandas and R mark a heading that comes twice: PTS.1, or PTS...2.
        plain = [re.sub(r"(?<=.)\.\.\.\d+\Z", "", heading) for heading in headings]
        self.headings = [h[:-2] if h.endswith(".1") and h[:-2] in plain else h for h in plain]
        goals = ("for", "against") if "for" in map(fold, plain) else ()
        self.meanings = [meaning_of(f"goals {h}" if fold(h) in goals else h) for h in self.headings]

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

    def sides(self) -> list[Sides]:
        """Return the pairs of columns that may hold the players, the likeliest first.

        The cells count before the headings: the two sides of a round robin share names. Then comes
        the surer family of headings, and a name before an id.
        """
        is_one_game = len(self.body) < 2 and self.meanings.count(None) <= len(self.meanings) / 2
        merits: dict[Sides, tuple[int, ...]] = {}
        for rank, pairs in enumerate(self._suggested()):
            for a, b, family in pairs:
                first, second = ({*map(fold, self.different(k))} for k in (a, b))
                shared, is_alike = len(first & second), self.headings[a] == self.headings[b]
                # Headings such as Player and Team, or from and to, are too weak on their own.
                is_weak = rank >= len(SIDES) and not is_alike and not is_one_game
                recurs = family == "arrow" and min(len(first), len(second)) < len(self.body)
                if shared or recurs or not is_weak:
                    is_text = not all(map(is_figure, first | second))
                    quality = self._quality(a) + self._quality(b)
                    merit = is_text, bool(shared), -rank, is_alike, quality, shared
                    merits.setdefault(Sides(a, b, family), merit)
        found = sorted(merits, key=merits.__getitem__, reverse=True)
        if len(found) > 1 and merits[found[0]] == merits[found[1]] and found[0].family != "order":
            raise self._same_meaning(*sorted({*found[0][:2]} ^ {*found[1][:2]})[:2])
        return found

    def _suggested(self) -> Iterator[list[tuple[int, int, str]]]:
        """Yield the pairs of columns that the headings suggest, the surest first."""
        plain, families = self.all("player"), [family for family in SIDES if family != "arrow"]

        def within(kind: str, family: str, firsts: list[int]) -> list[tuple[int, int, str]]:
            firsts = self.all(kind, family, 0) + firsts
            return [(a, b, family) for a, b in product(firsts, self.all(kind, family, 1))]

        yield from (within("player", x, plain if x == "view" else []) for x in families)
        firsts = plain + [k for family in families[1:] for k in self.all("player", family, 0)]
        yield [pair for x in families[1:] for pair in within("player", x, firsts)]  # Team and Away
        yield [(a, b, "order") for a, b in combinations(plain, 2)]
        yield within("player", "arrow", [])
        yield [pair for family in families for pair in within("other", family, [])]

    def _quality(self, column: int) -> int:
        return name_quality(self.headings[column])

    def _same_meaning(self, first: int, second: int) -> ScoreSeqError:
        return ScoreSeqError(
            f"Row {self.row.number}: the columns {self.headings[first]} and "
            f"{self.headings[second]} could mean the same. Remove one."
        )
