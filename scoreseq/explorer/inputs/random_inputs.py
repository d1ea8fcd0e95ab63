"""Draw the inputs for the Random buttons, uniformly and of the size that is being shown."""

from random import randrange

from scoreseq.egz import Multiset
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import MAX_HOURS, MAX_PLAYERS, Reader, stake_in
from scoreseq.explorer.links.link import Link
from scoreseq.sampling import random_egz_multiset, random_score_sequence
from scoreseq.sequences import Scores

_USUAL_SIZE = 9
_SMALLEST_VARIED = 3


def size_of(link: Link, *keys: str) -> int:
    """How many numbers the keys hold. If that is unreadable or too few to vary, a usual size."""
    try:
        n = sum(len(Reader.staked(link).numbers(key, may_be_empty=True)) for key in keys)
    except ScoreSeqError:
        return _USUAL_SIZE
    return n if _SMALLEST_VARIED <= n <= MAX_PLAYERS else _USUAL_SIZE


def pointed(link: Link, *keys: str) -> tuple[Scores, int]:
    """A random score sequence and point, with as many players as the link has under these keys."""
    stake = stake_in(link)
    n = min(size_of(link, *keys), MAX_HOURS // stake)
    return random_score_sequence(n, stake=stake), randrange(n)


def multiset(link: Link, stake: int = 1) -> Multiset:
    """A random EGZ multiset, of the size of the link's."""
    return random_egz_multiset(min(size_of(link, "m"), MAX_HOURS // stake), stake=stake)
