"""The league table under a tournament, which spells out the names that the figure must cut."""

from scoreseq.explorer.stories.cast import Cast
from scoreseq.explorer.stories.controls import Section, Table
from scoreseq.figures.markup import literal
from scoreseq.notation import unit


def standings(cast: Cast, *, tabled: bool) -> Section:
    """Return the table. If the figure is a cross-table, a last column gives each player's row."""
    names, groups = cast.tournament.names, cast.groups
    rows = [
        (str(p.score), literal(names[p.identity]), groups[p.tone or 0].label, str(p.identity))
        for p in sorted(cast.players, key=lambda player: -player.score)
    ]
    heads = f"{unit(cast.stake)}s", "player", "summand", "row in the table"
    named_by_row = all(name == str(k) for k, name in enumerate(names))
    width = None if tabled and not named_by_row else -1
    return Section("standings", "Standings", [Table(heads[:width], [row[:width] for row in rows])])
