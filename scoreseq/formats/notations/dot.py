"""Graphviz's DOT language: `a -> b` means that a beats b."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise, product
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import MAX_GAMES
from scoreseq.formats.results.findings import WON, GameLog

_TOKEN = re.compile(
    r"""(?P<skip>\s+|//[^\n]*|\#[^\n]*|/\*.*?(?:\*/|\Z))
    |"(?P<quoted>(?:[^"\\]|\\.)*+)"
    |(?P<word>-?(?:[\w.]|[^\s\x00-\x7f])++)
    |(?P<mark>->|--|.)""",
    re.VERBOSE | re.DOTALL,
)
_GAP = r"(?:\s|//[^\n]*+|/\*.*?\*/)*+"
_JOINED = re.compile(rf"{_GAP}\+{_GAP}", re.DOTALL)
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_MAX_DEPTH = 30


class Token(NamedTuple):
    """A keyword, a punctuation mark, or of the kind "name" an identifier."""

    kind: str
    text: str
    line: int
    is_html: bool = False


class _Subgraph(NamedTuple):
    """What a subgraph has gathered so far. A named one may be opened again."""

    players: dict[int, None]
    edge_style: dict[str, str]
    children: dict[str, "_Subgraph"]


def is_dot(text: str) -> bool:
    """Tell whether text opens a graph, or starts with a bare edge."""
    kinds = [token.kind for token in islice(_tokens(text), 4)]
    opens = re.match(r"(strict )?(di)?graph (name )?\{", " ".join(kinds))
    return bool(opens) or kinds[:2] == ["name", "->"]


def split_graphs(text: str) -> list[list[Token]]:
    """Return the tokens of each graph in the text."""
    graphs: list[list[Token]] = []
    for token in _tokens(text):
        opens = token.kind in ("digraph", "strict")
        if not graphs or (opens and graphs[-1][-1].kind in ("}", ";")):
            graphs.append([])
        graphs[-1].append(token)
    return graphs


def read_graph(tokens: list[Token]) -> GameLog:
    """Read one graph. Labels become the names if they tell the players apart."""
    return _Parser(tokens).graph()


def _tokens(text: str) -> Iterator[Token]:
    """Yield the tokens of the text, without its comments."""
    line, start = 1, 0
    while match := _TOKEN.match(text, start):
        word, end = match[0], match.end()
        if match.lastgroup == "quoted":
            parts = [match["quoted"]]
            while (plus := _JOINED.match(text, end)) and (more := _TOKEN.match(text, plus.end())):
                if more.lastgroup != "quoted":
                    break
                parts.append(more["quoted"])
                end = more.end()
            yield Token("name", "".join(parts).replace('\\"', '"').replace("\\\n", ""), line)
        elif word == "<" and (end := _end_of_html(text, start)):
            yield Token("name", text[start + 1 : end - 1], line, is_html=True)
        elif match.lastgroup == "mark" or word.lower() in _KEYWORDS:
            yield Token(word.lower(), word, line)
            if word in ('"', "<"):  # never closed, so the rest has no meaning
                return
        elif match.lastgroup != "skip":
            yield Token("name", word, line)
        line += text.count("\n", start, end)
        start = end


def _end_of_html(text: str, start: int) -> int:
    """Return the place after the > that matches the < at the start, or 0 if none does."""
    depth = 0
    for bracket in re.compile("[<>]").finditer(text, start):
        depth += 1 if bracket[0] == "<" else -1
        if not depth:
            return bracket.end()
    return 0


class _Parser:
    """Recursive descent over the grammar in Graphviz's *DOT Language*."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = [Token("end", "the end", tokens[-1].line), *reversed(tokens)]
        self.log = GameLog("DOT graph", "each edge goes from the winner to the loser", "line")
        self.labels: dict[int, str] = {}
        self.edges = 0

    def graph(self) -> GameLog:
        """Read a whole graph, or bare edges."""
        self.accept("strict")
        if self.accept("graph"):
            raise ScoreSeqError("An undirected graph does not say who won. Write digraph and ->.")
        if self.accept("digraph"):
            self.accept("name")
            self.expect("{")
            self.statements("}", _Subgraph({}, {}, {}), {}, 0)
            self.accept(";")
            self.expect("end")
        else:
            self.statements("end", _Subgraph({}, {}, {}), {}, 0)
        labels = list(self.labels.values())
        if len({*labels}) == len(labels):
            self.log.names = labels
        return self.log

    def statements(
        self, closer: str, scope: _Subgraph, inherited: dict[str, str], depth: int
    ) -> None:
        """Read up to the closer, and add the players mentioned to the scope."""
        if depth > _MAX_DEPTH:
            raise ScoreSeqError(f"The subgraphs are nested more than {_MAX_DEPTH} deep.")
        while not self.accept(closer):
            if self.accept("edge"):
                scope.edge_style.update(self.attributes())
            elif self.accept("node") or self.accept("graph"):
                self.attributes()
            elif self.tokens[-1].kind == "name" and self.tokens[-2].kind == "=":
                del self.tokens[-2:]
                self.expect("name")
            elif not self.accept(";"):
                players = self.chain(scope, inherited | scope.edge_style, depth)
                scope.players.update(dict.fromkeys(players))

    def chain(self, scope: _Subgraph, defaults: dict[str, str], depth: int) -> list[int]:
        """Read a node, or edges such as `a -> b -> {c d}`."""
        line = self.tokens[-1].line
        ends = [self.end(scope, defaults, depth)]
        while self.accept("->"):
            ends.append(self.end(scope, defaults, depth))
        own = self.attributes()
        label = own.get("label", "").strip()
        if len(ends) == len(ends[0]) == 1 and label and not re.search(r"\\|\n", label):
            self.labels[ends[0][0]] = label
        style = defaults | own
        if len(ends) > 1 and "invis" not in style.get("style", ""):
            if style.get("dir", "forward") != "forward":
                raise ScoreSeqError(
                    f"Line {line}: with dir={style['dir']} the arrow is not drawn as it is "
                    "written. Write winner -> loser and remove dir."
                )
            for winners, losers in pairwise(ends):
                self.add(winners, losers, line)
        return [player for end in ends for player in end]

    def add(self, winners: list[int], losers: list[int], line: int) -> None:
        self.edges += len(winners) * len(losers)
        if self.edges > MAX_GAMES:
            raise ScoreSeqError(f"Line {line}: there are more than {MAX_GAMES:,} edges.")
        for winner, loser in product(winners, losers):
            self.log.add(winner, loser, WON, line)

    def end(self, scope: _Subgraph, defaults: dict[str, str], depth: int) -> list[int]:
        """Read one end of an edge: a subgraph, or nodes with their ports."""
        if self.accept("subgraph") or self.tokens[-1].kind == "{":
            inner = _Subgraph({}, {}, {})
            if title := self.accept("name"):
                inner = scope.children.setdefault(title.text, inner)
            if not title or self.tokens[-1].kind == "{":
                self.expect("{")
                self.statements("}", inner, defaults, depth + 1)
            return list(inner.players)
        players: list[int] = []
        while not players or self.accept(","):
            _, name, line, _ = self.expect("name")
            players.append(self.log.player(name, name, line))
            self.labels.setdefault(players[-1], name)
            while self.accept(":"):
                self.expect("name")
        return players

    def attributes(self) -> dict[str, str]:
        """Read any attribute lists, and keep what bears on names and games."""
        found = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.expect("name").text
                value = self.expect("name") if self.accept("=") else None
                if value and (key in ("style", "dir") or (key == "label" and not value.is_html)):
                    found[key] = value.text
                if not self.accept(","):
                    self.accept(";")
        return found

    def accept(self, kind: str) -> Token | None:
        return self.tokens.pop() if self.tokens[-1].kind == kind else None

    def expect(self, kind: str) -> Token:
        if token := self.accept(kind):
            return token
        found, text, line, _ = self.tokens[-1]
        wanted = {"name": "a name", "end": "nothing more"}.get(kind, kind)
        seen = "the graph is not closed" if found == "end" else f"found {text[:40]!r}"
        raise ScoreSeqError(f"Line {line} of the DOT graph: expected {wanted}, but {seen}.")
