"""From a league table to scores at a stake, or to the reason why not."""

from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.checking import REVERSED, stake_note
from scoreseq.formats.outcomes import NamedScores, Reading, Rules
from scoreseq.formats.refusals import ChoiceError
from scoreseq.formats.results import Standings
from scoreseq.notation import counted


def check_standings(table: Standings, rules: Rules) -> Reading:
    """Return the table's scores. Whether any results have them is for Landau's test to say."""
    names, n = table.names, len(table.names)
    halves = [2 * wins + draws for wins, draws in zip(table.wins, table.draws, strict=True)]
    drew = [name for name, w, d in zip(names, table.wins, table.draws, strict=True) if d or w % 1]
    worth = 2 if drew else 1
    if rules.stake and not table.played:
        stake = rules.stake
    else:
        meetings = _meetings(table, sum(halves) / 2, rules.league)
        stake = worth * meetings
    if not rules.league and stake > 1:
        cause = f"{drew[0]} has draws" if drew else f"each pair meets {stake} times"
        raise ChoiceError(f"In this league table {cause}, so it is no tournament's.", "league")
    points = [round(half * worth / 2) for half in halves]
    if rules.reverse:
        points = [stake * (n - 1) - score for score in points]
    notes = [stake_note(stake, doubled=bool(drew))] * rules.league
    notes += [*table.notes, *[REVERSED] * rules.reverse]
    scores = NamedScores(tuple(names), tuple(points), stake)
    return Reading(scores, "league table", tuple(notes), table.how)


def _meetings(table: Standings, games: float, is_league: bool) -> int:
    """Return how often each pair meets: from the games played, or else from all the wins."""
    names, n = table.names, len(table.names)
    if table.played is None:
        meetings, rest = divmod(games, comb(n, 2))
        return round(meetings) if meetings and not rest and (is_league or meetings == 2) else 1
    played = [round(count) for count in table.played]
    for name, count in zip(names, played, strict=True):
        if count != played[0]:
            raise ScoreSeqError(
                f"This league table is not of a finished round robin: {names[0]} has played "
                f"{counted(played[0], 'game')} and {name} {count}. Give the games instead."
            )
    if not played[0] or played[0] % (n - 1):
        raise ScoreSeqError(
            f"This league table is not of a finished round robin: in {counted(played[0], 'game')} "
            f"a player cannot meet each of {n - 1} others equally often. Give the games instead."
        )
    return played[0] // (n - 1)
