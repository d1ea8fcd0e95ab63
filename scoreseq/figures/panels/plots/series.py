"""A plot of any series of numbers, as the console's `plot` draws it."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.figures.layout import Panel, shortened, text_width
from scoreseq.figures.markup import literal, plain_text
from scoreseq.figures.panels.plots.scales import Scale, linear_scale, log_scale, number_markup
from scoreseq.figures.panels.scores.chart import Axes
from scoreseq.figures.scene import Dot, Frame, Label, Lines, Shape
from scoreseq.figures.theme import TONES
from scoreseq.notation import counted

_TEXT = 14
_MOST_DOTTED = 60
"""A series with more points than this is drawn as a bare line."""
_LEGEND_COLUMNS, _LEGEND_ROW = 3, 20
_LONGEST_TITLE = 36
"""In ems."""

_Stretch = list[tuple[Fraction, Fraction]]
"""Points that follow each other with no gap between them."""


class Series(NamedTuple):
    """Points (x, y) to be joined in order. A point with None in it leaves a gap."""

    name: str
    points: Sequence[tuple[Fraction | None, Fraction | None]]


def series_panel(title: str, series: Sequence[Series], *, log_x: bool, log_y: bool) -> Panel:
    """The series as lines in different colours. The title and the names are plain text."""
    stretches = [_stretches(one, log_x, log_y) for one in series]
    points = [point for parts in stretches for part in parts for point in part]
    if not points:
        needed = "positive numbers, on a logarithmic scale" if log_x or log_y else "numbers"
        raise ScoreSeqError(f"There is nothing to draw: plot needs some {needed}.")
    xs, ys = [x for x, _ in points], [y for _, y in points]
    across = _scale_across(xs, log_x)
    up = log_scale(ys, 6) if log_y else linear_scale(ys, 6)
    names = [one.name or f"series {k}" for k, one in enumerate(series, start=1)]
    has_legend = any(one.name for one in series) or 1 < len(series) <= TONES

    def draw(frame: Frame) -> Iterator[Shape]:
        if has_legend:
            yield from _legend(frame, names)
            rows = (len(names) - 1) // _LEGEND_COLUMNS + 1
            frame = frame.inset(0, rows * _LEGEND_ROW + 2, 0, 0)
        left = max(_width(tick.label) for tick in up.ticks) + 8
        right = _width(across.ticks[-1].label) / 2
        axes = Axes(frame.inset(left, 8, right, 24), 1, 0, 1)
        yield from _grid(axes, across, up)
        for k, parts in enumerate(stretches):
            lines = [[axes.at(across.place(x), up.place(y)) for x, y in part] for part in parts]
            yield Lines(f"plot-series{k}", "curve", tuple(map(tuple, lines)), tone=k)
            is_short = sum(map(len, lines)) <= _MOST_DOTTED
            dotted = [place for line in lines if is_short or len(line) == 1 for place in line]
            for j, place in enumerate(dotted):
                yield Dot(f"plot-dot{k}-{j}", "speck", place, 3.2, tone=k)

    left_out = sum(len(one.points) for one in series) - len(points)
    description = (
        f"A plot of {counted(len(series), 'series', 'series')}, with {counted(len(xs), 'point')}. "
        f"x runs {_span(xs, log_x)}, and y {_span(ys, log_y)}."
    )
    note = _note(across, up, left_out, logarithmic=log_x or log_y)
    return Panel("plot", literal(shortened(title, _LONGEST_TITLE, 1)), note, description, draw)


def _stretches(series: Series, log_x: bool, log_y: bool) -> list[_Stretch]:
    """Split the series wherever it has a point that cannot be drawn."""
    stretches = []
    drawable = [
        None if x is None or y is None or (log_x and x <= 0) or (log_y and y <= 0) else (x, y)
        for x, y in series.points
    ]
    for is_drawn, points in groupby(drawable, key=bool):
        if is_drawn:
            stretches.append([point for point in points if point])
    return stretches


def _scale_across(xs: Sequence[Fraction], log: bool) -> Scale:
    """The horizontal scale. It has fewer ticks if their labels are wide."""
    make = log_scale if log else linear_scale
    scale = make(xs, 8)
    total_width = sum(_width(tick.label) + 12 for tick in scale.ticks)
    return scale if total_width < 380 else make(xs, 3)


def _width(markup: str) -> float:
    return text_width(plain_text(markup), _TEXT)


def _grid(axes: Axes, across: Scale, up: Scale) -> Iterator[Shape]:
    levels = [axes.level(tick.place) for tick in up.ticks]
    verticals = [(axes.at(tick.place, 0), axes.at(tick.place, 1)) for tick in across.ticks]
    yield Lines("plot-grid", "rule", (*levels, *verticals))
    for k, tick in enumerate(up.ticks):
        x, y = axes.at(0, tick.place)
        yield Label(f"plot-y{k}", "muted", (x - 8, y), tick.label, _TEXT, "end")
    for k, tick in enumerate(across.ticks):
        x, y = axes.at(tick.place, 0)
        yield Label(f"plot-x{k}", "muted", (x, y + 16), tick.label, _TEXT)


def _legend(frame: Frame, names: Sequence[str]) -> Iterator[Shape]:
    """A sample of each line with its name, in rows across the top of the frame."""
    room = frame.width / min(len(names), _LEGEND_COLUMNS)
    texts = [shortened(name, room - 36, _TEXT) for name in names]
    pitch = max(text_width(text, _TEXT) for text in texts) + 36
    left = frame.center[0] - pitch * min(len(names), _LEGEND_COLUMNS) / 2
    for k, text in enumerate(texts):
        row, column = divmod(k, _LEGEND_COLUMNS)
        x, y = left + column * pitch + 6, frame.y + 6 + row * _LEGEND_ROW
        yield Lines(f"plot-sample{k}", "curve", (((x, y), (x + 18, y)),), tone=k)
        yield Label(f"plot-name{k}", "ink", (x + 23, y), literal(text), _TEXT, "start")


def _span(values: Sequence[Fraction], log: bool) -> str:
    span = f"from {number_markup(min(values))} to {number_markup(max(values))}"
    return f"{span} on a logarithmic scale" if log else span


def _note(across: Scale, up: Scale, left_out: int, *, logarithmic: bool) -> str:
    """The line under the plot, which says what the picture alone would hide."""
    scales = {"x": across, "y": up}
    remarks = [f"${axis}$ is counted from {s.base}" for axis, s in scales.items() if s.base]
    if left_out:
        reason = "missing or not positive" if logarithmic else "missing or infinite"
        remarks.append(f"{counted(left_out, 'point')} left out: {reason}")
    return "; ".join(remarks)
