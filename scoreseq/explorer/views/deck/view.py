"""A deck: the steps of other views, one after another, each as live as it is at home."""

from collections.abc import Mapping
from dataclasses import replace
from pkgutil import get_data
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.controls import Button, Field, Lesson
from scoreseq.explorer.link import Link
from scoreseq.explorer.state import act, state_of
from scoreseq.explorer.story import Slide, Step, Story, View
from scoreseq.explorer.views.deck.cards import Card, cards_in, deck_link, warnings
from scoreseq.explorer.views.deck.editing import EDITS, as_prepared
from scoreseq.figures.layout import Panel, arranged
from scoreseq.figures.markup import literal

_HOW = "Open any view, and choose Share, then “Add to my deck”."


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
    """A card that does not open must not take the lecture down with it."""
    figure = arranged(Panel("none", "", "", "No figure.", lambda _: ()))
    slide = Slide(f"Card {number} does not open", literal(problem), "", figure)
    return _Place(number, card, Link(""), Step("why", lambda: slide), slide.heading)


def _places(link: Link) -> list[_Place]:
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
        titled = list(zip(state.story.steps, state.titles(), strict=True))
        places += [
            _Place(number, card, state.link, step, f"Card {number}: {title}")
            for step, title in (titled if prepared.whole else [titled[state.index]])
        ]
    return places


def _alone(lesson: Lesson, place: _Place) -> Lesson:
    """Without the ways to other chapters, which would lead out of the deck."""
    question = lesson.question
    if question:
        buttons = [
            button._replace(does="action", what=f"set step={button.what}")
            if button.does == "step"
            else button
            for button in question.buttons
        ]
        question = question._replace(buttons=buttons)
    title = literal(place.card.title) or lesson.title
    paragraphs = [*lesson.paragraphs, *[literal(place.card.text)] * bool(place.card.text)]
    return lesson._replace(
        contents=(),
        title=title,
        standing="",
        paragraphs=paragraphs,
        question=question,
        side_trips=(),
    )


def tell(link: Link) -> Story:
    places = _places(link)
    if not places:
        raise ScoreSeqError(" ".join([*warnings(link), f"This deck is empty. {_HOW}"]))
    story = Story(
        steps=[Step(place.name, place.step.slide, 2, literal(place.title)) for place in places],
        notes=list(map(literal, warnings(link))),
        title=link.get("title") or VIEW.title,
        slow=True,
        tools=[
            Button("Edit cards…", "dialog", "cards", "edit-cards"),
            Button("Handout", "export", "handout", "handout"),
        ],
    )

    def at(index: int) -> Story:
        place = places[index]
        _, title, text = place.card
        if not place.link.route:
            return replace(story, banner=(title, text))
        inner = state_of(str(place.link.put(step=place.step.name))).story
        in_lesson = inner.lesson and not inner.lesson.statement
        reset = Button("Reset card", "action", "reset-card", "reset-card")
        return replace(
            story,
            tools=[*story.tools, *[reset] * link.has(f"live{place.number}")],
            banner=(title, text) if (title or text) and not in_lesson else None,
            lesson=inner.lesson and _alone(inner.lesson, place),
            result=inner.result,
            refusal=inner.refusal,
            python=inner.python,
            table=inner.table,
            job=inner.job,
        )

    return replace(story, at=at)


def _in_card(link: Link, action: str, fields: Mapping[str, str]) -> Link:
    """The card's own view acts. The outcome lies over the card, which stays as it was prepared."""
    place = _places(link)[state_of(str(link)).index]
    acted = act(str(place.link.put(step=place.step.name)), action, dict(fields))
    shown = Card(str(acted)[2:]).state()
    name = shown.story.steps[shown.index].name if shown.story.steps else "why"
    return as_prepared(link).put(
        **{f"live{place.number}": str(acted)[2:], "step": f"{place.number}-{name}"}
    )


def _lesson() -> Link:
    """lesson.txt has three lines for each card: its title, its text and its link."""
    text = (get_data(__package__, "lesson.txt") or b"").decode().replace("\r", "")
    entries = (entry.splitlines() for entry in text.split("\n\n"))
    cards = [Card(link, title, line) for title, line, link in entries]
    return deck_link("A lesson of fifty minutes", cards)


VIEW = View(
    title="A deck",
    about="One link for a whole lecture. To add to it, choose Share in any view.",
    tell=tell,
    fields=[Field("title", "title", "The title of the deck")],
    inputs=["cards", "card1"],
    examples=[("A lesson of fifty minutes", str(_lesson()))],
    actions=EDITS,
    delegate=_in_card,
)
