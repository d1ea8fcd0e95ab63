"""What the console makes of the reader's code."""

import json
import sys

import pytest

import scoreseq
from scoreseq import draw, realize
from scoreseq.explorer.views.python.running import MOST_LINES, MOST_PICTURES, run_code
from scoreseq.explorer.views.python.view import programs
from tests.explorer.journeys import DRAWN_ROUTES, ask


def output(code):
    """Each kind of output, joined."""
    sent, joined = [], {}
    run_code(code, sent.append)
    for kind, content in map(json.loads, sent):
        joined[kind] = joined.get(kind, "") + content
    return joined


@pytest.mark.parametrize("code", [code for _, code in programs()], ids=dict(programs()))
def test_the_examples_run(code):
    shown = output(code)
    assert "error" not in shown
    assert "✗" not in shown["text"]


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
