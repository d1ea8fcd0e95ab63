"""One tournament: its games to edit, Landau's test, its summands and its cyclic triples."""

from dataclasses import replace
from functools import partial
from itertools import combinations, islice

from scoreseq.distances import diameter
from scoreseq.explorer.cast import Cast, telling_shift
from scoreseq.explorer.controls import Button, Field, Offer, arrows_switch
from scoreseq.explorer.link import Link, joined
from scoreseq.explorer.phrases import agree, player_name, seq, series, summed
from scoreseq.explorer.state import story_of, submitted
from scoreseq.explorer.story import Event, Slide, Step, Story, View, steps_of
from scoreseq.explorer.views.tournament import roster
from scoreseq.explorer.views.tournament.comparison import comparison
from scoreseq.explorer.views.tournament.editing import EDITS
from scoreseq.explorer.views.tournament.standings import standings
from scoreseq.figures.layout import Figure, Panel, arranged
from scoreseq.figures.panels.arrows import network_panel
from scoreseq.figures.panels.chart import chart_panel
from scoreseq.figures.panels.grid import grid_panel
from scoreseq.figures.panels.lists import MOST_TRIPLES, triples_panel
from scoreseq.figures.panels.matrix import matrix_panel
from scoreseq.figures.panels.network import Network
from scoreseq.figures.panels.players import ranked_players, summand_groups
from scoreseq.labelled import count_realizations
from scoreseq.notation import counted, direct_sum_text, sequence_text
from scoreseq.sequences import Scores, blocks, cuts, strong_summands
from scoreseq.tournament import Tournament
from scoreseq.triples import consistency, count_cyclic_triples, cyclic_triples, most_cyclic_triples

LARGEST_COUNTED = 13
"""Beyond a strong summand of this size, counting its tournaments would hold up a click."""
_MOST_ON_A_LINE = 6
_MAJORITY = "Read from counts of wins: each game here is decided by majority."
_ANOTHER = "Another tournament with these scores"


def _change(before: int, now: int) -> str:
    """What a reversal did to the number of summands."""
    if now > before:
        return f"one summand has split into {now - before + 1}"
    if now < before:
        return f"{before - now + 1} summands have merged"
    return f"there {agree(now, 'is', 'are')} still {counted(now, 'summand')}"


class _Slides:
    def __init__(self, link: Link, tournament: Tournament) -> None:
        self.link, self.tournament = link, tournament
        self.s = tournament.score_sequence()
        self.cast = Cast(ranked_players(tournament.scores()), summand_groups(self.s), tournament)
        self.mark = roster.marked(link, len(tournament))
        self.parts = strong_summands(self.s)
        self.crowded = self._ring().needs_matrix

    def _ring(self) -> Network:
        stressed = {frozenset(game) for game in combinations(self.mark, 2)}
        places = roster.placed(self.link, "places", len(self.s))
        return Network(
            self.tournament,
            self.cast.players,
            stressed=stressed,
            named=True,
            editable=True,
            places=places,
        )

    def _games(self) -> Panel:
        hint = (
            "choose an arrow to reverse it; drag a player"
            if len(self.s) > 1
            else "add a player to start a game"
        )
        return network_panel("the games", self._ring(), hint=hint)

    def _grid(self) -> Panel:
        return grid_panel(
            f"$s = {self.cast.order()}$", self.cast.players, self.cast.groups, drag="s"
        )

    def _overview(self, focus: str) -> Figure:
        chart = chart_panel(self.s, self.cast.groups, aside=True)
        return self._beside_games(self._games(), chart, focus)

    def _beside_games(self, games: Panel, second: Panel, focus: str) -> Figure:
        table = [] if self.crowded else [matrix_panel("the cross-table", self._ring(), aside=True)]
        return arranged(games, *table, second, self._grid(), focus=focus)

    def _news(self) -> str:
        """What the marked games have to say."""
        tournament, mark = self.tournament, self.mark
        if len(mark) == 2:
            winner, loser = mark if tournament.beats(*mark) else reversed(mark)
            before = strong_summands(tournament.reverse(*mark).score_sequence())
            game = f"{player_name(tournament, winner)} beats {player_name(tournament, loser)}"
            return f"Now {game}, and {_change(len(before), len(self.parts))}."
        if mark and all(any(tournament.beats(a, b) for b in mark) for a in mark):
            names = series([player_name(tournament, player) for player in mark])
            return (
                f"The games among {names} run in a circle, and reversing all three keeps every "
                "score."
            )
        return "" if self.link.has("d6") else "This is one tournament that has them."

    def games(self) -> Slide:
        n = len(self.s)
        wins = (
            "filled cells in a player’s row count" if self.crowded else "number on a player counts"
        )
        text = (
            f"{counted(n, 'player')} {agree(n, 'plays', 'play')} {counted(sum(self.s), 'game')}. "
            f"The {wins} their wins; in order, these are the *score sequence* $s = {seq(self.s)}$. "
            + self._news()
        )
        return Slide("Everyone plays everyone once", text, "Section 1", self._overview("net"))

    def landau(self) -> Slide:
        text = (
            "Any $k$ players play $C(k, 2)$ games among themselves, so even the $k$ lowest scores "
            "add up to at least that, and all of them to exactly that. Every list that passes "
            "this test belongs to a tournament. Here the sums are tight at $k$ = "
            f"{series(cuts(self.s)[1:])}."
        )
        return Slide("Landau’s test", text, "Theorem 1", self._overview("chart grid"))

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
        figure = self._beside_games(clusters, chart_panel(self.s, self.cast.groups), "net grid")
        return Slide("Strong summands", text, "Lemma 5", figure)

    def triples(self) -> Slide:
        n, total = len(self.s), count_cyclic_triples(self.s)
        text = (
            "Three players who beat each other in a circle form a *cyclic triple*. There "
            f"{agree(total, 'is', 'are')} {total:,} here, of at most {most_cyclic_triples(n):,}. "
            f"Kendall’s *consistency*, the share avoided, is {consistency(self.s):.3g}. "
            + ("Reversing one gives another tournament with the same scores." if total else "")
        )
        shown = list(islice(cyclic_triples(self.tournament), MOST_TRIPLES))
        listing = triples_panel(self.tournament.names, shown, total, self.mark)
        figure = self._beside_games(self._games(), listing, "net triples")
        return Slide("Cyclic triples", text, "Kendall and Babington Smith", figure)


def _facts(s: Scores) -> tuple[list[str], list[tuple[str, object]]]:
    """What the scores alone decide, in words and in Python."""
    triples = count_cyclic_triples(s)
    lines = [
        f"{triples} cyclic {agree(triples, 'triple', 'triples')}, consistency {consistency(s):.3g}"
    ]
    if len(s) > _MOST_ON_A_LINE:  # The end of the first line may be out of sight.
        parts = len(blocks(s))
        lines[0] = f"{'strong' if parts == 1 else f'{parts} summands'}; {lines[0]}"
    python: list[tuple[str, object]] = [(f"count_cyclic_triples({s})", triples)]
    if max(map(len, blocks(s))) <= LARGEST_COUNTED:
        labelled = count_realizations(s)
        lines.append(f"{labelled} labelled {agree(labelled, 'tournament', 'tournaments')}")
        python.append((f"count_realizations({s})", labelled))
    return lines, python


def _in_python(tournament: Tournament) -> str:
    return f"Tournament.from_rows({tournament.rows}, {tournament.names})"


def _tools(link: Link, slides: _Slides) -> list[Button]:
    cyclic = count_cyclic_triples(slides.s) > 0
    return [
        Button("Players…", "dialog", "players", "players"),
        Button("Another", "action", "another", "another", _ANOTHER, disabled=not cyclic),
        arrows_switch(link, slides.cast.network(link).can_unbundle, then="step=summands"),
    ]


def tell(link: Link) -> Story:
    tournament = roster.tournament_in(link)
    slides = _Slides(link, tournament)
    s, parts = slides.s, slides.parts
    steps = steps_of(slides.games, slides.landau, slides.summands, slides.triples)
    facts, python = _facts(s)
    if link.has("beside"):
        other = roster.lettered(roster.decoded(link.get("beside")))
        steps.insert(0, Step("compare", partial(comparison, tournament, other, link)))
        python += [(f"diameter({_in_python(t)})", diameter(t)) for t in (tournament, other)]
    makeup = f" $= {direct_sum_text(parts)}$" if len(parts) > 1 else ", strong"
    unsorted = not link.has("d6") and tournament.scores() != s
    return Story(
        steps=steps,
        values={"s": joined(tournament.scores() if unsorted else s)},
        notes=[f"The players score as typed. Put in order, that is $s = {seq(s)}$."] * unsorted
        + [_MAJORITY] * link.has("majority"),
        result=[f"$s = {sequence_text(s)}${makeup}", *facts],
        related=[
            Offer("Run Φ", Link("phi").put(s=s, i=len(s) // 2)),
            Offer("Rotate", Link("rotate").put(s=s, j=telling_shift(s))),
        ],
        python=[
            (f"{_in_python(tournament)}.score_sequence()", s),
            (f"strong_summands({s})", parts),
            *python,
        ],
        tools=_tools(link, slides),
        appendix=[standings(slides.cast)] if link.has("names") or slides.crowded else (),
    )


def _submit(link: Link, event: Event) -> Link:
    """Scores that have not changed keep their tournament, with its real games and names."""
    typed = submitted(link, event)
    return link if typed.get("s") == story_of(link.put(step=None)).values.get("s") else typed


VIEW = View(
    title="Tournaments",
    about="Type scores, reverse games or bring your own results, and see what the scores reveal.",
    tell=tell,
    fields=[Field("s", "$s$", "The scores s")],
    tools=[Button("Import…", "dialog", "import", "import")],
    inputs=["d6", "points"],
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
    actions={**EDITS, "submit": _submit},
)
