"""Lemmas 6–8 worked out: a score sequence s, turned forward by j."""

from collections.abc import Collection
from dataclasses import replace
from typing import Self

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.example import RowExample, about_players
from scoreseq.explorer.scripts.rows import PlayerRow
from scoreseq.explorer.stories.cast import (
    Cast,
    cast_of,
    example_shift,
    moved,
    moved_players,
    torn,
    torus_panel,
)
from scoreseq.explorer.words.phrases import plus, times
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.multisets.clock import clock_panel
from scoreseq.figures.panels.players import Group, Player
from scoreseq.figures.panels.scores.chart import chart_panel
from scoreseq.figures.panels.scores.grid import grid_panel
from scoreseq.figures.panels.scores.ledger import Stage, ledger_panel
from scoreseq.figures.panels.scores.rotations import MOST_ROTATIONS, Rotated, rotations_panel
from scoreseq.figures.panels.scores.strip import shift_strip
from scoreseq.rotation import good_shifts, rotate
from scoreseq.sequences import Scores, shift, strong_summands


class Shift(RowExample):
    """`row` has the players before the turn, and `after` has them in their new order."""

    further = 0
    """On a step of the way round: how much further than j the clock has been turned."""
    last_moved = 0
    """On such a step: the size of the summand that has just come to the front."""

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        stake = self.stake
        self.s = self.reader.scores("s")
        self.typed_shift = self.reader.integer("j", example_shift(self.s, stake))
        self.rotation = rotate(self.s, self.typed_shift, stake=stake)
        self.j, self.wrapped = self.rotation.j, self.rotation.wrapped
        self.cast = cast_of(self.s, stake=stake)
        self.cast = self.cast if self.in_view else self.cast.unnamed()
        self.row = PlayerRow(self.cast.players, stake)
        self.marked = self.row
        """`row`, with a colour of their own for those who wrap round and so tear a summand."""
        if self.wrapped == self.j and self.rotation.violation:
            self.marked = self.row.toned(range(self.n - self.j, self.n), len(self.cast.groups) + 1)
        self.after = PlayerRow.of(
            moved_players(self.marked.players, self.wrapped, self.j, self.n, stake), stake
        )
        self.some_stay = self.wrapped < self.n
        self.works = self.after.is_scores
        self.good = good_shifts(self.s, stake=stake)
        self.strong = len(self.good) == 1
        self.added = stake * self.j
        self.added_in_all = self.n * self.added
        self.taken_in_all = self.hours * self.wrapped
        self.others = self.n - self.j
        """How many players there are besides the top j."""
        self.lost = stake * self.others
        self.start_height = self.row.heights[self.others]
        """The gap of s at the place where the top j players begin."""

    @property
    def summands(self) -> tuple[Scores, ...]:
        return strong_summands(self.s, stake=self.stake)

    @property
    def summand_count(self) -> int:
        return len(self.good)

    @property
    def new_summands(self) -> tuple[Scores, ...]:
        return strong_summands(self.after.numbers, stake=self.stake)

    @property
    def raised(self) -> PlayerRow:
        return self.marked.plus(self.added)

    @property
    def reduced(self) -> PlayerRow:
        """The players still in their old places, with the numbers that the clock shows."""
        return PlayerRow(
            moved_players(self.marked.players, 0, self.j, self.n, self.stake), self.stake
        )

    @property
    def rounds(self) -> list[Self]:
        """The example after each summand in turn has come to the front, until all have."""
        if not self.works or self.strong:
            return []
        rounds, further = [], 0
        for group in reversed(self.cast.rotated(self.j).groups):
            further += len(group.positions)
            rounds.append(self.variant(further=further, last_moved=len(group.positions)))
        return rounds

    @property
    def whole_shift(self) -> int:
        return (self.j + self.further) % self.n

    @property
    def passes_zero(self) -> bool:
        """Whether the last summand's move took the shift past a whole lap."""
        return self.whole_shift < self.last_moved

    @property
    def round_scores(self) -> Scores:
        return shift(self.s, self.whole_shift, stake=self.stake)

    @property
    def is_round(self) -> bool:
        return self.further == self.n

    def band(self) -> Panel | None:
        return shift_strip(self.n, self.good, self.whole_shift) if self.in_view else None

    def _grid(self, title: str, players: list[Player], groups: list[Group]) -> Panel:
        return self.plain(torus_panel(title, players, groups, stake=self.stake))

    def _torn_grid(self, title: str, across: int) -> Panel:
        slide = across, self.j, self.n, self.stake
        pieces = [
            moved(piece, *slide) for piece in torn(self.cast.groups, self.rotation, self.stake)
        ]
        return self._grid(title, moved_players(self.marked.players, *slide), pieces)

    def _rotated(self) -> Cast:
        return self.cast.rotated(self.j + self.further)

    def show_grid(self) -> Panel:
        players, groups, *_ = self.cast
        title = f"$s = {self.cast.order()}$"
        return torus_panel(title, players, groups, stake=self.stake, drag="s")

    def show_raised_grid(self) -> Panel:
        pieces = [
            g._replace(scores=range(g.scores.start + self.added, g.scores.stop + self.added))
            for g in torn(self.cast.groups, self.rotation, self.stake)
        ]
        note = f"the shaded rows lie above {self.best}" if self.j else "adding 0 moves nothing"
        title, rows = f"{self.added} added to each score", self.hours + self.added
        players = self.raised.players
        return self.plain(
            grid_panel(title, players, pieces, note=note, rows=rows, stake=self.stake)
        )

    def show_wrapped_grid(self) -> Panel:
        return self._torn_grid(f"on a clock of {self.hours} hours", 0)

    def show_sorted_grid(self) -> Panel:
        if not self.works:
            return self._torn_grid(f"$s + {self.j}$", self.wrapped)
        cast = self._rotated()
        title = f"$s + {self.whole_shift} = {cast.order()}$"
        return self._grid(title, list(cast.players), list(cast.groups))

    def clock(self, turned: int, middle: str) -> Panel:
        title = f"${plus('s', turned % self.n)}$ on the clock" if self.in_view else ""
        turn = self.if_live("j", f"turn {turned}")
        return self.plain(
            clock_panel(
                title,
                self.row.players,
                note="",
                turned=turned,
                middle=middle,
                turn=turn,
                stake=self.stake,
            )
        )

    def show_still_clock(self) -> Panel:
        return self.clock(0, "")

    def show_clock(self) -> Panel:
        middle = f"$+ {times(self.whole_shift, self.stake)}$" if self.whole_shift else ""
        return self.clock(self.j + self.further, middle)

    def _untitled(self, games: Panel) -> Panel:
        return games if self.in_view else replace(self.plain(games), title="")

    def show_games(self) -> Panel:
        return self._untitled(self.cast.panel(self.link))

    def show_new_games(self) -> Panel:
        """The games with those of the moving summands reversed, if the turn gives scores."""
        if not self.works:
            return self.cast.panel(self.link, scores="the scores $s$")
        flipped = range((self.last_moved or self.j) % self.n)
        return self._untitled(self._rotated().panel(self.link, flipped))

    def show_rotations(self) -> Panel:
        casts = {j: self.cast.rotated(j) for j in self.good[:MOST_ROTATIONS]}
        rows = [Rotated(j, cast.players, cast.groups) for j, cast in casts.items()]
        return rotations_panel(rows, len(self.good))

    def show_chart(self) -> Panel:
        return chart_panel(self.after.numbers, violation=self.rotation.violation, stake=self.stake)

    def show_working(self) -> Panel:
        """The turn as a calculation, with the total of each line."""
        stages = [
            Stage("the scores", self.marked.players),
            Stage(f"add {self.added} to each", self.raised.players),
            Stage(f"wrap round at {self.hours}, and sort", self.after.players),
        ]
        return ledger_panel(stages, self.stake)

    def show_swap(self) -> Panel:
        """The scores before and after the games between the two groups are reversed."""
        stages = [
            Stage("before", self.row.players),
            Stage("with those games reversed", self.reduced.players),
            Stage("in order again", self.after.players),
        ]
        return ledger_panel(stages, totals=False)

    def show_both_cards(self) -> Panel:
        stages = [
            Stage("before the turn", self.marked.players, cards=True),
            Stage("after the turn", self.after.players, cards=True),
        ]
        return ledger_panel(stages, self.stake, totals=False)

    def show_movers(self) -> Panel:
        """The curve of s, with the top j players about to go to the front."""
        lineup = self.lineup(self.marked).with_curve()
        return replace(lineup, movers=range(self.others, self.n)).panel()

    def show_outcome(self) -> Panel:
        """The turned numbers with their curve. If their total is wrong, that is shown instead."""
        if self.after.wrong_total:
            return self.show_working()
        if self.further:
            return self.show_curve(PlayerRow.of(self._rotated().players, self.stake))
        return replace(self.lineup(self.after).with_curve(), movers=range(self.j)).panel()

    def about_top(self, count: int) -> Part:
        return about_players(self.marked.players[self.n - count :])

    def about_front_summand(self) -> Part:
        group = self._rotated().groups[0]
        players = [p for p in self._rotated().players if p.position in group.positions]
        part = about_players(players)
        return part._replace(targets=[*part.targets, group.key])

    def about_start(self) -> Part:
        """The corner of the old curve at which the top j players begin."""
        before = self.row.players[self.others - 1].identity
        return Part("ink", [f"curve-gap-{kind}{before}-" for kind in ("above", "level")])
