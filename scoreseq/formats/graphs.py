"""Converting to and from NetworkX, which is imported only to make a graph."""

from typing import Any

from scoreseq.errors import ScoreSeqError
from scoreseq.tournament import Tournament, as_tournament


def to_networkx(t: Tournament) -> Any:
    """Return a `networkx.DiGraph` on 0, …, n−1, with an edge from each winner to its loser.

    >>> g = to_networkx(Tournament(2, [(1, 0)], ["Ann", "Bob"]))
    >>> list(g.edges), g.nodes[1]
    ([(1, 0)], {'name': 'Bob'})
    """
    t = as_tournament(t)
    try:
        import networkx
    except ImportError as error:
        raise ScoreSeqError("to_networkx needs the package networkx, which is missing.") from error
    g = networkx.DiGraph()
    g.add_nodes_from((k, {"name": name}) for k, name in enumerate(t.names))
    g.add_edges_from(t.arcs())
    return g


def from_networkx(g: Any) -> Tournament:
    """Return the tournament of a directed graph, its players in the order of the nodes.

    A player's name is the node's `name` attribute, or else the node as text.
    """
    if not (hasattr(g, "is_directed") and g.is_directed()):
        raise ScoreSeqError(f"Expected a directed NetworkX graph, not {type(g).__name__}.")
    number = {node: k for k, node in enumerate(g.nodes)}
    names = [str(attributes.get("name", node)) for node, attributes in g.nodes(data=True)]
    return Tournament(len(names), [(number[a], number[b]) for a, b in g.edges()], names)
