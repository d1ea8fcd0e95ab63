"""The paper's statements: a map of them all, and each beside a live example."""

from scoreseq.counting.families import counts
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.stories.controls import Lesson, Offer
from scoreseq.explorer.stories.embedded import EmbeddedActions
from scoreseq.explorer.stories.story import Event, Slide, Step, Story, View
from scoreseq.explorer.views import load_view
from scoreseq.explorer.views.paper.statements import Statement, statements
from scoreseq.explorer.words.phrases import bag, seq, series
from scoreseq.explorer.words.reference import ADDRESSES, PaperIndex
from scoreseq.figures.panels.teaching.dependencies import Edge, Node, map_figure

# The layer, lane and tone of each statement on the map.
_PLACES = {
    1: (0, 1, 0),
    5: (1, 1, 0),
    7: (2, 1, 1),
    6: (3, 0, 1),
    8: (3, 1, 1),
    9: (3, 2, 1),
    10: (4, 1, 2),
    2: (4, 2, None),
    4: (5, 1, 2),
    3: (5, 2, None),
    11: (6, 0, 3),
    12: (6, 1, 3),
    13: (6, 2, 3),
}
_PLAN = (
    "Landau’s test shows where a sequence can be cut, and which turns of a clock give one. That "
    "makes Φ a bijection, and Φ gives the counts. Choose a statement to see why it holds."
)


def _beneath(number: int) -> set[int]:
    """All that a statement rests on, however far down."""
    return {k for near in statements()[number].rests_on for k in (near, *_beneath(near))}


def _map() -> Slide:
    every = statements()
    nodes = {k: Node(str(k), s.name, s.title, *_PLACES[k], str(s.link)) for k, s in every.items()}
    edges = [Edge(nodes[j], nodes[k], True) for k, s in every.items() for j in s.background]
    for k, statement in every.items():
        implied = {j for near in statement.rests_on for j in _beneath(near)}
        edges += [Edge(nodes[j], nodes[k]) for j in statement.rests_on if j not in implied]
    description = " ".join(f"{b.name} rests on {a.name}." for a, b, dashed in edges if not dashed)
    note = "arrows: used in the proof of; dashes: background"
    figure = map_figure(list(nodes.values()), edges, note, description)
    return Slide("What rests on what", _PLAN, "", figure)


def _chosen(link: Link) -> Statement:
    return statements()[Reader(link).integer("statement", 1, range(1, len(statements()) + 1))]


def _input(statement: Statement, example: Story) -> str:
    """A line that says what the example starts from."""
    fields = load_view(statement.example.route).fields
    given = [
        f"{field.label} = {_spelled(field.key, example.values[field.key])}"
        for field in fields
        if field.key in example.values
    ]
    return f"Example: {series(given)}." if given else ""


def _spelled(key: str, numbers: str) -> str:
    members = [int(number) for number in numbers.split(",") if number]
    if key in ("s", "v"):
        return f"${seq(members)}$"
    return f"${bag(members)}$" if key in ("m", "numbers") else f"${numbers}$"


def tell(link: Link) -> Story:
    every = list(statements().values())
    if not link.get("statement"):
        return Story(
            steps=[Step("map", _map, release=2)],
            python=[("counts('score', 9)", counts("score", 9))],
            appendix=[PaperIndex(ADDRESSES)],
        )
    statement = _chosen(link)
    example = statement.example.story(link)
    contents = [Offer(other.name, other.link) for other in every]
    return Story(
        steps=example.steps,
        refusal=example.refusal,
        python=example.python,
        banner=("", _input(statement, example)),
        lesson=Lesson(
            contents,
            every.index(statement),
            statement.claim,
            title=statement.heading,
            statement=statement.number,
        ),
    )


def _in_example(action: str, link: Link, event: Event) -> Link:
    return _chosen(link).example.act(action, link, event)


VIEW = View(
    title="The paper",
    about="Its thirteen statements, why each holds, and how they fit together.",
    tell=tell,
    inputs=["statement"],
    examples=[
        ("The map", "#/paper"),
        *((s.heading, str(s.link)) for s in statements().values()),
    ],
    actions=EmbeddedActions(lambda: [s.example.route for s in statements().values()], _in_example),
)
