"""Exactly uniform random objects. Theorem 4 turns random multisets into random sequences."""

from collections.abc import Iterable, Iterator
from math import comb
from random import Random

from scoreseq.arguments import as_stake, integer, size
from scoreseq.bijection import egz_to_pointed
from scoreseq.ceilings import TABLE, at_stake
from scoreseq.counting.families import counts
from scoreseq.egz import Multiset, subset_to_egz
from scoreseq.errors import ScoreSeqError
from scoreseq.sequences import Scores, direct_sum


def random_score_sequence(n: int, seed: int | None = None, *, stake: int = 1) -> Scores:
    """Return a score sequence of length n, each with the same probability.

    >>> random_score_sequence(9, seed=1) == random_score_sequence(9, seed=1)
    True

    Φ⁻¹ of a uniform pair (m, v) is a uniform pointed sequence, and every sequence has n points.
    It is u ⊕ v, where u depends on m alone, so we draw m and go on to draw v in the same way.
    The cost is that of `counts("score", n)` and of `random_egz_multiset(n)`.
    """
    return next(random_score_sequences(n, [seed], stake))


def random_score_sequences(n: int, seeds: Iterable[int | None], stake: int = 1) -> Iterator[Scores]:
    """`random_score_sequence` for each seed, with the counting done once."""
    stake = as_stake(stake)
    n = size(n, most=at_stake(TABLE, stake))
    egz, score = counts("egz", n, stake=stake), counts("score", n, stake=stake)
    return (_draw_sequence(egz, score, _generator(seed), stake) for seed in seeds)


def _draw_sequence(egz: list[int], score: list[int], rng: Random, stake: int) -> Scores:
    """Draw one score sequence, given the two tables of counts up to its length."""
    n, parts = len(score) - 1, []
    while n:
        # Of the n·|S_n| pairs, |EGZ_k|·|S_{n−k}| have a multiset of size k. Large k are likeliest.
        ticket, k = rng.randrange(n * score[n]), n
        while ticket >= (pairs := egz[k] * score[n - k]):
            ticket -= pairs
            k -= 1
        u, _ = egz_to_pointed(_draw_multiset(k, rng, stake), stake=stake)
        parts.append(u)
        n -= k
    return direct_sum(*parts, stake=stake)


def random_egz_multiset(n: int, seed: int | None = None, *, stake: int = 1) -> Multiset:
    """Return an EGZ multiset of size n, each with the same probability.

    >>> random_egz_multiset(2)
    (0, 1)

    Subsets of 1, …, 2n−1 are drawn until one has n members and a sum divisible by n
    (Proposition 3). That takes about n·√(πn) draws of 2n−1 bits. At a higher stake it takes
    about n draws of n numbers.
    """
    stake = as_stake(stake)
    if size(n, most=at_stake(TABLE, stake)) == 0:
        raise ScoreSeqError("An EGZ multiset needs at least one member, so n must be 1 or more.")
    return _draw_multiset(size(n), _generator(seed), stake)


def _draw_multiset(n: int, rng: Random, stake: int) -> Multiset:
    return _by_coin_tosses(n, rng) if stake == 1 else _by_stars_and_bars(n, rng, stake)


def _by_stars_and_bars(n: int, rng: Random, stake: int) -> Multiset:
    """Draw multisets until the sum is right modulo n, then add one amount to every member.

    Adding 1 adds n to the sum, so exactly one of 0, …, stake − 1 makes it right modulo stake·n.
    Every EGZ multiset is reached from `stake` multisets, and a high stake costs no more draws.
    """
    hours = stake * n
    while True:
        stars = rng.sample(range(hours + n - 1), n)
        later, rest = divmod((stake + 1) * comb(n, 2) - sum(stars), n)
        if rest == 0:
            members = (star - k for k, star in enumerate(sorted(stars)))
            return tuple(sorted((member + later % stake) % hours for member in members))


def _by_coin_tosses(n: int, rng: Random) -> Multiset:
    """Draw a multiset at stake 1, as a random subset of 1, …, 2n−1 (Proposition 3).

    This is far quicker than stars and bars, because the subset has about half of all the numbers.
    """
    numbers = range(1, 2 * n)
    # A subset is a bitmask, and its sum is added up one binary digit of the members at a time.
    with_digit = [sum(1 << a - 1 for a in numbers if a >> d & 1) for d in range(n.bit_length() + 1)]
    while True:
        subset = rng.getrandbits(len(numbers))
        if subset.bit_count() == n:
            total = sum((subset & mask).bit_count() << d for d, mask in enumerate(with_digit))
            if total % n == 0:
                return subset_to_egz(a for a in numbers if subset >> a - 1 & 1)


def _generator(seed: int | None) -> Random:
    return Random(None if seed is None else integer(seed, "The seed"))
