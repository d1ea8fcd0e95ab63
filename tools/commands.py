"""The commands of build.py."""

import os
import subprocess
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from scoreseq.errors import ScoreSeqError
from tools import ROOT, BuildError, programs
from tools.assemble import build_site, site_files
from tools.dependencies import environment

EXAMPLES = """examples:
  python3 build.py                       write the site to dist/
  python3 build.py serve --no-open       build it and serve it
  python3 build.py test                  lint, types and all tests
  python3 build.py test -x -k rotation   only pytest, with these arguments
  python3 build.py bench startup         one benchmark"""


def main(arguments: list[str]) -> int:
    """Run the command that the arguments name, and return the exit status."""
    parser = _parser()
    options, rest = parser.parse_known_args(arguments)
    if rest and options.run not in (_serve, _test):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    options.rest = rest
    try:
        status: int = options.run(options)
    except (BuildError, ScoreSeqError, OSError) as error:
        print(f"build.py: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return status


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        description="Build the site. Each command first installs what it needs, into .build/.",
        epilog=EXAMPLES,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    _add_out(parser, ROOT / "dist")
    parser.set_defaults(run=_build)
    commands = parser.add_subparsers(title="commands")

    text = "build, serve on loopback and open the browser"
    serving = commands.add_parser("serve", help=text, add_help=False)
    serving.set_defaults(run=_serve)

    testing = commands.add_parser("test", help="lint, types and all tests", add_help=False)
    testing.set_defaults(run=_test)

    measuring = commands.add_parser("bench", help="print the benchmarks")
    measuring.add_argument("names", nargs="*", metavar="NAME", help="default: all of them")
    measuring.set_defaults(run=_bench)

    engines = commands.add_parser("engines", help="use the page in Firefox and WebKit")
    engines.add_argument("names", nargs="*", metavar="NAME", help="engines, journeys; default: all")
    engines.set_defaults(run=_engines)
    return parser


def _add_out(parser: ArgumentParser, default: Path) -> None:
    text = "where to write the site (default: dist/)"
    parser.add_argument("--out", type=Path, default=default, metavar="DIR", help=text)


def _build(options: Namespace) -> int:
    build_site(options.out)
    print(f"Built the site in {options.out}", flush=True)
    return 0


def _serve(options: Namespace) -> int:
    from scoreseq.cli import serve

    parser = ArgumentParser(prog="build.py serve")
    _add_out(parser, options.out)
    serve.configure(parser)
    options = parser.parse_args(options.rest)
    _build(options)
    return serve.serve(options.out, options)


def _test(options: Namespace) -> int:
    """Run ruff, mypy and all the tests. With further arguments, run only pytest."""
    python = environment("test")
    if options.rest:
        return _module(python, "pytest", *options.rest)
    with ThreadPoolExecutor() as pool:
        # Fill the build's cache meanwhile, or each process of pytest would do that for itself.
        # If the build fails, the tests report it.
        pool.submit(site_files)
        _install_programs()
        checks = [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"]]
        failed = [" ".join(check) for check in checks if _module(python, *check)]
    if _module(python, "pytest", "--numprocesses=2", "--dist=worksteal"):
        failed.append("pytest")
    if failed:
        raise BuildError(f"these checks failed: {', '.join(failed)}")
    return 0


def _install_programs() -> None:
    programs.chromium()
    try:
        programs.pdflatex()
    except BuildError as error:
        if os.environ.get("CI"):
            raise
        print(f"build.py: one test will be skipped. {error}", file=sys.stderr, flush=True)


def _bench(options: Namespace) -> int:
    return _module(environment("test"), "tools.bench", *options.names)


def _engines(options: Namespace) -> int:
    return _module(environment("engines"), "tools.engines", *options.names)


def _module(python: Path, *arguments: str) -> int:
    """Run a module with this Python, and return its exit status."""
    return subprocess.run([python, "-m", *arguments], cwd=ROOT, check=False).returncode
