"""Make the small fonts in scoreseq/figures/writers/fonts, which are subsets of STIX Two.

Run it only to add a character: `python tools/fonts.py NODE_MODULES`, with fonttools[woff]
installed, and @fontsource/stix-two-math and @fontsource/stix-two-text in NODE_MODULES.
The results are committed, since exported figures embed them.
"""

import sys
from pathlib import Path

from fontTools import subset  # type: ignore[import-not-found,import-untyped,unused-ignore]

FONTS = Path(__file__).parents[1] / "scoreseq" / "figures" / "writers" / "fonts"
ASCII = "".join(map(chr, range(0x20, 0x7F)))
LATIN = ASCII + "".join(map(chr, range(0xA0, 0x100))) + "–—‘’“”…−•"
SYMBOLS = "őΦμλπφΣ∑ℤ⊕≤≥≠≈≡→←↦∅∈∘√✓⋯∞′"
ITALICS = "".join(map(chr, range(0x1D434, 0x1D468))) + "ℎ𝜑"
MATHEMATICS = ITALICS + "\u00a0−×•∘∑⊕≤≥≠≡⋯′∣φ"
SUBSETS = {
    "regular": ("stix-two-math/files/stix-two-math-latin-400-normal.woff2", LATIN + SYMBOLS),
    "italic": ("stix-two-text/files/stix-two-text-latin-400-italic.woff2", ASCII + "’"),
    # For displayed formulas, which need the table MATH and take their italics from Unicode.
    "math": ("stix-two-math/files/stix-two-math-latin-400-normal.woff2", ASCII + MATHEMATICS),
    "bold": ("stix-two-text/files/stix-two-text-latin-600-normal.woff2", ASCII + "’–−"),
}


def main(node_modules: Path) -> None:
    """Write each font of `SUBSETS` with only the characters that are listed for it."""
    for name, (source, characters) in SUBSETS.items():
        options = subset.Options(flavor="woff2", layout_features=["kern"], hinting=False)
        if name != "math":
            options.drop_tables += ["MATH"]
        font = subset.load_font(node_modules / "@fontsource" / source, options)
        subsetter = subset.Subsetter(options)
        subsetter.populate(text=characters)
        subsetter.subset(font)
        subset.save_font(font, FONTS / f"{name}.woff2", options)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
