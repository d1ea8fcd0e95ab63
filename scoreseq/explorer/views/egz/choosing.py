"""Theorem 2 on any numbers: of 2n − 1 integers, some n add up to a multiple of n."""

from dataclasses import replace
from functools import partial

from scoreseq.explorer.stories.story import Slide, Step
from scoreseq.figures.layout import arranged
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.games.lists import tiles_panel
from scoreseq.figures.panels.multisets.clock import clock_panel
from scoreseq.figures.panels.players import Player
from scoreseq.notation import counted, listed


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
    legend = "filled: the chosen ones" if shown else ""
    tiles = tiles_panel(counted(len(numbers), "number"), numbers, picked, legend)
    figure = arranged(clock, replace(tiles, label="numbers"), focus="tiles")
    if not shown:
        text = (
            "Erdős, Ginzburg and Ziv proved that among any $2n - 1$ integers some $n$ have a sum "
            f"that is a multiple of $n$. Here $n = {n}$. Step on to see them."
        )
        return Slide("Any numbers at all", text, "Theorem 2", figure)
    terms = listed([numbers[k] for k in chosen], 8, " + ").replace("+ -", "- ")
    part = Part("tone1", [f"p{k}" for k in chosen])
    text = f"{part.about(f'${terms}$')} = ${total}$, which is ${total // n} × {n}$."
    return Slide(f"Here {'is one' if n == 1 else f'are {n}'} of them", text, "Theorem 2", figure)


def choosing_steps(numbers: tuple[int, ...], chosen: tuple[int, ...]) -> list[Step]:
    """The numbers, and then those at the positions `chosen`."""
    return [
        Step("numbers", partial(_choosing, numbers, chosen, False)),
        Step("chosen", partial(_choosing, numbers, chosen, True)),
    ]
