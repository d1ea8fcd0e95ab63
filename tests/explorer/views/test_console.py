"""What the console makes of the reader's code."""

import functools
import json
import sys

import pytest

import scoreseq
from scoreseq import draw, realize
from scoreseq.explorer.views.python.output import MOST_LINES, MOST_PICTURES
from scoreseq.explorer.views.python.recursion import python_cache, python_sum
from scoreseq.explorer.views.python.running import run_code
from scoreseq.explorer.views.python.unavailable import uses_networkx
from scoreseq.explorer.views.python.view import programs
from tests.explorer.journeys import DRAWN_ROUTES, ask


def output(code):
    """What the code sends, with the pieces of each kind joined."""
    sent, joined = [], {}
    run_code(code, sent.append)
    for kind, content in map(json.loads, sent):
        joined[kind] = joined.get(kind, "") + content
    return joined


@pytest.mark.parametrize("code", [code for _, code in programs()], ids=dict(programs()))
def test_the_examples_run(code):
    shown = output(code)
    assert "error" not in shown
    assert "✗" not in shown.get("text", "")


@pytest.mark.parametrize("route", DRAWN_ROUTES)
def test_every_view_opens_its_example_here(route):
    link = "#/random?n=9&samples=9" if route == "random" else f"#/{route}"
    assert list(output(ask("export", link=link, form="console")["text"])) == ["picture"]


def test_the_last_value_is_shown_and_pictures_as_pictures():
    assert output("1\nprint(2)\ncounts('score', 3)") == {"text": "2\n[1, 1, 1, 2]\n"}
    pictures = realize((1, 1, 1))._repr_svg_() + draw("#/phi").svg()
    assert output("realize((1, 1, 1))\ndraw('#/phi')") == {"picture": pictures}


def test_a_traceback_has_the_readers_lines_and_no_others():
    error = output("def f():\n    return phi((0, 0), 0)\n\nf()")["error"]
    assert "line 2, in f\n    return phi((0, 0), 0)" in error
    assert error.count("File ") == error.count('File "your code"') == 2
    assert "not a score sequence" in error


def test_faulty_code_is_not_run_in_part():
    assert list(output("print(1)\nreturn")) == ["error"]


def test_output_is_bounded_even_if_the_code_catches_errors():
    shown = output("while True:\n    try: print(1)\n    except Exception: pass")
    assert shown["text"] == "1\n" * MOST_LINES
    assert shown["error"].startswith("Stopped")
    assert output("while True: display(realize((0, 1)))")["picture"].count("<svg") == MOST_PICTURES


def test_a_link_brings_no_code():
    plain = ask("draw", link="#/python", layout="wide")["html"]
    given = ask("draw", link="#/python?code=evil()", layout="wide")["html"]
    assert given.partition('id="console"')[2][:2000] == plain.partition('id="console"')[2][:2000]


def test_help_by_itself_lists_the_library():
    lines = output("help()")["text"].splitlines()
    assert [line.partition(":")[0] for line in lines[:-2]] == scoreseq.__all__
    assert scoreseq.rank.__doc__.splitlines()[0] in output("help(rank)")["text"]


def test_a_number_of_any_length_is_printed():
    limit = sys.get_int_max_str_digits()
    assert output("10**5000") == {"text": "1" + "0" * 5000 + "\n"}
    assert sys.get_int_max_str_digits() == limit


FAILING_DOCTESTS = '''"""
>>> 1 + 1
3
"""
import doctest
def f():
    """
    >>> f()
    2
    """
doctest.testmod()
'''
ONE_UNIT_TEST = """
import unittest
class Test(unittest.TestCase):
    def test_it(self): assert is_strong({})
unittest.main()
"""


def test_doctest_finds_the_readers_examples_and_no_others():
    assert output(FAILING_DOCTESTS)["text"].endswith("TestResults(failed=2, attempted=2)\n")


@pytest.mark.parametrize(("scores", "ending"), [((1, 1, 1), "Done."), ((0, 1), "Failed.")])
def test_unittest_finds_the_readers_tests(scores, ending):
    code = ONE_UNIT_TEST.format(scores)
    assert "Ran 1 test" in output(code)["text"]
    assert run_code(code, lambda _: None) == ending


@pytest.mark.parametrize(
    ("argument", "shown", "ending"),
    [
        ("", {"note": "Exit status 0."}, "Done."),
        ("0", {"note": "Exit status 0."}, "Done."),
        ("3", {"error": "Exit status 3."}, "Failed."),
        ("'No luck. '", {"error": "No luck. Exit status 1."}, "Failed."),
    ],
)
def test_an_exit_shows_its_message_and_status(argument, shown, ending):
    code = f"import sys; sys.exit({argument}); print('too far')"
    assert (output(code), run_code(code, lambda _: None)) == (shown, ending)


def test_the_code_is_the_real_main_and_fresh_for_each_run():
    before = sys.modules["__main__"], sys.argv, sys.stdin, functools.cache
    code = """from __future__ import annotations
import __main__, inspect, pickle, timeit
class Point: x: Undefined
assert vars(__main__) is globals()
assert type(pickle.loads(pickle.dumps(Point()))) is Point
timeit.timeit("Point()", "from __main__ import Point", number=1)
Point.__annotations__"""
    assert output(code) == {"text": "{'x': 'Undefined'}\n"}
    assert "NameError" in output("Point")["error"]
    assert (sys.modules["__main__"], sys.argv, sys.stdin, functools.cache) == before


@pytest.mark.parametrize(
    ("code", "advice"),
    [
        ("input()", "Write the value in your code"),
        ("import sys; list(sys.stdin)", "Write the value in your code"),
        ("import asyncio; asyncio.run(asyncio.sleep(0))", "def instead of async def"),
        ("import numpy as np", "Use lists"),
        ("from matplotlib import pyplot", "plot(xs, ys)"),
        ("import sympy", "on your own computer"),
        ("eval('to_' + 'networkx')(realize([0]))", "Add the line “import networkx”"),
        ("draw('#/phi').png()", "choose Export"),
    ],
)
def test_what_cannot_work_says_what_to_do_instead(code, advice, monkeypatch):
    for package in ("numpy", "matplotlib", "sympy", "networkx"):
        monkeypatch.setitem(sys.modules, package, None)
    if "png" in code:
        monkeypatch.setattr(sys, "platform", "emscripten")
    error = output(code)["error"]
    assert advice in error
    assert "pip" not in error
    assert "install" not in error


@pytest.mark.parametrize("line", ["pip install sympy", "!pip install sympy", "%conda install sage"])
def test_a_notebooks_line_that_installs_a_package_is_explained(line):
    assert "Packages cannot be installed here" in output(line)["error"]


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("import os, networkx as nx", True),
        ("from networkx.algorithms import tournament", True),
        ("def f(t): return scoreseq.to_networkx(t)", True),
        ('import_module("networkx")', True),
        ('"""\n>>> import networkx\n"""', True),
        ("# import networkx\nprint('networkx')", False),
        ("import networkx as", False),
    ],
)
def test_networkx_is_fetched_for_the_code_that_uses_it(code, expected):
    assert uses_networkx(code) == expected


def test_the_consoles_cache_behaves_as_pythons_own():
    calls = [((1,), {}), ((1.0,), {}), ((True,), {}), ((1, 2), {}), ((1,), {"b": 2}), ((), {})]
    calls += [(((1, 2),), {}), ((1, ("b", 2)), {}), (("1",), {})]
    records = []
    for cache in (python_cache, functools.cache):
        echo = cache(lambda *args, **kwargs: repr((args, kwargs)))
        results = [echo(*args, **kwargs) for args, kwargs in 2 * calls]
        before = echo.cache_info()
        echo.cache_clear()
        records.append((results, before, echo.cache_info(), echo.cache_parameters()))
        with pytest.raises(TypeError, match="unhashable"):
            echo([])
    assert records[0] == records[1]


@pytest.mark.parametrize("length", [0, 10, 1000, 1001, 2500])
def test_the_consoles_sum_gives_exactly_pythons_own(length):
    terms = [0.1 * k * (-1e8) ** (k % 3) for k in range(length)]
    assert python_sum((term for term in terms), 0.5) == sum(terms, 0.5) == python_sum(terms, 0.5)
    assert python_sum(([term] for term in terms), start=[]) == terms


def test_an_error_deep_in_a_recursion_shows_its_line_and_restores_the_limit():
    limit = sys.getrecursionlimit()
    code = """from functools import lru_cache
@lru_cache(maxsize=None)
def f(n):
    if n == 900: return 1 / 0
    return sum(f(n + k) for k in [1])
f(0)"""
    error = output(code)["error"]
    assert "return 1 / 0" in error
    assert error.count("File ") == 12
    assert sys.getrecursionlimit() == limit
