"""Import a file of results: preview how it was read, and make the link that opens it."""

import re
from base64 import b64decode
from collections.abc import Sequence

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import MAX_PLAYERS, check_size, link_at
from scoreseq.explorer.links.link import LONGEST_LINK, Link, check_length, join_names
from scoreseq.explorer.views.tournament.roster import link_to, usual_names
from scoreseq.formats.choosing.advice import RefusalError, Remedy
from scoreseq.formats.choosing.detecting import is_printed
from scoreseq.formats.contents import ALL, FileContents
from scoreseq.formats.limits import TooManyPlayersError, fewer_players
from scoreseq.formats.opening.workbook import OpenpyxlMissingError
from scoreseq.formats.reading import read_contents
from scoreseq.formats.results.checking import BY_MAJORITY, COUNTED_ONCE, shared_points
from scoreseq.formats.results.outcomes import NamedScores, Reading
from scoreseq.formats.scores import read_integer
from scoreseq.landau import landau_violation
from scoreseq.league import League
from scoreseq.notation import counted, quoted
from scoreseq.tournament import numbered_names

Answer = dict[str, object]

_ONE_ROW_OF_SCORES = re.compile(r"[(\[]?\d+(?:[,; ]+\d+)+[)\]]?")
_LONGEST_MENU = 500
_MOST_VALUES = 60


def glance(text: str = "", file: str = "") -> Answer:
    """Refuse a long file at once if its start has too many players, and no part can be picked."""
    data = b64decode(file) if file else text.encode(errors="replace")
    contents = None
    try:
        with fewer_players(MAX_PLAYERS, "the page"):
            contents = read_contents(data.rpartition(b"\n")[0])
            contents.pick()
    except ScoreSeqError as error:  # any other fault may only be that the rest is missing
        is_too_many = isinstance(error.__cause__ or error, TooManyPlayersError)
        if is_too_many and not (contents and contents.values()):
            raise
    return {}


@fewer_players(MAX_PLAYERS, "the page")
def load(
    text: str = "",
    file: str = "",
    pick: str = "1",
    only: str = "",
    encoding: str = "",
    columns: Sequence[int] = (),
    table_kind: str = "",
    switches: Sequence[str] = (),
) -> Answer:
    """Return what was understood of pasted text or a base64 file, and the link that opens it.

    `pick` is the number of a tournament, and `only` takes some of its rows. A refusal is a
    `problem`, and `offers` names the choices with which the file would be read.
    """
    if _is_scores(text):
        return {"link": str(Link("tournament").put(s=text.strip())), "notice": "Read as scores."}
    answer: Answer = {}
    try:
        contents = read_contents(
            b64decode(file) if file else text,
            encoding=encoding or None,
            columns=list(columns) or None,
            kind=table_kind or None,
            reverse="reverse" in switches,
            majority="majority" in switches,
            league="league" in switches,
            unplayed_level="unplayed_level" in switches,
        )
        answer |= _menu(contents)
        number = ALL if pick == ALL else read_integer(pick, "The tournament’s number")
        answer |= {"headings": contents.headings(number), "values": _values(contents, number)}
        reading = contents.pick(only or number)
        answer |= {"roles": reading.roles} | _opened(reading) | {"preview": _preview(reading)}
    except OpenpyxlMissingError:
        return {"needs": "openpyxl"}
    except RefusalError as error:
        answer = {"roles": error.roles} | answer | {"problem": error.cause + _prompt(error)}
        answer |= _offers(error.remedies)
    except ScoreSeqError as error:
        answer |= {"problem": str(error)}
    return answer


def _is_scores(text: str) -> bool:
    is_one_row = len(text) <= LONGEST_LINK and _ONE_ROW_OF_SCORES.fullmatch(text.strip())
    return bool(is_one_row) and not is_printed(text)


def _prompt(error: RefusalError) -> str:
    """Return a sentence that points to the menu which lifts a refusal, if one does."""
    for remedy in error.remedies:
        if remedy.picks:
            return f" Take only a part of the file, such as {quoted(remedy.picks[0])}."
        if remedy.kind:
            return " Choose the kind of table below."
    return ""


def _offers(remedies: Sequence[Remedy]) -> Answer:
    """Name the control for the first step of each remedy, and list the parts that are read."""
    offers = []
    for remedy in remedies:
        steps = {"only": remedy.picks, "kind": remedy.kind, "columns": remedy.columns}
        offers.append([*filter(steps.get, steps), *remedy.switches][0])
    picks = [pick for remedy in remedies for pick in remedy.picks]
    return {"offers": list(dict.fromkeys(offers)), "advised": picks}


def _values(contents: FileContents, number: int | str) -> list[tuple[str, list[tuple[str, str]]]]:
    """Return a menu for each column or title that sorts the rows: texts to pick, with labels."""
    name = contents.names[number - 1] if isinstance(number, int) and contents.names else ""
    start = f"{name}, " if name else ""
    return [
        (heading, [(f"{start}{heading}={value}", value or "(empty)") for value in values])
        for heading, values in contents.values(number).items()
        if len(values) <= _MOST_VALUES
    ]


def _menu(contents: FileContents) -> Answer:
    """Return the tournaments to pick from. Too many for a menu are picked by their number."""
    if contents.count == 1:
        return {}
    if contents.count > _LONGEST_MENU:
        return {"count": contents.count}
    names = contents.names or [f"Number {k + 1}" for k in range(contents.count)]
    menu = [(str(k), name[:1].upper() + name[1:]) for k, name in enumerate(names, 1)]
    if contents.can_be_joined:
        menu.append((ALL, "All as one"))
    return {"count": contents.count, "menu": menu}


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
            raise RefusalError(str(error), [Remedy(("majority",))] if stake > 2 else []) from None
    # The link records a decision by majority, so that whoever is sent it is told so too.
    address = str(link.put(majority=1 if BY_MAJORITY in reading.notes else None))
    check_length(address)  # Long names can make too long a link.
    said_by_the_view = {BY_MAJORITY, shared_points(stake)}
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
