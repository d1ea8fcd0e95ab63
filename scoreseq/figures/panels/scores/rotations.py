"""Lemma 8 in one picture: each shift that gives scores, as a row of the same summands."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.players import Group, Player
from scoreseq.figures.panels.scores.surplus import NUMBER_SIZE, Columns, player_dot, summand_blocks
from scoreseq.figures.scene import Frame, Label, Shape
from scoreseq.notation import listed

MOST_ROTATIONS = 6


class Rotated(NamedTuple):
    shift: int
    players: Sequence[Player]
    groups: Sequence[Group]


def rotations_panel(rotations: Sequence[Rotated], count: int) -> Panel:
    """The first few of `count` rotations, one under another."""
    n = len(rotations[0].players)

    def draw(frame: Frame) -> Iterator[Shape]:
        columns, pitch = Columns.within(frame, n), min(76, frame.height / len(rotations))
        height = min(44, pitch - 4)
        for row, (shift, players, groups) in enumerate(rotations):
            key, y = f"rotations-{row}", frame.center[1] + (row - (len(rotations) - 1) / 2) * pitch
            yield Label(
                f"{key}-name",
                "ink",
                (columns.left - 6, y),
                f"$s + {shift}$",
                NUMBER_SIZE + 1,
                "end",
            )
            yield from summand_blocks(columns, y - height / 2, height, groups, key)
            radius = max(1.5, min(columns.radius - 1, height / 2 - 2))
            for player in players:
                yield player_dot(
                    f"{key}-{player.identity}", player, (columns.x(player.position), y), radius
                )

    title = "the shifts that give scores"
    note = f"the first {len(rotations)} of {count}" if len(rotations) < count else ""
    description = (
        f"The same summands, rotated by the shifts {listed([r.shift for r in rotations])}."
    )
    return Panel("rotations", title, note, description, draw)
