"""What a file says, before anyone asks whether it makes a tournament."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from itertools import combinations
from math import comb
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


Game = tuple[int, int, Record, int]
"""Players a and b, the record of a against b, and the number of its row or line."""

Pairs = dict[tuple[int, int], list[Game]]
"""The games of each a < b who have met, seen from the side of a."""


@dataclass
class GameLog:
    """Games as a reader found them, with their draws, repeats and gaps."""

    format: str
    how: str  # says which part of the file was taken for what
    unit: str = "row"
    notes: list[str] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    places: list[int] = field(default_factory=list)  # where each player first appears
    games: list[Game] = field(default_factory=list)
    is_grid: bool = False  # then a game stands in the rows of its two players
    is_named: bool = True
    has_points: bool = False  # then the numbers may be points as well as wins
    meetings: int = 1  # of a pair, for when there are no games to tell
    tournament: Tournament | None = None  # in place of the games, if the format has no others
    veto: str = ""  # why the file's own totals forbid these games, unless they are reversed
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
        self.games.append((a, b, record, place))

    def played(self) -> Iterator[Game]:
        """Yield the games that have a result."""
        yield from (game for game in self.games if game[2] != UNPLAYED)
        if self.tournament is not None:
            for a, b in combinations(range(len(self.tournament)), 2):
                yield a, b, WON if self.tournament.beats(a, b) else LOST, self.places[a]

    @cached_property
    def pairs(self) -> Pairs:
        """The games that have a result, by pair. Use it only after the last game is added."""
        pairs: Pairs = {}
        turned = cache(Record.turned)
        for game in self.played():
            a, b, record, place = game
            if a < b:
                pairs.setdefault((a, b), []).append(game)
            else:
                pairs.setdefault((b, a), []).append((b, a, turned(record), place))
        return pairs

    def is_complete(self) -> bool:
        """Tell whether every two players meet just once."""
        return len(self.games) == len(self.pairs) == comb(len(self.names), 2)

    def win_totals(self) -> list[list[float]]:
        """Return three totals for each player: pairs won, games won, and chess points."""
        pairs, wins, points = ([0.0] * len(self.names) for _ in range(3))
        for (a, b), games in self.pairs.items():
            won, lost, drawn, _ = total(games)
            for player, own, other in ((a, won, lost), (b, lost, won)):
                pairs[player] += own > other
                wins[player] += own
                points[player] += own + drawn / 2
        return [pairs, wins, points]

    def reversed(self) -> "GameLog":
        """Return the log with each game given to the other side. A score stays, as in golf."""
        games = [
            (a, b, Record(lost, won, drawn, score), place)
            for a, b, (won, lost, drawn, score), place in self.played()
        ]
        return replace(self, games=games, tournament=None)

    def where(self, first: int, second: int | None = None) -> str:
        """Return "Row 2" or "Rows 2 and 5"."""
        unit = self.unit.capitalize()
        if second is None or first == second:
            return f"{unit} {first}"
        return f"{unit}s {min(first, second)} and {max(first, second)}"


def total(games: list[Game]) -> Record:
    """Add up the records of one pair's games."""
    if len(games) == 1:
        return games[0][2]
    won, lost, drawn = map(sum, zip(*(record[:3] for _, _, record, _ in games), strict=True))
    return Record(won, lost, drawn)


class Standings(NamedTuple):
    """A league table: each player's wins, draws and games, but not who beat whom."""

    names: list[str]
    wins: list[float]  # a column of chess scores has halves
    draws: list[float]
    played: list[float] | None
    has_losses: bool  # then each row is known to account for all its games
    how: str
    notes: list[str]

    @property
    def games(self) -> float:
        """How many games the wins and draws account for."""
        return sum(self.wins) + sum(self.draws) / 2

    def is_complete(self) -> bool:
        """Tell whether the wins and draws are as many as some round robin has games."""
        if self.played and 2 * self.games != sum(self.played):
            return False
        return self.games > 0 and not self.games % comb(len(self.names), 2)


Findings = GameLog | Standings
