"""Draw all of Φ for one n: each pointed sequence on the left is joined to its pair on the right."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout, text_width
from scoreseq.figures.scene import Box, Dot, Frame, Label, Lines, Scene, Shape
from scoreseq.figures.theme import TONES
from scoreseq.notation import counted

_HEAD = 36
_MOST_BOLD = 16


class Match(NamedTuple):
    """One pointed sequence and its image, as plain text. `rank` is its row on the left."""

    key: str
    pointed: str
    pair: str
    k: int
    power: int
    rank: int
    link: str


def _rows(
    matches: Sequence[Match], ys: Sequence[float], layout: Layout, pitch: float
) -> Iterator[Shape]:
    size, radius = min(19, pitch * 0.84), min(13, pitch * 0.47)
    if layout.narrow:
        size, radius = 14, min(10, pitch * 0.53)
    words = max(text_width(match.pair, size) for match in matches) + radius + 8
    middle = layout.width / 2
    half = min(layout.width * 0.13, middle - words)
    for match, right in zip(matches, ys, strict=True):
        tone = match.power if match.power < TONES else None
        key, link, left = match.key, match.link, ys[match.rank]
        name = f"{match.pointed} goes to {match.pair}: watch it"
        row = Frame(middle - half - words, left - pitch / 2, words + radius, pitch)
        yield Box(f"{key}-open", "unseen", row, 5, item=key, action=link, name=name)
        row = Frame(middle + half - radius, right - pitch / 2, words + radius, pitch)
        yield Box(f"{key}-open-pair", "unseen", row, 5, item=key, action=link)
        ends = (middle - half, left), (middle + half, right)
        role = "curve" if len(matches) <= _MOST_BOLD or left == right else "thread"
        yield Lines(f"{key}-line", role, (ends,), tone=tone, item=key)
        aside = half + radius + 5
        yield Label(f"{key}-left", "ink", (middle - aside, left), match.pointed, size, "end")
        yield Label(f"{key}-right", "ink", (middle + aside, right), match.pair, size, "start")
        for side, end in enumerate(ends):
            yield Dot(f"{key}-dot{side}", "dot", end, radius, str(match.power), tone=tone)


def matching_figure(matches: Sequence[Match], description: str) -> Figure:
    """Draw the matches. They must be grouped by k, and stand in that order on the right."""

    def figure(layout: Layout) -> Scene:
        narrow, width = layout.narrow, layout.width
        pitch = max(17 if narrow else 20.5, min(44, (272 if narrow else 330) / len(matches)))
        if narrow and len(matches) > _MOST_BOLD:
            pitch = 44  # It must be scrolled in any case, so give a finger room.
        size, ys, y = 15 if narrow else 19, [], float(_HEAD)
        apart = 84 if narrow else width * 0.13 + 70
        shapes: list[Shape] = [
            Label("left-title", "ink", (width / 2 - apart, 16), "pointed sequences $(s, i)$", size),
            Label("right-title", "ink", (width / 2 + apart, 16), "pairs $(M, v)$", size),
        ]
        for k, members in groupby(matches, lambda match: match.k):
            count, heading = len(list(members)), 20 if narrow else 0
            margin = 0 if narrow else max(4, width / 2 - 540)
            shapes.append(Lines(f"group{k}", "rule", (((width / 2, y), (width - margin, y)),)))
            place = width - margin, y + (14 if narrow else 3 + pitch / 2)
            text = f"$k = {k}$"
            if width > 900 or narrow:
                text += f": {counted(count, 'pair')}"
            shapes.append(Label(f"group{k}-name", "muted", place, text, 15, "end"))
            ys += [y + heading + 3 + (row + 0.5) * pitch for row in range(count)]
            y += heading + count * pitch + 6
        shapes += _rows(matches, ys, layout, pitch)
        first_screen = Frame(0, 0, width, min(y + 2, layout.height))
        return Scene(width, y + 2, tuple(shapes), description, first_screen)

    return figure
