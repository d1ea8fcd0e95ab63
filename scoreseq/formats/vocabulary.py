"""The words that the readers know, in lower case.

A word only suggests a role. Where it conflicts with the structure of a table, the structure
decides, so a player may be called by any of these words.
"""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.casefold().split())


def _phrases(text: str) -> frozenset[str]:
    return frozenset(text.casefold().split(", "))


# Who plays.
PLAYER = _words(
    "player team name side club squad individual item model condition option stimulus system "
    "method agent fighter candidate engine competitor contestant participant country nation bot "
    "school mannschaft verein spieler équipe equipe joueur equipo jugador squadra giocatore lag "
    "lið speler drużyna команда игрок"
)
AFFILIATION = _words("club country nation school verein")
CODE = _words("id code abbr abbrev abbreviation key slug")
BYE = _phrases("bye, (bye), -, no opponent, spielfrei, exempt, descansa, riposa")
WINNER = _words(
    "winner winners winning victor dominant preferred chosen selected sieger gewinner gagnant "
    "vainqueur ganador vencedor vincitore vincente winnaar vinnare vinner vinder voittaja "
    "sigurvegari zwycięzca vítěz победитель 勝者 胜者"
)
LOSER = _words(
    "loser losers losing defeated beaten subordinate rejected verlierer perdant vaincu perdedor "
    "perdente verliezer förlorare taper häviäjä tapari przegrany poražený проигравший 敗者 败者"
)
# The pairs of words that tell the two sides of a game apart, the surest first.
SIDES = {
    "outcome": (WINNER, LOSER),
    "view": (
        _words("for"),
        _words("opponent opponents opposition opp oppo against vs versus gegner adversaire rival"),
    ),
    "venue": (
        _words(
            "home host heim heimmannschaft heimteam local domicile casa mandante thuis hemma "
            "hemmalag hjemme hjemmelag koti heimalið gospodarz gospodarze domácí хозяева"
        ),
        _words(
            "away visitor visitors visiting guest road gast gastmannschaft auswärts visitante "
            "extérieur visiteur trasferta ospite fora uit borta bortalag borte bortelag ude vieras "
            "útilið gość goście hosté гости"
        ),
    ),
    "colour": (
        _words("white weiß blanc blancs blancas bianco wit vit hvítt białe белые"),
        _words("black schwarz noir noirs negras nero zwart svart czarne чёрные черные"),
    ),
    "order": (_words("1 a one first left"), _words("2 b two second right")),
    "arrow": (_words("source from"), _words("target to")),
}

# The other headings of a list of games.
WINS = _words("wins win won victories siege victoires victorias vittorie")
SCORE = _words(
    "score scores goals goal g points pts runs sets games votes tore punkte buts goles gol gols "
    "puntos punti mål mörk doelpunten голы очки счёт счет"
)
ONE_WORD_HEADINGS = {
    "result": _words(
        "result results outcome ftr res verdict choice preference ergebnis resultat résultat "
        "resultado risultato uitslag úrslit wynik tulos výsledek результат"
    ),
    "count": _words("count n weight frequency freq times"),
    "difference": _words("margin sign value diff difference"),
    "draws": _words("draw draws drawn tie ties tied remis unentschieden"),
    "losses": _words("losses loss lost"),
    "total": _words("played total trials comparisons meetings matches out"),
}
ENDING = _words("method termination decision finish status note notes remark remarks comment")
HEADING_FILLER = _words("full time ft final match game of the neutral is was has did")
ABBREVIATIONS = {
    **dict.fromkeys(["fthg", "hg", "hgoal", "hscore"], "home goals"),
    **dict.fromkeys(["ftag", "ag", "vgoal"], "away goals"),
    **dict.fromkeys(["w_score", "wscore", "ptsw"], "winner score"),
    **dict.fromkeys(["l_score", "lscore", "ptsl"], "loser score"),
    **dict.fromkeys(["ga", "aga", "agst"], "goals against"),
    "gf": "goals for",
    "ft": "score",
    "winner/tie": "winner",
    "loser/tie": "loser",
    "winner_tie": "tie",
    "w/l": "result",
}

# Words that show a line to be prose, because they seldom stand in a name in lower case.
PROSE = _words("to for from with by is are was were it this that these my your our any if then")

# What a cell may say of one game.
WON = _words("w win won + true")
DRAWN = _words("d draw drawn drew t tie tied =")
LOST = _words("l loss lose lost")
YES = _words("1 1.0 true t yes y x ja wahr oui sí")
NO = _words("0 0.0 false f no n nein falsch non")

# The headings of a league table.
TABLE_WINS = WINS | _phrases("w, total wins, games won, matches won")
TABLE_DRAWS = _words("d t draws draw drawn ties tied")
TABLE_LOSSES = _phrases("l, losses, loss, lost, total losses, games lost, matches lost")
REGULAR_WINS = _phrases("rw, regulation wins")
LATE_WINS = _phrases(
    "otw, sow, ow, pw, ot w, so w, w ot, w so, ot wins, so wins, overtime wins, shootout wins"
)
LATE_LOSSES = _phrases(
    "otl, sol, ol, ot, ot l, so l, l ot, l so, ot losses, so losses, overtime losses, "
    "shootout losses"
)
PLAYED = _phrases("pld, mp, gp, pl, played, games, matches, sp, pj, games played, matches played")
POINTS = _words("score points pts total")
AVERAGE = _words("average avg mean")
# Wins, draws and losses side by side in other languages, where a lone letter could mean anything.
WIN_DRAW_LOSS = _phrases(
    "s u n, g u v, g e p, pg pe pp, v e d, g n p, v n d, v n p, w g v, v o f, v u t, u j t, "
    "z r p, в н п, siege unentschieden niederlagen"
)

# What may stand beside a cross-table.
TOTAL = _phrases(
    "total, totals, sum, grand total, all, losses, lost, total losses, σ, ∑, summe, gesamt, "
    "totaal, totale, totalt, suma, samtals, итого, 合計"
)
STATISTIC = _words(
    "total totals sum wins won w score points pts losses lost l draws drawn d played games p pld "
    "record rank place pos position no nr id seed rating rtg elo sb tb berger tiebreak gf ga gd "
    "diff goals sets pct ds"
)

# What the labels of a cross-table may say of its direction.
ROW = _words("row rows ↓ zeile zeilen ligne lignes fila filas down")
COLUMN = _words("column columns col cols → spalte spalten colonne colonnes across")
WINNING = (
    WINNER
    | WINS
    | _words("actor actors aggressor dominants victors better giver pecker supplanter")
)
LOSING = LOSER | _words(
    "lost lose loses loss losses victim victims recipient recipients receiver receivers "
    "subordinates dominated pecked worse defeat niederlagen vanquished submissive supplanted"
)
BEATS = _words("beat beats defeats dominates pecks")
PHRASE_FILLER = _words(
    "the a an is are in on as of each every player players team teams cell cells entry means if "
    "when where for iff indicates that has stand listed shown read note match game die der ist sind"
)

# What tells the parts of a file apart.
SEASON = _words("season year saison temporada stagione seizoen säsong jahr сезон")
GROUP = SEASON | _words(
    "group pool poule division div league tournament tourney event section competition category "
    "conference stage tier study experiment gruppe groupe grupo girone groep liga turnier группа"
)
KNOCKOUT = _words(
    "final finals finale semi semifinal semifinals quarter quarterfinal quarterfinals play playoff "
    "playoffs knockout postseason third"
)
ROUND = _words("round matchday week day spieltag runde journée jornada giornata")
WEEKDAYS = _words("mon tue wed thu fri sat sun")
MONTHS = _words(
    "jan feb mar apr may jun jul aug sep oct nov dec mär mai okt dez ene abr ago dic fév avr jui "
    "aoû déc"
)
