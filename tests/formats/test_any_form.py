"""A random tournament in every form gives that tournament or a refusal, and never another."""

import random
from itertools import combinations

import pytest

from scoreseq import ScoreSeqError, Tournament, to_csv, to_digraph6
from scoreseq.formats.reading import read_tournament
from tests.formats.samples import crosstable, games_of, text

NAMES = ["Ann", "Bob", "Cy", "Dee", "Van Eyck", "Mainz 05", "Þór", "O'Neil"]
SIDES = [
    ("Home", "Away"),
    ("home_team", "visitor_team"),
    ("Team 1", "Team 2"),
    ("model_a", "model_b"),
    ("White", "Black"),
    ("Heim", "Gast"),
]
EXTRAS = {
    "Date": lambda rng: f"2024-03-{rng.randint(10, 28)}",
    "Time": lambda rng: rng.choice(["15:00", "19:30", "20:45"]),
    "Round": lambda rng: str(rng.randint(1, 5)),
    "Attendance": lambda rng: str(rng.randint(0, 900)),
    "Half time": lambda rng: f"{rng.randint(0, 3)}-{rng.randint(0, 3)}",
    "Referee": lambda rng: rng.choice(NAMES),
    "Season": lambda rng: "2024",
    "Notes": lambda rng: rng.choice(["", "rain"]),
}
WAYS = ["sided", "beside", "joined", "name", "side", "flags", "outcome", "tally", "letter"]


def random_tournament(rng, names=None):
    n = rng.randint(2, 8)
    arcs = [pair[:: rng.choice([1, -1])] for pair in combinations(range(n), 2)]
    return Tournament(n, arcs, names and rng.sample(names, n))


def as_list(t, rng):
    """Shuffle the columns. A score that does not name its side is kept in the sides' order."""
    first, second = rng.choice(SIDES)
    ways = rng.sample(WAYS, rng.randint(1, 3))
    extras = rng.sample(sorted(EXTRAS), rng.randint(0, 4))
    seed, rows = rng.random(), []
    for w, v in rng.sample(t.arcs(), len(t.arcs())):
        winner, loser, won, low = t.names[w], t.names[v], rng.random() < 0.5, rng.randint(0, 30)
        (a, x), (b, y) = [(winner, low + rng.randint(1, 9)), (loser, low)][:: 1 if won else -1]
        told = {
            "sided": [(f"{first} score", x), (f"{second} score", y)],
            "name": [("Winner", winner)] * ("outcome" not in ways),
            "side": [("Result", first if won else second)] * ("letter" not in ways),
            "letter": [("Result", "W" if won else "L")],
            "flags": [(f"{first} won", int(won)), ("Draw", 0)] * ("tally" not in ways),
            "tally": [(f"{first} wins", x), (f"{second} wins", y)],
            "outcome": [("Winner", winner), ("Loser", loser)],
            "beside": [("PTS", None), ("PTS", None)],
            "joined": [("Score", None)] * (first != "White"),
        }
        cells = [(first, a), (second, b), *(cell for way in ways for cell in told[way])]
        cells += [(name, EXTRAS[name](rng)) for name in extras]
        random.Random(seed).shuffle(cells)
        header = [heading for heading, _ in cells]
        scores = [x, y][:: 1 if header.index(first) < header.index(second) else -1]
        loose = {"PTS": iter(scores), "Score": iter(["{}-{}".format(*scores)])}
        rows.append([str(next(loose[head]) if cell is None else cell) for head, cell in cells])
    return text([header, *rows], rng.choice(",;\t"))


def as_crosstable(t, rng):
    marks = rng.choice(["1|0", "W|L", "3-1|1-3", "7|2", "60%|40%", "1½|0½", "TRUE|FALSE", "+|-"])
    corner = rng.choice(["", "Team", "winner \\ loser", "Loser", "column beats row"])
    turned = corner in ("Loser", "column beats row")
    rows = crosstable(*marks.split("|")[:: -1 if turned else 1], rng.choice(["", "x", "—"]), t)
    rows[0][0] = corner
    order = [0, *rng.sample(range(1, len(t) + 1), len(t))]
    rows = [[row[k] for k in order] for row in [rows[0], *rng.sample(rows[1:], len(t))]]
    if rng.random() < 0.5:
        rows = [[*row, "late" if k else "Notes"] for k, row in enumerate(rows)]
    return "Club night\n" * rng.randint(0, 1) + text(rows, rng.choice(",;\t|"))


def as_lines(t, rng):
    forms = rng.choice(
        [
            ["{w} beat {v}", "{v} lost to {w}"],
            ["18:00 {w} 2-1 (0-1) {v} @ Park", "{v} 0-3 {w}"],
            ["{w},3,{v},1", "{v},0,{w},2"],
            ['"{w}" -> "{v}"'],
            [
                '[White "{w}"]\n[Black "{v}"]\n[Result "1-0"]\n\n1-0\n',
                '[White "{v}"]\n[Black "{w}"]\n[Result "0-1"]\n\n0-1\n',
            ],
        ]
    )
    return "\n".join(rng.choice(forms).format(w=w, v=v) for w, v in sorted(games_of(t)))


def as_printed(t, rng):
    matrix = [[int(t.beats(a, b)) for b in range(len(t))] for a in range(len(t))]
    rows = [" ".join(map(str, row)) for row in matrix]
    return rng.choice(
        [
            f"array({matrix})",
            str(matrix).replace("[", "{").replace("]", "}"),
            "\n".join(f"[{row}]" for row in rows),
            f"[{'; '.join(rows)}]",
            "\n".join([str(len(t)), *rows]),
            "\n".join(f"[{k},] {row}" for k, row in enumerate(rows, 1)),
            "\\begin{bmatrix}" + "\\\\".join(rows).replace(" ", "&") + "\\end{bmatrix}",
            str(rng.sample(t.arcs(), len(t.arcs()))),
            "\n".join(f"{a} {b} {{}}" for a, b in t.arcs()),
            to_digraph6(t),
            to_csv(t),
        ]
    )


@pytest.mark.parametrize(
    ("write", "names", "least"),
    [
        (as_list, NAMES, 250),
        (as_crosstable, NAMES, 300),
        (as_lines, NAMES, 300),
        (as_printed, None, 300),
    ],
)
def test_the_same_tournament_or_a_refusal(write, names, least):
    read = 0
    for seed in range(300):
        rng = random.Random(seed)
        t = random_tournament(rng, names)
        data = write(t, rng)
        try:
            found = read_tournament(data)
        except ScoreSeqError:
            continue
        assert games_of(found) == games_of(t), data
        read += 1
    assert read >= least
