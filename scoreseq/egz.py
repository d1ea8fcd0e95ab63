"""EGZ multisets, and the subsets of Erdős, Ginzburg and Ziv that match them (Proposition 3).

EGZ_n holds the multisets of n members of ℤ_n whose sum is C(n, 2) modulo n. With a stake g,
the n members lie in ℤ_{gn}, and their sum is g·C(n, 2).
"""

from collections.abc import Iterable
from itertools import pairwise
from math import comb

from scoreseq.arguments import as_stake, integers
from scoreseq.errors import ScoreSeqError
from scoreseq.notation import for_stake, numeral

Multiset = tuple[int, ...]


def _fault(m: Multiset, stake: int) -> str | None:
    """Why m is not an EGZ multiset, or None if it is one."""
    n = len(m)
    hours, total = stake * n, stake * comb(n, 2)
    if n == 0:
        return "it needs at least one member"
    for member in m:
        if not 0 <= member < hours:
            return (
                f"at size {n} its members lie between 0 and {hours - 1}, unlike {numeral(member)}"
            )
    if (sum(m) - total) % hours:
        times = f"{stake}·" if stake > 1 else ""
        return (
            f"its sum {sum(m)} leaves {sum(m) % hours} on division by {hours}, "
            f"and must leave {total % hours}, as {times}C({n}, 2) = {total} does"
        )
    return None


def is_egz(m: Iterable[int], *, stake: int = 1) -> bool:
    """Whether the n numbers, in any order, lie in 0…n−1 and add up to C(n, 2) modulo n.

    >>> is_egz((2, 2, 2)), is_egz((0, 1, 1)), is_egz(())
    (True, False, False)
    """
    return _fault(integers(m, "The multiset"), as_stake(stake)) is None


def as_egz(m: Iterable[int], *, stake: int = 1) -> Multiset:
    """The multiset as a sorted tuple, refused with the reason unless it is an EGZ multiset."""
    m = tuple(sorted(integers(m, "The multiset")))
    if fault := _fault(m, as_stake(stake)):
        raise ScoreSeqError(f"This is not an EGZ multiset{for_stake(stake)}: {fault}.")
    return m


def egz_to_subset(m: Iterable[int]) -> tuple[int, ...]:
    """Turn an EGZ multiset into n of the numbers 1…2n−1 whose sum is divisible by n.

    The kth smallest member is raised by k, which makes them all different (Proposition 3).

    >>> egz_to_subset((0, 0, 2, 4, 4))
    (1, 2, 5, 8, 9)
    """
    return tuple(member + k for k, member in enumerate(as_egz(m), start=1))


def subset_to_egz(a: Iterable[int]) -> Multiset:
    """The inverse of `egz_to_subset`.

    >>> subset_to_egz({1, 2, 5, 8, 9})
    (0, 0, 2, 4, 4)
    """
    a = sorted(integers(a, "The subset"))
    n = len(a)
    if n == 0:
        raise ScoreSeqError("The subset needs at least one member.")
    for member in (a[0], a[-1]):
        if not 1 <= member < 2 * n:
            raise ScoreSeqError(
                f"A subset of size {n} must lie between 1 and {2 * n - 1}, "
                f"unlike {numeral(member)}."
            )
    for member, following in pairwise(a):
        if member == following:
            raise ScoreSeqError(f"A subset has no repeats, but {member} occurs more than once.")
    if sum(a) % n:
        raise ScoreSeqError(f"The subset's sum {sum(a)} is not a multiple of its size {n}.")
    return tuple(member - k for k, member in enumerate(a, start=1))
