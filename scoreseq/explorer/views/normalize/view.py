"""Lemma 9: turn an EGZ multiset until it is a score sequence."""

from functools import partial

from scoreseq.explorer.cast import rotation_steps
from scoreseq.explorer.controls import Field, Offer, arrows_switch
from scoreseq.explorer.gestures import DRAGS, resizing
from scoreseq.explorer.inputs import Reader, link_at, stake_in
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import keyword, seq
from scoreseq.explorer.stakes import STAKE
from scoreseq.explorer.story import Event, Slide, Story, View
from scoreseq.explorer.views.normalize.slides import Lemma9, turn_by_hand
from scoreseq.notation import sequence_text
from scoreseq.rotation import summand_rotations
from scoreseq.sequences import Scores


def _solution(lemma: Lemma9, scores: Scores, turned: int, size: int) -> Slide:
    cast, j = lemma.cast.rotated(turned), -(lemma.offset + turned) % lemma.n
    text = (
        f"Move {cast.groups[0].label} to the front, and ${seq(scores)}$ gives the same multiset "
        f"with $j = {j}$. There is one solution for each of the {len(cast.groups)} summands."
    )
    heading = "Another solution" if turned < lemma.n else "Back at the first solution"
    return Slide(heading, text, "Lemma 8", lemma.found(f"${cast.order()}$", cast, turned, size))


def tell(link: Link) -> Story:
    reader = Reader.staked(link)
    stake = reader.stake
    lemma = Lemma9(link, reader.multiset("m"), stake=stake)
    s, j = lemma.s, -lemma.offset % lemma.n
    steps = lemma.steps()
    if len(lemma.cast.groups) > 1:
        steps += rotation_steps("round", summand_rotations(s, stake), partial(_solution, lemma))
    return Story(
        steps=steps,
        values=reader.values,
        notes=reader.notes,
        result=[f"$s = {sequence_text(s)}$", f"$j = {j}$, so that $M = μ(s + {j})$"],
        related=[Offer("Shift it back", link_at("rotate", stake).put(s=s, j=j))],
        python=[(f"egz_to_score_sequence({lemma.m}{keyword(stake)})", (s, j))],
        tools=[arrows_switch(link, lemma.cast.network(link).can_unbundle)],
    )


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.random_inputs import multiset

    return link.put(m=multiset(link, stake_in(link)), back=None, step=None)


VIEW = View(
    title="Rotation (Lemmas 7–9)",
    about="Every EGZ multiset is a shifted score sequence. Lemma 9 finds the shift.",
    tell=tell,
    fields=[Field("m", "$M$", "The multiset M"), STAKE],
    examples=[
        ("The smallest that needs both stages", "#/normalize?m=1,1,4,5,5,5"),
        ("The multiset of the paper’s example of Φ", "#/normalize?m=0,0,2,4,4"),
        ("A sum that is too small", "#/normalize?m=0,0,0,1,1,2,3"),
        ("All beads on one hour", "#/normalize?m=6,6,6,6,6,6,6"),
        ("Three summands, three solutions", "#/normalize?m=0,0,0,1,4,4,5,5,7,9"),
        ("A league with draws", "#/normalize?stake=2&m=2,3,8,9,9,11"),
    ],
    actions={"random": _random, "turn": turn_by_hand, **DRAGS, **resizing("m")},
)
