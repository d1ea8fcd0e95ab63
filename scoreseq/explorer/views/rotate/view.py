"""Lemmas 6–8: add j to a score sequence, and see whether whole summands travel."""

from scoreseq.explorer.inputs.gestures import DRAGS, resizing, turned_to
from scoreseq.explorer.inputs.reader import Reader, link_at, stake_in
from scoreseq.explorer.inputs.stakes import STAKE
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.shift import Shift
from scoreseq.explorer.scripts.steps import cues, scripted_steps
from scoreseq.explorer.stories.cast import example_shift
from scoreseq.explorer.stories.controls import Field, Offer, arrows_switch
from scoreseq.explorer.stories.story import Event, Story, View
from scoreseq.explorer.words.phrases import keyword
from scoreseq.explorer.words.texts import load_entries
from scoreseq.notation import sequence_text

_RELEASED = ("start add wrap sort verdict round", "gap")
_STEPS_OF_EVERY_SHIFT = ("dial", "add", "wrap", "sort", "total", "gap")
"""The steps that show the shift, and are told whether or not it works."""


def tell(link: Link) -> Story:
    example = Shift(link)
    s, j, stake, reader = example.s, example.typed_shift, example.stake, example.reader
    shifted = example.after.numbers
    if example.j != j:
        reader.notes.append(f"Modulo {len(s)}, a shift by ${j}$ is a shift by {example.j}.")
    told = cues(load_entries(__package__, "story.txt"), lambda _: example)
    return Story(
        steps=scripted_steps(list(told), _RELEASED),
        values=reader.values,
        notes=reader.notes,
        result=[
            f"$s + {example.j} = {sequence_text(shifted)}$",
            "a score sequence" if example.works else "not a score sequence",
        ],
        related=[Offer("Unshift it", link_at("normalize", stake).put(m=shifted))],
        python=[
            (f"shift({s}, {j}{keyword(stake)})", shifted),
            (f"is_score_sequence({shifted}{keyword(stake)})", example.works),
            (f"good_shifts({s}{keyword(stake)})", example.good),
        ],
        tools=[arrows_switch(link, example.cast.network(link).can_unbundle)],
    )


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.inputs.random_inputs import pointed

    s, _point = pointed(link, "s")
    return link.put(s=s, j=example_shift(s, stake_in(link)), step=None)


def _with_shift(link: Link, j: int) -> Link:
    """The link with another shift. It shows the verdict, unless the story is still under way."""
    under_way = link.get("step") in _STEPS_OF_EVERY_SHIFT
    return link.put(j=j, step=link.get("step") if under_way else "verdict")


def _turn(link: Link, event: Event) -> Link:
    return _with_shift(link, turned_to(event) % len(Reader.staked(link).numbers("s")))


def _choose_shift(link: Link, event: Event) -> Link:
    return _with_shift(link, int(event.words[0]))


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
    actions={"random": _random, "shift": _choose_shift, "turn": _turn, **DRAGS, **resizing("s")},
)
