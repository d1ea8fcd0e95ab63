"""The operations on big integers that the fast counts need. Three modules provide them."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from typing import Generic, NamedTuple, Protocol, Self, TypeVar


class Whole(Protocol):
    """A whole number of any size, such as `int`, `Decimal` or FLINT's `fmpz`."""

    def __add__(self, other: Self, /) -> Self: ...
    def __sub__(self, other: Self, /) -> Self: ...
    def __mul__(self, other: Self | int, /) -> Self: ...
    def __floordiv__(self, other: int, /) -> Self: ...


Number = TypeVar("Number", bound=Whole)


class Arithmetic(NamedTuple, Generic[Number]):
    """A fast product of polynomials, with the kind of number that it works in.

    `product(a, b, start, stop)` gives the coefficients start, …, stop - 1 of a·b, where neither
    polynomial is empty or has a negative coefficient. Sums and products are exact inside
    `with exact():`. `to_digits` writes a number out, however long it is. `require_memory` refuses
    work that needs too many bytes, if this kind of number cannot raise `MemoryError`.
    """

    product: Callable[[Sequence[Number], Sequence[Number], int, int], list[Number]]
    exact: Callable[[], AbstractContextManager[object]]
    from_int: Callable[[int], Number]
    to_int: Callable[[Number], int]
    to_digits: Callable[[Number], str] = str
    require_memory: Callable[[float], None] = lambda _bytes: None
