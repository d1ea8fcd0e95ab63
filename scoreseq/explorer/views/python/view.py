"""The console's view. It has no input: code never comes from a link."""

from pkgutil import get_data

from scoreseq.explorer.link import Link
from scoreseq.explorer.story import Story, View


def programs() -> list[tuple[str, str]]:
    """The examples, each with its title. Two blank lines part them, and a comment titles each."""
    text = (get_data(__package__, "examples.txt") or b"").decode().replace("\r", "")
    return [(code[2:].partition("\n")[0], f"{code.strip()}\n") for code in text.split("\n\n\n")]


def tell(_: Link) -> Story:
    return Story(programs=programs())


VIEW = View(
    title="Python",
    about="The whole library is imported. Your code runs in this browser, and is kept there.",
    tell=tell,
    examples=[("The console", "#/python")],
)
