"""Where the parts of a list of games lie, once that has been found."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from scoreseq.formats.tables.cells import Row

Numbers = Literal["", "score", "place", "sign"]
"""What a single number means: 1, ½ or 0 for the first side; the side 1 or 2; a signed margin."""


class Verdicts(NamedTuple):
    """A column that tells the outcome: by a name, a side, a letter, a score or a number."""

    column: int
    direction: int = 1  # 1 if a score has the first side first, -1 the second, 0 the winner
    numbers: Numbers = ""
    may_be_remarks: bool = False  # then a cell that says no outcome is passed over
    names_loser: bool = False
    has_names: bool = True  # or else a W is a win, even if a player is called W
    has_codes: bool = True  # or else an A is the player A, even if a side is headed Away


@dataclass(frozen=True)
class Columns:
    """The two sides of a list of games, and whatever decides between them."""

    sides: tuple[int, int]
    scores: tuple[int, int] | None = None
    verdicts: tuple[Verdicts, ...] = ()
    wins: tuple[int | None, int | None] = (None, None)  # counts, or true and false
    draws: int | None = None
    total: int | None = None  # of games, beside the first side's wins
    count: int | None = None  # how many such games the row stands for
    codes: dict[str, int] = field(default_factory=dict)  # such as H and A: 1 first, -1 second
    winner_first: bool = False
    from_both_sides: bool = False  # a game may be listed once for each of its players
    second_view: "Columns | None" = None  # home and away, beside winner and loser
    notes: tuple[str, ...] = ()

    def deciding(self) -> list[int]:
        """Return the columns that bear on the result."""
        single = [*self.wins, self.draws, self.total, self.count]
        columns = [*(self.scores or ()), *(v.column for v in self.verdicts), *single]
        return sorted({column for column in columns if column is not None})


class GameList(NamedTuple):
    """A list of games. A list with no header has an empty one."""

    header: Row
    rows: list[Row]
    columns: Columns
    above: Sequence[Row] = ()  # titles, one of which may name the first group
