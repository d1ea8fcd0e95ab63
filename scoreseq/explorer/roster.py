"""A tournament with names in a link, and the edits that the reader can make to it."""

from itertools import count, islice
from random import choice
from string import ascii_lowercase

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs import MOST_PLAYERS, Reader, check_scores, check_size
from scoreseq.explorer.link import Link, join_names, split_names
from scoreseq.explorer.story import Action, Event
from scoreseq.formats.digraph6 import from_digraph6, is_digraph6, to_digraph6
from scoreseq.formats.scores import read_integer, read_numbers
from scoreseq.notation import counted
from scoreseq.realization import realize
from scoreseq.tournament import Tournament, numbered_names
from scoreseq.triples import cyclic_triples, reverse_triple

_LONGEST_DIGRAPH6 = MOST_PLAYERS**2 // 6 + 20
_TRIPLES_TO_CHOOSE_FROM = 200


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
        raise ScoreSeqError(f"The page draws at most {MOST_PLAYERS} players, and this has more.")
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


def _flip(link: Link, event: Event) -> Link:
    """Reverse the game of a clicked arrow or cell, or else the one chosen in the players' form."""
    a, b = (
        read_integer(word, "A player")
        for word in event.words or map(event.fields.__getitem__, "ab")
    )
    if not event.words:
        link = _rename(link, event)
    elif a == b:
        return link
    return link_to(tournament_in(link).reverse(a, b), link).put(mark=(a, b))


def _another(link: Link, _: Event) -> Link:
    """Reverse a cyclic triple: if there is a choice, not the one that was reversed last."""
    tournament = tournament_in(link)
    triples = list(islice(cyclic_triples(tournament), _TRIPLES_TO_CHOOSE_FROM))
    if not triples:
        raise ScoreSeqError("There is no cyclic triple, so no other tournament has these scores.")
    current = set(marked(link, len(tournament)))
    triple = choice([t for t in triples if set(t) != current] or triples)
    step = "triples" if link.get("step") == "triples" else "games"
    return link_to(reverse_triple(tournament, triple), link).put(mark=triple, step=step)


def _add(link: Link, _: Event) -> Link:
    """The newcomer loses every game, until the reader says otherwise."""
    tournament = tournament_in(link)
    n, names = len(tournament), tournament.names
    if names == usual_names(n):
        names = usual_names(n + 1)
    else:
        names += (next(name for k in count(n + 1) if (name := f"Player {k}") not in names),)
    rows = [*(row | 1 << n for row in tournament.rows), 0]
    return link_to(Tournament.from_rows(rows, names), link)


def _rename(link: Link, event: Event) -> Link:
    """Take the form's names, and leave out the player whose number follows the action."""
    tournament = tournament_in(link)
    kept = [k for k in range(len(tournament)) if str(k) not in event.words]
    if not kept:
        raise ScoreSeqError("The last player cannot be removed.")
    names = [event.fields.get(f"name{k}", tournament.names[k]).strip() for k in kept]
    if "" in names:
        raise ScoreSeqError(f"Player number {kept[names.index('')] + 1} needs a name.")
    rows = tournament.rows
    smaller = [sum((rows[a] >> b & 1) << k for k, b in enumerate(kept)) for a in kept]
    return link_to(Tournament.from_rows(smaller, names), link)


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.chance import size_of
    from scoreseq.sampling import random_score_sequence

    try:
        link = Link(link.route).put(s=tournament_in(link).scores())
    except ScoreSeqError:
        link = Link(link.route)
    return link.put(s=random_score_sequence(size_of(link, "s")))


EDITS: dict[str, Action] = {
    "flip": _flip,
    "another": _another,
    "add": _add,
    "rename": _rename,
    "random": _random,
}
