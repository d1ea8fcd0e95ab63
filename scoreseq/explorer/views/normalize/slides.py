"""The slides of Lemma 9, which both its own view and that of Φ⁻¹ begin with."""

from functools import partial
from math import comb

from scoreseq.egz import Multiset
from scoreseq.explorer.cast import Cast, cast_of
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import bag, plus, seq, signed, summed
from scoreseq.explorer.story import Slide, Step, steps_of
from scoreseq.figures.layout import Figure, Panel, arranged
from scoreseq.figures.panels.clock import clock_panel
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.players import Player
from scoreseq.figures.panels.walk import walk_panel
from scoreseq.normalization import Turn, surplus, turns, walk, zero_totals
from scoreseq.notation import counted
from scoreseq.sequences import strong_summands


class Lemma9:
    """A bead is known by its place in the sorted multiset, and keeps that identity in s."""

    def __init__(self, link: Link, m: Multiset, name: str = "s") -> None:
        self.link, self.m, self.n, self.name = link, m, len(m), name
        *self.moves, self.raney_turn = turns(m)
        self.s, self.offset = self.raney_turn.after, self.raney_turn.offset
        self.identities = [player.identity for player in self._in_order(self.offset)]
        self.cast = cast_of(self.s, self.identities)

    def steps(self) -> list[Step]:
        moves = [
            Step(f"turn-{k}", partial(self.turn, t)) for k, t in enumerate(self.moves, start=1)
        ]
        return [*steps_of(self.multiset), *moves, *steps_of(self.walk, self.raney, self.scores)]

    def _in_order(self, offset: int) -> list[Player]:
        values = sorted(((member + offset) % self.n, bead) for bead, member in enumerate(self.m))
        return [Player(bead, position, value) for position, (value, bead) in enumerate(values)]

    def clock(self, offset: int, cast: Cast | None = None, *, aside: bool = False) -> Panel:
        """The clock turned by `offset`, its beads dressed as the cast's players are."""
        dressed = {p.identity: p for p in cast.players} if cast else {}
        beads = [
            dressed.get(bead, Player(bead, bead, member))._replace(score=member)
            for bead, member in enumerate(self.m)
        ]
        total = sum((member + offset) % self.n for member in self.m)
        note = f"a score sequence of length {self.n} has the sum {comb(self.n, 2)}"
        title = f"${plus('M', offset)}$ in $ℤ_{{{self.n}}}$"
        return clock_panel(
            title, beads, note=note, turned=offset, middle=f"sum {total}", aside=aside
        )

    def _searching(self, offset: int, walked: Panel, focus: str) -> Figure:
        grid = grid_panel("the beads in order", self._in_order(offset), aside=True)
        return arranged(self.clock(offset), walked, grid, focus=focus)

    def found(
        self, title: str, cast: Cast, turned: int = 0, moved: int = 0, point: int | None = None
    ) -> Figure:
        """The figure once s is found, `turned` further by a rotation of `moved` players."""
        grid = grid_panel(title, cast.players, cast.groups, point=point)
        tournament = cast.panel(self.link, range(moved % self.n), aside=not moved)
        clock = self.clock(self.offset + turned, cast, aside=bool(moved))
        return arranged(clock, tournament, grid, focus="grid")

    def multiset(self) -> Slide:
        n, excess = self.n, surplus(self.m)
        gap = (
            f"That is {abs(excess) * n} too {'much' if excess > 0 else 'little'}, which turning "
            "the clock can mend."
            if excess
            else "So the sum is right already."
        )
        text = (
            f"The beads $M = {bag(self.m)}$ add up to {sum(self.m)}, and the scores of "
            f"{counted(n, 'player')} add up to $C({n}, 2)$ = {comb(n, 2)}. {gap} The *walk* "
            "counts, up to each hour $k$, how many more beads than hours there are."
        )
        figure = self._searching(0, walk_panel(self.m), "clock")
        return Slide("Start with a multiset", text, "Lemma 9", figure)

    def turn(self, turn: Turn) -> Slide:
        k, lower = turn.k, turn.reason == "lower"
        w = walk(turn.before)[k]
        where = "first dips below 0" if lower else "is last above 0"
        wraps = w + k + 1 if lower else self.n - (w + k + 1)
        text = (
            f"The walk {where} at $k = {k}$, with $y_{{{k}}} = {w + k + 1}$ and "
            f"$w_{{{k}}} = {w}$. So turn the beads {'back' if lower else 'on'} by "
            f"{abs(turn.amount)}: {wraps or 'none'} of them will wrap round, and the sum goes "
            f"from {sum(turn.before)} to {sum(turn.after)}. Now the beads are ${bag(turn.after)}$."
        )
        walked = walk_panel(
            turn.before,
            turned=turn.offset - turn.amount,
            chosen=k,
            title="the walk before this turn",
        )
        heading = f"{'Lower' if lower else 'Raise'} the sum by {self.n}"
        return Slide(heading, text, "Lemma 9", self._searching(turn.offset, walked, "clock"))

    def walk(self) -> Slide:
        _, before, k, amount, offset, _ = self.raney_turn
        peak = zero_totals(walk(before))[k]
        verdict = (
            f"Here it reaches {peak}, at $k = {k}$: the low scores are too low."
            if peak
            else "Here it never is."
        )
        text = (
            "A turn at a zero of the walk keeps the sum. The beads are a score sequence unless "
            f"the walk’s running total, written above each zero, is ever positive. {verdict}"
        )
        walked = walk_panel(before, turned=offset - amount, chosen=k, cut=True)
        figure = self._searching(offset - amount, walked, "walk")
        return Slide("Cut the walk at its zeros", text, "Lemma 9", figure)

    def raney(self) -> Slide:
        _, _, k, amount, offset, after = self.raney_turn
        text = (
            f"Subtract {-amount}, and the pieces up to $k = {k}$ move to the back. The walk now "
            "starts just after its greatest total, so no total is positive. The beads are "
            f"${bag(after)}$."
            if amount
            else "The greatest total is the final 0, so the pieces are in the right order "
            "already, and the clock stays where it is."
        )
        figure = self._searching(offset, walk_panel(after, turned=offset, cut=True), "walk")
        return Slide("Raney’s rotation", text, "Lemma 9", figure)

    def scores(self) -> Slide:
        j, parts = -self.offset % self.n, strong_summands(self.s)
        made = f"Its summands are ${summed(parts)}$." if len(parts) > 1 else "It is strong."
        turned = (
            f"In all the clock has turned by ${signed(self.offset)}$"
            if self.offset
            else "The clock never turned"
        )
        text = (
            f"In order, the beads are the score sequence ${self.name} = {seq(self.s)}$. {turned}, "
            f"so $M = μ({self.name} + {j})$. {made}"
        )
        return Slide(
            "A score sequence",
            text,
            "Lemma 9",
            self.found(f"${self.name} = {self.cast.order()}$", self.cast),
        )
