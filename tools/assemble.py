"""Put the site together.

All but a few small files go into folders that are named by a digest of their contents. A page of
one build therefore cannot load a file of another, whatever a cache on the way may hold.
"""

import base64
import hashlib
import json
import tempfile
from contextlib import suppress
from pathlib import Path
from string import Template

from tools import ROOT, SITE, BuildError
from tools.bytecode import WHEEL, compile_python
from tools.cache import Files, digest, read_files, write_files
from tools.dependencies import node_modules, page_wheels
from tools.licences import licences_html
from tools.scripts import bundle, minified_styles

RUNTIME = SITE / "js/runtime"
MARK = ".scoreseq-site"


def build_site(out: Path) -> None:
    """Write the finished site to a folder. If anything fails, the folder stays as it was."""
    out = out.resolve()
    with suppress(FileNotFoundError):
        if not all(map(_may_go, out.iterdir())) and not (out / MARK).exists():
            raise BuildError(f"{out} holds other files than a built site. Empty it, or use --out.")
    _replace(out, site_files())


def _may_go(path: Path) -> bool:
    """Only what a file manager puts into a folder that it shows: a backup may be someone's work."""
    return path.name.lower() in (".ds_store", "thumbs.db", "desktop.ini")


def site_files() -> Files:
    """All the files of the site."""
    wheel, halves = compile_python()
    pyscript = bundle({"pyscript": RUNTIME / "pyscript.js"}, {})
    runtime, site = _versioned("runtime", _pyodide() | pyscript | read_files(page_wheels()))
    site |= _versioned("library", halves)[1]

    # Where each file is, as seen from the scripts, and how long it should be.
    downloads = {Path(path).name: [f"../{path}", len(data)] for path, data in site.items()}
    downloads[WHEEL] = [WHEEL, len(wheel)]
    entries = {name: RUNTIME / f"{name}.js" for name in ("interpreter", "worker")}
    entries["app"] = SITE / "js/page/app.js"
    scripts = bundle(entries, {"SITE_FILES": downloads})
    app, files = _versioned("app", scripts | _styles() | {WHEEL: wheel})
    site |= files | read_files(SITE, "icons/*") | read_files(SITE, "*.webmanifest")

    site["index.html"] = _index(app=app, runtime=runtime).encode()
    site["licences.html"] = licences_html(app).encode()
    site["sw.js"] = _service_worker(site, app)
    return site | {".nojekyll": b"", MARK: b""}


def _versioned(name: str, files: Files) -> tuple[str, Files]:
    folder = f"{name}-{digest([files])}"
    return folder, {f"{folder}/{path}": data for path, data in files.items()}


def _pyodide() -> Files:
    """Pyodide's files, with .js for .mjs, which many servers send with the wrong type."""
    folder = node_modules() / "pyodide"
    lock = json.loads((folder / "pyodide-lock.json").read_bytes())
    return {
        "pyodide.js": (folder / "pyodide.mjs").read_bytes().partition(b"//# sourceMapping")[0],
        "pyodide.asm.js": (folder / "pyodide.asm.mjs").read_bytes(),
        "pyodide.asm.wasm": (folder / "pyodide.asm.wasm").read_bytes(),
        "pyodide-lock.json": json.dumps({"info": lock["info"], "packages": {}}).encode(),
    }


def _styles() -> Files:
    from scoreseq.figures.theme import stylesheet

    sheets = [stylesheet().encode(), *read_files(SITE / "css", "*.css").values()]
    fonts = read_files(ROOT / "scoreseq/figures/writers", "fonts/*.woff2")
    sheet = minified_styles(b"\n".join(sheets))
    return {"css/site.css": sheet} | {f"css/{name}": fonts[name] for name in fonts}


def _index(app: str, runtime: str) -> str:
    from scoreseq.explorer.page.opening import opening_html

    startup = (RUNTIME / "startup.js").read_text(encoding="utf-8")
    return Template((SITE / "index.html").read_text(encoding="utf-8")).substitute(
        app=app,
        runtime=runtime,
        startup=startup,
        startup_hash=_integrity(startup.encode()),
        main=(SITE / "main.py").read_text(encoding="utf-8"),
        opening=opening_html(),
    )


def _service_worker(site: Files, app: str) -> bytes:
    checksums = {path: _integrity(data) for path, data in site.items()}
    build = {"id": digest([site]), "app": app, "checksums": checksums}
    return bundle({"sw": RUNTIME / "service-worker.js"}, {"BUILD": build})["sw.js"]


def _integrity(data: bytes) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(data).digest()).decode()


def _replace(out: Path, files: Files) -> None:
    out.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out.parent, prefix=f".{out.name}-") as scratch:
        new = Path(scratch, "new")
        write_files(new, files)
        with suppress(FileNotFoundError):
            out.rename(Path(scratch, "old"))
        try:
            new.rename(out)
        except OSError:
            if not (out / MARK).exists():  # else another build has just put its site there
                raise
