"""Figures as PNG files, which say where they came from."""

from io import BytesIO
from tempfile import TemporaryDirectory
from zlib import crc32

from scoreseq.errors import ScoreSeqError
from scoreseq.figures.theme import FONT_NAME
from scoreseq.figures.writers.svg import font_bytes

ZOOM = 2
_HEADER_END = 33
"""The signature and the IHDR chunk, which must come first."""


def with_source(png: bytes, permalink: str) -> bytes:
    """The picture with the permalink in a text chunk called Source."""
    chunk = b"tEXtSource\0" + permalink.encode("ascii")
    framed = (len(chunk) - 4).to_bytes(4) + chunk + crc32(chunk).to_bytes(4)
    return png[:_HEADER_END] + framed + png[_HEADER_END:]


def rasterized(svg: str) -> bytes:
    """A standalone SVG as PNG, in the page's fonts. The page has its browser do this instead."""
    try:
        from fontTools.ttLib import TTFont
        from resvg_py import svg_to_bytes
    except ImportError as error:
        raise ScoreSeqError(
            "A PNG needs the extra `png`: install scoreseq[png], or write an .svg file."
        ) from error
    regular, italic = (TTFont(BytesIO(font_bytes(name))) for name in ("regular", "italic"))
    # resvg gives up on the italic for a whole label if it lacks any character of that label.
    for table in italic["cmap"].tables:
        table.cmap = dict.fromkeys(regular.getBestCmap(), "space") | table.cmap
    with TemporaryDirectory() as folder:
        for number, font in enumerate((regular, italic)):
            # It reads no web fonts, and finds a font by the family name inside it.
            font.flavor = None
            font["name"].setName(FONT_NAME, 1, 3, 1, 0x409)
            font.save(f"{folder}/{number}.ttf")
        return bytes(svg_to_bytes(svg_string=svg, zoom=ZOOM, font_dirs=[folder]))
