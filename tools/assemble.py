"""Put the site together.

All but a few small files go into folders that are named by a digest of their contents. A page of
one build therefore cannot load a file of another, whatever a cache on the way may hold.
"""

import base64
import hashlib
import tempfile
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from string import Template

from tools import ROOT, SITE, BuildError
from tools.ahead import drawn_ahead
from tools.bytecode import compile_python, compile_wheel
from tools.cache import Files, digest, read_files, write_files
from tools.dependencies import node_modules, page_wheels
from tools.licences import licences_html
from tools.packing import packed
from tools.pyodide_check import check_pyodide
from tools.scripts import bundle, minified_styles, player, standalone
from tools.trimming import BINARY, trimmed_pyodide

RUNTIME = SITE / "js/runtime"
MARK = ".scoreseq-site"


def build_site(out: Path) -> None:
    """Write the finished site to a folder. If anything fails, the folder stays as it was."""
    out = out.resolve()
    with suppress(FileNotFoundError):
        if not all(map(_is_clutter, out.iterdir())) and not (out / MARK).exists():
            raise BuildError(f"{out} holds other files than a built site. Empty it, or use --out.")
    _replace(out, site_files())


def _is_clutter(path: Path) -> bool:
    """Whether a file manager left this file, so that it can be deleted without losing any work."""
    return path.name.lower() in (".ds_store", "thumbs.db", "desktop.ini")


def site_files() -> Files:
    """Make all the files of the site. Those that only our scripts read end in .bin."""
    node_modules()  # Install them now, so that the two threads do not both try.
    with ThreadPoolExecutor() as pool:
        compiling = pool.submit(compile_python)  # Node compiles while this thread draws.
        index, drawings = drawn_ahead()
        wheel, archives = compiling.result()
    check_pyodide()
    ahead, drawings = _versioned("ahead", drawings)
    forms = {"pyodide": "iife", "pyscript": "esm"}
    scripts = {name: standalone(RUNTIME / f"{name}.js", form) for name, form in forms.items()}
    wheels = read_files(page_wheels())
    runtime = {f"{name}-js.bin": packed(script) for name, script in scripts.items()}
    runtime |= {f"{name.partition('-')[0]}.bin": data for name, data in wheels.items()}
    del runtime["networkx.bin"]  # It has a folder of its own, which is fetched only on first use.
    networkx = {"networkx.bin": compile_wheel(next(page_wheels().glob("networkx-*.whl")))}
    runtime |= {f"{name}.js": script for name, script in scripts.items()}
    runtime["pyodide-wasm.bin"] = packed((trimmed_pyodide() / BINARY).read_bytes())
    library = {"python-early.bin": packed(archives["early"]), "python-late.bin": archives["late"]}
    site = _versioned("runtime", runtime)[1] | _versioned("library", library)[1]
    site |= _versioned("networkx", networkx)[1]

    # Tell the scripts each file's relative address, and its length, which they check.
    core = {"scoreseq.bin": packed(wheel)}
    downloads = {Path(path).name: [f"../{path}", len(data)] for path, data in site.items()}
    downloads |= {name: [name, len(data)] for name, data in core.items()}
    constants = {
        "SITE_FILES": downloads,
        "AHEAD": index | {"folder": ahead},
        "WHEELS": {name.partition("-")[0]: name for name in wheels},
    }
    entries = {name: RUNTIME / f"{name}.js" for name in ("interpreter", "worker", "gif")}
    entries |= {name: SITE / f"js/page/{name}.js" for name in ("app", "editor")}
    bundled = bundle(entries, constants) | {"player.js": player()}
    app, files = _versioned("app", bundled | _styles() | core)
    site |= files | read_files(SITE, "icons/*") | read_files(SITE, "manifest.json")

    site["index.html"] = _index(app, scripts.values()).encode()
    site["licences.html"] = licences_html(app).encode()
    site["sw.js"] = _service_worker(site, app)
    return site | drawings | {".nojekyll": b"", MARK: b""}


def _versioned(name: str, files: Files) -> tuple[str, Files]:
    """Put the files in a folder named after their digest. Returns that name and the files."""
    folder = f"{name}-{digest([files])}"
    return folder, {f"{folder}/{path}": data for path, data in files.items()}


def _styles() -> Files:
    """The site's one style sheet, and its fonts."""
    from scoreseq.figures.theme import stylesheet

    sheets = [stylesheet().encode(), *read_files(SITE / "css", "*.css").values()]
    fonts = read_files(ROOT / "scoreseq/figures/writers", "fonts/*.woff2")
    sheet = minified_styles(b"\n".join(sheets)).replace(b".woff2", b".bin")
    renamed = {f"css/{name.removesuffix('.woff2')}.bin": font for name, font in fonts.items()}
    return {"css/site.css": sheet} | renamed


def _index(app: str, packed_scripts: Iterable[bytes]) -> str:
    """Fill in index.html, whose security policy lists the digest of each inline script."""
    from scoreseq.explorer.page.opening import opening_html

    startup = (RUNTIME / "startup.js").read_text(encoding="utf-8")
    head_start = bundle({"start": RUNTIME / "head-start.js"}, {"APP": app}, "iife")["start.js"]
    inline = [startup.encode(), head_start, *packed_scripts]
    return Template((SITE / "index.html").read_text(encoding="utf-8")).substitute(
        app=app,
        startup=startup,
        head_start=head_start.decode(),
        script_hashes=" ".join(f"'{_integrity(script)}'" for script in inline),
        main=(SITE / "main.py").read_text(encoding="utf-8"),
        opening=opening_html(),
    )


def _service_worker(site: Files, app: str) -> bytes:
    """Bundle the service worker, with a checksum of each file that it keeps for offline use."""
    checksums = {path: _integrity(data) for path, data in site.items()}
    build = {"id": digest([site]), "app": app, "checksums": checksums}
    return bundle({"sw": RUNTIME / "service-worker.js"}, {"BUILD": build})["sw.js"]


def _integrity(data: bytes) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(data).digest()).decode()


def _replace(out: Path, files: Files) -> None:
    """Write the files beside the folder `out`, and then swap them in by renaming."""
    out.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out.parent, prefix=f".{out.name}-") as scratch:
        new = Path(scratch, "new")
        write_files(new, files)
        with suppress(FileNotFoundError):
            out.rename(Path(scratch, "old"))
        try:
            new.rename(out)
        except OSError:
            # If it exists, another build has just put its site there.
            if not (out / MARK).exists():
                raise
