"""The counts at one n: the recursion that gives them, and how they grow."""

from dataclasses import replace
from functools import cache
from math import ceil, factorial

from scoreseq.counting.asymptotics import growth_rate, kolesnik_limits, summands_limit
from scoreseq.counting.families import EVERY_FAMILY, SMALL, counts
from scoreseq.counting.formulas import cycle_type_terms
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.inputs.stakes import STAKE
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.answers import answer_to, job_of
from scoreseq.explorer.stories.controls import Button, Field, Offer, Readout, Section
from scoreseq.explorer.stories.story import Slide, Step, Story, View
from scoreseq.explorer.views.count.totals import (
    LARGEST,
    LARGEST_STAKED,
    LEAST_PLOTTED,
    PlotPoints,
    Totals,
    totals_at,
)
from scoreseq.explorer.words.phrases import keyword
from scoreseq.figures.layout import Figure, Layout, Panel, arranged
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.plots.counts import Curve, Product, limit_panel, sum_panel
from scoreseq.figures.panels.plots.spread import summands_panel
from scoreseq.figures.scene import Scene, Slot
from scoreseq.formats.bfile import about_bfiles
from scoreseq.notation import counted, for_stake, listed

_LARGEST_SUM = 12
_LARGEST_FORMULA = 6
_LONGEST_TOTAL = 6
"""The most digits that a drawn sum may have. With more, its terms do not fit beside their bars."""
_LONGEST_LITERAL = 600
"""Python may refuse to read a longer number, so the copied lines check only shorter ones."""
_SYMBOLS = {"score": "$|S_{%d}|$", "strong": "$|T_{%d}|$", "egz": "$|EGZ_{%d}|$"}
_LONGEST_IN_SIGHT = 100
"""A count of more digits scrolls in its box, so its button says how many there are."""
_FIRST_COLUMN, _SECOND_COLUMN = Part("tone1", ["sum-first"]), Part("tone0", ["sum-second"])
_GROWTH, _STRONG_SHARE = (
    Part("tone0", ["growth-curve", "growth-dot"]),
    Part("tone2", ["share-curve", "share-dot"]),
)
_SHARES, _LIMITS = Part("tone0", ["summands-bar"]), Part("tone1", ["summands-limit"])
_VECTORS = "Score vectors keep the players’ order."
_SELF_COMPLEMENTARY = "A self-complementary sequence stays the same when all results are reversed."
_DOWNLOADS = "A download holds every count up to this one; a b-file is the OEIS’s format for it."


@cache
def _while_waiting(stake: int) -> Totals:
    """The numbers for a small n, which the pictures show until those for a large n arrive."""
    return totals_at(LEAST_PLOTTED, stake=stake)


def _led_by(key: str, *panels: Panel) -> Figure:
    """A figure in which this panel leads. An export has it alone, unless others are asked for."""
    figure = arranged(*panels, focus=key)

    def lay_out(layout: Layout) -> Scene:
        if layout.live or layout.only:
            return figure(layout)
        scene = figure(layout._replace(only=[key]))
        frames = {slot.key: slot.frame for slot in scene.slots}
        slots = tuple(Slot(p.key, p.label or p.key, frames.get(p.key)) for p in panels)
        return replace(scene, slots=slots)

    return lay_out


class _Slides:
    """The steps of the story. Sums are drawn for a small n, since large ones would not fit."""

    def __init__(self, n: int, known: Totals, stake: int) -> None:
        self.n, self.stake = n, stake
        has_strong = "scaled_strong" in known
        self.known = known if has_strong else _while_waiting(stake) | known
        self.limits = kolesnik_limits(stake)
        self.rate = f"{growth_rate(stake):.6g}"
        self.score, self.egz = (counts(f, _LARGEST_SUM, stake=stake) for f in ("score", "egz"))
        fitting = (k for k, count in enumerate(self.score) if k * count < 10**_LONGEST_TOTAL)
        self.largest = max(fitting)
        self.small = max(1, min(n, self.largest))
        both = known if has_strong else _while_waiting(stake)
        pairs = zip(both["scaled_score"], both["scaled_strong"], strict=True)
        self.strong_shares = [(k, strong / score) for (k, score), (_, strong) in pairs]

    def _at_n(self, points: PlotPoints) -> tuple[int, float]:
        """The point for the reader's n, or else the last one."""
        return next((point for point in points if point[0] == self.n), points[-1])

    def _figure(self, key: str, terms: Panel | None = None) -> Figure:
        share = Curve("strong", self.strong_shares, self.limits.strong_share, 2)
        title = "the share that is strong, $|T_n| / |S_n|$"
        share_panel = limit_panel("share", title, [share], 1, self.n)
        return _led_by(
            key,
            terms or self._recursion_terms(),
            self._growth_panel(with_strong=key == "share"),
            replace(share_panel, aside=True, label="strong share"),
        )

    def _growth_panel(self, *, with_strong: bool) -> Panel:
        curves = [Curve("all", self.known["scaled_score"], self.limits.score, 0)]
        if with_strong:
            curves.append(Curve("strong", self.known["scaled_strong"], self.limits.strong, 2))
        highest = max(self.limits.score, *(value for _, value in curves[0].points))
        top = 0.6 if self.stake == 1 else ceil(130 * highest) / 100
        title = f"the factor $n^{{5/2}} |S_n| / {self.rate}^n$"
        return limit_panel("growth", title, curves, top, self.n)

    def _title(self, what: str, n: int) -> str:
        return f"{what} at $n = {n}$" + (", a smaller case" if n < self.n else "")

    def _recursion_terms(self) -> Panel:
        n, count = self.small, self.score[self.small]
        excess = "many" if self.n > _LARGEST_SUM else "long"
        return sum_panel(
            self._title("the recursion", n),
            ("$k$", "$|EGZ_k|$", "$|S_{n-k}|$"),
            [Product(str(k), self.egz[k], self.score[n - k]) for k in range(1, n + 1)],
            f"${n * count} = {n} × {count}$, so $|S_{{{n}}}| = {count}$",
            f"at $n = {self.n}$ it has {self.n} terms, too {excess} to draw"
            if n < self.n
            else "one term for each size $k$ of the multiset",
        )

    def recursion(self) -> Slide:
        n, count = self.small, self.score[self.small]
        text = (
            f"{'As a smaller case, take' if n < self.n else 'Take'} $n = {n}$. Each score sequence "
            f"has {counted(n, 'point')}, and Φ matches the pointed ones with pairs: "
            f"{_FIRST_COLUMN.about('a multiset of some size $k$')}, and "
            f"{_SECOND_COLUMN.about('a sequence of length $n - k$')}. So $n |S_n|$ = "
            f"$Σ |EGZ_k| |S_{{n-k}}|$ = {n * count}, and $|S_{{{n}}}| = {count}$."
        )
        return Slide("Each count from those before", text, "Corollary 13", self._figure("sum"))

    def formula(self) -> Slide:
        n = min(self.small, _LARGEST_FORMULA)
        terms = [
            Product(listed(cycles, None, "+"), *factors)
            for cycles, *factors in cycle_type_terms(n, self.stake)
        ]
        total = sum(term.first * term.second for term in terms)
        count = total // factorial(n)
        panel = sum_panel(
            self._title("the closed formula", n),
            ("cycles", "how many", "product"),
            terms,
            f"${total} = {n}! × {count}$, so $|S_{n}| = {count}$",
            "one term for each cycle type of a permutation",
        )
        text = (
            "Written as a power series, the recursion says $S(x) = exp(Σ |EGZ_k| x^k / k)$. To "
            f"expand it, give {_FIRST_COLUMN.about('each permutation')} of $n$ things "
            f"{_SECOND_COLUMN.about('the product')} of $|EGZ_k|$ over its "
            f"cycle lengths $k$, and take the mean. At $n = {n}$ that is "
            f"${total} / {factorial(n)} = {count}$."
        )
        return Slide("A closed formula", text, "Corollary 12", self._figure("sum", panel))

    def growth(self) -> Slide:
        k, scaled = self._at_n(self.known["scaled_score"])
        found = (
            "From the exponential formula Kolesnik found"
            if self.stake == 1
            else f"Kolesnik’s argument for stake 1, carried over to stake {self.stake}, says"
        )
        text = (
            f"{found} that $|S_n|$ grows like "
            f"${self.limits.score:.6f} × {self.rate}^n / n^{{5/2}}$. At $n = {k}$ "
            f"{_GROWTH.about('the factor in front')} is {scaled:.6f}."
        )
        figure = self._figure("growth")
        factor = "four" if self.stake == 1 else f"{growth_rate(self.stake):.3g}"
        return Slide(
            f"About {factor} times as many each time", text, "Kolesnik, arXiv:2209.13563", figure
        )

    def summands(self) -> Slide:
        (n, shares), p = self.known["by_summands"], self.limits.strong_share**0.5
        text = (
            "The sequences with $k$ summands have the series $T(x)^k$. Kolesnik showed that "
            f"{_SHARES.about('their share')} tends to {_LIMITS.about('a limit')}, "
            f"$k p^2 (1 - p)^{{k-1}}$, with $p$ = {p:.6f}. "
            f"{'Already at' if n < self.n else 'At'} $n = {n}$ the share with two is "
            f"{shares[1]:.2%}, and its limit is {summands_limit(2):.2%}."
        )
        panel = summands_panel(f"all of length {n}, by their summands", shares)
        figure = self._figure("summands", panel)
        return Slide("Summands are few", text, "Lemma 5; Kolesnik", figure)

    def strong(self) -> Slide:
        k, share = self._at_n(self.strong_shares)
        text = (
            "Each sequence is a row of strong summands, so $S(x) = 1 / (1 - T(x))$, which gives "
            f"the strong counts $|T_n|$. At $n = {k}$ the strong ones are {share:.2%} of "
            f"all, and {_STRONG_SHARE.about('that share')} tends to {self.limits.strong_share:.2%}."
        )
        how_many = "just over half" if self.stake == 1 else "most"
        heading = f"In the end, {how_many} are strong"
        return Slide(heading, text, "Lemma 5; Kolesnik", self._figure("share"))


def _tools(count: str) -> list[Button]:
    length = f" ({len(count):,} digits)" if len(count) > _LONGEST_IN_SIGHT else ""
    copy = Button(f"Copy the count{length}", "copy", "digits-score")
    return [copy, Button("Downloads", "scroll", "counts")]


def _readout(family: str, n: int, digits: str) -> Readout:
    meaning, key = EVERY_FAMILY[family], f"digits-{family}"
    buttons = [Button("Copy", "copy", key, name=f"Copy the number of {meaning}")]
    for kind, label in (("bfile", "b-file"), ("csv", "CSV")):
        name = f"Download {label} of {meaning} up to n = {n}"
        buttons.append(Button(f"Download {label}", "export", f"{kind} {family}", name=name))
    symbol = _SYMBOLS[family] % n if family in _SYMBOLS else ""
    return Readout(key, f"{meaning[0].upper()}{meaning[1:]} {symbol}", digits, buttons)


def _exact_counts(n: int, digits: dict[str, str], stake: int) -> Section:
    """The section under the figure, with every family's count and its downloads."""
    readouts = [_readout(family, n, digits[family]) for family in digits]
    explained = (
        [_VECTORS, _SELF_COMPLEMENTARY, _DOWNLOADS] if stake == 1 else [_VECTORS, _DOWNLOADS]
    )
    parts: list[str | Readout] = [" ".join(explained), about_bfiles(stake), *readouts]
    return Section("counts", f"Exact counts at $n = {n}${for_stake(stake)}", parts)


def _steps(slides: _Slides) -> list[Step]:
    steps = [
        Step("recursion", slides.recursion, title="The recursion"),
        Step("formula", slides.formula, title="A closed formula"),
        Step("growth", slides.growth, title="How the counts grow"),
    ]
    if slides.stake == 1 and slides.n > 0:
        steps.append(Step("summands", slides.summands, release=2, title="How many summands"))
    return [*steps, Step("strong", slides.strong, title="How many are strong")]


def _python_check(family: str, n: int, stake: int, count: str) -> tuple[str, int]:
    """An expression for the count and its value. Of a long count it takes the last 20 digits."""
    expression = f"counts({family!r}, {n}{keyword(stake)})[{n}]"
    if len(count) <= _LONGEST_LITERAL:
        return expression, int(count)
    return f"{expression} % 10**20", int(count[-20:])


def tell(link: Link) -> Story:
    """The story of the counts. For a large n it fills in as the worker's results arrive."""
    reader = Reader.staked(link)
    stake = reader.stake
    n = reader.integer("n", 9, range((LARGEST if stake == 1 else LARGEST_STAKED) + 1))
    job = job_of("count", n=n, stake=stake)
    known = totals_at(n, stake=stake) if n <= SMALL else answer_to(job) or Totals()
    slides = _Slides(n, known, stake)
    digits, complete = known.get("digits", {}), known.get("complete", False)
    count = digits.get("score")
    has_gallery = 0 < n <= _LARGEST_SUM and stake == 1
    return Story(
        steps=_steps(slides),
        start="growth" if n > slides.largest else "",
        values=reader.values,
        notes=reader.notes,
        result=[f"$|S_{{{n}}}|$ = {count}" if count else "Not counted yet."],
        related=[Offer("See them all", Link("gallery").put(n=n))] if has_gallery else [],
        python=[_python_check(family, n, stake, digits[family]) for family in digits],
        tools=_tools(digits["score"]) if complete else (),
        appendix=[_exact_counts(n, digits, stake)] if complete else (),
        job="" if complete else job,
    )


VIEW = View(
    title="Counting",
    about=(
        "How many score sequences have length $n$? Φ gives a recursion, and the recursion every "
        "digit."
    ),
    tell=tell,
    fields=[Field("n", "$n$", f"The length n, up to {LARGEST}", short=True), STAKE],
    examples=[
        ("As far as MacMahon got by hand (1920): $n = 9$", "#/count?n=9"),
        ("As far as Narayana and Bent got (1964): $n = 36$", "#/count?n=36"),
        ("A hundred players", "#/count?n=100"),
        ("A thousand players", "#/count?n=1000"),
        ("Chess tables of six, with draws", "#/count?stake=2&n=6"),
        ("The page’s limit: $n = 5000$", "#/count?n=5000"),
    ],
)
