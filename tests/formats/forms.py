"""Many ways to write a tournament down. Names, venues and remarks may be the readers' own words."""

import random
from itertools import combinations

from scoreseq import Tournament, to_csv, to_digraph6
from scoreseq.formats import vocabulary
from tests.formats.samples import crosstable, games_of, text

PLAIN_NAMES = ["Ann", "Bob", "Cy", "Dee", "Van Eyck", "Mainz 05", "Þór", "O'Neil"]
WORD_LISTS = [value for name, value in vars(vocabulary).items() if isinstance(value, frozenset)]
WORD_LISTS += [*vocabulary.ONE_WORD_HEADINGS.values(), *sum(vocabulary.SIDES.values(), ())]
WORD_LISTS = [sorted(w.title() for w in words if w.isalpha()) for words in WORD_LISTS]
WORD_LISTS = [words for words in WORD_LISTS if words]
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
    "Referee": lambda rng: rng.choice([*PLAIN_NAMES, known_word(rng)]),
    "Venue": lambda rng: known_word(rng) + rng.choice(["", " Park"]),
    "Season": lambda rng: "2024",
    "Weather": lambda rng: rng.choice(["", "rain", known_word(rng)]),
}
WAYS = ["sided", "beside", "joined", "name", "side", "flags", "outcome", "tally", "letter"]
REMARKS = [
    "Club night",
    "Source: the club",
    "The last column shows the wins",
    "Each row ends with its losses",
    "Kept by {} at {} Park",
    "{} and {} were there, as was the {} family",
    "{} Cup 2024",
]


def known_word(rng):
    return rng.choice(rng.choice(WORD_LISTS))


def remark(rng):
    return rng.choice(REMARKS).format(*(known_word(rng) for _ in range(3)))


def random_tournament(rng, known_words):
    """About this share of the names are words that the readers know."""
    n = rng.randint(2, 8)
    arcs = [pair[:: rng.choice([1, -1])] for pair in combinations(range(n), 2)]
    names = rng.sample(PLAIN_NAMES, n)
    for k in range(n):
        if rng.random() < known_words and (word := known_word(rng)) not in names:
            names[k] = word
    winless = set(range(n)) - {winner for winner, _ in arcs}
    if any(names[k].lower() in vocabulary.BYE for k in winless):
        return random_tournament(rng, known_words)  # one who is called Bye and never wins is a bye
    return Tournament(n, arcs, names)


def laid_out(rows, rng):
    """Separate or align the cells, and perhaps add a title and a footer."""
    way = rng.choice([",", ";", "\t", "markdown", "left", "right", "printed"])
    widths = [max(len(row[k]) for row in rows) for k in range(len(rows[0]))]
    if way == "markdown":
        rows = [rows[0], ["---"] * len(widths), *rows[1:]]
        table = text([["", *(f" {cell} " for cell in row), ""] for row in rows], "|")
    elif len(way) > 1:
        pads = [str.rjust if way == "right" else str.ljust]
        pads += [str.ljust if way == "left" else str.rjust] * (len(widths) - 1)
        cells = [[pad(*both) for pad, *both in zip(pads, row, widths, strict=True)] for row in rows]
        table = text(cells, " " * rng.randint(2, 4))
    else:
        table = text(rows, way)
    title, footer = (
        rng.choice(["", "", "{}\n"]).format(remark(rng).replace(",", "")) for _ in "ab"
    )
    return title + rng.choice(["", "\n"]) + table + rng.choice(["", "\n"]) + footer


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
    return laid_out([header, *rows], rng)


def as_winners(t, rng):
    extras = rng.sample(sorted(EXTRAS), rng.randint(0, 2))
    rows = [[w, v, *(EXTRAS[name](rng) for name in extras)] for w, v in sorted(games_of(t))]
    return laid_out([["winner", "loser", *extras], *rows], rng)


def as_crosstable(t, rng):
    marks = rng.choice(["1|0", "W|L", "3-1|1-3", "7|2", "60%|40%", "1½|0½", "TRUE|FALSE", "+|-"])
    corner = rng.choice(["", "Team", "winner \\ loser", "Loser", "column beats row"])
    turned = corner in ("Loser", "column beats row")
    rows = crosstable(*marks.split("|")[:: -1 if turned else 1], rng.choice(["", "x", "—"]), t)
    rows[0][0] = corner
    beside = rng.choice([[], ["Notes", *["late"] * len(t)], ["Wins", *map(str, t.scores())]])
    rows = [[*row, *beside[k : k + 1]] for k, row in enumerate(rows)]
    order = [0, *rng.sample(range(1, len(t) + 1), len(t)), len(t) + 1][: len(rows[0])]
    return laid_out(
        [[row[k] for k in order] for row in [rows[0], *rng.sample(rows[1:], len(t))]], rng
    )


def as_numbered_table(t, rng):
    rows = crosstable("1", "0", rng.choice(["", "*", "X"]), t)
    header = ["No", "Name", "Rating", *(str(k + 1) for k in range(len(t))), "Pts"]
    body = [
        [str(k + 1), name, str(rng.randint(1500, 2500)), *cells, str(t.scores()[k])]
        for k, (name, *cells) in enumerate(rows[1:])
    ]
    return laid_out([header, *body], rng)


def as_pandas_crosstab(t, rng):
    """The label of the columns stands in the corner, and that of the rows below it."""
    turned, has_totals = rng.random() < 0.5, rng.random() < 0.5
    rows = crosstable(*("1", "0")[:: -1 if turned else 1], "0", t)
    if has_totals:
        rows = [[*row, str(row[1:].count("1")) if k else "All"] for k, row in enumerate(rows)]
        sums = (sum(map(int, cells)) for _, *cells in list(zip(*rows, strict=True))[1:])
        rows.append(["All", *map(str, sums)])
    if rng.random() < 0.5:  # pandas leaves out a row or a column that has only zeros
        for _ in "ab":
            rows = [list(cells) for cells in zip(*rows, strict=True) if {*cells[1:]} != {"0"}]
    rows[0][0], label = ("loser", "winner")[:: -1 if turned else 1]
    rows.insert(1, [label] + [""] * (len(rows[0]) - 1))
    first, *widths = (max(map(len, cells)) for cells in zip(*rows, strict=True))
    return text([[row[0].ljust(first), *map(str.rjust, row[1:], widths)] for row in rows], "  ")


def as_league_table(t, rng):
    n = len(t)
    figures = {
        "Pld": lambda wins: n - 1,
        "L": lambda wins: n - 1 - wins,
        "D": lambda wins: 0,
        "Pts": lambda wins: 3 * wins,
        "Ground": lambda wins: known_word(rng),
    }
    more = rng.sample(sorted(figures), rng.randint(0, 5))
    rows = [
        [str(k), name, str(wins), *(str(figures[key](wins)) for key in more)]
        for k, (wins, name) in enumerate(sorted(zip(t.scores(), t.names, strict=True))[::-1], 1)
    ]
    return laid_out([["Pos", "Team", "W", *more], *rows], rng)


def as_lines(t, rng):
    forms = rng.choice(
        [
            ["{w} beat {v}", "{v} lost to {w}"],
            ["18:00 {w} 2-1 (0-1) {v} @ {at} Park", "{v} 0-3 {w}"],
            ["10 June  {w}  2-1  {v}  {at} Park", "Sat 11 June {v} 0-3 {w}"],
            ["{w},3,{v},1", "{v},0,{w},2"],
            ['"{w}" -> "{v}"'],
            [
                '[White "{w}"]\n[Black "{v}"]\n[Result "1-0"]\n\n{{{at}}} 1-0\n',
                '[White "{v}"]\n[Black "{w}"]\n[Result "0-1"]\n\n0-1\n',
            ],
        ]
    )
    games = sorted(games_of(t))
    return "\n".join(rng.choice(forms).format(w=w, v=v, at=known_word(rng)) for w, v in games)


def as_printed(t, rng):
    """These forms have no names, so the players come back as 0, 1, 2, …"""
    n = len(t)
    matrix = [[int(t.beats(a, b)) for b in range(n)] for a in range(n)]
    turned = [list(column) for column in zip(*matrix, strict=True)]
    rows, columns = ([" ".join(map(str, row)) for row in each] for each in (matrix, turned))
    flat, flat_turned = (", ".join(" ".join(each).split()) for each in (rows, columns))
    return rng.choice(
        [
            f"array({matrix})",
            f"np.array({turned}).T",
            f"np.transpose({turned})",
            f"A = np.array({turned})\nA = A.T",
            str(matrix).replace("[", "{").replace("]", "}"),
            "Transpose[{}]".format(str(turned).replace("[", "{").replace("]", "}")),
            "\n".join(f"[{row}]" for row in rows),
            f"[{'; '.join(rows)}]",
            f"A = [{'; '.join(columns)}]';",
            "A =\n\n" + "\n".join("     " + row.replace(" ", "     ") for row in rows),
            "\n".join([str(n), *rows]),
            "\n".join(f"[{k},] {row}" for k, row in enumerate(rows, 1)),
            f"matrix(c({flat_turned}), nrow={n})",
            f"matrix(c({flat}), nrow=length(x), dimnames=list(x, x), byrow=TRUE)",
            f"t(matrix(c({flat}), {n}))",
            "\\begin{bmatrix}" + "\\\\".join(rows).replace(" ", "&") + "\\end{bmatrix}",
            "\\begin{pmatrix}" + "\\\\".join(columns).replace(" ", "&") + "\\end{pmatrix}^T",
            str(rng.sample(t.arcs(), len(t.arcs()))),
            f"nx.DiGraph({[arc[::-1] for arc in t.arcs()]}).reverse()",
            "\n".join(f"{a} {b} {{}}" for a, b in t.arcs()),
            to_digraph6(t),
            to_csv(Tournament.from_rows(t.rows)),
        ]
    )
