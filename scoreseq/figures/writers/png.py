"""Turn a figure into a PNG file, and record in that file the link that it came from."""

import sys
from io import BytesIO
from tempfile import TemporaryDirectory
from zlib import crc32

from scoreseq.errors import ScoreSeqError
from scoreseq.figures.theme import FONT_NAME
from scoreseq.figures.writers.svg import font_bytes

ZOOM = 2
_HEADER_END = 33
"""Where the signature and the IHDR chunk end. Other chunks must come after them."""
_NO_EXTRA = "A PNG needs the extra `png`: install scoreseq[png], or write an .svg file."
_IN_THE_PAGE = (
    ".png() cannot work in the page, because it needs compiled packages. To see the figure, end "
    "your code with draw(link). To save it as a PNG, open that link and choose Export."
)


def with_source(png: bytes, permalink: str) -> bytes:
    """The picture with the permalink in a text chunk called Source."""
    chunk = b"tEXtSource\0" + permalink.encode("ascii")
    framed = (len(chunk) - 4).to_bytes(4) + chunk + crc32(chunk).to_bytes(4)
    return png[:_HEADER_END] + framed + png[_HEADER_END:]


def rasterized(svg: str) -> bytes:
    """Turn a standalone SVG into a PNG, in the page's fonts. The page itself uses a canvas."""
    if sys.platform == "emscripten":
        raise ScoreSeqError(_IN_THE_PAGE)
    try:
        from fontTools.ttLib import TTFont
        from resvg_py import svg_to_bytes
    except ImportError as error:
        raise ScoreSeqError(_NO_EXTRA) from error
    regular, italic = (TTFont(BytesIO(font_bytes(name))) for name in ("regular", "italic"))
    # resvg gives up on the italic for a whole label if it lacks any character of that label.
    for table in italic["cmap"].tables:
        table.cmap = dict.fromkeys(regular.getBestCmap(), "space") | table.cmap
    with TemporaryDirectory() as folder:
        for number, font in enumerate((regular, italic)):
            # resvg reads no web fonts, and finds a font by the family name inside it.
            font.flavor = None
            font["name"].setName(FONT_NAME, 1, 3, 1, 0x409)
            font.save(f"{folder}/{number}.ttf")
        return bytes(svg_to_bytes(svg_string=svg, zoom=ZOOM, font_dirs=[folder]))
