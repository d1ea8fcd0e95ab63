"""Keep the result of each slow step in .build/, under a digest of all that it depends on."""

import hashlib
import os
import re
import shutil
import tempfile
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from tools import ROOT

CACHE = Path(os.environ.get("SCORESEQ_CACHE") or ROOT / ".build").resolve()
UNUSED_SECONDS = 24 * 3600
_LITTER = re.compile(
    r"\..*|#.*#|.*~|.*\.(bak|orig|rej|sw[a-p]|tmp)|(eh)?thumbs\.db|desktop\.ini|icon\r|__macosx",
    re.IGNORECASE,
)

Files = dict[str, bytes]
"""The contents of files, by their relative paths."""


def is_litter(name: str) -> bool:
    """Whether a relative path is one that file managers, editors or merges leave behind."""
    return any(_LITTER.fullmatch(part) for part in name.split("/"))


def read_files(folder: Path, pattern: str = "**/*") -> Files:
    """The files in a folder that match the pattern, without litter, in the order of their names."""
    paths = {path.relative_to(folder).as_posix(): path for path in sorted(folder.glob(pattern))}
    wanted = {name: path for name, path in paths.items() if not is_litter(name)}
    return {name: path.read_bytes() for name, path in wanted.items() if path.is_file()}


def write_files(folder: Path, files: Files) -> None:
    """Write the files into a folder, making the folders they need."""
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)


def digest(inputs: Iterable[Path | Files | str]) -> str:
    """A short name for the contents of some files and strings."""
    total = hashlib.sha256()
    for item in inputs:
        if isinstance(item, dict):
            pieces = [piece for name in sorted(item) for piece in (name.encode(), item[name])]
        else:
            pieces = [item.read_bytes() if isinstance(item, Path) else item.encode()]
        for piece in pieces:
            total.update(hashlib.sha256(piece).digest())
    return total.hexdigest()[:12]


def cached(step: str, inputs: Iterable[Path | Files | str], make: Callable[[Path], None]) -> Path:
    """Return the folder for these inputs, and call `make` to fill it if it does not exist yet.

    It gets its name only when complete, so a failure leaves nothing behind and builds that run
    side by side need no lock.
    """
    folder = CACHE / step / digest(inputs)
    if not folder.exists():
        folder.parent.mkdir(parents=True, exist_ok=True)
        _prune(folder.parent)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            draft = Path(scratch, folder.name)
            draft.mkdir()
            make(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.exists():  # If it exists, another build made the same thing first.
                    raise
    os.utime(folder)
    return folder


def _prune(step: Path) -> None:
    """Delete the results of a step that no build has used for a day."""
    for folder in step.iterdir():
        with suppress(FileNotFoundError):
            if folder.is_dir() and folder.stat().st_mtime < time.time() - UNUSED_SECONDS:
                shutil.rmtree(folder)
