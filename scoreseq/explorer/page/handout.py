"""All the steps of a story as one HTML file to print."""

from collections.abc import Callable, Sequence
from html import escape

from scoreseq.explorer.page.statement import statement_body
from scoreseq.explorer.stories.long_work import finished
from scoreseq.explorer.stories.state import State, state_of, story_of
from scoreseq.explorer.stories.story import Slide, Story
from scoreseq.explorer.views.paper.statements import statements
from scoreseq.explorer.words.reference import CITATION
from scoreseq.figures.layout import PRINT, shortened
from scoreseq.figures.markup import literal, plain_text, typeset
from scoreseq.figures.theme import FONT_FAMILY, LIGHT
from scoreseq.figures.writers.svg import font_faces, standalone_svg

_LONGEST_LINK = 160  # in ems: three lines
_UNPRINTED = "The live version, whose link is too long to print"
_STYLE = f"""
@page {{ margin: 14mm }}
body {{ max-width: 182mm; margin: 1em auto; font: 11pt/1.35 {FONT_FAMILY}; color: {LIGHT["ink"]} }}
h1 {{ margin: 0; font-size: 17pt }}
h2 {{ margin: 0.4em 0 0; font-size: 13pt; overflow-wrap: anywhere }}
p {{ margin: 0.3em 0; overflow-wrap: anywhere }}
figure > :is(h2, p) {{ white-space: pre-line }}
figure {{ margin: 0.9em 0; border-top: 1px solid {LIGHT["rule"]}; break-inside: avoid }}
svg {{ display: block; width: 100%; height: auto; max-height: 75mm }}
svg > rect:first-of-type {{ fill: none }}
ul {{ columns: 3; padding: 0; list-style: none; font-size: 9pt }}
.displayed {{ margin: 0.5em; text-align: center }}
math {{ margin: 0 0.3em }}
sub, sup {{ line-height: 0 }}
a, header, .source {{ color: {LIGHT["muted"]}; font-size: 9pt }}
.formula, .binomial, .source {{ white-space: nowrap }}
.binomial::before {{ content: "C(" }}
.binomial > :first-child::after {{ content: ", " }}
.binomial::after {{ content: ")" }}
"""


def _caption(slide: Slide) -> str:
    source = f' <span class="source">{typeset(slide.source)}</span>' if slide.source else ""
    return f"<strong>{typeset(slide.opening)}</strong> {typeset(slide.text)}{source}"


def _picture(story: Story, slide: Slide) -> str:
    """A long list cannot break across pages, so the story's table stands in for it."""
    scene = slide.figure(PRINT)
    listed = story.table and scene.height > PRINT.height
    return "" if listed else standalone_svg(scene, fonts=False)


def _words(story: Story) -> str:
    """What stands beside the figure: a card's title and text, a chapter, or a statement."""
    html, lesson = "", story.lesson
    if story.banner:
        html += "<h2>{}</h2><p>{}</p>".format(*map(typeset, story.banner))
    if lesson and lesson.statement:
        statement = statements()[lesson.statement]
        html += f"<h2>{statement.heading}</h2>{statement_body(statement, typeset)}"
    elif lesson:
        paragraphs = [*lesson.paragraphs, *([lesson.question.text] if lesson.question else [])]
        html += f"<h2>{typeset(lesson.title)}</h2>"
        html += "".join(f"<p>{typeset(paragraph)}</p>" for paragraph in paragraphs)
    return html


def handout_html(state: State, permalink: str, progress: Callable[[float], None]) -> str:
    """The handout of a story, as a page that needs no other file."""
    view, whole = state.view, story_of(state.link.put(step=None))
    figures, said = [], ""
    listed: Sequence[str] = ()
    for index in range(len(whole.steps)):
        story = finished(state_of(str(state.at(index)))).story if whole.at else whole
        slide = story.steps[index].slide()
        words, picture = _words(story), _picture(story, slide)
        figures.append(
            f"<figure>{words if words != said else ''}{picture}"
            f"<figcaption>{index + 1}. {_caption(slide)}</figcaption></figure>"
        )
        if not picture and story.table != listed:
            listed = story.table
            figures.append(f"<ul>{''.join(f'<li>{escape(row)}' for row in story.table)}</ul>")
        said = words
        progress((index + 1) / len(whole.steps))
    result = "; ".join(map(typeset, whole.result))
    heading = literal(whole.title) or view.title
    link = escape(permalink)
    shown = link if shortened(permalink, _LONGEST_LINK, 1) == permalink else _UNPRINTED
    return (
        '<!doctype html>\n<html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width">'
        f"<title>{escape(plain_text(heading))}</title><style>{font_faces()}{_STYLE}</style>"
        f"<header>{typeset(CITATION)}</header><h1>{typeset(heading)}</h1>"
        f"<p>{'' if whole.title else typeset(view.about)}</p>"
        f'<p><a href="{link}">{shown}</a></p>'
        + "\n".join(figures)
        + (f"<p><strong>Result.</strong> {result}</p>" if result else "")
        + "</html>\n"
    )
