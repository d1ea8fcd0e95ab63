"""Count a family, as integers or as strings of digits, by the quickest method for its size."""

from collections.abc import Callable, Iterator

from scoreseq.arguments import as_stake, size
from scoreseq.ceilings import ONE_EGZ_COUNT, ONE_VECTOR_COUNT, TABLE, at_stake
from scoreseq.counting.forests import forest_count
from scoreseq.counting.recursion import egz_counts, score_counts, strong_counts
from scoreseq.errors import ScoreSeqError
from scoreseq.notation import quoted

FAMILIES = {
    "score": "score sequences",
    "strong": "strong score sequences",
    "egz": "EGZ multisets",
    "vectors": "score vectors",
}
SELF_COMPLEMENTARY = {
    "self-complementary": "self-complementary sequences",
    "strong-self-complementary": "strong self-complementary sequences",
}
"""These are counted at stake 1 only."""
EVERY_FAMILY = FAMILIES | SELF_COMPLEMENTARY

# Up to here the paper's recursions answer at once, with nothing more to import. No count has 640
# digits yet, so `str` takes them all, however low a program has set Python's limit.
SMALL = 250


def counts(family: str, n: int, *, stake: int = 1) -> list[int]:
    """The exact size of a family at each length 0, …, n.

    The families are "score" (|S_n|), "strong" (|T_n|), "egz" (|EGZ_n|), "vectors" (score
    vectors, in which order counts), "self-complementary" and "strong-self-complementary". The time
    is quasi-linear in the digits of the answer.

    >>> counts("score", 9)
    [1, 1, 1, 2, 4, 9, 22, 59, 167, 490]
    >>> counts("strong", 5), counts("egz", 5), counts("vectors", 5)
    ([0, 1, 0, 1, 1, 3], [0, 1, 1, 4, 9, 26], [1, 1, 2, 7, 38, 291])
    >>> counts("score", 5, stake=2)  # with draws
    [1, 1, 2, 5, 16, 59]
    """
    stake = as_stake(stake)
    family = _known(family, stake)
    n = size(n, most=at_stake(TABLE, stake))
    if is_small(n, stake):
        return _small_counts(family, n, stake)
    from scoreseq.counting.large import count_bytes, fastest_arithmetic, large_counts

    arithmetic = fastest_arithmetic()
    if family == "vectors":  # `large_counts` allows for one at a time, but here all are kept.
        arithmetic.require_memory(0.8 * n * count_bytes(family, n, stake))
    numbers = large_counts(family, range(n + 1), arithmetic, _ignore, stake)
    return list(map(arithmetic.to_int, numbers))


def count_digits(
    family: str,
    n: int,
    *,
    start: int = 0,
    progress: Callable[[float], None] | None = None,
    stake: int = 1,
) -> Iterator[str]:
    """The counts at lengths start, …, n as strings of digits, however long they are.

    The work is done as the strings are asked for. Meanwhile `progress` is called with the share
    that is done, which rises to 1 at a roughly even pace.

    With `start=n`, a single count of EGZ multisets or of score vectors comes sooner. A count of
    sequences does not, since it needs all the counts before it.

    >>> list(count_digits("score", 9, start=7))
    ['59', '167', '490']
    """
    stake = as_stake(stake)
    family, start = _known(family, stake), size(start, "start")
    return _digits(family, _lengths(family, start, size(n), stake), progress or _ignore, stake)


def strong_digits_after_score(
    n: int,
    progress: Callable[[float], None],
    found_score: Callable[[list[str]], None],
    stake: int = 1,
) -> list[str]:
    """The digits of |T_0|, …, |T_n|. Those of |S_0|, …, |S_n| go to `found_score` on the way.

    The two families share most of their work, and the first is ready a third sooner.
    """
    if is_small(n, stake):
        found_score(list(map(str, score_counts(n, stake))))
        return list(map(str, strong_counts(n, stake)))
    from scoreseq.counting.large import fastest_arithmetic, memory_needed
    from scoreseq.counting.series import strong_series_after_score

    arithmetic = fastest_arithmetic()
    arithmetic.require_memory(memory_needed("strong", range(n + 1), stake))

    def digits(series: list[object]) -> list[str]:
        return list(map(arithmetic.to_digits, series))

    return digits(
        strong_series_after_score(n, arithmetic, progress, lambda s: found_score(digits(s)), stake)
    )


def is_small(n: int, stake: int = 1) -> bool:
    """Whether the counts up to n are left to the paper's recursions."""
    return n * stake.bit_length() <= SMALL


def _lengths(family: str, start: int, n: int, stake: int) -> range:
    """The lengths start, …, n, once n is checked against its ceiling.

    A count of EGZ multisets or score vectors needs no earlier count, so a few may go higher.
    """
    few = (n - start) * n <= at_stake(TABLE, stake) ** 2
    alone = {"egz": ONE_EGZ_COUNT, "vectors": ONE_VECTOR_COUNT}.get(family, TABLE)
    return range(start, size(n, most=at_stake(alone if few else TABLE, stake)) + 1)


def _known(family: str, stake: int) -> str:
    """Return the family's name, or refuse it if there is no such family at this stake."""
    if not isinstance(family, str) or family not in EVERY_FAMILY:
        raise ScoreSeqError(
            f"There is no family {quoted(family)}; choose from {', '.join(EVERY_FAMILY)}."
        )
    if stake > 1 and family in SELF_COMPLEMENTARY:
        raise ScoreSeqError(f"The {EVERY_FAMILY[family]} are counted at stake 1 only, not {stake}.")
    return family


def _ignore(_share: float) -> None:
    pass


def _digits(
    family: str, lengths: range, progress: Callable[[float], None], stake: int
) -> Iterator[str]:
    n = lengths.stop - 1
    if is_small(n, stake):
        yield from map(str, _small_counts(family, n, stake)[lengths.start :])
    else:
        from scoreseq.counting.large import fastest_arithmetic, large_counts

        arithmetic = fastest_arithmetic()
        numbers = large_counts(family, lengths, arithmetic, progress, stake)
        yield from map(arithmetic.to_digits, numbers)
    progress(1.0)


def _small_counts(family: str, n: int, stake: int) -> list[int]:
    """The counts at lengths 0, …, n, by methods that are quick enough for a small n."""
    if family == "vectors":
        return [forest_count(k, int, stake) for k in range(n + 1)]
    if family in SELF_COMPLEMENTARY:
        from scoreseq.counting.integer_product import INTEGER
        from scoreseq.counting.large import large_counts

        return list(large_counts(family, range(n + 1), INTEGER, _ignore))
    return {"score": score_counts, "strong": strong_counts, "egz": egz_counts}[family](n, stake)
