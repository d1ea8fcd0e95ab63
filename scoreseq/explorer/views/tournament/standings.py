"""The league table under a tournament, which spells out the names that the figure must cut."""

from html import escape

from scoreseq.explorer.cast import Cast
from scoreseq.figures.markup import typeset


def standings_html(cast: Cast) -> str:
    rows = "".join(
        f"<tr><td>{player.score}</td><td>{escape(cast.tournament.names[player.identity])}</td>"
        f"<td>{typeset(cast.groups[player.tone or 0].label)}</td><td>{player.identity}</td></tr>"
        for player in sorted(cast.players, key=lambda player: -player.score)
    )
    heads = "".join(f"<th>{head}</th>" for head in ("wins", "player", "summand", "row"))
    return (
        '<section id="standings" class="appendix"><h2>Standings</h2>'
        f"<table><thead><tr>{heads}</tr></thead><tbody>{rows}</tbody></table></section>"
    )
