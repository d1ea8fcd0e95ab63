"""`scoreseq count`: one exact count, or all of them up to N as an OEIS b-file."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Generator
from contextlib import closing

from scoreseq.cli.progress import ProgressBar
from scoreseq.counting.families import FAMILIES, count_digits
from scoreseq.errors import ScoreSeqError
from scoreseq.formats.bfile import bfile_lines
from scoreseq.notation import quoted

SUMMARY = "count score sequences and their relatives, exactly"

EXAMPLES = """\
examples:
  scoreseq count 100
  scoreseq count 30 --family strong
  scoreseq count 1675 --bfile > b000571.txt

Large counts are several times faster with the extra scoreseq[fast].
"""

MAX_N = 20_000
OEIS_DIGITS = 1000
# Up to here a count takes a fraction of a second, and needs no progress bar.
_QUICK = 1000


def configure(parser: ArgumentParser) -> None:
    """Add the command's arguments."""
    parser.add_argument("n", metavar="N", help=f"the number of players, from 0 to {MAX_N:,}")
    parser.add_argument(
        "--family",
        choices=FAMILIES,
        default="score",
        help="score sequences (the default), strong ones, EGZ multisets, or score vectors",
    )
    parser.add_argument(
        "--bfile",
        action="store_true",
        help="write every count up to N as the OEIS does, where egz starts at 1"
        " and strong has a(0) = 1",
    )


def run(options: Namespace) -> int:
    """Write the count, or the b-file, to standard output."""
    family, n = options.family, _players(options.n)
    with closing(_digits(family, n, start=0 if options.bfile else n)) as digits:
        lines = bfile_lines(family, digits) if options.bfile else (f"{d}\n" for d in digits)
        first_long = None
        for line in lines:
            index, _, term = line.rstrip().partition(" ")
            if first_long is None and len(term) > OEIS_DIGITS:
                first_long = index
            # As bytes, or Windows would end each line with a carriage return.
            sys.stdout.buffer.write(line.encode("ascii"))
            sys.stdout.buffer.flush()
    if first_long is not None:
        print(
            f"scoreseq: from a({first_long}) on, the terms have more than the {OEIS_DIGITS:,} "
            "digits that the OEIS advises for a b-file.",
            file=sys.stderr,
        )
    return 0


def _players(text: str) -> int:
    refusal = ScoreSeqError(f"N must be a whole number from 0 to {MAX_N:,}, not {quoted(text)}.")
    try:
        n = int(text)
    except ValueError:
        raise refusal from None
    if not 0 <= n <= MAX_N:
        raise refusal
    return n


def _digits(family: str, n: int, start: int) -> Generator[str, None, None]:
    if n <= _QUICK:
        yield from count_digits(family, n, start=start)
        return
    from scoreseq.cli.background import count_in_background

    bar = ProgressBar(f"Counting {FAMILIES[family]}")
    try:
        bar.show(0)
        with closing(count_in_background(family, n, start=start, progress=bar.show)) as counted:
            for digits in counted:
                if sys.stdout.isatty():
                    bar.erase()
                yield digits
    finally:
        bar.erase()
