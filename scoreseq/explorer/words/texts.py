"""Load the page's long texts, such as the tour and the glossary, from their `.txt` files.

All of these files have one format:

    Whatever comes before the first heading is a note to authors.

    # name: The title of an entry
    key: A line that starts with lower-case words and a colon is a setting.
    Any other line is a paragraph.

    ## name: The title of a part of that entry
    A part has settings and paragraphs too. A heading may be a name alone.

Lines between two fences of three backticks are code, and are kept exactly as they are.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pkgutil import get_data
from typing import NamedTuple

_FENCE = "```"
_HEADING = re.compile(r"(##?) (.+?)(?:: (.*))?")
_SETTING = re.compile(r"([a-z][a-z_. -]*):(?: (.*))?")


class EntryLine(NamedTuple):
    """A setting, or a paragraph, whose key is empty. A block of code has the key `code`."""

    key: str
    text: str


@dataclass(frozen=True, eq=False)
class Entry:
    """What stands under one heading."""

    name: str
    title: str
    lines: list[EntryLine] = field(default_factory=list)
    parts: list["Entry"] = field(default_factory=list)

    def all(self, key: str) -> list[str]:
        """The value of each setting with this key, in order."""
        return [line.text for line in self.lines if line.key == key]

    def get(self, key: str, default: str = "") -> str:
        """The value of the first setting with this key."""
        return next(iter(self.all(key)), default)

    @property
    def paragraphs(self) -> list[str]:
        return self.all("")

    def part(self, name: str) -> "Entry":
        """The first part that has this name."""
        return next(part for part in self.parts if part.name == name)


def _line(text: str, following: Iterator[str]) -> EntryLine:
    """Read one line. A fence also uses up the `following` lines, as far as the closing fence."""
    if text.startswith(_FENCE):
        code = iter(lambda: next(following), _FENCE)
        return EntryLine("code", "".join(f"{line}\n" for line in code))
    if setting := _SETTING.fullmatch(text):
        return EntryLine(setting[1], setting[2] or "")
    return EntryLine("", text)


def parse_entries(text: str) -> list[Entry]:
    r"""The entries of a text, in order.

    >>> [entry] = parse_entries("# hens: Who pecks whom\nshow: flock\nSeven hens.\n## games")
    >>> entry.title, entry.get("show"), entry.paragraphs, entry.parts[0].name
    ('Who pecks whom', 'flock', ['Seven hens.'], 'games')
    """
    entries: list[Entry] = []
    current = Entry("the note to authors", "")
    lines = iter(text.splitlines())
    for line in lines:
        if heading := _HEADING.fullmatch(line):
            current = Entry(heading[2], heading[3] or "")
            siblings = entries if heading[1] == "#" else entries[-1].parts
            siblings.append(current)
        elif line.strip():
            current.lines.append(_line(line, lines))
    return entries


@cache
def load_entries(package: str, file_name: str) -> list[Entry]:
    """The entries of a text file that lies in a package."""
    return parse_entries((get_data(package, file_name) or b"").decode())
