"""The slides of a tournament, in which every game has a winner."""

from functools import partial
from itertools import islice

from scoreseq.distances import diameter
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.controls import Button
from scoreseq.explorer.stories.story import Slide, Step, Story, steps_of
from scoreseq.explorer.views.tournament import roster
from scoreseq.explorer.views.tournament.comparison import comparison
from scoreseq.explorer.views.tournament.pictures import Pictures
from scoreseq.explorer.words.phrases import agree, player_name, seq, series, summed
from scoreseq.figures.panels.games.lists import MOST_TRIPLES, triples_panel
from scoreseq.labelled import count_realizations
from scoreseq.notation import counted
from scoreseq.sequences import Scores, blocks, strong_summands
from scoreseq.tournament import Tournament
from scoreseq.triples import consistency, count_cyclic_triples, cyclic_triples, most_cyclic_triples

LARGEST_COUNTED = 13
"""The largest strong summand whose tournaments are counted. More would delay each click."""
MOST_ON_A_LINE = 6
_ANOTHER = "Another tournament with these scores"


def _change(before: int, now: int) -> str:
    """What a reversal did to the number of summands."""
    if now > before:
        return f"one summand has split into {now - before + 1}"
    if now < before:
        return f"{before - now + 1} summands have merged"
    return f"there {agree(now, 'is', 'are')} still {counted(now, 'summand')}"


def _facts(s: Scores) -> tuple[list[str], list[tuple[str, object]]]:
    """What the scores alone decide, in words and in Python."""
    triples = count_cyclic_triples(s)
    lines = [
        f"{triples} cyclic {agree(triples, 'triple', 'triples')}, consistency {consistency(s):.3g}"
    ]
    if len(s) > MOST_ON_A_LINE:  # The end of the first line may be out of sight.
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


class TournamentSlides(Pictures):
    def __init__(self, link: Link, tournament: Tournament) -> None:
        super().__init__(link, tournament)
        self.tournament = tournament

    def story(self) -> Story:
        """The steps and tools, and the results that only a tournament has."""
        tournament, link = self.tournament, self.link
        steps = steps_of(self.games, self.landau, self.summands, self.triples)
        facts, python = _facts(self.s)
        if link.has("beside"):
            other = roster.lettered(roster.decoded(link.get("beside")))
            steps.insert(0, Step("compare", partial(comparison, tournament, other, link)))
            python += [(f"diameter({_in_python(t)})", diameter(t)) for t in (tournament, other)]
        scores = f"{_in_python(tournament)}.score_sequence()", self.s
        python[:0] = scores, (f"strong_summands({self.s})", self.parts)
        players, arrows = self._tools()
        cyclic = count_cyclic_triples(self.s) > 0
        another = Button("Another", "action", "another", "another", _ANOTHER, disabled=not cyclic)
        return Story(steps=steps, result=facts, python=python, tools=[players, another, arrows])

    def _news(self) -> str:
        """A sentence about the marked games, or else a note if the games are made up."""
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
        return "" if roster.has_games(self.link) else "This is one tournament that has them."

    def games(self) -> Slide:
        n = len(self.s)
        wins = (
            "filled cells in a player’s row count"
            if self.crowded
            else f"number on {self._about_players('a player')} counts"
        )
        text = (
            f"{counted(n, 'player')} {agree(n, 'plays', 'play')} {counted(sum(self.s), 'game')}. "
            f"The {wins} their wins; in order, these are the *score sequence* $s = {seq(self.s)}$. "
            + self._news()
        )
        return Slide("Everyone plays everyone once", text, "Section 1", self._overview("net"))

    def summands(self) -> Slide:
        text = (
            "Where the gap is 0, the lower players beat nobody above them. So "
            f"{self._about_players('the tournament')} falls into {len(self.parts)} "
            f"*strong summands*, $s = {summed(self.parts)}$, and each beats all those before it."
            if len(self.parts) > 1
            else f"The gap is 0 only at the end, so {self._about_players('the tournament')} is "
            "*strong*: a path of arrows leads from each player to every other."
            " It has just one summand."
        )
        return Slide("Strong summands", text, "Lemma 5", self._clustered())

    def triples(self) -> Slide:
        n, total = len(self.s), count_cyclic_triples(self.s)
        text = (
            "Three players who beat each other in a circle form a *cyclic triple*. There "
            f"{agree(total, 'is', 'are')} {total:,} here, of at most {most_cyclic_triples(n):,}. "
            f"The share that is avoided, {consistency(self.s):.3g}, is Kendall’s *consistency*. "
            + ("Reversing one gives another tournament with the same scores." if total else "")
        )
        shown = list(islice(cyclic_triples(self.tournament), MOST_TRIPLES))
        listing = triples_panel(self.tournament.names, shown, total, self.mark)
        figure = self._beside_games(self._games(), listing, "net triples")
        return Slide("Cyclic triples", text, "Kendall and Babington Smith", figure)
