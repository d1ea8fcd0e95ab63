"""Cyclic triples: a beats b, b beats c, and c beats a (Kendall and Babington Smith, 1940)."""

from collections.abc import Iterable, Iterator
from math import comb

from scoreseq.landau import as_score_sequence
from scoreseq.tournament import Tournament, players_in

Triple = tuple[int, int, int]


def count_cyclic_triples(s: Iterable[int]) -> int:
    """How many cyclic triples any tournament with these scores has.

    In every other triple one player beats both the others, so the scores decide the number.

    >>> count_cyclic_triples((1, 1, 2, 3, 3))
    3
    """
    s = as_score_sequence(s)
    return comb(len(s), 3) - sum(comb(score, 2) for score in s)


def most_cyclic_triples(n: int) -> int:
    """The most cyclic triples that n players can have."""
    return (n**3 - (n if n % 2 else 4 * n)) // 24


def consistency(s: Iterable[int]) -> float:
    """Kendall's coefficient: 1 with no cyclic triple, and 0 with as many as possible.

    >>> consistency((0, 1, 2)), consistency((1, 1, 1))
    (1.0, 0.0)
    """
    s = as_score_sequence(s)
    triples = count_cyclic_triples(s)
    return 1 - triples / most_cyclic_triples(len(s)) if triples else 1.0


def cyclic_triples(tournament: Tournament) -> Iterator[Triple]:
    """Each cyclic triple (a, b, c) once, with a the least of the three."""
    rows = tournament.rows
    for a, row in enumerate(rows):
        later = (1 << len(rows)) - (2 << a)
        for b in players_in(row & later):
            for c in players_in(rows[b] & later & ~row):
                yield a, b, c


def reverse_triple(tournament: Tournament, triple: Triple) -> Tournament:
    """Reverse the three games of a cyclic triple, which leaves every score as it was."""
    a, b, c = triple
    return tournament.reverse(a, b).reverse(b, c).reverse(c, a)
