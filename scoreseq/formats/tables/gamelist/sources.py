"""From the headings of a list of games to the columns that tell its results."""

import re
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.splitting import cells as grammar
from scoreseq.formats.splitting.cells import fold, is_result, read_cell, read_flag, read_number
from scoreseq.formats.tables.gamelist import claims
from scoreseq.formats.tables.gamelist.claims import Claim, VerdictStyle
from scoreseq.formats.tables.gamelist.header import ListHeader, Sides
from scoreseq.formats.tables.headings import side_codes
from scoreseq.formats.vocabulary import SIDES

_CHESS = {"1-0", "0-1", "1/2-1/2", "1⁄2-1⁄2", "0-0", "1/2-0", "0-1/2", "*"}


class Source(NamedTuple):
    """Columns that together make one claim about each game."""

    roles: dict[int, str]  # `claim` takes the cells of these columns, in this order
    claim: Callable[..., Claim]
    takes_players: bool = False  # then the keys of the two players follow the cells


def game_columns(header: ListHeader) -> "GameColumns | None":
    """Return the columns for the likeliest two sides that something decides between."""
    candidates = header.sides()
    for sides in candidates:
        if sides.family == "outcome":  # home and away may show a draw, or have the scores
            sides = next((other for other in candidates if _says_more(header, other, sides)), sides)
        columns = GameColumns(header, sides)
        if sides.family == "arrow" and not columns.is_decided:
            columns = GameColumns(header, sides._replace(family="outcome"))
            first, second = columns.headings
            columns.notes.append(
                f"Nothing says who wins, so {first} was read as the winner, {second} as the loser."
            )
        if columns.is_decided:
            return columns
    return None


def _says_more(header: ListHeader, sides: Sides, outcome: Sides) -> bool:
    if sides.family == "outcome" or {*sides[:2]} & {*outcome[:2]}:
        return False
    cells = (map(fold, header.cells[k]) for k in (*sides[:2], *outcome[:2]))
    are_same = {{a, b} == {winner, loser} for a, b, winner, loser in zip(*cells, strict=True)}
    results = (read_cell(cell) for k in header.all("result") for cell in header.different(k))
    has_a_loss = any(value and value.value < 0 for value in results)
    has_scores = bool(header.pair("score", sides.family) or header.all("score")[1:])
    return True in are_same and (False in are_same or has_a_loss or has_scores)


class GameColumns:
    """The two sides of a list of games, and the columns that decide between them."""

    def __init__(self, header: ListHeader, sides: Sides) -> None:
        self.header, self.family, self.sides = header, sides.family, (sides.first, sides.second)
        self.headings = [header.row.cell(k) or header.headings[k] for k in self.sides]
        self.is_winner_first = self.family == "outcome"
        self.sources: list[Source] = []
        self.notes: list[str] = []
        self.scores = self._own("score") or (self._own("wins") if self.is_winner_first else None)
        if self.scores:
            grammar.check_points(set().union(*map(header.different, self.scores)))
            claim = partial(claims.scores_claim, is_needed=not self.is_winner_first)
            self._add(dict(zip(self.scores, ("first score", "second score"), strict=True)), claim)
        counts = self._counts()
        self.is_decided = self.is_winner_first or bool(self.scores or counts.keys() - {"drawn"})
        told = self._told(counts)
        for k, role in told.items():
            is_checked = self.is_decided or len(told) > 1
            self.sources.append(Source({k: role}, self._style(k, role, is_checked).claim, True))
            self.is_decided = True
        if counts:
            self._add(
                {k: f"games {key} by the first side" for key, k in counts.items()},
                lambda *cells: claims.counts_claim(**dict(zip(counts, cells, strict=True))),
            )
        self._add_weights(counts)

    def roles(self) -> dict[int, str]:
        """Return the role of each column that bears on the games."""
        names = ("winner", "loser") if self.is_winner_first else ("first side", "second side")
        roles = {k: role for source in self.sources for k, role in source.roles.items()}
        return roles | dict(zip(self.sides, names, strict=True))

    def _add(self, roles: dict[int, str], claim: Callable[..., Claim]) -> None:
        self.sources.append(Source(roles, cache(claim)))

    def _own(self, kind: str) -> tuple[int, int] | None:
        """Return each side's column of a kind. One that names no side goes by its place."""
        header, family = self.header, self.family
        if named := header.pair(kind, family):
            return named
        meanings = (header.meanings[k] for k in self.sides)
        first, second = (header.all(kind, *meaning[1:]) if meaning else [] for meaning in meanings)
        plain = header.all(kind)
        if len(first or plain) == len(second) == 1 and (first or plain) != second:
            return (first or plain)[0], second[0]
        placed = None if self.is_winner_first else header.pair(kind, "order")
        if len(plain) == 2 and len({fold(header.headings[k]) for k in plain}) == 1:
            placed = plain[0], plain[1]
        if placed:
            return placed if self.sides[0] < self.sides[1] else placed[::-1]
        others = () if family in ("view", "outcome") else ("venue", "colour", "view")
        return next(filter(None, (header.pair(kind, other) for other in others)), None)

    def _counts(self) -> dict[str, int]:
        """Return the first side's columns of games won, lost, drawn and played."""
        header = self.header
        has_wins = any(meaning and meaning.kind == "wins" for meaning in header.meanings)
        found = {}
        for k in header.all("draws"):  # in tennis a draw is part of the event, in betting odds
            if self._holds_flags(k) or (has_wins and all(map(str.isdecimal, header.different(k)))):
                found["drawn"] = k
        if self.is_winner_first:
            return found
        if both := self._own("wins"):
            return found | {"won": both[0], "lost": both[1]}
        first, second = (header.one("wins", self.family, side) for side in (0, 1))
        if self.family == "view" or self.sides[0] < self.sides[1]:
            plain, losses = header.one("wins"), header.one("losses")
            games = [k for k in header.all("score") if fold(header.headings[k]) == "games"]
            games += header.all("total") + header.all("count")
            if plain and losses:
                return found | {"won": plain[0], "lost": losses[0]}
            if (first or plain) and games:
                return found | {"won": (first or plain)[0], "played": games[0]}
            first = first or (plain if self.family in ("view", "arrow") else [])
        flags = {"won": first, "lost": second}
        return found | {key: k for key in flags for k in flags[key] if self._holds_flags(k)}

    def _told(self, counts: dict[str, int]) -> dict[int, str]:
        """Return the single columns that tell the outcome, each with its role, the surest first."""
        header, told = self.header, {}
        if self.is_winner_first:
            told = dict.fromkeys(header.all("result") + header.all("draws"), "result")
        else:
            for side, role in enumerate(("winner", "loser")):
                told |= dict.fromkeys(header.one("player", "outcome", side), role)
                told |= {
                    k: "result" for family in SIDES for k in header.one("result", family, side)
                }
            told |= dict.fromkeys(header.one("result"), "result")
        scores = header.all("score") if told or self.is_decided else header.one("score")
        if len(scores) == 1 and (self.family != "arrow" or self._holds_scores(scores[0])):
            told[scores[0]] = "score"
        return {k: role for k, role in told.items() if k not in counts.values()}

    def _style(self, k: int, role: str, is_checked: bool) -> VerdictStyle:
        """Settle how a column speaks, and for which side. Other columns may check it."""
        header, family, cells = self.header, self.family, self.header.different(k)
        codes = {} if self.is_winner_first else side_codes(*self.headings)
        # Players may go by numbers, but W or White's 1 is a result even if a player is so called.
        are_results = all(map(is_result, cells)) and (
            family != "order" or None in map(read_number, cells)
        )
        may_be_names = role == "winner" or (role == "result" and not are_results)
        has_names = may_be_names and self._holds_names(k) and {*map(fold, cells)} - codes.keys()
        if has_names or role == "loser":
            return VerdictStyle(names=-1 if role == "loser" else 1, has_only_names=True)
        if not is_checked and not header.is_chosen:
            grammar.check_not_times(cells, is_headed=bool(header.row.number))
        is_backed = self.is_decided and role != "winner"
        one_is_a_win = family in ("view", "colour", "outcome") and role != "winner"
        numbers = claims.numbers_in(cells, one_is_a_win=one_is_a_win)
        is_numbered = (family == "order" and not self._holds_scores(k)) or {"x", "X"} & cells
        is_aside = (
            role == "score" and is_backed and not (self.is_winner_first and numbers == "margin")
        )
        if is_aside or (numbers == "side" and not is_numbered):
            numbers = ""
        if numbers in ("points", "margin") and not is_checked:
            self.notes.append(f"Single numbers were read from the side of {self.headings[0]}.")
        return VerdictStyle(
            self._direction(k, role, is_checked, has_numbers=bool(numbers)),
            numbers,
            codes,
            names=int(may_be_names),
            is_backed=is_backed,
            ties_are_broken=role == "result" and not self.scores and self._has("winner"),
            is_chess=family == "colour"
            and ({*map(fold, cells)} <= _CHESS or not header.row.number),
        )

    def _direction(self, k: int, role: str, is_checked: bool, *, has_numbers: bool) -> int:
        """Return 1 if a score has the first side first, -1 the second, and 0 the winner."""
        header, cells, (first, second) = self.header, self.header.different(k), self.headings
        values = {cell: value for cell in cells if (value := read_cell(cell))}
        has_a_loss = any(value.score and value.value < 0 for value in values.values())
        if (meaning := header.meanings[k]) and meaning.kind == "result" and meaning.family:
            return -1 if meaning.side else 1  # as in "Score (away-home)"
        if self.is_winner_first and has_a_loss and self.sides[0] < self.sides[1]:
            self.notes.append("Some scores have the lower number first; they overruled no winner.")
        is_record = self._has("loser") or (self.family == "view" and self._has("result"))
        if self.is_winner_first or (role == "score" and is_record and not has_a_loss):
            return 0
        if self.sides[0] < self.sides[1] or header.is_chosen:
            return 1
        # The second side stands first, as in Away, Home. A score follows that order; W may not.
        heading = header.headings[k]
        if self.family != "view" and not is_checked:
            if has_numbers or "false" in map(fold, cells):
                raise ScoreSeqError(
                    f"The column {heading} could speak for {first} or for {second}. Put {first} "
                    f"before {second}, or write scores or the winner's name."
                )
            if any(
                v.value and not v.score and re.search("[A-Za-z+]", c) for c, v in values.items()
            ):
                self.notes.append(
                    f"Nothing says whose wins and losses are under {heading}, so they were read "
                    f"as those of {first}. If they are those of {second}, reverse the results."
                )
        is_chess = self.family == "colour" and {*map(fold, cells)} <= _CHESS
        is_white_first = is_chess and not self.sides[1] < k < self.sides[0]
        if self.family in ("view", "colour") and self._holds_scores(k):
            leader = first if is_white_first else second
            self.notes.append(f"Under {heading}, the score of {leader} was taken to come first.")
        return 1 if is_white_first else -1

    def _add_weights(self, counts: dict[str, int]) -> None:
        """Add a margin that says who won, the number of games in a row, and a word of a draw."""
        header = self.header
        for k in header.one("count") + header.all("margin"):
            cells, is_margin = header.different(k), k in header.all("margin")
            is_signed = any((read_number(cell) or 0) < 0 for cell in cells)
            is_numbering = len(cells) > 2 and all(
                c == str(j) for j, c in enumerate(header.cells[k], 1)
            )
            if is_signed or (is_margin and {"0", "+"} & cells):
                style = VerdictStyle(numbers="margin", names=0, is_backed=True)
                self.sources.append(Source({k: "margin of the first side"}, style.claim, True))
            elif not (is_margin or is_numbering or k in counts.values()):
                self._add({k: "number of games"}, claims.times_claim)
        for k in header.all("ending") if self.is_winner_first else ():
            if any(map(claims.is_draw, header.different(k))):
                self._add({k: "tells of draws"}, claims.ending_claim)

    def _has(self, role: str) -> bool:
        return any(role in source.roles.values() for source in self.sources)

    def _holds_names(self, column: int) -> bool:
        """Tell whether each cell names a player of its row, or else is empty or a draw."""
        cells = (map(fold, self.header.cells[k]) for k in (column, *self.sides))
        others = {cell for cell, a, b in zip(*cells, strict=True) if cell != a and cell != b}
        return all(not cell or claims.is_draw(cell) for cell in others)

    def _holds_flags(self, column: int) -> bool:
        return None not in map(read_flag, self.header.different(column))

    def _holds_scores(self, column: int) -> bool:
        return any(value and value.score for value in map(read_cell, self.header.different(column)))
