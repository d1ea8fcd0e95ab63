"""The sizes above which the library refuses to start.

Each is roughly the size at which the work would take days, or a hundred gigabytes. They catch
typing mistakes. A smaller size may still be too much for a given machine.
"""

LENGTH = 500_000_000
"""The length of one sequence. While it is being listed, each member takes about 130 bytes."""
PLAYERS = 300_000
"""The players of a tournament. Checking one takes a byte for each of its n² entries."""
LEAGUE = 80_000
"""The players of a league. Building one takes two references for each of its n² entries."""
TABLE = 500_000
"""The n of a table of all counts up to n, which has of order n² digits. The samplers need one."""
ONE_EGZ_COUNT = 10_000_000
ONE_VECTOR_COUNT = 500_000_000
FACTORIAL = 50_000_000
"""The n of a result that is a quotient of factorials. Python divides in quadratic time."""
EGZ_POLYNOMIAL = 200_000
POINTED_POLYNOMIAL = 15_000
BY_SUMMANDS = 20_000
RANKED = 120
"""The length for `rank` and `unrank`. It is stricter than the others: the table fills 260 MB."""
CYCLE_TYPES = 140
"""The n of the closed formula. It has a term for each partition of n, and 140 has 15 billion."""


def at_stake(ceiling: int, stake: int) -> int:
    """Lower a ceiling for this stake, since a larger stake gives every count more digits."""
    return ceiling // len(str(stake))
