"""The console's `plot`: it checks the reader's numbers and hands them to the plot panel."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from math import isfinite
from numbers import Rational
from typing import Any

from scoreseq.errors import ScoreSeqError
from scoreseq.figures.layout import Layout, arranged
from scoreseq.figures.panels.plots.series import Series, series_panel
from scoreseq.figures.theme import TONES
from scoreseq.figures.writers.svg import standalone_svg
from scoreseq.notation import counted, quoted

MOST_POINTS = 100_000
_PAGE = Layout(1, 480, 340)
_LOG_AXES: dict[object, str] = {False: "", True: "y", "x": "x", "y": "y", "xy": "xy"}

Value = Fraction | None
"""A number held exactly, or None where there is nothing to draw."""


def plot_function(show: Callable[[str], None]) -> Callable[..., None]:
    """Make the function `plot`, which gives each of its pictures to `show` as SVG."""

    def plot(*data: Any, log: bool | str = False, title: str = "") -> None:
        """Draw one or more series of numbers, which may be of any size.

        plot(ys)                       ys against 0, 1, 2, …
        plot(xs, ys)                   ys against xs
        plot(xs, ys, zs)               several series against xs
        plot([ys, zs])                 several series against 0, 1, 2, …
        plot(xs, {"a": ys, "b": zs})   several series with names; xs may be left out
        plot({1: 5, 2: 8})             the values of a dict or Counter against its keys

        log=True makes the scale of y logarithmic, log="x" that of x, and log="xy" both.
        None, nan and inf leave a gap, and so does a number ≤ 0 on a logarithmic scale.
        """
        if not isinstance(log, int | str) or log not in _LOG_AXES:
            raise ScoreSeqError(f'log must be True, False, "x", "y" or "xy", not {quoted(log)}.')
        axes = _LOG_AXES[log]
        panel = series_panel(str(title), _series_in(data), log_x="x" in axes, log_y="y" in axes)
        show(standalone_svg(arranged(panel)(_PAGE)))

    plot.__qualname__ = "plot"
    return plot


def _series_in(arguments: tuple[Any, ...]) -> list[Series]:
    """The series that the positional arguments of `plot` stand for."""
    if not arguments:
        raise ScoreSeqError("plot needs numbers, as in plot([1, 4, 9]) or plot(xs, ys).")
    xs = None
    if len(arguments) > 1:
        xs, arguments = _values(arguments[0], "xs"), arguments[1:]
    named = [pair for argument in arguments for pair in _named_lists(argument)]
    if len(named) > TONES and any(name for name, _ in named):
        raise ScoreSeqError(f"plot has colours for {TONES} named series, not for {len(named)}.")
    series = [_one_series(name, xs, ys) for name, ys in named]
    if sum(len(one.points) for one in series) > MOST_POINTS:
        raise _too_many_points()
    return series


def _named_lists(argument: Any) -> list[tuple[str, Any]]:
    """Split an argument into its series, each with its name, which may be empty."""
    if isinstance(argument, Mapping):
        if argument and all(map(_is_list, argument.values())):
            return [(str(name), ys) for name, ys in argument.items()]
        return [("", argument)]
    members = _members(argument, "ys")
    if not members or not all(map(_is_list, members)):
        return [("", members)]
    if all(isinstance(member, tuple) and len(member) == 2 for member in members):
        raise ScoreSeqError(
            "These pairs could be points or series. For points (x, y), write plot(*zip(*pairs)). "
            "For series of two numbers each, give them as lists."
        )
    return [("", ys) for ys in members]


def _one_series(name: str, xs: list[Value] | None, ys: Any) -> Series:
    if isinstance(ys, Mapping):
        if xs is not None:
            raise ScoreSeqError("The keys of a dict of numbers are its xs, so give no other xs.")
        points = zip(_values(ys.keys(), "the keys"), _values(ys.values(), "ys"), strict=True)
        return Series(name, sorted(points, key=lambda point: point[0] or 0))
    values = _values(ys, "ys")
    if xs is None:
        xs = [Fraction(k) for k in range(len(values))]
    if len(xs) != len(values):
        raise ScoreSeqError(
            f"xs has {counted(len(xs), 'number')}, but ys has {len(values):,}. In plot(xs, ys) "
            "they must be equally many. For two series, write plot([ys, zs])."
        )
    return Series(name, list(zip(xs, values, strict=True)))


def _is_list(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _members(values: Any, what: str) -> list[Any]:
    if not _is_list(values):
        raise ScoreSeqError(f"{what} must be a list of numbers, not {quoted(values)}.")
    members = list(islice(values, MOST_POINTS + 1))
    if len(members) > MOST_POINTS:
        raise _too_many_points()
    return members


def _too_many_points() -> ScoreSeqError:
    return ScoreSeqError(f"plot draws at most {MOST_POINTS:,} points. Take fewer, as in ys[::10].")


def _values(values: Any, what: str) -> list[Value]:
    return [_value(member, what) for member in _members(values, what)]


def _value(member: object, what: str) -> Value:
    if member is None:
        return None
    if isinstance(member, float):
        # The digits that Python prints, so that 0.3 lies on the line marked 0.3.
        return Fraction(str(member)) if isfinite(member) else None
    if isinstance(member, Decimal):
        return Fraction(member) if member.is_finite() else None
    if isinstance(member, Rational):
        return Fraction(member)
    if isinstance(member, str) and member.isdecimal():  # as `count_digits` gives them
        return Fraction(int(member))
    raise ScoreSeqError(f"plot draws numbers, but there is {quoted(member)} among {what}.")
