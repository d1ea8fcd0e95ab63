"""Making a tournament or a league of the games that a file lists, or saying why there is none."""

from collections import Counter
from itertools import combinations, islice
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.results.findings import BY_SIGN, Game, GameLog, Record, total
from scoreseq.formats.results.outcomes import Reading, Rules
from scoreseq.league import League
from scoreseq.notation import counted
from scoreseq.tournament import Tournament

BY_MAJORITY = "The results count wins or points, so each pair was decided by majority."
COUNTED_ONCE = "A game listed again with the same winner was counted once."
REVERSED = "All results were reversed: the other side won every game."
# How the points of a league were counted.
TWO_ONE_NIL = "Points are counted 2-1-0 for a win, a draw and a loss, not 3-1-0."
DOUBLED = "The file’s points were doubled, to make the half points whole."
ONE_FOR_A_WIN = "A win counts one point."
AS_GIVEN = "Points are counted as the file gives them."
_SHOWN_GAMES = 4


def check_games(log: GameLog, rules: Rules) -> Reading:
    """Return the tournament or the league that the games make under the rules."""
    if not log.names and log.is_named and not log.is_grid:
        raise ScoreSeqError(f"The {log.format} has no games.")
    notes = list(log.notes)
    if rules.reverse:
        log = log.reversed()
        notes.append(REVERSED)
    elif log.veto:
        raise ScoreSeqError(log.veto)
    outcome = _league(log, rules, notes) if rules.league else _tournament(log, rules, notes)
    first_games = (_in_words(log.names, game) for game in islice(log.played(), _SHOWN_GAMES))
    return Reading(outcome, log.format, tuple(notes), log.how, tuple(first_games))


def shared_points(stake: int) -> str:
    """Return the note that gives the stake."""
    return f"Each pair shares {counted(stake, 'point')}."


def _tournament(log: GameLog, rules: Rules, notes: list[str]) -> Tournament:
    """Give each pair to its winner. Refuse draws, gaps, and pairs that both have won."""
    if log.tournament is not None:
        return log.tournament
    rows = [0] * len(log.names)
    has_repeats = False
    for (a, b), games in log.pairs.items():
        record = games[0][2]
        if len(games) > 1:
            has_repeats, record = True, total(games)
            if not rules.majority:
                _check_same_winner(log, games)
        if record.won > record.lost:
            rows[a] |= 1 << b
        elif record.won < record.lost:
            rows[b] |= 1 << a
        else:
            raise _drawn(log, games)
    _check_all_met(log)
    if (has_repeats and rules.majority) or _has_counts(log):
        notes.insert(0, BY_MAJORITY)
    if has_repeats and not rules.majority:
        notes.append(COUNTED_ONCE)
    return Tournament.from_rows(rows, log.names if log.is_named else None)


def _has_counts(log: GameLog) -> bool:
    """Tell whether some result counts wins or points, rather than being one game."""
    records = {game[2] for game in log.games}
    return any((r.won and r.lost) or (log.is_grid and r.meetings not in (0, 1)) for r in records)


def _check_same_winner(log: GameLog, games: list[Game]) -> None:
    """Refuse the games of one pair unless the same player won them all."""
    first = games[0][2]
    for game in games:
        record = game[2]
        if record.won == record.lost:
            raise _drawn(log, [game])
        if (record.won > record.lost) != (first.won > first.lost):
            cause = f"{_the_game(log, [games[0], game])} is won by both"
            repeats = sum(len(met) > 1 for met in log.pairs.values())
            is_one_pair_of_cells = log.is_grid and games[0][3] == game[3]
            if 2 * repeats > max(2, len(log.pairs)) and not is_one_pair_of_cells:
                cause = f"The pairs meet more than once. {cause}, in different meetings."
            else:
                cause += ". If they met only once, keep one result."
            raise ScoreSeqError(cause)


def _league(log: GameLog, rules: Rules, notes: list[str]) -> League:
    """Add up the points of each pair, and note how they were counted."""
    n = len(log.names)
    if not rules.unplayed_level or (n > 1 and not log.pairs):
        _check_all_met(log)
    totals = {pair: total(games) for pair, games in log.pairs.items()}
    has_shares = any(2 * r.won % 1 or 2 * r.lost % 1 or r.meetings % 1 for r in totals.values())
    is_by_majority = rules.majority or has_shares
    if is_by_majority:
        totals = {pair: BY_SIGN[(r.won > r.lost) - (r.won < r.lost)] for pair, r in totals.items()}
        notes.append("Each pair was decided by majority, and counts as one game; a tie is a draw.")
    meetings = _equal_meetings(log, totals)
    unplayed = comb(n, 2) - len(totals)
    has_halves = any(r.won % 1 for r in totals.values())
    has_draws = any(r.drawn for r in totals.values()) or bool(unplayed and meetings % 2)
    worth = 2 if has_halves or has_draws else 1
    stake = worth * meetings
    table = [[0 if a == b else stake // 2 for b in range(n)] for a in range(n)]
    for (a, b), record in totals.items():
        table[a][b] = round(worth * (record.won + record.drawn / 2))
        table[b][a] = stake - table[a][b]
    if log.has_points and not is_by_majority:
        counting = DOUBLED if worth == 2 else AS_GIVEN
    else:
        counting = TWO_ONE_NIL if worth == 2 else ONE_FOR_A_WIN
    notes[:0] = [counting, shared_points(stake)]
    if unplayed:
        notes.append(f"{counted(unplayed, 'pair')} never met, and counted as level.")
    return League.from_points(table, stake, log.names if log.is_named else None)


def _equal_meetings(log: GameLog, totals: dict[tuple[int, int], Record]) -> int:
    """Return how often each pair meets, or refuse if that differs."""
    often = Counter(record.meetings for record in totals.values())
    if len(often) < 2:
        return round(next(iter(often), log.meetings))
    examples = []
    for meetings, _ in often.most_common(2):
        a, b = next(pair for pair, record in totals.items() if record.meetings == meetings)
        examples.append(f"{log.names[a]} and {log.names[b]} {counted(round(meetings), 'time')}")
    raise ScoreSeqError(f"The pairs meet unequally often: {examples[0]}, but {examples[1]}.")


def _check_all_met(log: GameLog) -> None:
    """Refuse a log in which two players have no result, and say where to look."""
    names, places, pairs, n = log.names, log.places, log.pairs, len(log.names)
    missing = comb(n, 2) - len(pairs)
    if not missing:
        return
    more = f", one of {missing:,} missing games" if missing > 1 else ""
    rule = f"is missing{more}. Every two players must meet"
    if log.is_grid:
        a, b = next(pair for pair in combinations(range(n), 2) if pair not in pairs)
        raise ScoreSeqError(f"{_the_game(log, [(a, b, Record(), 0)])} {rule}.")
    for a, b, _, place in log.games:
        if (min(a, b), max(a, b)) not in pairs:
            raise ScoreSeqError(
                f"{log.where(place)}: the result of {names[a]} against {names[b]} {rule}."
            )
    met = Counter(player for pair in pairs for player in pair)
    a = min(range(n), key=met.__getitem__)
    b = next(k for k in range(n) if k != a and (min(a, k), max(a, k)) not in pairs)
    if missing <= n:  # a misspelt name leaves about so many gaps
        rule += "; check the spelling of the names too"
    raise ScoreSeqError(
        f"The game between {names[a]} (first in {log.unit} {places[a]}) and {names[b]} "
        f"(first in {log.unit} {places[b]}) {rule}."
    )


def _drawn(log: GameLog, games: list[Game]) -> ScoreSeqError:
    won, lost, *_ = total(games)
    level = f": they are level at {_score(won, lost)}" if won else ""
    return ScoreSeqError(f"{_the_game(log, games)} is a draw{level}. A tournament needs a winner.")


def _the_game(log: GameLog, games: list[Game]) -> str:
    """Name a game and its rows, as the start of a refusal."""
    a, b, _, place = games[0]
    places = (log.places[a], log.places[b]) if log.is_grid else (place, games[-1][3])
    return f"{log.where(*places)}: the game between {log.names[a]} and {log.names[b]}"


def _in_words(names: list[str], game: Game) -> str:
    """Describe a game, as in "Ann beat Bob, 3–1"."""
    a, b, record, _ = game
    if record.won < record.lost:
        a, b, record = b, a, record.turned()
    verb = "drew with" if record.won == record.lost else "beat"
    is_single = record._replace(score=None) in BY_SIGN.values()
    half = record.drawn / 2
    score = record.score if is_single else (record.won + half, record.lost + half)
    return f"{names[a]} {verb} {names[b]}" + (f", {_score(*score)}" if score else "")


def _score(x: float, y: float) -> str:
    return f"{x:.12g}–{y:.12g}"
