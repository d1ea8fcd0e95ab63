"""Read a tournament or a league, with its players' names, from a link, and write it into one."""

from string import ascii_lowercase

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.impossible import check_scores
from scoreseq.explorer.inputs.reader import MAX_PLAYERS, Reader, check_size, stake_in
from scoreseq.explorer.links.link import Link, join_names, split_names
from scoreseq.explorer.views.tournament.points import packed, unpacked
from scoreseq.formats.digraph6 import from_digraph6, is_digraph6, to_digraph6
from scoreseq.formats.scores import read_numbers
from scoreseq.league import League, Results, at_another_stake, stake_of, tournament_of
from scoreseq.notation import counted
from scoreseq.realization import realize, realize_league
from scoreseq.tournament import Tournament, numbered_names

PLACES = {"net": "places", "other": "beside-places"}
"""For each panel whose players can be dragged about, the key that says where they are."""
_LONGEST_DIGRAPH6 = MAX_PLAYERS**2 // 6 + 20


def usual_names(n: int) -> tuple[str, ...]:
    """The default names: letters if there are enough, since numbers look like scores."""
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
    """Read the tournament in a link's digraph6, within the page's limits."""
    if len(digraph6) > _LONGEST_DIGRAPH6:
        raise ScoreSeqError(f"The page draws at most {MAX_PLAYERS} players, and this has more.")
    # The length is known, so an extra bracket or question mark must be punctuation of the sentence
    # that the link stood in.
    if not is_digraph6(digraph6) and digraph6[-1:] in "]}?" and is_digraph6(digraph6[:-1]):
        digraph6 = digraph6[:-1]
    tournament = from_digraph6(digraph6)
    check_size(len(tournament))
    if not tournament.rows:
        raise ScoreSeqError("This tournament has no players, so there is nothing to draw.")
    return tournament


def has_games(link: Link) -> bool:
    """Whether the link spells out its results, and not only their scores."""
    return link.has("d6") or link.has("points")


def _unnamed(link: Link, stake: int) -> Results:
    if link.has("points"):
        return unpacked(link.get("points"), stake)
    if link.has("d6"):
        tournament = decoded(link.get("d6"))
        check_size(len(tournament), stake)
        return tournament if stake == 1 else at_another_stake(tournament, stake)
    typed = Reader(link, stake).numbers("s")
    check_scores(typed, "s", _names(link, len(typed)), stake)
    return realize(typed) if stake == 1 else realize_league(typed, stake)


def _simplest(results: Results) -> Results:
    """The results, as a `Tournament` if their stake is 1."""
    return tournament_of(results) if isinstance(results, League) and results.stake == 1 else results


def results_in(link: Link) -> Results:
    """The results that the link spells out, or else some results that have its scores.

    They are a `League` just when the stake is above 1.
    """
    results = _simplest(_unnamed(link, stake_in(link)))
    names = _names(link, len(results))
    if isinstance(results, League):
        return League.from_points(results.table, results.stake, names)
    return Tournament.from_rows(results.rows, names)


def tournament_in(link: Link) -> Tournament:
    """The tournament in a link. A league is refused."""
    results = results_in(link)
    if isinstance(results, League):
        raise ScoreSeqError(f"This needs a tournament, not a league at stake {results.stake}.")
    return results


def link_to(results: Results, link: Link | None = None) -> Link:
    """The link that holds the results, keeping what else `link` says of how to show them."""
    results, n, stake = _simplest(results), len(results), stake_of(results)
    check_size(n, stake)
    named = results.names != usual_names(n)
    return (link or Link("tournament")).put(
        s=None,
        stake=stake if stake > 1 else None,
        points=packed(results) if isinstance(results, League) else None,
        d6=to_digraph6(results).removeprefix("&") if isinstance(results, Tournament) else None,
        names=join_names(results.names) if named else None,
        mark=None,
        beside=None,
    )


def marked(link: Link, n: int) -> tuple[int, ...]:
    """The players whose games stand out: two after a reversal, or the three of a triple."""
    try:
        players = read_numbers(link.get("mark"), packed=False)
    except ScoreSeqError:
        return ()
    are_different = len(set(players)) == len(players)
    exist = all(0 <= player < n for player in players)
    return players if len(players) in (2, 3) and are_different and exist else ()


def placed(link: Link, key: str, n: int) -> dict[int, tuple[int, int]]:
    """Where players have been dragged to. The key lists each number, then x and y from 0 to 100."""
    try:
        numbers = iter(read_numbers(link.get(key), packed=False))
    except ScoreSeqError:
        return {}
    triples = zip(numbers, numbers, numbers, strict=False)
    return {k: (x, y) for k, x, y in triples if 0 <= k < n and 0 <= x <= 100 and 0 <= y <= 100}
