"""Draw a tournament as players and arrows, with the players of each summand in a ring."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import combinations, permutations
from math import atan2, degrees, dist

from scoreseq.figures.layout import Panel, text_width
from scoreseq.figures.markup import literal
from scoreseq.figures.panels.games.clusters import MOST_IN_A_RING, Disc, place_discs
from scoreseq.figures.panels.games.matrix import matrix_panel
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.games.shares import result_cells, shared_game
from scoreseq.figures.panels.names import short_names
from scoreseq.figures.panels.players import player_dots
from scoreseq.figures.scene import Arrow, Dot, Frame, Gauge, Grip, Label, Orbit, Point, Shape
from scoreseq.league import points_of
from scoreseq.notation import counted, listed

_MOST_TABBED, _MOST_NUMBERED = 8, 6
_NAME_SIZE, _NAME_WIDTH = 15, 72


def _between(a: Point, b: Point, clear_of_a: float, clear_of_b: float) -> tuple[Point, Point]:
    """The ends of the line from a to b, with some room left clear at each end."""
    length = dist(a, b) or 1
    dx, dy = (b[0] - a[0]) / length, (b[1] - a[1]) / length
    start = a[0] + dx * clear_of_a, a[1] + dy * clear_of_a
    return start, (b[0] - dx * clear_of_b, b[1] - dy * clear_of_b)


def _outcome(net: Network, a: int, b: int) -> str:
    """The result of a pair as plain text, with whoever did better first."""
    taken, names = points_of(net.tournament, a, b), net.tournament.names
    if 2 * taken < net.stake:
        return _outcome(net, b, a)
    points = f" {taken}–{net.stake - taken}" if net.stake > 1 else ""
    return f"{names[a]} {'draws with' if 2 * taken == net.stake else 'beats'} {names[b]}{points}"


def _game(
    net: Network, a: int, b: int, places: dict[int, Point], dot: float, size: int
) -> Iterable[Shape]:
    """The arrow of one pair. `size` is that of the ring it lies in, or 0 between two rings."""
    first, second = net.players[a], net.players[b]
    if first.identity > second.identity:
        return _game(net, b, a, places, dot, size)
    taken = points_of(net.tournament, a, b)
    given = net.stake - taken
    stressed = frozenset((a, b)) in net.stressed or (a in net.flipped) != (b in net.flipped)
    together = size and first.tone == second.tone
    width = max(0.5, min(1.7, dot / 8, 14 / (size or len(net.players))))
    name = ""
    if net.editable and len(net.players) <= _MOST_TABBED:
        name = f"{_outcome(net, a, b)}: {'reverse' if net.stake == 1 else 'change'}"
    usual_role = "arrow" if together else "bundle"
    arrow = Arrow(
        f"{net.key}-{first.identity}-{second.identity}",
        "flipped" if stressed else usual_role,
        *_between(places[a], places[b], dot + 1.5, dot + 1.5),
        backwards=taken < given,
        width=width + (1.4 if net.stressed and stressed else 0),
        tone=first.tone,
        faded=first.faded or second.faded,
        action=f"flip {a} {b}" if net.editable else "",
        name=name,
    )
    if not (taken and given):
        return [arrow]
    numbered = net.stake > 2 and size <= _MOST_NUMBERED and dist(arrow.start, arrow.end) > 60
    return shared_game(arrow, taken, given, ring=size, numbered=numbered)


def _bundles(net: Network, discs: Sequence[Disc], members: list[list[int]]) -> Iterator[Shape]:
    """One arrow between each two summands, which stands for all the games between them."""
    width = 3 if len(discs) <= 5 else 1.8
    by_identity = sorted(range(len(discs)), key=lambda g: net.players[members[g][0]].identity)
    for g, h in combinations(by_identity, 2):
        a, b = members[g][0], members[h][0]
        if net.apart(a, b):
            continue
        yield Arrow(
            f"{net.key}-{net.groups[g].key}-{net.groups[h].key}",
            "flipped" if (a in net.flipped) != (b in net.flipped) else "bundle",
            *_between(discs[g].center, discs[h].center, discs[g].radius + 2, discs[h].radius + 2),
            backwards=not points_of(net.tournament, a, b),
            width=width,
            faded=net.groups[g].faded or net.groups[h].faded,
        )


def _heading(origin: Point, target: Point) -> float:
    """The direction from one point to another, in degrees clockwise from straight up."""
    return degrees(atan2(target[0] - origin[0], origin[1] - target[1]))


def _discs(net: Network, discs: Sequence[Disc], frame: Frame) -> Iterator[Shape]:
    """The pale disc behind each summand, with the summand's name."""
    for group, (center, radius, _) in zip(net.groups, discs, strict=False):
        key, tone, faded = f"{net.key}-{group.key}", group.tone, group.faded
        yield Dot(key, "wash", center, radius, tone=tone, faded=faded, item=group.key)
        outwards = _heading(frame.center, center) if len(discs) > 2 else -35
        x, y = Orbit(*center, radius + 11, outwards).point
        place = x, max(y, frame.y + 6)
        yield Label(f"{key}-name", "toned", place, group.label, 15, tone=tone, faded=faded)


def _names(net: Network, places: dict[int, Point], middle: Point, dot: float) -> Iterator[Shape]:
    """The players' names, outside their ring."""
    names = short_names(net.tournament.names, _NAME_WIDTH, _NAME_SIZE)
    for k, (x, y) in places.items():
        name = names[k]
        length = dist(middle, (x, y))
        dx, dy = ((x - middle[0]) / length, (y - middle[1]) / length) if length > 1 else (0, -1)
        across = max(-1, min(1, 3 * dx)) * text_width(name, _NAME_SIZE) / 2
        place = x + dx * (dot + 4) + across, y + dy * (dot + 11)
        identity = net.players[k].identity
        key = f"{net.key}-name{identity}"
        yield Label(key, "ink", place, literal(name), _NAME_SIZE, item=f"p{identity}")


def _draw(net: Network, frame: Frame) -> Iterator[Shape]:
    # Each summand keeps its place when the summands rotate, so that only the arrows change.
    net = replace(net, groups=sorted(net.groups, key=lambda group: group.tone or 0))
    members = net.members()
    named = net.named and not net.groups
    margin = 14.0
    if named:
        widest = max(text_width(name, _NAME_SIZE) for name in net.tournament.names)
        margin = min(widest, _NAME_WIDTH)
    discs, dot = place_discs(tuple(map(len, members)), frame.inset(margin, 14, margin, 14))
    yield from _discs(net, discs, frame)
    places: dict[int, Point] = {}
    ring_of: dict[int, int] = {}
    for g, (group, disc) in enumerate(zip(members, discs, strict=True)):
        if len(group) > MOST_IN_A_RING:
            (x, y), half = disc.center, disc.radius * 0.66
            square = Frame(x - half, y - half, 2 * half, 2 * half)
            key, tone, faded = net.groups[g].key, net.groups[g].tone, net.groups[g].faded
            name = f"{net.key}-{key}-cells"
            yield from result_cells(name, net.tournament, tuple(group), square, tone, faded)
            continue
        for k, player in enumerate(group):
            start = 0 if len(group) % 2 else -180 / len(group)
            places[player] = Orbit(*disc.center, disc.ring, start + 360 * k / len(group)).point
            ring_of[player] = g
    room = frame.inset(margin + dot, dot + 14, margin + dot, dot + 14)
    if net.places is not None:
        yield Gauge(f"{net.key}-room", "unseen", room, "free", 1)
        for k, (x, y) in net.places.items():
            places[k] = room.x + x * room.width / 100, room.y + y * room.height / 100
    in_bundles = net.in_bundles
    if in_bundles:
        yield from _bundles(net, discs, members)
    for a, b in combinations(sorted(places), 2):
        if ring_of[a] == ring_of[b]:
            yield from _game(net, a, b, places, dot, len(members[ring_of[a]]))
        elif not in_bundles and not net.apart(a, b):
            yield from _game(net, a, b, places, dot, 0)
    for k in sorted(places):
        for shape in player_dots(net.key, net.players[k], places[k], dot):
            if net.places is None:
                yield shape
            else:
                name = f"Move {net.tournament.names[k]}"
                grip = Grip("player", f"place {net.key} {k}", name)
                yield replace(shape, grip=grip, gauge=f"{net.key}-room")
    if named:
        yield from _names(net, places, discs[0].center, dot)


def _legend(net: Network) -> str:
    """What the arrows mean, if there are any."""
    firsts = [members[0] for members in net.members()]
    if net.in_bundles and not all(net.apart(a, b) for a, b in combinations(firsts, 2)):
        return "a grey arrow: all games between two summands"
    pairs = [pair for pair in combinations(range(len(net.players)), 2) if not net.apart(*pair)]
    shared = any(points_of(net.tournament, *pair) % net.stake for pair in pairs)
    if not pairs:
        return ""
    return "arrows run from winner to loser" + ("; dashed: points shared" if shared else "")


def network_panel(
    title: str, net: Network, *, note: str = "", hint: str = "", aside: bool = False
) -> Panel:
    """The tournament as arrows, or as a matrix when there are too many to follow."""
    if net.needs_matrix:
        return matrix_panel(title, net, key=net.key, aside=aside)
    description = f"A {net.noun} of {counted(len(net.players), 'player')}."
    if net.groups:
        sizes = listed([len(group.positions) for group in net.groups])
        description += f" Its strong summands have {sizes} players."
    elif len(net.players) <= _MOST_TABBED:
        for a, b in permutations(range(len(net.players)), 2):
            lead = 2 * points_of(net.tournament, a, b) - net.stake
            if lead > 0 or (lead == 0 and a < b):  # Mention each pair once.
                description += f" {literal(_outcome(net, a, b))}."
    draw, is_round = partial(_draw, net), len(net.groups) <= 3
    return Panel(
        net.key, title, note or _legend(net), description, draw, aside, hint, "games", is_round
    )
