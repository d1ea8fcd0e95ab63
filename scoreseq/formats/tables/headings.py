"""What a heading says that its column holds, in the wordings and languages that files use."""

import re
from functools import lru_cache
from typing import NamedTuple

from scoreseq.formats.tables.cells import fold, is_result, words


def _vocabulary(text: str) -> frozenset[str]:
    return frozenset(fold(text).split())


WINNER = _vocabulary(
    "winner winners winning victor dominant preferred chosen selected sieger gewinner gagnant "
    "vainqueur ganador vencedor vincitore vincente winnaar vinnare vinner vinder voittaja "
    "sigurvegari zwycięzca vítěz победитель 勝者 胜者"
)
LOSER = _vocabulary(
    "loser losers losing defeated beaten subordinate rejected verlierer perdant vaincu perdedor "
    "perdente verliezer förlorare taper häviäjä tapari przegrany poražený проигравший 敗者 败者"
)
PLAYER = _vocabulary(
    "player team name side club squad id individual item model condition option stimulus system "
    "method agent fighter candidate engine competitor contestant participant country nation "
    "school mannschaft verein spieler équipe equipe joueur equipo jugador squadra giocatore lag "
    "lið speler drużyna команда игрок"
)
WINS = _vocabulary("wins win won victories siege victoires victorias vittorie")
GROUP = _vocabulary(
    "group pool poule season year division div league tournament tourney event section competition "
    "category conference stage tier study experiment gruppe groupe grupo girone groep saison "
    "temporada stagione seizoen säsong liga jahr turnier группа сезон"
)
# The first family that a header has both sides of gives the players.
FAMILIES = {
    "view": (_vocabulary("for"), _vocabulary("opponent opp against vs gegner adversaire rival")),
    "venue": (
        _vocabulary(
            "home host heim heimmannschaft heimteam local domicile casa mandante thuis hemma "
            "hemmalag hjemme hjemmelag koti heimalið gospodarz gospodarze domácí хозяева"
        ),
        _vocabulary(
            "away visitor visitors visiting guest road gast gastmannschaft auswärts visitante "
            "extérieur visiteur trasferta ospite fora uit borta bortalag borte bortelag ude vieras "
            "útilið gość goście hosté гости"
        ),
    ),
    "colour": (
        _vocabulary("white weiß blanc blancs blancas bianco wit vit hvítt białe белые"),
        _vocabulary("black schwarz noir noirs negras nero zwart svart czarne чёрные черные"),
    ),
    "order": (_vocabulary("1 a one first left"), _vocabulary("2 b two second right")),
    "arrow": (_vocabulary("source from"), _vocabulary("target to")),
    "outcome": (WINNER, LOSER),
}
_SIDES = {w: (name, k) for name, sides in FAMILIES.items() for k in (0, 1) for w in sides[k]}
_SCORE = _vocabulary(
    "score scores goals goal g points pts runs sets games votes tore punkte buts goles gol gols "
    "puntos punti mål mörk doelpunten голы очки счёт счет"
)
_NOUNS = PLAYER | _SCORE | WINS
_FILLER = _vocabulary("full time ft final match game of the neutral is was has did")
_ALONE = {
    word: kind
    for kind, names in {
        "result": "result results outcome ftr res verdict choice ergebnis resultat résultat "
        "resultado risultato uitslag úrslit wynik tulos výsledek результат",
        "count": "count n weight frequency freq times",
        "margin": "margin sign value diff difference",
        "draws": "draw draws drawn tie ties tied remis unentschieden",
        "losses": "losses loss lost",
        "total": "played total trials comparisons meetings matches out",
    }.items()
    for word in _vocabulary(names)
}
_SPELLED_OUT = {
    "fthg": "home goals",
    "ftag": "away goals",
    "hg": "home goals",
    "ag": "away goals",
    "hgoal": "home goals",
    "vgoal": "away goals",
    "ft": "score",
    "gf": "goals for",
    "ga": "goals against",
    "w_score": "winner score",
    "l_score": "loser score",
    "wscore": "winner score",
    "lscore": "loser score",
    "ptsw": "winner points",
    "ptsl": "loser points",
    "winner/tie": "winner",
    "loser/tie": "loser",
    "winner_tie": "tie",
    "w/l": "result",
}


class Role(NamedTuple):
    """What a column holds and, if it belongs to one side of the game, to which."""

    kind: str
    family: str = ""
    side: int = 0


@lru_cache(maxsize=1024)
def role_of(heading: str) -> Role | None:
    """Return the role of a column in a list of games.

    >>> role_of("AwayTeam"), role_of("is_A_selected")
    (Role(kind='player', family='venue', side=1), Role(kind='wins', family='order', side=0))
    """
    is_figure = is_result(heading) and not heading.isalpha()
    parts = [word for word in _words(heading) if word not in _FILLER]
    if not parts or parts == ["id"] or is_figure:
        return None
    rest = [word for word in dict.fromkeys(parts) if word not in _NOUNS]
    if len(rest) == 1 and rest[0] in _ALONE:
        return Role(_ALONE[rest[0]]) if set(parts) <= {*rest, *_SCORE} else None
    sides = [_SIDES[word] for word in rest if word in _SIDES]
    kind = "wins" if WINS & {*parts} else "score" if _SCORE & {*parts} else "player"
    if len(sides) == 2 and sides[0][0] == sides[1][0] and sides[0] != sides[1]:
        is_score = kind == "score" or {_ALONE.get(word) for word in rest} == {None, "result"}
        return Role("result", *sides[0]) if is_score else None  # as in "Score (away-home)"
    if len(sides) == len(rest) == 2 and ("outcome", 0) in sides and kind == "player":
        return Role("wins", *next(side for side in sides if side != ("outcome", 0)))
    if len(sides) != len(rest) or len(sides) > 1:
        return None
    return Role(kind, *sides[0]) if sides else Role(kind)


def _words(heading: str) -> list[str]:
    """Split a heading into words, even FTHG, P1 or HOMESCORE."""
    parts = []
    heading = re.sub(r"(?i)\Ap(?=[12](?!\d))", "", heading)
    for word in words(_SPELLED_OUT.get(fold(heading), heading)):
        cuts = (
            k for k in range(4, min(9, len(word) - 2)) if word[:k] in _SIDES and word[k:] in _NOUNS
        )
        cut = None if word in _SIDES else next(cuts, None)
        parts += [word[:cut], word[cut:]] if cut else [word]
    return parts


def is_group(heading: str) -> bool:
    """Tell whether a column says which group, season or event a row belongs to."""
    parts = set(words(heading))
    return bool(parts & GROUP) and parts <= GROUP | {"name", "id", "no", "number"}


def names_group(title: str) -> bool:
    """Tell whether a title is that of a group or a season: Pool B, or 2023/24."""
    return bool(GROUP & {*words(title)} or re.fullmatch(r"(18|19|20)\d\d([-/–]\d{2,4})?", title))


def group_name(heading: str, cell: str) -> str:
    """Return the name of a group. A bare 1, A or 2024 gets its heading in front."""
    if not (cell.isdecimal() or len(cell) == 1):
        return cell
    return " ".join([*(word for word in words(heading) if word not in ("name", "id")), cell])


def without_copy_marks(headings: list[str]) -> list[str]:
    """Undo what pandas and R do to a heading that comes twice: PTS and PTS.1, or PTS...2."""
    plain = []
    for heading in headings:
        marked = re.fullmatch(r"(.+?)(\.\.\.\d+|\.1)", heading)
        plain.append(
            marked[1] if marked and (marked[1] in headings or marked[2] != ".1") else heading
        )
    return plain


def side_codes(headings: tuple[str, str]) -> dict[str, int]:
    """Return the ways to name a side by its heading: "Home team", "home" or "H"."""
    codes = {}
    for heading, side in zip(headings, (1, -1), strict=True):
        codes[fold(heading)] = codes[" ".join(words(heading))] = side
        for word in _words(heading):
            if word in _SIDES and word.isalpha():
                family, k = _SIDES[word]
                same = [*FAMILIES[family][k], "ha"[k]] if family == "venue" else [word]
                codes |= dict.fromkeys(same, side)
    codes.pop("", None)
    return {} if fold(headings[0]) == fold(headings[1]) else codes
