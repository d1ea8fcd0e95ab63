"""`scoreseq draw`: the figure of a permalink, as a file."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path

from scoreseq.errors import ScoreSeqError
from scoreseq.notation import quoted

SUMMARY = "draw the figure of a permalink"
EXAMPLES = """\
examples:
  scoreseq draw '#/phi?s=0,2,2,3,3,5,7,7,7&i=3&step=subtract' -o phi.svg
  scoreseq draw '#/rotate?s=1,1,2,2,4,6,7,7,7,8&j=5&step=wrap' -o flip.tex
  scoreseq draw '#/normalize?m=1,1,4,5,5,5' -o handout.html

A link with bad input is refused, unless step=why asks for the chart of
impossible scores.
"""


def configure(parser: ArgumentParser) -> None:
    """Add the command's arguments."""
    parser.add_argument("link", metavar="LINK", help="a permalink, whole or from its #, in quotes")
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=Path,
        required=True,
        help="one step as .svg, .png or .tex (TikZ), or all steps as an .html handout",
    )


def run(options: Namespace) -> int:
    """Write the figure in the format that the file's name asks for."""
    from scoreseq.explorer.drawing import Drawing, draw

    writers: dict[str, Callable[[Drawing], str | bytes]] = {
        ".svg": Drawing.svg,
        ".png": Drawing.png,
        ".tex": Drawing.tikz,
        ".html": Drawing.handout,
    }
    output: Path = options.output
    if not (write := writers.get(output.suffix.lower())):
        raise ScoreSeqError(
            f"The name {quoted(output.name)} must end in one of {', '.join(writers)}."
        )
    content = write(draw(options.link))
    output.write_bytes(content if isinstance(content, bytes) else content.encode())
    return 0
