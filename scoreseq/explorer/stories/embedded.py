"""Show the live figure of one view inside another, as the paper's statements do.

The outer link carries the inner view's keys beside its own, so the reader can change the example.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import Link, parse_link
from scoreseq.explorer.stories.state import story_of
from scoreseq.explorer.stories.story import Action, Event, Slide, Step, Story
from scoreseq.explorer.views import load_view


class EmbeddedView(NamedTuple):
    """An example of another view, and how much of it is shown."""

    example: str
    """The inner view's link."""
    steps: Sequence[str] = ()
    """The steps, or runs of steps, in the order in which they are shown. Empty means all."""
    panels: Sequence[str] = ()
    """The panels that are shown. Empty means all."""
    outer_keys: Sequence[str] = ()
    """The keys that belong to the outer view, and are kept from the inner one."""

    @property
    def route(self) -> str:
        return parse_link(self.example).route

    def inner_link(self, link: Link) -> Link:
        """Build the inner view's link. Keys that the outer link lacks come from the example."""
        given = {key: value for key, value in link.pairs if key not in self.outer_keys}
        return parse_link(self.example).put(**given)

    def story(self, link: Link) -> Story:
        """The inner story with just the wanted steps. If it has none of them, all are kept."""
        story = story_of(self.inner_link(link).put(step=None))
        if not story.steps:
            raise ScoreSeqError(story.refusal)
        wanted = [
            step for name in self.steps for step in story.steps if name in (step.name, step.run)
        ]
        steps = [
            step._replace(slide=partial(self._narrowed, step)) for step in wanted or story.steps
        ]
        return replace(story, steps=steps, start="")

    def _narrowed(self, step: Step) -> Slide:
        slide = step.slide()
        if not self.panels:
            return slide
        return slide._replace(figure=lambda layout: slide.figure(layout._replace(only=self.panels)))

    def act(self, action: str, link: Link, event: Event) -> Link:
        """Let the inner view act. The reader stays in the outer view, unless sent to a third."""
        acted = load_view(self.route).actions[action](self.inner_link(link), event)
        if acted.route != self.route:
            return acted
        outer = {key: value for key, value in link.pairs if key in self.outer_keys}
        return Link(link.route).put(**outer).put(**dict(acted.pairs))


class EmbeddedActions(Mapping[str, Action]):
    """The actions of an outer view: its `own`, and those of the inner views, which go to `act`.

    No inner view is imported until the reader acts.
    """

    def __init__(
        self,
        routes: Callable[[], Sequence[str]],
        act: Callable[[str, Link, Event], Link],
        **own: Action,
    ) -> None:
        self._routes, self._act, self._own = routes, act, own

    def _names(self) -> set[str]:
        inner = {name for route in set(self._routes()) for name in load_view(route).actions}
        return (inner - {"submit", "random"}) | set(self._own)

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
