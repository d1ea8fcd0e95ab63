"""The edits that the reader can make to the results. Each takes a link and gives the next."""

from contextlib import suppress
from itertools import count, islice
from random import choice

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.gestures import resizing
from scoreseq.explorer.inputs.reader import MAX_PLAYERS, Reader, link_at, stake_in
from scoreseq.explorer.inputs.stakes import restaked, switched
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.story import Action, Event
from scoreseq.explorer.views.tournament.roster import (
    PLACES,
    has_games,
    link_to,
    marked,
    placed,
    results_in,
    tournament_in,
    usual_names,
)
from scoreseq.formats.scores import read_integer
from scoreseq.landau import is_score_sequence
from scoreseq.league import League, at_another_stake, league_of
from scoreseq.triples import cyclic_triples, reverse_triple

_TRIPLES_TO_CHOOSE_FROM = 200


def _flip(link: Link, event: Event) -> Link:
    """Reverse the game of a clicked arrow or cell, or else the one chosen in the players' form.

    In a league, a click moves one point from the column's player to the row's. After the last
    point, the next click gives them all back.
    """
    chosen = event.words or (event.fields["a"], event.fields["b"])
    a, b = (read_integer(word, "A player") for word in chosen)
    if not event.words:
        link = _rename(link, event)
    elif a == b:
        return link
    results = results_in(link)
    if not isinstance(results, League):
        return link_to(results.reverse(a, b), link).put(mark=(a, b))
    points = (
        (results.points(b, a) + 1) % (results.stake + 1) if event.words else results.points(a, b)
    )
    return link_to(results.with_points(b, a, points), link).put(mark=(a, b))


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
    """Add a player, who loses every game."""
    league = league_of(results_in(link))
    n, names = len(league), league.names
    if names == usual_names(n):
        names = usual_names(n + 1)
    else:
        names += (next(name for k in count(n + 1) if (name := f"Player {k}") not in names),)
    table = [*((*row, league.stake) for row in league.table), (0,) * (n + 1)]
    return link_to(League.from_points(table, league.stake, names), link)


def _rename(link: Link, event: Event) -> Link:
    """Take the form's names, and leave out the player whose number follows the action."""
    league = league_of(results_in(link))
    kept = [k for k in range(len(league)) if str(k) not in event.words]
    if not kept:
        raise ScoreSeqError("The last player cannot be removed.")
    names = [event.fields.get(f"name{k}", league.names[k]).strip() for k in kept]
    if "" in names:
        raise ScoreSeqError(f"Player number {kept[names.index('')] + 1} needs a name.")
    smaller = [[row[b] for b in kept] for row in (league.table[a] for a in kept)]
    if event.words:  # The players are renumbered, so their stored places would no longer fit.
        link = link.put(places=None)
    return link_to(League.from_points(smaller, league.stake, names), link)


def _remove(link: Link, _: Event) -> Link:
    """Remove the player who was added last."""
    return _rename(link, Event([str(len(results_in(link)) - 1)], {}))


def _move_score(link: Link, event: Event) -> Link:
    """Change a dragged score. The players keep their names, and get new games if any fit."""
    _key, player, _score, by = event.words
    scores = list(
        results_in(link).scores() if has_games(link) else Reader.staked(link).numbers("s")
    )
    highest = stake_in(link) * (len(scores) - 1)
    scores[int(player)] = max(0, min(highest, scores[int(player)] + int(by)))
    link = link.put(d6=None, points=None, beside=None, mark=None, majority=None, s=scores)
    return link_to(results_in(link), link) if _is_possible(link) else link


def _is_possible(link: Link) -> bool:
    return has_games(link) or is_score_sequence(
        sorted(Reader.staked(link).numbers("s")), stake=stake_in(link)
    )


def with_stake(link: Link, stake: int) -> Link:
    """Convert the games to another stake.

    This is refused if it would round the reader's results.
    """
    try:
        results = results_in(link)
    except ScoreSeqError:
        return restaked(link, stake)
    table = results.table if isinstance(results, League) and has_games(link) else ()
    if any(points * stake % stake_in(link) for row in table for points in row):
        raise ScoreSeqError(
            f"At stake {stake} some of these shared results would have to change. Settle them by "
            "choosing their cells, or start from an example."
        )
    return link_to(at_another_stake(results, stake), link)


def _place(link: Link, event: Event) -> Link:
    """Record in the link where a player has been dragged to."""
    panel, player, x, y = event.words
    key = PLACES[panel]
    places = {**placed(link, key, MAX_PLAYERS), int(player): (int(x), int(y))}
    return link.put(**{key: [number for k in sorted(places) for number in (k, *places[k])]})


def _resized(name: str, edit: Action) -> Action:
    """Make an action that does `edit`, or resizes the list itself if its scores are impossible."""

    def action(link: Link, event: Event) -> Link:
        if _is_possible(link):
            return edit(link, event)
        return resizing("s")[name](link.put(names=None), event)

    return action


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.inputs.random_inputs import pointed

    fresh = link_at(link.route, stake_in(link))
    with suppress(ScoreSeqError):
        fresh = fresh.put(s=results_in(link).scores())
    return fresh.put(s=pointed(fresh, "s")[0])


EDITS: dict[str, Action] = {
    "flip": _flip,
    "another": _another,
    "add": _resized("add", _add),
    "remove": _resized("remove", _remove),
    "score": _move_score,
    "place": _place,
    "rename": _rename,
    "random": _random,
    "stake": lambda link, _: with_stake(link, switched(link)),
}
