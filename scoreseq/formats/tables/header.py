"""From the roles of a header's columns to the layout of its list of games."""

import re
from dataclasses import replace
from itertools import combinations, product

from scoreseq.formats.limits import HEADER_DEPTH
from scoreseq.formats.refusals import ChoiceError
from scoreseq.formats.tables.cells import (
    Row,
    check_not_times,
    fold,
    read_flag,
    read_number,
    read_result,
    words,
)
from scoreseq.formats.tables.gamelist import Columns, Numbers, Verdicts
from scoreseq.formats.tables.headings import (
    FAMILIES,
    Role,
    role_of,
    side_codes,
    without_copy_marks,
)


def meaning_of_numbers(cells: set[str], *, one_is_a_win: bool) -> Numbers:
    """Tell what the single numbers in a column of results mean, if they can mean only one thing."""
    numbers = {read_number(cell) for cell in cells} - {None}
    if any(number and number < 0 for number in numbers):
        return "sign"
    if numbers and numbers <= {0, 0.5, 1} and (one_is_a_win or 0.5 in numbers):
        return "score"
    return "place" if {1, 2} <= numbers <= {0, 1, 2} and not one_is_a_win else ""


def _is_win_or_loss(mark: str) -> bool:
    """Recognise W, lost or L 1-3, as opposed to a bare score."""
    result = read_result(mark)
    return bool(result and result.value and not result.score and re.search("[a-z+]", mark))


class Header:
    """The columns of a header by their roles, and the rows below it."""

    def __init__(self, header: Row, body: list[Row]) -> None:
        self.header, self.body = header, body
        self.headings = without_copy_marks(header.cells)
        self.found: dict[Role, list[int]] = {}
        has_for = "for" in map(fold, self.headings)
        # Of winner_id and winner_name, the name is the better label.
        for column, heading in sorted(enumerate(self.headings), key=lambda h: "id" in words(h[1])):
            is_goals = has_for and fold(heading) in ("for", "against")
            role = role_of(f"goals {heading}" if is_goals else heading)
            if role and (role not in self.found or "id" not in words(heading)):
                self.found.setdefault(role, []).append(column)

    def columns(self) -> Columns | None:
        """Return the layout, if this is the header of a list of games."""
        family, sides = self._sides()
        if sides and self._heads_crosstable(sides):
            return None
        if outcome := self._pair("player", "outcome"):
            if self._heads_crosstable(outcome):
                return None
            return replace(self._winner_first(outcome), second_view=self._second_view(outcome))
        if sides and (columns := self._decided(family, sides)):
            return columns
        if sides := self._pair("player", "arrow"):
            a, b = (self.headings[k] for k in sides)
            note = f"Nothing says who wins, so {a} was read as the winner and {b} as the loser."
            return replace(self._winner_first(sides), notes=(note,))
        return None

    def _sides(self) -> tuple[str, tuple[int, int] | None]:
        """Find a column for each side: home and away, player and opponent, or team and team."""
        families = [family for family in FAMILIES if family != "outcome"]
        firsts, seconds = (
            [k for family in families[:-1] for k in self._all(Role("player", family, side))]
            for side in (0, 1)
        )
        plain = self._plain_sides(seconds)
        opponent = self._all(Role("player", "view", 1))
        if len(plain) == len(opponent) == 1:
            return "view", (plain[0], opponent[0])
        for family in families:
            if sides := self._pair("player", family):
                return family, sides
        if len(seconds) == len(firsts or plain) == 1:
            return "view" if opponent else "order", ((firsts or plain)[0], seconds[0])
        return "order", (plain[0], plain[1]) if len(plain) == 2 else None

    def _plain_sides(self, seconds: list[int]) -> list[int]:
        """Of Player, Team and Country, keep those that share most names with another side."""
        plain = self._all(Role("player"))
        if len(plain) < 2 or len(plain) + len(seconds) < 3:
            return plain
        names = {k: {*map(fold, self._cells(k))} - {""} for k in plain + seconds}

        def likeness(pair: tuple[int, int]) -> tuple[int, bool]:
            a, b = pair
            return len(names[a] & names[b]), self.headings[a] == self.headings[b]

        best = max([*product(plain, seconds), *combinations(plain, 2)], key=likeness)
        return [k for k in best if k in plain] if seconds or any(likeness(best)) else []

    def _heads_crosstable(self, sides: tuple[int, int]) -> bool:
        """Recognise players called A and B, say: they label rows as well."""
        heads = {fold(self.headings[k]) for k in sides}
        told = (*self._all(Role("player", "outcome")), *self._all(Role("result")))
        below = self.body[: len(self.headings)]
        others = {*map(fold, self.headings[1:])}
        if len(others) > 1 and others <= {fold(row.cell(0)) for row in below}:
            return True
        return any(heads <= {fold(row.cell(k)) for row in below} for k in {0, 1} - {*sides, *told})

    def _decided(self, family: str, sides: tuple[int, int]) -> Columns | None:
        """Gather the columns that decide between two sides of which either may have won."""
        scores = self._for_sides("score", family, sides)
        wins, total = self._wins(family, sides)
        told = [*self._ones(Role("player", "outcome")), *self._ones(Role("result"))]
        losers = self._ones(Role("player", "outcome", 1))
        is_decided = bool(scores or told or losers or wins != (None, None))
        notes: list[str] = []
        backed = (
            bool(scores) or len(told) > 1 or any(map(self._has_a_loss, self._all(Role("score"))))
        )
        verdicts = [self._verdicts(k, family, sides, notes, backed) for k in told]
        verdicts += [
            Verdicts(column, direction=-1 if role.side else 1)
            for role in self.found
            if role.kind == "result" and role.family
            for column in self._ones(role)
        ]
        verdicts += [Verdicts(k, names_loser=True) for k in losers]
        plain = self._all(Role("score")) if is_decided else self._ones(Role("score"))
        if len(plain) == 1 and (family != "arrow" or self._holds_games(plain[0])):
            score = self._verdicts(plain[0], family, sides, notes, is_decided)
            if is_decided:
                # A team's own record may give "L" and "3-1": the winner's score first.
                is_record = family == "view" and Role("result") in self.found
                is_directed = not is_record or self._has_a_loss(plain[0])
                direction = score.direction * is_directed
                score = Verdicts(plain[0], direction, may_be_remarks=True, has_names=False)
            verdicts.append(score)
        if not (is_decided or verdicts):
            return None
        return Columns(
            sides,
            scores,
            (*verdicts, *self._signed()),
            wins,
            self._draws(),
            total,
            self._count(),
            side_codes((self.headings[sides[0]], self.headings[sides[1]])),
            from_both_sides=family == "view",
            notes=tuple(notes),
        )

    def _winner_first(self, sides: tuple[int, int]) -> Columns:
        scores = self._for_sides("score", "outcome", sides)
        scores = scores or self._for_sides("wins", "outcome", sides)
        told = [*self._all(Role("result")), *self._all(Role("score"))[:1] * (not scores)]
        verdicts = [
            Verdicts(k, 0, "score" if self._is_chess_result(k) else "", may_be_remarks=True)
            for k in (*told, *(k for k in self._all(Role("draws")) if k != self._draws()))
        ]
        is_unsided = sides[0] < sides[1] and any(map(self._has_a_loss, told))
        note = "Some scores have the lower number first; they were not taken to overrule a winner."
        return Columns(
            sides,
            scores,
            (*verdicts, *self._signed(Role("score"))),
            draws=self._draws(),
            count=self._count(),
            winner_first=True,
            notes=(note,) * is_unsided,
        )

    def _second_view(self, outcome: tuple[int, int]) -> Columns | None:
        """Return the other sides and their scores, if they are the same players."""
        family, sides = self._sides()
        if not sides or not any(
            {fold(row.cell(k)) for k in sides} == {fold(row.cell(k)) for k in outcome}
            for row in self.body[:HEADER_DEPTH]
        ):
            return None
        winner = Verdicts(outcome[0], may_be_remarks=True)
        scores = self._for_sides("score", family, sides)
        return Columns(sides, scores, (winner,), draws=self._draws())

    def _for_sides(self, kind: str, family: str, sides: tuple[int, int]) -> tuple[int, int] | None:
        """Return each side's column. One that does not name its side goes by its place."""
        if named := self._pair(kind, family):
            return named
        roles = (role for k in sides for role in self.found if k in self.found[role])
        first, second = (self._all(role._replace(kind=kind)) for role in roles)
        plain = self._all(Role(kind))
        if len(first or plain) == len(second) == 1 and (first or plain) != second:
            return (first or plain)[0], second[0]
        placed = self._pair(kind, "order")
        if len(plain) == 2 and len({fold(self.headings[k]) for k in plain}) == 1:
            placed = plain[0], plain[1]
        if family == "outcome" and len(plain) != 2:
            return None
        if placed:
            return placed if sides[0] < sides[1] else placed[::-1]
        if family == "view":  # who played at home is not known
            return None
        return self._pair(kind, "venue") or self._pair(kind, "colour") or self._pair(kind, "view")

    def _wins(
        self, family: str, sides: tuple[int, int]
    ) -> tuple[tuple[int | None, int | None], int | None]:
        """Return the columns of each side's wins, and of the games if only one side has any."""
        if both := self._for_sides("wins", family, sides):
            return both, None
        first = self._ones(Role("wins", family, 0))
        if family == "view" or sides[0] < sides[1]:
            plain = self._ones(Role("wins"))
            if plain and (losses := self._ones(Role("losses"))):
                return (plain[0], losses[0]), None
            games = [k for k in self._all(Role("score")) if fold(self.headings[k]) == "games"]
            games += self._all(Role("total")) + self._all(Role("count"))
            if (first or plain) and games:
                return ((first or plain)[0], None), games[0]
            first = first or plain * (family in ("view", "arrow"))
        second = self._ones(Role("wins", family, 1))
        flags = [k if self._holds_flags(k) else None for k in (*first[:1], *second[:1])]
        return (flags[0] if first else None, flags[-1] if second else None), None

    def _verdicts(
        self, column: int, family: str, sides: tuple[int, int], notes: list[str], backed: bool
    ) -> Verdicts:
        """Settle whose side a column speaks for. `backed` says that other columns will check it."""
        cells = self._cells(column)
        check_not_times(cells, is_headed=True)
        heading, first, second = (self.headings[k] for k in (column, *sides))
        is_winner = column in self._all(Role("player", "outcome"))
        one_is_a_win = family in ("view", "colour") and not is_winner
        numbers = meaning_of_numbers(cells, one_is_a_win=one_is_a_win)
        if numbers == "place" and (family != "order" or self._holds_games(column)):
            numbers = ""
        if numbers in ("score", "sign") and not backed:
            notes.append(f"The numbers under {heading} were read from the side of {first}.")
        has_codes = not self._holds_names(column, sides)
        if sides[0] < sides[1]:
            return Verdicts(column, numbers=numbers, has_codes=has_codes)
        marks = {fold(cell) for cell in cells}
        if family != "view" and not backed and has_codes:
            if numbers or "false" in marks:
                raise ChoiceError(
                    f"The column {heading} could speak for {first} or for {second}. Put {first} "
                    f"before {second}, or write scores or the winner's name.",
                    "columns",
                )
            if any(map(_is_win_or_loss, marks)):
                notes.append(
                    f"Nothing says whose wins and losses are under {heading}, so they were read "
                    f"as those of {first}. If they are those of {second}, reverse the results."
                )
        is_chess = family == "colour" and marks <= {"1-0", "0-1", "1/2-1/2", "1⁄2-1⁄2", "*", ""}
        by_custom = is_chess and not sides[1] < column < sides[0]
        if self._holds_games(column) and family in ("view", "colour"):
            notes.append(
                f"Under {heading}, the score of {first if by_custom else second} was "
                "taken to come first."
            )
        return Verdicts(column, 1 if by_custom else -1, numbers, has_codes=has_codes)

    def _signed(self, *more: Role) -> list[Verdicts]:
        """A weight or a margin says who won only if it is negative somewhere, or a margin 0."""
        return [
            Verdicts(k, numbers="sign", may_be_remarks=True, has_names=False)
            for role in (Role("count"), Role("margin"), *more)
            for k in self._all(role)
            if any((read_number(cell) or 0) < 0 for cell in self._cells(k))
            or (role.kind == "margin" and {"0", "+"} & self._cells(k))
        ]

    def _draws(self) -> int | None:
        """In tennis a draw is a part of the event, and in betting it has odds."""
        for k in self._all(Role("draws")):
            cells = self._cells(k) - {""}
            is_count = any(role.kind == "wins" for role in self.found)
            if self._holds_flags(k) or (is_count and all(map(str.isdecimal, cells))):
                return k
        return None

    def _count(self) -> int | None:
        for k in self._ones(Role("count")):
            numbers = [read_number(row.cell(k)) for row in self.body]
            is_numbering = len(numbers) > 2 and numbers == list(range(1, len(numbers) + 1))
            if not is_numbering and not any(number and number < 0 for number in numbers):
                return k
        return None

    def _holds_names(self, column: int, sides: tuple[int, int]) -> bool:
        """Tell whether each cell names a player of its row, and some could mean nothing else."""
        told = [row for row in self.body if row.cell(column) and len(row.cells) > 1]
        if not all(fold(row.cell(column)) in (fold(row.cell(k)) for k in sides) for row in told):
            return False
        codes = side_codes((self.headings[sides[0]], self.headings[sides[1]]))
        return any(fold(cell) not in codes for cell in self._cells(column) - {""})

    def _holds_flags(self, column: int) -> bool:
        return all(read_flag(cell) is not None for cell in self._cells(column) - {""})

    def _is_chess_result(self, column: int) -> bool:
        numbers = {read_number(cell) for cell in self._cells(column) - {""}}
        return column not in self._all(Role("score")) and numbers <= {0, 0.5, 1}

    def _holds_games(self, column: int) -> bool:
        return any(result and result.score for result in map(read_result, self._cells(column)))

    def _has_a_loss(self, column: int) -> bool:
        results = map(read_result, self._cells(column))
        return any(result and result.kind == "verdict" and result.value < 0 for result in results)

    def _cells(self, column: int) -> set[str]:
        return {row.cell(column) for row in self.body if len(row.cells) > 1}

    def _all(self, role: Role) -> list[int]:
        return self.found.get(role, [])

    def _ones(self, role: Role) -> list[int]:
        """Return the column of a role, or none; there may not be two."""
        if len(columns := self._all(role)) > 1:
            raise ChoiceError(
                f"Row {self.header.number}: the columns {self.headings[columns[0]]} and "
                f"{self.headings[columns[1]]} could mean the same. Remove one.",
                "columns",
            )
        return columns

    def _pair(self, kind: str, family: str) -> tuple[int, int] | None:
        first, second = Role(kind, family, 0), Role(kind, family, 1)
        if first in self.found and second in self.found:
            return self._ones(first)[0], self._ones(second)[0]
        return None
