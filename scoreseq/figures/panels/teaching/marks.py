"""The problems of a worksheet as buttons, each marked by how it went."""

from collections.abc import Iterator, Sequence
from math import ceil
from typing import NamedTuple

from scoreseq.figures.layout import Panel, fitting_size
from scoreseq.figures.scene import Box, Frame, Label, Shape

_LOOKS = {
    "right": ("area", " ✓"),
    "later": ("wash", " ✓ later"),
    "wrong": ("danger", " ×"),
    "shown": ("band", " (shown)"),
}


class Mark(NamedTuple):
    label: str
    state: str
    """"right" (at the first try), "later", "wrong" or "shown". It is empty before any try."""
    action: str


def marks_panel(marks: Sequence[Mark]) -> Panel:
    """Draw a button for each problem, which shows how it went."""
    texts = [mark.label + _LOOKS.get(mark.state, ("", ""))[1] for mark in marks]

    def draw(frame: Frame) -> Iterator[Shape]:
        most_columns = 2 if len(marks) <= 12 or frame.width < 500 else 3
        columns = 1 if len(marks) <= 3 else most_columns
        rows = ceil(len(marks) / columns)
        width, height = min(240, frame.width / columns), min(60, frame.height / rows)
        left, top = frame.center[0] - columns * width / 2, frame.center[1] - rows * height / 2
        for k, (mark, text) in enumerate(zip(marks, texts, strict=True)):
            cell = Frame(left + k % columns * width, top + k // columns * height, width, height)
            role = _LOOKS.get(mark.state, ("wash",))[0]
            tone = 2 if mark.state in ("right", "later") else None
            area = cell.inset(2, 2, 2, 2)
            yield Box(f"marks-{k}", role, area, 6, tone=tone, action=mark.action, name=text)
            size = fitting_size(text, width - 10, 17)
            yield Label(f"marks-{k}-text", "ink", cell.center, text, size)

    return Panel("marks", "the problems", "", "; ".join(texts), draw)
