"""Counting the score sequences that stay the same when every game is reversed.

Let Ev and Od be their series for the lengths 2h and 2h + 1, C the Catalan series, and
B = 1 + Σ C(2h−1, h) x^h. Then Ev² = S·B and Od = C·Ev, and dividing by S leaves the strong ones.

We derived this, and it has not been refereed. The tests compare it with Stockmeyer's table method
(J. Integer Sequences 26, 23.5.2) and the OEIS. In outline: the lower half of such a sequence
fixes the rest, and B counts all sorted halves with entries below h. A half falls into blocks, at
whose ends alone Landau's gap needs testing, and complementing a block negates what it adds to the
gap. By the cycle lemma, log S gathers the words of blocks that add 0 in all, log Ev those that add
0 or more, and log B all of them; so by symmetry log Ev is the mean of the other two. An odd length
allows a tail above the diagonal, and such tails are Catalan. Last, each sequence is u ⊕ t ⊕ the
complement of u, with t strong or empty.

Since xS' = EGZ·S and xB' = b·B with b_h = (4^h − C(2h, h))/2, the square root needs no method of
its own: Ev solves the equation of S with (b + EGZ)/2 for EGZ, and Ev/S with (b − EGZ)/2.
"""

from collections.abc import Callable

from scoreseq.counting.arithmetic import Arithmetic, Number
from scoreseq.counting.series import egz_series, exponential


def self_complementary_series(
    n: int, arithmetic: Arithmetic[Number], progress: Callable[[float], None], *, strong: bool
) -> list[Number]:
    """The counts at lengths 0, …, n: OEIS A345470, or A351869 but for its a(0).

    >>> from scoreseq.counting.integer_product import INTEGER
    >>> self_complementary_series(8, INTEGER, lambda _: None, strong=False)
    [1, 1, 1, 2, 2, 5, 6, 15, 19]
    """
    half, one = n // 2, arithmetic.from_int(1)
    egz = egz_series(half, arithmetic)
    slopes, catalans = egz[:1], [one]
    power = central = one
    with arithmetic.exact():
        for h in range(1, half + 1):
            power, central = power * 4, central * (4 * h - 2) // h
            slopes.append((power - central + egz[h] * (-2 if strong else 2)) // 4)
            catalans.append(central // (h + 1))
    even = exponential(slopes, arithmetic, lambda share: progress(0.7 * share))
    with arithmetic.exact():
        odd = arithmetic.product(catalans, even, 0, half + 1)
    merged = [count for pair in zip(even, odd, strict=True) for count in pair]
    return [arithmetic.from_int(0 if strong else 1), *merged[1 : n + 1]]
