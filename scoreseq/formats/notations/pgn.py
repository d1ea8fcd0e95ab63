"""Chess games in PGN. The tags say all that is needed, so the moves are passed over."""

import re

from scoreseq.formats.proposals import Proposal
from scoreseq.formats.results.findings import GameLog
from scoreseq.formats.splitting.rows import Row
from scoreseq.formats.tables.gamelist.header import ListHeader
from scoreseq.formats.tables.gamelist.reader import propose_under

_TOKEN = re.compile(
    r"""\[\ *(?P<tag>\w+)\ +"(?P<value>(?:[^"\\\n]|\\.)*+)"\ *\]
    |\{[^}]*\}|;[^\n]*|^[%\[][^\n]*
    |(?P<moves>[^\s\[{;][^\n\[{;]*)""",
    re.VERBOSE | re.MULTILINE,
)
_NEEDED = ["White", "Black", "Result"]
_MOST_TAGS = 50


def is_pgn(text: str) -> bool:
    """Tell whether the text starts with a tag, or has one of the usual tags near its start."""
    usual = r'^ *\[ *(Event|White|Black) +"|\A\s*\[[A-Z]\w+ "[^"\n]*"\]'
    return bool(re.search(usual, text[:4000], re.MULTILINE))


def propose_pgn(text: str) -> list[Proposal]:
    """Make a list of games with a column for each tag, and a row at each game's first line."""
    games: list[tuple[int, dict[str, str]]] = []
    line, counted_to, is_after_moves = 1, 0, True
    for token in _TOKEN.finditer(text):
        if tag := token["tag"]:
            if is_after_moves or tag in games[-1][1]:
                line += text.count("\n", counted_to, token.start())
                games.append((line, {}))
                counted_to, is_after_moves = token.start(), False
            value = " ".join(re.sub(r"\\(.)", r"\1", token["value"]).split())
            games[-1][1][tag] = "" if value == "?" else value
        is_after_moves |= bool(token["moves"])
    tags = [*dict.fromkeys([*_NEEDED, *(tag for _, game in games for tag in game)])][:_MOST_TAGS]
    rows = [Row(line, [game.get(tag, "") for tag in tags]) for line, game in games]
    faults = {
        line: f"this PGN game has {' and '.join(missing)} filled in."
        for line, game in games
        if (missing := [f"no {tag} tag" for tag in _NEEDED if not game.get(tag)])
    }
    log = GameLog("PGN", "White plays Black, and the tag Result says who won", "line")
    return propose_under(ListHeader(Row(0, tags), rows, _NEEDED), log, faults)
