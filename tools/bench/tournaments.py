"""Time the sampling and realising of score sequences, and the counting of their tournaments."""

from collections.abc import Callable
from functools import partial
from statistics import median
from time import process_time

import networkx

from scoreseq.isomorphism import realizations
from scoreseq.labelled import count_realizations
from scoreseq.listing import score_sequences
from scoreseq.realization import realize
from scoreseq.sampling import random_score_sequence

N = 1000
SEEDS = range(5)


def run() -> None:
    """Print the cost of a sample and of `realize` at n = 1,000, then that of the small counts."""
    samples = [_seconds(partial(random_score_sequence, N, seed)) for seed in SEEDS]
    print(f"Tournaments of {N:,} players, in CPU seconds")
    print(f"  random_score_sequence  {median(samples):6.2f} s  (slowest: {max(samples):.2f} s)")
    _compare_realizers()
    print("Tournaments with given scores")
    for n in (12, 14, 16):
        slowest = max(_seconds(partial(count_realizations, _spread(n, d))) for d in (2, 3, 4))
        print(f"  count_realizations, widely spread scores, n = {n}  {slowest:6.2f} s")
    for n in (7, 8):
        slowest = max(_seconds(partial(realizations, s)) for s in score_sequences(n))
        print(f"  realizations, the slowest sequence, n = {n}         {slowest:6.2f} s")


def _compare_realizers() -> None:
    s = random_score_sequence(N, seed=0)
    ours = _seconds(partial(realize, s))
    start = process_time()
    graph = networkx.directed_havel_hakimi_graph([N - 1 - score for score in s], s)
    theirs = process_time() - start
    doubled = sum(graph.has_edge(b, a) for a, b in graph.edges) // 2
    print(f"  realize                {ours:6.2f} s  {theirs / ours:.1f} times as fast as")
    print(f"  NetworkX Havel–Hakimi  {theirs:6.2f} s  which has {doubled:,} games won by both")


def _spread(n: int, d: int) -> list[int]:
    """Make scores that are slow to count, with few ties and much slack.

    They come from a ranking in which about one game in d + 2 is an upset.
    """

    def beats(a: int, b: int) -> bool:
        is_upset = (a + b) % (d + 2) == 0 or abs(a - b) == n - 1
        return a < b if is_upset else a > b

    return [sum(beats(a, b) for b in range(n)) for a in range(n)]


def _seconds(work: Callable[[], object]) -> float:
    start = process_time()
    work()
    return process_time() - start
