"""The few kinds of control that the page is made of, as HTML. Labels are markup."""

from collections.abc import Mapping
from html import escape

from scoreseq.explorer.link import Link
from scoreseq.explorer.story import Field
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


def options(labels: Mapping[str, str], selected: str = "") -> str:
    """The options of a select, from their values and their plain labels."""
    return "".join(
        f"<option{attributes(value=value, selected=value == selected)}>{escape(label)}</option>"
        for value, label in labels.items()
    )


def folded(controls: str) -> str:
    """Controls that a phone keeps behind one button."""
    more = button("More", id="more", data_command="more", aria_expanded="false")
    return f'{more}<div class="folded">{controls}</div>'


def switch(
    label: str, link: Link, key: str, on: str = "1", then: str = "", *, disabled: bool = False
) -> str:
    """A button that sets a key of the link or takes it away, and `then` sets others."""
    pressed = link.get(key) == on
    return button(
        label,
        id=f"switch-{key}",
        class_="switch",
        data_action=f"set {key}={'' if pressed else on} {then}",
        aria_pressed="true" if pressed else "false",
        disabled=disabled,
    )


def text_input(field: Field, value: str, *, invalid: bool = False) -> str:
    own = attributes(
        id=f"field-{field.key}",
        name=field.key,
        value=value,
        aria_label=field.meaning,
        title=field.meaning,
        aria_describedby="alert" if invalid else None,
    )
    return (
        f'<label class="field{" short" * field.short}"><span>{typeset(field.label)}</span>'
        f'<input{own} type="text" autocomplete="off" autocapitalize="off" spellcheck="false" '
        'enterkeyhint="go"></label>'
    )


def arrows_switch(link: Link, possible: bool, then: str = "") -> str:
    """The switch between bundled arrows and one for each game, where the picture allows both."""
    return switch("Every arrow", link, "arrows", "all", then, disabled=not possible)
