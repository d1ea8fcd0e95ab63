"""Find the view, the story and the step that a link names, and the link that an action leads to."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import stake_in
from scoreseq.explorer.inputs.stakes import STAKE, is_staked, restaked, switched, with_control
from scoreseq.explorer.links.link import Link, check_length, parse_link
from scoreseq.explorer.stories.story import Event, IllustratedError, Slide, Step, Story, View
from scoreseq.explorer.views import OPENING, load_view, resolve_route
from scoreseq.figures.markup import literal
from scoreseq.notation import quoted

_SWITCHES = ("stake", "arrows", "strong", "self-complementary", "image")
"""The keys that stay as they are when a new input is typed."""


@dataclass(frozen=True)
class State:
    """What the page shows for one link: a view, its story, and the index of the step."""

    link: Link
    """The link, filled in from the view's first example if the address gave no input."""
    view: View
    story: Story
    index: int = 0
    at_door: bool = False
    """Whether the address has no link at all. The page then shows its front page."""

    def slide(self) -> Slide | None:
        """The slide of this step, or None if the story has no steps."""
        return self.story.steps[self.index].slide() if self.story.steps else None

    def titles(self) -> list[str]:
        """What each step is called. They are worked out once for all the steps of a story."""
        if all(step.title for step in self.story.steps):
            return self.story.titles
        return story_of(self.link.put(step=None)).titles

    def permalink(self) -> Link:
        """The link with its step, if it has one, spelled out."""
        return self.at(self.index) if self.link.has("step") and self.story.steps else self.link

    def at(self, index: int) -> Link:
        """The link to the step with this index."""
        return self.link.put(step=self.story.steps[index].name)


@lru_cache(maxsize=64)  # enough for a deck and all its cards
def story_of(link: Link) -> Story:
    """The story of a link that has no step. Bad input gives a story that holds the refusal."""
    try:
        return load_view(link.route).tell(link)
    except IllustratedError as error:
        slide = error.slide
        return Story(steps=[Step("why", lambda: slide)], refusal=str(error))
    except ScoreSeqError as error:
        return Story(refusal=str(error))


def _step_index(story: Story, name: str) -> int | None:
    """The index of the named step, or None.

    A name that was cut short means the oldest that fits.
    """
    names = [step.name for step in story.steps]
    name = name.strip().lower() or story.start
    if not name or name in names:
        return names.index(name) if name else 0
    meanings = [(step.release, k, step.name) for k, step in enumerate(story.steps)]
    meanings.append((1, max(len(names) - 1, 0), "last"))
    by_age = sorted(meanings, key=lambda meaning: meaning[0])
    return next((k for _, k, known in by_age if known.startswith(name)), None)


def _first_example(view: View, link: Link) -> Link:
    """The example for a link without input. If the link has a stake, it is scaled to that."""
    if STAKE in view.fields and is_staked(link):
        with suppress(ScoreSeqError):
            examples = (parse_link(example) for _, example in view.examples)
            return restaked(next(filter(is_staked, examples)), stake_in(link))
    return parse_link(view.examples[0][1])


def state_of(address: str) -> State:
    """Work out what the page shows for an address. A bad one gives a state with a refusal."""
    try:
        given = parse_link(address)
        link = given._replace(route=resolve_route(given.route))
    except ScoreSeqError as error:
        return State(Link(OPENING), load_view(OPENING), Story(refusal=str(error)))
    view = load_view(link.route)
    if not any(map(link.has, [*view.inputs, *(f.key for f in view.fields if f != STAKE)])):
        link = _first_example(view, link).put(**dict(link.pairs))
    link = view.relocate(link)
    story = story_of(link.put(step=None))
    index = _step_index(story, link.get("step"))
    story = story.at(index or 0) if story.at else story
    if index is None and not story.refusal:
        note = (
            f"This example has no step {literal(quoted(link.get('step')))}, so here is its first."
        )
        story = replace(story, notes=[*story.notes, note])
    at_door = given == Link("")
    return State(link, with_control(view, link), story, index or 0, at_door)


def submitted(link: Link, event: Event) -> Link:
    """The link for what was typed in a form: tidied if it is valid, and exactly as typed if not."""
    switches = {
        key: link.get(key) for key in _SWITCHES if link.has(key) and key not in event.fields
    }
    typed = Link(link.route).put(**event.fields, **switches)
    typed = typed if is_staked(typed) else typed.put(stake=None)
    check_length(str(typed))
    values = story_of(typed).values
    return typed.put(**{key: values[key] for key in event.fields if key in values})


def changed_fields(link: Link, event: Event) -> set[str]:
    """The keys of the fields that no longer hold what the page put in them."""
    values = story_of(link.put(step=None)).values
    return {
        key
        for key, text in event.fields.items()
        if text.replace(" ", "") != values.get(key, link.get(key)).replace(" ", "")
    }


def only_restaked(link: Link, event: Event) -> int | None:
    """The new stake, if no other field has changed. The input is then scaled to that stake."""
    if changed_fields(link, event) == {"stake"} and "stake" in story_of(link.put(step=None)).values:
        with suppress(ScoreSeqError):
            return stake_in(link.put(stake=event.fields["stake"]))
    return None


def _submit(link: Link, event: Event) -> Link:
    stake = only_restaked(link, event)
    return restaked(link, stake) if stake else submitted(link, event)


def _switch_stake(link: Link, _: Event) -> Link:
    return restaked(link, switched(link))


def _set(link: Link, event: Event) -> Link:
    """The action `set key=value …`. An empty value removes the key."""
    pairs = (word.partition("=") for word in event.words)
    return link.put(**{key: value or None for key, _, value in pairs})


def act(address: str, action: str, fields: dict[str, str]) -> Link:
    """The link that an action leads to.

    It keeps the step, if the new story has one of that name.
    """
    state = state_of(address)
    name, *words = action.split()
    actions = {"submit": _submit, "set": _set, "stake": _switch_stake, **state.view.actions}
    start = state.link.put(step=None) if state.link.get("step") == "why" else state.link
    if state.view.delegate and name not in state.view.actions:
        link = state.view.delegate(start, action, fields)
    else:
        link = actions[name](start, Event(words, fields))
    check_length(str(link))
    story = story_of(link.put(step=None))
    # A refusal keeps the step too, so that a drag that mends the input comes back to it.
    known = story.refusal or link.get("step") in ("last", *(step.name for step in story.steps))
    return link if known else link.put(step=None)
