"""What a typical score sequence looks like, from many that are drawn exactly uniformly."""

from collections.abc import Sequence
from dataclasses import replace
from math import comb, fsum, sqrt
from random import randrange

from scoreseq.counting.asymptotics import summands_limit
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.answers import answer_to, job_of
from scoreseq.explorer.stories.controls import Button, Field
from scoreseq.explorer.stories.story import Event, Slide, Story, View, steps_of
from scoreseq.explorer.views.random.survey import Survey, blank_survey, places, survey
from scoreseq.figures.layout import arranged
from scoreseq.figures.markup import Part
from scoreseq.figures.panels.plots.spread import (
    SHOWN_SUMMANDS,
    histogram_panel,
    overlay_panel,
    summands_panel,
)
from scoreseq.notation import counted

_LENGTHS = range(1, 1001)
_SAMPLES = range(1, 10_001)
_SEEDS = range(10**9)
_MOST_SCORES = 500_000
_DRAWN_AT_ONCE = 2000
"""Up to this many scores in all are drawn at once, without a worker."""
_CURVES = Part("tone0", ["overlay-curves"])


def _mean(values: Sequence[int]) -> float:
    return sum(values) / len(values)


def _spread(values: Sequence[int]) -> str:
    mean = _mean(values)
    deviation = sqrt(fsum((value - mean) ** 2 for value in values) / len(values))
    return f"Here the mean is {mean:,.1f}, with a standard deviation of {deviation:,.1f}."


class _Slides:
    def __init__(self, n: int, found: Survey) -> None:
        self.n, self.found, self.size = n, found, len(found["summands"])

    def _slide(self, focus: str, heading: str, text: str, source: str = "") -> Slide:
        found = self.found
        overlay = overlay_panel(self.n, places(self.n), found["curves"], found["mean"])
        shares = [found["summands"].count(k + 1) / (self.size or 1) for k in range(SHOWN_SUMMANDS)]
        panels = (
            overlay,
            replace(summands_panel("summands", shares), aside=True),
            histogram_panel("distinct", "distinct scores", found["distinct"], aside=True),
            histogram_panel("triples", "cyclic triples", found["triples"], aside=True),
        )
        return Slide(heading, text.strip(), source, arranged(*panels, focus=focus))

    def _about(self, part: Part, words: str) -> str:
        """The words, which point at this part once there are samples to draw it from."""
        return part.about(words) if self.size else words

    def _bars(self, panel: str, words: str) -> str:
        return self._about(Part("tone0", [f"{panel}-bar"]), words)

    def gaps(self) -> Slide:
        text = (
            f"{self._about(_CURVES, 'Each curve')} is the gap of a random sequence of length "
            f"{self.n}. Undoing Φ makes them all equally likely. The gap grows like $n^{{3/2}}$, "
            "and stays random however large $n$ is."
        )
        source = "Theorem 4; Donderwinkel and Kolesnik, arXiv:2403.12940"
        return self._slide("overlay", "No typical shape", text, source)

    def summands(self) -> Slide:
        text = f"As $n$ grows, the share of strong sequences tends to {summands_limit(1):.1%}."
        if self.size:
            strong = self.found["summands"].count(1) / self.size
            text += f" In {self._bars('summands', 'this sample')} it is {strong:.1%}."
        return self._slide("summands", "Few summands", text, "Kolesnik, arXiv:2209.13563")

    def distinct(self) -> Slide:
        text = (
            f"How many different scores occur among the {counted(self.n, 'player')}? "
            f"{self._bars('distinct', 'The bars')} show how often each answer comes up. "
        )
        text += _spread(self.found["distinct"]) if self.size else ""
        return self._slide("distinct", "Distinct scores", text)

    def triples(self) -> Slide:
        text = (
            "The scores alone fix how many triples of players are *cyclic triples*, out of "
            f"{comb(self.n, 3):,}. {self._bars('triples', 'The bars')} show how that varies. "
        )
        text += _spread(self.found["triples"]) if self.size else ""
        return self._slide("triples", "Cyclic triples", text)


def _asked(reader: Reader) -> tuple[int, int, int]:
    """Read n, the number of samples and the first seed."""
    n, samples = reader.integer("n", 200, _LENGTHS), reader.integer("samples", 500, _SAMPLES)
    if n * samples > _MOST_SCORES:
        raise ScoreSeqError(
            f"At n = {n:,} the page draws at most {_MOST_SCORES // n:,} samples, not {samples:,}. "
            "The Python library goes further."
        )
    return n, samples, reader.integer("seed", 1, _SEEDS)


def _surveyed(n: int, samples: int, seed: int) -> tuple[Survey | None, str]:
    """Return the survey if it is ready, and otherwise the job that makes it."""
    job = job_of("sample", n=n, samples=samples, seed=seed)
    found = survey(n, samples, seed) if n * samples <= _DRAWN_AT_ONCE else answer_to(job)
    return found, "" if found else job


def samples_csv(link: Link) -> str:
    """A row for each sample, once they have been drawn."""
    return (_surveyed(*_asked(Reader(link)))[0] or blank_survey())["csv"]


def tell(link: Link) -> Story:
    """The story of a random sample. Its pictures are empty until the samples have been drawn."""
    reader = Reader(link)
    n, samples, seed = _asked(reader)
    found, job = _surveyed(n, samples, seed)
    slides = _Slides(n, found or blank_survey())
    story = Story(
        steps=steps_of(slides.gaps, slides.summands, slides.distinct, slides.triples),
        values=reader.values,
        result=["Not drawn yet."],
        job=job,
    )
    if not found:
        return story
    seeds = f"the seeds {seed} to {seed + samples - 1}" if samples > 1 else f"the seed {seed}"
    first = f"random_score_sequence({n}, seed={seed})"
    return replace(
        story,
        result=[
            f"{counted(samples, 'sequence')} of length {n}, from {seeds}",
            f"{_mean(found['summands']):.2f} summands on average",
        ],
        tools=[Button("Download CSV", "export", "samples", "download-samples")],
        python=[
            (f"len(strong_summands({first}))", found["summands"][0]),
            (f"len(set({first}))", found["distinct"][0]),
        ],
    )


def _again(link: Link, _: Event) -> Link:
    return link.put(seed=randrange(10**6))


VIEW = View(
    title="Typical sequences",
    about="Many score sequences at once, each drawn with exactly the same probability.",
    tell=tell,
    fields=[
        Field("n", "$n$", f"The length n, up to {_LENGTHS[-1]}", short=True),
        Field("samples", "size", "How many sequences to draw", short=True),
        Field("seed", "seed", "The first seed; each sequence after it has the next"),
    ],
    examples=[
        ("Twenty players", "#/random?n=20&samples=100"),
        ("Two hundred players", "#/random?n=200"),
        ("A thousand players", "#/random?n=1000&samples=200"),
    ],
    actions={"random": _again},
)
