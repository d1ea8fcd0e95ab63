"""Fill in the sentences of a script with the values of a worked example.

| written                | becomes                                                          |
|------------------------|------------------------------------------------------------------|
| `{total}`, `{row.low}` | that attribute of the example; a tuple is put in round brackets  |
| `{k player}`           | the number with its noun: 1 player, 3 players                    |
| `{k|is|are}`           | the word that agrees with the number                             |
| `{m:set}`              | the value in one of the forms of `_FORMS`                        |
| `[words](lowest 4)`    | words about the part of the figure that `about_lowest(4)` names  |
| `if a and not b: …`    | a line that is said only when the attribute a is true, and b not |
"""

import re
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

from scoreseq.explorer.words.phrases import agree, bag, seq, series, summed
from scoreseq.explorer.words.texts import Entry
from scoreseq.notation import counted, listed

# After _ or ^, braces are a formula's own.
_VALUE = re.compile(r"(?<![_^])\{([a-z][\w.]*)(?::(\w+)| ([\w ]+)|\|([^|}]*)\|([^}]*))?\}")
_ABOUT = re.compile(r"\[([^][]+)\]\(([\w. ]+)\)")
_MOST_LISTED = 11


def _signed(number: int) -> str:
    return f"{number:+}" if number else "0"


_FORMS: dict[str, Callable[[Any], str]] = {
    "set": bag,
    "summands": summed,
    "and": series,
    "list": lambda numbers: listed(numbers, _MOST_LISTED),
    "sum": lambda numbers: listed(numbers, _MOST_LISTED, " + "),
    "signed": _signed,
    "signs": lambda numbers: listed(list(map(_signed, numbers)), _MOST_LISTED),
}


def value_of(example: object, name: str) -> Any:
    """The example's attribute of this name, which may have dots. A numeral stands for itself."""
    return int(name) if name.isdecimal() else reduce(getattr, name.split("."), example)


def call(example: object, prefix: str, request: str) -> Any:
    """Call the method that a script asks for. With the prefix `show`, `row k` is show_row(k)."""
    name, *arguments = request.split()
    return getattr(example, f"{prefix}_{name}")(*(value_of(example, word) for word in arguments))


def holds(example: object, condition: str) -> bool:
    """Whether a condition such as `dips and not staked` is true of the example."""
    return all(
        bool(value_of(example, clause.removeprefix("not "))) != clause.startswith("not ")
        for clause in condition.split(" and ")
    )


def _spelled(example: object, placeholder: re.Match[str]) -> str:
    name, form, noun, singular, plural = placeholder.groups()
    value = value_of(example, name)
    if noun:
        return counted(value, noun)
    if singular is not None:
        return agree(value, singular, plural)
    if isinstance(value, str):
        return value
    if form:
        text = _FORMS[form](value)
    else:
        text = seq(value) if isinstance(value, Sequence) else f"{value:,}"
    return text.replace("-", "−")


def filled(template: str, example: object) -> str:
    """The template as markup, with its values and its parts of the figure filled in."""
    text = _VALUE.sub(lambda found: _spelled(example, found), template)
    return _ABOUT.sub(lambda found: call(example, "about", found[2]).about(found[1]), text)


def said(entry: Entry, example: object) -> str:
    """The entry's paragraphs, and its `if` lines that hold, filled in and joined in their order."""
    lines = [
        text
        for key, text in entry.lines
        if not key or (key.startswith("if ") and holds(example, key.removeprefix("if ")))
    ]
    return filled(" ".join(lines), example)
