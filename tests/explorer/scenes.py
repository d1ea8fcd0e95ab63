"""Checks that read a drawn scene the way a reader would."""

from itertools import accumulate

from scoreseq.figures.markup import plain_text, read_about, stretches
from scoreseq.figures.scene import Dot, Label, Lines
from scoreseq.figures.theme import STYLES, colour_name


def number(text):
    return int(plain_text(text).replace("−", "-"))


def colours_of(shape):
    style = STYLES[shape.role]
    return {colour_name(colour, shape.tone) for colour in (style.fill, style.stroke)}


def check_words_about_the_figure(text, scene):
    """Each part that the words speak of is drawn, in their colour. Ink stands for a mixture."""
    for kind, markup in stretches(text):
        if kind == "about":
            words, part = read_about(markup)
            targets = tuple(part.targets)
            shapes = [s for s in scene.shapes if s.item in targets or s.key.startswith(targets)]
            assert shapes, f"“{words}” points at nothing"
            colours = set().union(*map(colours_of, shapes))
            mixed = len(colours - {"none", "paper"}) > 1
            assert part.colour in colours or (mixed and part.colour == "ink"), (words, colours)


def check_curve_is_the_gap_of_the_numbers(scene, stake=1):
    """Returns the heights written on the curve, or None if the scene has no curve."""
    pieces = [s for s in scene.shapes if s.key.startswith("curve-piece") and isinstance(s, Lines)]
    if not pieces:
        return None
    dots = [s for s in scene.shapes if isinstance(s, Dot) and s.key.startswith("curve-") and s.item]
    dots.sort(key=lambda dot: dot.center[0])
    cards = [number(dot.text) - stake * k for k, dot in enumerate(dots)]
    gaps = list(accumulate(cards, initial=0))[: len(pieces) + 1]

    def written(prefix):
        labels = [s for s in scene.shapes if isinstance(s, Label) and s.key.startswith(prefix)]
        labels = [label for label in labels if label.key.endswith("-text")]
        return [number(label.text) for label in sorted(labels, key=lambda label: label.place[0])]

    assert written("curve-card") == cards
    assert written("curve-gap") == gaps
    strokes = sorted(piece.strokes[0] for piece in pieces)
    rises = [start[1] - end[1] for start, end in strokes]
    unit = next((rise / card for rise, card in zip(rises, cards, strict=False) if card), 1)
    assert unit > 0
    assert [round(rise / unit, 6) for rise in rises] == cards[: len(pieces)]
    return gaps
