"""What a file says, before anyone asks whether it makes a tournament."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import check_players
from scoreseq.tournament import Tournament


class Record(NamedTuple):
    """How one player did against another: in one game, in several, or in none as yet.

    In a table of points `won` and `lost` are the points, which may be fractions.
    """

    won: float = 0
    lost: float = 0
    drawn: float = 0
    score: tuple[float, float] | None = None  # of a single game, such as the goals

    @property
    def meetings(self) -> float:
        """How many games, or points, the two shared."""
        return self.won + self.lost + self.drawn

    def turned(self) -> "Record":
        """Return the record as the other player sees it."""
        return Record(self.lost, self.won, self.drawn, self.score and self.score[::-1])


WON, LOST, DRAWN, UNPLAYED = Record(won=1), Record(lost=1), Record(drawn=1), Record()
BY_SIGN = {1: WON, 0: DRAWN, -1: LOST}


@lru_cache(maxsize=4096)
def single_game(outcome: int, score: tuple[float, float] | None) -> Record:
    """Return the record of one game that was won (1), drawn (0) or lost (-1)."""
    return BY_SIGN[outcome]._replace(score=score)


class Game(NamedTuple):
    """The record of player a against player b, and the number of its row or line."""

    a: int
    b: int
    record: Record
    place: int


@dataclass
class Results:
    """Games as a reader found them, with their draws, repeats and gaps. `how` tells the layout."""

    format: str
    how: str
    unit: str = "row"
    notes: list[str] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    places: list[int] = field(default_factory=list)  # where each player first appears
    games: list[Game] = field(default_factory=list)
    is_grid: bool = False  # then a game stands in the rows of its two players
    is_named: bool = True
    meetings: int = 1  # of a pair, for when there are no games to tell
    whole: Tournament | None = None  # in place of the games, if the format holds nothing else
    _numbers: dict[str, int] = field(default_factory=dict)

    def player(self, key: str, name: str, place: int) -> int:
        """Return the number of the player with this key, adding a new one under the name."""
        if key not in self._numbers:
            check_players(len(self.names) + 1)
            self._numbers[key] = len(self.names)
            self.names.append(name)
            self.places.append(place)
        return self._numbers[key]

    def add(self, a: int, b: int, record: Record, place: int) -> None:
        """Record how a did against b."""
        if a == b:
            verb = "beats" if record.won else "plays"
            raise ScoreSeqError(f"{self.where(place)}: {self.names[a]} {verb} themself.")
        self.games.append(Game(a, b, record, place))

    def each_game(self) -> Iterator[Game]:
        """The games that were added, or else those of the whole tournament."""
        yield from self.games
        if self.whole is not None:
            for a, b in combinations(range(len(self.whole)), 2):
                yield Game(a, b, WON if self.whole.rows[a] >> b & 1 else LOST, self.places[a])

    def where(self, first: int, second: int | None = None) -> str:
        """Return "Row 2" or "Rows 2 and 5"."""
        unit = self.unit.capitalize()
        if second is None or first == second:
            return f"{unit} {first}"
        return f"{unit}s {min(first, second)} and {max(first, second)}"


class Standings(NamedTuple):
    """A league table: each player's wins, draws and games, but not who beat whom."""

    names: list[str]
    wins: list[float]  # a column of chess scores has halves
    draws: list[float]
    played: list[float] | None
    how: str
    notes: list[str]
