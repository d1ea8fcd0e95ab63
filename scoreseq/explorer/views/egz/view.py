"""The view of EGZ multisets, which tells whichever of its stories the link asks for.

A multiset `m` asks for Proposition 3, a size `n` for the count, and `numbers` for Theorem 2. The
key `story` chooses among several inputs, and is the only way to the groups of turns.
"""

from collections.abc import Sequence

from scoreseq.counting.formulas import egz_count
from scoreseq.egz import egz_to_subset
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.gestures import turned_to
from scoreseq.explorer.inputs.reader import MAX_PLAYERS, Reader
from scoreseq.explorer.links.link import Link, joined
from scoreseq.explorer.links.released import meant_name
from scoreseq.explorer.scripts.steps import cues, scripted_steps
from scoreseq.explorer.scripts.subsets import LARGEST, Subsets
from scoreseq.explorer.stories.controls import Field, Offer
from scoreseq.explorer.stories.state import changed_fields, submitted
from scoreseq.explorer.stories.story import Event, Step, Story, View
from scoreseq.explorer.views.egz.choosing import choosing_steps
from scoreseq.explorer.views.egz.groups import group_steps
from scoreseq.explorer.views.egz.sliding import ON_THE_CLOCK, sliding_steps
from scoreseq.explorer.words.texts import load_entries
from scoreseq.formats.scores import read_numbers
from scoreseq.notation import multiset_text, quoted
from scoreseq.zero_sum import zero_sum_positions

_USUAL_MULTISET = "0,0,2,4,4"
_USUAL_NUMBERS = "3,14,15,92,65,35,89,79,32"
_STORIES = {"m": "multiset", "numbers": "numbers", "n": "count"}
"""The story that each input asks for. Of several inputs, the first here counts."""
_STEPS = {
    "multiset": "multiset rank slide subset back",
    "numbers": "numbers chosen",
    "count": "estimate doubled rings polygons polygons- formula",
    "groups": "groups groups-",
}
"""The released steps of each story. They were once the steps of a single story."""


def _story_name(link: Link) -> str:
    by_input = next((story for key, story in _STORIES.items() if link.has(key)), "multiset")
    name = link.get("story") or by_input
    if name not in _STEPS:
        raise ScoreSeqError(f"This view has no story {quoted(name)}, only {', '.join(_STEPS)}.")
    return name


def _telling(link: Link, story: str) -> Link:
    """The link for a story. It names the story only if its inputs would ask for another."""
    link = link.put(story=None)
    if story == "multiset" and not link.has("m"):
        link = link.put(m=_USUAL_MULTISET)
    return link if _story_name(link) == story else link.put(story=story)


def _relocate(link: Link) -> Link:
    """A link that names a step of another story asks for that story."""
    if link.has("story"):
        return link
    step = meant_name(link.get("step"), " ".join([*_STEPS.values(), "last"]))
    if step == "last" and link.has("m"):  # Such links were released when Theorem 2 came last.
        step = "chosen"
    for story, steps in _STEPS.items():
        if step.partition("-")[0] in steps.split():
            return _telling(link, story).put(step=step)
    return link


def _numbers(link: Link) -> tuple[int, ...]:
    numbers = read_numbers(link.get("numbers") or _USUAL_NUMBERS, packed=False)
    if len(numbers) >= 2 * MAX_PLAYERS:
        raise ScoreSeqError(
            f"The page takes at most {2 * MAX_PLAYERS - 1} numbers, and this is {len(numbers):,}."
        )
    return numbers


def _counting_steps(link: Link) -> Sequence[Step]:
    example = Subsets(link)
    told = cues(load_entries(__package__, "counting.txt"), lambda _: example)
    return scripted_steps(list(told), ("", _STEPS["count"]))


def tell(link: Link) -> Story:
    """The steps are those of one story. The result answers every input that the link has."""
    story, reader = _story_name(link), Reader(link)
    steps: Sequence[Step] = ()
    result: list[str] = []
    python: list[tuple[str, object]] = []
    related = [Offer("Theorem 2", Link("egz").put(numbers=_USUAL_NUMBERS))]
    n = len(_USUAL_MULTISET.split(","))
    if link.has("m") or story == "multiset":
        m = reader.multiset("m")
        a, n = egz_to_subset(m), min(len(m), LARGEST)
        steps = sliding_steps(link, m)
        result.append(f"$M$ slides to $A = {multiset_text(a)}$")
        python += [(f"egz_to_subset({m})", a), (f"subset_to_egz({a})", m)]
        related = [
            Offer("Count them", Link("egz").put(n=n)),
            Offer("Unshift $M$", Link("normalize").put(m=m)),
        ]
    if link.has("numbers") or story == "numbers":
        numbers = _numbers(link)
        chosen = zero_sum_positions(numbers)
        picked = tuple(sorted(numbers[k] for k in chosen))
        reader.values["numbers"] = joined(numbers)
        result.append(f"The numbers ${multiset_text(picked)}$ add up to ${sum(picked)}$")
        python.append((f"zero_sum_subset({numbers})", picked))
        if story == "numbers":
            steps, related = choosing_steps(numbers, chosen), []
    if link.has("n") or story in ("count", "groups"):
        n = reader.integer("n", n, range(1, LARGEST + 1))
        result.append(f"$E_{{{n}}}$ = {egz_count(n)} EGZ multisets of size {n}")
        python.append((f"counts('egz', {n})[{n}]", egz_count(n)))
    if story == "count":
        steps = _counting_steps(link.put(n=n))
        related.insert(0, Offer("See them all", Link("egz").put(n=n, story="groups")))
    elif story == "groups":
        steps, related = group_steps(n), [Offer("Count them", Link("egz").put(n=n))]
    return Story(steps=steps, values=reader.values, result=result, related=related, python=python)


def _submit(link: Link, event: Event) -> Link:
    """The field that the reader has changed chooses the story. The others are emptied."""
    changed = changed_fields(link, event)
    typed = [key for key in _STORIES if event.fields.get(key, "").strip()]
    keys = [key for key in typed if key in changed] or typed
    fields = {key: event.fields[key] for key in keys} or {"m": ""}
    tidied = submitted(link, event._replace(fields=fields))
    if keys == ["n"] and link.get("story") == "groups":
        return tidied.put(story="groups")
    return tidied.put(step="chosen") if keys == ["numbers"] else tidied


def _turn_ring(link: Link, event: Event) -> Link:
    size, *words = event.words
    return link.put(turn=turned_to(event._replace(words=words)) % int(size) or None)


def _random(link: Link, _: Event) -> Link:
    from random import choice, choices

    from scoreseq.explorer.inputs.random_inputs import multiset

    match _story_name(link):
        case "multiset":
            return link.put(m=multiset(link), dial=None)
        case "numbers":
            return link.put(numbers=choices(range(1, 100), k=len(_numbers(link))))
    return link.put(n=choice(range(3, 13)), turn=None)


VIEW = View(
    title="EGZ multisets",
    about="What they are, and why they are easy to count.",
    tell=tell,
    fields=[
        Field("m", "$M$", "The multiset M"),
        Field("numbers", "list", "For Theorem 2: an odd number of integers"),
        Field("n", "$n$", f"The size n to count, up to {LARGEST}", short=True),
    ],
    examples=[
        ("The multiset of the paper’s example of Φ", f"#/egz?m={_USUAL_MULTISET}"),
        ("All members equal", "#/egz?m=3,3,3,3,3,3,3"),
        ("A score sequence is an EGZ multiset", "#/egz?m=0,2,2,3,3,5,7,7,7"),
        ("Counting them for a prime: $n = 7$", "#/egz?n=7"),
        ("Counting them with six divisors: $n = 12$", "#/egz?n=12"),
        ("Theorem 2: five out of nine numbers", f"#/egz?numbers={_USUAL_NUMBERS}"),
        ("Theorem 2: one number fewer would not do", "#/egz?numbers=0,0,0,0,1,1,1,1,7"),
    ],
    actions={"submit": _submit, "random": _random, "ring": _turn_ring, **ON_THE_CLOCK},
    relocate=_relocate,
)
