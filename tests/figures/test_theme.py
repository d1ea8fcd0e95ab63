import pytest

from scoreseq.figures.theme import DARK, LIGHT


def luminance(colour):
    channels = [int(colour[k : k + 2], 16) / 255 for k in (1, 3, 5)]
    red, green, blue = (
        c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels
    )
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


@pytest.mark.parametrize("palette", [LIGHT, DARK])
def test_every_colour_of_text_has_enough_contrast(palette):
    for name in set(palette) - {"paper", "faint", "rule", "mark"}:
        dark, light = sorted(luminance(palette[key]) for key in (name, "paper"))
        assert (light + 0.05) / (dark + 0.05) >= 4.5, name
