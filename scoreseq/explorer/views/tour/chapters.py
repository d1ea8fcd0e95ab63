"""The chapters of the tour: the entries of tour.txt, joined to the examples that they speak of."""

from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from scoreseq.explorer.links.link import Link, parse_link
from scoreseq.explorer.scripts.example import Example
from scoreseq.explorer.scripts.steps import Cue, cues
from scoreseq.explorer.scripts.subsets import Subsets
from scoreseq.explorer.views.tour.clocks import AnyBeads, TurnedBeads, TurnedScores
from scoreseq.explorer.views.tour.counting import Counts, Tiles
from scoreseq.explorer.views.tour.games import Building, Flock, SortedList, Twins
from scoreseq.explorer.views.tour.pointing import AllTurns, Pointed
from scoreseq.explorer.views.tour.script import chapter_entries
from scoreseq.explorer.words.texts import Entry


class Kind(NamedTuple):
    example: type[Example]
    route: str
    """The view that has the same keys, and so answers the drags and taps in the picture."""


KINDS = {
    "flock": Kind(Flock, "tournament"),
    "twins": Kind(Twins, "tournament"),
    "scores": Kind(SortedList, "phi"),
    "building": Kind(Building, "build"),
    "shift": Kind(TurnedScores, "rotate"),
    "multiset": Kind(AnyBeads, "normalize"),
    "beads": Kind(TurnedBeads, "phi-inverse"),
    "turns": Kind(AllTurns, "phi"),
    "pointed": Kind(Pointed, "phi"),
    "tiles": Kind(Tiles, "bijection"),
    "counts": Kind(Counts, "count"),
    "subsets": Kind(Subsets, "egz"),
}


@lru_cache(maxsize=32)  # Most steps of a chapter share their example.
def _example(kind: str, link: Link, live: tuple[str, ...]) -> Example:
    return KINDS[kind].example(link, live)


class Chapter(NamedTuple):
    entry: Entry

    @property
    def name(self) -> str:
        return self.entry.name

    @property
    def title(self) -> str:
        return self.entry.title

    @property
    def side_trip(self) -> bool:
        return bool(self.entry.get("side trip"))

    @property
    def is_exercise(self) -> bool:
        return bool(self.entry.get("ask"))

    @property
    def link(self) -> Link:
        return Link("tour").put(chapter=self.name)

    def live_keys(self, step: Entry) -> tuple[str, ...]:
        """The keys that the reader can change on a step. One with its own example inherits none."""
        inherited = "" if step.get("example") else self.entry.get("live")
        return tuple(step.get("live", inherited).split())

    def example(self, step: Entry, link: Link) -> Example:
        """The example of a step, with the live keys as the reader's link has them."""
        name, _, keys = step.get("example", self.entry.get("example")).partition(" ")
        kind, live = KINDS[name], self.live_keys(step)
        written = parse_link(f"#/{kind.route}?{keys}&{step.get('with')}")
        changed = {key: link.get(key) for key in live if link.has(key)}
        return _example(name, written.put(**changed), live)

    def told(self, link: Link) -> Sequence[Cue]:
        return list(cues(self.entry.parts, lambda step: self.example(step, link)))


@cache
def chapters() -> dict[str, Chapter]:
    """The chapters by their names, in order."""
    return {entry.name: Chapter(entry) for entry in chapter_entries()}
