"""Proposition 3: the members of an EGZ multiset slide apart into a subset."""

from dataclasses import replace
from functools import partial
from math import comb

from scoreseq.egz import Multiset, egz_to_subset
from scoreseq.explorer.inputs.gestures import DRAGS, turned_to
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.story import Action, Event, Slide, Step
from scoreseq.explorer.words.phrases import bag
from scoreseq.figures.layout import arranged
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.multisets.clock import clock_panel
from scoreseq.figures.panels.multisets.slider import Pose, slider_panel
from scoreseq.figures.panels.players import Player
from scoreseq.notation import counted
from scoreseq.sequences import shift

_POSES: dict[str, Pose] = {
    "multiset": "stacked",
    "rank": "ranked",
    "slide": "slid",
    "subset": "landed",
    "back": "stacked",
}


def _sliding(m: Multiset, dial: int, step: str) -> Slide:
    n, a = len(m), egz_to_subset(m)
    members = Part("tone0", [f"p{k}" for k in range(n)])
    multiset = members.about(f"$M = {bag(m)}$")
    subset = members.about(f"$A = {bag(a)}$")
    heading, text = {
        "multiset": (
            "An EGZ multiset",
            f"{multiset} has {counted(n, 'member')} from 0 to {n - 1}. "
            f"Modulo {n} its sum {sum(m)} is the same as $C({n}, 2)$ = {comb(n, 2)}, which is what "
            "*EGZ multiset* means.",
        ),
        "rank": (
            "Give each member a lane",
            f"Rank {members.about('the members')} of $M = {bag(m)}$ from 1 to {n}, the smallest "
            "first.",
        ),
        "slide": (
            "Slide them apart",
            f"{members.about('Each member')} moves right by its rank, so even equal ones part. "
            f"That adds {comb(n + 1, 2)} to the sum, which is now {sum(a)}.",
        ),
        "subset": (
            "A subset",
            f"{subset} holds {counted(n, 'number')}, with no repeats, "
            f"from 1 to {2 * n - 1}. Its sum ${sum(a)} = {sum(a) // n} × {n}$ is a multiple "
            f"of {n}.",
        ),
        "back": (
            "And back",
            f"Take from each member of $A$ its rank, and $M = {bag(m)}$ returns. "
            "So there are as many EGZ multisets as such subsets.",
        ),
    }[step]
    beads = [Player(k, k, member, 0) for k, member in enumerate(shift(m, -dial))]
    clock = clock_panel(
        f"$M$ in $ℤ_{{{n}}}$",
        beads,
        note="a bead for each member",
        middle=f"sum {sum(m)}",
        turned=dial,
        turn=f"turn {dial}",
        beads="m",
    )
    apart = step in ("slide", "subset")
    note = f"shaded: {f'1 to {2 * n - 1}' if apart else f'0 to {n - 1}'}"
    slider = slider_panel(
        "the subset $A$" if apart else "$M$ on the number line", m, a, _POSES[step], note
    )
    return Slide(
        heading,
        text,
        "Proposition 3",
        arranged(
            clock,
            replace(slider, label="number line"),
            focus="clock" if step == "multiset" else "slider",
        ),
    )


def sliding_steps(link: Link, m: Multiset) -> list[Step]:
    return [Step(name, partial(_sliding, m, _dial(link), name)) for name in _POSES]


def _dial(link: Link) -> int:
    """How far the clock was turned by hand to make M. It only places the knob."""
    return Reader(link).integer("dial", 0) % len(Reader(link).numbers("m"))


def _turn(link: Link, event: Event) -> Link:
    m, to = Reader(link).numbers("m"), turned_to(event)
    return link.put(m=shift(m, to - int(event.words[0])), dial=to % len(m) or None)


def _move_bead(link: Link, event: Event) -> Link:
    key, member, by = event.words
    hour = (int(member) + _dial(link)) % len(Reader(link).numbers("m"))
    return DRAGS["bead"](link.put(dial=None), event._replace(words=[key, str(hour), by]))


ON_THE_CLOCK: dict[str, Action] = {"turn": _turn, "bead": _move_bead}
