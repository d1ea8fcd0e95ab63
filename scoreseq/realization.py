"""From scores to a tournament: the constructive half of Landau's theorem."""

from collections.abc import Iterable

from scoreseq.arguments import integers
from scoreseq.landau import as_score_sequence
from scoreseq.tournament import Tournament, player_count


def realize(s: Iterable[int]) -> Tournament:
    """A tournament in which player k scores s[k]. The scores may come in any order.

    The player who needs the most wins takes them from those who need the fewest, and loses to
    the rest. What the others still need is again a score vector. About n² steps.

    >>> realize((1, 1, 2, 3, 3)).scores()
    (1, 1, 2, 3, 3)
    """
    needed = list(integers(s, "The sequence"))
    as_score_sequence(sorted(needed))
    rows = [0] * player_count(len(needed))
    waiting = list(range(len(needed)))
    while waiting:
        waiting.sort(key=needed.__getitem__)
        player = waiting.pop()
        wins = needed[player]
        rows[player] |= sum(1 << loser for loser in waiting[:wins])
        for winner in waiting[wins:]:
            rows[winner] |= 1 << player
            needed[winner] -= 1
    return Tournament.from_rows(rows)
