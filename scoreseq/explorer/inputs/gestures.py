"""Actions that several views share: dragging a dot or a bead, and adding or removing a player."""

from collections.abc import Callable, Sequence
from functools import partial

from scoreseq.egz import is_egz
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import Reader, check_size, stake_in
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.story import Action, Event
from scoreseq.landau import is_score_sequence
from scoreseq.normalization import egz_to_score_sequence
from scoreseq.realization import realize, realize_league
from scoreseq.sequences import Scores, shift

Resize = Callable[[Sequence[int], int], Scores]


def turned_to(event: Event) -> int:
    """Where a turn of the clock ends. The event's words say where it began and how far it went."""
    return sum(map(int, event.words))


def _replaced(link: Link, key: str, old: int, new: int) -> Link:
    """The link with one of the numbers under a key changed from `old` to `new`."""
    numbers = list(Reader.staked(link).numbers(key))
    numbers[numbers.index(old)] = new
    return link.put(**{key: sorted(numbers)})


def _move_score(link: Link, event: Event) -> Link:
    key, _player, score, by = event.words
    highest = stake_in(link) * (len(Reader.staked(link).numbers(key)) - 1)
    return _replaced(link, key, int(score), max(0, min(highest, int(score) + int(by))))


def _move_bead(link: Link, event: Event) -> Link:
    key, member, by = event.words
    hours = stake_in(link) * len(Reader.staked(link).numbers(key))
    return _replaced(link, key, int(member), (int(member) + int(by)) % hours)


DRAGS: dict[str, Action] = {"score": _move_score, "bead": _move_bead}


def _with_newcomer(s: Sequence[int], stake: int) -> Scores:
    """The scores with one more player, who beats everyone, so that no other score changes."""
    check_size(len(s) + 1, stake)
    return *s, stake * len(s)


def _without_best(s: Sequence[int], stake: int) -> Scores:
    """The scores without the best player and their games."""
    last = len(s) - 1
    if not last:
        raise ScoreSeqError("The last player cannot be removed.")
    if not is_score_sequence(s, stake=stake):
        return tuple(min(score, stake * (last - 1)) for score in s[:last])
    if stake > 1:
        return tuple(sorted(sum(row[:last]) for row in realize_league(s, stake).table[:last]))
    return tuple(sorted((row & ~(1 << last)).bit_count() for row in realize(s).rows[:last]))


def _resize(key: str, change: Resize, link: Link, _: Event) -> Link:
    """Add a player to the numbers under a key, or remove one, as `change` does."""
    numbers, stake = sorted(Reader.staked(link).numbers(key)), stake_in(link)
    # Resize an EGZ multiset through its score sequence, so that it stays an EGZ multiset.
    if key == "m" and is_egz(numbers, stake=stake):
        s, j = egz_to_score_sequence(numbers, stake=stake)
        return link.put(m=shift(change(s, stake), j, stake=stake))
    resized = change(numbers, stake)
    if link.get("i") == str(len(resized)):  # The point was at the removed position.
        link = link.put(i=len(resized) - 1)
    return link.put(**{key: resized})


def resizing(key: str) -> dict[str, Action]:
    """The actions that add a player to the scores or multiset under a key, and remove one."""
    return {
        "add": partial(_resize, key, _with_newcomer),
        "remove": partial(_resize, key, _without_best),
    }
