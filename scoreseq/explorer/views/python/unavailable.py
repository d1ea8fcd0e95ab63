"""What cannot work in the console. Each message says why, and what to do instead."""

import ast
import asyncio
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from io import TextIOBase
from typing import NoReturn

_ELSEWHERE = "save your code as a .py file and run it on your own computer"
_NUMPY = (
    "NumPy and SciPy are compiled packages, which this page cannot load. Use lists with the "
    f"modules math, statistics and fractions, or {_ELSEWHERE}."
)
_ADVICE = {
    "numpy": _NUMPY,
    "scipy": _NUMPY,
    "matplotlib": (
        "matplotlib is a compiled package, which this page cannot load. Use plot(ys) or "
        "plot(xs, ys), which need no import; help(plot) says more. To draw a tournament, "
        "use display(t)."
    ),
    "networkx": (
        "NetworkX is fetched before the run starts, and only if the code asks for it by name. "
        "Add the line “import networkx”."
    ),
}
_OTHER_PACKAGE = (
    "This page has scoreseq, NetworkX and most of the standard library. For anything else, "
    f"{_ELSEWHERE}."
)
CANNOT_INSTALL = f"Packages cannot be installed here. {_OTHER_PACKAGE}"
_INSTALL_COMMAND = re.compile(r"\s*[!%]?(pip3?|conda) install\b")
_USES_NETWORKX = re.compile(
    r"\b(from |import [\w., ]*|import_module\(.|__import__\(.)networkx\b|\bto_networkx\b"
)


def uses_networkx(code: str) -> bool:
    """Whether the worker must install NetworkX before it runs this code.

    Comments do not count. Strings do, since a doctest or `timeit` may run them.
    """
    try:
        without_comments = ast.unparse(ast.parse(code))
    except (SyntaxError, ValueError, RecursionError):
        return False  # The run will report the fault.
    return bool(_USES_NETWORKX.search(without_comments))


def advice_on_missing(module: str) -> str:
    """What to tell a reader whose code could not import this module."""
    return _ADVICE.get(module.partition(".")[0], _OTHER_PACKAGE)


def asks_to_install(error: BaseException) -> bool:
    """Whether the error is about a line that would install a package in a notebook."""
    return isinstance(error, SyntaxError) and bool(_INSTALL_COMMAND.match(error.text or ""))


class _NoKeyboard(TextIOBase):
    """Stands in for standard input, and refuses every read."""

    def read(self, size: int | None = -1, /) -> NoReturn:
        raise EOFError(
            "input() and sys.stdin cannot work here, because running code cannot read the "
            "keyboard. Write the value in your code instead, as in n = 10."
        )

    readline = read


def _refuse_to_run(main: object, **_options: object) -> NoReturn:
    if asyncio.iscoroutine(main):
        main.close()  # Otherwise Python also warns that it was never awaited.
    raise RuntimeError(
        "asyncio.run cannot work here, because the browser owns the event loop and your code "
        "cannot wait for it. Write the functions with def instead of async def and call them "
        f"directly, or {_ELSEWHERE}."
    )


@contextmanager
def clear_refusals() -> Iterator[None]:
    """Make `input` and `asyncio.run` raise errors that explain themselves."""
    stdin, run = sys.stdin, asyncio.run
    sys.stdin, asyncio.run = _NoKeyboard(), _refuse_to_run
    try:
        yield
    finally:
        sys.stdin, asyncio.run = stdin, run
