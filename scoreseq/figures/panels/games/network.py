"""A tournament with the options for drawing it, as arrows or as a cross-table."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from scoreseq.figures.panels.games.clusters import MOST_IN_A_RING
from scoreseq.figures.panels.players import Group, Player
from scoreseq.league import Results, stake_of

MOST_CLUSTERS = 10
MOST_UNBUNDLED = 25


@dataclass(frozen=True, slots=True)
class Network:
    """A tournament or a league, and how to draw it. Its player k is drawn as `players[k]`."""

    tournament: Results
    players: Sequence[Player]
    groups: Sequence[Group] = ()
    flipped: Collection[int] = ()
    """The players whose games against all the others have just been reversed."""
    stressed: Collection[frozenset[int]] = ()
    """The games to highlight, each as its two players."""
    bundled: bool = True
    named: bool = False
    editable: bool = False
    places: Mapping[int, tuple[int, int]] | None = None
    """If players can be dragged about: where some have been put, in hundredths of the panel."""
    cut: int = 0
    """If above 0, the position at which it is split. No game between the two sides is drawn."""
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
        """The players of each group. With no groups, one list of all players in their own order."""
        order = sorted(range(len(self.players)), key=lambda k: self.players[k].position)
        return [[order[p] for p in group.positions] for group in self.groups] or [sorted(order)]

    @property
    def needs_matrix(self) -> bool:
        """Whether it has too many players or summands to be drawn with arrows."""
        lone = len(self.groups) < 2 and len(self.players) > MOST_IN_A_RING
        return lone or len(self.groups) > MOST_CLUSTERS

    @property
    def can_unbundle(self) -> bool:
        """Whether it is small enough to draw every game between its summands as an arrow."""
        rings = all(len(members) <= MOST_IN_A_RING for members in self.members())
        return (
            rings and 1 < len(self.groups) <= MOST_CLUSTERS and len(self.players) <= MOST_UNBUNDLED
        )

    @property
    def in_bundles(self) -> bool:
        """Whether one arrow stands for all the games between two summands."""
        return len(self.groups) > 1 and (self.bundled or not self.can_unbundle)
