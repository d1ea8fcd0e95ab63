"""From the games that a file lists to a tournament or a league, or to the reason why not."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import combinations, islice
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.outcomes import Reading, Rules
from scoreseq.formats.refusals import ChoiceError
from scoreseq.formats.results import BY_SIGN, DRAWN, LOST, WON, Game, Record, Results
from scoreseq.league import League
from scoreseq.notation import counted
from scoreseq.tournament import Tournament

BY_MAJORITY = "The results count wins or points, so each pair was decided by majority."
COUNTED_ONCE = "A game listed again with the same winner was counted once."
TWO_ONE_NIL = "Points are counted 2-1-0 for a win, a draw and a loss, not 3-1-0."
REVERSED = "All results were reversed: the other side won every game."
_SHOWN_GAMES = 4

Pairs = dict[tuple[int, int], list[Game]]
"""The games of each a < b who have met, seen from the side of a."""


def check_games(results: Results, rules: Rules) -> Reading:
    """Return what the games make under the rules."""
    if not results.names and results.is_named and not results.is_grid:
        raise ScoreSeqError(f"The {results.format} has no games.")

    def played() -> Iterator[Game]:
        games = (game for game in results.each_game() if game.record.meetings)
        return map(_reversed, games) if rules.reverse else games

    notes = list(results.notes)
    outcome: Tournament | League
    if results.whole is not None and not (rules.league or rules.reverse):
        outcome = results.whole
    else:
        outcome = (_league if rules.league else _tournament)(
            results, _pairs(played()), rules, notes
        )
    return Reading(
        outcome,
        results.format,
        (*notes, *[REVERSED] * rules.reverse),
        results.how,
        tuple(_in_words(results.names, game) for game in islice(played(), _SHOWN_GAMES)),
    )


def _pairs(games: Iterator[Game]) -> Pairs:
    pairs: Pairs = {}
    turned = cache(Record.turned)
    for game in games:
        a, b, record, place = game
        if a < b:
            pairs.setdefault((a, b), []).append(game)
        else:
            pairs.setdefault((b, a), []).append(Game(b, a, turned(record), place))
    return pairs


def _tournament(results: Results, pairs: Pairs, rules: Rules, notes: list[str]) -> Tournament:
    rows = [0] * len(results.names)
    repeats = sum(len(games) > 1 for games in pairs.values())
    are_repeated = 2 * repeats > max(2, len(pairs))
    for (a, b), games in pairs.items():
        if rules.majority:
            margin = _total(games).won - _total(games).lost
            if not margin:
                raise _drawn(results, games)
        else:
            margin = _agreed_margin(results, games, are_repeated)
        winner, loser = (a, b) if margin > 0 else (b, a)
        rows[winner] |= 1 << loser
    _check_all_met(results, pairs)
    records = {game.record for games in pairs.values() for game in games}
    if (repeats and rules.majority) or any(_is_tally(r, results.is_grid) for r in records):
        notes.insert(0, BY_MAJORITY)
    if repeats and not rules.majority:
        notes.append(COUNTED_ONCE)
    return Tournament.from_rows(rows, results.names if results.is_named else None)


def _is_tally(record: Record, is_grid: bool) -> bool:
    return bool(record.won and record.lost) or (is_grid and record.meetings != 1)


def _agreed_margin(results: Results, games: list[Game], are_repeated: bool) -> float:
    """Return by how much the first player is ahead in one game, if all have the same winner."""
    first = games[0]
    margin = first.record.won - first.record.lost
    for game in games:
        if game.record.won == game.record.lost:
            raise _drawn(results, [game], may_be_outvoted=len(games) > 1)
        if (game.record.won > game.record.lost) != (margin > 0):
            cause = f"{_the_game(results, [first, game])} is won by both"
            if are_repeated:
                cause = f"The pairs meet more than once. {cause}, in different meetings."
            else:
                cause += ". If they met only once, keep one result."
            raise ChoiceError(cause, "majority", "league")
    return margin


def _league(results: Results, pairs: Pairs, rules: Rules, notes: list[str]) -> League:
    n = len(results.names)
    if not rules.unplayed_level or (n > 1 and not pairs):
        _check_all_met(results, pairs)
    totals = {pair: _total(games) for pair, games in pairs.items()}
    shares = any(2 * x % 1 or total.meetings % 1 for total in totals.values() for x in total[:2])
    if rules.majority or shares:
        totals = {pair: BY_SIGN[(r.won > r.lost) - (r.won < r.lost)] for pair, r in totals.items()}
        notes.append("Each pair was decided by majority, and counts as one game; a tie is a draw.")
    meetings = _equal_meetings(results, totals)
    unplayed = comb(n, 2) - len(totals)
    has_draws = any(total.drawn or total.won % 1 for total in totals.values())
    worth = 2 if has_draws or (unplayed and meetings % 2) else 1
    stake = worth * meetings
    table = [[0 if a == b else stake // 2 for b in range(n)] for a in range(n)]
    for (a, b), total in totals.items():
        table[a][b] = round(worth * (total.won + total.drawn / 2))
        table[b][a] = stake - table[a][b]
    notes.insert(0, stake_note(stake, doubled=worth == 2))
    if unplayed:
        notes.append(f"{counted(unplayed, 'pair')} never met, and counted as level.")
    return League.from_points(table, stake, results.names if results.is_named else None)


def stake_note(stake: int, *, doubled: bool) -> str:
    """Say how the points were counted."""
    shared = f"Each pair shares {counted(stake, 'point')}"
    if doubled:
        return f"{TWO_ONE_NIL} {shared}."
    return f"{shared}: one for each win, or as a table of points gives them."


def _equal_meetings(results: Results, totals: dict[tuple[int, int], Record]) -> int:
    often = Counter(total.meetings for total in totals.values())
    if len(often) < 2:
        return round(next(iter(often), results.meetings))
    examples = []
    for meetings, _ in often.most_common(2):
        a, b = next(pair for pair, total in totals.items() if total.meetings == meetings)
        times = counted(round(meetings), "time")
        examples.append(f"{results.names[a]} and {results.names[b]} {times}")
    raise ChoiceError(
        f"The pairs meet unequally often: {examples[0]}, but {examples[1]}.", "majority"
    )


def _check_all_met(results: Results, pairs: Pairs) -> None:
    names, places, n = results.names, results.places, len(results.names)
    missing = comb(n, 2) - len(pairs)
    if not missing:
        return
    more = f", one of {missing:,} missing games" * (missing > 1)
    rule = "Every two players must meet"
    open_games = (g for g in results.games if (min(g.a, g.b), max(g.a, g.b)) not in pairs)
    if results.is_grid:
        a, b = next(pair for pair in combinations(range(n), 2) if pair not in pairs)
        cause = f"{_the_game(results, [Game(a, b, Record(), 0)])} is missing{more}. {rule}."
    elif game := next(open_games, None):
        cause = (
            f"{results.where(game.place)}: the result of {names[game.a]} against "
            f"{names[game.b]} is missing{more}. {rule}."
        )
    else:
        met = Counter(player for pair in pairs for player in pair)
        a = min(range(n), key=met.__getitem__)
        b = next(k for k in range(n) if k != a and (min(a, k), max(a, k)) not in pairs)
        stray = missing <= n  # a misspelt name leaves about so many gaps
        cause = (
            f"The game between {names[a]} (first in {results.unit} {places[a]}) and {names[b]} "
            f"(first in {results.unit} {places[b]}) is missing{more}. {rule}"
            f"{'; check the spelling of the names too' * stray}."
        )
    raise ChoiceError(cause, "unplayed_level") if pairs else ScoreSeqError(cause)


def _drawn(results: Results, games: list[Game], *, may_be_outvoted: bool = False) -> ChoiceError:
    total = _total(games)
    level = f": they are level at {_score(total.won, total.lost)}" * bool(total.won)
    cause = f"{_the_game(results, games)} is a draw{level}. A tournament needs a winner."
    if may_be_outvoted:
        return ChoiceError(cause, "league", "majority")
    return ChoiceError(cause, "league")


def _the_game(results: Results, games: list[Game]) -> str:
    a, b = games[0][:2]
    places = (results.places[a], results.places[b])
    where = results.where(*places if results.is_grid else (games[0].place, games[-1].place))
    return f"{where}: the game between {results.names[a]} and {results.names[b]}"


def _total(games: list[Game]) -> Record:
    if len(games) == 1:
        return games[0].record
    won, lost, drawn = (sum(column) for column in zip(*(g.record[:3] for g in games), strict=True))
    return Record(won, lost, drawn)


def _reversed(game: Game) -> Game:
    """The other side wins, but the score stays where it stood, as in golf."""
    return game._replace(record=game.record.turned()._replace(score=game.record.score))


def _in_words(names: list[str], game: Game) -> str:
    a, b, record, _ = game
    if record.won < record.lost:
        a, b, record = b, a, record.turned()
    verb = "drew with" if record.won == record.lost else "beat"
    single = record._replace(score=None) in (WON, LOST, DRAWN)
    half = record.drawn / 2
    score = record.score if single else (record.won + half, record.lost + half)
    return f"{names[a]} {verb} {names[b]}" + (f", {_score(*score)}" if score else "")


def _score(x: float, y: float) -> str:
    return f"{x:.12g}–{y:.12g}"
