"""The command line. Each command is a module with `configure` and `run`."""

import errno
import os
import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from scoreseq import ScoreSeqError, __version__

COMMANDS = ("serve", "check", "count", "draw")

EXAMPLES = """\
examples:
  scoreseq serve
  scoreseq check 1,1,2,3,3
  scoreseq count 100
  scoreseq draw '#/phi?s=0,2,2,3,3,5,7,7,7&i=3&step=subtract' -o phi.svg
"""

UNREADABLE = 2
INTERRUPTED = 130
PIPE_CLOSED = 141


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="scoreseq",
        description="Explore, check, count and draw tournament score sequences.",
        epilog=EXAMPLES,
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"scoreseq {__version__}")
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")
    for name in COMMANDS:
        command = import_module(f"{__name__}.{name}")
        subparser = commands.add_parser(
            name,
            help=command.SUMMARY,
            description=command.SUMMARY,
            epilog=command.EXAMPLES,
            formatter_class=RawDescriptionHelpFormatter,
        )
        command.configure(subparser)
        subparser.set_defaults(run=command.run)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command and return the exit status."""
    # The code page of a Windows pipe may lack characters such as ⊕, so escape those.
    if reconfigure := getattr(sys.stdout, "reconfigure", None):
        reconfigure(errors="backslashreplace")
    try:
        options = _parser().parse_args(arguments)
        status: int = options.run(options)
        sys.stdout.flush()
    except (ScoreSeqError, OSError) as error:
        if _is_closed_pipe(error):
            _discard_output()
            return PIPE_CLOSED
        print(f"scoreseq: {error}", file=sys.stderr)
        return UNREADABLE
    except KeyboardInterrupt:
        return INTERRUPTED
    return status


def _is_closed_pipe(error: Exception) -> bool:
    """Whether the error says that the program reading our output has stopped.

    Windows may report that as an invalid argument. A bad file name is one too, but names the file.
    """
    if isinstance(error, BrokenPipeError):
        return True
    return isinstance(error, OSError) and error.errno == errno.EINVAL and error.filename is None


def _discard_output() -> None:
    """Send standard output nowhere. Python flushes it on its way out, and would fail again."""
    with suppress(OSError), open(os.devnull, "wb") as nowhere:
        os.dup2(nowhere.fileno(), sys.stdout.fileno())
