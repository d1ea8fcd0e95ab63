"""Paths along the arrows of a tournament."""

from scoreseq.tournament import Tournament, as_tournament, players_in


def longest_route(tournament: Tournament) -> list[int] | None:
    """A shortest path between two players who are farthest apart; None if some have no path.

    Its number of arrows is the diameter, which tells the paper's first two tournaments apart.

    >>> longest_route(Tournament(3, [(0, 1), (1, 2), (2, 0)]))
    [0, 1, 2]
    """
    players = range(len(tournament))
    longest: list[int] = []
    for start in players:
        routes, reached = [[start]], 1 << start
        # This is a breadth-first search: the list grows while it is being read.
        for route in routes:
            if new := tournament.rows[route[-1]] & ~reached:
                routes += [[*route, player] for player in players_in(new)]
                reached |= new
        if len(routes) < len(players):
            return None
        longest = max(longest, routes[-1], key=len)
    return longest


def diameter(tournament: Tournament) -> int | None:
    """The most arrows that a shortest path needs; None unless the tournament is strong.

    >>> diameter(Tournament(3, [(0, 1), (1, 2), (2, 0)]))
    2
    """
    route = longest_route(as_tournament(tournament))
    return len(route) - 1 if route else None
