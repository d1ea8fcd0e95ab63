"""A progress bar on standard error, drawn only when that is a terminal."""

import sys

_WIDTH = 20


class ProgressBar:
    """One line that is redrawn in place, and leaves nothing behind."""

    def __init__(self, label: str) -> None:
        self._label = label
        self._line = ""

    def show(self, share: float) -> None:
        """Draw the share of the work that is done. At 1 the bar goes away."""
        bar = "#" * int(share * _WIDTH)
        self._draw(f"{self._label} [{bar:.<{_WIDTH}}] {int(share * 100)}%" if share < 1 else "")

    def erase(self) -> None:
        """Clear the line, so that other output can take it."""
        self._draw("")

    def _draw(self, line: str) -> None:
        if line != self._line and sys.stderr.isatty():
            blank = " " * (len(self._line) + len("^C"))  # The terminal echoes Ctrl-C after the bar.
            self._line = line
            print(f"\r{blank}\r{line}", end="", file=sys.stderr, flush=True)
