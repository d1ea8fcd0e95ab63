"""Figures as PNG files, which say where they came from."""

from io import BytesIO
from tempfile import TemporaryDirectory
from zlib import crc32

from scoreseq.errors import ScoreSeqError
from scoreseq.figures.svg import font_bytes
from scoreseq.figures.theme import FONT_NAME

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
    with TemporaryDirectory() as folder:
        for name in ("regular", "italic"):
            # resvg reads no web fonts, and finds a font by the family name inside it.
            font = TTFont(BytesIO(font_bytes(name)))
            font.flavor = None
            font["name"].setName(FONT_NAME, 1, 3, 1, 0x409)
            font.save(f"{folder}/{name}.ttf")
        return bytes(svg_to_bytes(svg_string=svg, zoom=ZOOM, font_dirs=[folder]))
