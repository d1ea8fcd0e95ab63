"""Draw a calculation as several rows of the same players, one under another."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.players import Group, Player
from scoreseq.figures.panels.scores.surplus import (
    CARD_ROW,
    DOT_ROW,
    HEAD_SIZE,
    NUMBER_SIZE,
    POSITION_ROW,
    Columns,
    Lineup,
    card_row,
    player_dot,
    position_row,
    summand_blocks,
)
from scoreseq.figures.scene import Box, Frame, Label, Shape
from scoreseq.notation import listed

_TOTAL_WIDTH, _CAPTION_ROW, _LARGEST_SPACE = 40, 22, 16


class Stage(NamedTuple):
    """One line of the calculation. The caption says how it comes from the line above."""

    caption: str
    players: Sequence[Player]
    cards: bool = False
    groups: Sequence[Group] = ()
    point: int | None = None

    @property
    def height(self) -> float:
        return _CAPTION_ROW + DOT_ROW + (CARD_ROW if self.cards else 0)


def _stage(stage: Stage, k: int, columns: Columns, top: float, stake: int) -> Iterator[Shape]:
    """Draw line k. Its dots fly down from the line above when it appears."""
    key, above = (f"curve-line{line}" if line else "curve" for line in (k, k - 1))
    place = columns.x(-0.5) + 2, top + _CAPTION_ROW / 2
    yield Label(f"curve-caption{k}", "ink", place, stage.caption, NUMBER_SIZE, "start")
    top += _CAPTION_ROW
    if stage.point is not None:
        area = columns.area(range(stage.point, stage.point + 1), top - 2, DOT_ROW + 4)
        yield Box(f"curve-point{k}", "point", area, 6)
    yield from summand_blocks(columns, top, DOT_ROW, stage.groups, key)
    if stage.cards:
        y = top + DOT_ROW + CARD_ROW / 2
        yield from card_row(
            columns, y, stage.players, stake, f"curve-card-line{k}-" if k else "curve-card"
        )
    for player in stage.players:
        place = columns.x(player.position), top + DOT_ROW / 2
        dot = player_dot(f"{key}-{player.identity}", player, place, columns.radius)
        yield replace(dot, origin=f"{above}-{player.identity}" if k else "")


def ledger_panel(stages: Sequence[Stage], stake: int = 1, *, totals: bool = True) -> Panel:
    """The stages under a row of positions. If they do not fit, the last is drawn as a graph."""
    last = stages[-1]

    def draw(frame: Frame) -> Iterator[Shape]:
        columns = Columns.within(frame, len(last.players), _TOTAL_WIDTH if totals else 6)
        used = POSITION_ROW + sum(stage.height for stage in stages)
        if not columns.numbered or used > frame.height + _CAPTION_ROW:
            yield from Lineup(last.players, stake, "number", True, point=last.point).draw(frame)
            return
        space = min(_LARGEST_SPACE, (frame.height - used) / len(stages))
        top = frame.center[1] - (used + space * len(stages)) / 2
        right = columns.x(columns.n - 0.5) + _TOTAL_WIDTH / 2 + 2
        yield from position_row(columns, top + POSITION_ROW / 2, stake)
        if totals:
            yield Label("curve-total", "muted", (right, top + POSITION_ROW / 2), "total", HEAD_SIZE)
        top += POSITION_ROW + space
        for k, stage in enumerate(stages):
            yield from _stage(stage, k, columns, top, stake)
            if totals:
                place = right, top + _CAPTION_ROW + DOT_ROW / 2
                total = f"${sum(player.score for player in stage.players)}$"
                yield Label(f"curve-total{k}", "ink", place, total, NUMBER_SIZE + 2)
            top += stage.height + space

    description = " ".join(
        f"{stage.caption}: {listed([player.score for player in stage.players], 30)}."
        for stage in stages
    )
    return Panel("curve", "", "", description, draw, label="working", least_height=240)
