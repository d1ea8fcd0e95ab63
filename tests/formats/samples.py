"""One tournament of four players, and ways to write it down."""

import io

import openpyxl
from hypothesis import strategies as st

from scoreseq import Tournament

NAMES = ("Ann", "Bob", "Cy", "Dee")
GAMES = [(0, 1), (0, 2), (3, 0), (1, 2), (1, 3), (2, 3)]
CLUB = Tournament(4, GAMES, NAMES)


def games_of(t):
    return {(t.names[a], t.names[b]) for a, b in t.arcs()}


def crosstable(won="1", lost="0", diagonal="", t=CLUB):
    def cell(a, b):
        return diagonal if a == b else won if t.beats(a, b) else lost

    players = range(len(t))
    return [["", *t.names]] + [[t.names[a], *(cell(a, b) for b in players)] for a in players]


def text(rows, separator=","):
    return "".join(separator.join(row) + "\n" for row in rows)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return file.getvalue()


@st.composite
def tournaments(draw, smallest=0, largest=8, names=None):
    n = draw(st.integers(smallest, largest))
    bits = draw(st.integers(0, 2 ** (n * n)))
    arcs = [(a, b) if bits >> a * n + b & 1 else (b, a) for a in range(n) for b in range(a)]
    if names is not None:
        names = draw(st.lists(names, min_size=n, max_size=n, unique=True))
    return Tournament(n, arcs, names)
