"""Draw multisets as small clocks. Those that are turns of one another share a row."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from scoreseq.figures.layout import Figure, Layout, Panel, fitting_size, text_width
from scoreseq.figures.markup import plain_text
from scoreseq.figures.scene import Box, Dot, Frame, Label, Orbit, Scene, Shape
from scoreseq.notation import multiset_text

_TITLE = 26


class Necklace(NamedTuple):
    """A multiset as a small clock. One with a tone gets a frame, and a tap asks for its action."""

    key: str
    members: Sequence[int]
    tone: int | None
    action: str
    name: str


def _clock(necklace: Necklace, cell: Frame) -> Iterator[Shape]:
    key, members, tone, action, name = necklace
    n, digits = len(members), "".join(map(str, members))
    role = "unseen" if tone is None else "block"
    area, item = cell.inset(1, 1, 1, 1), key if action else ""
    yield Box(f"{key}-cell", role, area, 6, tone=tone, item=item, action=action, name=name)
    spelled = ",".join(digits)
    text = spelled if text_width(spelled, 13) < cell.width - 8 else digits
    size = fitting_size(text, cell.width - 8, min(17, cell.height / 4.4))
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
    """Draw each group of clocks as a row, under a title."""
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


def turns_table_panel(sequences: Sequence[str], clocks: Sequence[Necklace]) -> Panel:
    """A row for each sequence, with a clock for each number of hours that it is turned back."""
    n = len(clocks) // len(sequences)

    def draw(frame: Frame) -> Iterator[Shape]:
        heads = max(text_width(text, 16) for text in sequences) + 8
        width = min(100, (frame.width - heads) / n)
        height = (frame.height - 20) / len(sequences)
        left, top = frame.center[0] + (heads - n * width) / 2, frame.y + 20
        for k in range(n):
            yield Label(
                f"table-back{k}", "muted", (left + (k + 0.5) * width, top - 11), f"back {k}", 15
            )
        for row, text in enumerate(sequences):
            yield Label(
                f"table-row{row}", "ink", (left - 5, top + (row + 0.5) * height), text, 16, "end"
            )
        for k, clock in enumerate(clocks):
            row, column = divmod(k, n)
            yield from _clock(
                clock, Frame(left + column * width, top + row * height, width, height)
            )

    beads = ", ".join(multiset_text(clock.members) for clock in clocks)
    return Panel("turns", "", "", f"A table of clocks, row by row: {beads}.", draw)
