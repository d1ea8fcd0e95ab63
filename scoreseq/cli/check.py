"""`scoreseq check`: are these the scores of a tournament, and how do they split?"""

import csv
import json
import os
import re
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from typing import Any

from scoreseq.arguments import as_stake
from scoreseq.errors import ScoreSeqError
from scoreseq.formats.choosing.advice import RefusalError
from scoreseq.formats.choosing.detecting import is_printed
from scoreseq.formats.digraph6 import HEADER
from scoreseq.formats.limits import MAX_BYTES
from scoreseq.formats.notations.codes import is_code
from scoreseq.formats.opening.decoding import decode, tidy
from scoreseq.formats.proposals import TABLE_KINDS
from scoreseq.formats.reading import read_contents
from scoreseq.formats.results.outcomes import Reading, Role
from scoreseq.formats.scores import read_numbers
from scoreseq.landau import landau_violation
from scoreseq.notation import counted, direct_sum_text, multiset_text, quoted, sequence_text
from scoreseq.sequences import Scores, strong_summands
from scoreseq.three_points import THREE_POINTS_HINT, fits_three_points

SUMMARY = "test scores, or read a tournament, and find the strong summands"

EXAMPLES = """\
examples:
  scoreseq check 1,1,2,3,3
  scoreseq check results.csv --json
  scoreseq check results.csv --explain
  scoreseq check season.csv --league --pick 'not Final'
  scoreseq check trials.csv --columns left,right,left_chosen --majority
  gentourng 6 | scoreseq check - --pick 12

The argument is a file if there is one of that name, standard input if it is
-, digraph6 or a matrix if it looks like one, and otherwise scores in any
order. A file may hold scores too, but there 111 is an upper triangle: write
1,1,1.

exit status: 0 for yes, 1 for impossible scores, 2 for input that cannot be read
"""

_SWITCHES = {
    "--reverse": "the other side won every game",
    "--majority": "a pair's meetings become one game, won by whoever won more, or else drawn",
    "--league": "keep draws and repeated games; the stake is a pair's meetings, doubled by draws",
    "--unplayed-level": "in a league, count a pair that never met as level",
}

Report = dict[str, Any]


def configure(parser: ArgumentParser) -> None:
    """Declare the arguments."""
    parser.add_argument(
        "source",
        nargs="+",
        metavar="SCORES-or-FILE",
        help="scores in any order, a digraph6 line, a file of results, or - for standard input",
    )
    # Else argparse takes scores such as -1,2,2 for an option.
    parser._negative_number_matcher = re.compile(r"-\d")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument(
        "--explain", action="store_true", help="print the role given to each row and column"
    )
    parser.add_argument(
        "--pick",
        metavar="PART",
        help="which part of the file: its number from 1, a title, a year, or a value in any "
        "column, as in RR, round=RR, 'not Final' or '2020, Group A'; all joins a table's groups",
    )
    parser.add_argument(
        "--kind",
        choices=TABLE_KINDS,
        help="what the table is; both-sides lists each game once for each of its players",
    )
    parser.add_argument(
        "--columns",
        type=_columns,
        metavar="A,B[,C[,D]]",
        help="by heading, or number from 1: the winner and the loser; or names and wins; or two "
        "sides and the result; or two sides and their scores",
    )
    for flag, meaning in _SWITCHES.items():
        parser.add_argument(flag, action="store_true", help=meaning)
    parser.add_argument(
        "--stake", type=int, metavar="G", help="for scores: the points that each two players share"
    )
    parser.add_argument(
        "--encoding", metavar="NAME", help="the code page of a file that is not UTF-8 or UTF-16"
    )


def run(options: Namespace) -> int:
    """Print the verdict, and return 0 if it is yes and 1 if it is no."""
    stake = 1 if options.stake is None else as_stake(options.stake)
    found = _read(" ".join(options.source), options, stake)
    if isinstance(found, Reading):
        report = _reading_report(found, is_league=_is_league(options))
        if options.explain:
            report["roles"] = [role._asdict() for role in found.roles]
    else:
        for flag in ("pick", "columns", "kind", "explain", "reverse", "majority", "unplayed_level"):
            if getattr(options, flag) not in (None, False):
                name = flag.replace("_", "-")
                raise ScoreSeqError(f"--{name} is for a file of results, but these are scores.")
        if options.league and options.stake is None:
            raise ScoreSeqError("Scores do not show their stake. Give it, as in --stake 2.")
        report = _scores_report(found, stake)
        if options.stake is not None:
            report["stake"] = stake
        if not report["valid"] and fits_three_points(found, stake):
            report["hint"] = THREE_POINTS_HINT
    print(json.dumps(report) if options.json else _as_text(report))
    if isinstance(found, Reading) and options.explain and not options.json:
        print(_explanation("Roles:", found.roles))
    return 0 if report["valid"] else 1


def _is_league(options: Namespace) -> bool:
    return bool(options.league or options.unplayed_level or options.stake)


def _read(source: str, options: Namespace, stake: int) -> Reading | Scores:
    if source == "-":
        data = sys.stdin.buffer.read(MAX_BYTES + 1)
    elif os.path.exists(source):
        with open(source, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    elif source.startswith(("&", HEADER)) or is_code(source) or is_printed(source):
        data = source.encode(errors="replace")
    else:
        return _typed_scores(source, stake)
    try:
        contents = read_contents(
            data,
            encoding=options.encoding,
            columns=options.columns,
            kind=options.kind,
            reverse=options.reverse,
            majority=options.majority,
            league=options.league,
            unplayed_level=options.unplayed_level,
            stake=options.stake,
        )
        return contents.pick(None if options.pick is None else contents.understood(options.pick))
    except ScoreSeqError as error:
        if scores := _saved_scores(data, options.encoding, stake):
            return scores
        if options.explain and isinstance(error, RefusalError) and error.roles:
            print(_explanation("Roles in the nearest reading:", error.roles), file=sys.stderr)
        raise


def _columns(text: str) -> list[str | int]:
    names = [name.strip() for name in next(csv.reader([" ".join(text.split())]), [])]
    return [int(name) if re.fullmatch("[0-9]{1,4}", name) else name for name in names]


def _typed_scores(text: str, stake: int) -> Scores:
    if not text.strip():
        raise ScoreSeqError("Give scores, such as 1,1,2,3,3, or a file.")
    try:
        return read_numbers(text, stake=stake)
    except ScoreSeqError as error:
        if re.match(r"[^\W\d]|[./~]", text) or re.search(r"\.[A-Za-z]\w*$", text):
            raise ScoreSeqError(f"There is no file called “{text}”.") from error
        raise ScoreSeqError(f"{quoted(text)} is neither scores nor a file. {error}") from error


def _saved_scores(data: bytes, encoding: str | None, stake: int) -> Scores | None:
    """Return the numbers of a file that is one row or one column of them."""
    try:
        text = tidy(decode(data, encoding)[0]).strip()
        # Runs of 0s and 1s are upper triangles, and faulty ones if we have come this far.
        if len(data) > MAX_BYTES or re.match(r"[01]{2,}$", text, re.MULTILINE):
            return None
        if is_printed(text):
            return None
        if "\n" not in text or all(line.strip().isdecimal() for line in text.split("\n")):
            return read_numbers(text, stake=stake)
    except ScoreSeqError:
        pass
    return None


def _scores_report(scores: Scores, stake: int) -> Report:
    s = sorted(scores)
    violation = landau_violation(s, stake=stake)
    if violation is None:
        return {"valid": True, "scores": s, "summands": strong_summands(s, stake=stake)}
    weakest_first = sorted(range(len(s)), key=scores.__getitem__)
    k = violation.k
    return {
        "valid": False,
        "scores": s,
        "summands": None,
        "condition": violation.condition,
        "reason": str(violation),
        "players": [weakest_first[k]] if violation.condition == 1 else sorted(weakest_first[:k]),
    }


def _reading_report(reading: Reading, *, is_league: bool) -> Report:
    points = reading.points
    return (
        _scores_report(tuple(points.values()), reading.stake)
        | ({"stake": reading.stake, "points": points} if is_league else {"wins": points})
        | {"format": reading.format, "notes": reading.notes}
        | {"how": reading.how, "first_games": reading.first_games}
    )


def _as_text(report: Report) -> str:
    points = report.get("points", report.get("wins"))
    kind = "league" if "stake" in report else "tournament"
    at_stake = f" at stake {report['stake']}" if "stake" in report else ""
    scores = f"Scores:   {sequence_text(report['scores'])}"
    if report["valid"]:
        players = counted(len(report["scores"]), "player")
        strong = "strong" if len(report["summands"]) == 1 else "not strong"
        what = "score sequence" if points is None else f"{kind} ({report['format']})"
        lines = [f"A {what} of {players}{at_stake}, {strong}.", scores]
        lines.append(f"Summands: {direct_sum_text(report['summands'])}")
    else:
        lines = [f"No {kind}{at_stake} has these scores.", scores, report["reason"]]
        if points is None:
            numbers = multiset_text(report["players"])
            lines.append(f"Players at fault, numbered from 0 as given: {numbers}")
        else:
            names = [_printable(name) for name in points]
            lines.append(f"Players at fault: {', '.join(names[k] for k in report['players'])}")
    if "hint" in report:
        lines.append(report["hint"])
    if points is not None:
        ranking = sorted(points.items(), key=lambda entry: -entry[1])
        lines.append("Points:" if "points" in report else "Wins:")
        lines += [f"{score:5}  {_printable(name)}" for name, score in ranking]
        example = "".join(f" So {game}." for game in report["first_games"][:1])
        lines.append(_printable(f"Read as:  {report['format']}; {report['how']}.{example}"))
        lines += [_printable(f"Note: {note}") for note in report["notes"]]
    return "\n".join(lines)


def _explanation(title: str, roles: Sequence[Role]) -> str:
    """Lay the roles out in three columns: where, what it holds, and what it was taken for."""
    rows = [[_printable(cell) for cell in role] for role in roles]
    first, second = (max((len(row[k]) for row in rows), default=0) for k in (0, 1))
    lines = [f"  {where:{first}}  {text:{second}}  {role}" for where, text, role in rows]
    return "\n".join([title, *lines])


def _printable(name: str) -> str:
    """Escape a name that has line breaks, or characters that control the terminal."""
    return name if name.isprintable() else repr(name)
