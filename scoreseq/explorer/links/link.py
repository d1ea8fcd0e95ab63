r"""Read and write permalinks, which have the form `#/route?key=value&key=value`.

Values are percent-encoded UTF-8. Numbers are joined by commas, and so are names, in which a
backslash guards a comma, a % or a backslash. Unknown keys are kept and ignored.
docs/links.md lists the routes and their keys; every link once released must keep its meaning.
"""

import re
from collections.abc import Iterable
from typing import NamedTuple
from urllib.parse import quote, unquote

from scoreseq.errors import ScoreSeqError

LONGEST_LINK = 32_000
LONGEST_QR_CODE = 2953

_BRACKETS = {")": "(", "]": "[", "}": "{"}
_PUNCTUATION = " \t\r\n.,;:!>'\"”’»…。"
_MOST_PUNCTUATION = 5
_DIGRAPH6 = ("d6", "beside")
_PROSE = re.compile(r"(title|text|notes|card|live)\d*")
_STILL_ENCODED = re.compile(r"(?<!\\)%[0-9A-F]{2}")


class Link(NamedTuple):
    """A link to a view: its route, and its keys with their values, in order."""

    route: str
    pairs: tuple[tuple[str, str], ...] = ()

    def get(self, key: str, default: str = "") -> str:
        return dict(self.pairs).get(key, default)

    def has(self, key: str) -> bool:
        return key in dict(self.pairs)

    def put(self, /, **values: str | int | Iterable[int] | None) -> "Link":
        """The link with these keys set, or removed where the value is None."""
        merged = dict(self.pairs)
        for key, value in values.items():
            if value is None:
                merged.pop(key, None)
            else:
                merged[key] = str(value) if isinstance(value, str | int) else joined(value)
        in_order = sorted(merged.items(), key=lambda pair: pair[0] == "step")
        return Link(self.route, tuple(in_order))

    def __str__(self) -> str:
        query = "&".join(f"{_encoded(key)}={_encoded(value)}" for key, value in self.pairs)
        path = f"#/{_encoded(self.route)}"
        return f"{path}?{query}" if query else path


def joined(numbers: Iterable[int]) -> str:
    """Write numbers as the value of a key."""
    return ",".join(map(str, numbers))


def join_names(names: Iterable[str]) -> str:
    """Write players' names as the value of a key."""
    return ",".join(re.sub(r"[\\,%]", r"\\\g<0>", name) for name in names)


def split_names(text: str) -> list[str]:
    r"""The inverse of `join_names`.

    >>> split_names(r"Ann,Lee\, Bo")
    ['Ann', 'Lee, Bo']
    """
    names = re.findall(r"((?:\\.|[^\\,])*)\\?,", text + ",", re.DOTALL)
    return [re.sub(r"\\(.)", r"\1", name, flags=re.DOTALL) for name in names]


def _encoded(text: str) -> str:
    """Percent-encode a key or a value."""
    # Mail programs drop punctuation from the end of a link, so none is left there.
    encoded = quote(text, safe=",?@", errors="replace")
    return re.sub(r"[^0-9A-Za-z]\Z", lambda last: f"%{ord(last[0]):02X}", encoded)


def _trimmed(text: str) -> str:
    """Remove from the end of a link the punctuation of the sentence that it stood in."""
    ends_in_digraph6 = text.rpartition("=")[0].endswith(_DIGRAPH6)
    for _ in range(_MOST_PUNCTUATION):
        text = text.rstrip(_PUNCTUATION)
        last = text[-1:]
        unopened = last in _BRACKETS and text.count(last) > text.count(_BRACKETS[last])
        if not unopened or (ends_in_digraph6 and last != ")"):  # digraph6 uses ] and }
            break
        text = text[:-1]
    return text


def _decoded(key: str, value: str) -> str:
    """Decode a value, twice if it was encoded twice, and remove punctuation that is not its own."""
    once = unquote(value)
    if key == "names":
        return unquote(once) if _STILL_ENCODED.search(once) else once
    if _PROSE.fullmatch(key):
        return once
    mended = unquote(unquote(value.replace(",+", ",")))
    if key in _DIGRAPH6:
        return re.sub(r"[^?-~]{1,9}\Z", "", mended)
    mended = mended.rstrip(_PUNCTUATION + "?)]")
    return mended if re.fullmatch(r"[\d, -]+|[a-z\d-]+", mended) else once


def check_length(text: str) -> None:
    """Refuse a link that is too long."""
    if len(text) > LONGEST_LINK:
        raise ScoreSeqError(
            f"This link has {len(text):,} characters, and the limit is {LONGEST_LINK:,}."
        )


def parse_link(text: str) -> Link:
    """Read the link in an address or a fragment, and undo the damage that mail programs do.

    >>> print(parse_link("https://example.org/#/Phi/?s=0%2C1&amp;i=1)."))
    #/phi?s=0,1&i=1
    """
    check_length(text)
    before, sign, fragment = text.partition("#" if "#" in text else "%23")
    if not sign:
        fragment = "" if "://" in before else before
    for _ in range(2):
        fragment = fragment if "=" in fragment else unquote(fragment)
    fragment = re.sub(r"&amp;|%26(?=[a-z0-9-]+=)", "&", _trimmed(fragment))
    # digraph6 starts with &, which is easily pasted in unencoded.
    fragment = re.sub(r"(?<=d6=)&(?![a-z0-9]+=)", "", fragment)
    route, _, query = fragment.partition("?")
    pairs = {}
    for pair in filter(None, query.split("&")):
        key, _, value = pair.partition("=")
        key = unquote(key).strip().lower()
        pairs[key] = _decoded(key, value)
    return Link(unquote(route).strip("/ " + _PUNCTUATION).lower(), tuple(pairs.items()))


def permalink(address: str, link: Link) -> str:
    """The full address of a link, on the same site as `address`.

    The site's part is percent-encoded too, because it is written into comments in exported files.
    """
    site = address.partition("#")[0] if "://" in address else ""
    return quote(site, safe=":/?=&%@[]+,;~", errors="replace") + str(link)
