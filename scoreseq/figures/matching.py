"""Theorem 4 whole: every pointed sequence on the left, joined to its pair on the right."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout
from scoreseq.figures.scene import Box, Dot, Frame, Label, Lines, Mark, Scene
from scoreseq.figures.theme import TONES

_HEAD = 36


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
) -> Iterator[Mark]:
    narrow = layout.columns == 1
    middle = layout.width / 2 - (10 if narrow else 0)
    half, size, radius = (
        (17, 13, 9.5)
        if narrow
        else (layout.width * 0.09, min(19, pitch * 0.8), min(13, pitch * 0.47))
    )
    reach = min(middle, half + 200)
    for match, y in zip(matches, ys, strict=True):
        tone = match.power if match.power < TONES else None
        key, left = match.key, ys[match.rank]
        row = Frame(middle - reach, left - pitch / 2, reach - half, pitch)
        name = f"{match.pointed} goes to {match.pair}: watch it"
        yield Box(f"{key}-open", "unseen", row, 5, item=key, action=match.link, name=name)
        row = Frame(
            middle + half, y - pitch / 2, min(layout.width - middle, reach + 20) - half, pitch
        )
        yield Box(f"{key}-open-pair", "unseen", row, 5, item=key, action=match.link)
        line = (middle - half, left), (middle + half, y)
        yield Lines(
            f"{key}-line",
            "curve" if len(matches) <= 50 or left == y else "arrow",
            (line,),
            tone=tone,
            item=key,
        )
        yield Label(
            f"{key}-left", "ink", (middle - half - radius - 4, left), match.pointed, size, "end"
        )
        yield Label(
            f"{key}-right", "ink", (middle + half + radius + 4, y), match.pair, size, "start"
        )
        for side, place in enumerate(line):
            yield Dot(
                f"{key}-dot{side}",
                "dot",
                place,
                radius,
                str(match.power),
                tone=tone,
                item=key,
                action=match.link,
            )


def matching_figure(matches: Sequence[Match], description: str) -> Figure:
    """The matches, which come grouped by k, in that order on the right."""

    def figure(layout: Layout) -> Scene:
        narrow, width = layout.columns == 1, layout.width
        pitch = 44 if narrow else max(20.5, min(44, 330 / len(matches)))
        size, ys, y = 15 if narrow else 19, [], float(_HEAD)
        apart = 84 if narrow else width * 0.09 + 90
        shapes: list[Mark] = [
            Label("left-title", "ink", (width / 2 - apart, 16), "pointed sequences $(s, i)$", size),
            Label("right-title", "ink", (width / 2 + apart, 16), "pairs $(M, v)$", size),
        ]
        for k, members in groupby(matches, lambda match: match.k):
            count, heading = len(list(members)), 24 * narrow
            margin = 0 if narrow else max(4, width / 2 - 480)
            shapes.append(Lines(f"group{k}", "rule", (((margin, y), (width - margin, y)),)))
            place = width - margin, y + (14 if narrow else 3 + pitch / 2)
            text = (
                f"$k = {k}$: {count} pair{'s' * (count > 1)}"
                if width > 800 or narrow
                else f"$k = {k}$"
            )
            shapes.append(Label(f"group{k}-name", "muted", place, text, 15, "end"))
            ys += [y + heading + 3 + (row + 0.5) * pitch for row in range(count)]
            y += heading + count * pitch + 6
        shapes += _rows(matches, ys, layout, pitch)
        return Scene(width, y + 2, tuple(shapes), description)

    return figure
