"""A row of players with their numbers, and all that a caption may say about it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import comb

from scoreseq.figures.panels.players import Player
from scoreseq.landau import slack


@dataclass(frozen=True)
class PlayerRow:
    """Players in order of position. Their numbers need not be scores, nor even lie on the clock."""

    players: Sequence[Player]
    stake: int = 1

    @classmethod
    def of(cls, players: Iterable[Player], stake: int = 1) -> "PlayerRow":
        """The row of players who are given in any order."""
        return cls(sorted(players, key=lambda player: player.position), stake)

    @cached_property
    def numbers(self) -> tuple[int, ...]:
        return tuple(player.score for player in self.players)

    @property
    def total(self) -> int:
        return sum(self.numbers)

    @property
    def cards(self) -> list[int]:
        """Each player's surplus: the number minus what that position scores in a strict ranking."""
        return [number - self.stake * k for k, number in enumerate(self.numbers)]

    @cached_property
    def heights(self) -> list[int]:
        """The gap after 0, 1, …, n players."""
        return slack(self.numbers, self.stake)

    @property
    def gaps(self) -> list[int]:
        return self.heights[1:]

    @property
    def wrong_total(self) -> bool:
        return self.total != self.stake * comb(len(self.players), 2)

    @property
    def low(self) -> int:
        """The lowest height of the gap."""
        return min(self.heights)

    @property
    def low_at(self) -> int:
        """After how many players the gap is first at its lowest."""
        return self.heights.index(self.low)

    @property
    def tied(self) -> bool:
        """Whether the gap is at its lowest in more than one place."""
        return self.gaps.count(self.low) > 1

    @property
    def dips(self) -> bool:
        """Whether the gap falls below 0 although the total is right."""
        return not self.wrong_total and self.low < 0

    @property
    def is_scores(self) -> bool:
        return not self.wrong_total and self.low == 0

    @property
    def off_clock(self) -> list[Player]:
        """The players whose number is below 0, or beyond the clock's last hour."""
        return [p for p in self.players if not 0 <= p.score < self.stake * len(self.players)]

    def changed(self, change: Callable[[Player], Player]) -> "PlayerRow":
        """The row with each player changed, and in order of their new positions."""
        return PlayerRow.of(map(change, self.players), self.stake)

    def plus(self, amount: int) -> "PlayerRow":
        """The row with this amount added to every number."""
        return self.changed(lambda player: player._replace(score=player.score + amount))

    def toned(self, positions: range, tone: int) -> "PlayerRow":
        """The row with the players at these positions in another colour."""
        return self.changed(lambda p: p._replace(tone=tone) if p.position in positions else p)

    def lifted(self, count: int) -> "PlayerRow":
        """The row with its first players moved to the top, where each is a whole lap higher."""
        n = len(self.players)

        def move(player: Player) -> Player:
            lap = self.stake * n if player.position < count else 0
            return player._replace(position=(player.position - count) % n, score=player.score + lap)

        return self.changed(move)

    def sent(self, count: int) -> "PlayerRow":
        """The row with its first players sent to the top, and the total brought back."""
        return self.lifted(count).plus(-self.stake * count)


def plain_players(numbers: Iterable[int]) -> list[Player]:
    """Uncoloured players who have these numbers, each known by their position."""
    return [Player(k, k, number) for k, number in enumerate(numbers)]
