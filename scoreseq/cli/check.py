"""`scoreseq check`: are these the scores of a tournament, and how do they split?"""

import json
import os
import re
import sys
from argparse import ArgumentParser, Namespace
from typing import Any

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.decoding import decode, tidy
from scoreseq.formats.digraph6 import HEADER, is_digraph6
from scoreseq.formats.limits import MAX_BYTES
from scoreseq.formats.reading import read_contents
from scoreseq.formats.results import Reading
from scoreseq.formats.scores import read_numbers
from scoreseq.landau import landau_violation
from scoreseq.notation import counted, direct_sum_text, multiset_text, quoted, sequence_text
from scoreseq.sequences import Scores, strong_summands

SUMMARY = "test scores, or read a tournament, and find the strong summands"

EXAMPLES = """\
examples:
  scoreseq check 1,1,2,3,3
  scoreseq check results.csv --json
  gentourng 6 | scoreseq check - --pick 12

exit status: 0 for yes, 1 for impossible scores, 2 for input that cannot be read
"""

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
        "--pick", type=int, metavar="K", help="which tournament of a file of many, from 1"
    )
    parser.add_argument(
        "--encoding", metavar="NAME", help="the code page of a file that is not UTF-8 or UTF-16"
    )


def run(options: Namespace) -> int:
    """Print the verdict, and return 0 if it is yes and 1 if it is no."""
    found = _read(" ".join(options.source), options.pick, options.encoding)
    if isinstance(found, Reading):
        report = _tournament_report(found)
    elif options.pick is not None:
        raise ScoreSeqError("--pick chooses among the tournaments of a file, but these are scores.")
    else:
        report = _scores_report(found)
    print(json.dumps(report) if options.json else _as_text(report))
    return 0 if report["valid"] else 1


def _read(source: str, pick: int | None, encoding: str | None) -> Reading | Scores:
    if source == "-":
        data = sys.stdin.buffer.read(MAX_BYTES + 1)
    elif os.path.exists(source):
        with open(source, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    elif source.startswith(("&", HEADER)) or is_digraph6(source):
        data = source.encode(errors="replace")
    else:
        return _typed_scores(source)
    try:
        return read_contents(data, encoding=encoding).pick(pick)
    except ScoreSeqError:
        if scores := _saved_scores(data, encoding):
            return scores
        raise


def _typed_scores(text: str) -> Scores:
    if not text.strip():
        raise ScoreSeqError("Give scores, such as 1,1,2,3,3, or a file.")
    try:
        return read_numbers(text)
    except ScoreSeqError as error:
        if re.match(r"[^\W\d]|[./~]", text) or re.search(r"\.[A-Za-z]\w*$", text):
            raise ScoreSeqError(f"There is no file called “{text}”.") from error
        raise ScoreSeqError(f"{quoted(text)} is neither scores nor a file. {error}") from error


def _saved_scores(data: bytes, encoding: str | None) -> Scores | None:
    """Return the numbers of a file that is one row or one column of them."""
    try:
        text = tidy(decode(data, encoding)[0]).strip()
        # Runs of 0s and 1s are upper triangles, and faulty ones if we have come this far.
        if len(data) > MAX_BYTES or re.match(r"[01]{2,}$", text, re.MULTILINE):
            return None
        if "\n" not in text or all(line.strip().isdecimal() for line in text.split("\n")):
            return read_numbers(text)
    except ScoreSeqError:
        pass
    return None


def _scores_report(scores: Scores) -> Report:
    s = sorted(scores)
    violation = landau_violation(s)
    if violation is None:
        return {"valid": True, "scores": s, "summands": strong_summands(s)}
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


def _tournament_report(reading: Reading) -> Report:
    t = reading.tournament
    return _scores_report(t.scores()) | {
        "wins": dict(zip(t.names, t.scores(), strict=True)),
        "format": reading.format,
        "notes": reading.notes,
    }


def _as_text(report: Report) -> str:
    scores = f"Scores:   {sequence_text(report['scores'])}"
    if not report["valid"]:
        return (
            f"No tournament has these scores.\n{scores}\n{report['reason']}\n"
            f"Players at fault, numbered from 0 as given: {multiset_text(report['players'])}"
        )
    players = counted(len(report["scores"]), "player")
    strong = "strong" if len(report["summands"]) == 1 else "not strong"
    what = f"tournament ({report['format']})" if "wins" in report else "score sequence"
    lines = [f"A {what} of {players}, {strong}.", scores]
    lines.append(f"Summands: {direct_sum_text(report['summands'])}")
    if "wins" in report:
        ranking = sorted(report["wins"].items(), key=lambda entry: -entry[1])
        lines += ["Wins:", *(f"{wins:5}  {_printable(name)}" for name, wins in ranking)]
        lines += [f"Note: {note}" for note in report["notes"]]
    return "\n".join(lines)


def _printable(name: str) -> str:
    """Keep a name on its line, and away from the terminal's controls."""
    return name if name.isprintable() else repr(name)
