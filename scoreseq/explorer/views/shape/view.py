"""The view of the shape: its story, its inputs, and what dragging does."""

from math import comb

from scoreseq.explorer.inputs.reader import Reader, link_at
from scoreseq.explorer.inputs.stakes import STAKE, switched
from scoreseq.explorer.links.link import Link
from scoreseq.explorer.scripts.steps import cues, scripted_steps
from scoreseq.explorer.stories.controls import Field, Offer
from scoreseq.explorer.stories.state import changed_fields, submitted
from scoreseq.explorer.stories.story import Event, Story, View
from scoreseq.explorer.views.shape.counting import Counting
from scoreseq.explorer.views.shape.reading import camera_in, turned_camera, vector_in
from scoreseq.explorer.words.phrases import keyword
from scoreseq.explorer.words.texts import load_entries
from scoreseq.figures.panels.shape.camera import nearest_vector
from scoreseq.notation import sequence_text


def tell(link: Link) -> Story:
    example = Counting(link)
    n, stake, home = example.n, example.stake, example.home
    beads = sorted(number % example.hours for number in example.x)
    return Story(
        steps=scripted_steps(list(cues(load_entries(__package__, "story.txt"), lambda _: example))),
        values=example.reader.values,
        notes=example.reader.notes,
        result=[
            f"the score vector ${sequence_text(home)}$",
            "strong, so inside the shape" if example.strong else "not strong, so on a wall",
        ],
        related=[Offer("Follow its gap", link_at("normalize", stake).put(m=beads))],
        python=[
            (f"is_score_sequence(sorted({home}){keyword(stake)})", True),
            (f"counts('vectors', {n}{keyword(stake)})[{n}]", example.vector_count),
        ],
    )


def _move(link: Link, event: Event) -> Link:
    """Drag x. The words say where the reader saw it, and how far right and up it has been moved."""
    right, up, near, further_right, further_up = map(float, event.words)
    reader = Reader.staked(link)
    n = len(vector_in(reader))
    spot = camera_in(link, n).unseen((right + further_right, up + further_up, near))
    return link.put(x=nearest_vector(spot, n, reader.stake * comb(n, 2)))


def _turn(link: Link, event: Event) -> Link:
    """Turn the solid. The words are its two angles, and how much is added to each."""
    across, down, more_across, more_down = map(int, event.words)
    return link.put(view=turned_camera(across + more_across, down + more_down))


def _submit(link: Link, event: Event) -> Link:
    """A new size or stake gets a new example, and a new x gives the size, unless both are typed."""
    changed, fields = changed_fields(link, event), dict(event.fields)
    if changed and "x" not in changed:
        fields.pop("x", None)
    elif "n" not in changed and fields.get("x", "").strip():
        fields.pop("n", None)
    return submitted(link, Event(event.words, fields))


def _switch_stake(link: Link, _: Event) -> Link:
    stake, n = switched(link), link.get("n") or len(link.get("x").split(","))
    return link.put(n=n, stake=stake if stake > 1 else None, x=None, dot=None)


VIEW = View(
    title="The shape of all scores",
    about="The scores fill a shape whose copies tile space. A turn moves from tile to tile.",
    tell=tell,
    fields=[
        Field("n", "$n$", "The number of players, 3 or 4", short=True),
        Field("x", "$x$", "The chosen vector x, with a number for each player"),
        STAKE,
    ],
    examples=[
        ("Three players, with draws", "#/shape?n=3&stake=2"),
        ("Three players, without draws", "#/shape?n=3"),
        ("Four players: a solid", "#/shape?n=4"),
        ("Four players, with draws", "#/shape?n=4&stake=2"),
        ("A corner, shared by three tiles", "#/shape?n=3&stake=4&x=0,4,8"),
        ("Two tiles from home", "#/shape?n=3&stake=3&x=-3,13,-1"),
    ],
    actions={"move": _move, "turn": _turn, "submit": _submit, "stake": _switch_stake},
)
