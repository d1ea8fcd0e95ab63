"""Multisets as small clocks, in a row for each group that turning the clock connects."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout, fitting_size, text_width
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Box, Dot, Frame, Label, Orbit, Scene, Shape
from scoreseq.notation import multiset_text

_TITLE = 26


class Necklace(NamedTuple):
    members: Sequence[int]
    is_scores: bool
    link: str


def _clock(necklace: Necklace, cell: Frame) -> Iterator[Shape]:
    members, is_scores, link = necklace
    n, digits = len(members), "".join(map(str, members))
    key, tone = f"m{digits}", 2 if is_scores else None
    name = multiset_text(members) + ", a score sequence" * is_scores
    role = "block" if is_scores else "unseen"
    yield Box(key, role, cell.inset(1, 1, 1, 1), 6, tone=tone, item=key, action=link, name=name)
    spelled = ",".join(digits)
    text = spelled if text_width(spelled, 13) < cell.width - 8 else digits
    size = fitting_size(text, cell.width - 8, min(16, cell.height / 4.6))
    face = cell.inset(3, 3, 3, size + 4).square()
    (x, y), outer = face.center, face.width / 2
    ring, bead = 0.52 * outer, 0.16 * outer
    yield Dot(f"{key}-ring", "axis", (x, y), ring)
    for hour, count in Counter(members).items():
        pitch = min(1.8 * bead, (outer - ring - 0.5 * bead) / max(1, count - 1))
        for k in range(count):
            place = Orbit(x, y, ring + (k * pitch), 360 * hour / n).point
            yield Dot(f"{key}-{hour}-{k}", "dot" if bead > 4 else "speck", place, bead, tone=tone)
    yield Label(f"{key}-text", "toned", (x, cell.bottom - 0.5 * size - 3), text, size, tone=tone)


def necklaces_figure(title: str, groups: Sequence[Sequence[Necklace]], description: str) -> Figure:
    n = len(groups[0][0].members)

    def figure(layout: Layout) -> Scene:
        screen = Frame(0, 0, layout.width, layout.height)
        columns = 2 if screen.width > 1.6 * screen.height and len(groups) > 3 else 1
        rows = -(-len(groups) // columns)
        width, height = screen.width / columns, min(150, (screen.height - _TITLE) / rows)
        pitch = min((width - 56 * (columns - 1)) / n, 1.3 * height)
        top = (_TITLE + screen.height - rows * height) / 2
        size = fitting_size(plain_text(title), 0.95 * screen.width, 19)
        shapes: list[Shape] = [Label("groups-title", "ink", (screen.center[0], 11), title, size)]
        for g, group in enumerate(groups):
            column, row = divmod(g, rows)
            x, y = (column + 0.5) * width - n * pitch / 2, top + row * height + 2
            tray = Frame(x, y, len(group) * pitch, height - 4)
            shapes.append(Box(f"group{g}", "wash", tray, 7))
            for k, necklace in enumerate(group):
                shapes += _clock(necklace, tray._replace(x=x + k * pitch, width=pitch))
        return Scene(screen.width, screen.height, tuple(shapes), description, screen)

    return figure
