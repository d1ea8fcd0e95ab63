"""Players and their groups, as the grid, the clock and the tournament all draw them."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from scoreseq.figures.layout import tick_step
from scoreseq.figures.scene import Dot, Grip, Orbit, Point
from scoreseq.sequences import blocks

_SMALLEST_OUTLINED = 4


class Player(NamedTuple):
    """A player in one step. `identity` is the same in every step and every panel."""

    identity: int
    position: int
    score: int
    tone: int | None = None
    ringed: bool = False
    faded: bool = False
    laps: tuple[int, int] = (0, 0)
    """How often its position and its score have wrapped round."""


class Group(NamedTuple):
    """A summand, or a piece of one: the positions it takes, and the scores it spans."""

    key: str
    positions: range
    scores: range
    tone: int | None = None
    label: str = ""
    role: str = "block"
    faded: bool = False
    laps: tuple[int, int] = (0, 0)


def player_dots(
    panel: str,
    player: Player,
    place: Point | Orbit,
    radius: float,
    origin: str = "",
    *,
    gauge: str = "",
    grip: Grip | None = None,
) -> Iterator[Dot]:
    """Draw a player's dot, and its ring if it has one. `origin` is the panel it flies in from."""
    key, origin = f"{panel}-{player.identity}", origin and f"{origin}-{player.identity}"
    large = radius >= _SMALLEST_OUTLINED
    laps = player.laps if gauge and not isinstance(place, Orbit) else (0, 0)
    dot = partial(Dot, place=place, origin=origin, faded=player.faded, gauge=gauge, laps=laps)
    if player.ringed and large:
        yield dot(f"{key}-ring", "outline", radius=radius + 2)
    small_role = "ink" if player.ringed else "speck"
    role = "dot" if large else small_role
    text, item = str(player.score), f"p{player.identity}"
    yield dot(key, role, radius=radius, text=text, tone=player.tone, item=item, grip=grip)


def scores_of(players: Sequence[Player]) -> list[int]:
    """The scores in order of position."""
    return [player.score for player in sorted(players, key=lambda player: player.position)]


def scores_within(block: range, stake: int) -> range:
    """The scores that are possible in a summand that takes up these positions."""
    return range(stake * block.start, stake * (block.stop - 1) + 1)


def staked_step(spacing: float, room: float, stake: int) -> int:
    """The step between ticks on a score axis: 1 if there is room, or else whole stakes."""
    return 1 if spacing >= room else stake * tick_step(stake * spacing, room)


def summand_groups(s: Sequence[int], stake: int = 1) -> list[Group]:
    """A group for each strong summand of a score sequence."""
    return [
        Group(f"t{k + 1}", block, scores_within(block, stake), k, f"$t_{{{k + 1}}}$")
        for k, block in enumerate(blocks(s, stake))
    ]


def ranked_players(scores: Sequence[int], stake: int = 1) -> list[Player]:
    """The players of a score vector, in its order, each positioned among the sorted scores."""
    ranked = sorted(range(len(scores)), key=scores.__getitem__)
    groups = summand_groups(sorted(scores), stake)
    return sorted(
        Player(ranked[k], k, scores[ranked[k]], g.tone) for g in groups for k in g.positions
    )
