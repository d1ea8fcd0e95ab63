"""The shape that all score vectors fill, and the tiling of space by its copies.

A *score vector* lists the scores in the players' own order. The score vectors of n players are the
whole points of a permutohedron, whose corners are the strict rankings. It has a *wall* for each
group of players, where that group has taken nothing from the others.

Turning the clock, so that some players wrap round, moves a vector from one copy of the shape to
another. docs/shape.md has the argument.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import combinations, product
from math import comb
from typing import NamedTuple

from scoreseq.landau import slack
from scoreseq.sequences import blocks

Vector = tuple[int, ...]
Wall = tuple[int, ...]
"""A wall is named by its group of players, in increasing order."""

_MOST_CROSSINGS = 3


def walls(n: int) -> list[Wall]:
    """Every group of players but nobody and everybody, the smallest first."""
    return [wall for size in range(1, n) for wall in combinations(range(n), size)]


def least_total(wall: Wall, stake: int) -> int:
    """What the players of a wall must have together: all that their own games hand out."""
    return stake * comb(len(wall), 2)


def ranking(x: Sequence[int]) -> list[int]:
    """The players from the lowest number to the highest."""
    return sorted(range(len(x)), key=x.__getitem__)


def is_score_vector(x: Sequence[int], stake: int) -> bool:
    gaps = slack(sorted(x), stake)
    return min(gaps) == gaps[-1] == 0


def score_vectors(n: int, stake: int) -> Iterator[Vector]:
    """All score vectors of n ≥ 1 players, in lexicographic order.

    >>> list(score_vectors(2, stake=2))
    [(0, 2), (1, 1), (2, 0)]
    """
    for others in product(range(stake * (n - 1) + 1), repeat=n - 1):
        x = (*others, stake * comb(n, 2) - sum(others))
        if is_score_vector(x, stake):
            yield x


def summand_players(x: Sequence[int], stake: int) -> list[Wall]:
    """The players of each strong summand of a score vector, from the lowest summand up.

    >>> summand_players((3, 0, 3), stake=2)
    [(1,), (0, 2)]
    """
    order = ranking(x)
    return [tuple(sorted(order[k] for k in block)) for block in blocks(sorted(x), stake)]


def swept_corner(order: Sequence[int], open_games: Collection[Wall], stake: int) -> Vector:
    """A corner of the shape in which only some games are open.

    An open game goes to the player who comes later in `order`, and any other game to the player
    with the higher number. When all games are open, this is the strict ranking `order`.
    """
    x = [0] * len(order)
    for game in combinations(range(len(order)), 2):
        x[max(game, key=order.index) if game in open_games else game[1]] += stake
    return tuple(x)


def swept_vectors(n: int, open_games: Collection[Wall], stake: int) -> set[Vector]:
    """The score vectors that occur when these games are open, and the others as above."""
    reached = {swept_corner(range(n), (), stake)}
    for first, second in open_games:
        step = [(player == first) - (player == second) for player in range(n)]
        reached = {moved(x, step, times) for x in reached for times in range(stake + 1)}
    return reached


def moved(x: Sequence[int], step: Sequence[int], times: int = 1) -> Vector:
    return tuple(number + times * change for number, change in zip(x, step, strict=True))


def sent_to_top(x: Sequence[int], players: Wall, stake: int) -> Vector:
    """Give these players a lap more, and turn everybody back so that the total stays the same.

    This move takes their wall to the opposite one.

    >>> sent_to_top((0, 3, 3), (0,), stake=2)
    (4, 1, 1)
    """
    lap, turn = stake * len(x), stake * len(players)
    return tuple(number + lap * (player in players) - turn for player, number in enumerate(x))


class Move(NamedTuple):
    """A turn of the clock that takes a vector from one tile to another."""

    start: Vector
    end: Vector
    back: int
    """By how many stakes the clock is turned back."""
    wall: Wall = ()
    """The players who are sent to the top. A move that takes off whole laps has none."""


def crossing(x: Vector, wall: Wall, stake: int) -> Move:
    return Move(x, sent_to_top(x, wall, stake), len(wall), wall)


def _crossings(x: Vector, stake: int) -> Iterator[Move]:
    """Cross the wall that x is furthest beyond, again and again, until x is a score vector.

    Each crossing brings x nearer to the middle of the shape, so they come to an end.
    """
    while not is_score_vector(x, stake):
        gaps = slack(sorted(x), stake)
        move = crossing(x, tuple(sorted(ranking(x)[: gaps.index(min(gaps))])), stake)
        yield move
        x = move.end


def way_home(x: Vector, stake: int) -> list[Move]:
    """The moves that bring x to a score vector: Lemma 9. Its total must be that of scores.

    A vector that is many tiles away first loses all its whole laps in one move.

    >>> way_home((1, 6, -1), stake=2)
    [Move(start=(1, 6, -1), end=(3, 2, 1), back=2, wall=(0, 2))]
    """
    moves: list[Move] = []
    for move in _crossings(x, stake):
        if len(moves) == _MOST_CROSSINGS:
            lap = stake * len(x)
            back = -sum(number // lap for number in x)
            near = tuple(number % lap - stake * back for number in x)
            return [Move(x, near, back), *_crossings(near, stake)]
        moves.append(move)
    return moves


def rotations(x: Vector, stake: int) -> list[Move]:
    """Send each summand of a score vector to the top in turn, until x is back: Lemma 8."""
    moves = []
    for summand in summand_players(x, stake):
        moves.append(crossing(x, summand, stake))
        x = moves[-1].end
    return moves
