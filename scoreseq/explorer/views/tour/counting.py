"""The tour's examples on counting: the known numbers, the tiles, and the recursion."""

from collections.abc import Collection
from math import comb

from scoreseq.counting.families import counts
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.example import Example
from scoreseq.explorer.stories.state import story_of
from scoreseq.explorer.views.tour.games import Borrowed
from scoreseq.explorer.views.tour.script import chapter_entry
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.counting.known import known_counts_panel
from scoreseq.figures.panels.plots.counts import Product, sum_panel
from scoreseq.figures.panels.teaching.plan import plan_panel
from scoreseq.figures.panels.teaching.working import terms_panel
from scoreseq.notation import counted

SIZES = range(1, 13)
"""The numbers of players for which the recursion can be written out."""
_LARGEST_LINK = 5000


def size_in(link: Link) -> int:
    """The link's n, or the nearest for which the recursion can be written out."""
    return max(SIZES[0], min(SIZES[-1], Reader(link).integer("n", 4, range(_LARGEST_LINK + 1))))


class Counts(Example):
    """The recursion for n players. `part` is the part of the plan that comes next."""

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        self.n = n = size_in(link) if live else self.setting("n", 1)
        self.scores, self.multisets = counts("score", n), counts("egz", n)
        self.count, self.tiles = self.scores[n], n * self.scores[n]
        self.sorted_lists, self.lists_of_four = comb(2 * n - 1, n), comb(7, 4)

    def show_plan(self) -> Panel:
        lines = [line.split("|") for line in chapter_entry("hard").part("plan").all("line")]
        return plan_panel(lines, self.setting("part"))

    def show_table_of_counts(self) -> Panel:
        rows = [[str(k), str(self.scores[k])] for k in range(1, self.n + 1)]
        return terms_panel("", [["players", "score sequences"], *rows, [str(self.n + 1), "?"]], "")

    def show_table_of_multisets(self) -> Panel:
        rows = [
            [str(k), f"{comb(2 * k - 1, k):,}", f"{self.multisets[k]:,}"]
            for k in range(1, self.n + 1)
        ]
        return terms_panel("", [["beads $k$", "all multisets", "$E_k$"], *rows], "", total=False)

    def show_known(self) -> Panel:
        return known_counts_panel(self.multisets[1:], self.scores[:-1])

    def show_terms(self) -> Panel:
        n = self.n
        return sum_panel(
            counted(n, "player"),
            ("$k$", "$E_k$", f"$S_{{{n}-k}}$"),
            [Product(str(k), self.multisets[k], self.scores[n - k]) for k in range(1, n + 1)],
            f"{counted(self.tiles, 'tile')} in all",
            "",
        )

    def about_plan(self, part: int) -> Part:
        return Part(f"tone{part - 1}", [f"plan{part}-"])

    def about_last_column(self) -> Part:
        return Part("ink", [f"terms{row}-2" for row in range(self.n + 1)])

    def about_multisets(self) -> Part:
        return Part("tone1", ["sum-first"])

    def about_sequences(self) -> Part:
        return Part("tone0", ["sum-second"])

    def about_sum(self) -> Part:
        return Part("ink", ["sum-total", "sum-term", "sum-bar"])


class Tiles(Borrowed):
    """Φ on all pointed sequences of n players, as #/bijection draws it."""

    def __init__(self, link: Link, live: Collection[str] | None = None) -> None:
        super().__init__(link, live)
        if refusal := story_of(link.put(step=None)).refusal:
            raise ScoreSeqError(refusal)
        self.n = n = size_in(link)
        scores, multisets = counts("score", n), counts("egz", n)
        self.count, self.tiles = scores[n], n * scores[n]
        self.products = " + ".join(f"${multisets[k]} × {scores[n - k]}$" for k in range(1, n + 1))
        self.tapped = link.has("tile")
