"""Draw a tournament as a cross-table, in which a cell is filled if its row beats its column."""

from collections.abc import Iterator
from itertools import permutations

from scoreseq.figures.layout import Panel, text_width, tick_step
from scoreseq.figures.markup import literal
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.games.shares import result_cells, wins_among
from scoreseq.figures.panels.names import short_names
from scoreseq.figures.scene import Box, Frame, Hotspot, Label, Lines, Shape
from scoreseq.notation import counted
from scoreseq.tournament import Tournament, numbered_names

_LARGEST_CELL = 84
_NAME_SIZE = 13
_MOST_RULED, _MOST_NAMED = 25, 20
_LEAST_NAMED = 12
"""The smallest cell whose row has room for a name."""


def _area(square: Frame, n: int, columns: range, rows: range) -> Frame:
    """The part of an n by n table that these columns and rows cover."""
    cell = square.width / n
    x, y = square.x + columns.start * cell, square.y + rows.start * cell
    return Frame(x, y, len(columns) * cell, len(rows) * cell)


def _by_summand(net: Network, key: str, square: Frame) -> Iterator[Shape]:
    """Draw each summand as a block, with its wins over the others, so that it can move as one."""
    n, members = len(net.players), net.members()
    moved = {net.players[k].position for k in net.flipped}
    flipped = range(min(moved), max(moved) + 1) if moved else range(0)
    # Until they are sorted, the flipped players stand last but lose to everyone else.
    unsorted = bool(moved) and flipped.stop == n
    for group, players in zip(net.groups, members, strict=True):
        block, name, tone, faded = group.positions, f"{key}-{group.key}", group.tone, group.faded
        lowest = flipped.start if block.start in flipped and unsorted else 0
        if moved and not unsorted and block.start not in flipped:
            lowest = flipped.stop
        if block.start >= net.cut > 0:
            lowest = net.cut
        beaten = _area(square, n, range(lowest, block.start), block)
        yield Box(f"{name}-wins", "below", beaten, faded=faded)
        area = _area(square, n, block, block)
        role = "wash" if len(players) > 1 else "toned"
        yield Box(name, role, area, tone=tone, faded=faded, item=group.key)
        if len(players) > 1:
            yield from result_cells(
                f"{name}-cells", net.tournament, tuple(players), area, tone, faded
            )
        if area.width >= 30 and block.stop < n - n // 12 and not unsorted:
            place = area.right + 13, area.y + 10
            yield Label(f"{name}-name", "toned", place, group.label, 15, tone=tone, faded=faded)
    if moved:
        others = range(flipped.start) if unsorted else range(flipped.stop, n)
        yield Box(f"{key}-flipped", "muted", _area(square, n, flipped, others))


def _by_player(net: Network, key: str, square: Frame) -> Iterator[Shape]:
    """Draw the table in the players' own order. If it can be edited, each game is a shape."""
    n = len(net.players)
    everyone = tuple(range(n))
    if n > _MOST_RULED or not net.editable or not isinstance(net.tournament, Tournament):
        yield from result_cells(f"{key}-cells", net.tournament, everyone, square)
        for a, b in (game for pair in net.stressed for game in permutations(pair)):
            area = _area(square, n, range(b, b + 1), range(a, a + 1))
            role, out = ("outline", 0) if net.editable and net.stake > 1 else ("fault", -3)
            yield Box(f"{key}-stress{a}-{b}", role, area.inset(out, out, out, out), 3)
        return
    for a, row in enumerate(wins_among(net.tournament, everyone)):
        for b in (b for b, won in enumerate(row) if won == "1"):
            area = _area(square, n, range(b, b + 1), range(a, a + 1))
            gap = area.width * 0.12
            if frozenset((a, b)) in net.stressed:
                role = "ink"
            else:
                same_summand = net.players[a].tone == net.players[b].tone
                role = "toned" if same_summand else "below"
            # One key for both cells of a game, so a reversed result crosses the diagonal.
            yield Box(
                f"{key}-game{min(a, b)}-{max(a, b)}",
                role,
                area.inset(gap, gap, gap, gap),
                gap,
                tone=net.players[a].tone,
            )
    yield Lines(f"{key}-diagonal", "rule", (((square.x, square.y), (square.right, square.bottom)),))


def _headings(net: Network, key: str, square: Frame, room: float) -> Iterator[Shape]:
    """Label the rows and columns: with names if there is room, and otherwise with numbers."""
    n = len(net.players)
    cell = square.width / n
    least_cell = _LEAST_NAMED + 4 if n > _MOST_NAMED else _LEAST_NAMED
    if net.groups or not net.named or cell < least_cell:
        for k in range(0, n, tick_step(cell, 30)):
            place = square.x - 6, square.y + (k + 0.5) * cell
            yield Label(f"{key}-row{k}", "muted", place, str(k), _NAME_SIZE, "end")
        return
    names = net.tournament.names
    rows, columns = short_names(names, room, _NAME_SIZE), short_names(names, cell - 2, _NAME_SIZE)
    numbers = numbered_names(n)
    if columns == numbers and rows != numbers:  # Each row must then say which column is its own.
        rows = tuple(
            f"{name} {k}" for k, name in enumerate(short_names(names, room - 16, _NAME_SIZE))
        )
    # Above a table that is full of numerals, numbers that touch could not be told apart.
    step = 2 if net.stake > 1 and columns == numbers and cell < 17 else 1
    for k, player in enumerate(net.players):
        x, y, item = square.x + (k + 0.5) * cell, square.y + (k + 0.5) * cell, f"p{player.identity}"
        left, top = (square.x - 6, y), (x, square.y - 10)
        yield Label(f"{key}-row{k}", "ink", left, literal(rows[k]), _NAME_SIZE, "end", item=item)
        if k % step == 0:
            yield Label(f"{key}-column{k}", "ink", top, literal(columns[k]), _NAME_SIZE, item=item)
        if n > _MOST_NAMED:  # When magnified, the margins are out of sight, so name the diagonal.
            yield Label(f"{key}-own{k}", "ink", (x, y), literal(columns[k]), _NAME_SIZE, item=item)
        yield Label(f"{key}-wins{k}", "muted", (square.right + 12, y), str(player.score), 14)


def matrix_panel(title: str, net: Network, *, key: str = "matrix", aside: bool = False) -> Panel:
    """The cross-table: by summands if the players are grouped, else in their own order."""
    n = len(net.players)

    def draw(frame: Frame) -> Iterator[Shape]:
        roomy = frame.square().width / n >= _LEAST_NAMED + 4
        widest = max(text_width(name, _NAME_SIZE) for name in net.tournament.names)
        room = max(20, min(widest + 1, 76)) if net.named and (n <= _MOST_NAMED or roomy) else 20
        square = frame.inset(room + 6, 20, 22, 4).square()
        spare = max(0, square.width - max(n, 2) * _LARGEST_CELL) / 2
        square = square.inset(spare, spare, spare, spare)
        lines = [
            k * square.width / n for k in (range(n + 1) if n <= _MOST_RULED or roomy else (0, n))
        ]
        across = tuple(((square.x, square.y + d), (square.right, square.y + d)) for d in lines)
        down = tuple(((square.x + d, square.y), (square.x + d, square.bottom)) for d in lines)
        yield Lines(f"{key}-lines", "rule", across + down)
        yield from (_by_summand if net.groups else _by_player)(net, key, square)
        yield from _headings(net, key, square, room)
        if net.editable and not net.groups and n > 1:
            name = "Reverse a game: arrow keys pick a cell, Enter reverses it"
            if net.stake > 1:
                name = "Change a result: arrow keys pick a cell, Enter gives its row a point"
            yield Hotspot(f"{key}-games", "unseen", square, n, n, action="flip", name=name)

    note = "a cell is filled when its row beats its column"
    if net.flipped:
        note = "solid grey: the games just reversed"
    elif net.stake > 1:
        note = "a cell: the points that its row took from its column"
    label = "table" if key == "matrix" else "games"
    description = f"The cross-table of a {net.noun} of {counted(n, 'player')}."
    changeable = net.stake > 1 and net.editable and not net.groups
    hint = "choose a cell to change that result" if changeable else ""
    return Panel(key, title, note, description, draw, aside, hint, label, cells=n)
