"""Read the keys of #/shape, and choose the vectors that its steps speak of."""

from functools import cache
from math import comb

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import Reader
from scoreseq.explorer.links.link import Link, joined
from scoreseq.figures.panels.shape.camera import Camera
from scoreseq.figures.panels.shape.tiling import wall_name
from scoreseq.formats.scores import read_integer, read_numbers
from scoreseq.notation import quoted
from scoreseq.permutohedron import Vector, Wall, score_vectors, sent_to_top, summand_players, walls

_SIZES, _HIGHEST_STAKE, _LARGEST_NUMBER = (3, 4), 4, 999
_USUAL_CAMERA = Camera(334, 11)


@cache
def summand_counts(n: int, stake: int) -> dict[Vector, int]:
    """Every score vector, with its number of summands."""
    return {x: len(summand_players(x, stake)) for x in score_vectors(n, stake)}


def _plainest(vectors: list[Vector]) -> Vector:
    """Of these vectors, one with many different numbers that are close together."""
    return max(vectors, key=lambda x: (len(set(x)), -sum(k * k for k in x), x))


def strong_example(n: int, stake: int) -> Vector:
    return _plainest([x for x, count in summand_counts(n, stake).items() if count == 1])


def wall_example(n: int, stake: int) -> Vector:
    """A vector on the wall of the first player, and on as few other walls as can be."""
    counts = {x: count for x, count in summand_counts(n, stake).items() if x[0] == 0}
    fewest = min(counts.values())
    return _plainest([x for x, count in counts.items() if count == fewest])


def _size(reader: Reader, typed: Vector) -> int:
    text = reader.link.get("n").strip()
    n = read_integer(text, "n") if text else len(typed) or _SIZES[0]
    if n not in _SIZES:
        why = "needs more than three dimensions" if n > _SIZES[-1] else "is at most a line"
        raise ScoreSeqError(
            f"The shape is drawn for 3 or 4 players, not {n:,}. "
            + (f"For {n:,} it {why}." if n > 0 else "")
        )
    reader.values["n"] = str(n)
    return n


def vector_in(reader: Reader) -> Vector:
    """The link's x, which has a number for each of its n players. Without one, an example."""
    stake = reader.stake
    if stake > _HIGHEST_STAKE:
        raise ScoreSeqError(f"The shape is drawn for stakes up to {_HIGHEST_STAKE}, not {stake}.")
    typed = reader.numbers("x") if reader.link.get("x").strip() else ()
    n = _size(reader, typed)
    x = typed or sent_to_top(strong_example(n, stake), (1,), stake)
    if len(x) != n:
        raise ScoreSeqError(f"x needs a number for each of the {n} players, but has {len(x)}.")
    if max(map(abs, x)) > _LARGEST_NUMBER:
        raise ScoreSeqError(
            f"Each number of x must be from −{_LARGEST_NUMBER} to {_LARGEST_NUMBER}."
        )
    if sum(x) != stake * comb(n, 2):
        raise ScoreSeqError(
            f"The numbers of x must add up to {stake * comb(n, 2)}, as the scores of {n} players "
            f"do at stake {stake}. These add up to {sum(x)}."
        )
    reader.values["x"] = joined(x)
    return x


def tapped_in(link: Link, n: int, stake: int) -> Vector:
    """The score vector that the reader has tapped, if any. A tap leaves x as it is."""
    dot = read_numbers(link.get("dot"))
    if dot and dot not in summand_counts(n, stake):
        raise ScoreSeqError(f"The shape has no dot {quoted(link.get('dot'))}.")
    return dot


def wall_in(link: Link, n: int) -> Wall:
    """The chosen wall, which the link names by its players, as in `ac`."""
    named = {wall_name(wall): wall for wall in walls(n)}
    name = "".join(sorted(link.get("wall").strip().lower())) or "bc"
    if name not in named:
        raise ScoreSeqError(
            f"There is no wall {quoted(link.get('wall'))}. The walls are {', '.join(named)}."
        )
    return named[name]


def turned_camera(across: int, down: int) -> Camera:
    """The camera for these angles. It goes all the way round, but never over the top."""
    return Camera(across % 360, max(-90, min(90, down)))


def camera_in(link: Link, n: int) -> Camera:
    if n == _SIZES[0]:
        return Camera()
    angles = read_numbers(link.get("view"), packed=False) or _USUAL_CAMERA
    if len(angles) != 2:
        raise ScoreSeqError(f"view must be two angles in degrees, not {quoted(link.get('view'))}.")
    return turned_camera(*angles)
