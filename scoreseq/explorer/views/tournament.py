"""One tournament: its games to edit, Landau's test, its summands and its cyclic triples."""

from dataclasses import replace
from itertools import combinations, islice, pairwise

from scoreseq.distances import longest_route
from scoreseq.explorer import roster
from scoreseq.explorer.cast import Cast
from scoreseq.explorer.controls import arrows_switch, button
from scoreseq.explorer.link import Link, joined
from scoreseq.explorer.phrases import agree, seq, series, summed
from scoreseq.explorer.story import Field, Offer, Slide, Step, Story, View
from scoreseq.figures.chart import chart_panel
from scoreseq.figures.grid import grid_panel
from scoreseq.figures.layout import Figure, Panel, arranged, shortened
from scoreseq.figures.lists import MOST_TRIPLES, triples_panel
from scoreseq.figures.markup import literal
from scoreseq.figures.matrix import matrix_panel
from scoreseq.figures.network import Network, network_panel
from scoreseq.figures.players import ranked_players, summand_groups
from scoreseq.labelled import count_realizations
from scoreseq.notation import counted, direct_sum_text, sequence_text
from scoreseq.rotation import good_shifts
from scoreseq.sequences import cuts, strong_summands
from scoreseq.tournament import Tournament
from scoreseq.triples import consistency, count_cyclic_triples, cyclic_triples, most_cyclic_triples

LARGEST_COUNTED = 13
"""Beyond a strong summand of this size, counting its tournaments would hold up a click."""


class _Slides:
    def __init__(self, link: Link, tournament: Tournament) -> None:
        self.link, self.tournament = link, tournament
        self.s = tournament.score_sequence()
        self.cast = Cast(ranked_players(tournament.scores()), summand_groups(self.s), tournament)
        self.mark = roster.marked(link, len(tournament))
        self.parts = strong_summands(self.s)
        countable = max(map(len, self.parts)) <= LARGEST_COUNTED
        self.labelled = count_realizations(self.s) if countable else None

    def _name(self, player: int) -> str:
        return literal(shortened(self.tournament.names[player], 12, 1))

    def _ring(self) -> Network:
        stressed = {frozenset(game) for game in combinations(self.mark, 2)}
        return Network(
            self.tournament, self.cast.players, stressed=stressed, named=True, editable=True
        )

    def _games(self) -> Panel:
        return network_panel("the games", self._ring(), hint="choose an arrow to reverse it")

    def _grid(self, *, aside: bool = False) -> Panel:
        return grid_panel(
            f"$s = {self.cast.order()}$", self.cast.players, self.cast.groups, aside=aside
        )

    def _overview(self, focus: str) -> Figure:
        ring = self._ring()
        chart = chart_panel(self.s, self.cast.groups, aside=True)
        third = self._grid() if ring.needs_matrix else matrix_panel("the cross-table", ring)
        return arranged(self._games(), chart, third, focus=focus)

    def _news(self) -> str:
        """What the marked games have to say."""
        if len(self.mark) == 3:
            names = series([self._name(player) for player in self.mark])
            if (
                self.tournament.beats(*self.mark[:2])
                == self.tournament.beats(*self.mark[1:])
                != self.tournament.beats(*self.mark[::2])
            ):
                return (
                    f"The games among {names} run in a circle, and reversing all three keeps "
                    "every score."
                )
        if len(self.mark) != 2:
            return "Reverse a game, and see what follows."
        winner, loser = self.mark if self.tournament.beats(*self.mark) else self.mark[::-1]
        before = len(strong_summands(self.tournament.reverse(winner, loser).score_sequence()))
        now = len(self.parts)
        change = (
            f"one summand has split into {now - before + 1}"
            if now > before
            else f"{before - now + 1} summands have merged"
            if now < before
            else f"there {agree(now, 'is', 'are')} still {counted(now, 'summand')}"
        )
        return f"Now {self._name(winner)} beats {self._name(loser)}, and {change}."

    def games(self) -> Slide:
        n = len(self.s)
        text = (
            f"{counted(n, 'player')} {agree(n, 'plays', 'play')} {counted(sum(self.s), 'game')}. "
            "The number on a player counts their wins; in order, these are the *score sequence* "
            f"$s = {seq(self.s)}$. " + (self._news() if n > 1 else "Add a player to start a game.")
        )
        return Slide("Everyone plays everyone once", text, "", self._overview("net"))

    def landau(self) -> Slide:
        text = (
            "Any $k$ players play $C(k, 2)$ games among themselves, so even the $k$ lowest scores "
            "add up to at least that, and all of them to exactly that. Every list that passes "
            "this test belongs to a tournament. Here the sums are tight at $k$ = "
            f"{series(cuts(self.s)[1:])}."
        )
        return Slide("Landau’s test", text, "Theorem 1", self._overview("chart"))

    def summands(self) -> Slide:
        text = (
            "Where the sums are tight, the lower players beat nobody above them. So the "
            f"tournament falls into {len(self.parts)} *strong summands*, "
            f"$s = {summed(self.parts)}$, and each beats all those before it."
            if len(self.parts) > 1
            else "The sums are tight only at the end, so the tournament is *strong*: a path of "
            "arrows leads from each player to every other. It is its own only summand."
        )
        clusters = network_panel(
            "the summands", replace(self.cast.network(self.link), editable=True)
        )
        panels = clusters, chart_panel(self.s, self.cast.groups, aside=True), self._grid()
        return Slide("Strong summands", text, "Lemma 5", arranged(*panels, focus="net"))

    def triples(self) -> Slide:
        n, total = len(self.s), count_cyclic_triples(self.s)
        text = (
            "Three players who beat each other in a circle form a *cyclic triple*. These scores "
            f"give {total:,}, where {counted(n, 'player')} could have {most_cyclic_triples(n):,}, "
            f"so Kendall’s consistency is {consistency(self.s):.3g}. "
            + ("Reversing one gives another tournament with the same scores." if total else "")
        )
        shown = list(islice(cyclic_triples(self.tournament), MOST_TRIPLES))
        listing = triples_panel(self.tournament.names, shown, total, self.mark)
        figure = arranged(self._games(), listing, self._grid(aside=True), focus="net")
        return Slide("Cyclic triples", text, "Kendall and Babington Smith", figure)

    def compare(self) -> Slide:
        other = roster.decoded(self.link.get("beside"))
        other = Tournament.from_rows(other.rows, roster.usual_names(len(other)))
        (left, first) = _measured(self.tournament, "net")
        (right, second) = _measured(other, "other")
        same = other.score_sequence() == self.s
        text = (
            (f"Both have the scores ${seq(self.s)}$. " if same else "Their scores differ. ")
            + "The *diameter* is the most arrows it takes to get from one player to another by "
            f"the shortest way: {first} for the first and {second} for the second."
            + (" So no renaming turns one into the other." if first != second else "")
        )
        return Slide("Two tournaments", text, "", arranged(left, right))


def _measured(tournament: Tournament, key: str) -> tuple[Panel, str]:
    """The tournament with a longest route stressed, and its diameter."""
    route = longest_route(tournament)
    diameter = "infinite" if route is None else str(len(route) - 1)
    players = ranked_players(tournament.scores())
    stressed = {frozenset(game) for game in pairwise(route or ())}
    net = Network(tournament, players, stressed=stressed, named=True, key=key)
    stops = [literal(shortened(tournament.names[player], 3, 1)) for player in route or ()]
    note = (
        f"bold: the shortest way from {stops[0]} to {stops[-1]}"
        if stops
        else "some player cannot reach another"
    )
    return network_panel(f"diameter {diameter}", net, note=note), diameter


def tell(link: Link) -> Story:
    tournament = roster.tournament_in(link)
    slides = _Slides(link, tournament)
    s, parts, triples = slides.s, slides.parts, count_cyclic_triples(slides.s)
    names = ["games", "landau", "summands", "triples"]
    if link.has("beside"):
        roster.decoded(link.get("beside"))
        names.insert(0, "compare")
    facts = (
        f"{triples} cyclic {agree(triples, 'triple', 'triples')}, consistency {consistency(s):.3g}"
    )
    python: list[tuple[str, object]] = [
        (f"strong_summands({s})", parts),
        (f"count_cyclic_triples({s})", triples),
    ]
    if slides.labelled:
        facts += (
            f"; {slides.labelled} labelled "
            f"{agree(slides.labelled, 'tournament has', 'tournaments have')} these scores"
        )
        python.append((f"count_realizations({s})", slides.labelled))
    made = f"Tournament.from_rows({tournament.rows}, {tournament.names})"
    unsorted = not link.has("d6") and tournament.scores() != s
    return Story(
        steps=[Step(name, getattr(slides, name)) for name in names],
        values={"s": joined(tournament.scores() if unsorted else s)},
        notes=[f"The players score as typed. Put in order, that is $s = {seq(s)}$."] * unsorted,
        result=[
            f"$s = {sequence_text(s)}$"
            + (f" $= {direct_sum_text(parts)}$" if len(parts) > 1 else ", strong"),
            facts,
        ],
        related=[
            Offer("Run Φ", Link("phi").put(s=s, i=len(s) // 2)),
            Offer("Rotate", Link("rotate").put(s=s, j=(*good_shifts(s), 1)[1])),
        ],
        python=[(f"{made}.score_sequence()", s), *python],
        tools=button("Add player", id="add-player", data_action="add")
        + button("Players…", id="players", data_dialog="players")
        + button(
            "Another tournament with these scores",
            id="another",
            data_action="another",
            disabled=not triples,
        )
        + arrows_switch(link, slides.cast.network(link).can_unbundle, then="step=summands"),
    )


VIEW = View(
    title="Tournaments",
    about="Type scores, reverse games or bring your own results, and see what the scores reveal.",
    tell=tell,
    fields=[Field("s", "$s$", "The scores s")],
    tools=button("Import…", id="import", data_dialog="import"),
    inputs=["d6"],
    examples=[
        ("The paper’s scores $(1, 1, 2, 3, 3)$", "#/tournament?s=1,1,2,3,3"),
        (
            "The paper’s two tournaments, side by side",
            "#/tournament?d6=DLWO%5D%3F&beside=D%5B%5BOY%3F",
        ),
        ("Four summands", "#/tournament?s=0,2,2,3,3,5,7,7,7"),
        ("Regular: everyone level", "#/tournament?s=3,3,3,3,3,3,3"),
        ("Transitive: a strict pecking order", "#/tournament?s=0,1,2,3,4,5"),
        (
            "Schjelderup-Ebbe’s hens (1922)",
            "#/tournament?d6=F%5Edpy%5BE@?%3F&names=Hvl,Pl,Oml,FrSl,Byl,Sml,Afl",
        ),
        ("Scores that no tournament has", "#/tournament?s=1,1,1,2,5,5,6,7"),
    ],
    actions=roster.EDITS,
)
