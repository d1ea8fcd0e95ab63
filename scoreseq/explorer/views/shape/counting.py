"""The counts that the tiling gives: Cayley's number, and Φ on named players."""

from collections import Counter
from dataclasses import replace
from math import comb

from scoreseq.bijection import split
from scoreseq.counting.families import counts
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.views.shape.geometry import Geometry, named, summands_named
from scoreseq.figures.layout import Panel
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.counting.trees import forests, forests_panel, trees
from scoreseq.figures.panels.multisets.clock import named_clock_panel
from scoreseq.figures.panels.players import ranked_players, summand_groups
from scoreseq.figures.panels.scores.surplus import Lineup
from scoreseq.figures.panels.shape.tiling import NAMES, TRAIL_TONE, DotLook
from scoreseq.figures.panels.teaching.working import terms_panel
from scoreseq.landau import is_score_sequence
from scoreseq.permutohedron import Vector, summand_players


def _topped_example(vectors: list[Vector], stake: int) -> Vector:
    """A vector in which the first player beats all, and the others are close together.

    With a stake they can also have different scores, and so different beads.
    """
    topped = [x for x in vectors if x[0] == stake * (len(x) - 1)]
    if stake > 1:
        topped = [x for x in topped if len(set(x)) == len(x)]
    return min(topped, key=lambda x: (sum(k * k for k in x), x))


class Counting(Geometry):
    """All that the story speaks of. Φ is shown on `topped`, in which player a beats all."""

    def __init__(self, link: Link) -> None:
        super().__init__(link)
        n, stake = self.n, self.stake
        self.kinds = Counter(self.counts.values())
        self.has_two, self.has_three = bool(self.kinds[2]), self.solid and bool(self.kinds[3])
        self.shares = sum(number // summands for summands, number in self.kinds.items())
        self.share_row = len(self.kinds) + 1
        self.placings = self.hours ** (n - 1)
        self.power, self.trees, self.colourings = n - 2, n ** (n - 2), stake ** (n - 1)
        self.topped = _topped_example(list(self.counts), stake)
        self.image = split(sorted(self.topped), n - 2, stake=stake)
        self.lower, self.upper = named(range(1, n)), named([0])
        self.lower_hours, self.lower_total = stake * (n - 1), stake * comb(n - 1, 2)
        self.lower_scores = self.topped[1:]
        self.lower_beads = [(x - stake * self.image.i) % self.lower_hours for x in self.topped[1:]]
        self.passing_row = self.image.i + 1
        self.vectors = counts("vectors", n, stake=stake)
        self.pointed, self.recursion_row = n * self.vector_count, n + 1

    def show_shares(self) -> Panel:
        marks = {x: DotLook(k - 1, f"1/{k}" if k > 1 else "1") for x, k in self.counts.items()}
        return self.picture(grid=True, marks=marks)

    def show_share_table(self) -> Panel:
        rows = [
            [str(k), str(number), f"1/{k}" if k > 1 else "1", str(number // k)]
            for k, number in sorted(self.kinds.items())
        ]
        heads = ["summands", "dots", "share", "together"]
        return terms_panel("", [heads, *rows, ["", "", "", str(self.shares)]], "")

    def show_trees(self) -> Panel:
        return forests_panel(trees(self.n), NAMES[: self.n])

    def show_coloured_trees(self) -> Panel:
        return forests_panel(trees(self.n), NAMES[: self.n], colours=self.stake)

    def show_forests(self) -> Panel:
        return forests_panel(forests(self.n), NAMES[: self.n], colours=self.stake)

    def show_pointed_row(self, cut: int) -> Panel:
        players, groups = (
            sorted(ranked_players(self.topped, self.stake), key=lambda p: p.position),
            summand_groups(self.image.s, self.stake),
        )
        row = Lineup(players, self.stake, groups=groups, point=self.image.i, cut=cut)
        return replace(row, names=NAMES).panel()

    def show_lower_clock(self, back: int) -> Panel:
        turned, stake = -back, self.stake
        return named_clock_panel(
            self.topped[1:], NAMES[1:], turned=turned, stake=stake, tone=TRAIL_TONE
        )

    def show_undoing(self, columns: int) -> Panel:
        """A table of what each turn forward makes of the beads. Its fourth column has the test."""
        k, stake = self.n - 1, self.stake
        rows = [["$j$", "in order", "summands", "passes"]]
        for j in range(k):
            turned = [(bead + stake * j) % self.lower_hours for bead in self.lower_beads]
            summands, passes = "no scores", False
            if is_score_sequence(sorted(turned), stake=stake):
                groups = summand_players(tuple(turned), stake)
                summands = summands_named([[player + 1 for player in group] for group in groups])
                passes = j >= k - len(groups[-1])
            in_order = sorted(zip(turned, NAMES[1:], strict=False))
            lineup = ", ".join(f"${name}$ {number}" for number, name in in_order)
            rows.append([str(j), lineup, summands, "yes" if passes else "no"])
        shown = [row[:columns] for row in rows]
        return terms_panel("the beads after $j$ turns forward", shown, "", total=False)

    def show_recursion(self) -> Panel:
        return self._recursion("placings")

    def show_forest_recursion(self) -> Panel:
        return self._recursion("marked trees")

    def _recursion(self, middle_heading: str) -> Panel:
        n, rows = self.n, []
        for k in range(1, n + 1):
            factors = comb(n, k), (self.stake * k) ** (k - 1), self.vectors[n - k]
            term = factors[0] * factors[1] * factors[2]
            rows.append([str(k), *map(str, factors), str(term)])
        heads = ["$k$", "who", middle_heading, "the rest", "product"]
        return terms_panel("", [heads, *rows, ["", "", "", "", str(self.pointed)]], "")

    def about_trees(self) -> Part:
        return Part("neutral", ["trees-"])

    def about_point(self) -> Part:
        return Part("mark", ["curve-point"])

    def about_undoing(self, column: int) -> Part:
        return Part("ink", [f"terms{row}-{column}" for row in range(self.n)])

    def about_column(self, column: int) -> Part:
        return Part("ink", [f"terms{row}-{column}" for row in range(self.n + 1)])
