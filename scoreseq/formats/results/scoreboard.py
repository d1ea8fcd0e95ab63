"""Making scores at a stake of a league table, or saying why they are uncertain."""

from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results import checking
from scoreseq.formats.results.findings import Standings
from scoreseq.formats.results.outcomes import NamedScores, Reading, Rules
from scoreseq.notation import counted


def check_standings(table: Standings, rules: Rules) -> Reading:
    """Return the table's scores. Whether any results have them is for Landau's test to say."""
    names, n = table.names, len(table.names)
    halves = [2 * wins + draws for wins, draws in zip(table.wins, table.draws, strict=True)]
    drew = [name for name, w, d in zip(names, table.wins, table.draws, strict=True) if d or w % 1]
    worth = 2 if drew else 1
    stake = rules.stake if rules.stake and not table.played else worth * _meetings(table)
    if not rules.league and stake > 1:
        cause = f"{drew[0]} has draws" if drew else f"each pair meets {stake} times"
        raise ScoreSeqError(f"In this league table {cause}, so it is no tournament's.")
    points = [round(half * worth / 2) for half in halves]
    notes = list(table.notes)
    if rules.league:
        notes[:0] = [_counting(table, worth), checking.shared_points(stake)]
    if rules.reverse:
        points = [stake * (n - 1) - score for score in points]
        notes.append(checking.REVERSED)
    scores = NamedScores(tuple(names), tuple(points), stake)
    return Reading(scores, "league table", tuple(notes), table.how)


def _counting(table: Standings, worth: int) -> str:
    """Return the note that says how the points were counted."""
    if any(table.draws):
        return checking.TWO_ONE_NIL
    return checking.DOUBLED if worth == 2 else checking.AS_GIVEN


def _meetings(table: Standings) -> int:
    """Return how often each pair meets. Refuse a table that leaves its scores uncertain."""
    names, n = table.names, len(table.names)
    if table.played is None:
        if not table.is_complete():
            raise ScoreSeqError(
                f"The wins in this league table account for {table.games:g} games, but a round "
                f"robin of {n} players has {comb(n, 2):,}, or a multiple of that. Nothing says how "
                "many games were drawn or not played. Add columns headed D and L."
            )
        return round(table.games / comb(n, 2))
    unfinished = "This league table is not of a finished round robin"
    played = [round(count) for count in table.played]
    games = counted(played[0], "game")
    for name, count in zip(names, played, strict=True):
        if count != played[0]:
            raise ScoreSeqError(
                f"{unfinished}: {names[0]} has played {games} and {name} {count}. "
                "Give the games instead."
            )
    meetings, rest = divmod(played[0], n - 1)
    if rest or not meetings:
        raise ScoreSeqError(
            f"{unfinished}: in {games} a player cannot meet each of {n - 1} others equally often. "
            "Give the games instead."
        )
    # Scores with a wrong total are certain only if the table lists every loss of a single round.
    if not table.is_complete() and not (table.has_losses and meetings == 1):
        raise ScoreSeqError(
            f"The wins and draws in this league table account for {table.games:g} games, but its "
            f"players have played {sum(played) // 2:,}. Nothing says how many of the others were "
            "drawn, or were against players who are not listed. Give the games instead."
        )
    return meetings
