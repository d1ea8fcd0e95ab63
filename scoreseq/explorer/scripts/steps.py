"""Turn the entries of a script into the steps of a story.

An entry's name and title are those of its step, and its lines are the caption: see `filling.py`.
These settings say when the step is told, and what it shows:

| setting               | means                                                                   |
|-----------------------|-------------------------------------------------------------------------|
| `show: clock, grid`   | the pictures that `show_clock()` and `show_grid()` of the example draw  |
| `also: games`         | more pictures, which the reader can ask for                             |
| `title: …`            | a title for each of those pictures, in place of its own                 |
| `source: Lemma 8`     | the statement that the step rests on                                    |
| `only: a and not b`   | the step is told only if this holds                                     |
| `repeat: rounds`      | the step is told for each example in that list, as name-1, name-2, …    |
| `line: …`, `row: a|b` | the lines that `show: board` writes large, or the rows of `show: table` |

`show: sum_table` is a table whose last row is ruled off as a total. Neighbouring entries with the
same `repeat` take turns.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby
from typing import NamedTuple

from scoreseq.explorer.scripts.example import Example
from scoreseq.explorer.scripts.filling import call, filled, holds, said, value_of
from scoreseq.explorer.stories.story import NEWEST_RELEASE, Slide, Step
from scoreseq.explorer.words.texts import Entry
from scoreseq.figures.layout import Figure, Panel, arranged
from scoreseq.figures.panels.teaching.working import stacked, terms_panel, working_panel

_PLACES = {
    key: place
    for place, key in enumerate(("grid", "shape", "curve", "clock", "net", "chart", "walk"))
}


class Cue(NamedTuple):
    """One step of a script: its name in links, its entry, and the example that it speaks of."""

    name: str
    entry: Entry
    example: Example


def cues(entries: Sequence[Entry], example_for: Callable[[Entry], Example]) -> Iterator[Cue]:
    """The steps that are told, in order."""
    for repeat, group in groupby(entries, lambda entry: entry.get("repeat")):
        neighbours = list(group)
        if repeat:
            examples = enumerate(value_of(example_for(neighbours[0]), repeat), start=1)
            found = [Cue(f"{e.name}-{k}", e, each) for k, each in examples for e in neighbours]
        else:
            found = [Cue(entry.name, entry, example_for(entry)) for entry in neighbours]
        for cue in found:
            if all(holds(cue.example, condition) for condition in cue.entry.all("only")):
                yield cue


def _picture(request: str, cue: Cue) -> Panel | Figure:
    _, entry, example = cue
    if request == "board":
        return working_panel("", [stacked(filled(line, example)) for line in entry.all("line")])
    if request in ("table", "sum_table"):
        rows = [filled(row, example).split("|") for row in entry.all("row")]
        return terms_panel("", rows, "", total=request == "sum_table")
    picture: Panel | Figure = call(example, "show", request)
    return picture


def _pictures(cue: Cue, setting: str) -> list[Panel | Figure]:
    return [_picture(request, cue) for request in cue.entry.get(setting).split(", ") if request]


def _figure(cue: Cue) -> Figure:
    pictures = _pictures(cue, "show")
    if not isinstance(pictures[0], Panel):  # This picture lays itself out on the whole stage.
        return pictures[0]
    panels = [picture for picture in pictures if isinstance(picture, Panel)]
    for k, title in enumerate(cue.entry.all("title")):
        panels[k] = replace(panels[k], title=filled(title, cue.example))
    focus = " ".join(panel.key for panel in panels)
    panels += [replace(p, aside=True) for p in _pictures(cue, "also") if isinstance(p, Panel)]
    # Every step lists its panels in one order, so that the buttons for them stay in place.
    panels.sort(key=lambda panel: _PLACES.get(panel.key, 0))
    return arranged(*panels, focus=focus, band=cue.example.band())


def slide_of(cue: Cue) -> Slide:
    _, entry, example = cue
    source = filled(entry.get("source"), example)
    return Slide(filled(entry.title, example), said(entry, example), source, _figure(cue))


def scripted_steps(told: Sequence[Cue], released: Sequence[str] = ()) -> list[Step]:
    """A step for each cue. `released` has the step names that each earlier release brought.

    A run such as turn-1, turn-2 is named there as `turn`.
    """
    ages = {name: k for k, names in enumerate(released, start=1) for name in names.split()}
    return [
        Step(
            cue.name,
            partial(slide_of, cue),
            ages.get(cue.entry.name, NEWEST_RELEASE),
            filled(cue.entry.title, cue.example),
        )
        for cue in told
    ]
