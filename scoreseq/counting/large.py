"""Counts for large n. This module is imported only when such a count is asked for."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from math import log2
from typing import Any

from scoreseq.counting.arithmetic import Arithmetic, Number
from scoreseq.counting.forests import forest_count
from scoreseq.counting.self_complementary import self_complementary_series
from scoreseq.counting.series import egz_series, sequence_series


def fastest_arithmetic() -> Arithmetic[Any]:
    """FLINT's arithmetic if a recent python-flint is installed, else the standard library's."""
    with suppress(ImportError):
        from scoreseq.counting.flint_product import FLINT

        return FLINT
    with suppress(ImportError):
        # Without its C module, `decimal` is far slower than `int`.
        import _decimal  # noqa: F401

        from scoreseq.counting.decimal_product import DECIMAL

        return DECIMAL
    from scoreseq.counting.integer_product import INTEGER

    return INTEGER


def memory_needed(family: str, lengths: range, stake: int = 1) -> float:
    """About how many bytes `large_counts` needs at its peak with python-flint, erring high.

    The factors are the measured growth of the address space, rounded up.
    """
    n = lengths.stop - 1
    if family == "vectors":  # They are made one at a time.
        return 30 * count_bytes(family, n, stake)
    if family == "egz":  # The binomials for the divisors of each length are kept too.
        return min(1.3 * n, 3 * len(lengths) + 30) * count_bytes(family, n, stake)
    factor = 22 if family.endswith("self-complementary") else 15
    return factor * n * count_bytes(family, n, stake)


def count_bytes(family: str, n: int, stake: int = 1) -> float:
    """About how many bytes one count at length n has."""
    if family == "vectors":
        bits_per_player = log2(stake * n + 1)
    elif family.endswith("self-complementary"):
        bits_per_player = 1
    else:
        bits_per_player = log2(stake + 1) + stake * log2(1 + 1 / stake)
    return n * bits_per_player / 8


def large_counts(
    family: str,
    lengths: range,
    arithmetic: Arithmetic[Number],
    progress: Callable[[float], None],
    stake: int = 1,
) -> Iterable[Number]:
    """The counts of a family at these consecutive lengths, in the arithmetic's own numbers."""
    arithmetic.require_memory(memory_needed(family, lengths, stake))
    n = lengths.stop - 1
    if family == "vectors":
        return _forest_counts(lengths, arithmetic, progress, stake)
    if family == "egz":
        return egz_series(n, arithmetic, start=lengths.start, stake=stake)
    strong = family.startswith("strong")
    if family.endswith("self-complementary"):
        series = self_complementary_series(n, arithmetic, progress, strong=strong)
    else:
        series = sequence_series(n, arithmetic, progress, strong=strong, stake=stake)
    return series[lengths.start :]


def _forest_counts(
    lengths: range,
    arithmetic: Arithmetic[Number],
    progress: Callable[[float], None],
    stake: int = 1,
) -> Iterator[Number]:
    """Yield the counts of score vectors one at a time: together they can fill many megabytes."""
    costs = [(n + 1) ** 1.6 for n in lengths]  # as for Karatsuba's multiplication
    done, whole = 0.0, sum(costs)
    for n, cost in zip(lengths, costs, strict=True):
        with arithmetic.exact():
            count = forest_count(n, arithmetic.from_int, stake)
        done += cost
        progress(min(done / whole, 1.0))
        yield count
