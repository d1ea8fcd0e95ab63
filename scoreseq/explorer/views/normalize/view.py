"""Lemma 9: turn an EGZ multiset until it is a score sequence."""

from scoreseq.explorer.inputs.gestures import DRAGS, resizing
from scoreseq.explorer.inputs.reader import link_at, stake_in
from scoreseq.explorer.inputs.stakes import STAKE
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.beads import BY_HAND, Beads
from scoreseq.explorer.stories.controls import Field, Offer, arrows_switch
from scoreseq.explorer.stories.story import Event, Story, View
from scoreseq.explorer.views.normalize.search import lemma_steps, other_story, to_the_search
from scoreseq.explorer.words.phrases import keyword
from scoreseq.explorer.words.texts import load_entries
from scoreseq.notation import sequence_text


def tell(link: Link) -> Story:
    example = Beads(link)
    s, j, stake = example.s, example.j, example.stake
    return Story(
        steps=lemma_steps(example, load_entries(__package__, "story.txt")),
        values=example.reader.values,
        notes=example.reader.notes,
        result=[f"$s = {sequence_text(s)}$", f"$j = {j}$, so that $M = μ(s + {j})$"],
        related=[other_story(link), Offer("Shift it back", link_at("rotate", stake).put(s=s, j=j))],
        python=[(f"egz_to_score_sequence({example.m}{keyword(stake)})", (s, j))],
        tools=[arrows_switch(link, example.cast.network(link).can_unbundle)],
    )


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.inputs.random_inputs import multiset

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
    actions={"random": _random, **BY_HAND, **DRAGS, **resizing("m")},
    relocate=to_the_search,
)
