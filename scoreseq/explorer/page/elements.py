"""Functions that write the page's common HTML elements. Labels are markup."""

from collections.abc import Mapping
from html import escape

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.controls import Field
from scoreseq.figures.markup import typeset


def attributes(**values: str | bool | None) -> str:
    """HTML attributes. `aria_label` is aria-label, True stands alone, and False is left out."""
    return "".join(
        f" {name.rstrip('_').replace('_', '-')}"
        + (f'="{escape(value)}"' if isinstance(value, str) else "")
        for name, value in values.items()
        if value is not None and value is not False
    )


def button(label: str, **more: str | bool | None) -> str:
    return f'<button type="button"{attributes(**more)}>{typeset(label)}</button>'


def anchor(label: str, link: Link | str, **more: str | bool | None) -> str:
    return f"<a{attributes(href=str(link), **more)}>{typeset(label)}</a>"


def own_deck_anchor(label: str, kind: str = "") -> str:
    """A link to the deck that the browser keeps. site/js/page/deck.js puts in its address."""
    return anchor(label, "#/deck?cards=0", class_=f"own-deck {kind}".strip())


def options(labels: Mapping[str, str], selected: str = "") -> str:
    """The options of a select, from their values and their plain labels."""
    return "".join(
        f"<option{attributes(value=value, selected=value == selected)}>{escape(label)}</option>"
        for value, label in labels.items()
    )


def text_input(field: Field, value: str, *, invalid: bool = False) -> str:
    """A labelled text field. An `invalid` one refers screen readers to the page's alert."""
    own = attributes(
        id=f"field-{field.key}",
        name=field.key,
        value=value,
        aria_label=field.meaning,
        title=field.meaning,
        aria_describedby="alert" if invalid else None,
    )
    kind = "field short" if field.short else "field"
    return (
        f'<label class="{kind}"><span>{typeset(field.label)}</span>'
        f'<input{own} type="text" autocomplete="off" autocapitalize="off" spellcheck="false" '
        'enterkeyhint="go"></label>'
    )
