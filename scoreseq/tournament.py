"""A tournament: every two players meet once, and one of them wins."""

from collections.abc import Iterable, Sequence
from itertools import combinations
from math import comb
from operator import and_, or_
from typing import Self

from scoreseq.arguments import integer, integers, listed_out, size
from scoreseq.ceilings import PLAYERS
from scoreseq.errors import ScoreSeqError
from scoreseq.notation import counted, numeral, quoted
from scoreseq.packing import MOST_SPELLED_OUT, pack_bits, unpack_rows
from scoreseq.sequences import Scores

Arc = tuple[int, int]


class Tournament:
    """An immutable tournament on the players 0…n−1, given by its arcs (winner, loser).

    >>> t = Tournament(3, [(0, 1), (2, 1), (0, 2)], names=["rock", "paper", "scissors"])
    >>> t.scores(), t.score_sequence()
    ((2, 0, 1), (0, 1, 2))
    >>> t.reverse(0, 1).reverse(2, 1).arcs()
    ((0, 2), (1, 0), (1, 2))
    """

    __slots__ = ("_names", "_rows")

    def __init__(self, n: int, arcs: Iterable[Arc], names: Iterable[str] | None = None) -> None:
        self._names = checked_names(names, size(n, most=PLAYERS))
        rows = [0] * n
        for arc in listed_out(arcs, "The arcs", "pairs"):
            ends = integers(arc, "An arc")
            if len(ends) != 2:
                raise ScoreSeqError(f"An arc is a pair (winner, loser), not {quoted(arc)}.")
            winner, loser = map(self._player, ends)
            rows[winner] |= 1 << loser
        self._rows = tuple(rows)
        self._check_games()

    @classmethod
    def from_rows(cls, rows: Iterable[int], names: Iterable[str] | None = None) -> Self:
        """The tournament in which a beats b when bit b of `rows[a]` is set."""
        tournament = cls.__new__(cls)
        tournament._rows = integers(rows, "The rows", most=PLAYERS)
        tournament._names = checked_names(names, len(tournament._rows))
        tournament._check_games()
        return tournament

    @classmethod
    def from_packed(cls, n: int, games: str, names: Iterable[str] | None = None) -> Self:
        """The tournament that `repr` has written in the short form used above 25 players.

        >>> Tournament.from_packed(3, "oA==").arcs()
        ((0, 1), (1, 2), (2, 0))
        """
        against_later = unpack_rows(games, size(n, most=PLAYERS), 1)
        wins = [int("0" + bits[::-1], 2) << (a + 1) for a, bits in enumerate(against_later)]
        # A player beats each earlier player who does not beat them.
        earlier = [~beaten_by & ((1 << a) - 1) for a, beaten_by in enumerate(_columns(wins))]
        return cls.from_rows(map(or_, wins, earlier), names)

    @property
    def names(self) -> tuple[str, ...]:
        """The players' names, all different: "0", "1", … unless others were given."""
        return self._names

    @property
    def rows(self) -> tuple[int, ...]:
        """For each player an integer, in which bit b is set if they beat player b."""
        return self._rows

    def __len__(self) -> int:
        return len(self._rows)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tournament):
            return NotImplemented
        return (self._rows, self._names) == (other._rows, other._names)

    def __hash__(self) -> int:
        return hash((self._rows, self._names))

    def __repr__(self) -> str:
        names = names_argument(self._names)
        if len(self) <= MOST_SPELLED_OUT:
            return f"Tournament({len(self)}, {list(self.arcs())}{names})"
        bits = "".join(row[a + 1 :] for a, row in enumerate(bit_strings(self._rows)))
        return f"Tournament.from_packed({len(self)}, {pack_bits(bits)!r}{names})"

    def beats(self, a: int, b: int) -> bool:
        """Whether a won the game against b."""
        return bool(self._rows[self._player(a)] >> self._player(b) & 1)

    def arcs(self) -> tuple[Arc, ...]:
        """Every game as (winner, loser), in order."""
        return tuple((a, b) for a, row in enumerate(self._rows) for b in players_in(row))

    def scores(self) -> tuple[int, ...]:
        """The score vector: each player's wins, in the players' order."""
        return tuple(row.bit_count() for row in self._rows)

    def score_sequence(self) -> Scores:
        """The scores in nondecreasing order."""
        return tuple(sorted(self.scores()))

    def reverse(self, a: int, b: int) -> Self:
        """The same tournament, but the game between a and b goes the other way."""
        a, b = self._player(a), self._player(b)
        if a == b:
            raise ScoreSeqError(f"A game needs two players, but both are {quoted(self._names[a])}.")
        rows = list(self._rows)
        rows[a] ^= 1 << b
        rows[b] ^= 1 << a
        return self.from_rows(rows, self._names)

    def _player(self, player: int) -> int:
        return as_player(player, len(self._names))

    def _check_games(self) -> None:
        rows, names, n = self._rows, self._names, len(self)
        for a, row in enumerate(rows):
            if row >> n:
                raise ScoreSeqError(f"{quoted(names[a])} beats a player who does not exist.")
            if row >> a & 1:
                raise ScoreSeqError(f"{quoted(names[a])} beats themself.")
        # With the right number of wins, no game is missing unless another is won by both.
        if sum(self.scores()) == comb(n, 2) and not any(map(and_, rows, _columns(rows))):
            return
        for a, b in combinations(range(n), 2):
            if rows[a] >> b & 1 == rows[b] >> a & 1:
                fault = "is won by both" if rows[a] >> b & 1 else "is missing"
                raise ScoreSeqError(
                    f"The game between {quoted(names[a])} and {quoted(names[b])} {fault}."
                )


def as_tournament(value: object) -> Tournament:
    """The value itself, refused unless it is a tournament."""
    if not isinstance(value, Tournament):
        raise ScoreSeqError(f"Expected a Tournament, not {quoted(value)}. `realize` makes one.")
    return value


def as_player(player: int, n: int) -> int:
    """The value as an `int`, refused unless it is one of the players 0…n−1."""
    player = integer(player, "A player")
    if not 0 <= player < n:
        raise ScoreSeqError(
            f"There is no player {numeral(player)} among {counted(n, 'player')} numbered from 0."
        )
    return player


def players_in(bits: int) -> list[int]:
    """The players whose bits are set, in order."""
    return [player for player in range(bits.bit_length()) if bits >> player & 1]


def bit_strings(rows: Sequence[int]) -> list[str]:
    """The rows of a square bit matrix as strings of 0 and 1, column 0 first."""
    return [format(row, f"0{len(rows)}b")[::-1] for row in rows]


def _columns(rows: Sequence[int]) -> Iterable[int]:
    """The rows of the transposed matrix: for each player, those who beat them."""
    # Transposing as text is many times faster than testing n² bits one by one.
    return (int("".join(column)[::-1], 2) for column in zip(*bit_strings(rows), strict=True))


def numbered_names(n: int) -> tuple[str, ...]:
    """The names of players who were given none."""
    return tuple(map(str, range(n)))


def names_argument(names: Sequence[str]) -> str:
    """The names as the last argument of a call in a `repr`, or nothing if none were given."""
    return "" if names == numbered_names(len(names)) else f", {list(names)}"


def checked_names(names: Iterable[str] | None, n: int) -> tuple[str, ...]:
    """The names of n players, refused unless they are n different strings."""
    if names is None:
        return numbered_names(n)
    names = listed_out(names, "The names", "strings", most=PLAYERS)
    if len(names) != n:
        raise ScoreSeqError(f"Found {counted(len(names), 'name')} for {counted(n, 'player')}.")
    seen: set[str] = set()
    for name in names:
        if not isinstance(name, str):
            raise ScoreSeqError(f"A name must be text, not {quoted(name)}.")
        if name in seen:
            raise ScoreSeqError(f"Two players are both called {quoted(name)}.")
        seen.add(name)
    return names
