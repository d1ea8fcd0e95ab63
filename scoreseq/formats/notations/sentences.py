"""Games in lines of text: "Ann beat Bob and Cy", or "18:00 Ann 2-0 (1-0) Bob @ The Park"."""

import re
from collections import Counter
from functools import cache, lru_cache, partial
from math import comb

from scoreseq.formats.proposals import Proposal
from scoreseq.formats.results.findings import GameLog
from scoreseq.formats.splitting.cells import DATE, fold, read_cell, words
from scoreseq.formats.splitting.rows import Row
from scoreseq.formats.tables.gamelist.header import ListHeader
from scoreseq.formats.tables.gamelist.reader import propose_under
from scoreseq.formats.vocabulary import GROUP, KNOCKOUT, PROSE, ROUND
from scoreseq.notation import quoted

_FIELDS = ["player 1", "score", "player 2", "date", "remark"]
Fields = tuple[str, ...]
"""One game: a text for each of `_FIELDS`. In place of a score there may be W, L or D."""

_LONGEST_LINE = 2000
_NOBODY = ("nobody", "no one")
_SIDE = r"[^;|\t]{1,100}?"
_GOALS = r"\d+[½]? ?[-:–] ?\d+[½]?|½ ?[-:–] ?½|1/2-1/2"
_DETAILS = r"(?: *(?:\([^()]*\)|\[[^\[\]]*\]|a\.?e\.?t\.?|OT\b))*"
_VERBS = {
    "W": r"beats?|defeats|defeated|def\.|(?-i:d\.)|pecks|pecked|dominates|>|→"
    r"|(?:wins|won) (?:against|over)",
    "L": r"(?:loses|lost|lose) (?:to|against)|(?:is|was|were) (?:beaten|defeated|pecked) by|<|←",
    "D": r"(?:draws|drew|ties|tied)(?: with| against)?",
}
_VERB = re.compile(" (?i:" + "|".join(f"(?P<{k}>{verbs})" for k, verbs in _VERBS.items()) + ") ")
_REMARK = re.compile(
    rf",? \(?(?:{_GOALS})(?:(?:\(\d+\))?,? (?:{_GOALS}))*\)?(?: ?\(.*| [a-z].*)?\Z"
    r"| (?:in overtime|in extra time|on penalties|by \d.*)\Z"
)
_AND_VERB = re.compile(rf",? (?:and|but) (?=(?:{'|'.join(_VERBS.values())}) )")
_FIXTURES = [
    re.compile(rf"(?P<a>{_SIDE}) (?:vs?\.?|[-–]) (?P<b>{_SIDE}):? (?P<score>{_GOALS}){_DETAILS}"),
    re.compile(rf"(?P<a>{_SIDE}) (?P<score>{_GOALS}){_DETAILS} (?P<b>{_SIDE})"),
]
# Wide gaps show where the two names end, whatever stands before and after them.
_IN_COLUMNS = re.compile(rf"(.*  )?(\S+(?: \S+)*  +(?:{_GOALS}){_DETAILS}  +\S+(?: \S+)*)(.*)")
_BETWEEN = re.compile(r" (?:vs?\.?|[-–]) ")
_VERSUS = re.compile(rf"(?P<a>{_SIDE}) vs?\.? (?P<b>{_SIDE})")
_SCORE = re.compile(r"(?<![-/:.\w])\d{1,3}[-:–]\d{1,3}(?![-/:.\w])")
_LEAD = re.compile(
    rf"(?:\(\d+\) |\d+\) |[-*•] )?(?:{DATE.pattern}[:,]? |[A-Z][a-z]+(?:day| \d+): )?"
    r"(?:\d\d?[:.]\d\d (?:UTC\S* )?(?=\S))?"
)
_NUMBERED = re.compile(r"\A(\d+)\. +")
_FULL_STOP = re.compile(r"\.(?<!\b[JS]r\.)(?<!\.[A-Z]\.)\Z")  # not that of Jr. or F.C.
_AND = re.compile(r"(,? (?:and|&) |, ?)")


def propose_sentences(text: str) -> tuple[list[Proposal], list[Row]]:
    """Return the proposals, if most lines tell of games, and a row for each game or other line."""
    lines = [(k, line.strip()) for k, line in enumerate(text.replace("\xa0", " ").split("\n"), 1)]
    lines = _without_numbering([(k, line) for k, line in lines if line])
    sample = [line for _, line in lines[:200]]
    others = [line for line in sample if not _tells_of_games(line)]
    if len(sample) - len(others) <= sum(not _is_title(line) for line in others):
        return [], []
    if 2 * sum(bool(_FULL_STOP.search(line)) for line in sample) > len(sample):
        lines = [(k, _FULL_STOP.sub("", line)) for k, line in lines]
    told = [tuple(_games(line) or _doubtful_game(line)) for _, line in lines]
    told = _without_titles(told, [line for _, line in lines])
    whole = _names_with_and([(g[0], g[2]) for games in told for g in games if g[1] in _VERBS])
    players, is_chain = cache(partial(_listed, whole=whole)), cache(_VERB.search)
    rows, faults = [], {}
    for (k, line), games in zip(lines, told, strict=True):
        for a, mark, b, *rest in games or [("", "", "")]:
            if mark in _VERBS and is_chain(b):
                faults[k] = f"{quoted(line)} is a chain. Give each game a line."
            elif mark and not a:
                faults[k] = f"{quoted(line)} has a score, but is not one game such as Ann 2-1 Bob."
            if not mark + a or fold(a) in _NOBODY or fold(b) in _NOBODY:
                rows.append(Row(k, [" ".join(line.split())]))
            elif mark in _VERBS:
                rows += [Row(k, [x, mark, y, *rest]) for x in players(a) for y in players(b)]
            else:
                rows.append(Row(k, [a, mark, b, *rest] if any(rest) else [a, mark, b]))
    how = "each line says who won, in words or by scores that stand with their sides"
    notes = [f"{name} was read as one player." for name in sorted(whole)]
    header = ListHeader(Row(0, _FIELDS), rows, _FIELDS[:3])
    return propose_under(header, GameLog("list of games", how, notes=notes), faults), rows


def _without_numbering(lines: list[tuple[int, str]]) -> list[tuple[int, str]]:
    """Take off 1., 2., 3. and so on. Unless they count up, they belong to names: 1. FC Köln."""
    numbers = [found[1] for _, line in lines if (found := _NUMBERED.match(line))]
    if len(numbers) < 2 or numbers != [str(k + 1) for k in range(len(numbers))]:
        return lines
    return [(k, _NUMBERED.sub("", line, count=1)) for k, line in lines]


def _without_titles(told: list[tuple[Fields, ...]], lines: list[str]) -> list[tuple[Fields, ...]]:
    """Drop a doubtful game whose sides play no other, as in the title "Staff vs Students"."""
    doubtful = [k for k, games in enumerate(told[:3]) if games and not _games(lines[k])]
    if not doubtful:
        return told
    times = Counter(fold(side) for games in told for game in games for side in (game[0], game[2]))
    titles = {k for k in doubtful if times[fold(told[k][0][0])] == times[fold(told[k][0][2])] == 1}
    return [() if k in titles else games for k, games in enumerate(told)]


def _tells_of_games(line: str) -> bool:
    """Tell whether a line has games whose sides look like names, and not like prose."""
    games = _games(line.removesuffix("."))
    sides = [side.split() for a, _, b, *_ in games for side in (a, b)]
    return bool(games) and not any(len(side) > 1 and PROSE & {*side} for side in sides)


def _is_title(line: str) -> bool:
    """Tell whether a line is a date, or the title of a group or a round."""
    is_known = DATE.match(line) or (GROUP | ROUND | KNOCKOUT) & {*words(line)[:1]}
    return line[0] in "#=»▪[(" or (bool(is_known) and not re.search(r"[;\t]|,.*,", line))


def _games(line: str) -> list[Fields]:
    """Return the games that a line surely tells of."""
    if len(line) > _LONGEST_LINE or line.startswith("#"):
        return []
    plain = re.sub(" +", " ", line) if "  " in line else line
    if opening := _sentence(plain):
        if ";" not in line and not _VERB.search(f"{opening[2]} {opening[4]}"):
            return [opening]
        plain = _AND_VERB.sub(lambda _: f"; {opening[0]} ", plain)
        for separator in [*(f"; ?|{re.escape(x)}" for x in (". ", ", ") if x in plain), "; ?"]:
            games = [_sentence(part) for part in re.split(separator, plain) if part]
            if all(games):
                return games
    game = _fixture(line)
    return [game] if game and _is_name(game[0]) and _is_name(game[2]) else []


def _sentence(text: str) -> Fields:
    """Read one game that is told with a verb, or else return nothing."""
    verb = _VERB.search(text)
    if not verb or "\t" in text or "|" in text:
        return ()
    lead, a = _without_lead(text[: verb.start()])
    if _SCORE.search(a):  # then the verb is only a word in a name or a venue
        return ()
    b = text[verb.end() :]
    end = remark.start() if (remark := _REMARK.search(b)) else len(b)
    return a, verb.lastgroup or "", b[:end], lead, b[end:].strip(", ")


def _without_lead(text: str) -> tuple[str, str]:
    """Part a bullet, a date and a time of day from the text that follows them."""
    end = lead.end() if (lead := _LEAD.match(text)) else 0
    return text[:end].strip("-*• "), text[end:]


def _fixture(line: str) -> Fields:
    """Read one game that is told with a score, or else return nothing."""
    line, _, remark = line.partition(" @ ")
    before = ""
    if "  " in line:
        cut = _IN_COLUMNS.fullmatch(line)
        if cut and not _BETWEEN.search(line) and not _SCORE.search(cut[3]):
            before, line, remark = cut[1] or "", cut[2], f"{cut[3]} {remark}".strip()
        line = " ".join(line.split())
    for lead, rest in (_without_lead(line), ("", line)):
        for pattern in _FIXTURES if _BETWEEN.search(line) else _FIXTURES[1:]:
            if game := pattern.fullmatch(rest):
                a, b = _unquoted(game["a"]), _unquoted(game["b"])
                return a, game["score"], b, (before + lead).strip(), remark
    return ()


def _unquoted(side: str) -> str:
    return side[1:-1] if side[0] == side[-1] == '"' and side.count('"') == 2 else side


def _doubtful_game(line: str) -> list[Fields]:
    """Read a line that stands among games. If it has a score, it must not be skipped."""
    if line.startswith(("#", "[", "(")) and not re.match(r"\(\d+\) ", line):
        return []
    game = _fixture(line := line[:_LONGEST_LINE])
    if game and not _SCORE.search(f"{game[0]} {game[2]}"):
        return [game]
    _, rest = _without_lead(" ".join(line.partition(" @ ")[0].split()))
    if (score := _SCORE.search(rest)) and not DATE.search(rest) and rest != score[0]:
        return [("", score[0], "")]
    unplayed = _VERSUS.fullmatch(rest)
    return [(unplayed["a"], "", unplayed["b"])] if unplayed else []


@lru_cache(maxsize=4096)
def _is_name(side: str) -> bool:
    """Tell a name from the cells that stand beside a result in a row of a table."""
    is_word = side.isalpha() and side.istitle() and len(side) > 2  # a player may be called Drew
    is_cells = re.search(r"\d[-:–]\d|,|\A[01] ", side) or (read_cell(side) and not is_word)
    return bool(re.search(r"[^\W\d]", side)) and not is_cells


def _names_with_and(meetings: list[tuple[str, str]]) -> set[str]:
    """Find names such as Trinidad and Tobago, which meet everyone or are never parted."""
    sides = [side for meeting in meetings for side in meeting]
    doubtful = {side for side in set(sides) if _AND.search(side)}
    if not doubtful:
        return set()
    if len({frozenset(map(fold, m)) for m in meetings}) == comb(len({*map(fold, sides)}), 2):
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
    """Return the players in "Bob, Cy and Dee". The names in `whole` are not parted."""
    pieces = [side] if side in whole else _AND.split(side)
    names = pieces[:1]
    for link, piece in zip(pieces[1::2], pieces[2::2], strict=True):
        if names[-1] + link + piece in whole:
            names[-1] += link + piece
        else:
            names.append(piece)
    return names
