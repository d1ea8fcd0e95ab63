"""A tournament dressed for drawing, whether as arrows or as a cross-table."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from scoreseq.figures.panels.games.clusters import MOST_IN_A_RING
from scoreseq.figures.panels.players import Group, Player
from scoreseq.league import Results, stake_of

MOST_CLUSTERS = 10
MOST_UNBUNDLED = 25


@dataclass(frozen=True, slots=True)
class Network:
    """Results to draw. Player k of them is `players[k]`; groups gather them by position."""

    tournament: Results
    players: Sequence[Player]
    groups: Sequence[Group] = ()
    flipped: Collection[int] = ()
    """The players whose games against all the others have just been reversed."""
    stressed: Collection[frozenset[int]] = ()
    """Single games to stand out."""
    bundled: bool = True
    named: bool = False
    editable: bool = False
    places: Mapping[int, tuple[int, int]] | None = None
    """If players can be dragged about: where some have been put, in hundredths of the panel."""
    cut: int = 0
    """Above 0, the position at which it is taken apart: no game across it is shown."""
    key: str = "net"

    @property
    def stake(self) -> int:
        return stake_of(self.tournament)

    @property
    def noun(self) -> str:
        return "tournament" if self.stake == 1 else "league"

    def apart(self, a: int, b: int) -> bool:
        """Whether two players lie on opposite sides of the cut."""
        return (self.players[a].position < self.cut) != (self.players[b].position < self.cut)

    def members(self) -> list[list[int]]:
        """The players of each group. Ungrouped, they keep their own order, and so their places."""
        order = sorted(range(len(self.players)), key=lambda k: self.players[k].position)
        return [[order[p] for p in group.positions] for group in self.groups] or [sorted(order)]

    @property
    def needs_matrix(self) -> bool:
        lone = len(self.groups) < 2 and len(self.players) > MOST_IN_A_RING
        return lone or len(self.groups) > MOST_CLUSTERS

    @property
    def can_unbundle(self) -> bool:
        rings = all(len(members) <= MOST_IN_A_RING for members in self.members())
        return (
            rings and 1 < len(self.groups) <= MOST_CLUSTERS and len(self.players) <= MOST_UNBUNDLED
        )

    @property
    def in_bundles(self) -> bool:
        """Whether one arrow stands for all the games between two summands."""
        return len(self.groups) > 1 and (self.bundled or not self.can_unbundle)
