"""Find out which released name a link means, even if a mail program has cut the name short."""

import re


def meant_name(typed: str, released: str) -> str:
    """The first of the released names that starts with what was typed, or else nothing.

    The names are in order of precedence. One such as `turn-` stands for turn-1, turn-2 and so on.

    >>> [meant_name(typed, "walk turn- raney") for typed in ("ra", "tu", "turn-2", "x")]
    ['raney', 'turn-1', 'turn-2', '']
    """
    typed, names = typed.strip().lower(), released.split()
    if re.sub(r"\d+$", "", typed) in names and not typed.endswith("-"):
        return typed
    name = next((name for name in names if typed and name.startswith(typed)), "")
    return f"{name}1" if name.endswith("-") else name
