"""Lemmas 6–8: add j to a score sequence, and see whether whole summands travel."""

from dataclasses import replace
from functools import partial

from scoreseq.explorer.cast import (
    cast_of,
    moved,
    rotation_steps,
    slid,
    telling_shift,
    torn,
    torus_panel,
)
from scoreseq.explorer.controls import Field, Offer, arrows_switch
from scoreseq.explorer.gestures import DRAGS, resizing, turned_to
from scoreseq.explorer.impossible import why_not
from scoreseq.explorer.inputs import Reader, link_at, stake_in
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import agree, keyword, plus, seq, series, summed, times
from scoreseq.explorer.stakes import STAKE
from scoreseq.explorer.story import Event, Slide, Story, View, steps_of
from scoreseq.figures.layout import Figure, Panel, arranged
from scoreseq.figures.panels.chart import chart_panel
from scoreseq.figures.panels.clock import clock_panel
from scoreseq.figures.panels.curve import curve_panel
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.players import Group, Player
from scoreseq.figures.panels.strip import shift_strip
from scoreseq.gap_curve import gap_curve
from scoreseq.notation import counted, sequence_text
from scoreseq.rotation import Rotation, good_shifts, rotate, summand_rotations
from scoreseq.sequences import Scores, strong_summands


class _Slides:
    def __init__(self, link: Link, rotation: Rotation, stake: int) -> None:
        self.link, self.rotation, self.stake = link, rotation, stake
        self.n, self.j = len(rotation.s), rotation.j
        self.hours, self.added = stake * self.n, stake * self.j
        self.cast = cast_of(rotation.s, stake=stake)
        self.good = good_shifts(rotation.s, stake=stake)
        self.curve = gap_curve(rotation.s, stake)
        self._grid = partial(torus_panel, stake=stake)
        self.works = rotation.violation is None

    def _figure(
        self, grid: Panel, beside: Panel, turned: int, focus: str, *, charted: bool = False
    ) -> Figure:
        hour, turn = turned % self.n, f"turn {turned}"
        clock = clock_panel(
            f"$μ({plus('s', hour)})$ in $ℤ_{{{self.hours}}}$",
            self.cast.players,
            note="a shift only turns the clock",
            turned=turned,
            middle=f"$+ {times(hour, self.stake)}$" if hour else "",
            turn=turn,
            stake=self.stake,
        )
        groups = self.cast.rotated(turned).groups if hour in self.good else ()
        curve = curve_panel(self.curve, turned, groups, turn=turn, aside=True)
        strip = shift_strip(self.n, self.good, hour if turned else self.j)
        violation = self.rotation.violation
        chart = chart_panel(
            self.rotation.shifted, violation=violation, aside=True, stake=self.stake
        )
        judged = [chart] * charted
        return arranged(
            grid, replace(beside, aside=True), *judged, curve, clock, focus=focus, band=strip
        )

    def _shifted(self, across: int) -> tuple[list[Player], list[Group]]:
        slide = across, self.j, self.n, self.stake
        pieces = torn(self.cast.groups, self.rotation, self.stake)
        return slid(self.cast.players, *slide), [moved(piece, *slide) for piece in pieces]

    def _unmoved(self) -> Panel:
        return self.cast.panel(self.link, scores="the scores $s$")

    def start(self) -> Slide:
        s, parts = self.rotation.s, len(self.cast.groups)
        summands = summed(strong_summands(s, stake=self.stake))
        made = (
            f"has {parts} strong summands, ${summands}$, and each beats all those before it"
            if parts > 1
            else "is strong: it is one summand"
        )
        text = f"$s = {seq(s)}$ {made}. Now shift it by {self.j}, or turn the clock."
        grid = self._grid(
            f"$s = {self.cast.order()}$", self.cast.players, self.cast.groups, drag="s"
        )
        figure = self._figure(grid, self._unmoved(), 0, "grid clock")
        return Slide("Start with a score sequence", text, "Lemma 5", figure)

    def add(self) -> Slide:
        j, added, over = self.j, self.added, self.rotation.wrapped
        top = self.stake * (self.n - 1)
        players = [p._replace(score=p.score + added) for p in self.cast.players]
        pieces = [
            g._replace(scores=range(g.scores.start + added, g.scores.stop + added))
            for g in torn(self.cast.groups, self.rotation, self.stake)
        ]
        scores, verb = seq([p.score for p in players]), agree(over or 1, "is", "are")
        text = (
            f"The scores become ${scores}$. No score may be above {top}, and {over or 'none'} of "
            f"these {verb}."
            if self.stake == 1
            else f"A shift by 1 adds a whole stake, so the scores become ${scores}$. The clock’s "
            f"last hour is {self.hours - 1}, and {over or 'none'} of these {verb} beyond it."
        )
        note = f"the shaded rows lie above {top}" if j else "adding 0 moves nothing"
        title, rows = f"{added} added to each score", self.hours + added
        grid = grid_panel(title, players, pieces, note=note, rows=rows, stake=self.stake)
        return Slide(
            f"Add {times(j, self.stake)}",
            text,
            "Lemma 7",
            self._figure(grid, self._unmoved(), j, "grid"),
        )

    def wrap(self) -> Slide:
        n, j = self.n, self.j
        players, pieces = self._shifted(0)
        text = f"Modulo {self.hours} the scores read ${seq([p.score for p in players])}$. "
        tournament = self._unmoved()
        if self.works and j:
            text += (
                f"These are the scores when the top {j} and the other {n - j} reverse every arrow "
                "between them."
            )
            flipped = self.cast.rotated(j)._replace(players=players, groups=pieces)
            tournament = flipped.panel(self.link, range(n - j, n))
        elif split := [piece.label for piece in pieces if piece.role == "torn"]:
            text += f"The block of {split[0]} no longer fits the grid"
            text += ", and is torn in two." if len(split) > 1 else ": part of it is cut off."
        else:
            text += "A shift by 0 changes nothing."
        grid = self._grid(f"reduced modulo {self.hours}", players, pieces)
        figure = self._figure(grid, tournament, j, "grid net" if self.works and j else "grid")
        return Slide("Wrap round", text, "Lemma 7", figure)

    def _sorted(self) -> tuple[Panel, Panel]:
        j, rotation = self.j, self.rotation
        if rotation.violation:
            players, pieces = self._shifted(rotation.wrapped)
            return self._grid(f"$s + {j}$", players, pieces), self._unmoved()
        return self._rotated(j, j)

    def _rotated(self, j: int, moved_last: int) -> tuple[Panel, Panel]:
        cast = self.cast.rotated(j)
        grid = self._grid(f"$s + {j % self.n} = {cast.order()}$", cast.players, cast.groups)
        return grid, cast.panel(self.link, range(moved_last % self.n))

    def sort(self) -> Slide:
        over = self.rotation.wrapped
        wrapped = (
            "score that wrapped round moves"
            if over == 1
            else f"{over} scores that wrapped round move"
        )
        moves = (
            f"The {wrapped} to the front"
            if 0 < over < self.n
            else "The scores are in order already"
        )
        text = f"{moves}, which gives $s + {self.j} = {seq(self.rotation.shifted)}$."
        return Slide("Sort", text, "Lemma 7", self._figure(*self._sorted(), self.j, "grid"))

    def gap(self) -> Slide:
        outcome = (
            "Here it starts at a lowest point, a cut of $s$, so the gap never falls below 0."
            if self.works
            else "Here it starts above the lowest points, so the gap falls below 0."
        )
        text = (
            f"To keep the total, exactly {counted(self.j, 'score')} must wrap round to the front. "
            f"If so, Landau’s gap keeps its steps, and its *window* moves back by {self.j}. "
            + outcome
        )
        figure = self._figure(*self._sorted(), self.j, "curve clock")
        return Slide("A shift moves the window", text, "Lemmas 6–8", figure)

    def verdict(self) -> Slide:
        strong, violation = len(self.good) == 1, self.rotation.violation
        others = (
            "As $s$ is strong, its gap is lowest only once a lap, and only $j = 0$ works."
            if strong and self.n > 1
            else f"Only shifts that move whole summands work: $j =$ {series(self.good)}."
        )
        source = "Lemmas 6 and 8" if strong else "Lemma 8"
        figure = self._figure(
            *self._sorted(), self.j, "grid chart" if violation else "grid net", charted=True
        )
        if violation:
            return Slide(
                "Not a score sequence",
                f"{why_not(violation, self.n, stake=self.stake)} {others}",
                source,
                figure,
            )
        parts = summed(strong_summands(self.rotation.shifted, stake=self.stake))
        text = f"$s + {self.j} = {parts}$: the same {agree(len(self.good), 'summand', 'summands')}"
        text += f"{', rotated' if self.j else ''}. {others}"
        return Slide("A score sequence again", text, source, figure)

    def round(self, scores: Scores, further: int, size: int) -> Slide:
        total = self.j + further
        mover = self.cast.rotated(total).groups[0].label
        text = (
            f"Add {times(size, self.stake)} more, and {mover} moves to the front. Its games "
            "against the others flip, so that it loses them all: "
            f"$s + {total % self.n} = {seq(scores)}$."
        )
        heading = "On to the next summand" if further < self.n else "Once round, and back again"
        figure = self._figure(*self._rotated(total, size), total, "grid net")
        return Slide(heading, text, "Lemma 8", figure)


def tell(link: Link) -> Story:
    reader = Reader.staked(link)
    s, stake = reader.scores("s"), reader.stake
    j = reader.integer("j", telling_shift(s, stake))
    rotation = rotate(s, j, stake=stake)
    if rotation.j != j:
        reader.notes.append(f"Modulo {len(s)}, a shift by ${j}$ is a shift by {rotation.j}.")
    slides = _Slides(link, rotation, stake)
    shifted = rotation.shifted
    steps = steps_of(slides.start, slides.add, slides.wrap, slides.sort)
    steps += steps_of(slides.gap, release=2) + steps_of(slides.verdict)
    if slides.works and len(slides.good) > 1:
        steps += rotation_steps("round", summand_rotations(shifted, stake), slides.round)
    return Story(
        steps=steps,
        values=reader.values,
        notes=reader.notes,
        result=[
            f"$s + {rotation.j} = {sequence_text(shifted)}$",
            "a score sequence" if slides.works else "not a score sequence",
        ],
        related=[Offer("Unshift it", link_at("normalize", stake).put(m=shifted))],
        python=[
            (f"shift({s}, {j}{keyword(stake)})", shifted),
            (f"is_score_sequence({shifted}{keyword(stake)})", slides.works),
            (f"good_shifts({s}{keyword(stake)})", slides.good),
        ],
        tools=[arrows_switch(link, slides.cast.network(link).can_unbundle)],
    )


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.random_inputs import pointed

    s, _point = pointed(link, "s")
    return link.put(s=s, j=telling_shift(s, stake_in(link)), step=None)


def _shift(link: Link, event: Event) -> Link:
    """A shift chosen on the strip shows its verdict, unless the story is still under way."""
    under_way = link.get("step") in ("add", "wrap", "sort", "gap")
    return link.put(j=event.words[0], step=link.get("step") if under_way else "verdict")


def _turn(link: Link, event: Event) -> Link:
    j = turned_to(event) % len(Reader.staked(link).numbers("s"))
    return link.put(j=j, step="gap" if link.get("step") == "gap" else "verdict")


VIEW = View(
    title="Rotation (Lemmas 7–9)",
    about="Add $j$ to every score, modulo $n$. When is the outcome a score sequence again?",
    tell=tell,
    fields=[Field("s", "$s$", "The scores s"), Field("j", "$j$", "The shift j", short=True), STAKE],
    examples=[
        ("The paper’s example", "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=5"),
        ("A shift that tears a block", "#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=3"),
        ("The paper’s $(1, 1, 1) + 1$", "#/rotate?s=1,1,1&j=1"),
        ("The paper’s $(0, 1, 2) + 1$", "#/rotate?s=0,1,2&j=1"),
        ("A strong sequence (Lemma 6)", "#/rotate?s=1,2,2,3,4,4,5&j=2"),
        ("Two summands change places", "#/rotate?s=1,1,1,4,4,5,5&j=4"),
        ("A league with draws", "#/rotate?stake=2&s=1,2,3,7,7&j=2"),
    ],
    actions={"random": _random, "shift": _shift, "turn": _turn, **DRAGS, **resizing("s")},
)
