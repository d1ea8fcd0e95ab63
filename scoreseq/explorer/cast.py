"""A score sequence dressed for drawing: its players, its summands and one of its tournaments."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import contest
from scoreseq.explorer.story import Slide, Step
from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.arrows import network_panel
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.network import Network
from scoreseq.figures.panels.players import Group, Player, summand_groups
from scoreseq.league import Results, stake_of
from scoreseq.notation import listed
from scoreseq.realization import realize, realize_league
from scoreseq.rotation import Rotation, flip_across, good_shifts
from scoreseq.sequences import Scores


@lru_cache(maxsize=4)
def _realized(s: Scores, stake: int) -> Results:
    return realize(s) if stake == 1 else realize_league(s, stake)


class Cast(NamedTuple):
    """Player k of the tournament is `players[k]`. The groups are in order of position."""

    players: Sequence[Player]
    groups: Sequence[Group]
    tournament: Results
    cut: int = 0
    """Above 0, the position at which it has been taken apart."""

    @property
    def stake(self) -> int:
        return stake_of(self.tournament)

    def rotated(self, j: int) -> "Cast":
        """After a shift by j that rotates the summands."""
        n = len(self.players)
        players = slid(self.players, j, j, n, self.stake)
        groups = [moved(group, j, j, n, self.stake) for group in self.groups]
        groups.sort(key=lambda group: group.positions.start)
        return Cast(players, groups, flip_across(self.tournament, j % n))

    def pointed(self, i: int) -> "Cast":
        """With a ring round each player who scores i stakes."""
        lit = self.stake * i
        return self._replace(players=[p._replace(ringed=p.score == lit) for p in self.players])

    def faded_from(self, position: int) -> "Cast":
        players = [p._replace(faded=p.position >= position) for p in self.players]
        groups = [g._replace(faded=g.positions.start >= position) for g in self.groups]
        return self._replace(players=players, groups=groups)

    def parted(self, cut: int) -> "Cast":
        """With the players from position `cut` on forgetting their wins over those before."""
        n, won = len(self.players), self.stake * cut
        players = [p._replace(score=p.score - won * (p.position >= cut)) for p in self.players]
        groups = [
            moved(g, 0, -cut * (g.positions.start >= cut), n, self.stake) for g in self.groups
        ]
        return Cast(players, groups, self.tournament, cut)

    def uncoloured(self) -> "Cast":
        """Before the summands are known."""
        return Cast([p._replace(tone=None) for p in self.players], (), self.tournament)

    def order(self) -> str:
        """The summands by name, as a formula without its dollars."""
        return listed([group.label.strip("$") for group in self.groups], 4, " ⊕ ")

    def network(self, link: Link, flipped: range = range(0)) -> Network:
        """The tournament, with the players who stand at the positions `flipped` just flipped."""
        turned = {k for k, player in enumerate(self.players) if player.position in flipped}
        bundled = link.get("arrows") != "all"
        return Network(
            self.tournament, self.players, self.groups, turned, bundled=bundled, cut=self.cut
        )

    def panel(
        self,
        link: Link,
        flipped: range = range(0),
        *,
        scores: str = "these scores",
        aside: bool = False,
    ) -> Panel:
        net = self.network(link, flipped)
        note = "bold: the arrows just reversed" if flipped else ""
        title = f"a {contest(self.stake)} with {scores}"
        if 0 < self.cut < len(self.players):
            title = f"{contest(self.stake)}s for $u$ and for $v$"
        return network_panel(title, net, note=note, aside=aside)


def torus_panel(
    title: str, players: Sequence[Player], groups: Sequence[Group] = (), *, stake: int, **more: Any
) -> Panel:
    """The grid with a row for every hour of the clock, for scores that wrap round."""
    return grid_panel(title, players, groups, rows=stake * len(players), stake=stake, **more)


def slid(players: Iterable[Player], across: int, up: int, n: int, stake: int = 1) -> list[Player]:
    """The players slid over the torus of n positions and n stakes."""
    return [_slid(player, across, up, n, stake) for player in players]


def _slid(player: Player, across: int, up: int, n: int, stake: int) -> Player:
    x, position = divmod(player.position + across, n)
    y, score = divmod(player.score + stake * up, stake * n)
    laps = player.laps[0] + x, player.laps[1] + y
    return player._replace(position=position, score=score, laps=laps)


def moved(group: Group, across: int, up: int, n: int, stake: int = 1) -> Group:
    """The group slid over the same torus."""
    x, left = divmod(group.positions.start + across, n)
    y, bottom = divmod(group.scores.start + stake * up, stake * n)
    return group._replace(
        positions=range(left, left + len(group.positions)),
        scores=range(bottom, bottom + len(group.scores)),
        laps=(group.laps[0] + x, group.laps[1] + y),
    )


def torn(groups: Iterable[Group], rotation: Rotation, stake: int = 1) -> list[Group]:
    """The blocks, with the one that the shift takes over the top of the grid torn in two."""
    n = len(rotation.s)
    edge, first_wrapped = n - rotation.j, n - rotation.wrapped
    pieces = []
    for group in groups:
        start, stop = group.positions.start, group.positions.stop
        if not start < edge < stop:
            pieces.append(group)
            continue
        part, tear = group._replace(role="torn"), stake * edge
        pieces += [
            part._replace(positions=range(start, first_wrapped), scores=range(stake * start, tear)),
            part._replace(
                key=f"{group.key}-top",
                positions=range(first_wrapped, stop),
                scores=range(tear, group.scores.stop),
            ),
        ]
    return [piece for piece in pieces if piece.positions]


def rotation_steps(
    run: str, rotations: Iterable[Rotation], slide: Callable[[Scores, int, int], Slide]
) -> list[Step]:
    """A step for each summand that moves to the front.

    The slide is given the scores after it, the whole shift so far, and that summand's size.
    """
    steps, before = [], 0
    for k, rotation in enumerate(rotations, start=1):
        total = rotation.j or len(rotation.s)
        steps.append(Step(f"{run}-{k}", partial(slide, rotation.shifted, total, total - before)))
        before = total
    return steps


def telling_shift(s: Scores, stake: int = 1) -> int:
    """A shift worth showing: the first that rotates summands, or 1 if none does."""
    return (*good_shifts(s, stake=stake), 1)[1]


def cast_of(s: Scores, identities: Sequence[int] | None = None, *, stake: int = 1) -> Cast:
    """The players of s, known by their positions unless they have `identities` already."""
    groups, identities = summand_groups(s, stake), identities or range(len(s))
    players = [Player(identities[k], k, s[k], g.tone) for g in groups for k in g.positions]
    return Cast(players, groups, _realized(s, stake))
