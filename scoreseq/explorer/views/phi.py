"""The view `#/phi`, which shows the bijection Φ step by step."""

from functools import partial
from math import comb

from scoreseq.bijection import Split, split
from scoreseq.explorer.inputs.gestures import DRAGS, resizing, turned_to
from scoreseq.explorer.inputs.reader import Reader, link_at
from scoreseq.explorer.inputs.stakes import STAKE
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.example import about_players
from scoreseq.explorer.stories.cast import Cast, cast_of, parted_grid
from scoreseq.explorer.stories.controls import Field, Offer, arrows_switch
from scoreseq.explorer.stories.story import Event, Slide, Step, Story, View, steps_of
from scoreseq.explorer.words.phrases import (
    agree,
    bag,
    bound,
    keyword,
    plus,
    seq,
    series,
    summed,
    times,
)
from scoreseq.figures.layout import Figure, Panel, arranged
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.multisets.clock import clock_panel
from scoreseq.figures.panels.scores.chart import chart_panel
from scoreseq.figures.panels.scores.grid import grid_panel
from scoreseq.figures.theme import colour_name
from scoreseq.notation import counted, multiset_text, sequence_text, unit
from scoreseq.sequences import cuts, strong_summands

_COLUMN, _ROW = Part("mark", ["grid-column"]), Part("mark", ["grid-row"])
_NO_GAP = Part("neutral", ["chart-tight"])
_HOUR = Part("mark", ["clock-point"])


class _Slides:
    """The slides of Φ on one input. Each public method but `steps` makes the step of its name."""

    def __init__(self, link: Link, stages: Split, stake: int) -> None:
        self.link, self.stages, self.stake = link, stages, stake
        self.row, self.hours = stake * stages.i, stake * len(stages.u)
        self._chart = partial(chart_panel, stages.s, stake=stake)
        self.cast = cast_of(stages.s, stake=stake).pointed(stages.i)
        self.apart = self.cast.parted(len(stages.u))
        self.home = next(g for g in self.cast.groups if stages.i in g.positions)
        self.hits = stages.s.count(self.row)
        self.lower = about_players(self.cast.players[: len(stages.u)])
        self.upper = about_players(self.cast.players[len(stages.u) :])

    def steps(self) -> list[Step]:
        cutting = steps_of(self.point, self.landau, self.summands, self.locate, self.split)
        return cutting + steps_of(self.wrap, self.subtract, self.result)

    def _grid(self, title: str, cast: Cast) -> Panel:
        i = self.stages.i
        return grid_panel(
            title, cast.players, cast.groups, point=i, action="point", drag="s", stake=self.stake
        )

    def _parted(self, *, fade_v: bool) -> Panel:
        return parted_grid(self.apart, self.stages.i, fade_v=fade_v, live=True)

    def _tournament(self, cast: Cast, *, fade_v: bool = False) -> Panel:
        cast = cast.faded_from(len(self.stages.u)) if fade_v else cast
        return cast.panel(self.link, aside=True)

    def _before_summands(self, *, touches: bool) -> tuple[Panel, Panel, Panel]:
        plain = self.cast.uncoloured()
        chart = self._chart(touches=touches)
        return self._grid("the scores $s$", plain), chart, plain.panel(self.link, aside=True)

    def _clock(self, *, turned: bool) -> Panel:
        i, k = self.stages.i, len(self.stages.u)
        scores = f"{counted(self.hits, 'score')} of {self.row} in $s$"
        beads = f"M = μ({plus('u', -i)})" if turned else "μ(u)"
        return clock_panel(
            f"${beads}$ in $ℤ_{{{self.hours}}}$",
            self.cast.players[:k],
            note=f"{scores}, {counted(self.hits, 'zero')} in $M$"
            if turned
            else "a bead for each score of $u$",
            turned=-i if turned else 0,
            middle=f"$- {times(i, self.stake)}$" if turned and i else "",
            origin="grid",
            point=i,
            turn=f"turn {-i if turned else 0}",
            stake=self.stake,
        )

    def _with_clock(self, *, turned: bool, fade_v: bool) -> Figure:
        """The figure of the later steps, in which u is on the clock."""
        tournament = self._tournament(self.apart, fade_v=fade_v)
        panels = self._parted(fade_v=fade_v), self._clock(turned=turned), tournament
        return arranged(*panels, focus="clock grid")

    def point(self) -> Slide:
        s, i = self.stages.s, self.stages.i
        opening = (
            f"In a tournament everyone plays everyone once, and $s = {seq(s)}$ lists the players’ "
            "wins"
            if self.stake == 1
            else f"In a league, $s = {seq(s)}$ lists the totals"
        )
        score = "a score" if self.stake == 1 else f"the score ${self.stake}i$"
        text = (
            f"{opening}. The point $i = {i}$ marks {_COLUMN.about('a position')}, counted from 0. "
            f"It is also read as {_ROW.about(score)}, which {counted(self.hits, 'player')} "
            f"{agree(self.hits, 'has', 'have')}."
        )
        figure = arranged(*self._before_summands(touches=False), focus="grid")
        return Slide("A score sequence and a point", text, "Theorem 4", figure)

    def landau(self) -> Slide:
        tight = cuts(self.stages.s, self.stake)[1:]
        among = (
            "play $C(k, 2)$ games" if self.stake == 1 else f"share {bound('k', self.stake)} points"
        )
        only = "beat nobody" if self.stake == 1 else "take nothing from those"
        text = (
            f"The $k$ lowest players {among} among themselves, so they hold at least "
            f"that many {unit(self.stake)}s. At $k =$ {series(tight)} "
            f"{_NO_GAP.about('they hold exactly that many')}: "
            + (f"they {only} above them." if len(tight) > 1 else "that is, only at the end.")
        )
        figure = arranged(*self._before_summands(touches=True), focus="chart grid")
        return Slide("Find where the gap is 0", text, "Theorem 1", figure)

    def summands(self) -> Slide:
        parts, groups = strong_summands(self.stages.s, stake=self.stake), self.cast.groups
        blocks = Part("ink", [group.key for group in groups])
        text = (
            f"That leaves {len(groups)} *strong summands*, $s = {summed(parts)}$. "
            f"{blocks.about('Each block')} beats all the blocks before it, and its summand counts "
            f"only the {unit(self.stake)}s inside it."
            if len(groups) > 1
            else "There is no such place before the end, so $s$ stays in one piece. It is "
            "*strong*: its own only summand."
        )
        grid = self._grid(f"$s = {self.cast.order()}$", self.cast)
        panels = grid, self._chart(groups), self._tournament(self.cast)
        return Slide("Cut at the tight places", text, "Lemma 5", arranged(*panels, focus="grid"))

    def locate(self) -> Slide:
        _, i, u, v, _ = self.stages
        rest = f"{self.upper.about('All that follows it')} is $v$."
        home = Part(colour_name("tone", self.home.tone), [self.home.key])
        text = (
            f"{_COLUMN.about(f'Column {i}')} runs through the summand "
            f"{home.about(self.home.label)}, which ends at position {len(u) - 1}. "
            f"Call {self.lower.about('everything up to there')} $u$. "
            + (rest if v else "Nothing follows it, so $v$ will be empty.")
        )
        grid = self._grid("$s = u ⊕ v$", self.cast.faded_from(len(u)))
        panels = grid, self._chart(self.cast.groups), self._tournament(self.cast, fade_v=True)
        return Slide("Find the point’s summand", text, "Theorem 4", arranged(*panels, focus="grid"))

    def split(self) -> Slide:
        _, _, u, v, _ = self.stages
        won = counted(self.hours, unit(self.stake))
        over = "over" if self.stake == 1 else "won from"
        text = f"{self.lower.about('The lower part')} is $u = {seq(u)}$. " + (
            f"From {self.upper.about('each later score')} take the {won} {over} $u$, "
            f"and what is left is the score sequence $v = {seq(v)}$."
            if v
            else "That is all of $s$, so $v = ()$, the empty score sequence."
        )
        chart = self._chart(self.cast.groups, aside=True)
        panels = self._parted(fade_v=False), chart, self._tournament(self.apart)
        return Slide("Split $s$ in two", text, "Lemma 5", arranged(*panels, focus="grid"))

    def wrap(self) -> Slide:
        u = self.stages.u
        text = (
            f"The score axis curls into a clock of {counted(self.hours, 'hour')}. It has "
            f"{self.lower.about('a bead for each score of $u$')}, and {_HOUR.about('the point')} "
            f"at hour {self.row}. The beads form a *multiset*, $μ(u) = {bag(u)}$."
        )
        figure = self._with_clock(turned=False, fade_v=True)
        return Slide("Wrap $u$ round a clock", text, "Lemma 10", figure)

    def subtract(self) -> Slide:
        row, m = self.row, self.stages.m
        landing = (
            f"The {agree(self.hits, 'bead', 'beads')} from row {row} "
            f"{agree(self.hits, 'lands', 'land')} on 0."
            if self.hits
            else f"Row {row} was empty, so no bead lands on 0."
        )
        text = (
            f"That brings {_HOUR.about('the point')} to 0, and takes {row} from "
            f"{self.lower.about('each score of $u$')}, modulo {self.hours}: "
            f"$M = {bag(m)}$. {landing}"
            if row
            else f"{_HOUR.about('The point')} is at 0 already, so no bead moves: $M = {bag(m)}$."
        )
        figure = self._with_clock(turned=True, fade_v=True)
        back = "$i$" if self.stake == 1 else f"${self.stake}i$ hours"
        return Slide(f"Turn the clock back by {back}", text, "Lemma 10", figure)

    def result(self) -> Slide:
        _, i, _, v, m = self.stages
        k = len(m)
        text = (
            f"$Φ(s, {i}) = ({bag(m)}, {seq(v)})$. The sum of {self.lower.about('the beads $M$')} "
            f"is {sum(m)}, which is "
            f"{bound(k, self.stake)} = {self.stake * comb(k, 2)} up to a multiple of {self.hours}: "
            f"an *EGZ multiset*. It has {counted(m.count(0), 'zero')}, just as $s$ has "
            f"{counted(self.hits, 'score')} of {self.row}."
        )
        figure = self._with_clock(turned=True, fade_v=False)
        return Slide("A multiset and a shorter sequence", text, "Theorem 4", figure)


def tell(link: Link) -> Story:
    """The story of Φ on the link's s and i."""
    reader = Reader.staked(link)
    stake = reader.stake
    stages = split(reader.scores("s"), reader.integer("i", 0), stake=stake)
    s, i, _, v, m = stages
    slides = _Slides(link, stages, stake)
    return Story(
        steps=slides.steps(),
        values=reader.values,
        notes=reader.notes,
        result=[f"$Φ(s, {i}) = ({multiset_text(m)}, {sequence_text(v)})$"],
        related=[Offer("Run it backwards", link_at("phi-inverse", stake).put(m=m, v=v))],
        python=[
            (f"strong_summands({s}{keyword(stake)})", strong_summands(s, stake=stake)),
            (f"phi({s}, {i}{keyword(stake)})", (m, v)),
        ],
        tools=[arrows_switch(link, slides.cast.network(link).can_unbundle)],
    )


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.inputs.random_inputs import pointed

    s, i = pointed(link, "s")
    return link.put(s=s, i=i, step=None)


def _turn(link: Link, event: Event) -> Link:
    """Move the point when the clock is dragged, since the clock is turned back by the point."""
    i = -turned_to(event) % len(Reader.staked(link).numbers("s"))
    return link.put(i=i, step="subtract" if link.get("step") == "wrap" else link.get("step"))


VIEW = View(
    title="The bijection Φ",
    about="A score sequence with a point becomes a multiset and a shorter sequence.",
    tell=tell,
    fields=[Field("s", "$s$", "The scores s"), Field("i", "$i$", "The point i", short=True), STAKE],
    examples=[
        ("The paper’s example", "#/phi?s=0,2,2,3,3,5,7,7,7&i=3"),
        ("The point in the first summand", "#/phi?s=0,2,2,3,3,5,7,7,7&i=0"),
        ("The point in the last summand: $v$ is empty", "#/phi?s=0,2,2,3,3,5,7,7,7&i=7"),
        ("Nobody scores $i$: no zeros", "#/phi?s=1,1,1,4,4,4&i=2"),
        ("Everyone level: one summand", "#/phi?s=3,3,3,3,3,3,3&i=3"),
        ("A strict pecking order: $n$ summands", "#/phi?s=0,1,2,3,4,5&i=3"),
        ("Twenty players", "#/phi?s=1,1,2,3,3,5,7,8,8,9,10,10,11,14,14,14,17,17,18,18&i=10"),
        ("A league with draws", "#/phi?stake=2&s=1,2,3,7,7&i=1"),
    ],
    actions={
        "random": _random,
        "point": lambda link, event: link.put(i=event.words[0]),
        "turn": _turn,
        **DRAGS,
        **resizing("s"),
    },
)
