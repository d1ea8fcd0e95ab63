"""Where the tour's released links lead, now that its chapters have other steps and examples."""

from scoreseq.explorer.links.link import Link, parse_link
from scoreseq.explorer.links.released import meant_name
from scoreseq.explorer.views.tour.script import chapter_entries

STEPS = {
    "hens": "games",
    "scores": "compare",
    "landau": "question answer",
    "summands": "question answer",
    "rotation": "question add wrap sort verdict",
    "clock": "hour-",
    "phi": "summands locate split wrap subtract result",
    "predict": "question locate split wrap subtract result",
    "undo": "turning point rotate- parts append",
    "pairs": "match moved",
    "recursion": "recursion",
    "lists": "list",
    "gaps": "test",
    "enough": "start compare landau choose lead between reverse owed again- result",
    "cuts": "pieces",
    "dial": "verdict",
    "only": "lap total window verdict",
    "beads": "sum",
    "easy": "rank slide subset estimate doubled rings polygons polygons- formula",
    "always": "level gap bottom",
    "unwind": "question point rotate- parts append",
    "next": "question answer",
    "ending": "moved",
}
"""The released chapters, oldest first, each with its released steps."""

_MOVED = {
    ("rotation", "wrap"): "add",
    ("rotation", "sort"): "add",
}
_OLD_EXAMPLES = {
    "predict": "s=1,1,1,3,5,5,5&i=1",
    "unwind": "m=0,2,2,2&v=0,1",
    "next": "n=5",
}
"""The released problems of exercises. A link that has an answer and no problem means these."""


def chapter_name(link: Link) -> str:
    """The chapter that the link names, or the oldest that a name cut short could have meant."""
    typed, names = link.get("chapter").lower(), [entry.name for entry in chapter_entries()]
    if typed in names:
        return typed
    return meant_name(typed, " ".join([*STEPS, *names])) if typed else names[0]


def relocated(link: Link) -> Link:
    chapter = chapter_name(link)
    if link.has("answer") and chapter in _OLD_EXAMPLES:
        link = link.put(
            **{**dict(parse_link(f"#/?{_OLD_EXAMPLES[chapter]}").pairs), **dict(link.pairs)}
        )
    typed = link.get("step")
    own_steps = [
        step.name for entry in chapter_entries() if entry.name == chapter for step in entry.parts
    ]
    if typed in own_steps:
        return link
    step = meant_name(typed, STEPS.get(chapter, ""))
    if step.startswith("hour-"):  # There was a step for each turn of the clock.
        return link.put(
            m=link.get("m", "1,1,4,5,5,5"), back=step.removeprefix("hour-"), step="trial"
        )
    return link.put(step=_MOVED.get((chapter, step), step)) if step else link
