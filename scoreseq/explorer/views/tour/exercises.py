"""The tour's questions: how each is asked, pictured, marked and made afresh."""

from collections.abc import Callable
from random import choice, random, sample
from typing import NamedTuple

from scoreseq.bijection import phi
from scoreseq.counting.families import counts
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.controls import Field, Question
from scoreseq.explorer.inputs import Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import bag, seq
from scoreseq.explorer.story import Event
from scoreseq.explorer.views.tour import hints
from scoreseq.explorer.views.tour.clocks import dial_panel
from scoreseq.explorer.views.tour.counting import known_counts, size_in
from scoreseq.explorer.views.tour.pictures import listed_scores, plain_grid, plain_players
from scoreseq.figures.layout import Panel
from scoreseq.formats.scores import read_integer, read_numbers
from scoreseq.landau import landau_violation
from scoreseq.notation import listed
from scoreseq.sampling import random_score_sequence
from scoreseq.sequences import Scores, blocks


class Exercise(NamedTuple):
    """Each function takes a link that holds the problem. Without fields it is yes or no."""

    ask: Callable[[Link], str]
    reminder: str
    """The method, in a sentence or two."""
    picture: Callable[[Link], Panel]
    """What is given, with nothing that gives the answer away."""
    hint: Callable[[Link, str, str], str]
    """From the texts of its fields, a word on the mistake, or nothing if there is none."""
    fresh: Callable[[Link, int], Link]
    """The link with another problem, of so many players."""
    size: int
    fields: tuple[Field, ...] = ()
    given: Callable[[Link], str] = lambda _: ""
    """What the picture adds to the question, in words for a printed sheet."""

    def marked(self, problem: Link, typed: tuple[str, str] | None) -> Question:
        """The question, with a verdict on what has been typed, if anything has."""
        question = Question(self.ask(problem), self.fields, typed or ("", ""))
        if not typed:
            return question
        try:
            hint = self.hint(problem, *typed)
        except ScoreSeqError as error:
            return question._replace(problem=str(error))
        verdict = f"Not quite. {hint}" if hint else "✓ Right."
        return question._replace(verdict=verdict, right=not hint)


def answer_in(event: Event) -> tuple[str, str | None]:
    """The word of a button, or the fields of a form."""
    return " ".join(event.words) or event.fields.get("answer", ""), event.fields.get("rest")


def _numbers(answer: str) -> tuple[int, ...]:
    if not (numbers := read_numbers(answer)):
        raise ScoreSeqError("Type your prediction first, as numbers with commas or spaces between.")
    return numbers


def _in_order(numbers: tuple[int, ...]) -> tuple[int, ...]:
    return tuple(sorted(numbers))


def _scores(link: Link) -> Scores:
    return Reader(link).scores("s")


def _point(link: Link) -> int:
    return Reader(link).integer("i", 0, range(len(_scores(link))))


def _pair(link: Link) -> tuple[Scores, Scores]:
    return Reader(link).multiset("m"), Reader(link).scores("v", may_be_empty=True)


def _with_summands(link: Link, n: int, least: int) -> Scores:
    """A sequence other than the link's, uniform among those with enough summands. n is above 3."""
    while True:
        s = random_score_sequence(n)
        if len(blocks(s)) >= least and link.put(s=s) != link:
            return s


def _fresh_landau(link: Link, n: int) -> Link:
    """As often as not, move wins about until Landau's second condition breaks."""
    s = list(_with_summands(link, n, 1))
    spoil = random() < 0.5
    while spoil and not landau_violation(sorted(s)):
        giver, taker = sample(range(n), 2)
        if s[giver] > 0 and s[taker] < n - 1:
            s[giver] -= 1
            s[taker] += 1
    return link.put(s=sorted(s))


def _pointed(link: Link, n: int) -> tuple[Scores, int]:
    s = _with_summands(link, n, 2)
    return s, choice(choice([block for block in blocks(s) if block.stop > 2]))


def _fresh_phi(link: Link, n: int) -> Link:
    s, i = _pointed(link, n)
    return link.put(s=s, i=i)


def _fresh_inverse(link: Link, n: int) -> Link:
    m, v = phi(*_pointed(link, n))
    return link.put(m=m, v=v, back=None)


def _ask_inverse(link: Link) -> str:
    m, v = _pair(link)
    return f"Φ made the beads ${bag(m)}$ and the upper part ${seq(v)}$. From what?"


def _known_in_words(link: Link) -> str:
    n = size_in(link)
    return (
        f"The EGZ multisets of size 1 to {n} number {listed(counts('egz', n)[1:])}. The score "
        f"sequences for 0 to {n - 1} players number {listed(counts('score', n - 1))}."
    )


def _beads(link: Link) -> Panel:
    m, _ = _pair(link)
    return dial_panel(plain_players(m), -Reader(link).integer("back", 0) % len(m), point=0)


LANDAU = Exercise(
    lambda link: f"Is ${seq(listed_scores(link))}$ a score sequence?",
    "Add up from the lowest. The sums must keep up with 0, 1, 3, 6, 10, 15, …, and the last must "
    "match.",
    lambda link: plain_grid(listed_scores(link)),
    lambda link, answer, _: hints.on_landau(listed_scores(link), answer == "yes"),
    _fresh_landau,
    6,
)
SUMMANDS = Exercise(
    lambda link: f"Where does ${seq(_scores(link))}$ split? Give the pieces’ sizes, from the left.",
    "Add up from the lowest, and cut wherever the sum matches 0, 1, 3, 6, 10, 15, 21, 28, ….",
    lambda link: plain_grid(_scores(link)),
    lambda link, answer, _: hints.on_summands(_scores(link), _numbers(answer)),
    lambda link, n: link.put(s=_with_summands(link, n, 2)),
    8,
    (Field("answer", "sizes", "The sizes of the pieces"),),
)
SHIFTS = Exercise(
    lambda link: f"Which shifts leave ${seq(_scores(link))}$ a score sequence? List them all.",
    "Find the cuts. A shift works when it wraps whole summands round from the top.",
    lambda link: plain_grid(_scores(link)),
    lambda link, answer, _: hints.on_shifts(_scores(link), _numbers(answer)),
    lambda link, n: link.put(s=_with_summands(link, n, 3), j=None),
    8,
    (Field("answer", "shifts", "The shifts that work"),),
)
PHI = Exercise(
    lambda link: f"What does Φ make of ${seq(_scores(link))}$ with the point {_point(link)}?",
    "Cut after the point’s summand. Turn the lower part back by the point. The upper part forgets "
    "its wins over the lower.",
    lambda link: plain_grid(_scores(link), point=_point(link)),
    lambda link, beads, upper: hints.on_phi(
        _scores(link), _point(link), _in_order(_numbers(beads)), _in_order(read_numbers(upper))
    ),
    _fresh_phi,
    7,
    (Field("answer", "beads", "The beads"), Field("rest", "upper", "The upper part, if any")),
)
INVERSE = Exercise(
    _ask_inverse,
    "Turn the beads to a score sequence with the lit hour in its last summand. Then put the upper "
    "part on top.",
    _beads,
    lambda link, scores, point: hints.on_inverse(
        *_pair(link), _in_order(_numbers(scores)), read_integer(point, "The point")
    ),
    _fresh_inverse,
    6,
    (Field("answer", "scores", "The scores"), Field("rest", "point", "The point", short=True)),
)
RECURSION = Exercise(
    lambda link: f"How many score sequences are there for {size_in(link)} players?",
    "Multiply the multisets of each size by the sequences of the other players. Add up, and "
    "divide by the number of points.",
    lambda link: known_counts(size_in(link)),
    lambda link, answer, _: hints.on_recursion(size_in(link), read_integer(answer, "The count")),
    lambda link, n: link.put(n=choice([k for k in range(n - 2, n + 2) if str(k) != link.get("n")])),
    6,
    (Field("answer", "count", "The number of score sequences"),),
    _known_in_words,
)
