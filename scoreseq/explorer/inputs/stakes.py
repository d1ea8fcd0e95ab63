"""The page's control for the stake, and the conversion of an input to another stake."""

from dataclasses import replace
from itertools import accumulate, pairwise
from math import comb

from scoreseq.egz import is_egz
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import MAX_STAKE, Reader, stake_in
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.controls import Button, Field
from scoreseq.explorer.stories.story import View
from scoreseq.landau import is_score_sequence
from scoreseq.normalization import egz_to_score_sequence
from scoreseq.sequences import Scores, shift

STAKE = Field("stake", "stake", "The stake: the points that each two players share", short=True)
"""A view that lists this field takes a stake. The switch asks for the action `stake`."""


def is_staked(link: Link) -> bool:
    """Whether the link has a stake other than 1."""
    return link.get("stake").strip() not in ("", "1")


def with_control(view: View, link: Link) -> View:
    """The view with a switch for draws. The field of the stake shows only once that is on."""
    if STAKE not in view.fields:
        return view
    on, name = is_staked(link), "Draws and repeated games"
    switch = Button("Draws", "action", "stake", "switch-stake", name, pressed=on, folded=True)
    fields = [field for field in view.fields if on or field != STAKE]
    return replace(view, fields=fields, tools=[*view.tools, switch])


def switched(link: Link) -> int:
    """The stake that the Draws switch leads to.

    Switching off gives 1. Switching on gives the stake that the scores' total calls for, or else 2.
    """
    if is_staked(link):
        return 1
    try:
        s = Reader(link).numbers("s")
    except ScoreSeqError:
        return 2
    stake, rest = divmod(sum(s), comb(len(s), 2) or 1)
    return stake if 1 < stake <= MAX_STAKE and not rest else 2


def _scaled(s: Scores, old: int, new: int) -> Scores:
    """Scale scores to a new stake.

    Rounding their sums, and not each score, keeps Landau's bounds.
    """
    sums = (-(-total * new // old) for total in accumulate(s, initial=0))
    return tuple(sorted(after - before for before, after in pairwise(sums)))


def restaked(link: Link, stake: int) -> Link:
    """The link at another stake, with each valid input scaled to that stake."""
    moved = link.put(stake=stake if stake > 1 else None)
    try:
        old = stake_in(link)
        inputs = {key: Reader(link, old).numbers(key, may_be_empty=True) for key in "svm"}
    except ScoreSeqError:
        return moved
    for key, typed in inputs.items():
        numbers = tuple(sorted(typed))
        if key == "m" and is_egz(numbers, stake=old):
            s, j = egz_to_score_sequence(numbers, stake=old)
            moved = moved.put(m=shift(_scaled(s, old, stake), j, stake=stake))
        elif key != "m" and numbers and is_score_sequence(numbers, stake=old):
            moved = moved.put(**{key: _scaled(numbers, old, stake)})
    return moved
