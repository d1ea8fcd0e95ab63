"""The console's view. It has no input: code never comes from a link."""

from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.story import Story, View
from scoreseq.explorer.words.texts import load_entries


def programs() -> list[tuple[str, str]]:
    """The title and the code of each example."""
    entries = load_entries(__package__, "examples.txt")
    return [(entry.title, f"# {entry.title}\n{entry.get('code')}") for entry in entries]


def tell(_: Link) -> Story:
    return Story(programs=programs())


VIEW = View(
    title="Python",
    about="The whole library is imported. Your code runs in this browser, and nowhere else.",
    tell=tell,
    examples=[("The console", "#/python")],
)
