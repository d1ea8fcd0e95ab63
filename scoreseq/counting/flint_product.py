"""The polynomial product of python-flint, which the extra `scoreseq[fast]` installs."""

from collections.abc import Sequence
from contextlib import nullcontext

from flint import fmpz, fmpz_poly

from scoreseq.counting.arithmetic import Arithmetic
from scoreseq.counting.memory import require_memory

if not hasattr(fmpz_poly, "mul_low"):
    raise ImportError("The fast product needs python-flint 0.9 or later.")


def product(a: Sequence[fmpz], b: Sequence[fmpz], start: int, stop: int) -> list[fmpz]:
    """The coefficients start, …, stop - 1 of a·b."""
    low = fmpz_poly(list(a)).mul_low(fmpz_poly(list(b)), stop)
    return [low[k] for k in range(start, stop)]


FLINT = Arithmetic(
    product, exact=nullcontext, from_int=fmpz, to_int=int, require_memory=require_memory
)
