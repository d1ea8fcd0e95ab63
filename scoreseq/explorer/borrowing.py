"""Showing the live figure of one view inside another, as the tour and the paper do.

The borrower's link carries the lender's keys beside its own, so the reader can change the example.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.link import Link, parse_link
from scoreseq.explorer.state import story_of
from scoreseq.explorer.story import Action, Event, Slide, Step, Story
from scoreseq.explorer.views import load_view


class Loan(NamedTuple):
    """An example of another view, and how much of it is shown."""

    example: str
    """The lender's link. Its step, if it has one, is where the story starts."""
    steps: Sequence[str] = ()
    """The steps, or the runs of them, if not all."""
    panels: Sequence[str] = ()
    """The panels, if not all."""
    own_keys: Sequence[str] = ()
    """The borrower's keys, which the lender is not shown."""

    @property
    def route(self) -> str:
        return parse_link(self.example).route

    def lent(self, link: Link) -> Link:
        """The lender's link for the borrower's: the example, wherever that brings none."""
        given = {key: value for key, value in link.pairs if key not in self.own_keys}
        return parse_link(self.example).put(step=None).put(**given)

    def story(self, link: Link) -> Story:
        """The lender's story, narrowed. If it has none of the steps wanted, all are kept."""
        story = story_of(self.lent(link).put(step=None))
        if not story.steps:
            raise ScoreSeqError(story.refusal)
        wanted = [step for step in story.steps if {step.name, step.run} & set(self.steps)]
        steps = [
            step._replace(slide=partial(self._narrowed, step)) for step in wanted or story.steps
        ]
        names = [step.name for step in steps]
        starts = parse_link(self.example).get("step"), story.start
        return replace(story, steps=steps, start=next((s for s in starts if s in names), ""))

    def _narrowed(self, step: Step) -> Slide:
        slide = step.slide()
        if not self.panels:
            return slide
        return slide._replace(figure=lambda layout: slide.figure(layout._replace(only=self.panels)))

    def act(self, action: str, link: Link, event: Event) -> Link:
        """Let the lender act. The reader stays with the borrower, unless sent to a third view."""
        acted = load_view(self.route).actions[action](self.lent(link), event)
        if acted.route != self.route:
            return acted
        own = {key: value for key, value in link.pairs if key in self.own_keys}
        return Link(link.route).put(**own).put(**dict(acted.pairs))


class LentActions(Mapping[str, Action]):
    """A borrower's actions: its `own`, and every action of its lenders, which go to `act`.

    No lender is imported until the reader acts.
    """

    def __init__(
        self,
        routes: Callable[[], Sequence[str]],
        act: Callable[[str, Link, Event], Link],
        **own: Action,
    ) -> None:
        self._routes, self._act, self._own = routes, act, own

    def _names(self) -> set[str]:
        lent = {name for route in set(self._routes()) for name in load_view(route).actions}
        return (lent - {"submit", "random"}) | set(self._own)

    def __getitem__(self, name: str) -> Action:
        if name in self._own:
            return self._own[name]
        if name not in self._names():
            raise KeyError(name)
        return partial(self._act, name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._names())

    def __len__(self) -> int:
        return len(self._names())
