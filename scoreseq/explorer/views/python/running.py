"""Running the reader's code. Only a worker does this, and only when the reader presses Run."""

import ast
import json
import linecache
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO, TextIOBase

import scoreseq

MOST_CHARACTERS, MOST_LINES, MOST_PICTURES = 100_000, 2000, 30
_FILE = "your code"


class _FloodError(BaseException):
    """Not an `Exception`, so that the reader's own `except Exception` cannot keep a flood going."""


class _Output(TextIOBase):
    """Sends what is printed or shown, as `[kind, content]` in JSON, until there is too much."""

    def __init__(self, send: Callable[[str], None]) -> None:
        self._send = send
        self._characters, self._lines, self._pictures = MOST_CHARACTERS, MOST_LINES, MOST_PICTURES

    def say(self, kind: str, content: str) -> None:
        self._send(json.dumps([kind, content]))

    def write(self, text: str) -> int:
        kept = "".join(text[: self._characters].splitlines(keepends=True)[: self._lines])
        self._characters -= len(kept)
        self._lines -= kept.count("\n")
        if kept:
            self.say("text", kept)
        if kept != text:
            raise _FloodError(f"{MOST_LINES:,} lines or {MOST_CHARACTERS:,} characters")
        return len(text)

    def display(self, *values: object) -> None:
        """Show each value: as its picture if it has one, and else as Python writes it."""
        for value in values:
            picture = getattr(type(value), "_repr_svg_", lambda _: None)(value)
            if not picture:
                self.write(f"{value!r}\n")
            elif self._pictures:
                self._pictures -= 1
                self.say("picture", picture)
            else:
                raise _FloodError(f"{MOST_PICTURES} pictures")


def _help(*topics: object) -> None:
    """Python's own would start a conversation when given nothing. This lists the library."""
    for topic in topics:
        help(topic)
    if not topics:
        for name in scoreseq.__all__:
            print(f"{name}: {getattr(scoreseq, name).__doc__.splitlines()[0]}")
        print("\nFor more on one of them: help(phi)")


def _execute(code: str, output: _Output) -> None:
    """A bare expression shows its picture if it has one. The last shows its value in any case."""
    names = {name: getattr(scoreseq, name) for name in scoreseq.__all__}
    names |= {
        "__name__": "__main__",
        "scoreseq": scoreseq,
        "display": output.display,
        "help": _help,
    }
    tree = ast.parse(code, _FILE)
    compile(tree, _FILE, "exec", dont_inherit=True)  # so that no half of faulty code is run
    for statement in tree.body:
        if not isinstance(statement, ast.Expr):
            module = ast.Module([statement], [])
            exec(compile(module, _FILE, "exec", dont_inherit=True, optimize=0), names)
            continue
        expression = ast.Expression(statement.value)
        value = eval(compile(expression, _FILE, "eval", dont_inherit=True, optimize=0), names)
        if hasattr(type(value), "_repr_svg_") or (statement is tree.body[-1] and value is not None):
            output.display(value)


def _own_traceback(error: BaseException) -> str:
    """The traceback with only the reader's lines in it."""
    report = traceback.TracebackException.from_exception(error)
    waiting = [report]
    for part in waiting:
        part.stack[:] = [frame for frame in part.stack if frame.filename == _FILE]
        waiting += filter(None, (part.__cause__, part.__context__))
    return "".join(report.format())[-MOST_CHARACTERS // 10 :]


def run_code(code: str, send: Callable[[str], None]) -> str:
    """Run the code, sending its output as it comes. Returns a word on how it ended."""
    output, keyboard, digits = _Output(send), sys.stdin, sys.get_int_max_str_digits()
    linecache.cache[_FILE] = (len(code), None, code.splitlines(keepends=True), _FILE)
    sys.stdin = StringIO()  # `input` finds no keyboard, and must not wait for one.
    sys.set_int_max_str_digits(0)  # Counts soon pass Python's 4,300 digits.
    try:
        with redirect_stdout(output), redirect_stderr(output):  # type: ignore[type-var,unused-ignore]
            _execute(code, output)
    except _FloodError as flood:
        output.say("error", f"Stopped: the output is limited to {flood}.")
        return "Stopped."
    except SystemExit:
        pass
    except BaseException as error:
        output.say("error", _own_traceback(error))
        return "Failed."
    finally:
        sys.stdin = keyboard
        sys.set_int_max_str_digits(digits)
    return "Done."
