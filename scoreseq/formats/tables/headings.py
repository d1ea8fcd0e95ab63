"""What a heading says that its column holds, in the wordings and languages that files use."""

import re
from functools import lru_cache
from typing import NamedTuple

from scoreseq.formats import vocabulary
from scoreseq.formats.splitting.cells import fold, is_figure, is_total, words
from scoreseq.formats.vocabulary import CODE, PLAYER, SCORE, SIDES, WINS

_SIDE_OF = {word: (family, k) for family in SIDES for k in (0, 1) for word in SIDES[family][k]}
_KIND_OF = {word: kind for kind, known in vocabulary.ONE_WORD_HEADINGS.items() for word in known}
_WINNER = ("outcome", 0)
_NOUNS = PLAYER | CODE | SCORE | WINS


class Meaning(NamedTuple):
    """What a column holds and, if it belongs to one side of a game, to which.

    `kind` is "player", "score", "wins", "ending", a key of `vocabulary.ONE_WORD_HEADINGS`, or
    "other" for an unknown noun that has a side. `family` is a key of `vocabulary.SIDES`.
    """

    kind: str
    family: str = ""
    side: int = 0


@lru_cache(maxsize=1024)
def meaning_of(heading: str) -> Meaning | None:
    """Return what a heading means in a list of games.

    >>> tuple(meaning_of("AwayTeam")), tuple(meaning_of("is_A_selected"))
    (('player', 'venue', 1), ('wins', 'order', 0))
    """
    parts = {word for word in _words(heading) if word not in vocabulary.HEADING_FILLER}
    if parts <= CODE or (is_figure(heading) and fold(heading) not in vocabulary.ABBREVIATIONS):
        return None
    if parts <= vocabulary.ENDING:
        return Meaning("ending")
    noun = "wins" if parts & WINS else "score" if parts & SCORE else "player"
    rest = [word for word in dict.fromkeys(_words(heading)) if word in parts - _NOUNS]
    sides = [_SIDE_OF[word] for word in rest if word in _SIDE_OF]
    kinds = [_KIND_OF.get(word, "") for word in rest if word not in _SIDE_OF]
    if not rest:  # Team, Score or Wins
        return Meaning(noun)
    if not sides:  # Result, Draws or Games played
        is_plain = len(kinds) == 1 and kinds[0] and parts <= {*rest, *SCORE}
        return Meaning(kinds[0]) if is_plain else None
    if len(sides) == 1:  # Home team, Home goals or Home total points
        is_sum = noun == "score" and kinds in (["total"], ["count"])
        return Meaning(noun if is_sum or not kinds else "other", *sides[0])
    if len(sides) == 2 and sides[0][0] == sides[1][0] and sides[0] != sides[1]:
        is_score = noun == "score" or "result" in kinds  # Score (away-home)
        return Meaning("result", *sides[0]) if is_score else None
    if len(sides) == 2 and _WINNER in sides and noun == "player" and not kinds:  # Winner A
        return Meaning("wins", *sides[1 if sides[0] == _WINNER else 0])
    return None


def _words(heading: str) -> list[str]:
    """Split a heading into words, even FTHG, P1 or HOMESCORE."""
    parts = []
    heading = re.sub(r"(?i)\Ap(?=[12](?!\d))", "", heading)
    for word in words(vocabulary.ABBREVIATIONS.get(fold(heading), heading)):
        cuts = [k for k in range(4, 9) if word[:k] in _SIDE_OF and word[k:] in _NOUNS]
        is_compound = cuts and word not in _SIDE_OF and len(word) > cuts[0] + 2
        parts += [word[: cuts[0]], word[cuts[0] :]] if is_compound else [word]
    return parts


def side_codes(first: str, second: str) -> dict[str, int]:
    """Return the ways to name a side by its heading, such as "Home team", "home" or "H"."""
    codes = {}
    for heading, side in ((first, 1), (second, -1)):
        codes[fold(heading)] = codes[" ".join(words(heading))] = side
        for word in _words(heading):
            if word in _SIDE_OF and word.isalpha():
                family, k = _SIDE_OF[word]
                same = [*SIDES[family][k], "ha"[k]] if family == "venue" else [word]
                codes |= dict.fromkeys(same, side)
    codes.pop("", None)
    return {} if fold(first) == fold(second) else codes


def is_statistic(heading: str) -> bool:
    """Tell whether a heading is that of a rank, a rating, a total or the like."""
    if re.fullmatch(r"[dp]\d*", fold(heading)):  # may be a player, like D after C, or P4
        return False
    parts = {word for word in words(heading) if not word.isdigit()}
    return is_total(heading) or heading in ("#", "%") or set() < parts <= vocabulary.STATISTIC


def is_group(heading: str) -> bool:
    """Tell whether a column says which group, season or event a row belongs to."""
    parts = set(words(heading)) - CODE - {"name", "no", "number"}
    return set() < parts <= vocabulary.GROUP


def is_known(heading: str) -> bool:
    """Tell whether any kind of table has this heading."""
    meaning = meaning_of(heading)
    return is_statistic(heading) or (len(heading) > 1 and bool(meaning and meaning.kind != "other"))
