"""The paper's own proof of Lemma 9: it searches for the turn along a walk."""

from dataclasses import replace
from functools import partial

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.links.released import meant_name
from scoreseq.explorer.scripts.beads import Beads
from scoreseq.explorer.scripts.rows import PlayerRow
from scoreseq.explorer.scripts.steps import cues, scripted_steps
from scoreseq.explorer.stories.cast import torus_panel
from scoreseq.explorer.stories.controls import Offer
from scoreseq.explorer.stories.story import Slide, Step, steps_of
from scoreseq.explorer.words.phrases import bag, turned_by
from scoreseq.explorer.words.texts import Entry
from scoreseq.figures.layout import Figure, Panel, arranged
from scoreseq.figures.panels.multisets.walk import walk_panel
from scoreseq.normalization import Turn, turns, walk, zero_totals

_RELEASED = ("multiset scores point rotate parts append result round", "gap bottom")
_RELEASED_IN_ORDER = (
    "multiset turn- walk raney scores point rotate- parts append result round- last "
    "gap bottom paper"
)
_OF_THE_SEARCH = ("paper", "turn", "walk", "raney")


def follows_paper(link: Link) -> bool:
    return link.get("search") == "paper"


def to_the_search(link: Link) -> Link:
    """A link that names a step of the paper's search asks for that story."""
    step = meant_name(link.get("step"), _RELEASED_IN_ORDER)
    if step.partition("-")[0] in _OF_THE_SEARCH:
        return link.put(search="paper", step=step)
    return link.put(search=None) if step in ("gap", "bottom") else link


def other_story(link: Link) -> Offer:
    """The way from either proof to the other."""
    if follows_paper(link):
        return Offer("The proof by the gap", link.put(search=None))
    return Offer("The paper’s search", link.put(search="paper", back=None))


def lemma_steps(example: Beads, entries: list[Entry]) -> list[Step]:
    """The steps of a script that starts with Lemma 9, with the proof that the link asks for."""
    steps = scripted_steps(list(cues(entries, lambda _: example)), _RELEASED)
    if not follows_paper(example.link):
        return steps
    found = [step.name for step in steps].index("scores")
    return [steps[0], *_Search(example).steps(), *steps[found:]]


class _Search:
    def __init__(self, example: Beads) -> None:
        self.example = example
        self.m, self.n, self.hours, self.stake = example.m, example.n, example.hours, example.stake
        self._walked = partial(walk_panel, stake=self.stake)
        *self.moves, self.last_turn = turns(self.m, stake=self.stake)

    def steps(self) -> list[Step]:
        moves = [Step(f"turn-{k}", partial(self.turn, t)) for k, t in enumerate(self.moves, 1)]
        return [*steps_of(self.paper, release=2), *moves, *steps_of(self.walk, self.raney)]

    def _figure(self, offset: int, walked: Panel, focus: str) -> Figure:
        example, players = self.example, self.example.in_order(offset)
        grid = torus_panel("the beads in order", players, stake=self.stake, aside=True)
        row = replace(example.lineup(PlayerRow(players, self.stake)).panel(), aside=True)
        return arranged(grid, row, example.clock(offset, example.start), walked, focus=focus)

    def paper(self) -> Slide:
        text = ("The paper finds the turn by a search of its own. Its *walk* counts, ") + (
            "up to each hour $k$, how many more beads than hours there are."
            if self.stake == 1
            else f"in stretches of {self.stake} hours, how many more beads than stretches there "
            "are so far."
        )
        figure = self._figure(0, self._walked(self.m), "walk clock")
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
            "round, which is one fewer than would keep the sum. So it goes "
            f"from {sum(turn.before)} to {sum(turn.after)}. Now the beads are ${bag(turn.after)}$."
        )
        walked = self._walked(
            turn.before,
            turned=turn.offset - turn.amount,
            chosen=k,
            title="the walk before this turn",
        )
        heading = f"{'Lower' if lower else 'Raise'} the sum by {self.hours}"
        return Slide(heading, text, "Lemma 9", self._figure(turn.offset, walked, "clock walk"))

    def walk(self) -> Slide:
        _, before, k, amount, offset, _ = self.last_turn
        peak = zero_totals(before, self.stake)[k]
        verdict = (
            f"Here that happens at $k = {k}$, by {peak}: the low scores are too low."
            if peak
            else "Here that never happens, so these beads are scores."
        )
        fault = (
            "the walk’s running total is positive"
            if self.stake == 1
            else "the beads so far add up to less than Landau’s bound"
        )
        text = (
            "A turn at a zero of the walk keeps the sum. The beads are a score sequence unless "
            f"{fault} at some zero. {verdict}"
        )
        walked = self._walked(before, turned=offset - amount, chosen=k, cut=True)
        figure = self._figure(offset - amount, walked, "walk")
        return Slide("Cut the walk at its zeros", text, "Lemma 9", figure)

    def raney(self) -> Slide:
        _, _, k, amount, offset, after = self.last_turn
        total = "total" if self.stake == 1 else "lack"
        text = (
            f"Subtract {-amount * self.stake}, and the pieces up to $k = {k}$ move to the back. "
            f"The walk now starts just after its greatest {total}, so no {total} is positive. The "
            f"beads are ${bag(after)}$."
            if amount
            else f"The greatest {total} is the final 0, so the pieces are in the right order "
            "already, and the clock stays where it is."
        )
        figure = self._figure(offset, self._walked(after, turned=offset, cut=True), "walk clock")
        return Slide("Raney’s rotation", text, "Lemma 9", figure)
