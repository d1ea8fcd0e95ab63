"""How much memory this process can still get.

When GMP, which python-flint uses, runs out of memory, it ends the whole process. No `MemoryError`
is raised, and a notebook loses all its variables. So a count that cannot fit is refused beforehand.
"""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from scoreseq.errors import ScoreSeqError

_TOO_SMALL_TO_ASK = 2**20
_CONTROL_GROUPS = Path("/sys/fs/cgroup")


def require_memory(needed: float) -> None:
    """Refuse to go on unless this process can get so many more bytes."""
    if needed < _TOO_SMALL_TO_ASK:
        return
    room = min(_limits(), default=needed)
    if needed > room:
        raise ScoreSeqError(
            f"This count needs about {_size(needed)} of memory, but this process can get only "
            f"{_size(max(room, 0))} more. Choose a smaller n, or allow it more memory."
        )


def _size(count: float) -> str:
    return f"{count / 1e9:,.1f} GB" if count >= 1e9 else f"{count / 1e6:.0f} MB"


def _limits() -> Iterator[int]:
    """For each limit that the system reports, the bytes that it leaves to this process."""
    if sys.platform == "win32":
        yield from _windows_limits()
        return
    import resource

    used = _sizes_in("/proc/self/status")
    for kind, usage in ((resource.RLIMIT_AS, "VmSize"), (resource.RLIMIT_DATA, "VmData")):
        limit, _ = resource.getrlimit(kind)
        if limit != resource.RLIM_INFINITY:
            yield limit - used.get(usage, 0)
    swap = _sizes_in("/proc/meminfo").get("SwapTotal", 0)
    for limit in _physical_limits():
        yield limit + swap - used.get("VmRSS", 0)


def _physical_limits() -> Iterator[int]:
    """The machine's memory, and the limits of any container or batch job around this process."""
    with suppress(ValueError, OSError):
        yield os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    for line in _read("/proc/self/cgroup").splitlines():
        _, controllers, group = line.split(":", 2)
        own = Path(group.lstrip("/"))
        for folder in (own, *own.parents):
            # The two names are those of versions 2 and 1 of Linux's control groups.
            for name in ("memory.max", "memory.limit_in_bytes"):
                limit = _read(_CONTROL_GROUPS / controllers / folder / name).strip()
                if limit.isdecimal():
                    yield int(limit)


def _windows_limits() -> list[int]:
    """The memory that Windows lets a process commit, and what is free of its address space."""
    import ctypes

    # MEMORYSTATUSEX is eight 64-bit words, and starts with its own length in bytes.
    status = (ctypes.c_uint64 * 8)(64)
    if not ctypes.windll.kernel32.GlobalMemoryStatusEx(status):  # type: ignore[attr-defined,unused-ignore]
        return []
    total_page_file, available_virtual = status[3], status[6]
    return [total_page_file, available_virtual]


def _sizes_in(path: str) -> dict[str, int]:
    """The sizes in a Linux file with lines such as `VmRSS: 12 kB`, in bytes."""
    lines = [line.split() for line in _read(path).splitlines() if line.endswith(" kB")]
    return {words[0].rstrip(":"): int(words[-2]) * 1024 for words in lines if len(words) == 3}


def _read(path: str | Path) -> str:
    """The text of a file, or nothing on a system that does not have it."""
    try:
        return Path(path).read_text(errors="replace")
    except OSError:
        return ""
