"""The scales of a plot's axes. They take exact fractions, so no number is too large for them."""

from collections.abc import Callable, Sequence
from decimal import MAX_EMAX, MIN_EMIN, Context
from fractions import Fraction
from math import ceil, floor, log10
from typing import NamedTuple

from scoreseq.figures.layout import tick_step

_SMALLEST_PLAIN_POWER = -4
_MOST_DIGITS = 7
"""Ticks that would need more digits than this are written as distances from a base."""
_BASE_DIGITS = 18
_TEN = Fraction(10)


class Tick(NamedTuple):
    """A mark on an axis: its place, from 0 at the low end to 1 at the high end, and its markup."""

    place: float
    label: str


class Scale(NamedTuple):
    """Where each number lies on an axis, from 0 to 1, and the marks along that axis."""

    place: Callable[[Fraction], float]
    ticks: Sequence[Tick]
    base: str = ""
    """Markup for a number that must be added to every tick's label, if there is one."""


def linear_scale(values: Sequence[Fraction], steps: int) -> Scale:
    """An even scale that covers the values, with round ticks at most about `steps` steps apart.

    >>> [tick.label for tick in linear_scale([Fraction(1), Fraction(490)], 5).ticks]
    ['$0$', '$100$', '$200$', '$300$', '$400$', '$500$']
    """
    low, high = min(values), max(values)
    if low == high:
        low, high = sorted((Fraction(0), 2 * high or Fraction(1)))
    step = _round_step((high - low) / steps)
    if all(value.denominator == 1 for value in values):
        step = max(step, Fraction(1))
    first, last = floor(low / step), ceil(high / step)
    start, length = first * step, (last - first) * step
    needs_base = max(abs(first), abs(last)) >= 10**_MOST_DIGITS
    base = start if needs_base else 0
    ticks = [
        Tick((k - first) / (last - first), number_markup(k * step - base))
        for k in range(first, last + 1)
    ]
    base_markup = number_markup(start, _BASE_DIGITS) if needs_base else ""
    return Scale(lambda value: float((value - start) / length), ticks, base_markup)


def log_scale(values: Sequence[Fraction], steps: int) -> Scale:
    """A logarithmic scale that covers these positive values, with ticks at powers of ten.

    >>> [tick.label for tick in log_scale([Fraction(1), Fraction(10**900)], 2).ticks]
    ['$1$', '$10^{500}$', '$10^{1000}$']
    """
    low, high = _power_of(min(values)), -_power_of(1 / max(values))
    high = max(high, low + 1)
    step = tick_step(steps, high - low)
    first, last = low // step * step, ceil(high / step) * step
    ticks = [
        Tick((power - first) / (last - first), number_markup(_TEN**power))
        for power in range(first, last + 1, step)
    ]
    return Scale(lambda value: (_log10(value) - first) / (last - first), ticks)


def number_markup(value: Fraction, digits: int = _MOST_DIGITS) -> str:
    """Write a number to so many digits, with a power of ten if it is very large or very small.

    >>> number_markup(Fraction(-5, 2)), number_markup(Fraction(25 * 10**400))
    ('$-2.5$', '$2.5 × 10^{401}$')
    """
    context = Context(prec=digits, Emin=MIN_EMIN, Emax=MAX_EMAX)
    rounded = context.divide(value.numerator, value.denominator).normalize(context)
    if _SMALLEST_PLAIN_POWER <= rounded.adjusted() < digits:
        return f"${rounded:,f}$"
    leading, _, exponent = f"{rounded:e}".partition("e")
    power = f"10^{{{int(exponent)}}}"
    return f"${power}$" if leading == "1" else f"${leading} × {power}$"


def _log10(value: Fraction) -> float:
    # log10 takes an integer of any size, but would turn a fraction into a float first.
    return log10(value.numerator) - log10(value.denominator)


def _power_of(value: Fraction) -> int:
    """The largest k for which 10^k is at most this positive value."""
    nearest = round(_log10(value))
    return nearest if _TEN**nearest <= value else nearest - 1


def _round_step(least: Fraction) -> Fraction:
    """The smallest number that is at least this, and is 1, 2 or 5 times a power of ten."""
    unit = _TEN ** _power_of(least)
    return next(k * unit for k in (1, 2, 5, 10) if k * unit >= least)
