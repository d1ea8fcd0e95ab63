"""From single games to a tournament, refusing whatever does not make one."""

from dataclasses import dataclass

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import check_players
from scoreseq.tournament import Tournament


@dataclass(frozen=True)
class Reading:
    """A tournament, the name of the format it was in, and what had to be assumed to read it."""

    tournament: Tournament
    format: str
    notes: tuple[str, ...] = ()


class Results:
    """The games met so far. A place is a number of a row or a line, as `unit` says."""

    def __init__(self, unit: str) -> None:
        self._unit = unit
        self._players: dict[str, int] = {}
        self._names: list[str] = []
        self._first_places: list[int] = []
        self._wins: list[dict[int, int]] = []  # winner -> loser -> place
        self._repeats = 0

    def player(self, key: str, name: str, place: int) -> int:
        """Return the number of the player with this key, adding a new one under the name."""
        if key not in self._players:
            check_players(len(self._names) + 1)
            self._players[key] = len(self._names)
            self._names.append(name)
            self._first_places.append(place)
            self._wins.append({})
        return self._players[key]

    def add(self, winner: int, loser: int, place: int) -> None:
        """Record one game."""
        a, b = self._names[winner], self._names[loser]
        if winner == loser:
            raise beats_themself(f"{self._unit} {place}", a)
        if winner in self._wins[loser]:
            raise won_by_both(self._span(self._wins[loser][winner], place), b, a)
        self._repeats += loser in self._wins[winner]
        self._wins[winner].setdefault(loser, place)

    def reading(
        self, format_name: str, notes: list[str], names: list[str] | None = None
    ) -> Reading:
        """Return the tournament, once every two players have met."""
        n = len(self._names)
        if n == 0:
            raise ScoreSeqError(f"The {format_name} has no games.")
        if missing := n * (n - 1) // 2 - sum(map(len, self._wins)):
            raise self._missing_game(missing)
        if self._repeats:
            notes = [*notes, "A game listed again with the same winner was counted once."]
        rows = [sum(1 << b for b in beaten) for beaten in self._wins]
        return Reading(Tournament.from_rows(rows, names or self._names), format_name, tuple(notes))

    def _missing_game(self, missing: int) -> ScoreSeqError:
        """Name the player with the fewest games, who is the likeliest to be a misspelling."""
        met = [set(beaten) for beaten in self._wins]
        for winner, beaten in enumerate(self._wins):
            for loser in beaten:
                met[loser].add(winner)
        a = min(range(len(met)), key=lambda k: len(met[k]))
        b = next(k for k in range(len(met)) if k != a and k not in met[a])
        return ScoreSeqError(
            f"The game between {self._names[a]} (first in {self._unit} {self._first_places[a]}) "
            f"and {self._names[b]} (first in {self._unit} {self._first_places[b]}) is missing"
            + (f", one of {missing:,} missing games" if missing > 1 else "")
            + ". Every two players must meet; check the spelling of the names too."
        )

    def _span(self, first: int, second: int) -> str:
        return f"{self._unit} {first}" if first == second else f"{self._unit}s {first} and {second}"


def beats_themself(where: str, a: str) -> ScoreSeqError:
    """Return the refusal of a player's game against themself."""
    return ScoreSeqError(f"{where.capitalize()}: {a} beats themself.")


def won_by_both(where: str, a: str, b: str) -> ScoreSeqError:
    """Return the refusal of a game with two winners."""
    return ScoreSeqError(
        f"{where.capitalize()}: the game between {a} and {b} is won by both. Keep one result."
    )


def drawn(where: str, a: str, b: str) -> ScoreSeqError:
    """Return the refusal of a draw."""
    return ScoreSeqError(
        f"{where.capitalize()}: the game between {a} and {b} is a draw. "
        "Every game of a tournament needs a winner."
    )
