"""The tour's last chapters: the tiles, and the recursion that they prove."""

from functools import partial

from scoreseq.counting.families import counts
from scoreseq.explorer.borrowing import Loan
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import agree
from scoreseq.explorer.story import Slide, Step
from scoreseq.explorer.views.tour.pictures import step
from scoreseq.figures.layout import Panel
from scoreseq.figures.panels.known import known_counts_panel
from scoreseq.figures.panels.plots import Term, sum_panel
from scoreseq.notation import counted

SIZES = range(1, 13)
_LARGEST_LINK = 5000
_TILES = Loan("#/bijection?n=4", ["tiles", "moved"])


def size_in(link: Link) -> int:
    """The link's n, or the nearest that can be written out."""
    return max(SIZES[0], min(SIZES[-1], Reader(link).integer("n", 4, range(_LARGEST_LINK + 1))))


def _recaptioned(lent: Step, heading: str, text: str) -> Slide:
    return Slide(heading, text, "", lent.slide().figure)


def tiles(link: Link) -> list[Step]:
    steps = _TILES.story(link).steps
    n = size_in(link)
    rows = counts("score", n)[n]
    before = (
        f"{counted(rows, 'score sequence')} with {counted(n, 'point')} each "
        f"{agree(rows, 'makes', 'make')} {counted(n * rows, 'tile')}. "
        "The colour tells how many beads Φ makes of a tile. Call that number $k$."
    )
    after = (
        "Every EGZ multiset of $k$ beads goes with every score sequence of the other players, "
        "once: a rectangle for each $k$. Tap a tile to open its Φ; the browser’s Back returns here."
    )
    return [
        Step("match", partial(_recaptioned, steps[0], "One rectangle", before)),
        Step("moved", partial(_recaptioned, steps[-1], "Φ moves the tiles", after), release=2),
    ]


def known_counts(n: int) -> Panel:
    """All that the recursion needs at n."""
    return known_counts_panel(counts("egz", n)[1:], counts("score", n - 1))


def _summed(name: str, n: int, ending: str) -> Step:
    score, egz = counts("score", n), counts("egz", n)
    panel = sum_panel(
        counted(n, "player"),
        ("$k$", "multisets", "sequences"),
        [Term(str(k), egz[k], score[n - k]) for k in range(1, n + 1)],
        f"{n * score[n]} {agree(n, 'tile', 'tiles')}, and {n * score[n]} / {n} = {score[n]}",
        "multisets of $k$ beads × sequences of the other players",
    )
    text = f"The rectangles hold {counted(n * score[n], 'tile')}, {n} for each sequence. {ending}"
    return step(name, counted(score[n], "score sequence"), text.strip(), panel)


def recursion(link: Link) -> list[Step]:
    n = size_in(link)
    onward = "Add a player, and find this count in the table." * (n + 1 in SIZES)
    return [_summed("recursion", n, onward)]


def solved(link: Link) -> list[Step]:
    return [_summed("answer", size_in(link), "")]


def ending(link: Link) -> list[Step]:
    text = "Percy MacMahon got to 9 players by hand in 1920. Under Count you can reach 5,000."
    moved = _TILES.story(link).steps[-1]
    return [Step("moved", partial(_recaptioned, moved, "That is the theorem", text))]
