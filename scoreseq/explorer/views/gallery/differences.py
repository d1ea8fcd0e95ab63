"""Find the fewest games in which two tournaments with the same scores must differ."""

from itertools import chain, combinations, groupby, permutations, product

from scoreseq.tournament import Tournament


def aligned(tournament: Tournament, model: Tournament) -> tuple[Tournament, list[frozenset[int]]]:
    """The tournament renamed to be as like the model as it can be, and the games that still differ.

    In both, player k must have the k-th lowest score. Only players of one score change places.
    """
    rows, n = tournament.rows, len(tournament)
    scores, pairs = tournament.scores(), list(combinations(range(n), 2))
    ties = [list(tied) for _, tied in groupby(range(n), scores.__getitem__)]
    results = [(a, b, model.rows[a] >> b & 1) for a, b in pairs]

    def differing(order: list[int]) -> list[tuple[int, int]]:
        return [(a, b) for a, b, won in results if rows[order[a]] >> order[b] & 1 != won]

    orders = (list(chain(*choice)) for choice in product(*map(permutations, ties)))
    best = min(orders, key=lambda order: len(differing(order)))
    renamed = [sum((rows[a] >> b & 1) << k for k, b in enumerate(best)) for a in best]
    return Tournament.from_rows(renamed), list(map(frozenset, differing(best)))
