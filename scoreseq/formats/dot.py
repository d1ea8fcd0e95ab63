"""Graphviz's DOT language: `a -> b` means that a beats b."""

import re
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import MAX_GAMES
from scoreseq.formats.results import Reading, Results

_TOKEN = re.compile(
    r"""(?P<skip>\s+|//[^\n]*|\#[^\n]*|/\*.*?(?:\*/|\Z))
    |"(?P<quoted>(?:[^"\\]|\\.)*+)"
    |(?P<html><(?:[^<>]|<[^<>]*+>)*+>)
    |(?P<word>-?(?:[\w.]|[^\s\x00-\x7f])++)
    |(?P<mark>->|--|.)""",
    re.VERBOSE | re.DOTALL,
)
_KEYWORDS = {"strict", "graph", "digraph", "subgraph", "node", "edge"}
_MAX_DEPTH = 30


class Token(NamedTuple):
    """A keyword, a punctuation mark, or of the kind "name" an identifier."""

    kind: str
    text: str
    line: int


def is_dot(text: str) -> bool:
    """Tell whether text opens a graph, or starts with a bare edge."""
    kinds = [token.kind for token in _tokens(text[:5000])]
    opens = kinds[:1] in (["digraph"], ["graph"], ["strict"]) and "{" in kinds[:4]
    return opens or kinds[:2] == ["name", "->"]


def split_graphs(text: str) -> list[list[Token]]:
    """Return the tokens of each graph in the text."""
    graphs: list[list[Token]] = []
    for token in _tokens(text):
        if not graphs or (token.kind in ("digraph", "strict") and graphs[-1][-1].kind == "}"):
            graphs.append([])
        graphs[-1].append(token)
    return graphs


def read_graph(tokens: list[Token]) -> Reading:
    """Read one graph. Labels become the names if they tell the players apart."""
    return _Parser(tokens).graph()


def _tokens(text: str) -> Iterator[Token]:
    line = 1
    for match in _TOKEN.finditer(text):
        word = match[0]
        if match.lastgroup == "quoted":
            yield Token("name", match["quoted"].replace('\\"', '"').replace("\\\n", ""), line)
        elif match.lastgroup == "mark" or word.lower() in _KEYWORDS:
            yield Token(word.lower(), word, line)
            if word in ('"', "<"):  # never closed, so the rest has no meaning
                return
        elif match.lastgroup != "skip":
            yield Token("name", word, line)
        line += word.count("\n")


class _Parser:
    """Recursive descent over the grammar in Graphviz's *DOT Language*."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = [Token("end", "the end", tokens[-1].line), *reversed(tokens)]
        self.results = Results("line")
        self.labels: dict[int, str] = {}
        self.edges = 0

    def graph(self) -> Reading:
        self.accept("strict")
        if self.accept("graph"):
            raise ScoreSeqError("An undirected graph does not say who won. Write digraph and ->.")
        if self.accept("digraph"):
            self.accept("name")
            self.expect("{")
            self.statements("}", {}, 0)
            self.accept(";")
            self.expect("end")
        else:
            self.statements("end", {}, 0)
        labels = list(self.labels.values())
        return self.results.reading(
            "DOT graph", [], labels if len({*labels}) == len(labels) else None
        )

    def statements(self, closer: str, inherited: dict[str, str], depth: int) -> list[int]:
        """Read up to the closer, and return the players mentioned."""
        if depth > _MAX_DEPTH:
            raise ScoreSeqError(f"The subgraphs are nested more than {_MAX_DEPTH} deep.")
        defaults = dict(inherited)
        players: dict[int, None] = {}
        while not self.accept(closer):
            if self.accept("edge"):
                defaults |= self.attributes()
            elif self.accept("node") or self.accept("graph"):
                self.attributes()
            elif self.tokens[-1].kind == "name" and self.tokens[-2].kind == "=":
                del self.tokens[-2:]
                self.expect("name")
            elif not self.accept(";"):
                players |= dict.fromkeys(self.chain(defaults, depth))
        return list(players)

    def chain(self, defaults: dict[str, str], depth: int) -> list[int]:
        """Read a node, or edges such as `a -> b -> {c d}`."""
        line = self.tokens[-1].line
        ends = [self.end(defaults, depth)]
        while self.accept("->"):
            ends.append(self.end(defaults, depth))
        own = self.attributes()
        label = own.get("label", "").strip()
        if len(ends) == len(ends[0]) == 1 and label and not re.search(r"^<|\\|\n", label):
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
            self.results.add(winner, loser, line)

    def end(self, defaults: dict[str, str], depth: int) -> list[int]:
        """Read one end of an edge: a subgraph, or nodes with their ports."""
        if self.accept("subgraph"):
            self.accept("name")
        if self.accept("{"):
            return self.statements("}", defaults, depth + 1)
        players: list[int] = []
        while not players or self.accept(","):
            _, name, line = self.expect("name")
            players.append(self.results.player(name, name, line))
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
                value = self.expect("name").text if self.accept("=") else ""
                if key in ("label", "style", "dir"):
                    found[key] = value
                if not self.accept(","):
                    self.accept(";")
        return found

    def accept(self, kind: str) -> Token | None:
        return self.tokens.pop() if self.tokens[-1].kind == kind else None

    def expect(self, kind: str) -> Token:
        if token := self.accept(kind):
            return token
        found, text, line = self.tokens[-1]
        wanted = {"name": "a name", "end": "nothing more"}.get(kind, kind)
        seen = "the graph is not closed" if found == "end" else f"found {text[:40]!r}"
        raise ScoreSeqError(f"Line {line} of the DOT graph: expected {wanted}, but {seen}.")
