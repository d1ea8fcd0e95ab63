"""The players of a score sequence, ready to draw, with their summands and their games."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.words.phrases import contest
from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.games.arrows import network_panel
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.players import Group, Player, scores_within, summand_groups
from scoreseq.figures.panels.scores.grid import grid_panel
from scoreseq.league import Results, stake_of
from scoreseq.notation import listed
from scoreseq.realization import realize, realize_league
from scoreseq.rotation import Rotation, flip_across, good_shifts
from scoreseq.sequences import Scores


@lru_cache(maxsize=4)
def _realized(s: Scores, stake: int) -> Results:
    return realize(s) if stake == 1 else realize_league(s, stake)


class Cast(NamedTuple):
    """All that a step draws of a score sequence: its players, its summands and a tournament.

    Player k of the tournament is `players[k]`. The groups are in order of position.
    """

    players: Sequence[Player]
    groups: Sequence[Group]
    tournament: Results
    cut: int = 0
    """If above 0, the position at which it has been split into u and v."""

    @property
    def stake(self) -> int:
        return stake_of(self.tournament)

    def rotated(self, j: int) -> "Cast":
        """The cast after a shift by j, which must rotate whole summands."""
        n = len(self.players)
        players = moved_players(self.players, j, j, n, self.stake)
        groups = [moved(group, j, j, n, self.stake) for group in self.groups]
        groups.sort(key=lambda group: group.positions.start)
        return Cast(players, groups, flip_across(self.tournament, j % n))

    def pointed(self, i: int) -> "Cast":
        """The cast with a ring round each player whose score is i times the stake."""
        lit = self.stake * i
        return self._replace(players=[p._replace(ringed=p.score == lit) for p in self.players])

    def faded_from(self, position: int) -> "Cast":
        """The cast with the players and summands from this position on faded."""
        players = [p._replace(faded=p.position >= position) for p in self.players]
        groups = [g._replace(faded=g.positions.start >= position) for g in self.groups]
        return self._replace(players=players, groups=groups)

    def parted(self, cut: int) -> "Cast":
        """The cast split at `cut`. The later players lose their wins over the earlier ones."""
        n, won = len(self.players), self.stake * cut
        players = [
            p._replace(score=p.score - won) if p.position >= cut else p for p in self.players
        ]
        groups = [
            moved(g, 0, -cut if g.positions.start >= cut else 0, n, self.stake) for g in self.groups
        ]
        return Cast(players, groups, self.tournament, cut)

    def uncoloured(self) -> "Cast":
        """The cast without its summands or their colours, for steps before they are found."""
        return Cast([p._replace(tone=None) for p in self.players], (), self.tournament)

    def unnamed(self) -> "Cast":
        """The cast without the summands' names, which the tour does not use."""
        return self._replace(groups=[group._replace(label="") for group in self.groups])

    def order(self) -> str:
        """The summands by name, as a formula without its dollars."""
        return listed([group.label.strip("$") for group in self.groups], 4, " ⊕ ")

    def network(self, link: Link, flipped: range = range(0)) -> Network:
        """The tournament to draw. The players at the positions `flipped` have just been flipped."""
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
        """Draw the tournament. Its title says that it has `scores`."""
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


def parted_grid(cast: Cast, i: int, *, fade_v: bool = False, live: bool = False) -> Panel:
    """Draw a cast that has been split, on the grid of u ⊕ v, with v lowered to the bottom."""
    n, cut = len(cast.players), cast.cut
    players, blocks, *_ = cast.faded_from(cut) if fade_v else cast
    groups, stake = list(blocks), cast.stake
    of_u, of_v = (scores_within(range(size), stake) for size in (cut, n - cut))
    groups.append(Group("u", range(cut), of_u, label="$u$" if cut < n else "", role="outline"))
    if cut < n:
        groups.append(Group("v", range(cut, n), of_v, label="$v$", role="outline"))
    title = "$u$ and $v$" if cut < n else "$u$, with $v$ empty"
    note = f"the point $i = {i}$ stays with $u$"
    action, drag = ("point", "s") if live else ("", "")
    return grid_panel(
        title, players, groups, note=note, point=i, reach=cut, action=action, drag=drag, stake=stake
    )


def moved_players(
    players: Iterable[Player], across: int, up: int, n: int, stake: int = 1
) -> list[Player]:
    """Move the players right and up on the grid, wrapping round at its edges."""
    return [_moved_player(player, across, up, n, stake) for player in players]


def _moved_player(player: Player, across: int, up: int, n: int, stake: int) -> Player:
    x, position = divmod(player.position + across, n)
    y, score = divmod(player.score + stake * up, stake * n)
    laps = player.laps[0] + x, player.laps[1] + y
    return player._replace(position=position, score=score, laps=laps)


def moved(group: Group, across: int, up: int, n: int, stake: int = 1) -> Group:
    """Move a group right and up on the grid, wrapping round at its edges."""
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


def example_shift(s: Scores, stake: int = 1) -> int:
    """Choose a shift for an example: the first that rotates summands, or 1 if none does."""
    rotating = good_shifts(s, stake=stake)[1:]
    return rotating[0] if rotating else 1


def cast_of(s: Scores, identities: Sequence[int] | None = None, *, stake: int = 1) -> Cast:
    """Make the cast of s. A player's identity is their position, unless `identities` are given."""
    groups, identities = summand_groups(s, stake), identities or range(len(s))
    players = [Player(identities[k], k, s[k], g.tone) for g in groups for k in g.positions]
    return Cast(players, groups, _realized(s, stake))
