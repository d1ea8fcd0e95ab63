"""Finding the columns of a list of games that bear on its results, and how each of them speaks."""

import re
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.splitting import cells as grammar
from scoreseq.formats.splitting.cells import fold, is_result, read_cell, read_number
from scoreseq.formats.tables.gamelist import claims
from scoreseq.formats.tables.gamelist.claims import Claim, Numbers, VerdictStyle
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
        if sides.family == "outcome":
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
    """Tell whether sides such as home and away are needed beside the winner and the loser.

    They are if a draw leaves the winner empty, or if a result or the scores belong to them.
    """
    if sides.family == "outcome" or {*sides[:2]} & {*outcome[:2]}:
        return False
    cells = (map(fold, header.cells[k]) for k in (*sides[:2], *outcome[:2]))
    are_same = [{a, b} == {winner, loser} for a, b, winner, loser in zip(*cells, strict=True)]
    results = (read_cell(cell) for k in header.all("result") for cell in header.different(k))
    has_a_loss = any(value and value.value < 0 for value in results)
    has_scores = bool(header.pair("score", sides.family) or header.all("score")[1:])
    return any(are_same) and (not all(are_same) or has_a_loss or has_scores)


class GameColumns:
    """The two sides of a list of games, and every source of claims about who won."""

    def __init__(self, header: ListHeader, sides: Sides) -> None:
        self.header, self.family, self.sides = header, sides.family, (sides.first, sides.second)
        self.headings = [header.row.cell(k) or header.headings[k] for k in self.sides]
        self.is_winner_first = self.family == "outcome"
        self.is_in_order = sides.first < sides.second  # Home before Away, and not after it
        self.sources: list[Source] = []
        self.notes: list[str] = []
        self.scores = self._own("score") or (self._own("wins") if self.is_winner_first else None)
        if self.scores:
            grammar.check_points(set().union(*map(header.different, self.scores)))
            claim = partial(claims.scores_claim, is_needed=not self.is_winner_first)
            self._add(dict(zip(self.scores, ("first score", "second score"), strict=True)), claim)
        counts = self._counts()
        self.is_decided = self.is_winner_first or bool(self.scores or counts.keys() - {"drawn"})
        verdicts = {k: role for k, role in self._verdicts().items() if k not in counts.values()}
        for k, role in verdicts.items():
            style = self._style(k, role, is_alone=len(verdicts) == 1 and not self.is_decided)
            self.sources.append(Source({k: role}, style.claim, takes_players=True))
            self.is_decided = True
        if counts:
            self._add(
                {k: f"games {key} by the first side" for key, k in counts.items()},
                lambda *cells: claims.counts_claim(**dict(zip(counts, cells, strict=True))),
            )
        self._add_details(counts)

    def roles(self) -> dict[int, str]:
        """Return the role of each column that bears on the games."""
        names = ("winner", "loser") if self.is_winner_first else ("first side", "second side")
        roles = {k: role for source in self.sources for k, role in source.roles.items()}
        return roles | dict(zip(self.sides, names, strict=True))

    def _add(self, roles: dict[int, str], claim: Callable[..., Claim]) -> None:
        self.sources.append(Source(roles, cache(claim)))

    def _has(self, role: str) -> bool:
        return any(role in source.roles.values() for source in self.sources)

    def _own(self, kind: str) -> tuple[int, int] | None:
        """Return the two sides' own columns of "score" or of "wins", if each has one."""
        header = self.header
        if named := header.pair(kind, self.family):  # Home score and Away score
            return named
        meanings = (header.meanings[k] for k in self.sides)
        first, second = (header.all(kind, m.family, m.side) if m else [] for m in meanings)
        plain = header.all(kind)
        first = first or plain
        if len(first) == len(second) == 1 and first != second:  # Score and Opponent score
            return first[0], second[0]
        # PTS and PTS, or Score 1 and Score 2, belong to the sides in the order in which they stand.
        placed = None if self.is_winner_first else header.pair(kind, "order")
        if len(plain) == 2 and len({fold(header.headings[k]) for k in plain}) == 1:
            placed = plain[0], plain[1]
        if placed:
            return placed if self.is_in_order else placed[::-1]
        # Team 1 and Team 2 may have Home score and Away score.
        others = () if self.family in ("view", "outcome") else ("venue", "colour", "view")
        return next(filter(None, (header.pair(kind, other) for other in others)), None)

    def _counts(self) -> dict[str, int]:
        """Return the columns that count the first side's games: won, lost, drawn and played."""
        header = self.header
        has_wins = any(meaning and meaning.kind == "wins" for meaning in header.meanings)
        found = {}
        for k in header.all("draws"):  # Draw may also head betting odds, or the draw in tennis
            if header.holds_flags(k) or (has_wins and all(map(str.isdecimal, header.different(k)))):
                found["drawn"] = k
        if self.is_winner_first:
            return found
        if both := self._own("wins"):
            return found | {"won": both[0], "lost": both[1]}
        first, second = (header.one("wins", self.family, side) for side in (0, 1))
        if self.family == "view" or self.is_in_order:  # then a plain Wins is the first side's
            plain, losses = header.one("wins"), header.one("losses")
            games = [k for k in header.all("score") if fold(header.headings[k]) == "games"]
            games += header.all("total") + header.all("count")
            if plain and losses:
                return found | {"won": plain[0], "lost": losses[0]}
            if (first or plain) and games:
                return found | {"won": (first or plain)[0], "played": games[0]}
            if self.family in ("view", "arrow"):
                first = first or plain
        # One side's wins alone decide a game only if they are yes or no.
        lone = {"won": first, "lost": second}
        return found | {key: k for key in lone for k in lone[key] if header.holds_flags(k)}

    def _verdicts(self) -> dict[int, str]:
        """Return the columns that each tell the outcome, with their roles, the surest first."""
        header = self.header
        found: dict[int, str] = {}
        if self.is_winner_first:
            results = header.all("result") + header.all("draws")
        else:
            found |= dict.fromkeys(header.one("player", "outcome", 0), "winner")
            found |= dict.fromkeys(header.one("player", "outcome", 1), "loser")
            results = [k for f in SIDES for side in (0, 1) for k in header.one("result", f, side)]
            results += header.one("result")
        found |= dict.fromkeys(results, "result")
        scores = header.all("score") if found or self.is_decided else header.one("score")
        if len(scores) == 1 and (self.family != "arrow" or header.holds_scores(scores[0])):
            found[scores[0]] = "score"
        return found

    def _style(self, k: int, role: str, *, is_alone: bool) -> VerdictStyle:
        """Settle how a column tells the outcome. If it `is_alone`, no other column checks it."""
        header, cells = self.header, self.header.different(k)
        if role == "loser":
            return VerdictStyle(named_outcome=-1, has_only_names=True)
        codes = {} if self.is_winner_first else side_codes(*self.headings)
        # Players 1 and 2 may go by numbers. But W, or White's 1, is a result and not a player.
        may_be_ids = self.family == "order" and None not in map(read_number, cells)
        are_results = all(map(is_result, cells)) and not may_be_ids
        may_be_names = role == "winner" or (role == "result" and not are_results)
        if may_be_names and self._holds_names(k) and {*map(fold, cells)} - codes.keys():
            return VerdictStyle(has_only_names=True)
        if {"v", "d"} <= {*map(fold, cells)}:
            raise ScoreSeqError(
                f"Under {header.row.cell(k)}, D could be a draw, or a defeat beside V for victory. "
                "Write W, L and D."
            )
        if is_alone and not header.is_chosen:
            grammar.check_not_times(cells, is_headed=bool(header.row.number))
        numbers = self._numbers(k, role)
        if is_alone:
            self._check_whose(k, numbers)
        is_pgn = not header.row.number
        return VerdictStyle(
            self._score_order(k, role),
            numbers,
            codes,
            named_outcome=int(may_be_names),
            is_backed=self.is_decided and role != "winner",
            ties_are_broken=role == "result" and not self.scores and self._has("winner"),
            is_chess=self.family == "colour" and (is_pgn or {*map(fold, cells)} <= _CHESS),
        )

    def _numbers(self, k: int, role: str) -> Numbers:
        """Return what the single numbers in a column mean, or "" if they tell no outcome."""
        cells = self.header.different(k)
        one_is_a_win = self.family in ("view", "colour", "outcome") and role != "winner"
        numbers = claims.numbers_in(cells, one_is_a_win=one_is_a_win)
        if role == "score" and self.is_decided:  # beside a result, it may count anything
            return numbers if self.is_winner_first and numbers == "difference" else ""
        are_sides_numbered = self.family == "order" and not self.header.holds_scores(k)
        if numbers == "side" and not (are_sides_numbered or {"x", "X"} & cells):
            return ""
        return numbers

    def _check_whose(self, k: int, numbers: Numbers) -> None:
        """Note for which side a lone W or 1 was read. Under Away, Home a number is refused."""
        header, (first, second) = self.header, self.headings
        cells, meaning = header.different(k), header.meanings[k]
        if numbers in ("points", "difference"):
            self.notes.append(f"Single numbers were read from the side of {first}.")
        names_its_side = meaning and meaning.family
        if self.family == "view" and not header.is_chosen and self._is_chess_with_colours(k):
            raise ScoreSeqError(
                f"A 1-0 under {header.headings[k]} could be a win for White, or for the one under "
                f"{first}. Write W or L, or head the players’ columns white and black."
            )
        if self.is_in_order or header.is_chosen or self.family == "view" or names_its_side:
            return
        if numbers or "false" in map(fold, cells):
            raise ScoreSeqError(
                f"The column {header.headings[k]} could speak for {first} or for {second}. Put "
                f"{first} before {second}, or write scores or the winner's name."
            )
        values = (read_cell(cell) for cell in cells if re.search("[A-Za-z+]", cell))
        if any(value and value.value and not value.score for value in values):
            self.notes.append(
                f"Nothing says whose wins and losses are under {header.headings[k]}, so they were "
                f"read as those of {first}. If they are those of {second}, reverse the results."
            )

    def _is_chess_with_colours(self, k: int) -> bool:
        """Tell whether a column has results such as 1-0, and another says who played Black."""
        header, (white, black) = self.header, SIDES["colour"]
        columns = ({*map(fold, header.different(j))} for j in range(len(header.cells)))
        has_colours = any(cells & black and cells <= white | black for cells in columns)
        return {*map(fold, header.different(k))} <= _CHESS and has_colours

    def _score_order(self, k: int, role: str) -> int:
        """Return 1 if a score has the first side first, -1 the second, and 0 the winner."""
        header, cells, meaning = self.header, self.header.different(k), self.header.meanings[k]
        if meaning and meaning.kind == "result" and meaning.family:  # Score (away-home)
            return -1 if meaning.side else 1
        has_a_loss = any(v and v.score and v.value < 0 for v in map(read_cell, cells))
        if self.is_winner_first:
            if has_a_loss and self.is_in_order:
                self.notes.append("Some scores have the lower number first. No winner was changed.")
            return 0
        is_told_elsewhere = self._has("loser") or (self.family == "view" and self._has("result"))
        if role == "score" and is_told_elsewhere and not has_a_loss:  # as in L, 3-0
            return 0
        if self.is_in_order or header.is_chosen:
            return 1
        # Under Away, Home a score follows that order. But 1-0 is White's, unless it is in between.
        is_chess = self.family == "colour" and {*map(fold, cells)} <= _CHESS
        is_white_first = is_chess and not self.sides[1] < k < self.sides[0]
        if self.family in ("view", "colour") and header.holds_scores(k):
            leader = self.headings[0 if is_white_first else 1]
            self.notes.append(
                f"Under {header.headings[k]}, the score of {leader} was taken to come first."
            )
        return 1 if is_white_first else -1

    def _add_details(self, counts: dict[str, int]) -> None:
        """Add columns with a signed difference, a number of games, or how a game ended."""
        header = self.header
        for k in header.one("count") + header.all("difference"):
            cells, is_difference = header.different(k), k in header.all("difference")
            is_signed = any((read_number(cell) or 0) < 0 for cell in cells)
            if is_signed or (is_difference and {"0", "+"} & cells):
                style = VerdictStyle(numbers="difference", named_outcome=0, is_backed=True)
                self.sources.append(Source({k: "lead of the first side"}, style.claim, True))
            elif not (is_difference or header.holds_numbering(k) or k in counts.values()):
                self._add({k: "number of games"}, claims.times_claim)
        for k in header.all("ending"):
            if self.is_winner_first and any(map(claims.is_draw, header.different(k))):
                self._add({k: "tells of draws"}, claims.ending_claim)
            elif any(map(claims.is_called_off, header.different(k))):
                self._add({k: "tells of games that were not played"}, claims.status_claim)

    def _holds_names(self, column: int) -> bool:
        """Tell whether each cell names a player of its row, or else is empty or a draw."""
        cells = (map(fold, self.header.cells[k]) for k in (column, *self.sides))
        others = {cell for cell, a, b in zip(*cells, strict=True) if cell != a and cell != b}
        return all(not cell or claims.is_draw(cell) for cell in others)
