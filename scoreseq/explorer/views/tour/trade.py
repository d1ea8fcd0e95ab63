"""The tour's chapters on Φ and on undoing it, with words where the views have letters."""

from scoreseq.bijection import phi_inverse, split
from scoreseq.explorer.cast import Cast
from scoreseq.explorer.inputs import Reader, check_size
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import bag, seq
from scoreseq.explorer.story import Step
from scoreseq.explorer.views.tour.clocks import dial_panel
from scoreseq.explorer.views.tour.pictures import fault, landau_panel, step, unnamed_cast
from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.clock import clock_panel
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.players import Group
from scoreseq.landau import is_score_sequence
from scoreseq.notation import counted
from scoreseq.sequences import shift


def _grid(cast: Cast, i: int, action: str = "") -> Panel:
    n, cut, groups = len(cast.players), cast.cut, list(cast.groups)
    if 0 < cut < n:
        groups.append(Group("u", range(cut), range(cut), label="lower", role="outline"))
        groups.append(Group("v", range(cut, n), range(n - cut), label="upper", role="outline"))
    return grid_panel(
        "the scores", cast.players, groups, note="", point=i, reach=cut, action=action
    )


def forwards(link: Link, action: str = "point") -> list[Step]:
    reader = Reader(link)
    s, i, u, v, m = split(reader.scores("s"), reader.integer("i", 0))
    cast, k = unnamed_cast(s), len(u)
    apart = _grid(cast.parted(k), i, action)

    def clock(turned: int) -> Panel:
        return clock_panel(
            "the clock",
            cast.players[:k],
            note="",
            turned=turned,
            middle=f"${turned:+}$" if turned else "",
            origin="grid",
            point=i,
            turn=f"turn {turned}" if action else "",
        )

    point = (
        f"Take a score sequence, and a *point*: any position, counted from 0. Here it is {i}, and "
        "its column and row are lit. Tap a column to move it."
    )
    locate = f"Position {i} lies in a summand that ends after {counted(k, 'player')}. Cut there."
    upper = (
        f"The upper part forgets its {counted(k, 'win')} each over the lower part, and is a "
        f"shorter score sequence: ${seq(v)}$."
        if v
        else "Nobody is left above the cut, so the upper part is the empty score sequence, $()$."
    )
    wrap = f"Each of its scores becomes a bead. Position {i} now names an hour, {i}."
    subtract = f"Turn back by {i}, to bring the point to 0. The beads are now ${bag(m)}$."
    result = (
        f"Φ has traded the scores and the point for an EGZ multiset, ${bag(m)}$, and a shorter "
        f"score sequence, ${seq(v)}$."
    )
    return [
        step("summands", "Choose a point", point, _grid(cast, i, action)),
        step("locate", "Cut after its summand", locate, _grid(cast.faded_from(k), i, action)),
        step("split", "Two parts", upper, apart),
        step("wrap", "The lower part goes on a clock", wrap, apart, clock(0)),
        step("subtract", "Turn it by the point", subtract, apart, clock(-i)),
        step("result", "The trade", result, apart, clock(-i)),
    ]


def worked(link: Link) -> list[Step]:
    """The solution of an exercise, whose point must stay where the question put it."""
    return forwards(link, action="")[1:]


def backwards(link: Link) -> list[Step]:
    reader = Reader(link)
    m, v = reader.multiset("m"), reader.scores("v", may_be_empty=True)
    check_size(len(m) + len(v))
    s, i = phi_inverse(m, v)
    k, lower, whole = len(m), unnamed_cast(s[: len(m)]), unnamed_cast(s)
    # The lit hour starts at 0, so the turn is the point. Those that work, up to the right one:
    turns = [turn for turn in range(i + 1) if is_score_sequence(shift(m, turn))]
    on = -reader.integer("back", 0) % k

    def clock(turn: int, *, coloured: bool = True) -> Panel:
        cast = lower if coloured else lower.uncoloured()
        beads = [player._replace(score=(player.score - i) % k) for player in cast.players]
        return dial_panel(beads, turn, point=0)

    def found(name: str, heading: str, text: str, turn: int) -> Step:
        ending = (
            "✓ It is in the last summand. Each summand comes last just once, so no other turn fits."
            if turn == i
            else "But Φ cuts right after the point’s summand, so this turn is the wrong one."
        )
        grid = _grid(lower.rotated(turn - i), turn)
        return step(name, heading, f"{text} {ending}", clock(turn), grid)

    now = shift(m, on)
    trying = fault(now) or f"✓ ${seq(now)}$ is a score sequence."
    first = (
        f"Turned on by {turns[0]}, the beads are ${seq(shift(m, turns[0]))}$. Hour 0 has moved to "
        f"{turns[0]}, so that is the point."
    )
    steps = [
        step(
            "turning",
            "Turn the dial",
            f"Φ left the point at hour 0. Find a score sequence. {trying}",
            clock(on, coloured=False),
            landau_panel(now),
        ),
        found("point", "A score sequence", first, turns[0]),
    ]
    for count, turn in enumerate(turns[1:], start=1):
        text = f"Turn on to the next that works, ${seq(shift(m, turn))}$. The point is now {turn}."
        steps.append(found(f"rotate-{count}", "Rotate the summands", text, turn))
    parts = "That is the lower part. " + (
        f"Set the upper part, ${seq(v)}$, beside it." if v else "The upper part is empty."
    )
    joined = f"Give it back its {counted(k, 'win')} each" if v else "So there is nothing to add"
    append = f"{joined}: ${seq(s)}$, with the point {i}."
    return [
        *steps,
        step("parts", "Two parts", parts, clock(i), _grid(whole.parted(k), i), focus="grid"),
        step("append", "Φ is undone", append, clock(i), _grid(whole, i), focus="grid"),
    ]


def undone(link: Link) -> list[Step]:
    return backwards(link)[1:]
