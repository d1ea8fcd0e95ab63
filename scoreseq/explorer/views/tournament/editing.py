"""The edits that the reader can make to a tournament. Each takes a link and gives the next."""

from itertools import count, islice
from random import choice

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.gestures import resizing
from scoreseq.explorer.inputs import MAX_PLAYERS, Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.story import Action, Event
from scoreseq.explorer.views.tournament.roster import (
    PLACES,
    link_to,
    marked,
    placed,
    tournament_in,
    usual_names,
)
from scoreseq.formats.scores import read_integer
from scoreseq.landau import is_score_sequence
from scoreseq.tournament import Tournament
from scoreseq.triples import cyclic_triples, reverse_triple

_TRIPLES_TO_CHOOSE_FROM = 200


def _flip(link: Link, event: Event) -> Link:
    """Reverse the game of a clicked arrow or cell, or else the one chosen in the players' form."""
    chosen = event.words or (event.fields["a"], event.fields["b"])
    a, b = (read_integer(word, "A player") for word in chosen)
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
    if event.words:  # The others move up, so their places would go to the wrong players.
        link = link.put(places=None)
    return link_to(Tournament.from_rows(smaller, names), link)


def _remove(link: Link, _: Event) -> Link:
    """The player who came last leaves first."""
    return _rename(link, Event([str(len(tournament_in(link)) - 1)], {}))


def _move_score(link: Link, event: Event) -> Link:
    """The players keep their names. Their games are played anew, once the scores are possible."""
    _key, player, _score, by = event.words
    scores = list(tournament_in(link).scores() if link.has("d6") else Reader(link).numbers("s"))
    scores[int(player)] = max(0, min(len(scores) - 1, scores[int(player)] + int(by)))
    link = link.put(d6=None, beside=None, mark=None, majority=None, s=scores)
    return link_to(tournament_in(link), link) if is_score_sequence(sorted(scores)) else link


def _place(link: Link, event: Event) -> Link:
    panel, player, x, y = event.words
    key = PLACES[panel]
    places = {**placed(link, key, MAX_PLAYERS), int(player): (int(x), int(y))}
    return link.put(**{key: [number for k in sorted(places) for number in (k, *places[k])]})


def _resized(name: str, edit: Action) -> Action:
    """Impossible scores have no games to edit, so there the list itself grows or shrinks."""

    def action(link: Link, event: Event) -> Link:
        if link.has("d6") or is_score_sequence(sorted(Reader(link).numbers("s"))):
            return edit(link, event)
        return resizing("s")[name](link.put(names=None), event)

    return action


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.random_inputs import size_of
    from scoreseq.sampling import random_score_sequence

    try:
        link = Link(link.route).put(s=tournament_in(link).scores())
    except ScoreSeqError:
        link = Link(link.route)
    return link.put(s=random_score_sequence(size_of(link, "s")))


EDITS: dict[str, Action] = {
    "flip": _flip,
    "another": _another,
    "add": _resized("add", _add),
    "remove": _resized("remove", _remove),
    "score": _move_score,
    "place": _place,
    "rename": _rename,
    "random": _random,
}
