"""The view `#/build`, which builds a tournament from its scores by passing one win at a time.

This is the hard half of Theorem 1. The first pass is shown as the proof, with a step for each idea.
The other passes get a step each, or are shown in batches if they are many.
"""

from functools import partial
from itertools import pairwise

from scoreseq.explorer.inputs.reader import Reader, link_at
from scoreseq.explorer.inputs.stakes import STAKE
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.controls import Field, Offer
from scoreseq.explorer.stories.story import Event, Slide, Step, Story, View, steps_of
from scoreseq.explorer.views.tournament.roster import link_to, usual_names
from scoreseq.explorer.words.phrases import agree, bound, contest, keyword, seq
from scoreseq.figures.layout import Panel, arranged
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.games.arrows import network_panel
from scoreseq.figures.panels.games.clusters import MOST_IN_A_RING
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.games.targets import (
    OVER,
    SHORT,
    VIA,
    BuildState,
    owed_panel,
    piles_panel,
    rows_panel,
)
from scoreseq.figures.panels.players import Player
from scoreseq.league import League, Results, tournament_of
from scoreseq.notation import counted, sequence_text, unit
from scoreseq.sequences import Scores
from scoreseq.tournament import numbered_names
from scoreseq.transfers import Transfer, points_after, transfers

_MOST_SINGLE = 30
_BATCHES = 12
_BARS = Part("neutral", ["owed-"])


def _results(now: BuildState) -> Results:
    league = League.from_points(now.table, now.stake, now.names)
    return league if now.stake > 1 else tournament_of(league)


def _in_python(built: Results) -> str:
    if isinstance(built, League):
        return f"League.from_points({built.table}, {built.stake})"
    return f"Tournament.from_rows({built.rows})"


def _games(now: BuildState, *, stressed: bool = False) -> Panel:
    tones = now.tones()
    players = [
        Player(k, k, score, tones.get(k), faded=bool(tones) and k not in tones)
        for k, score in enumerate(now.scores)
    ]
    games = now.shown.games() if now.shown and stressed else []
    net = Network(_results(now), players, stressed=set(map(frozenset, games)), named=True)
    return network_panel("the games", net)


class _Slides:
    def __init__(self, s: Scores, stake: int) -> None:
        self.s, self.n, self.stake = s, len(s), stake
        self.unit, self.contest = unit(stake), contest(stake)
        # With too many players for a ring, the games are a cross-table, whose rows have numbers.
        self.names = (usual_names if self.n <= MOST_IN_A_RING else numbered_names)(self.n)
        self.passes = list(transfers(s, stake=stake))

    def after(self, done: int, shown: Transfer | None = None) -> BuildState:
        """The results after `done` passes, with `shown` as the pass that the step is about."""
        made = self.passes[:done]
        table = points_after(self.n, made, self.stake)
        return BuildState(self.s, self.names, self.stake, table, made, shown)

    def _chosen(self) -> BuildState:
        """The first taker and giver, before anything is said of a go-between."""
        return self.after(0, self.passes[0]._replace(via=None))

    def _name(self, player: int | None, tone: int) -> str:
        if player is None:
            return ""
        name = self.names[player]
        words = f"no. {name}" if name.isdecimal() else f"${name}$"
        return Part(f"tone{tone}", [f"p{player}"]).about(words)

    def _named(self, transfer: Transfer) -> list[str]:
        """The names of the giver, the go-between and the taker, each in that player's colour."""
        return list(map(self._name, transfer, (OVER, VIA, SHORT)))

    def _slide(self, heading: str, text: str, focus: str, *panels: Panel) -> Slide:
        return Slide(heading, text, "Theorem 1", arranged(*panels, focus=focus))

    def _plain(self, heading: str, text: str, focus: str, now: BuildState) -> Slide:
        panels = _games(now, stressed=bool(now.made)), piles_panel(now), owed_panel(now)
        return self._slide(heading, text, focus, *panels)

    def _missing(self, done: int) -> str:
        """Say how many wins are still missing after `done` passes, with the verb."""
        left = len(self.passes) - done
        return f"{counted(left, self.unit)} {agree(left, 'is', 'are')}" if left else "nothing is"

    def start(self) -> Slide:
        now, beat = self.after(0), "beat" if self.stake == 1 else "take every point from"
        text = (
            f"The targets $s = {seq(self.s)}$ pass Landau’s test. To build a {self.contest} that "
            f"has them, line the players up, and let each {beat} all those before. "
            f"That gives ${seq(now.scores)}$."
        )
        panels = _games(now), piles_panel(now, compared=False)
        return self._slide("Start from a strict ranking", text, "net", *panels)

    def compare(self) -> Slide:
        now = self.after(0)
        pairs = list(enumerate(zip(now.scores, self.s, strict=True)))
        short = Part(f"tone{SHORT}", [f"p{k}" for k, (has, aim) in pairs if has < aim])
        over = Part(f"tone{OVER}", [f"p{k}" for k, (has, aim) in pairs if has > aim])
        short = short._replace(targets=[*short.targets, "piles-slot"])
        text = (
            f"{short.about('Blue players')} are short of their targets, and "
            f"{over.about('orange ones')} have too many. The totals agree, so "
            f"{self._missing(0)} missing and just as many to spare. We will pass them over, one at "
            "a time."
        )
        return self._slide("Short, or too many", text, "piles", _games(now), piles_panel(now))

    def landau(self) -> Slide:
        text = (
            f"The first $k$ players have just the {bound('k', self.stake)} {self.unit}s of their "
            "own games. Landau’s test says that their targets add up to at least that. So together "
            f"they are owed 0 or more: {_BARS.about('no bar')} is negative."
        )
        return self._plain("Where Landau’s test comes in", text, "owed", self.after(0))

    def choose(self) -> Slide:
        giver, _, taker = self._named(self.passes[0])
        text = (
            f"The first player who is off target, {taker}, must be short, or that bar would be "
            f"negative. So the first who has too many, {giver}, stands further along. Let {giver} "
            f"give one {self.unit} to {taker}."
        )
        return self._plain("A taker and a giver", text, "piles", self._chosen())

    def lead(self) -> Slide:
        first = self.passes[0]
        now, (giver, _, taker) = self._chosen(), self._named(first)
        has, aims = now.scores, self.s
        text = (
            f"Targets never fall along the line. So {taker} is below its target, which is at most "
            f"that of {giver}, who is above it: ${has[first.taker]} < {aims[first.taker]} ≤ "
            f"{aims[first.giver]} < {has[first.giver]}$. Each $<$ is worth at least 1."
        )
        panels = _games(now), piles_panel(now, lead=True), owed_panel(now, aside=True)
        return self._slide("The giver leads by at least 2", text, "piles", *panels)

    def between(self) -> Slide:
        giver, via, taker = self._named(self.passes[0])
        text = (
            f"Their own game explains at most 1 of that lead. So {giver} beats more of the others "
            f"than {taker} does, and must beat someone whom {taker} does not. Here {giver} beats "
            f"{via}, who beats {taker}."
            if self.stake == 1
            else f"Here {giver} holds points against {taker}, and can hand one over. A giver "
            "who holds none must owe the lead to other games, and so took more than the taker from "
            "someone: a go-between."
        )
        heading = "So there is a go-between" if self.stake == 1 else "Directly, or by a go-between"
        return self._close_up(heading, text, "rows", 0)

    def reverse(self) -> Slide:
        giver, via, taker = self._named(self.passes[0])
        text = (
            f"Now {taker} beats {via}, who beats {giver}. The go-between loses one win and gains "
            f"another. So one win has passed from {giver} to {taker}, and no other score changes."
            if self.stake == 1
            else f"One point has passed from {giver} to {taker}, and no other score changes. The "
            "same holds with a go-between, who takes one from the giver and yields one to the "
            "taker."
        )
        heading = "Reverse both games" if self.stake == 1 else "Hand it over"
        return self._close_up(heading, text, "net", 1)

    def _close_up(self, heading: str, text: str, focus: str, done: int) -> Slide:
        """A slide about the first pass, which also offers the giver's and the taker's rows."""
        now = self.after(done, self.passes[0])
        panels = _games(now, stressed=True), piles_panel(now), rows_panel(now, self.passes[0])
        return self._slide(heading, text, focus, *panels)

    def owed(self) -> Slide:
        giver, _, taker = self._named(self.passes[0])
        text = (
            f"Only {_BARS.about('the bars')} from {taker} to just before {giver} fell, by 1. They "
            f"were positive, as {taker} was short and nobody before {giver} had too many. So still "
            "no bar is negative, and while anyone is short we can pass again."
        )
        return self._plain("Nothing is spoilt", text, "owed", self.after(1, self.passes[0]))

    def again(self, before: int, done: int) -> Slide:
        if done > before + 1:
            heading = f"Passes {before + 1:,} to {done:,}"
            text = (
                f"Each time, the first player with too many gives one {self.unit} to the first "
                f"who is short. No bar goes below 0, and now {self._missing(done)} missing."
            )
            return self._plain(heading, text, "piles", self.after(done))
        giver, via, taker = self._named(self.passes[before])
        how = "reverse its games with both" if self.stake == 1 else "it takes one and yields one"
        direct = self.passes[before].via is None
        way = "No go-between is needed." if direct else f"The go-between is {via}: {how}."
        text = (
            f"The first who was short is {taker}, and the first with too many, {giver}. {way} Now "
            f"{self._missing(done)} missing."
        )
        now = self.after(done, self.passes[before])
        return self._plain(f"Pass {done} of {len(self.passes)}", text, "piles net", now)

    def result(self) -> Slide:
        total = len(self.passes)
        text = (
            f"Each pass leaves one {self.unit} fewer missing, so after {total:,} everyone is on "
            "target. All we used about $s$ was Landau’s test. So every list that passes it is the "
            f"score sequence of a {self.contest}."
            if total
            else "These are the targets already, so there is nothing to pass. Choose other scores "
            "to see why Landau’s test is always enough."
        )
        heading = "It has to end" if total else "Built at once"
        return self._plain(heading, text, "net", self.after(total))


def _stops(total: int) -> list[int]:
    """How many passes have been made after the first one, and at each later step."""
    if total <= _MOST_SINGLE:
        return list(range(1, total + 1))
    return [1, 2, 3, *(3 + (total - 3) * k // _BATCHES for k in range(1, _BATCHES + 1))]


def tell(link: Link) -> Story:
    """The story of building a tournament or a league with the link's scores."""
    reader = Reader.staked(link)
    s, stake = reader.scores("s"), reader.stake
    slides = _Slides(s, stake)
    total = len(slides.passes)
    steps = steps_of(slides.start, release=2)
    if total:
        steps += steps_of(slides.compare, slides.landau, slides.choose, slides.lead, release=2)
        steps += steps_of(slides.between, slides.reverse, slides.owed, release=2)
    for k, span in enumerate(pairwise(_stops(total)), start=1):
        steps.append(Step(f"again-{k}", partial(slides.again, *span), release=2))
    built = _results(slides.after(total))
    return Story(
        steps=steps + steps_of(slides.result, release=2),
        values=reader.values,
        notes=reader.notes,
        result=[
            f"a {contest(stake)} with $s = {sequence_text(s)}$",
            f"built in {total} {agree(total, 'pass', 'passes')}",
        ],
        related=[
            Offer("Edit its games", link_to(built).put(names=None)),
            Offer("Run Φ", link_at("phi", stake).put(s=s, i=len(s) // 2)),
        ],
        python=[
            (f"is_score_sequence({s}{keyword(stake)})", True),
            (f"{_in_python(built)}.scores()", s),
        ],
    )


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.inputs.random_inputs import pointed

    s, _point = pointed(link, "s")
    return link.put(s=s, step=None)


VIEW = View(
    title="Building a tournament",
    about="Why is Landau’s test enough? Start from a strict ranking, and pass one win at a time.",
    tell=tell,
    fields=[Field("s", "$s$", "The scores s"), STAKE],
    examples=[
        ("Three passes", "#/build?s=1,2,3,3,3,3"),
        ("The paper’s scores $(1, 1, 2, 3, 3)$", "#/build?s=1,1,2,3,3"),
        ("The smallest: a cycle", "#/build?s=1,1,1"),
        ("Everyone level", "#/build?s=3,3,3,3,3,3,3"),
        ("No win crosses between summands", "#/build?s=1,1,1,4,5,5,5,6"),
        ("A league with draws", "#/build?stake=2&s=3,3,3,3"),
        ("Scores that fail the test", "#/build?s=1,1,1,2,5,5,6,7"),
    ],
    actions={"random": _random},
)
