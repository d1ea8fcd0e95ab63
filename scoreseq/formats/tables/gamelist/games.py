"""Reading the rows of a list of games, once its columns are known."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import unescape
from scoreseq.formats.proposals import BOTH_SIDES, GAMES, PASSED_OVER, Evidence, Proposal
from scoreseq.formats.results.findings import UNPLAYED, Findings, GameLog, Record
from scoreseq.formats.splitting.cells import DATE, fold, is_total
from scoreseq.formats.splitting.rows import Row, columns_of
from scoreseq.formats.tables.gamelist.claims import NO_LOSS, SILENT, combined
from scoreseq.formats.tables.gamelist.columns import GameColumns
from scoreseq.formats.tables.headings import meaning_of
from scoreseq.formats.vocabulary import BYE
from scoreseq.notation import listed, quoted


def game_rows(columns: GameColumns, faults: Mapping[int, str]) -> list[Row]:
    """Return the rows of games, without titles, totals and byes. A Bye who wins is a player."""
    body, (first, second) = columns.header.body, columns.sides
    names = {*columns.header.cells[first], *columns.header.cells[second]}
    byes = {name for name in names if fold(name) in BYE}
    if not byes and "" not in names:
        return body
    for row, record in zip(body, _records(columns, body, []), strict=True):
        if isinstance(record, Record) and record.won != record.lost:
            byes.discard(row.cell(first if record.won > record.lost else second))

    def is_game(row: Row) -> bool:
        players = {row.cell(first), row.cell(second)}
        is_aside = "" in players and (players == {""} or row.is_lone or is_total(row.label))
        return row.number in faults or not (is_aside or players & byes)

    return list(filter(is_game, body))


def propose_games(
    columns: GameColumns, template: GameLog, faults: Mapping[int, str], body: list[Row]
) -> list[Proposal]:
    """Propose each row as a game. If each has a mirror image, propose the two as one game too."""
    plain = Proposal(
        GAMES,
        columns.header.evidence,
        partial(_read, columns, template, faults, body),
        columns.header.row,
        body,
        columns.roles(),
        {row.number: PASSED_OVER for row in _byes(columns, body)},
        unit=template.unit,
        player_columns=columns.sides,
        for_rows=partial(propose_games, columns, template, faults),
    )
    once = replace(plain, kind=BOTH_SIDES, read=lambda: _counted_once(plain.findings()))
    weaker = Evidence(plain.evidence - 1)
    if plain.fits and not plain.findings().is_complete() and once.fits:
        meaning = meaning_of(columns.headings[1])
        family = meaning.family if meaning else ""
        if family == "view":  # under Team and Opponent, each team lists its own games
            return [once, replace(plain, evidence=weaker)]
        # Under Home and Away, or on another day, the mirror image is a return game.
        dated = [k for k, cell in enumerate(body[0].cells) if DATE.match(cell)]
        days = ([row.cell(k) for row in body] for k in dated)
        are_same_days = all(_is_mirrored(plain.findings(), each) for each in days)
        if are_same_days and family not in ("venue", "colour"):
            return [plain, once]
    return [plain, replace(once, evidence=weaker)]


def _byes(columns: GameColumns, games: list[Row]) -> list[Row]:
    """Return the rows that were left out of the games, because they name a bye."""
    if len(games) == len(columns.header.body):
        return []
    numbers = {row.number for row in games}
    others = (row for row in columns.header.body if row.number not in numbers)
    return [row for row in others if any(fold(row.cell(k)) in BYE for k in columns.sides)]


def _counted_once(log: Findings) -> GameLog:
    """Keep one of the two rows that each game has."""
    if not isinstance(log, GameLog) or not _is_mirrored(log):
        raise ScoreSeqError("This list does not have each game from both sides, with one result.")
    games = [(a, b, record, place) for a, b, record, place in log.games if a < b]
    note = "Each game is listed for both of its players, and was counted once."
    return replace(log, games=games, notes=[*log.notes, note])


def _is_mirrored(log: Findings, days: Sequence[str] = ()) -> bool:
    """Tell whether the games pair off as seen from either side, each two on the same day."""
    games = log.games if isinstance(log, GameLog) else []
    seen = [(a, b, record, days[k] if days else "") for k, (a, b, record, _) in enumerate(games)]
    mirrored = [(b, a, record.turned(), day) for a, b, record, day in seen]
    return bool(games) and Counter(seen) == Counter(mirrored)


def _records(columns: GameColumns, body: list[Row], notes: list[str]) -> Iterator[Record | str]:
    """Return the record or the fault of each row. Each different cell is read only once."""
    cells = columns_of(body, max(columns.roles()) + 1)
    key = cache(lambda name: fold(unescape(name)))
    claims = [[NO_LOSS if columns.is_winner_first else SILENT] * len(body)]
    for source in columns.sources:
        players = [map(key, cells[k]) for k in columns.sides if source.takes_players]
        claims.append(list(map(source.claim, *(cells[k] for k in source.roles), *players)))
        if unread := sorted({quoted(claim.unread) for claim in set(claims[-1]) if claim.unread}):
            where = _heading(columns.header.row, min(source.roles))
            notes.append(
                f"Cells in {where} that tell no result were passed over: {listed(unread, 4)}."
            )
    return map(cache(combined), *claims)


def _read(
    columns: GameColumns, template: GameLog, faults: Mapping[int, str], body: list[Row]
) -> GameLog:
    """Return a log of the games in the rows, or refuse the first row that has a fault."""
    log = GameLog(
        template.format,
        template.how or _how(columns),
        template.unit,
        template.notes + columns.notes,
    )
    first, second = columns.sides
    numbers: dict[str, int] = {}
    for row, record in zip(body, _records(columns, body, log.notes), strict=True):
        a, b, place = row.cell(first), row.cell(second), row.number
        if place in faults or isinstance(record, str):
            fault = faults.get(place) or str(record).replace("<a>", a).replace("<b>", b)
            raise ScoreSeqError(f"{log.where(place)}: {fault}")
        if a == b and record == UNPLAYED:  # a list of all pairs has a count of 0 here
            continue
        if a not in numbers or b not in numbers:
            if not (a and b):
                raise ScoreSeqError(f"{log.where(place)}: {a or b} has no opponent.")
            numbers |= {x: log.player(fold(unescape(x)), unescape(x), place) for x in (a, b)}
        log.add(numbers[a], numbers[b], record, place)
    return log


def _heading(header: Row, k: int) -> str:
    """Name a column by its heading, or by its number if that would be unclear."""
    is_plain = header.cell(k) and header.cells.count(header.cell(k)) == 1
    return quoted(header.cell(k)) if is_plain else f"column {k + 1}"


def _how(columns: GameColumns) -> str:
    """Say in words which columns were taken for what."""
    name = partial(_heading, columns.header.row)
    if columns.is_winner_first:
        return "the winner is in {}, and the loser in {}".format(*map(name, columns.sides))
    if columns.scores:
        pairs = sorted(zip(columns.sides, columns.scores, strict=True))
        (a, x), (b, y) = (map(name, pair) for pair in pairs)
        return f"{a} has its score in {x} and {b} in {y}, and the higher wins"
    a, b = map(name, sorted(columns.sides))
    deciding = sorted(columns.roles().keys() - {*columns.sides})
    return f"{a} plays {b}, and the result is in {' and '.join(map(name, deciding))}"
