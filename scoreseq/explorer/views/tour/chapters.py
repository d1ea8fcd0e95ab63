"""The chapters of the tour, in order. Their titles and prose are in chapters.txt."""

import re
from collections.abc import Callable, Sequence
from functools import cache
from pkgutil import get_data
from typing import NamedTuple

from scoreseq.explorer.borrowing import Loan
from scoreseq.explorer.link import Link
from scoreseq.explorer.story import Step
from scoreseq.explorer.views.tour import clocks, counting, exercises, games, reasons, trade
from scoreseq.explorer.views.tour.exercises import Exercise

OWN_KEYS = ("chapter", "answer", "rest", "stake")
"""The keys that no lender is shown. The tour has no draws."""

Retelling = Callable[[Link], Sequence[Step]]


class Chapter(NamedTuple):
    name: str
    example: str
    """A link of the view whose keys and gestures the chapter uses."""
    retell: Retelling | None = None
    """Its steps, in words that the reader has met. Without this, it shows the view's `steps`."""
    steps: Sequence[str] = ()
    exercise: Exercise | None = None
    side_trip: bool = False
    """Whether it is a proof that branches off the chapter before it."""
    release: int = 2

    @property
    def loan(self) -> Loan:
        return Loan(self.example, self.steps, own_keys=OWN_KEYS)

    @property
    def link(self) -> Link:
        return Link("tour").put(chapter=self.name)

    @property
    def title(self) -> str:
        return _prose()[self.name][0]

    @property
    def paragraphs(self) -> Sequence[str]:
        return _prose()[self.name][1:]


@cache
def _prose() -> dict[str, list[str]]:
    """An entry is a line `# name: title`, and then a line for each paragraph."""
    text = (get_data(__package__, "chapters.txt") or b"").decode().replace("\r", "")
    entries = re.findall(r"^# (\w+): (.*(?:\n.+)*)", text, re.MULTILINE)
    return {name: lines.split("\n") for name, lines in entries}


_HENS = "#/tournament?d6=F%5Edpy%5BE@?%3F&names=Hvl,Pl,Oml,FrSl,Byl,Sml,Afl"
_TWINS = "#/tournament?d6=DLWO%5D%3F&beside=D%5B%5BOY%3F"
_EASY = ("rank", "slide", "subset", "estimate", "doubled", "rings", "polygons", "formula")

CHAPTERS = (
    Chapter("hens", _HENS, games.pecking, release=1),
    Chapter("scores", _TWINS, games.side_by_side, release=1),
    Chapter("lists", "#/phi?s=0,1,2,3", games.lists),
    Chapter("gaps", "#/phi?s=1,1,2,3,3", games.gaps),
    Chapter("enough", "#/build?s=1,2,3,3,3,3", side_trip=True),
    Chapter("landau", "#/tournament?s=1,1,1,2,5,5", games.tested, (), exercises.LANDAU, release=1),
    Chapter("cuts", "#/phi?s=0,2,2,2,5,5,5", games.splitting),
    Chapter(
        "summands", "#/tournament?s=1,1,1,3,5,5,6,6", games.split, (), exercises.SUMMANDS, release=1
    ),
    Chapter("dial", "#/rotate?s=0,2,2,3,3,5&j=0", clocks.dial),
    Chapter("only", "#/rotate?s=0,2,2,3,3,5&j=2", reasons.only_rotations, side_trip=True),
    Chapter("rotation", "#/rotate?s=0,1,3,3,3", clocks.shifting, (), exercises.SHIFTS, release=1),
    Chapter("beads", "#/normalize?m=0,0,2,4,4", clocks.beads),
    Chapter("easy", "#/egz?m=0,0,2,4,4", steps=_EASY, side_trip=True),
    Chapter("clock", "#/normalize?m=1,1,4,5,5,5", clocks.turning, release=1),
    Chapter("always", "#/normalize?m=1,1,4,5,5,5", reasons.some_turn, side_trip=True),
    Chapter("phi", "#/phi?s=0,2,2,3,3,5,7,7,7&i=3", trade.forwards, release=1),
    Chapter("predict", "#/phi?s=1,1,1,3,5,5,5&i=1", trade.worked, (), exercises.PHI, release=1),
    Chapter("undo", "#/phi-inverse?m=0,0,1,1,3&v=0,2,2,2", trade.backwards, release=1),
    Chapter("unwind", "#/phi-inverse?m=0,2,2,2&v=0,1", trade.undone, (), exercises.INVERSE),
    Chapter("pairs", "#/bijection?n=4", counting.tiles, release=1),
    Chapter("recursion", "#/count?n=4", counting.recursion, release=1),
    Chapter("next", "#/count?n=5", counting.solved, (), exercises.RECURSION),
    Chapter("ending", "#/bijection?n=6", counting.ending),
)
