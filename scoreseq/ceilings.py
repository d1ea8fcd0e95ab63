"""The sizes above which the library refuses to start.

Each is about where the work would take days, or a hundred gigabytes or more. So they stop a slip
of the finger, and promise nothing about the sizes below them.
"""

LENGTH = 500_000_000
"""One sequence, given or listed: some 130 bytes a member while it is listed."""
PLAYERS = 300_000
"""A tournament: a byte for each of the n² entries while it is checked."""
LEAGUE = 80_000
"""A league: a reference for each of the n² entries, twice over while it is built."""
TABLE = 500_000
"""All the counts up to n, which have order n² digits; and the samplers, which draw on them."""
ONE_EGZ_COUNT = 10_000_000
ONE_VECTOR_COUNT = 500_000_000
FACTORIAL = 50_000_000
"""Quotients of factorials: Python divides in quadratic time."""
EGZ_POLYNOMIAL = 200_000
POINTED_POLYNOMIAL = 15_000
BY_SUMMANDS = 20_000
RANKED = 120
"""Unlike the others, this is a limit for comfort: its table of n⁴/48 counts fills some 260 MB."""
CYCLE_TYPES = 140
"""There is a term for each partition of n, and 140 has 15 billion."""


def at_stake(ceiling: int, stake: int) -> int:
    """The ceiling of a count at this stake, whose digits make every count longer."""
    return ceiling // len(str(stake))
