"""Games in lines of text: "Ann beat Bob and Cy", or "18:00 Ann 2-0 (1-0) Bob @ The Park"."""

import re
from collections import Counter
from functools import cache, partial
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.tables.cells import Row, fold, read_result
from scoreseq.notation import quoted

Game = tuple[str, str, str]
"""A side, the result for that side, and the other side."""

_LONGEST_LINE = 2000
_NAME = r"[^;|\t]{1,400}?"
_SIDE = r"[^;|\t]{1,100}?"
_GOALS = r"\d+[½]? ?[-:–] ?\d+[½]?|½ ?[-:–] ?½|1/2-1/2"
_DETAILS = r"(?: ?(?:\([^()]*\)|\[[^\[\]]*\]|a\.?e\.?t\.?|OT\b))*"
_VERBS = {
    "W": r"beats?|defeats|defeated|def\.|pecks|pecked|dominates|(?:wins|won) (?:against|over)|>|→",
    "L": r"(?:loses|lost|lose) (?:to|against)|(?:is|was|were) (?:beaten|defeated|pecked) by|<|←",
    "D": r"(?:draws|drew|ties|tied)(?: with| against)?",
}
_VERB = "|".join(f"(?P<{mark}>{verbs})" for mark, verbs in _VERBS.items())
_REMARK = (
    rf",? \(?(?:{_GOALS})\)?(?: [a-z(].*)?| (?:in overtime|in extra time|on penalties|by \d.*)"
)
_SENTENCE = re.compile(rf"(?P<a>{_NAME}) (?i:{_VERB}) (?P<b>{_NAME})(?:{_REMARK})?")
_AND_VERB = re.compile(rf",? (?:and|but) (?=(?:{'|'.join(_VERBS.values())}) )")
_FIXTURES = [
    re.compile(rf"(?P<a>{_SIDE}) (?:vs?\.?|[-–]) (?P<b>{_SIDE}):? (?P<score>{_GOALS}){_DETAILS}"),
    re.compile(rf"(?P<a>{_SIDE}) (?P<score>{_GOALS}){_DETAILS} (?P<b>{_SIDE})"),
]
_UNPLAYED = re.compile(rf"(?P<a>{_SIDE}) vs?\.? (?P<b>{_SIDE})")
_SCORE = re.compile(r"(?<![-/:.\w])\d{1,3}[-:–]\d{1,3}(?![-/:.\w])")
_DAY = r"(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)"
_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_DATE = rf"{_DAY},? (?:{_MONTH}\w*[ /]\d+|\d+ {_MONTH}\w*)(?: \d{{4}})?|{_MONTH}/\d+"
_DATE += r"|\d+[-/.]\d+[-/.]\d+"
_LEAD = re.compile(rf"(?:\(\d+\) |[-*•] )?(?:(?:{_DATE}):? )?(?:\d\d?[:.]\d\d (?:UTC\S* )?(?=\S))?")
_HEADING = re.compile(
    rf"(?i)[#=»▪\[(].*|(?:{_DAY}|{_MONTH}|group|pool|round|matchday|week|season)\w*\b[^,;\t]*"
)
_SPACES = re.compile("[ \xa0]{2,}|\xa0")
_BULLET = re.compile(r"\A(?:[-*•]|\d+\)) ")
_FULL_STOP = re.compile(r"\.(?<!\b[JS]r\.)(?<!\.[A-Z]\.)\Z")  # not that of Jr. or F.C.
_NOBODY = {"nobody", "no one"}
_AND = re.compile(r"(,? (?:and|&) |, ?)")


def sentence_rows(text: str) -> tuple[list[Row], list[str]] | None:
    """Return rows of a player, a result and a player, with headings between them, and notes."""
    lines = [(k, line.strip()) for k, line in enumerate(text.split("\n"), 1)]
    lines = [(k, _SPACES.sub(" ", line)) for k, line in lines if line]
    if 2 * sum(bool(_FULL_STOP.search(line)) for _, line in lines) > len(lines):
        lines = [(k, _FULL_STOP.sub("", line)) for k, line in lines]
    sample = [(_games(line), line) for _, line in lines[:200]]
    others = sum(not games and not _HEADING.fullmatch(line) for games, line in sample)
    if sum(bool(games) for games, _ in sample) <= others:
        return None
    parsed = [(k, line, _games(line) or _doubtful_game(k, line)) for k, line in lines]
    whole = _names_with_and([(a, b) for *_, games in parsed for a, m, b in games if m in _VERBS])
    players = cache(partial(_listed, whole=whole))
    is_chain = cache(_SENTENCE.fullmatch)
    rows = []
    for k, line, games in parsed:
        if not games:
            rows.append(Row(k, [line]))
        for a, mark, b in games:
            if mark not in _VERBS:
                rows.append(Row(k, [a, mark, b]))
            elif is_chain(b):
                raise ScoreSeqError(f"Row {k}: {quoted(line)} is a chain. Give each game a line.")
            elif fold(a) in _NOBODY or fold(b) in _NOBODY:
                rows.append(Row(k, [line]))
            else:
                rows += [Row(k, [x, mark, y]) for x in players(a) for y in players(b)]
    return rows, [f"{name} was read as one player." for name in sorted(whole)]


def _games(line: str) -> list[Game]:
    """Return the games that a line surely tells of."""
    if len(line) > _LONGEST_LINE or line.startswith("#"):
        return []
    line = _BULLET.sub("", line)
    if _AND_VERB.search(line) and (opening := _SENTENCE.fullmatch(line)):
        line = _AND_VERB.sub(lambda _: f"; {opening['a']} ", line)
    for separator in [*(f"; ?|{re.escape(mark)}" for mark in (". ", ", ") if mark in line), "; ?"]:
        clauses = [_SENTENCE.fullmatch(part) for part in re.split(separator, line) if part]
        games = [(s["a"], next(filter(s.group, _VERBS)), s["b"]) for s in clauses if s]
        if len(games) == len(clauses):
            return games
    game = _fixture(line)
    return [game] if game and not _is_table_row(game) and "," not in game[0] + game[2] else []


def _doubtful_game(number: int, line: str) -> list[Game]:
    """Among games, a line with a score is one too, whatever its players are called."""
    if line.startswith(("#", "[", "(")) and not re.match(r"\(\d+\) ", line):
        return []
    line = line[:_LONGEST_LINE].partition(" @ ")[0]
    if (game := _fixture(line)) and not _SCORE.search(f"{game[0]} {game[2]}"):
        return [game]
    rest = _LEAD.sub("", line, count=1)
    if _SCORE.search(rest) and not re.search(_MONTH, rest):
        raise ScoreSeqError(
            f"Row {number}: {quoted(line)} has a score, but is not one game such as Ann 2-1 Bob."
        )
    unplayed = _UNPLAYED.fullmatch(rest)
    return [(unplayed["a"], "", unplayed["b"])] if unplayed else []


def _fixture(line: str) -> Game | None:
    line = line.partition(" @ ")[0]
    lead = _LEAD.match(line)
    for start in (lead.end() if lead else 0, 0):
        for pattern in _FIXTURES:
            if game := pattern.fullmatch(line, start):
                return game["a"], game["score"], game["b"]
    return None


def _is_table_row(game: Game) -> bool:
    """In a row of a cross-table, what stands beside a result is more results."""
    a, _, b = game
    if re.search(r"\d[-:–]\d", f"{a} {b}") or read_result(a):
        return True
    return not re.search(r"[^\W\d]", b) or b[:2] in ("0 ", "1 ")


def _names_with_and(meetings: list[tuple[str, str]]) -> set[str]:
    """Find names such as Trinidad and Tobago: they meet everyone, or their halves never part."""
    sides = [side for meeting in meetings for side in meeting]
    doubtful = {side for side in set(sides) if _AND.search(side)}
    if not doubtful:
        return set()
    if len(meetings) == 1:
        raise ScoreSeqError(
            f"{quoted(min(doubtful))} could be one player or several. For one, list the game "
            "under the header winner,loser; for several, add the games between them."
        )
    if len({frozenset(map(fold, m)) for m in meetings}) == comb(len({*map(fold, sides)}), 2) > 1:
        return doubtful
    alone: Counter[str] = Counter()
    together: Counter[tuple[str, str, str]] = Counter()
    for side in sides:
        pieces = _AND.split(side)
        alone.update(map(fold, pieces[::2]))
        together.update(zip(pieces[::2], pieces[1::2], pieces[2::2], strict=False))
    return {
        a + link + b
        for (a, link, b), times in together.items()
        if alone[fold(a)] == alone[fold(b)] == times > 1
    }


def _listed(side: str, whole: set[str]) -> list[str]:
    pieces = [side] if side in whole else _AND.split(side)
    names = pieces[:1]
    for link, piece in zip(pieces[1::2], pieces[2::2], strict=True):
        if names[-1] + link + piece in whole:
            names[-1] += link + piece
        else:
            names.append(piece)
    return names
