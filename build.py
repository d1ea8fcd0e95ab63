#!/usr/bin/env python3
"""Build, serve, test and measure scoreseq. Needs Python 3.11 or later; installs the rest itself."""

import sys

if sys.version_info < (3, 11):  # noqa: UP036 - the message is for exactly those versions
    sys.exit("build.py: scoreseq needs Python 3.11 or later.")

from tools.commands import main

if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
