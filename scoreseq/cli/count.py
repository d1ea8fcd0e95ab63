"""`scoreseq count`: one exact count, or all of them up to N as an OEIS b-file."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Generator
from contextlib import closing
from textwrap import fill

from scoreseq.arguments import MAX_STAKE
from scoreseq.ceilings import at_stake
from scoreseq.cli.progress import ProgressBar
from scoreseq.counting.families import EVERY_FAMILY, count_digits
from scoreseq.errors import ScoreSeqError
from scoreseq.formats.bfile import DIFFERENCES_WITH_A_STAKE, bfile_lines
from scoreseq.notation import for_stake, quoted

SUMMARY = "count score sequences and their relatives, exactly"

_DIFFERENCES = "\n".join(
    fill(text, 79, initial_indent="  - ", subsequent_indent="    ")
    for text in DIFFERENCES_WITH_A_STAKE.values()
)
EXAMPLES = f"""\
examples:
  scoreseq count 100
  scoreseq count 30 --family strong
  scoreseq count 20 --stake 4
  scoreseq count 1675 --bfile > b000571.txt

In a b-file n is the number of players. It starts at n = 0, or for egz at n = 1.
The strong families have a(0) = 1, where the library has 0. Without a stake,
this is just what the family's OEIS entry has. With a stake the lines start in
the same way, and so differ from these entries:
{_DIFFERENCES}
No other b-file with a stake has been compared with the OEIS.

If a term has more than the 1,000 digits that the OEIS advises, standard error
says so. Large counts are several times faster with the extra scoreseq[fast].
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
        choices=EVERY_FAMILY,
        default="score",
        metavar="F",
        help=f"what to count: {', '.join(EVERY_FAMILY)} (default: score)",
    )
    parser.add_argument(
        "--stake",
        metavar="G",
        default="1",
        help="the points that each two players share: 2 with draws, 4 with draws and return games",
    )
    parser.add_argument(
        "--bfile",
        action="store_true",
        help="write every count up to N as an OEIS b-file",
    )


def run(options: Namespace) -> int:
    """Write the count, or the b-file, to standard output."""
    family, stake = options.family, _whole_number(options.stake, "The stake", 1, MAX_STAKE)
    n = _whole_number(options.n, f"N{for_stake(stake)}", 0, at_stake(MAX_N, stake))
    count_digits(family, 0, stake=stake)  # This checks the family before any output starts.
    with closing(_digits(family, n, 0 if options.bfile else n, stake)) as digits:
        lines = bfile_lines(family, digits) if options.bfile else (f"{d}\n" for d in digits)
        first_long = None
        for line in lines:
            index, _, term = line.rstrip().partition(" ")
            if first_long is None and len(term) > OEIS_DIGITS:
                first_long = index
            # Written as text, Windows would end each line with a carriage return.
            sys.stdout.buffer.write(line.encode("ascii"))
            sys.stdout.buffer.flush()
    if first_long is not None:
        print(
            f"scoreseq: from a({first_long}) on, the terms have more than the {OEIS_DIGITS:,} "
            "digits that the OEIS advises for a b-file.",
            file=sys.stderr,
        )
    return 0


def _whole_number(text: str, what: str, least: int, most: int) -> int:
    """Read a whole number from `least` to `most`. A refusal calls it `what`."""
    refusal = ScoreSeqError(
        f"{what} must be a whole number from {least} to {most:,}, not {quoted(text)}."
    )
    try:
        n = int(text)
    except ValueError:
        raise refusal from None
    if not least <= n <= most:
        raise refusal
    return n


def _digits(family: str, n: int, start: int, stake: int) -> Generator[str, None, None]:
    """Yield the counts from `start` to n as text, with a progress bar if that takes long."""
    if n <= at_stake(_QUICK, stake):
        yield from count_digits(family, n, start=start, stake=stake)
        return
    from scoreseq.cli.background import count_in_background

    bar = ProgressBar(f"Counting {EVERY_FAMILY[family]}")
    try:
        bar.show(0)
        counted = count_in_background(family, n, start=start, progress=bar.show, stake=stake)
        with closing(counted):
            for digits in counted:
                if sys.stdout.isatty():
                    bar.erase()
                yield digits
    finally:
        bar.erase()
