"""The slides of a league, in which two players may share their points."""

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.story import Slide, Story, steps_of
from scoreseq.explorer.views.tournament import roster
from scoreseq.explorer.views.tournament.pictures import Pictures
from scoreseq.explorer.words.phrases import agree, keyword, player_name, seq, summed
from scoreseq.league import League
from scoreseq.notation import counted


class LeagueSlides(Pictures):
    def __init__(self, link: Link, league: League) -> None:
        super().__init__(link, league)
        self.league = league
        shared = any(points % league.stake for row in league.table for points in row)
        self.hint = (
            "dashed: points shared; choose a line to move one"
            if shared
            else "choose an arrow to move a point; drag a player"
        )

    def story(self) -> Story:
        """Return the steps, the tools, and the results that only a league has."""
        s, parts = self.s, len(self.parts)
        return Story(
            steps=steps_of(self.games, self.landau, self.summands),
            result=[f"{counted(parts, 'summand')}, at stake {self.stake}"],
            python=[
                (f"{self.league!r}.score_sequence()", s),
                (f"strong_summands({s}{keyword(self.stake)})", self.parts),
            ],
            tools=self._tools(),
        )

    def _remark(self) -> str:
        """Say what the last edit changed, or else that the results are made up."""
        if len(self.mark) != 2:
            return "" if roster.has_games(self.link) else "These results are made up to fit them."
        a, b = self.mark
        first, second = (player_name(self.league, player) for player in self.mark)
        taken, given = self.league.points(a, b), self.league.points(b, a)
        return f"Now {first} takes {taken} and {second} takes {given}."

    def games(self) -> Slide:
        n = len(self.s)
        where = (
            "Each player’s row adds up to"
            if self.crowded
            else f"The number on {self._about_players('a player')} is"
        )
        text = (
            f"{counted(n, 'player')} {agree(n, 'shares', 'share')} {sum(self.s):,} points. {where} "
            f"their total; in order, these are the *score sequence* $s = {seq(self.s)}$. "
            + self._remark()
        )
        return Slide(f"A league at stake {self.stake}", text, "", self._overview("net"))

    def summands(self) -> Slide:
        text = (
            "Where the gap is 0, the lower players take no point from anyone above them. So "
            f"{self._about_players('the league')} splits into {len(self.parts)} *strong summands*, "
            f"$s = {summed(self.parts)}$."
            if len(self.parts) > 1
            else "The gap is 0 only at the end, so the league is *strong*: however it is cut "
            "in two, each side takes points from the other. It has just one summand."
        )
        return Slide("Strong summands", text, "Lemma 5", self._clustered())
