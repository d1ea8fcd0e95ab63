"""From scores to a tournament: the constructive half of Landau's theorem."""

from bisect import bisect_left
from collections.abc import Iterable

from scoreseq.arguments import as_stake, integers
from scoreseq.ceilings import LEAGUE, PLAYERS
from scoreseq.landau import as_score_sequence
from scoreseq.league import League
from scoreseq.tournament import Tournament


def realize(s: Iterable[int]) -> Tournament:
    """A tournament in which player k scores s[k]. The scores may come in any order.

    The player who needs the most wins takes them from those who need the fewest, and loses to
    the rest. What the others still need is again a score vector. About n² steps.

    >>> realize((1, 1, 2, 3, 3)).scores()
    (1, 1, 2, 3, 3)
    """
    needed = list(integers(s, "The sequence", most=PLAYERS))
    as_score_sequence(sorted(needed))
    rows = [0] * len(needed)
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


def realize_league(s: Iterable[int], stake: int) -> League:
    """A league in which player k has s[k] points. The scores may come in any order.

    As in `realize`, the player who needs the most drops points to those who need the most of the
    rest, leaving their needs as even as can be. About n²·log(stake) steps.

    >>> realize_league((1, 2, 3), stake=2).table
    ((0, 1, 0), (1, 0, 1), (2, 1, 0))
    """
    needed, stake = list(integers(s, "The sequence", most=LEAGUE)), as_stake(stake)
    as_score_sequence(sorted(needed), stake=stake)
    table = [[0] * len(needed) for _ in needed]
    waiting = list(range(len(needed)))
    while len(waiting) > 1:
        waiting.sort(key=needed.__getitem__)
        player = waiting.pop()
        dropped = stake * len(waiting) - needed[player]
        shares = _level_off([needed[other] for other in waiting], dropped, stake)
        for other, share in zip(waiting, shares, strict=True):
            table[other][player], table[player][other] = share, stake - share
            needed[other] -= share
    return League.from_points(table, stake)


def _level_off(needs: list[int], points: int, stake: int) -> list[int]:
    """Share out the points so as to lower the largest of these sorted needs, by `stake` at most."""

    def down_to(level: int) -> list[int]:
        return [min(max(need - level, 0), stake) for need in needs]

    # If each in turn took a whole stake, the points would run out at this need.
    last = needs[max(len(needs) - 1 - points // stake, 0)]
    levels = range(last - stake, last + 1)
    level = levels[bisect_left(levels, True, key=lambda level: sum(down_to(level)) <= points)]
    shares = down_to(level)
    tied = [k for k, need in enumerate(needs) if level <= need < level + stake]
    for k in tied[len(tied) - (points - sum(shares)) :]:
        shares[k] += 1
    return shares
