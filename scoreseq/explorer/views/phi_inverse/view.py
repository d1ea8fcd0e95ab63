"""Φ⁻¹, step by step: Lemma 9, then Lemma 10, then the direct sum."""

from scoreseq.bijection import phi
from scoreseq.explorer.inputs.gestures import DRAGS, resizing
from scoreseq.explorer.inputs.reader import link_at, stake_in
from scoreseq.explorer.inputs.stakes import STAKE
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.beads import BY_HAND
from scoreseq.explorer.scripts.undoing import Undoing
from scoreseq.explorer.stories.controls import Field, Offer, arrows_switch
from scoreseq.explorer.stories.story import Event, Story, View
from scoreseq.explorer.views import normalize
from scoreseq.explorer.views.normalize.search import lemma_steps, other_story, to_the_search
from scoreseq.explorer.words.phrases import keyword
from scoreseq.explorer.words.texts import load_entries
from scoreseq.notation import sequence_text


def tell(link: Link) -> Story:
    example = Undoing(link)
    s, i, stake = example.whole, example.i, example.stake
    lemma = [
        entry for entry in load_entries(normalize.__name__, "story.txt") if entry.name != "round"
    ]
    return Story(
        steps=lemma_steps(example, [*lemma, *load_entries(__package__, "story.txt")]),
        values=example.reader.values,
        notes=example.reader.notes,
        result=[f"$Φ^{{-1}}(M, v) = ({sequence_text(s)}, {i})$"],
        related=[other_story(link), Offer("Run Φ on it", link_at("phi", stake).put(s=s, i=i))],
        python=[(f"phi_inverse({example.m}, {example.v}{keyword(stake)})", (s, i))],
        tools=[arrows_switch(link, example.joined.network(link).can_unbundle)],
    )


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.inputs.random_inputs import pointed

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
    actions={"random": _random, **BY_HAND, **DRAGS, **resizing("m")},
    relocate=to_the_search,
)
