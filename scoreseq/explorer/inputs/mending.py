"""Find small changes that turn impossible scores into a score sequence."""

from collections.abc import Sequence

from scoreseq.landau import is_score_sequence, slack

_MOST_MOVES = 40


def single_mends(s: Sequence[int], stake: int = 1) -> dict[int, int]:
    """Find each way to mend the sorted scores by changing one. Returns new scores by position.

    >>> single_mends((1, 1, 2))
    {0: 0, 2: 1}
    """
    excess = slack(s, stake)[-1]
    # Of several equal scores, try only the one that can move without passing the others.
    movers = {score: k for k, score in sorted(enumerate(s), reverse=excess > 0)}
    return {
        k: s[k] - excess
        for k in sorted(movers.values())
        if is_score_sequence(sorted([*s[:k], s[k] - excess, *s[k + 1 :]]), stake=stake)
    }


def joint_mend(s: Sequence[int], stake: int = 1) -> dict[int, int]:
    """Mend the sorted scores by changing several. Returns nothing if that takes too many moves.

    Raise the lowest until no sum falls short, then lower the highest until the total is right.

    >>> joint_mend((0, 0, 3, 3))
    {1: 1, 2: 2}
    """
    mended = list(s)
    for _ in range(_MOST_MOVES):
        gap = slack(mended, stake)
        if min(gap) < 0:
            mended[mended.count(mended[0]) - 1] += 1
        elif gap[-1]:
            mended[mended.index(mended[-1])] -= 1
        else:
            return {k: score for k, score in enumerate(mended) if score != s[k]}
    return {}
