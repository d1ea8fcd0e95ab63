"""What the reader's code prints and shows, sent to the page piece by piece."""

import json
from collections.abc import Callable
from io import TextIOBase
from typing import Literal

MOST_CHARACTERS, MOST_LINES, MOST_PICTURES = 100_000, 2000, 30


class TooMuchOutput(BaseException):
    """Ends a run that has reached a limit on output.

    It is not an `Exception`, so that an `except Exception` in the reader's loop cannot catch it.
    """


class Output(TextIOBase):
    """Stands in for standard output. Each piece is sent as the JSON of `[kind, content]`."""

    encoding = "utf-8"

    def __init__(self, send: Callable[[str], None]) -> None:
        self._send = send
        self._characters_left = MOST_CHARACTERS
        self._lines_left = MOST_LINES
        self._pictures_left = MOST_PICTURES

    def send(self, kind: Literal["text", "picture", "note", "error"], content: str) -> None:
        """Send one piece, whatever the limits say."""
        self._send(json.dumps([kind, content]))

    def writable(self) -> bool:
        return True

    def write(self, text: str) -> int:
        """Send as much of the text as the limits allow, and end the run if that is not all."""
        lines = text[: self._characters_left].splitlines(keepends=True)
        allowed = "".join(lines[: self._lines_left])
        self._characters_left -= len(allowed)
        self._lines_left -= allowed.count("\n")
        if allowed:
            self.send("text", allowed)
        if allowed != text:
            raise TooMuchOutput(f"{MOST_LINES:,} lines or {MOST_CHARACTERS:,} characters")
        return len(text)

    def show_picture(self, svg: str) -> None:
        """Send a picture, or end the run if there have been too many."""
        if not self._pictures_left:
            raise TooMuchOutput(f"{MOST_PICTURES} pictures")
        self._pictures_left -= 1
        self.send("picture", svg)

    def display(self, *values: object) -> None:
        """Show each value: as its picture if it has one, and otherwise as Python writes it."""
        for value in values:
            if has_picture(value) and (svg := value._repr_svg_()):  # type: ignore[attr-defined]
                self.show_picture(svg)
            else:
                self.write(f"{value!r}\n")


def has_picture(value: object) -> bool:
    """Whether the value can draw itself in the way that Jupyter asks for."""
    return hasattr(type(value), "_repr_svg_")
