"""The tournaments with given scores, one of each isomorphism class.

A tournament is handled as its rows: bit b of rows[a] is set when a beats b. A cell is a set of
players, as a bitmask, that the search has not yet been able to tell apart.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations

from scoreseq.arguments import integers
from scoreseq.ceilings import PLAYERS
from scoreseq.errors import ScoreSeqError
from scoreseq.realization import realize
from scoreseq.tournament import Tournament, players_in

MAX_PLAYERS = 8

Rows = tuple[int, ...]


def realizations(s: Iterable[int]) -> list[Tournament]:
    """Return one tournament of each isomorphism class with scores s; player k scores s[k].

    >>> len(realizations((1, 1, 2, 3, 3)))
    2

    Reversing cyclic triples connects all tournaments with the same scores (Ryser, 1964), so a
    search from any one of them meets every class. It costs one canonical form for each cyclic
    triple of each class. The order of the list is always the same. At most 8 players.
    """
    scores = integers(s, "The sequence", most=PLAYERS)
    if len(scores) > MAX_PLAYERS:
        raise ScoreSeqError(
            f"Isomorphism classes are listed for at most {MAX_PLAYERS} players, not {len(scores)}."
        )
    start = realize(scores).rows
    classes = {_canonical_form(start): start}
    waiting = [start]
    while waiting:
        for rows in _reversals(waiting.pop()):
            if (form := _canonical_form(rows)) not in classes:
                classes[form] = rows
                waiting.append(rows)
    return [Tournament.from_rows(rows) for rows in classes.values()]


def _reversals(rows: Rows) -> Iterator[Rows]:
    """Yield the tournament with each of its cyclic triples reversed in turn."""
    for a, b, c in combinations(range(len(rows)), 3):
        is_cyclic = (rows[a] >> b & 1) == (rows[b] >> c & 1) == (rows[c] >> a & 1)
        if is_cyclic:
            changed = list(rows)
            for player, first, second in ((a, b, c), (b, c, a), (c, a, b)):
                changed[player] ^= (1 << first) | (1 << second)
            yield tuple(changed)


def _canonical_form(rows: Rows) -> Rows:
    """Return a relabelling that two tournaments share exactly when they are isomorphic."""
    everyone = (1 << len(rows)) - 1
    return min(
        tuple(sum(1 << k for k, b in enumerate(order) if rows[a] >> b & 1) for a in order)
        for order in _orders(rows, [everyone])
    )


def _orders(rows: Rows, cells: list[int]) -> Iterator[list[int]]:
    """Yield orders of the players that depend on the games alone (McKay's refinement)."""
    while len(cells) < len(rows) and len(finer := _refine(rows, cells)) > len(cells):
        cells = finer
    if len(cells) >= len(rows):
        yield [a for cell in cells for a in players_in(cell)]
        return
    k, tied = next((k, cell) for k, cell in enumerate(cells) if cell.bit_count() > 1)
    for a in players_in(tied):
        yield from _orders(rows, [*cells[:k], 1 << a, tied ^ 1 << a, *cells[k + 1 :]])


def _refine(rows: Rows, cells: list[int]) -> list[int]:
    """Split each cell by how many games its players win against every cell."""
    finer: dict[tuple[int, ...], int] = {}
    for k, cell in enumerate(cells):
        for a in players_in(cell):
            record = (k, *[(rows[a] & other).bit_count() for other in cells])
            finer[record] = finer.get(record, 0) | 1 << a
    return [finer[record] for record in sorted(finer)]
