"""Φ⁻¹, step by step: Lemma 9, then Lemma 10, then the direct sum."""

from scoreseq.bijection import phi, phi_inverse, rotations_to_last
from scoreseq.egz import Multiset
from scoreseq.explorer.cast import Cast, cast_of, rotation_steps
from scoreseq.explorer.controls import Field, Offer, arrows_switch
from scoreseq.explorer.gestures import DRAGS, resizing
from scoreseq.explorer.inputs import Reader, check_size, link_at, stake_in
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import bag, keyword, plus, seq
from scoreseq.explorer.stakes import STAKE
from scoreseq.explorer.story import Event, Slide, Story, View, steps_of
from scoreseq.explorer.views.normalize.slides import Lemma9, turn_by_hand
from scoreseq.explorer.views.phi import parted_grid
from scoreseq.figures.layout import Figure, Panel, arranged
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.normalization import egz_to_score_sequence
from scoreseq.notation import counted, sequence_text
from scoreseq.sequences import Scores


class _Slides:
    def __init__(self, link: Link, m: Multiset, v: Scores, stake: int) -> None:
        self.link, self.v, self.stake = link, v, stake
        self.s, self.i = phi_inverse(m, v, stake=stake)
        self.first_point = -egz_to_score_sequence(m, stake=stake)[1] % len(m)
        # The summands have the names and colours that Φ gives them.
        self.lemma = Lemma9(link, m, "s′", later=self.i - self.first_point, stake=stake)
        self.rotations = list(rotations_to_last(self.lemma.s, self.first_point, stake))
        self.u = self.lemma.cast.rotated(self.i - self.first_point).pointed(self.i)
        self.whole = self._whole()

    def _whole(self) -> Cast:
        """u ⊕ v, in which the players and summands of u keep their identities and colours."""
        k = len(self.u.players)
        in_order = sorted(self.u.players, key=lambda player: player.position)
        whole = cast_of(self.s, stake=self.stake).pointed(self.i)
        groups = [*self.u.groups, *whole.groups[len(self.u.groups) :]]
        return Cast([*in_order, *whole.players[k:]], groups, whole.tournament)

    def _with_v(self, grid: Panel, cast: Cast) -> Figure:
        offset = self.lemma.offset + self.i - self.first_point
        clock = self.lemma.clock(offset, self.u, pointed=True, aside=True)
        curve = self.lemma.windowed_curve(offset, self.u.groups)
        return arranged(clock, curve, cast.panel(self.link), grid, focus="grid")

    def point(self) -> Slide:
        i, cast = self.first_point, self.lemma.cast.pointed(self.first_point)
        home = next(group for group in cast.groups if i in group.positions)
        where = (
            "the last summand, as Φ needs"
            if not self.rotations
            else "but Φ needs it in the last summand"
        )
        hour = f"{self.stake} × {i}, so {i}" if self.stake > 1 else f"{i}, so that"
        offset = self.lemma.offset
        turned = f"Turned to ${plus('M', offset)}$" if offset else "As they stand"
        text = (
            f"{turned}, the beads $M = {bag(self.lemma.m)}$ are the score sequence "
            f"$s′ = {seq(self.lemma.s)}$. Hour 0 {'has moved to' if i else 'is still at'} {hour} "
            f"is the point. It lies in {home.label}, {where}."
        )
        return Slide(
            "Find the point",
            text,
            "Lemma 10",
            self.lemma.found(f"$s′ = {cast.order()}$", cast, point=i),
        )

    def rotate(self, scores: Scores, turned: int, size: int) -> Slide:
        i = self.first_point + turned
        cast = self.lemma.cast.rotated(turned).pointed(i)
        ending = (
            "Now the point is in the last summand."
            if i == self.i
            else "The point is not in the last summand yet."
        )
        added = f"{self.stake * size} to the scores and" + f" {size}" * (self.stake > 1)
        text = (
            f"Move {cast.groups[0].label} to the front: ${seq(scores)}$ with the point {i}. That "
            f"adds {added} to the point, so $M$ stays the same. {ending}"
        )
        figure = self.lemma.found(f"${cast.order()}$", cast, turned, size, i)
        return Slide("Rotate the summands", text, "Lemmas 8 and 10", figure)

    def parts(self) -> Slide:
        k = self.lemma.n
        apart = self.whole.parted(k)
        text = (
            f"Call this sequence $u = {seq(self.s[:k])}$. With $i = {self.i}$ it is the only one "
            "that gives $M$ and has its point in the last summand. Now bring in "
            f"$v = {seq(self.v)}$."
        )
        figure = self._with_v(parted_grid(apart, self.i), apart)
        return Slide("The two parts", text, "Lemma 10", figure)

    def _joined(self) -> Figure:
        grid = grid_panel(
            "$s = u ⊕ v$", self.whole.players, self.whole.groups, point=self.i, stake=self.stake
        )
        return self._with_v(grid, self.whole)

    def append(self) -> Slide:
        text = (
            f"Let everyone in $v$ beat the {counted(self.lemma.n, 'player')} of $u$. Their scores "
            f"rise by {self.lemma.hours}, and $u ⊕ v = {seq(self.s)}$."
            if self.v
            else "Here $v$ is empty, so $u ⊕ v$ is just $u$."
        )
        return Slide("Append $v$", text, "Lemma 5", self._joined())

    def result(self) -> Slide:
        m, v = phi(self.s, self.i, stake=self.stake)
        text = (
            f"$Φ^{{-1}}(M, v) = ({seq(self.s)}, {self.i})$. As a check, Φ takes it back to "
            f"$({bag(m)}, {seq(v)})$."
        )
        return Slide("A score sequence and a point", text, "Theorem 4", self._joined())


def tell(link: Link) -> Story:
    reader = Reader.staked(link)
    stake = reader.stake
    m, v = reader.multiset("m"), reader.scores("v", may_be_empty=True)
    check_size(len(m) + len(v), stake)
    slides = _Slides(link, m, v, stake)
    steps = slides.lemma.steps() + steps_of(slides.point)
    steps += rotation_steps("rotate", slides.rotations, slides.rotate)
    steps += steps_of(slides.parts, slides.append, slides.result)
    return Story(
        steps=steps,
        values=reader.values,
        notes=reader.notes,
        result=[f"$Φ^{{-1}}(M, v) = ({sequence_text(slides.s)}, {slides.i})$"],
        related=[Offer("Run Φ on it", link_at("phi", stake).put(s=slides.s, i=slides.i))],
        python=[(f"phi_inverse({m}, {v}{keyword(stake)})", (slides.s, slides.i))],
        tools=[arrows_switch(link, slides.whole.network(link).can_unbundle)],
    )


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.random_inputs import pointed

    m, v = phi(*pointed(link, "m", "v"), stake=stake_in(link))
    return link.put(m=m, v=v, back=None, step=None)


VIEW = View(
    title="The inverse of Φ",
    about="From the multiset and the rest, the scores and the point come back.",
    tell=tell,
    fields=[
        Field("m", "$M$", "The multiset M"),
        Field("v", "$v$", "The scores v, which may be empty"),
        STAKE,
    ],
    examples=[
        ("The paper’s example, backwards", "#/phi-inverse?m=0,0,2,4,4&v=0,2,2,2"),
        ("A multiset that needs every stage", "#/phi-inverse?m=1,1,4,5,5,5&v=1,1,1"),
        ("Several summands must rotate", "#/phi-inverse?m=0,2,2,2,4,6,6,6&v=0,1"),
        ("With $v$ empty", "#/phi-inverse?m=0,0,0,0,0&v="),
        ("A league with draws", "#/phi-inverse?stake=2&m=0,1,5&v=1,1"),
    ],
    actions={"random": _random, "turn": turn_by_hand, **DRAGS, **resizing("m")},
)
