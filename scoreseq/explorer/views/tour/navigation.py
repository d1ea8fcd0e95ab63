"""The ways from a step of the tour to other chapters, into side trips, and back out of them."""

from functools import cache

from scoreseq.explorer.links.link import Link, parse_link
from scoreseq.explorer.scripts.steps import Cue
from scoreseq.explorer.stories.controls import Lesson, Offer
from scoreseq.explorer.views.tour.chapters import Chapter, chapters


@cache
def _main_path() -> list[Chapter]:
    return [chapter for chapter in chapters().values() if not chapter.side_trip]


def goal_key(chapter: Chapter, step_name: str = "") -> str:
    """The name under which a browser remembers that a step's goal, or an exercise, was solved."""
    return f"{chapter.name}-{step_name}" if step_name else chapter.name


def _goal_keys(chapter: Chapter) -> list[str]:
    if chapter.is_exercise:
        return [goal_key(chapter)]
    return [goal_key(chapter, step.name) for step in chapter.entry.parts if step.get("try")]


@cache
def _usual_entrance(trip: Chapter) -> str:
    """The first place that offers a side trip, as `chapter-step`."""
    return next(
        f"{chapter.name}-{step.name}"
        for chapter in _main_path()
        for step in chapter.entry.parts
        if trip.name in step.all("trip")
    )


def _entrance(trip: Chapter, link: Link) -> str:
    """Where the reader entered the side trip. The key `from` says so, if that is not as usual."""
    chapter = chapters().get(link.get("from").partition("-")[0])
    return link.get("from") if chapter and not chapter.side_trip else _usual_entrance(trip)


def _link_to(chapter: Chapter, here: str) -> Link:
    """The link to a chapter. That of a side trip remembers the place from which it is entered."""
    remembers = chapter.side_trip and here != _usual_entrance(chapter)
    return chapter.link.put(**{"from": here}) if remembers else chapter.link


def _place(entrance: str) -> Link:
    chapter, _, step = entrance.partition("-")
    return Link("tour").put(chapter=chapter, step=step or None)


def _neighbours(chapter: Chapter) -> tuple[Link | None, Link | None]:
    """Where Back and Next lead from the ends of a chapter of the main path."""
    path = _main_path()
    k = path.index(chapter)
    onward = path[k + 1].link if k + 1 < len(path) else None
    if not k:
        return None, onward
    # The last step of an exercise is its solution, which Back must not give away.
    before = path[k - 1]
    return before.link if before.is_exercise else before.link.put(step="last"), onward


def _views(cue: Cue) -> list[Offer]:
    """The other views that a step offers."""
    pairs = (line.split(" | ") for line in cue.entry.all("see"))
    return [Offer(label, parse_link(link)) for label, link in pairs]


def placed_lesson(chapter: Chapter, cue: Cue, link: Link) -> Lesson:
    """The lesson of a step, with the tour's contents and every way out of that step."""
    path = _main_path()
    here = _entrance(chapter, link) if chapter.side_trip else f"{chapter.name}-{cue.name}"
    every = list(chapters().values())
    numbers = {c: f"{k}." for k, c in enumerate(path, start=1)}
    back, onward = (_place(here),) * 2 if chapter.side_trip else _neighbours(chapter)
    trips = [chapters()[name] for name in cue.entry.all("trip")]
    return Lesson(
        [Offer(f"{numbers.get(c, '↳')} {c.title}", _link_to(c, here)) for c in every],
        every.index(chapter),
        (),
        title=chapter.title,
        standing="side trip"
        if chapter.side_trip
        else f"chapter {path.index(chapter) + 1} of {len(path)}",
        back=back,
        onward=onward,
        side_trips=[*(Offer(trip.title, _link_to(trip, here)) for trip in trips), *_views(cue)],
        is_side_trip=chapter.side_trip,
        goal_keys=[_goal_keys(c) for c in every],
        offers_restart=cue.entry in (path[0].entry.parts[0], path[-1].entry.parts[-1]),
    )
