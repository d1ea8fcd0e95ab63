"""Reading the rows of a list of games, once its columns are known."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.escaping import unescape
from scoreseq.formats.proposals import BOTH_SIDES, GAMES, Evidence, Proposal
from scoreseq.formats.results.findings import Findings, GameLog, Record
from scoreseq.formats.splitting.cells import DATE, fold, is_total
from scoreseq.formats.splitting.rows import Row, columns_of
from scoreseq.formats.tables.gamelist.claims import NO_LOSS, SILENT, combined
from scoreseq.formats.tables.gamelist.sources import GameColumns
from scoreseq.formats.tables.headings import meaning_of
from scoreseq.formats.vocabulary import BYE
from scoreseq.notation import listed, quoted


def game_rows(columns: GameColumns, faults: Mapping[int, str]) -> list[Row]:
    """Leave out headings, remarks, totals and byes. Whoever wins a game is no bye."""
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
    columns: GameColumns, blank: GameLog, faults: Mapping[int, str], body: list[Row]
) -> list[Proposal]:
    """Propose each row as a game. If each has a mirror image, propose the two as one game too."""
    header = columns.header.row
    plain = Proposal(
        GAMES,
        Evidence.HEADINGS if header.cells else Evidence.SHAPE,
        partial(_read, columns, blank, faults, body),
        header,
        body,
        columns.roles(),
        unit=blank.unit,
        player_columns=columns.sides,
        for_rows=partial(propose_games, columns, blank, faults),
    )
    once = replace(plain, kind=BOTH_SIDES, read=lambda: _halved(plain.findings()))
    weaker = Evidence(plain.evidence - 1)
    if not plain.fits or plain.findings().is_complete() or not once.fits:
        return [plain, replace(once, evidence=weaker)]
    family = (meaning := meaning_of(columns.headings[1])) and meaning.family
    if family == "view":
        return [once, replace(plain, evidence=weaker)]
    days = [[row.cell(k) for row in body] for k, x in enumerate(body[0].cells) if DATE.match(x)]
    are_two = family in ("venue", "colour") or not all(
        _is_mirrored(plain.findings(), x) for x in days
    )
    return [plain, replace(once, evidence=weaker) if are_two else once]


def _halved(log: Findings) -> GameLog:
    if not isinstance(log, GameLog) or not _is_mirrored(log):
        raise ScoreSeqError("This list does not have each game from both sides, with one result.")
    note = "Each game is listed for both of its players, and was counted once."
    return replace(log, games=[g for g in log.games if g[0] < g[1]], notes=[*log.notes, note])


def _is_mirrored(log: Findings, days: Sequence[str] = ()) -> bool:
    """Tell whether the games pair off as seen from either side, each two on the same day."""
    games = log.games if isinstance(log, GameLog) else []
    seen = [(a, b, record, days[k] if days else "") for k, (a, b, record, _) in enumerate(games)]
    return Counter(seen) == Counter((b, a, x.turned(), day) for a, b, x, day in seen) != Counter()


def _records(columns: GameColumns, body: list[Row], notes: list[str]) -> Iterator[Record | str]:
    """Work by columns and not by rows, so that each different cell is read only once."""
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
    columns: GameColumns, blank: GameLog, faults: Mapping[int, str], body: list[Row]
) -> GameLog:
    log = GameLog(blank.format, blank.how or _how(columns), blank.unit, blank.notes + columns.notes)
    first, second = columns.sides
    numbers: dict[str, int] = {}
    for row, record in zip(body, _records(columns, body, log.notes), strict=True):
        a, b, place = row.cell(first), row.cell(second), row.number
        if place in faults or isinstance(record, str):
            fault = faults.get(place) or str(record).replace("<a>", a).replace("<b>", b)
            raise ScoreSeqError(f"{log.where(place)}: {fault}")
        if a not in numbers or b not in numbers:
            if not (a and b):
                raise ScoreSeqError(f"{log.where(place)}: {a or b} has no opponent.")
            numbers |= {x: log.player(fold(unescape(x)), unescape(x), place) for x in (a, b)}
        log.add(numbers[a], numbers[b], record, place)
    return log


def _heading(header: Row, k: int) -> str:
    is_plain = header.cell(k) and header.cells.count(header.cell(k)) == 1
    return quoted(header.cell(k)) if is_plain else f"column {k + 1}"


def _how(columns: GameColumns) -> str:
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
