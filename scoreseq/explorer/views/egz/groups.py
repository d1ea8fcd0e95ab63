"""EGZ_n in groups, each the turns of one clock, with the score sequences among them."""

from functools import cache, partial
from math import ceil

from scoreseq.egz import Multiset
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.story import Slide, Step
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.multisets.necklaces import Necklace, necklaces_figure
from scoreseq.landau import is_score_sequence
from scoreseq.listing import score_sequences
from scoreseq.notation import counted, multiset_text
from scoreseq.sequences import shift

_LARGEST = 7
_ON_A_PAGE = 6
_SCORES = 2
"""The tone of a multiset that is a score sequence."""


@cache
def turn_groups(n: int) -> list[list[Multiset]]:
    """Each group from its first score sequence on. By Lemma 9 that misses no EGZ multiset."""
    groups: list[list[Multiset]] = []
    met: set[Multiset] = set()
    for s in score_sequences(n):
        if s not in met:
            groups.append(list(dict.fromkeys(shift(s, j) for j in range(n))))
            met.update(groups[-1])
    return groups


def _necklace(m: Multiset) -> Necklace:
    key, link = "m" + "".join(map(str, m)), str(Link("normalize").put(m=m))
    if is_score_sequence(m):
        return Necklace(key, m, _SCORES, link, f"{multiset_text(m)}, a score sequence")
    return Necklace(key, m, None, link, multiset_text(m))


def _page(asked: int, page: int) -> Slide:
    n = min(asked, _LARGEST)
    every, start = turn_groups(n), page * _ON_A_PAGE
    groups = [list(map(_necklace, group)) for group in every[start : start + _ON_A_PAGE]]
    scores = [f"{clock.key}-" for group in groups for clock in group if clock.tone]
    framed = Part(f"tone{_SCORES}", scores).about("shown in a frame")
    total = counted(sum(map(len, every)), "multiset")
    opening = f"Take $n = {n}$. " if n < asked else ""
    text = (
        f"{opening}Turning the clock keeps a multiset EGZ, so {total} "
        f"{'make' if n > 2 else 'makes'} {counted(len(every), 'group')}. Every group has a score "
        f"sequence, {framed}. If it has several, they are rotations of the same summands."
    )
    title = f"$EGZ_{n}$, each row turning an hour at a time"
    if len(every) > _ON_A_PAGE:
        title = f"$EGZ_{n}$ by turns: groups {start + 1} to {start + len(groups)} of {len(every)}"
    description = f"Clocks for the EGZ multisets of size {n}, in {counted(len(groups), 'row')}."
    figure = necklaces_figure(title, groups, description)
    return Slide("Grouped by turns", text, "Lemmas 8 and 9", figure)


def group_steps(n: int) -> list[Step]:
    pages = ceil(len(turn_groups(min(n, _LARGEST))) / _ON_A_PAGE)
    return [
        Step(f"groups-{page + 1}" if page else "groups", partial(_page, n, page), release=2)
        for page in range(pages)
    ]
