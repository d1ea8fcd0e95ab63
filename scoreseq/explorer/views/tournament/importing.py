"""A file of real results, on its way into the tournament view: first shown, then opened."""

import re
from base64 import b64decode
from collections.abc import Sequence
from contextlib import suppress

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import MAX_PLAYERS, check_size, link_at
from scoreseq.explorer.links.link import LONGEST_LINK, Link, check_length, join_names
from scoreseq.explorer.views.tournament.roster import link_to, usual_names
from scoreseq.formats.checking import BY_MAJORITY, COUNTED_ONCE, stake_note
from scoreseq.formats.contents import ALL, Contents
from scoreseq.formats.limits import TooManyPlayersError, fewer_players
from scoreseq.formats.outcomes import NamedScores, Reading
from scoreseq.formats.printed import printed_arcs, printed_tables
from scoreseq.formats.reading import read_column_labels, read_contents
from scoreseq.formats.refusals import ChoiceError
from scoreseq.formats.scores import read_integer
from scoreseq.formats.workbook import OpenpyxlMissingError
from scoreseq.landau import landau_violation
from scoreseq.league import League
from scoreseq.notation import counted
from scoreseq.tournament import numbered_names

Answer = dict[str, object]

_ONE_ROW_OF_SCORES = re.compile(r"[(\[]?\d+(?:[,; ]+\d+)+[)\]]?")
_LONGEST_MENU = 500


def glance(text: str = "", file: str = "") -> Answer:
    """Refuse a long file at once if its start already has too many players."""
    data = b64decode(file) if file else text.encode(errors="replace")
    try:
        with fewer_players(MAX_PLAYERS, "the page"):
            read_contents(data.rpartition(b"\n")[0])
    except TooManyPlayersError:
        raise
    except ScoreSeqError:
        pass  # Any other fault may only be that the rest is missing.
    return {}


@fewer_players(MAX_PLAYERS, "the page")
def load(
    text: str = "",
    file: str = "",
    pick: str = "1",
    encoding: str = "",
    columns: Sequence[int] = (),
    switches: Sequence[str] = (),
) -> Answer:
    """What was understood of pasted text or a base64 file, with the link that would open it.

    A refusal is a `problem`, and `offers` names the choices that might lift it.
    """
    if _is_scores(text):
        return {"link": str(Link("tournament").put(s=text.strip())), "notice": "Read as scores."}
    data = b64decode(file) if file else text
    answer: Answer = {}
    reading, name = None, ""
    try:
        contents = read_contents(
            data,
            encoding=encoding or None,
            columns=list(columns) or None,
            reverse="reverse" in switches,
            majority="majority" in switches,
            league="league" in switches,
            unplayed_level="unplayed_level" in switches,
        )
        answer |= _menu(contents)
        number = ALL if pick == ALL else read_integer(pick, "The tournament’s number")
        if isinstance(number, int) and 1 <= number <= len(contents.names):
            name = contents.names[number - 1]
        reading = contents.pick(number)
        answer |= _opened(reading) | {"preview": _preview(reading)}
    except OpenpyxlMissingError:
        return {"needs": "openpyxl"}
    except ChoiceError as error:
        answer |= {"problem": error.cause, "offers": error.choices}
    except ScoreSeqError as error:
        answer |= {"problem": str(error)}
    if columns or not reading or reading.format in ("list of games", "league table"):
        with suppress(ScoreSeqError):
            answer["headings"] = read_column_labels(data, encoding or None, sheet=name)
    return answer


def _is_scores(text: str) -> bool:
    if len(text) > LONGEST_LINK or not _ONE_ROW_OF_SCORES.fullmatch(text.strip()):
        return False
    return not (printed_tables(text) or printed_arcs(text))


def _menu(contents: Contents) -> Answer:
    """The tournaments to pick from. Too many for a menu are picked by their number."""
    if contents.count == 1:
        return {}
    if contents.count > _LONGEST_MENU:
        return {"count": contents.count}
    names = contents.names or [f"Number {k + 1}" for k in range(contents.count)]
    menu = [(str(k), name[:1].upper() + name[1:]) for k, name in enumerate(names, 1)]
    return {"count": contents.count, "menu": menu + [(ALL, "All as one")] * contents.can_be_joined}


def _names(reading: Reading) -> tuple[str, ...]:
    names = reading.outcome.names
    return usual_names(len(names)) if names == numbered_names(len(names)) else names


def _opened(reading: Reading) -> Answer:
    names, stake = _names(reading), reading.stake
    if isinstance(reading.outcome, NamedScores):
        check_size(len(names), stake)
        link = link_at("tournament", stake).put(s=reading.outcome.points, names=join_names(names))
    else:
        try:
            link = link_to(League.from_points(reading.league.table, stake, names))
        except ScoreSeqError as error:  # by majority the stake is at most 2
            raise (ChoiceError(str(error), "majority") if stake > 2 else error) from None
    # Whoever is sent the link should know this too, so it travels with it.
    address = str(link.put(majority=1 if BY_MAJORITY in reading.notes else None))
    check_length(address)  # Long names can make too long a link.
    said_by_the_view = {BY_MAJORITY, *(stake_note(stake, doubled=d) for d in (True, False))}
    passing = [note for note in reading.notes if note not in said_by_the_view]
    notice = " ".join([f"Read {counted(len(names), 'player')} ({reading.format}).", *passing])
    return {"link": address, "notice": notice}


def _preview(reading: Reading) -> Answer:
    scores = reading.outcome.scores()
    notes = list(reading.notes)
    if isinstance(reading.outcome, NamedScores):
        violation = landau_violation(sorted(scores), stake=reading.stake)
        notes.append(
            f"No results have these scores. {violation}"
            if violation
            else "The table does not say who beat whom, so games with these scores are made up."
        )
    if _names(reading) != reading.outcome.names:
        notes.append("The players have no names, so the page will call them a, b, c, …")
    return {
        "summary": f"{counted(len(scores), 'player')}, {reading.format}: {reading.how}.",
        "games": reading.first_games,
        "unit": "Wins" if reading.stake == 1 else "Points",
        "standings": sorted(reading.points.items(), key=lambda entry: -entry[1]),
        "notes": notes,
        "repeats": COUNTED_ONCE in notes,
    }
