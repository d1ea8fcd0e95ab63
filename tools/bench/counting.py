"""Time the counts against Corollary 13 and FLINT, and measure how time and memory grow.

Times are CPU seconds. Each measurement has a fresh process, so that peak memory is its own.
"""

import sys
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib import import_module
from math import log10
from multiprocessing import get_context
from time import process_time
from typing import Any, NamedTuple

import flint

from scoreseq.counting.arithmetic import Arithmetic
from scoreseq.counting.decimal_product import DECIMAL
from scoreseq.counting.families import counts
from scoreseq.counting.flint_product import FLINT
from scoreseq.counting.large import large_counts
from scoreseq.counting.recursion import score_counts
from scoreseq.counting.series import egz_series

RATIO_N = 4000
SELF_COMPLEMENTARY_N = 200
self_complementary_by_table = import_module(
    "tests.counting.lower_halves"
).self_complementary_by_table
GROWTH_NS = (1000, 10_000)
STAKE, STAKE_NS = 4, (500, 5000)
_ENOUGH_SECONDS = 5


class Measurement(NamedTuple):
    """What one method cost, and enough of its answer to compare with another's."""

    seconds: float
    megabytes: float
    bits: int
    fingerprint: int


def run() -> None:
    """Print the ratios at n = 4,000, then growth and peak memory from n = 1,000 to 10,000."""
    print(f"Counting: all |S_k| for k ≤ {RATIO_N:,}, in CPU seconds")
    _compare("Corollary 13 as written", score_counts, "decimal product", _with_decimal)
    _compare("FLINT's series exp", _flint_exp, "FLINT product", _with_flint)
    print(f"Counting with the decimal product, from n = {GROWTH_NS[0]:,} to {GROWTH_NS[1]:,}")
    for family in ("score", "strong"):
        _growth(family, GROWTH_NS)
    print(f"The same at stake {STAKE}, from n = {STAKE_NS[0]:,} to {STAKE_NS[1]:,}")
    _growth("score", STAKE_NS, STAKE)
    print(f"Self-complementary sequences, all to n = {SELF_COMPLEMENTARY_N}")
    table, series = _measure(
        partial(self_complementary_by_table, SELF_COMPLEMENTARY_N),
        partial(_self_complementary, SELF_COMPLEMENTARY_N),
    )
    if table.fingerprint != series.fingerprint:
        raise RuntimeError("The series and the table method disagree.")
    print(
        f"  the table method {table.seconds:.2f} s, `counts` {series.seconds * 1000:.1f} ms: "
        f"{table.seconds / series.seconds:.0f} times as fast"
    )


def _self_complementary(n: int) -> list[int]:
    return counts("self-complementary", n)


def _compare(
    baseline_name: str,
    baseline: Callable[[int], list[int]],
    name: str,
    method: Callable[[int], list[int]],
) -> None:
    """Time two methods at n = `RATIO_N`, check that they agree, and print the ratio."""
    slow, fast = _measure(partial(baseline, RATIO_N), partial(method, RATIO_N))
    if slow.fingerprint != fast.fingerprint:
        raise RuntimeError(f"The {name} and {baseline_name} disagree.")
    print(f"  {baseline_name:<24}{slow.seconds:7.2f} s")
    ratio = slow.seconds / fast.seconds
    print(f"  {name:<24}{fast.seconds:7.2f} s  {ratio:.1f} times as fast")


def _growth(family: str, ns: tuple[int, int], stake: int = 1) -> None:
    """Print how the time grows with the size of the output, between two values of n."""
    small, large = _measure(*(partial(_with_decimal, n, family, stake) for n in ns))
    time, output = large.seconds / small.seconds, large.bits / small.bits
    print(
        f"  {family:<7}{small.seconds:.2f} s to {large.seconds:.1f} s: {time:.0f} times the time"
        f" for {output:.0f} times the digits, exponent {log10(time) / log10(output):.2f};"
        f" peak memory {large.megabytes:.0f} MB"
    )


def _with_decimal(n: int, family: str = "score", stake: int = 1) -> list[int]:
    return _counts(family, n, DECIMAL, stake)


def _with_flint(n: int) -> list[int]:
    return _counts("score", n, FLINT)


def _counts(family: str, n: int, arithmetic: Arithmetic[Any], stake: int = 1) -> list[int]:
    """What `counts` does, with the arithmetic chosen here."""
    numbers = large_counts(family, range(n + 1), arithmetic, lambda _share: None, stake)
    return list(map(arithmetic.to_int, numbers))


def _flint_exp(n: int) -> list[int]:
    """Corollary 12 by FLINT's own `exp`. For a fair comparison it starts from our EGZ counts."""
    flint.ctx.cap = n + 1
    logarithm = flint.fmpq_series(egz_series(n, FLINT)[1:], prec=n).integral()
    return [int(count) for count in logarithm.exp().numer().coeffs()]


def _measure(*methods: Callable[[], list[int]]) -> list[Measurement]:
    """Run each method up to five times, and return the quickest run of each.

    The methods take turns, so that a busy machine slows them all alike.
    """
    runs: list[list[Measurement]] = [[] for _ in methods]
    for _ in range(5):
        for method, earlier in zip(methods, runs, strict=True):
            if sum(run.seconds for run in earlier) < _ENOUGH_SECONDS:
                with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as pool:
                    earlier.append(pool.submit(_measure_here, method).result())
    return list(map(min, runs))


def _measure_here(method: Callable[[], list[int]]) -> Measurement:
    start = process_time()
    counts = method()
    seconds = process_time() - start
    bits = sum(count.bit_length() for count in counts)
    return Measurement(seconds, _peak_megabytes(), bits, hash(tuple(counts)))


def _peak_megabytes() -> float:
    if sys.platform == "win32":
        return float("nan")
    import resource

    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6
