"""Proposition 3 on a multiset, and Theorem 2 on any numbers, with the counting between them."""

from dataclasses import replace
from functools import partial
from math import comb

from scoreseq.egz import Multiset, egz_to_subset
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.controls import Field, Offer
from scoreseq.explorer.gestures import DRAGS, turned_to
from scoreseq.explorer.inputs import MAX_PLAYERS, Reader
from scoreseq.explorer.link import Link, joined
from scoreseq.explorer.phrases import bag
from scoreseq.explorer.state import story_of, submitted
from scoreseq.explorer.story import Action, Event, Slide, Step, Story, View
from scoreseq.explorer.views.egz.counting import LARGEST, Counting
from scoreseq.explorer.views.egz.groups import group_steps
from scoreseq.figures.layout import arranged
from scoreseq.figures.panels.clock import clock_panel
from scoreseq.figures.panels.lists import tiles_panel
from scoreseq.figures.panels.players import Player
from scoreseq.figures.panels.slider import Pose, slider_panel
from scoreseq.formats.scores import read_numbers
from scoreseq.notation import counted, listed, multiset_text
from scoreseq.sequences import shift
from scoreseq.zero_sum import zero_sum_positions

_USUAL_MULTISET = "0,0,2,4,4"
_USUAL_NUMBERS = "3,14,15,92,65,35,89,79,32"
_POSES: dict[str, Pose] = {
    "multiset": "stacked",
    "rank": "ranked",
    "slide": "slid",
    "subset": "landed",
    "back": "stacked",
}


def _sliding(m: Multiset, dial: int, step: str) -> Slide:
    n, a = len(m), egz_to_subset(m)
    heading, text = {
        "multiset": (
            "An EGZ multiset",
            f"$M = {bag(m)}$ has {counted(n, 'member')} from 0 to {n - 1}. Modulo {n} its sum "
            f"{sum(m)} is the same as $C({n}, 2)$ = {comb(n, 2)}, which is what *EGZ multiset* "
            "means.",
        ),
        "rank": (
            "Give each member a lane",
            f"Rank the members of $M = {bag(m)}$ from 1 to {n}, the smallest first.",
        ),
        "slide": (
            "Slide them apart",
            "Each member moves right by its rank, so even equal ones part. That adds "
            f"{comb(n + 1, 2)} to the sum, which is now {sum(a)}.",
        ),
        "subset": (
            "A subset",
            f"$A = {bag(a)}$ holds {counted(n, 'number')}, with no repeats, from 1 to "
            f"{2 * n - 1}, and its sum ${sum(a)} = {sum(a) // n} × {n}$ is a multiple of {n}.",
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
            focus="clock slider" if step == "multiset" else "slider",
        ),
    )


def _choosing(numbers: tuple[int, ...], chosen: tuple[int, ...], shown: bool) -> Slide:
    n, picked = len(chosen), set(chosen if shown else ())
    total = sum(numbers[k] for k in chosen)
    beads = [
        Player(k, k, number % n, 1 if k in picked else None, k in picked, shown and k not in picked)
        for k, number in enumerate(numbers)
    ]
    middle = f"sum {sum(numbers[k] % n for k in chosen)}" if shown else ""
    note = "faded: those not chosen" if shown else "only the remainders matter"
    clock = clock_panel(f"their remainders modulo {n}", beads, note=note, hours=n, middle=middle)
    tiles = tiles_panel(
        counted(len(numbers), "number"), numbers, picked, "filled: the chosen ones" * shown
    )
    figure = arranged(clock, replace(tiles, label="numbers"), focus="tiles")
    if not shown:
        text = (
            "Erdős, Ginzburg and Ziv proved that among any $2n - 1$ integers some $n$ have a sum "
            f"that is a multiple of $n$. Here $n = {n}$. Step on to see them."
        )
        return Slide("Any numbers at all", text, "Theorem 2", figure)
    terms = listed([numbers[k] for k in chosen], 8, " + ").replace("+ -", "- ")
    text = f"${terms} = {total}$, which is ${total // n} × {n}$."
    return Slide(f"Here {'is one' if n == 1 else f'are {n}'} of them", text, "Theorem 2", figure)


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


def _turn_ring(link: Link, event: Event) -> Link:
    size, *words = event.words
    return link.put(turn=turned_to(event._replace(words=words)) % int(size) or None)


def _with_multiset(action: Action) -> Action:
    """The action, on a link that spells out the M on show."""
    return lambda link, event: action(link.put(m=link.get("m", _USUAL_MULTISET)), event)


def tell(link: Link) -> Story:
    filled = link.put(m=link.get("m", _USUAL_MULTISET))
    reader = Reader(filled)
    m = reader.multiset("m")
    n = reader.integer("n", min(len(m), LARGEST), range(1, LARGEST + 1))
    counting = Counting(n, m, Reader(link).integer("turn", 0))
    numbers = read_numbers(link.get("numbers") or _USUAL_NUMBERS, packed=False)
    if len(numbers) >= 2 * MAX_PLAYERS:
        raise ScoreSeqError(
            f"The page takes at most {2 * MAX_PLAYERS - 1} numbers, and this is {len(numbers):,}."
        )
    a, chosen = egz_to_subset(m), zero_sum_positions(numbers)
    picked = tuple(sorted(numbers[k] for k in chosen))
    return Story(
        steps=[
            *(Step(name, partial(_sliding, m, _dial(filled), name)) for name in _POSES),
            *counting.steps(),
            *group_steps(n),
            Step("numbers", partial(_choosing, numbers, chosen, False)),
            Step("chosen", partial(_choosing, numbers, chosen, True)),
        ],
        start="" if link.has("m") else "numbers" if link.has("numbers") else "estimate",
        values={**reader.values, "numbers": joined(numbers)},
        result=[
            f"$M$ slides to $A = {multiset_text(a)}$",
            f"The numbers ${multiset_text(picked)}$ add up to ${sum(picked)}$",
            f"$|EGZ_{{{n}}}|$ = {counting.count}",
        ],
        related=[Offer("Unshift $M$", Link("normalize").put(m=m))],
        python=[
            (f"egz_to_subset({m})", a),
            (f"subset_to_egz({a})", m),
            (f"zero_sum_subset({numbers})", picked),
            (f"counts('egz', {n})[{n}]", counting.count),
        ],
    )


def _submit(link: Link, event: Event) -> Link:
    """A new n or new numbers lead to their part of the story. An n left alone follows M."""
    typed = submitted(link, event)
    before, after = (each.get("numbers").replace(" ", "") for each in (link, typed))
    if (before or _USUAL_NUMBERS) != (after or _USUAL_NUMBERS):
        typed = typed.put(step="chosen")
    if not event.fields.get("n", "").strip():
        return typed.put(n=None)
    if typed.get("n") == story_of(link.put(step=None)).values.get("n", link.get("n")):
        return typed if link.has("n") else typed.put(n=None)
    step = link.get("step").partition("-")[0]
    return typed.put(step="formula" if step in ("", *_POSES, "numbers", "chosen") else step)


def _random(link: Link, _: Event) -> Link:
    from random import choices

    from scoreseq.explorer.random_inputs import multiset

    m = multiset(link)
    return link.put(m=m, n=None, dial=None, numbers=choices(range(1, 100), k=2 * len(m) - 1))


VIEW = View(
    title="EGZ multisets",
    about="What they are, and why they are easy to count.",
    tell=tell,
    fields=[
        Field("m", "$M$", "The multiset M"),
        Field("numbers", "list", "For Theorem 2: an odd number of integers"),
        Field("n", "$n$", f"The size n to count, up to {LARGEST}", short=True),
    ],
    examples=[
        ("The multiset of the paper’s example of Φ", f"#/egz?m={_USUAL_MULTISET}"),
        ("All members equal", "#/egz?m=3,3,3,3,3,3,3"),
        ("A score sequence is an EGZ multiset", "#/egz?m=0,2,2,3,3,5,7,7,7"),
        ("Counting them for a prime: $n = 7$", "#/egz?n=7"),
        ("Counting them with six divisors: $n = 12$", "#/egz?n=12"),
        ("Theorem 2: five out of nine numbers", f"#/egz?numbers={_USUAL_NUMBERS}"),
        ("Theorem 2: one number fewer would not do", "#/egz?numbers=0,0,0,0,1,1,1,1,7"),
    ],
    actions={
        "submit": _submit,
        "random": _random,
        "turn": _with_multiset(_turn),
        "bead": _with_multiset(_move_bead),
        "ring": _turn_ring,
    },
)
