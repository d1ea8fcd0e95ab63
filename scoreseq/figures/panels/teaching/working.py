"""Displayed formulas inside a figure, and a table of figures that adds up."""

import re
from collections.abc import Iterator, Sequence
from math import pi, sin
from typing import Literal, NamedTuple

from scoreseq.figures.layout import Panel, text_width
from scoreseq.figures.markup import plain_text, runs
from scoreseq.figures.scene import SMALLEST_TEXT, Box, Frame, Label, Lines, Shape

_LARGEST = 28
_WIDE_SIGNS = "=+−×≈"
_SPOKEN = {"fraction": "({0}) / ({1})", "binomial": "{0} choose {1}", "sum": "the sum over {1} of"}


class Stack(NamedTuple):
    """One formula over another, or under the sign of a sum. They come without their dollars."""

    kind: Literal["fraction", "binomial", "sum"]
    top: str
    bottom: str


Line = Sequence[str | Stack]
"""A line of a formula: pieces of markup and stacks, from left to right."""


def stacked(markup: str) -> Line:
    """The line for a formula, in which each C(n, k) is set as n over k, as it is in a caption."""
    found = re.search(r"C\((\w+), (\w+)\)", markup)
    if not found:
        return [markup]
    before, after = f"{markup[: found.start()].rstrip()}$", f"${markup[found.end() :].lstrip()}"
    pieces: Line = [before.removesuffix("$$"), Stack("binomial", found[1], found[2])]
    return [piece for piece in (*pieces, *stacked(after.removeprefix("$$"))) if piece]


def _character_ems(character: str) -> float:
    if character in _WIDE_SIGNS:
        return 0.72
    return 0.26 if character in "| " else text_width(character, 1)


def _ems(markup: str) -> float:
    return sum(
        (0.72 if run.form in ("sub", "sup") else 1) * sum(map(_character_ems, run.text))
        for run in runs(markup)
    )


def _width(piece: str | Stack) -> float:
    """The width of a piece in ems, with its margins."""
    if isinstance(piece, str):
        return _ems(piece) + 0.3
    inner = max(_ems(f"${piece.top}$"), _ems(f"${piece.bottom}$"))
    return 1.6 if piece.kind == "sum" else inner + (1 if piece.kind == "binomial" else 0.5)


def _piece(key: str, piece: str | Stack, x: float, y: float, size: float) -> Iterator[Shape]:
    if isinstance(piece, str):
        yield Label(key, "ink", (x, y), piece, size)
    elif piece.kind == "sum":
        yield Label(key, "ink", (x, y - 0.1 * size), "∑", 1.5 * size)
        small = max(SMALLEST_TEXT, 0.7 * size)
        yield Label(f"{key}-over", "ink", (x, y + 1.2 * size), f"${piece.bottom}$", small)
    else:
        yield Label(f"{key}-top", "ink", (x, y - 0.62 * size), f"${piece.top}$", size)
        yield Label(f"{key}-bottom", "ink", (x, y + 0.72 * size), f"${piece.bottom}$", size)
        half, y = (_width(piece) / 2 - 0.12) * size, y + 0.06 * size
        if piece.kind == "fraction":
            yield Box(key, "ink", Frame(x - half, y - size / 36, 2 * half, size / 18))
            return
        # A bracket is a crescent: out along a flat arc, and back along a rounder one.
        arcs = [(k / 8, 0.25) for k in range(9)] + [(k / 8, 0.32) for k in range(8, -1, -1)]
        brackets = tuple(
            tuple(
                (
                    x + side * (half + (bulge * sin(pi * t) ** 0.8 - 0.32) * size),
                    y + (2.3 * t - 1.15) * size,
                )
                for t, bulge in arcs
            )
            for side in (-1, 1)
        )
        yield Lines(key, "ink", brackets)


def _spoken(piece: str | Stack) -> str:
    return piece if isinstance(piece, str) else _SPOKEN[piece.kind].format(*piece[1:])


def working_panel(title: str, lines: Sequence[Line], note: str = "") -> Panel:
    """Lines of formulas, centred, as large as they fit."""
    heights = [3.1 if any(isinstance(p, Stack) for p in line) else 1.6 for line in lines]
    widths = [sum(map(_width, line)) for line in lines]

    def draw(frame: Frame) -> Iterator[Shape]:
        fitting = min(_LARGEST, frame.width / max(widths), frame.height / sum(heights))
        size = max(SMALLEST_TEXT, fitting)
        spread = min(1.3 * size, frame.height / sum(heights))
        top = frame.center[1] - sum(heights) * spread / 2
        for row, line in enumerate(lines):
            x = frame.center[0] - widths[row] * size / 2
            y = top + (sum(heights[:row]) + heights[row] / 2) * spread
            for k, piece in enumerate(line):
                yield from _piece(f"working{row}-{k}", piece, x + _width(piece) * size / 2, y, size)
                x += _width(piece) * size

    description = "; ".join(" ".join(map(_spoken, line)) for line in lines) + "."
    return Panel("working", title, note, description, draw)


def terms_panel(
    title: str, rows: Sequence[Sequence[str]], note: str, *, total: bool = True
) -> Panel:
    """A table of markup. The first row has the heads. A `total` in the last row is ruled off."""
    widths = [max(map(_ems, column)) + 1 for column in zip(*rows, strict=True)]

    def draw(frame: Frame) -> Iterator[Shape]:
        pitch = min(42, frame.height / len(rows))
        size = max(SMALLEST_TEXT, min(22, 0.72 * pitch, frame.width / sum(widths)))
        unit = min(1.2 * size, frame.width / sum(widths))
        left, top = (
            frame.center[0] - sum(widths) * unit / 2,
            frame.center[1] - len(rows) * pitch / 2,
        )
        rules = (top + pitch, top + (len(rows) - 1) * pitch) if total else (top + pitch,)
        yield Lines(
            "terms-rules", "axis", tuple(((left, y), (left + sum(widths) * unit, y)) for y in rules)
        )
        for r, row in enumerate(rows):
            for c, text in enumerate(row):
                place = left + (sum(widths[: c + 1]) - 0.3) * unit, top + (r + 0.5) * pitch
                yield Label(f"terms{r}-{c}", "ink" if r else "muted", place, text, size, "end")

    description = (
        "A table: " + "; ".join(", ".join(filter(None, map(plain_text, row))) for row in rows) + "."
    )
    return Panel("terms", title, note, description, draw)
