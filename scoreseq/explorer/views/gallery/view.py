"""All score sequences of one length, a page at a time, and the tournaments under each."""

from functools import lru_cache, partial
from math import ceil
from random import choice

from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.reader import MAX_PLAYERS, Reader
from scoreseq.explorer.links.link import Link, joined
from scoreseq.explorer.stories.controls import Button, Field, Offer, Pager, switch
from scoreseq.explorer.stories.state import changed_fields, story_of, submitted
from scoreseq.explorer.stories.story import Event, Slide, Step, Story, View
from scoreseq.explorer.views.gallery.differences import aligned
from scoreseq.explorer.views.gallery.paging import A_PAGE, FILTERS, LATER_PAGES, Family, page_in
from scoreseq.explorer.views.tournament import roster
from scoreseq.explorer.words.phrases import agree, seq
from scoreseq.figures.panels.games.arrows import network_panel
from scoreseq.figures.panels.games.network import Network
from scoreseq.figures.panels.players import ranked_players, summand_groups
from scoreseq.figures.panels.scores.cards import MOST_DOTTED, Preview, cards_figure, thumbnail
from scoreseq.formats.scores import read_numbers
from scoreseq.isomorphism import realizations
from scoreseq.landau import as_score_sequence
from scoreseq.notation import counted, sequence_text
from scoreseq.sampling import random_score_sequence
from scoreseq.sequences import Scores, is_strong
from scoreseq.tournament import Tournament
from scoreseq.triples import count_cyclic_triples

LARGEST_CLASSIFIED = 7
_CLASSES_A_PAGE = 12
_LEAST_RING = 150
_LENGTHS = range(1, MAX_PLAYERS + 1)
_LARGEST_DRAWN_FROM_LIST = 18
_SELF_COMPLEMENTARY = "Self-complementary scores stay the same when every game is reversed. "

_classes = lru_cache(maxsize=128)(realizations)


def _pager(page: int, pages: int, reach: int) -> Pager | None:
    return Pager(page, pages if pages < 10**7 else None, page < reach) if pages > 1 else None


def _sequence_card(number: int, s: Scores) -> Preview:
    key = f"card{number}"
    # Neighbours in dictionary order differ at the end, so that is the part to show.
    name = f"({joined(s)})" if len(s) <= 11 else f"(…,{joined(s[-7 if len(s) <= 100 else -5 :])})"
    picture = thumbnail(key, s, summand_groups(s))
    if len(s) > LARGEST_CLASSIFIED:
        return Preview(key, name, "", str(Link("tournament").put(s=s)), picture)
    return Preview(
        key, name, counted(len(_classes(s)), "tournament"), str(Link("gallery").put(s=s)), picture
    )


def _sequence_slide(family: Family, heading: str, shown: list[Scores], sought: Scores) -> Slide:
    few = family.n <= LARGEST_CLASSIFIED
    scores = "a dot for each player" if family.n <= MOST_DOTTED else "a line through the scores"
    text = (
        f"Each picture is a {family.noun}: {scores}, and blocks for the strong summands. "
        + (_SELF_COMPLEMENTARY if family.self_complementary else "")
        + f"Choose one to see {'its different tournaments' if few else 'a tournament for it'}."
    )
    cards = [_sequence_card(k, s)._replace(lit=s == sought) for k, s in enumerate(shown)]
    figure = cards_figure(cards, f"{counted(len(cards), family.noun)} as small grids.")
    return Slide(heading, text, "Theorem 1", figure)


def _sequences(link: Link) -> Story:
    """The story of one page of sequences."""
    reader = Reader(link)
    sought = tuple(sorted(reader.numbers("find"))) if link.get("find") else ()
    as_score_sequence(sought, "What you want to find")
    n = len(sought) or reader.integer("n", 6, _LENGTHS)
    family = Family.of(link, n)
    filters = [switch(key.capitalize(), link, key, then=f"page= find= n={n}") for key in FILTERS]
    if not (total := family.total()):
        return Story(refusal=f"There is no {family.noun} of length {n} at all.", tools=filters)
    page = page_in(link, family, sought)
    (shown, call), first = family.page(page), (page - 1) * A_PAGE
    heading = f"Numbers {first + 1:,} to {first + len(shown):,}, in dictionary order"
    result = [f"{total} {family.noun}{agree(total, '', 's')} of length {n}"]
    if total == len(shown):
        heading = f"All of length {n}"
    if total == len(shown) and n <= LARGEST_CLASSIFIED:
        classes = sum(len(_classes(s)) for s in shown)
        result.append(f"with {counted(classes, 'tournament')} under them, up to renaming")
    if sought in shown:
        place = first + shown.index(sought)
        heading = f"Number {place + 1:,} is ${seq(sought)}$"
        if family.ranked:
            result.append(f"rank {place}, counting from 0")
    is_cut_off = page == family.reach() and page < family.pages()
    return Story(
        steps=[Step("sequences", partial(_sequence_slide, family, heading, shown, sought))],
        values={**reader.values, "n": str(n), "page": str(page)},
        notes=[f"This list opens no further. {LATER_PAGES}"] if is_cut_off else [],
        result=result,
        related=[Offer("Count them", Link("count").put(n=n))],
        python=[(call, shown)],
        tools=filters,
        pager=_pager(page, family.pages(), family.reach()),
    )


def _submit(link: Link, event: Event) -> Link:
    """Follow the field that has changed.

    A sequence decides n and the page; a new n opens page 1.
    """
    typed, changed = event.fields, changed_fields(link, event)

    def keeping(*keys: str) -> Link:
        given = {key: typed[key] for key in keys if typed.get(key) or key == "n"}
        return submitted(link, Event((), given))

    if "find" in changed and typed["find"].strip():
        found = keeping("find")
        return keeping(*typed) if story_of(found).refusal else found
    if "n" in changed:
        return keeping(*(key for key in ("n", "page") if key in changed))
    if link.has("s"):
        return link.put(page=typed.get("page") or None)
    return keeping("n", "page") if changed else link


@lru_cache(maxsize=_CLASSES_A_PAGE)
def _class_card(
    number: int, tournament: Tournament, model: Tournament, model_number: int
) -> Preview:
    """A small picture of a tournament. The games that differ from the model's are bold."""
    key = f"class{number}"
    renamed, differing = aligned(tournament, model)
    named = roster.lettered(renamed)
    network = Network(named, ranked_players(named.scores()), stressed=differing, key=key)
    remark = f"{len(differing)} games differ from {model_number}" if differing else ""
    link, picture = str(roster.link_to(named)), network_panel("", network).draw
    return Preview(key, f"tournament {number}", remark, link, picture, least_side=_LEAST_RING)


def _class_slide(s: Scores, shown: list[Tournament], first: int) -> Slide:
    total = len(_classes(s))
    text = (
        f"Up to renaming the players, {counted(total, 'tournament')} "
        f"{agree(total, 'has', 'have')} these scores, {agree(total, 'with', 'each with')} "
        f"{counted(count_cyclic_triples(s), 'cyclic triple')}."
    )
    if len(shown) > 1:
        text += f" Bold games differ from tournament {first + 1}, and no renaming leaves fewer."
    numbered = enumerate(shown, start=first + 1)
    cards = [_class_card(number, t, shown[0], first + 1) for number, t in numbered]
    return Slide(
        f"The scores ${seq(s)}$",
        text,
        "",
        cards_figure(cards, f"{counted(len(cards), 'tournament')} as arrows."),
    )


def _tournaments(link: Link) -> Story:
    """The story of one page of the different tournaments that have the link's scores."""
    reader = Reader(link)
    s = reader.scores("s")
    if len(s) > LARGEST_CLASSIFIED:
        raise ScoreSeqError(
            f"The page lists the different tournaments of at most {LARGEST_CLASSIFIED} players, "
            f"and this has {len(s)}."
        )
    classes = _classes(s)
    pages = ceil(len(classes) / _CLASSES_A_PAGE)
    last = link.get("page").strip() == "last"
    page = pages if last else reader.integer("page", 1, range(1, pages + 1))
    first = (page - 1) * _CLASSES_A_PAGE
    everything = link.put(s=None, page=None, n=len(s))
    return Story(
        steps=[
            Step(
                "tournaments",
                partial(_class_slide, s, classes[first : first + _CLASSES_A_PAGE], first),
            )
        ],
        values={"n": str(len(s)), "page": str(page)},
        notes=reader.notes,
        result=[f"${sequence_text(s)}$ has {counted(len(classes), 'tournament')}, up to renaming"],
        related=[Offer("Run Φ", Link("phi").put(s=s, i=len(s) // 2))],
        python=[(f"len(realizations({s}))", len(classes))],
        tools=[Button(f"All of length {len(s)}", "action", str(everything))],
        pager=_pager(page, pages, pages),
    )


def _random(link: Link, _: Event) -> Link:
    """Open a uniform choice from what the filters let through."""
    given = len(Reader(link).numbers("s")) if link.has("s") else len(read_numbers(link.get("find")))
    n = given or Reader(link).integer("n", 6, _LENGTHS)
    family = Family.of(link, n)
    if not family.total() or (family.self_complementary and n > _LARGEST_DRAWN_FROM_LIST):
        reason = "too many" if family.total() else "none"
        raise ScoreSeqError(f"Of length {n} there are {reason} to choose from, with these filters.")
    s = choice(list(family.listing()[0])) if family.self_complementary else random_score_sequence(n)
    while family.strong and not is_strong(s):
        s = random_score_sequence(n)
    return (
        link.put(n=None, page=None, find=None, s=s)
        if n <= LARGEST_CLASSIFIED
        else Link("tournament").put(s=s)
    )


VIEW = View(
    title="Gallery",
    about="Every score sequence of one length, and for a few players every tournament.",
    tell=lambda link: _tournaments(link) if link.has("s") else _sequences(link),
    fields=[
        Field("n", "$n$", "The length n", short=True),
        Field("page", "page", "The page, or the word last"),
        Field("find", "find", "A score sequence to go to"),
    ],
    inputs=["s"],
    examples=[
        ("The paper’s 12 tournaments under 9 sequences", "#/gallery?n=5"),
        ("Six players", "#/gallery?n=6"),
        ("The strong sequences of length 7", "#/gallery?n=7&strong=1"),
        ("The self-complementary sequences of length 8", "#/gallery?n=8&self-complementary=1"),
        ("The three regular tournaments of 7 players", "#/gallery?s=3,3,3,3,3,3,3"),
    ],
    actions={"random": _random, "submit": _submit},
)
