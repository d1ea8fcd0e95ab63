"""Compress files with xz, so that a host need not. site/js/runtime/unpack.js unpacks them."""

import lzma
from pathlib import Path

from tools.cache import cached

LARGEST_WINDOW = 1 << 23  # the page needs this much memory to unpack


def pack(data: bytes, effort: int = 6) -> bytes:
    """Compress the data as xz, with an effort from 0 to 9."""
    window = min(LARGEST_WINDOW, max(len(data), 4096))
    settings = {"id": lzma.FILTER_LZMA2, "preset": effort, "dict_size": window, "pb": 0}
    return lzma.compress(data, check=lzma.CHECK_CRC32, filters=[settings])


def packed(data: bytes) -> bytes:
    """The data as xz, from the cache if the same data has been packed before."""

    def make(folder: Path) -> None:
        (folder / "packed").write_bytes(pack(data))

    return (cached("packed", [Path(__file__), {"": data}], make) / "packed").read_bytes()
