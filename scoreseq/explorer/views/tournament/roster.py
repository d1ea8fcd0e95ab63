"""A tournament with its names, out of a link and into one."""

from string import ascii_lowercase

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.impossible import check_scores
from scoreseq.explorer.inputs import MAX_PLAYERS, Reader, check_size
from scoreseq.explorer.link import Link, join_names, split_names
from scoreseq.formats.digraph6 import from_digraph6, is_digraph6, to_digraph6
from scoreseq.formats.scores import read_numbers
from scoreseq.notation import counted
from scoreseq.realization import realize
from scoreseq.tournament import Tournament, numbered_names

PLACES = {"net": "places", "other": "beside-places"}
"""For each panel whose players can be dragged about, the key that says where they are."""
_LONGEST_DIGRAPH6 = MAX_PLAYERS**2 // 6 + 20


def usual_names(n: int) -> tuple[str, ...]:
    """Letters while they last, since numbers are easily taken for scores."""
    return tuple(ascii_lowercase[:n]) if n <= len(ascii_lowercase) else numbered_names(n)


def lettered(tournament: Tournament) -> Tournament:
    """The tournament with the names that the page gives to players who have none."""
    return Tournament.from_rows(tournament.rows, usual_names(len(tournament)))


def _names(link: Link, n: int) -> tuple[str, ...]:
    names = split_names(link.get("names")) if link.get("names") else usual_names(n)
    if len(names) != n:
        raise ScoreSeqError(
            f"The link has {counted(len(names), 'name')} for {counted(n, 'player')}. It may have "
            "been cut short."
        )
    return tuple(names)


def decoded(digraph6: str) -> Tournament:
    if len(digraph6) > _LONGEST_DIGRAPH6:
        raise ScoreSeqError(f"The page draws at most {MAX_PLAYERS} players, and this has more.")
    # The length is known, so a bracket or question mark beyond it belongs to the sentence.
    if not is_digraph6(digraph6) and digraph6[-1:] in "]}?" and is_digraph6(digraph6[:-1]):
        digraph6 = digraph6[:-1]
    tournament = from_digraph6(digraph6)
    check_size(len(tournament))
    if not tournament.rows:
        raise ScoreSeqError("This tournament has no players, so there is nothing to draw.")
    return tournament


def tournament_in(link: Link) -> Tournament:
    """The tournament that the link spells out, or else a witness for its scores as typed."""
    if link.has("d6"):
        rows = decoded(link.get("d6")).rows
    else:
        typed = Reader(link).numbers("s")
        check_scores(typed, "s", _names(link, len(typed)))
        rows = realize(typed).rows
    return Tournament.from_rows(rows, _names(link, len(rows)))


def link_to(tournament: Tournament, link: Link | None = None) -> Link:
    """The link that holds the tournament, keeping what else `link` says of how to show it."""
    n = len(tournament)
    check_size(n)
    named = tournament.names != usual_names(n)
    return (link or Link("tournament")).put(
        s=None,
        d6=to_digraph6(tournament).removeprefix("&"),
        names=join_names(tournament.names) if named else None,
        mark=None,
        beside=None,
    )


def marked(link: Link, n: int) -> tuple[int, ...]:
    """The players whose games stand out: two after a reversal, or the three of a triple."""
    try:
        players = read_numbers(link.get("mark"), packed=False)
    except ScoreSeqError:
        return ()
    sound = len(set(players)) == len(players) in (2, 3) and all(0 <= p < n for p in players)
    return players if sound else ()


def placed(link: Link, key: str, n: int) -> dict[int, tuple[int, int]]:
    """Where players have been put: for each its number, then x and y from 0 to 100."""
    try:
        numbers = iter(read_numbers(link.get(key), packed=False))
    except ScoreSeqError:
        return {}
    triples = zip(numbers, numbers, numbers, strict=False)
    return {k: (x, y) for k, x, y in triples if 0 <= k < n and 0 <= x <= 100 and 0 <= y <= 100}
