"""Φ⁻¹ worked out: Lemma 9 finds scores, Lemma 10 rotates them, and the upper part goes on top."""

from collections.abc import Collection
from dataclasses import replace
from functools import cached_property
from typing import Self

from scoreseq.bijection import egz_to_pointed, phi_inverse
from scoreseq.explorer.inputs.reader import check_size
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.beads import Beads
from scoreseq.explorer.scripts.example import about_players
from scoreseq.explorer.scripts.rows import PlayerRow
from scoreseq.explorer.stories.cast import Cast, cast_of, parted_grid, torus_panel
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.scores.grid import grid_panel
from scoreseq.figures.panels.scores.ledger import Stage, ledger_panel


class Undoing(Beads):
    """The beads M and the upper part v, and the way back to the scores `whole` and the point i."""

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        self.v = self.reader.scores("v", may_be_empty=True)
        check_size(self.n + len(self.v), self.stake)
        self.whole, self.i = phi_inverse(self.m, self.v, stake=self.stake)
        self.u = self.whole[: self.n]

    def final_rotation(self) -> int:
        return egz_to_pointed(self.m, stake=self.stake)[1] - self.offset % len(self.m)

    @property
    def point(self) -> int:
        """The point that goes with the scores on show: turned back so far, they give M."""
        return self.offset % self.n + self.further

    @property
    def in_last(self) -> bool:
        return self.point == self.i

    @property
    def rotations(self) -> list[Self]:
        """The example after each rotation, until the point is in the last summand."""
        return [rotated for rotated in self.rounds if rotated.point <= self.i]

    @property
    def last(self) -> Self:
        """The example once the point is in the last summand."""
        return self.variant(further=self.i - self.offset % self.n)

    @cached_property
    def joined(self) -> Cast:
        """u ⊕ v, in which the players and summands of u keep their identities and colours."""
        lower, whole = self.last.found, cast_of(self.whole, stake=self.stake)
        players = [*PlayerRow.of(lower.players).players, *whole.players[self.n :]]
        groups = [*lower.groups, *whole.groups[len(lower.groups) :]]
        cast = Cast(players, groups, whole.tournament)
        return cast if self.in_view else cast.unnamed()

    def show_pointed_row(self) -> Panel:
        lineup = self.lineup(PlayerRow.of(self.found.players, self.stake))
        return replace(lineup, groups=self.found.groups, point=self.point).panel()

    def show_pointed_clock(self) -> Panel:
        """The clock as the scores on show have it. The hour that M has at 0 is lit."""
        return self.clock(self.offset + self.further, self.found, point=0)

    def show_pointed_grid(self) -> Panel:
        cast = self.found
        title = f"${cast.order()}$"
        return torus_panel(title, cast.players, cast.groups, point=self.point, stake=self.stake)

    def show_last_row(self) -> Panel:
        return self.last.show_pointed_row()

    def show_last_grid(self) -> Panel:
        return self.last.show_pointed_grid()

    def show_last_games(self) -> Panel:
        return self.last.show_games()

    def show_last_clock(self) -> Panel:
        return self.last.show_pointed_clock()

    def show_last_curve(self) -> Panel:
        return self.last.show_found_curve()

    def show_parted_grid(self) -> Panel:
        return parted_grid(self.joined.parted(self.n), self.i)

    def show_parted_games(self) -> Panel:
        return self.joined.parted(self.n).panel(self.link)

    def show_joined_grid(self) -> Panel:
        players, groups, *_ = self.joined
        return grid_panel("$s = u ⊕ v$", players, groups, point=self.i, stake=self.stake)

    def show_joined_games(self) -> Panel:
        return self.joined.panel(self.link)

    def show_joined_curve(self) -> Panel:
        lineup = self.lineup(PlayerRow(self.joined.players, self.stake)).with_curve()
        return replace(lineup, point=self.i).panel()

    def show_joining(self, lines: int) -> Panel:
        apart, groups = self.joined.parted(self.n).players, self.joined.groups
        added = f"add {self.hours} to each of the upper part" if self.v else "nothing to add"
        stages = [
            Stage("the two parts", apart, groups=groups, point=self.i),
            Stage(added, self.joined.players, groups=groups, point=self.i),
        ]
        return ledger_panel(stages[:lines], self.stake, totals=False)

    def about_lower(self) -> Part:
        return about_players(self.joined.players[: self.n])

    def about_upper(self) -> Part:
        return about_players(self.joined.players[self.n :])
