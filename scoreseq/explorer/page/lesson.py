"""The HTML of the text beside a figure: its paragraphs, its exercise, and Back and Next."""

from html import escape

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.page.elements import anchor, attributes, button, text_input
from scoreseq.explorer.page.prose import prose
from scoreseq.explorer.page.widgets import rendered
from scoreseq.explorer.stories.controls import Goal, Lesson, Question
from scoreseq.explorer.stories.state import State
from scoreseq.figures.markup import typeset


def _choice(word: str, chosen: str) -> str:
    pressed = "true" if chosen == word else "false"
    return button(word.title(), data_action=f"answer {word}", aria_pressed=pressed)


def _question(question: Question) -> str:
    if question.fields:
        inputs = "".join(map(text_input, question.fields, question.typed))
        inputs += '<button class="primary">Check</button>'
    else:
        inputs = _choice("yes", question.typed[0]) + _choice("no", question.typed[0])
    said = prose(question.verdict)
    if question.problem:
        said = f'<span role="alert">{escape(question.problem)}</span>'
    own = attributes(class_="exercise solved" if question.solved else "exercise")
    if question.key:
        found = "done" if question.right else None
        own += attributes(
            data_goal=question.key, data_wanted="1", data_found=found, data_met=question.right
        )
    return (
        f"<div{own}><p>{prose(question.text)}</p>"
        f'<form id="answer-form" data-action="answer">{inputs}</form>'
        f'<p id="verdict" role="status">{said}</p>'
        f'<div class="tools">{rendered(*question.buttons)}</div></div>'
    )


def _goal(goal: Goal, buttons: str) -> str:
    """The HTML of something to try. progress.js adds what the reader has found before."""
    is_met = goal.wanted == 1 and bool(goal.found)
    own = attributes(
        data_goal=goal.key, data_wanted=str(goal.wanted), data_found=goal.found or None
    )
    tally = f"{int(bool(goal.found))} of {goal.wanted} found" if goal.wanted > 1 else ""
    # The words for a single goal speak of the figure, so they are true only while it is met.
    met = prose(goal.met) if is_met or goal.wanted > 1 else ""
    return (
        f'<div class="goal"{own}{attributes(data_met=is_met)}><p><strong>Try it.</strong> '
        f'{prose(goal.text)}</p><p role="status"><span class="tally">{tally}</span> '
        f'<span class="met">{met}</span></p>{buttons}</div>'
    )


def _contents(lesson: Lesson) -> str:
    goal_keys = lesson.goal_keys or [()] * len(lesson.contents)
    items = ""
    for k, (label, link) in enumerate(lesson.contents):
        goals = " ".join(goal_keys[k]) or None
        own = attributes(value=str(link), selected=k == lesson.place, data_goals=goals)
        items += f"<option{own}>{escape(label)}</option>"
    return f'<select id="chapter" aria-label="Chapter">{items}</select>'


def _chapters(state: State, lesson: Lesson) -> str:
    """Back, the menu of chapters, and Next.

    The buttons go through a chapter's steps before they leave it, but skip a solution that the
    reader has not asked for.
    """
    back = anchor("Back", lesson.back, id="chapter-back", class_="button") if lesson.back else ""
    if state.index and not lesson.question:
        back = button("Back", id="chapter-step-back", data_command="previous")
    unasked = lesson.question and not lesson.question.solved
    if state.index + 1 < len(state.story.steps) and not unasked:
        onward = button("Next", id="chapter-step", data_command="next", class_="primary")
    elif lesson.onward:
        label = "Return to the tour" if lesson.is_side_trip else "Next"
        onward = anchor(label, lesson.onward, id="chapter-next", class_="button primary")
    else:
        onward = anchor("Explore", Link("tournament"), class_="button primary")
    return f'<nav id="chapters" aria-label="Chapters">{back}{_contents(lesson)}{onward}</nav>'


def _standing(state: State, lesson: Lesson) -> str:
    """Where the step stands in the tour, and on a side trip the way out of it."""
    count = len(state.story.steps)
    if not lesson.contents or lesson.question or count < 2:
        return f"<small>{lesson.standing}</small>"
    standing = lesson.standing
    if lesson.is_side_trip and lesson.onward:
        standing = anchor("leave the side trip", lesson.onward, id="leave-trip")
    return f"<small>{standing} · step {state.index + 1} of {count}</small>"


def task_html(lesson: Lesson) -> str:
    """What follows the caption: something to try, side trips, and the offer to continue."""
    parts = []
    if lesson.goal:
        tools = f'<div class="tools">{rendered(*lesson.buttons)}</div>' if lesson.buttons else ""
        parts.append(_goal(lesson.goal, tools))
    if trips := "".join(anchor(trip.label, trip.link) for trip in lesson.side_trips):
        parts.append(f'<nav class="side-trips" aria-label="Side trips">{trips}</nav>')
    if lesson.offers_restart and lesson.contents:
        parts.append('<div id="resume" data-afresh></div>')
    return f'<div id="task">{"".join(parts)}</div>' if parts else ""


def lesson_html(state: State, lesson: Lesson) -> str:
    """The text beside the figure, and the controls that lead to other chapters."""
    if lesson.statement:
        from scoreseq.explorer.page.statement import statement_lesson

        return statement_lesson(lesson.statement, alone=not lesson.contents)
    tools = "" if lesson.goal else rendered(*lesson.buttons)
    return (
        f'<article id="lesson"><div id="prose-{lesson.place}" class="prose" tabindex="0">'
        f"<h2>{typeset(lesson.title)} {_standing(state, lesson)}</h2>"
        + rendered(*lesson.paragraphs)
        + (_question(lesson.question) if lesson.question else "")
        + (f'<div class="tools">{tools}</div>' if tools else "")
        + f"</div></article>{_chapters(state, lesson) if lesson.contents else ''}"
    )
