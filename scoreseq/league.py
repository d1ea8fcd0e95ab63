"""A league: every two players share the same number of points, the stake.

A tournament has stake 1. If a win counts 2 points and a draw 1, the stake is 2. If each two players
also meet twice, it is 4.
"""

from collections.abc import Iterable
from itertools import combinations
from typing import Self

from scoreseq.arguments import as_stake, integer, integers, listed_out, size
from scoreseq.ceilings import LEAGUE
from scoreseq.errors import ScoreSeqError
from scoreseq.notation import counted, numeral, quoted
from scoreseq.packing import MOST_SPELLED_OUT, pack_bits, unpack_rows
from scoreseq.sequences import Scores
from scoreseq.tournament import Tournament, as_player, checked_names, names_argument

PointsTable = tuple[tuple[int, ...], ...]


class League:
    """Immutable results of the players 0…n−1, in which each pair shares `stake` points.

    >>> league = League.from_points([[0, 1, 2], [1, 0, 0], [0, 2, 0]], stake=2)
    >>> league.points(0, 1), league.scores(), league.score_sequence()
    (1, (3, 1, 2), (1, 2, 3))
    """

    __slots__ = ("_names", "_stake", "_table")

    def __init__(
        self, table: Iterable[Iterable[int]], stake: int, names: Iterable[str] | None = None
    ) -> None:
        self._stake = as_stake(stake)
        rows = listed_out(table, "The table", "rows", most=LEAGUE)
        self._names = checked_names(names, len(rows))
        self._table = tuple(map(self._checked_row, self._names, rows))
        self._check_points()

    @classmethod
    def from_points(
        cls, table: Iterable[Iterable[int]], stake: int, names: Iterable[str] | None = None
    ) -> Self:
        """The league in which a took `table[a][b]` points from b. The diagonal holds zeros."""
        return cls(table, stake, names)

    @classmethod
    def from_packed(
        cls, n: int, games: str, stake: int, names: Iterable[str] | None = None
    ) -> Self:
        """The league that `repr` has written in the short form used above 25 players.

        >>> League.from_packed(3, "YA==", 2).table
        ((0, 1, 2), (1, 0, 0), (0, 2, 0))
        """
        n, stake = size(n, most=LEAGUE), as_stake(stake)
        width = stake.bit_length()
        against_later = unpack_rows(games, n, width)
        table = [[0] * n for _ in range(n)]
        for a, bits in enumerate(against_later):
            for b, start in enumerate(range(0, len(bits), width), start=a + 1):
                table[a][b] = int(bits[start : start + width], 2)
                table[b][a] = stake - table[a][b]
        return cls(table, stake, names)

    @property
    def stake(self) -> int:
        """The points that each two players share."""
        return self._stake

    @property
    def names(self) -> tuple[str, ...]:
        """The players' names, all different: "0", "1", … unless others were given."""
        return self._names

    @property
    def table(self) -> PointsTable:
        """For each player, the points that they took from each player."""
        return self._table

    def __len__(self) -> int:
        return len(self._table)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, League):
            return NotImplemented
        return (self._table, self._stake, self._names) == (other._table, other._stake, other._names)

    def __hash__(self) -> int:
        return hash((self._table, self._stake, self._names))

    def __repr__(self) -> str:
        n, stake, names = len(self), self._stake, names_argument(self._names)
        if n <= MOST_SPELLED_OUT:
            return f"League.from_points({list(map(list, self._table))}, {stake}{names})"
        form = f"0{stake.bit_length()}b"
        bits = "".join(format(self._table[a][b], form) for a, b in combinations(range(n), 2))
        return f"League.from_packed({n}, {pack_bits(bits)!r}, {stake}{names})"

    def points(self, a: int, b: int) -> int:
        """The points that a took from b."""
        return self._table[as_player(a, len(self))][as_player(b, len(self))]

    def scores(self) -> tuple[int, ...]:
        """The score vector: each player's points, in the players' order."""
        return tuple(map(sum, self._table))

    def score_sequence(self) -> Scores:
        """The scores in nondecreasing order."""
        return tuple(sorted(self.scores()))

    def with_points(self, a: int, b: int, points: int) -> Self:
        """The same league, but a takes these points from b, and b takes the rest of the stake."""
        a, b = as_player(a, len(self)), as_player(b, len(self))
        if a == b:
            raise ScoreSeqError(f"A game needs two players, but both are {quoted(self._names[a])}.")
        table = list(map(list, self._table))
        table[a][b] = integer(points, "The points")
        table[b][a] = self._stake - table[a][b]
        return self.from_points(table, self._stake, self._names)

    def _checked_row(self, name: str, row: Iterable[int]) -> tuple[int, ...]:
        row = integers(row, "A row of the table", most=LEAGUE)
        if len(row) != len(self._names):
            raise ScoreSeqError(
                f"The row of {quoted(name)} has {counted(len(row), 'entry', 'entries')}, "
                f"for {counted(len(self._names), 'player')}."
            )
        return row

    def _check_points(self) -> None:
        table, names = self._table, self._names
        for a, row in enumerate(table):
            if row[a]:
                raise ScoreSeqError(f"{quoted(names[a])} takes points from themself.")
        for a, b in combinations(range(len(table)), 2):
            taken, given = table[a][b], table[b][a]
            if taken < 0 or given < 0 or taken + given != self._stake:
                raise ScoreSeqError(
                    f"{quoted(names[a])} and {quoted(names[b])} must share "
                    f"{counted(self._stake, 'point')}, but they take {numeral(taken)} and "
                    f"{numeral(given)}."
                )


Results = Tournament | League


def stake_of(results: Results) -> int:
    """The points that each two players share."""
    return results.stake if isinstance(results, League) else 1


def points_of(results: Results, a: int, b: int) -> int:
    """The points that a took from b. It does not check that a and b are players."""
    return results.table[a][b] if isinstance(results, League) else results.rows[a] >> b & 1


def at_another_stake(results: Results, stake: int) -> League:
    """Scale the results to another stake. A point that cannot be split goes to the later player.

    >>> at_another_stake(League.from_points([[0, 1], [3, 0]], 4), 2).table
    ((0, 0), (2, 0))
    """
    league = league_of(results)
    table, old = list(map(list, league.table)), league.stake
    for a, b in combinations(range(len(table)), 2):
        table[b][a] = (2 * stake * table[b][a] + old) // (2 * old)
        table[a][b] = stake - table[b][a]
    return League(table, stake, league.names)


def league_of(results: Results) -> League:
    """The results as a league. A tournament is one at stake 1."""
    if isinstance(results, League):
        return results
    players = range(len(results))
    return League([[row >> b & 1 for b in players] for row in results.rows], 1, results.names)


def tournament_of(league: League) -> Tournament:
    """Convert a league whose stake is 1 into a tournament."""
    rows = (sum(won << b for b, won in enumerate(row)) for row in league.table)
    return Tournament.from_rows(rows, league.names)
