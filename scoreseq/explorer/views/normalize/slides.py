"""The slides of Lemma 9, which both its own view and that of Φ⁻¹ begin with."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import comb

from scoreseq.egz import Multiset
from scoreseq.explorer.cast import Cast, cast_of, moved, torus_panel
from scoreseq.explorer.gestures import turned_to
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import bag, bound, plus, seq, signed, summed, turned_by
from scoreseq.explorer.story import Event, Slide, Step, steps_of
from scoreseq.figures.layout import Figure, Panel, arranged
from scoreseq.figures.panels.clock import clock_panel
from scoreseq.figures.panels.curve import curve_panel
from scoreseq.figures.panels.players import Group, Player, summand_groups
from scoreseq.figures.panels.walk import walk_panel
from scoreseq.gap_curve import gap_curve
from scoreseq.landau import is_score_sequence
from scoreseq.normalization import Turn, surplus, turns, walk, zero_totals
from scoreseq.notation import counted
from scoreseq.sequences import shift, strong_summands


def turn_by_hand(link: Link, event: Event) -> Link:
    """Turning the clock leaves M as it is, and shows where the window has got to."""
    back = -turned_to(event) % len(Reader.staked(link).numbers("m"))
    return link.put(back=back or None, step="gap")


class Lemma9:
    """Beads and summands are named as they will stand once s is shifted by `later` more."""

    def __init__(
        self, link: Link, m: Multiset, name: str = "s", later: int = 0, stake: int = 1
    ) -> None:
        self.link, self.m, self.n, self.name = link, m, len(m), name
        self.stake, self.hours, self.total = stake, stake * len(m), stake * comb(len(m), 2)
        self._shift, self._grid = partial(shift, stake=stake), partial(torus_panel, stake=stake)
        self._walked = partial(walk_panel, stake=stake)
        self.curve, self.back = gap_curve(m, stake), Reader(link).integer("back", 0) % len(m)
        *self.moves, self.raney_turn = turns(m, stake=stake)
        self.s, self.offset = self.raney_turn.after, self.raney_turn.offset
        self.identities = [position for position, _ in self._places(self.offset + later)]
        named = summand_groups(self._shift(self.s, later), stake)
        groups = sorted(
            (moved(group, -later, -later, self.n, stake) for group in named),
            key=lambda group: group.positions.start,
        )
        tones = [group.tone for group in groups for _ in group.positions]
        players = [p._replace(tone=tones[p.position]) for p in self._in_order(self.offset)]
        self.cast = Cast(players, groups, cast_of(self.s, stake=stake).tournament)

    def steps(self) -> list[Step]:
        moves = [
            Step(f"turn-{k}", partial(self.turn, t)) for k, t in enumerate(self.moves, start=1)
        ]
        return [
            *steps_of(self.multiset),
            *steps_of(self.gap, self.bottom, self.paper, release=2),
            *moves,
            *steps_of(self.walk, self.raney, self.scores),
        ]

    def _places(self, offset: int) -> list[tuple[int, int]]:
        """For each bead, its position once all are turned and sorted, and its laps of the row."""
        wraps = sum((member // self.stake + offset) // self.n for member in self.m)
        return [divmod(bead + wraps, self.n)[::-1] for bead in range(self.n)]

    def _in_order(self, offset: int) -> list[Player]:
        players = []
        for bead, (position, across) in enumerate(self._places(offset)):
            up, value = divmod(self.m[bead] + self.stake * offset, self.hours)
            players.append(Player(self.identities[bead], position, value, laps=(across, up)))
        return sorted(players, key=lambda player: player.position)

    def clock(
        self, offset: int, cast: Cast | None = None, *, pointed: bool = False, aside: bool = False
    ) -> Panel:
        """The clock turned by `offset`, its beads dressed as the cast's players are."""
        dressed = {p.identity: p for p in cast.players} if cast else {}
        beads = [
            dressed.get(bead, Player(bead, bead, member))._replace(score=member)
            for bead, member in zip(self.identities, self.m, strict=True)
        ]
        return clock_panel(
            f"${plus('M', offset)}$ in $ℤ_{{{self.hours}}}$",
            beads,
            note=f"a score sequence of length {self.n} has the sum {self.total}",
            turned=offset,
            middle=f"sum {sum(self._shift(self.m, offset))}",
            point=0 if pointed else None,
            turn=f"turn {offset}",
            beads="m",
            aside=aside,
            stake=self.stake,
        )

    def windowed_curve(self, offset: int, groups: Sequence[Group] = ()) -> Panel:
        return curve_panel(self.curve, offset, groups, turn=f"turn {offset}", aside=True)

    def _searching(self, offset: int, walked: Panel, focus: str) -> Figure:
        grid = self._grid("the beads in order", self._in_order(offset), aside=True)
        return arranged(self.clock(offset), walked, grid, self.windowed_curve(offset), focus=focus)

    def _windowed(self, offset: int, focus: str = "curve clock") -> Figure:
        """The clock and the curve, and the summands if the beads are a score sequence."""
        good = self.curve.start(offset) in self.curve.lowest()
        cast = self.cast.rotated(offset - self.offset) if good else None
        players, groups = (cast.players, cast.groups) if cast else (self._in_order(offset), ())
        grid = self._grid("the beads in order", players, groups, aside=True)
        walked = replace(self._walked(self._shift(self.m, offset), turned=offset), aside=True)
        panels = self.clock(offset, cast), self.windowed_curve(offset, groups), grid, walked
        return arranged(*panels, focus=focus)

    def found(
        self, title: str, cast: Cast, turned: int = 0, size: int = 0, point: int | None = None
    ) -> Figure:
        """The figure once s is found, `turned` further by a rotation of `size` players."""
        offset = self.offset + turned
        return arranged(
            self.clock(offset, cast, pointed=point is not None),
            self.windowed_curve(offset, cast.groups),
            cast.panel(self.link, range(size % self.n), aside=True),
            self._grid(title, cast.players, cast.groups, point=point),
            focus="grid clock",
        )

    def multiset(self) -> Slide:
        n, excess = self.n, surplus(self.m, self.stake)
        gap = (
            f"That is {abs(excess) * self.hours} too {'much' if excess > 0 else 'little'}: "
            f"a multiple of {self.hours}, as for every *EGZ multiset*."
            if excess
            else "So the sum is right already."
        )
        text = (
            f"The beads $M = {bag(self.m)}$ add up to {sum(self.m)}, and the scores of "
            f"{counted(n, 'player')} to {bound(n, self.stake)} = {self.total}. {gap} Does some "
            "turn of the clock make them a score sequence?"
        )
        return Slide("Start with a multiset", text, "Lemma 9", self._windowed(0, "clock"))

    def gap(self) -> Slide:
        now = self._shift(self.m, -self.back)
        outcome = (
            f"From here it never falls below its start: ${seq(now)}$ is a score sequence."
            if is_score_sequence(now, stake=self.stake)
            else "From here it falls below its start, so Landau’s test fails."
        )
        level = (
            "The sum is right, so"
            if sum(now) == self.total
            else "As the sum is EGZ, reading some beads a lap high or low makes it right. Then"
        )
        text = f"{level} Landau’s gap ends level, and a turn only moves its *window*. {outcome}"
        return Slide("The gap repeats", text, "Lemma 9", self._windowed(-self.back))

    def bottom(self) -> Slide:
        back, lowest = -self.offset % self.n, len(self.curve.lowest())
        others = f" A lap has {lowest} lowest points, one for each summand."
        turn = f"back by {turned_by(back, self.stake)}" if back else "here staying put"
        text = (
            "A curve that repeats has a lowest point. From there the numbers pass Landau’s test, "
            f"so none is off the clock. Some turn always works: {turn} gives ${seq(self.s)}$."
        )
        text += others * (lowest > 1)
        return Slide("Start at a lowest point", text, "Lemma 9", self._windowed(-back))

    def paper(self) -> Slide:
        text = (
            "The paper reaches that turn another way, starting from $M$ again. Its *walk* counts, "
        ) + (
            "up to each hour $k$, how many more beads than hours there are."
            if self.stake == 1
            else f"in stretches of {self.stake} hours, how many more beads than stretches there "
            "are so far."
        )
        figure = self._searching(0, self._walked(self.m), "walk clock")
        return Slide("The paper’s walk", text, "Lemma 9", figure)

    def turn(self, turn: Turn) -> Slide:
        k, lower = turn.k, turn.reason == "lower"
        w = walk(turn.before, self.stake)[k]
        where = "first dips below 0" if lower else "is last above 0"
        wraps = w + k + 1 if lower else self.n - (w + k + 1)
        text = (
            f"The walk {where} at $k = {k}$, with $y_{{{k}}} = {w + k + 1}$ and "
            f"$w_{{{k}}} = {w}$. So turn the beads {'back' if lower else 'on'} by "
            f"{turned_by(abs(turn.amount), self.stake)}: {wraps or 'none'} of them will wrap "
            "round, and the sum goes "
            f"from {sum(turn.before)} to {sum(turn.after)}. Now the beads are ${bag(turn.after)}$."
        )
        walked = self._walked(
            turn.before,
            turned=turn.offset - turn.amount,
            chosen=k,
            title="the walk before this turn",
        )
        heading = f"{'Lower' if lower else 'Raise'} the sum by {self.hours}"
        return Slide(heading, text, "Lemma 9", self._searching(turn.offset, walked, "clock walk"))

    def walk(self) -> Slide:
        _, before, k, amount, offset, _ = self.raney_turn
        peak = zero_totals(before, self.stake)[k]
        verdict = (
            f"Here it reaches {peak}, at $k = {k}$: the low scores are too low."
            if peak
            else "Here it is not."
        )
        total = "the walk’s running total" if self.stake == 1 else "their lack of Landau’s bound"
        text = (
            "A turn at a zero of the walk keeps the sum. The beads are a score sequence unless "
            f"{total} is positive at some zero. {verdict}"
        )
        walked = self._walked(before, turned=offset - amount, chosen=k, cut=True)
        figure = self._searching(offset - amount, walked, "walk")
        return Slide("Cut the walk at its zeros", text, "Lemma 9", figure)

    def raney(self) -> Slide:
        _, _, k, amount, offset, after = self.raney_turn
        total = "total" if self.stake == 1 else "lack"
        text = (
            f"Subtract {-amount * self.stake}, and the pieces up to $k = {k}$ move to the back. "
            f"The walk now starts just after its greatest {total}, so no {total} is positive. The "
            f"beads are ${bag(after)}$."
            if amount
            else f"The greatest {total} is the final 0, so the pieces are in the right order "
            "already, and the clock stays where it is."
        )
        figure = self._searching(offset, self._walked(after, turned=offset, cut=True), "walk clock")
        return Slide("Raney’s rotation", text, "Lemma 9", figure)

    def scores(self) -> Slide:
        j, parts = -self.offset % self.n, strong_summands(self.s, stake=self.stake)
        made = f"Its summands are ${summed(parts)}$." if len(parts) > 1 else "It is strong."
        hours = signed(self.offset) + f" × {self.stake}" * (self.stake > 1)
        turned = (
            f"In all the clock has turned by ${hours}$" if self.offset else "The clock never turned"
        )
        text = (
            f"In order, the beads are the score sequence ${self.name} = {seq(self.s)}$. {turned}, "
            f"so $M = μ({self.name} + {j})$, where $μ$ forgets the order. {made}"
        )
        return Slide(
            "A score sequence",
            text,
            "Lemma 9",
            self.found(f"${self.name} = {self.cast.order()}$", self.cast),
        )
