"""Counts for large n. Importing this is put off until one is asked for."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any

from scoreseq.counting.arithmetic import Arithmetic, Number
from scoreseq.counting.forests import forest_count
from scoreseq.counting.self_complementary import self_complementary_series
from scoreseq.counting.series import egz_series, sequence_series


def fastest_arithmetic() -> Arithmetic[Any]:
    """FLINT's if python-flint will serve (`scoreseq[fast]`), else the standard library's best."""
    with suppress(ImportError):
        from scoreseq.counting.flint_product import FLINT

        return FLINT
    with suppress(ImportError):
        import _decimal  # noqa: F401  Its stand-in, written in Python, is far slower than `int`.

        from scoreseq.counting.decimal_product import DECIMAL

        return DECIMAL
    from scoreseq.counting.integer_product import INTEGER

    return INTEGER


def large_counts(
    family: str,
    lengths: range,
    arithmetic: Arithmetic[Number],
    progress: Callable[[float], None],
    stake: int = 1,
) -> Iterable[Number]:
    """The counts of a family at these consecutive lengths, in the arithmetic's own numbers."""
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
    """One at a time, since together they can run to hundreds of megabytes."""
    costs = [(n + 1) ** 1.6 for n in lengths]  # Karatsuba's exponent rules at these sizes.
    done, whole = 0.0, sum(costs)
    for n, cost in zip(lengths, costs, strict=True):
        with arithmetic.exact():
            count = forest_count(n, arithmetic.from_int, stake)
        done += cost
        progress(min(done / whole, 1.0))
        yield count
