"""`scoreseq serve`: the explorer on this computer, with no network."""

import errno
import os
import sys
import threading
import webbrowser
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from scoreseq.errors import ScoreSeqError

SUMMARY = "open the explorer in the browser"
EXAMPLES = """\
examples:
  scoreseq serve
  scoreseq serve --port 8080 --no-open"""

HOST = "127.0.0.1"
DEFAULT_PORT = 8571  # after A000571, the number of score sequences
PACKAGE = Path(__file__).resolve().parent.parent


def configure(parser: ArgumentParser) -> None:
    """Add the command's options."""
    text = f"the port to listen on, or 0 for any free one (default: {DEFAULT_PORT})"
    parser.add_argument("--port", type=int, default=DEFAULT_PORT, metavar="N", help=text)
    parser.add_argument("--no-open", action="store_true", help="do not open the browser")


def run(options: Namespace) -> int:
    """Serve the site that came with the package, or in a checkout the one last built."""
    for folder in (PACKAGE / "_site", PACKAGE.parent / "dist"):
        if (folder / "index.html").exists():
            return serve(folder, options)
    raise ScoreSeqError("The site has not been built. In the checkout, run: python3 build.py serve")


def serve(folder: Path, options: Namespace) -> int:
    """Serve a folder on loopback until Ctrl-C."""
    with _listen(folder, options.port) as server, suppress(KeyboardInterrupt):
        address = f"http://{HOST}:{server.server_port}/"
        print(f"The explorer is at {address} (Ctrl-C stops it)", flush=True)
        if not options.no_open:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        server.serve_forever()
    return 0


class SiteHandler(SimpleHTTPRequestHandler):
    """Sends files without logging them. It sets their types, which some systems get wrong."""

    extensions_map = {  # noqa: RUF012 - the base class declares it
        ".css": "text/css",
        ".html": "text/html",
        ".js": "text/javascript",
        ".json": "application/json",
        ".svg": "image/svg+xml",
    }

    def log_message(self, format: str, *args: object) -> None:
        """Log nothing."""


class SiteServer(ThreadingHTTPServer):
    """A server that prints no error when a browser closes the connection early."""

    allow_reuse_address = os.name != "nt"  # On Windows it would let two programs share the port.
    request_queue_size = 64  # the page asks for a dozen files at once

    def handle_error(self, request: Any, client_address: Any) -> None:
        """Report any error but a dropped connection."""
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


def _listen(folder: Path, port: int) -> SiteServer:
    if not 0 <= port <= 65535:
        raise ScoreSeqError(f"A port is a number from 0 to 65535, not {port}.")
    try:
        return SiteServer((HOST, port), partial(SiteHandler, directory=str(folder)))
    except OSError as error:
        cause = "is already in use" if error.errno == errno.EADDRINUSE else "may not be used"
        advice = "Choose another with --port, or any free one with --port 0."
        raise ScoreSeqError(f"Port {port} {cause}. {advice}") from error
