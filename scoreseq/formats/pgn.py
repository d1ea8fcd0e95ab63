"""Chess games in PGN. The tags say all that is needed, so the moves are passed over."""

import re

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.tables.cells import Row

_TAG = re.compile(r'\[ *(\w+) +"((?:[^"\\\n]|\\.)*+)" *\]')
_NEEDED = ["White", "Black", "Result"]
_KEPT = [*_NEEDED, "Event", "Section"]


def is_pgn(text: str) -> bool:
    """Tell whether a line near the start opens with one of PGN's usual tags."""
    return bool(re.search(r'(?m)^ *\[ *(Event|White|Black) +"', text[:4000]))


def pgn_rows(text: str) -> list[Row]:
    """Return a header, and a row for each game with the number of its first line."""
    games: list[tuple[int, dict[str, str]]] = []
    after_moves = True
    for number, line in enumerate(text.split("\n"), 1):
        tags = _TAG.findall(line) if line.lstrip().startswith("[") else []
        for tag, value in tags:
            if after_moves or tag in games[-1][1]:
                games.append((number, {}))
            games[-1][1][tag] = " ".join(re.sub(r"\\(.)", r"\1", value).split())
            after_moves = False
        after_moves |= bool(line.strip()) and not line.lstrip().startswith(("[", "%", ";"))
    for number, game in games:
        for tag in _NEEDED:
            if game.get(tag, "") in ("", "?"):
                raise ScoreSeqError(f"Line {number}: this PGN game has no {tag} tag filled in.")
    return [Row(0, _KEPT), *(Row(k, [game.get(tag, "") for tag in _KEPT]) for k, game in games)]
