"""A static web server on this computer, for tests and benchmarks. It serves under a sub-path."""

import gzip
import threading
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from urllib.parse import unquote, urlsplit

from scoreseq.cli.serve import HOST, SiteHandler, SiteServer

SUB_PATH = "/some/where/"
COMPRESSIBLE = {".css", ".html", ".js", ".json", ".mjs", ".svg", ".wasm"}
compress = cache(gzip.compress)


@dataclass
class Reply:
    """What the host is about to send for a path below the sub-path."""

    path: str
    status: int
    headers: dict[str, str]
    body: bytes


@dataclass
class Host:
    """A running host. Change `folder` to deploy another build, and `alter` to make it misbehave."""

    folder: Path
    gzip: bool = False
    alter: Callable[[Reply], object] = lambda reply: None
    down: bool = False
    url: str = ""
    sent: list[tuple[str, int]] = field(default_factory=list)
    """The path and the number of bytes of each reply so far."""

    def reply(self, path: str) -> Reply:
        """The answer to a request."""
        file = self.folder / path
        types = SiteHandler.extensions_map | {
            ".mjs": "text/javascript",
            ".wasm": "application/wasm",
        }
        if ".." in path or not file.is_relative_to(self.folder) or not file.is_file():
            reply = Reply(path, 404, {}, b"")
        else:
            # GitHub Pages, too, lets a browser keep every file for ten minutes.
            headers = {"Cache-Control": "max-age=600"}
            headers["Content-Type"] = types.get(file.suffix, "application/octet-stream")
            reply = Reply(path, 200, headers, file.read_bytes())
        self.alter(reply)
        if self.gzip and file.suffix in COMPRESSIBLE:
            reply.body = compress(reply.body, 6)
            reply.headers["Content-Encoding"] = "gzip"
        reply.headers["ETag"] = f'"{zlib.crc32(reply.body)}"'
        return reply


@contextmanager
def hosted(folder: Path, *, gzip: bool = False) -> Iterator[Host]:
    """Serve a folder for the length of a `with` block."""
    host = Host(folder, gzip)

    class Handler(SiteHandler):
        def do_GET(self) -> None:
            if host.down:
                return  # Close the connection, as if the network were lost.
            path = unquote(urlsplit(self.path).path).removeprefix(SUB_PATH)
            reply = host.reply(path or "index.html")
            if reply.status == 200 and self.headers["If-None-Match"] == reply.headers["ETag"]:
                reply.status, reply.body = 304, b""
            host.sent.append((reply.path, len(reply.body)))
            self.send_response(reply.status)
            for name, value in ({"Content-Length": str(len(reply.body))} | reply.headers).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(reply.body)

    with SiteServer((HOST, 0), Handler) as server:
        host.url = f"http://{HOST}:{server.server_port}{SUB_PATH}"
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield host
        finally:
            server.shutdown()
