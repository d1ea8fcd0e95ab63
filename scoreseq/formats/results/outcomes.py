"""What a reading gives, and the choices that bear on it."""

from dataclasses import dataclass
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.league import League, league_of
from scoreseq.tournament import Tournament


class Rules(NamedTuple):
    """How games become a tournament or a league; `read_contents` explains each."""

    reverse: bool = False
    majority: bool = False
    league: bool = False
    unplayed_level: bool = False
    stake: int | None = None


class Role(NamedTuple):
    """What a column or a run of rows was taken for, such as ("Column 3", "Date", "passed over")."""

    where: str
    text: str
    role: str


@dataclass(frozen=True)
class NamedScores:
    """The scores of a league table. Nothing says yet that any results have them."""

    names: tuple[str, ...]
    points: tuple[int, ...]
    stake: int

    def scores(self) -> tuple[int, ...]:
        """Return the points in the players' order."""
        return self.points


@dataclass(frozen=True)
class Reading:
    """What was read, the name of its format, and what had to be assumed.

    `how` says which part of the file was taken for what, and `first_games` gives a few in words.
    `roles` says of every row and column where it is, what it holds and what it was taken for.
    """

    outcome: Tournament | League | NamedScores
    format: str
    notes: tuple[str, ...] = ()
    how: str = ""
    first_games: tuple[str, ...] = ()
    roles: tuple[Role, ...] = ()

    @property
    def tournament(self) -> Tournament:
        """The tournament, if that is what was read."""
        games = self._games()
        if isinstance(games, League):
            raise ScoreSeqError("This was read as a league: ask for .league, not .tournament.")
        return games

    @property
    def league(self) -> League:
        """The results as a league. A tournament is one at stake 1."""
        return league_of(self._games())

    @property
    def stake(self) -> int:
        """The points that each two players share."""
        return 1 if isinstance(self.outcome, Tournament) else self.outcome.stake

    @property
    def points(self) -> dict[str, int]:
        """Each player's wins, or points in a league. A league table has these and no more."""
        return dict(zip(self.outcome.names, self.outcome.scores(), strict=True))

    def _games(self) -> Tournament | League:
        if isinstance(self.outcome, NamedScores):
            raise ScoreSeqError(
                "This is a league table: it has the scores, but not who beat whom. They are "
                "read_contents(data).pick().points, and realize or realize_league makes up games."
            )
        return self.outcome
