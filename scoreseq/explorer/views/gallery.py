"""All score sequences of one length, a page at a time, and the tournaments under each."""

from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import islice
from math import ceil

from scoreseq.counting.families import counts
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer import roster
from scoreseq.explorer.controls import button, switch
from scoreseq.explorer.inputs import MOST_PLAYERS, Reader
from scoreseq.explorer.link import Link
from scoreseq.explorer.phrases import agree, seq
from scoreseq.explorer.story import Event, Field, Offer, Slide, Step, Story, View
from scoreseq.figures.cards import Card, cards_figure, thumbnail
from scoreseq.figures.network import Network, network_panel
from scoreseq.figures.players import ranked_players, summand_groups
from scoreseq.isomorphism import realizations
from scoreseq.listing import score_sequences, self_complementary_sequences, strong_score_sequences
from scoreseq.notation import counted, listed, sequence_text
from scoreseq.sequences import Scores
from scoreseq.tournament import Tournament
from scoreseq.triples import count_cyclic_triples

LARGEST_CLASSIFIED = 7
_SEQUENCES_A_PAGE, _CLASSES_A_PAGE = 24, 12
_LAST_PAGE = 2500
"""A page is reached by listing all before it, so later ones would keep the reader waiting."""
_LARGEST_COUNTED_BY_LISTING = 18

_classes = lru_cache(maxsize=128)(realizations)


def _pager(page: int, pages: int | None, more: bool) -> str:
    if page == 1 and not more:
        return ""
    return (
        button(
            "Previous page",
            id="previous-page",
            data_action=f"set page={page - 1}",
            disabled=page == 1,
        )
        + (
            '<span class="page">page '
            f"{page:,}{f' of {pages:,}' if pages and pages <= _LAST_PAGE else ''}</span>"
        )
        + button(
            "Next page",
            id="next-page",
            data_action=f"set page={page + 1}",
            disabled=not more or page == _LAST_PAGE,
        )
    )


def _sequence_card(number: int, s: Scores) -> Card:
    key, name = f"card{number}", f"({listed(s, 10 if len(s) <= 11 else 5, ',')})"
    picture = thumbnail(key, s, summand_groups(s))
    if len(s) > LARGEST_CLASSIFIED:
        return Card(key, name, "", str(Link("tournament").put(s=s)), picture)
    return Card(
        key, name, counted(len(_classes(s)), "tournament"), str(Link("gallery").put(s=s)), picture
    )


def _sequences(link: Link) -> Story:
    reader = Reader(link)
    n = reader.integer("n", 6, range(1, MOST_PLAYERS + 1))
    page = reader.integer("page", 1, range(1, _LAST_PAGE + 1))
    strong, mirrored = link.get("strong") == "1", link.get("self-complementary") == "1"

    def listing() -> Iterator[Scores]:
        if mirrored:
            return self_complementary_sequences(n, strong=strong)
        return strong_score_sequences(n) if strong else score_sequences(n)

    total: int | None = counts("strong" if strong else "score", n)[n]
    if mirrored:
        total = sum(1 for _ in listing()) if n <= _LARGEST_COUNTED_BY_LISTING else None
    first = (page - 1) * _SEQUENCES_A_PAGE
    found = list(islice(listing(), first, first + _SEQUENCES_A_PAGE + 1))
    shown = found[:_SEQUENCES_A_PAGE]
    noun = f"{'strong ' * strong}{'self-complementary ' * mirrored}score sequence"
    filters = switch("Strong", link, "strong", then="page=") + switch(
        "Self-complementary", link, "self-complementary", then="page="
    )
    if not shown:
        where = f"on page {page}" if page > 1 else "at all"
        return Story(refusal=f"There is no {noun} of length {n} {where}.", tools=filters)
    result = [f"{total or 'Many'} {noun}{'s' * (total != 1)} of length {n}"]
    if n <= LARGEST_CLASSIFIED and total == len(shown):
        classes = sum(len(_classes(s)) for s in shown)
        result.append(f"with {counted(classes, 'tournament')} under them, up to renaming")
    opens = (
        "its different tournaments" if n <= LARGEST_CLASSIFIED else "a tournament with its scores"
    )
    text = (
        f"Each picture is a {noun}: a dot for each player, and a block for each strong summand. "
        + ("Self-complementary scores stay the same when every game is reversed. " * mirrored)
        + f"Choose one to see {opens}."
    )
    cards = [_sequence_card(k, s) for k, s in enumerate(shown)]
    heading = (
        f"Numbers {first + 1:,} to {first + len(shown):,}, in dictionary order"
        if total != len(shown)
        else f"All of length {n}"
    )
    slide = Slide(
        heading,
        text,
        "Theorem 1",
        cards_figure(cards, f"{counted(len(cards), noun)} as small grids."),
    )
    call = (
        f"self_complementary_sequences({n}, strong={strong})"
        if mirrored
        else f"{'strong_' * strong}score_sequences({n})"
    )
    return Story(
        steps=[Step("sequences", lambda: slide)],
        values=reader.values,
        result=result,
        related=[Offer("Count them", Link("count").put(n=n))],
        python=[(f"list(islice({call}, {first}, {first + len(shown)}))", shown)],
        tools=filters,
        pager=_pager(page, total and ceil(total / _SEQUENCES_A_PAGE), len(found) > len(shown)),
    )


def _class_card(number: int, tournament: Tournament) -> Card:
    key = f"class{number}"
    named = Tournament.from_rows(tournament.rows, roster.usual_names(len(tournament)))
    picture = network_panel("", Network(named, ranked_players(named.scores()), key=key)).draw
    return Card(key, f"tournament {number}", "", str(roster.link_to(named)), picture)


def _class_slide(s: Scores, shown: list[Tournament], first: int) -> Slide:
    total = len(_classes(s))
    text = (
        f"Up to renaming the players, {counted(total, 'tournament')} "
        f"{agree(total, 'has', 'have')} these scores, {agree(total, 'with', 'each with')} "
        f"{counted(count_cyclic_triples(s), 'cyclic triple')}. Choose one to edit it."
    )
    cards = [_class_card(number, t) for number, t in enumerate(shown, start=first + 1)]
    return Slide(
        f"The scores ${seq(s)}$",
        text,
        "",
        cards_figure(cards, f"{counted(len(cards), 'tournament')} as arrows."),
    )


def _tournaments(link: Link) -> Story:
    reader = Reader(link)
    s = reader.scores("s")
    if len(s) > LARGEST_CLASSIFIED:
        raise ScoreSeqError(
            f"The page lists the different tournaments of at most {LARGEST_CLASSIFIED} players, "
            f"and this has {len(s)}."
        )
    classes = _classes(s)
    pages = ceil(len(classes) / _CLASSES_A_PAGE)
    page = reader.integer("page", 1, range(1, pages + 1))
    first = (page - 1) * _CLASSES_A_PAGE
    everything = Link("gallery").put(n=len(s))
    return Story(
        steps=[
            Step(
                "tournaments",
                partial(_class_slide, s, classes[first : first + _CLASSES_A_PAGE], first),
            )
        ],
        values={"n": str(len(s))},
        notes=reader.notes,
        result=[f"${sequence_text(s)}$ has {counted(len(classes), 'tournament')}, up to renaming"],
        related=[Offer("Run Φ", Link("phi").put(s=s, i=len(s) // 2))],
        python=[(f"len(realizations({s}))", len(classes))],
        tools=button(f"All of length {len(s)}", data_action=str(everything)),
        pager=_pager(page, pages, page < pages),
    )


def _random(link: Link, _: Event) -> Link:
    from scoreseq.explorer.chance import size_of
    from scoreseq.sampling import random_score_sequence

    n = (
        size_of(link, "s")
        if link.has("s")
        else Reader(link).integer("n", 6, range(1, MOST_PLAYERS + 1))
    )
    return Link("gallery" if n <= LARGEST_CLASSIFIED else "tournament").put(
        s=random_score_sequence(n)
    )


VIEW = View(
    title="Gallery",
    about="Every score sequence of one length, and for a few players every tournament.",
    tell=lambda link: _tournaments(link) if link.has("s") else _sequences(link),
    fields=[Field("n", "$n$", "The length n", short=True)],
    inputs=["s"],
    examples=[
        ("The paper’s 12 tournaments under 9 sequences", "#/gallery?n=5"),
        ("Six players", "#/gallery?n=6"),
        ("The strong sequences of length 7", "#/gallery?n=7&strong=1"),
        ("The self-complementary sequences of length 8", "#/gallery?n=8&self-complementary=1"),
        ("The three regular tournaments of 7 players", "#/gallery?s=3,3,3,3,3,3,3"),
    ],
    actions={"random": _random},
)
