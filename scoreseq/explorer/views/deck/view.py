"""Show a deck: steps of other views, one after another, which can still be dragged and changed."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.controls import Button, Field, Lesson
from scoreseq.explorer.stories.state import act, state_of
from scoreseq.explorer.stories.story import Slide, Step, Story, View
from scoreseq.explorer.views.deck.cards import (
    EXAMPLE_TITLE,
    Card,
    cards_in,
    is_example,
    title_in,
    warnings,
)
from scoreseq.explorer.views.deck.editing import EDITS, as_prepared
from scoreseq.explorer.views.deck.wording import as_markup
from scoreseq.figures.layout import Panel, arranged
from scoreseq.figures.markup import literal, plain_text

_HOW = "In any view, choose Share and add the step or the whole story to it."


class _Place(NamedTuple):
    """A step of the deck: the card's number, the card as it is now, and a step of its story."""

    number: int
    card: Card
    link: Link
    step: Step
    title: str
    """What the list of steps calls it, as plain text."""

    @property
    def name(self) -> str:
        return f"{self.number}-{self.step.name}"


def _broken(number: int, card: Card, problem: str) -> _Place:
    """The step that says why a card does not open. The other cards still work."""
    figure = arranged(Panel("none", "", "", "No figure.", lambda _: ()))
    slide = Slide(f"Card {number} does not open", literal(problem), "", figure)
    return _Place(number, card, Link(""), Step("why", lambda: slide), slide.heading)


def _places(link: Link) -> list[_Place]:
    """Every step of the deck, in order."""
    places = []
    for number, prepared in enumerate(cards_in(link), start=1):
        card = prepared._replace(link=link.get(f"live{number}", prepared.link))
        try:
            state = card.state()
            if not state.story.steps:
                raise ScoreSeqError(state.story.refusal)
        except ScoreSeqError as error:
            places.append(_broken(number, card, str(error)))
            continue
        name = f"{number}. {plain_text(as_markup(card.title))}".replace("\n", " ")
        if prepared.whole or not card.title:
            name += ": " if card.title else ""
            titles = [name + title for title in state.titles()]
        else:
            titles = [name] * len(state.story.steps)
        titled = list(zip(state.story.steps, titles, strict=True))
        shown = titled if prepared.whole else [titled[state.index]]
        places += [_Place(number, card, state.link, step, title) for step, title in shown]
    return places


def _on_card(lesson: Lesson, place: _Place) -> Lesson:
    """The lesson with the card's title and text, and without links that would leave the deck."""
    question = lesson.question
    if question:
        buttons = [
            button._replace(does="action", what=f"set step={button.what}")
            if button.does == "step"
            else button
            for button in question.buttons
        ]
        question = question._replace(buttons=buttons)
    title = as_markup(place.card.title) or lesson.title
    paragraphs = [*lesson.paragraphs, *filter(None, as_markup(place.card.text).split("\n"))]
    return lesson._replace(
        contents=(),
        title=title,
        standing="",
        paragraphs=paragraphs,
        question=question,
        side_trips=(),
    )


def tell(link: Link) -> Story:
    """The story of a deck, with the steps of all its cards."""
    places = _places(link)
    if not places:
        raise ScoreSeqError(" ".join([*warnings(link), f"This deck is empty. {_HOW}"]))
    story = Story(
        steps=[Step(place.name, place.step.slide, 2, literal(place.title)) for place in places],
        notes=list(map(literal, warnings(link))),
        title=title_in(link) or VIEW.title,
        values={"title": title_in(link)} if is_example(link) else {},
        slow=True,
        tools=[
            Button("Edit cards…", "dialog", "cards", "edit-cards"),
        ],
    )

    def at(index: int) -> Story:
        place = places[index]
        title, text, notes = map(as_markup, place.card[1:])
        here = replace(story, card=place.number, lecturer_notes=notes)
        if not place.link.route:
            return replace(here, banner=(title, text))
        inner = state_of(str(place.link.put(step=place.step.name))).story
        lesson = inner.lesson
        if not lesson and "\n" in title + text:
            # Several lines above the figure would make it too small, so they stand beside it.
            lesson = Lesson((), 0, ())
        in_lesson = lesson and not lesson.statement
        tools = list(story.tools)
        if notes:
            tools.append(Button("Notes", "command", "notes", "show-notes", pressed=False))
        if link.has(f"live{place.number}"):
            tools.append(Button("Reset card", "action", "reset-card", "reset-card"))
        return replace(
            here,
            tools=tools,
            banner=(title, text) if (title or text) and not in_lesson else None,
            lesson=lesson and _on_card(lesson, place),
            result=inner.result,
            refusal=inner.refusal,
            python=inner.python,
            table=inner.table,
            job=inner.job,
        )

    return replace(story, at=at)


def _in_card(link: Link, action: str, fields: Mapping[str, str]) -> Link:
    """Pass an action to the card's own view.

    The result goes in the key `liveK`, so the card stays.
    """
    place = _places(link)[state_of(str(link)).index]
    acted = act(str(place.link.put(step=place.step.name)), action, dict(fields))
    shown = Card(str(acted)[2:]).state()
    name = shown.story.steps[shown.index].name if shown.story.steps else "why"
    return as_prepared(link).put(
        **{f"live{place.number}": str(acted)[2:], "step": f"{place.number}-{name}"}
    )


VIEW = View(
    title="A deck",
    about="One link for a whole lecture. To add to it, choose Share in any view.",
    tell=tell,
    fields=[Field("title", "title", "The title of the deck")],
    inputs=["cards", "card1"],
    examples=[(EXAMPLE_TITLE, "#/deck")],
    actions=EDITS,
    delegate=_in_card,
)
