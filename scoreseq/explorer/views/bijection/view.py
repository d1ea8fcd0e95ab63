"""Theorem 4 for one n: all of Φ at once, and the identity that it proves."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial

from scoreseq.bijection import Split, split
from scoreseq.counting.families import counts
from scoreseq.counting.polynomials import (
    egz_polynomial,
    pointed_polynomial,
    pointed_strong_polynomial,
)
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.controls import Field, Offer, switch
from scoreseq.explorer.stories.story import Event, Slide, Step, Story, View
from scoreseq.explorer.views.bijection.tiles import Tiling, spelled
from scoreseq.figures.layout import Figure
from scoreseq.figures.markup import literal
from scoreseq.figures.panels.counting.dissection import Tile, chosen_cell
from scoreseq.figures.panels.counting.matching import Match, matching_figure
from scoreseq.listing import score_sequences
from scoreseq.notation import counted, quoted

LARGEST = 9
_LARGEST_LISTED = 7
_LARGEST_UNSCROLLED = 4


def _monomial(coefficient: int, power: int) -> str:
    if power == 0:
        return str(coefficient)
    variable = "t" if power == 1 else f"t^{power}"
    return variable if coefficient == 1 else f"{coefficient}{variable}"


def _polynomial(coefficients: Iterable[tuple[int, int]]) -> str:
    """The polynomial with these (power, coefficient), as a formula without its dollars."""
    return " + ".join(_monomial(c, power) for power, c in sorted(coefficients) if c)


def _times(factor: int, coefficients: Sequence[int]) -> str:
    return f"{factor if factor > 1 else ''}({_polynomial(enumerate(coefficients))})"


def _zeros(splits: Iterable[Split]) -> str:
    """The polynomial that counts these multisets by their number of zeros."""
    return _polynomial(Counter(stages.m.count(0) for stages in splits).items())


def _match(stages: Split, rank: int) -> Match:
    s, i, _, _, m = stages
    key, link = f"m{''.join(map(str, s))}-{i}", str(Link("phi").put(s=s, i=i))
    return Match(key, *spelled(stages), len(m), m.count(0), rank, link)


def _figure(splits: Sequence[Split], *, aligned: bool) -> Figure:
    """The two lists, joined by lines. If `aligned`, each sequence stands level with its image."""
    ranks = {stages: rank for rank, stages in enumerate(splits if aligned else sorted(splits))}
    matches = [_match(stages, ranks[stages]) for stages in splits]
    description = (
        f"{counted(len(matches), 'pointed sequence')}, each joined by a line to its image under Φ."
    )
    return matching_figure(matches, description)


def _listed(n: int, splits: Sequence[Split], image: bool) -> Slide:
    sequences = len({stages.s for stages in splits})
    left = (
        f"the {counted(len(splits), 'way')} to choose a score sequence of length {n} and a score "
        "$i$ that occurs in it"
        if image
        else f"{counted(sequences, 'score sequence')} of length {n}, with {counted(n, 'choice')} "
        "of point"
    )
    text = (
        f"On the left: {left}. On the right: {counted(len(splits), 'pair')}, by the size $k$ of "
        "$M$. A dot counts the scores equal to $i$, or the zeros of $M$."
    )
    return Slide(
        "Φ misses nothing and repeats nothing", text, "Theorem 4", _figure(splits, aligned=False)
    )


def _grouped(n: int, splits: Sequence[Split], image: bool) -> Slide:
    score, sizes = counts("score", n), range(1, n + 1)
    figure = _figure(splits, aligned=True)
    if image:
        catalans = [len({stages.m for stages in splits if len(stages.m) == k}) for k in sizes]
        terms = " + ".join(f"{c} × {score[n - k]}" for k, c in zip(sizes, catalans, strict=True))
        text = (
            f"When $i$ occurs in $s$, the multiset has a zero. For $k = 1, …, {n}$ such multisets "
            f"number {', '.join(map(str, catalans))}: the *Catalan numbers*. Each goes with every "
            f"$v$, so ${terms} = {len(splits)}$."
        )
        return Slide("The Catalan numbers appear", text, "Corollary 11", figure)
    terms = " + ".join(_times(score[n - k], egz_polynomial(k)) for k in sizes)
    text = (
        "Write $t^z$ for a dot that says $z$. The left side adds up to $S^•_n(t)$. On the right, "
        "the multisets of size $k$ add up to $EGZ_k(t)$, once for each $v$: "
        f"$Σ |S_{{n-k}}| EGZ_k(t)$ = ${terms}$."
    )
    return Slide("Count both sides", text, "Theorem 4", figure)


def _whole_multisets(n: int, splits: Sequence[Split]) -> Slide:
    score = counts("score", n)
    sizes = [k for k in range(1, n + 1) if any(pointed_strong_polynomial(k))]
    terms = " + ".join(_times(score[n - k], pointed_strong_polynomial(k)) for k in sizes)
    text = (
        f"With $k = {n}$, the point is in the last summand. Let $T^•_k(t)$ add up the dots of "
        "pointed strong sequences of length $k$. Then $EGZ_n(t) = Σ |S_{n-k}| T^•_k(t)$ = "
        f"${terms}$."
    )
    last = [stages for stages in splits if not stages.v]
    return Slide("The last group alone", text, "Lemma 10", _figure(last, aligned=True))


@lru_cache(maxsize=2)
def _tiling(n: int, image: bool) -> Tiling:
    every = (split(s, i) for s in score_sequences(n) for i in range(n))
    return Tiling(n, [stages for stages in every if stages.i in stages.s or not image], image)


def _read(reader: Reader) -> Tiling:
    return _tiling(reader.integer("n", 4, range(1, LARGEST + 1)), reader.link.get("image") == "1")


def _choose(link: Link, event: Event) -> Link:
    """The link with a tile chosen. An action without words, or on an empty cell, chooses none."""
    tile = _read(Reader(link)).tile_at(*chosen_cell(event.words)) if event.words else None
    return link.put(tile=tile.cell if tile else None)


def _chosen(link: Link, tiling: Tiling) -> Tile | None:
    """The tile that the link names by its cell: n times the sequence's number, plus the point."""
    cell = link.get("tile")
    return tiling.tile_at(0, int(cell)) if cell.isdecimal() and len(cell) < 9 else None


def tell(link: Link) -> Story:
    """The story of all of Φ for the link's n: as tiles, and for a small n as two lists too."""
    reader = Reader(link)
    tiling = _read(reader)
    n, image, chosen = tiling.n, tiling.image, _chosen(link, tiling)
    splits = sorted(tiling.splits, key=lambda stages: (len(stages.m), stages.m, stages.v))
    lists, rows = [], []
    if n <= _LARGEST_LISTED:
        lists = [
            Step("match", partial(_listed, n, splits, image)),
            Step("identity", partial(_grouped, n, splits, image)),
            *([] if image else [Step("lemma", partial(_whole_multisets, n, splits))]),
        ]
        rows = [" ↦ ".join(spelled(stages)) for stages in splits if n > _LARGEST_UNSCROLLED]
    pairs = {(stages.m, stages.v) for stages in splits}
    points = "s" if image else f"range({n})"
    polynomial = f"S^•_{n}(t) - S^•_{n}(0)" if image else f"S^•_{n}(t)"
    return Story(
        steps=[
            Step("tiles", partial(tiling.tiles, chosen), release=2),
            Step("moved", partial(tiling.moved, chosen), release=2),
            *lists,
        ],
        start="identity" if image and lists else "",
        values=reader.values,
        notes=[f"There is no tile {literal(quoted(link.get('tile')))} for this $n$."]
        if link.has("tile") and not chosen
        else [],
        result=[
            f"${polynomial} = {_zeros(splits)}$",
            f"{counted(len(splits), 'pointed sequence')}, and {counted(len(pairs), 'pair')}",
        ],
        related=[Offer("The recursion", Link("count").put(n=n))],
        python=[
            (f"pointed_polynomial({n})", pointed_polynomial(n)),
            (
                f"len({{phi(s, i) for s in score_sequences({n}) for i in {points}}})",
                len(splits),
            ),
        ],
        tools=[switch("Only points that occur as scores", link, "image", then="step=identity")],
        table=rows,
    )


VIEW = View(
    title="All of Φ at once",
    about="Φ moves every tile of one rectangle into $n$ others. That is the recursion.",
    tell=tell,
    fields=[Field("n", "$n$", f"The length n, up to {LARGEST}", short=True)],
    examples=[
        ("The paper’s six pointed sequences: $n = 3$", "#/bijection?n=3"),
        ("Sixteen pairs: $n = 4$", "#/bijection?n=4"),
        ("Forty-five tiles: $n = 5$", "#/bijection?n=5"),
        ("The Catalan numbers: $n = 5$", "#/bijection?n=5&image=1"),
        ("The longest list: $n = 7$", "#/bijection?n=7"),
        ("The most tiles: $n = 9$", "#/bijection?n=9"),
    ],
    actions={"tile": _choose},
)
