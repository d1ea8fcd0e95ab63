"""Run the reader's code as a script. Only a worker does this, when the reader presses Run."""

import ast
import linecache
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from types import CodeType, ModuleType

import scoreseq
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.views.python.output import (
    MOST_CHARACTERS,
    Output,
    TooMuchOutput,
    has_picture,
)
from scoreseq.explorer.views.python.plotting import plot_function
from scoreseq.explorer.views.python.recursion import deep_recursion, python_sum
from scoreseq.explorer.views.python.unavailable import (
    CANNOT_INSTALL,
    advice_on_missing,
    asks_to_install,
    clear_refusals,
)

_FILE = "your code"
_SHOW = "__show__"
"""The name of the function that is given the value of each bare expression."""
_LONGEST_ERROR = MOST_CHARACTERS // 10
_MOST_CALLS_SHOWN = 12


def run_code(code: str, send: Callable[[str], None]) -> str:
    """Run the code, sending its output as it comes. Returns a word on how it ended."""
    output = Output(send)
    linecache.cache[_FILE] = (len(code), None, code.splitlines(keepends=True), _FILE)
    main = _fresh_main(output)
    with _as_script(main, output), deep_recursion(), clear_refusals():
        try:
            exec(_compiled(code), vars(main))
        except TooMuchOutput as limit:
            output.send("error", f"Stopped: the output is limited to {limit}.")
            return "Stopped."
        except SystemExit as request:
            return _report_exit(request.code, output)
        except BaseException as error:
            output.send("error", _own_traceback(error)[-_LONGEST_ERROR:])
            return "Failed."
    return "Done."


def _fresh_main(output: Output) -> ModuleType:
    """A new module `__main__`, in which the library and the console's functions are defined."""

    def show(value: object, is_last: bool) -> None:
        if has_picture(value) or (is_last and value is not None):
            output.display(value)

    main = ModuleType("__main__")
    vars(main).update(
        {name: getattr(scoreseq, name) for name in scoreseq.__all__},
        scoreseq=scoreseq,
        display=output.display,
        plot=plot_function(output.show_picture),
        help=_help,
        sum=python_sum,
        __file__=_FILE,
    )
    setattr(main, _SHOW, show)
    return main


@contextmanager
def _as_script(main: ModuleType, output: Output) -> Iterator[None]:
    """Set Python up as it is for a script whose module is `main`.

    doctest, unittest, pickle, timeit and cProfile all look for names in `sys.modules["__main__"]`.
    """
    before = sys.modules["__main__"], sys.argv
    most_digits = sys.get_int_max_str_digits()
    sys.modules["__main__"], sys.argv = main, [_FILE]
    sys.set_int_max_str_digits(0)  # Counts soon have more than the 4,300 digits that Python prints.
    try:
        with redirect_stdout(output), redirect_stderr(output):  # type: ignore[type-var,unused-ignore]
            yield
    finally:
        sys.modules["__main__"], sys.argv = before
        sys.set_int_max_str_digits(most_digits)


def _compiled(code: str) -> CodeType:
    """Compile the code, with each bare expression at its top level passed to `__show__`."""
    tree = ast.parse(code, _FILE)
    has_docstring = ast.get_docstring(tree) is not None and len(tree.body) > 1
    for statement in tree.body[1:] if has_docstring else tree.body:
        if isinstance(statement, ast.Expr):
            is_last = ast.Constant(statement is tree.body[-1])
            call = ast.Call(ast.Name(_SHOW, ast.Load()), [statement.value, is_last], [])
            statement.value = ast.copy_location(call, statement.value)
    return compile(ast.fix_missing_locations(tree), _FILE, "exec", dont_inherit=True, optimize=0)


def _help(*topics: object) -> None:
    """Show Python's help on each topic. With no topic, list the library."""
    for topic in topics:
        help(topic)
    if not topics:
        for name in scoreseq.__all__:
            print(f"{name}: {getattr(scoreseq, name).__doc__.splitlines()[0]}")
        print("\nFor more on one of them: help(phi). The console also has plot and display.")


def _report_exit(code: object, output: Output) -> str:
    """Show the message and the status of `sys.exit(code)`, as Python would give them."""
    if code is None or isinstance(code, int):
        status = int(code or 0)
    else:
        output.send("error", str(code)[:_LONGEST_ERROR])
        status = 1
    output.send("error" if status else "note", f"Exit status {status}.")
    return "Failed." if status else "Done."


def _own_traceback(error: BaseException) -> str:
    """The traceback with only the reader's lines in it, and advice if a module is missing."""
    error = _without_advice_to_install(error)
    report = traceback.TracebackException.from_exception(error)
    text = ""
    waiting = [report]
    while waiting:
        part = waiting.pop()
        own = [frame for frame in part.stack if frame.filename == _FILE]
        if len(own) > _MOST_CALLS_SHOWN:
            text = f"The traceback is long, so only its last {_MOST_CALLS_SHOWN} calls are shown.\n"
        part.stack[:] = own[-_MOST_CALLS_SHOWN:]
        waiting += filter(None, [part.__cause__, part.__context__, *(part.exceptions or [])])
    if missing := _missing_module(error):
        report.__notes__ = [advice_on_missing(missing)]  # Pyodide's own note advises micropip.
    elif asks_to_install(error):
        report.__notes__ = [CANNOT_INSTALL]
    return text + "".join(report.format())


def _without_advice_to_install(error: BaseException) -> BaseException:
    """Replace the library's advice to install a package by the import error that led to it."""
    if isinstance(error, ScoreSeqError) and isinstance(error.__cause__, ModuleNotFoundError):
        return error.__cause__.with_traceback(error.__traceback__)
    return error


def _missing_module(error: BaseException | None) -> str | None:
    """The name of the module whose absence caused this error, if that is what happened."""
    seen = set()
    while error and id(error) not in seen:
        if isinstance(error, ModuleNotFoundError) and error.name:
            return error.name
        seen.add(id(error))
        error = error.__cause__
    return None
