"""A tournament or a league: its games to edit, Landau's test, its summands, its cyclic triples."""

from dataclasses import replace

from scoreseq.explorer.inputs.reader import Reader, link_at
from scoreseq.explorer.inputs.stakes import STAKE
from scoreseq.explorer.links.link import Link, joined
from scoreseq.explorer.stories.cast import example_shift
from scoreseq.explorer.stories.controls import Button, Field, Offer
from scoreseq.explorer.stories.state import only_restaked, story_of, submitted
from scoreseq.explorer.stories.story import Event, Story, View
from scoreseq.explorer.views.tournament import roster
from scoreseq.explorer.views.tournament.editing import EDITS, with_stake
from scoreseq.explorer.views.tournament.league import LeagueSlides
from scoreseq.explorer.views.tournament.standings import standings
from scoreseq.explorer.views.tournament.strict import MOST_ON_A_LINE, TournamentSlides
from scoreseq.explorer.words.phrases import seq
from scoreseq.league import League
from scoreseq.notation import direct_sum_text, sequence_text

_MAJORITY = "Read from counts of wins: each game here is decided by majority."


def tell(link: Link) -> Story:
    """The story of the tournament or the league in the link."""
    reader, results = Reader.staked(link), roster.results_in(link)
    slides = (
        LeagueSlides(link, results)
        if isinstance(results, League)
        else TournamentSlides(link, results)
    )
    story, s, parts, stake = slides.story(), slides.s, slides.parts, reader.stake
    told_below = len(s) > MOST_ON_A_LINE and not isinstance(results, League)
    strong = "" if told_below else ", strong"
    makeup = f" $= {direct_sum_text(parts)}$" if len(parts) > 1 else strong
    unsorted = not roster.has_games(link) and results.scores() != s
    notes = list(reader.notes)
    if unsorted:
        notes.append(f"The players score as typed. Put in order, that is $s = {seq(s)}$.")
    if link.has("majority"):
        notes.append(_MAJORITY)
    return replace(
        story,
        values={**reader.values, "s": joined(results.scores() if unsorted else s)},
        notes=notes,
        result=[f"$s = {sequence_text(s)}${makeup}", *story.result],
        related=[
            Offer("Run Φ", link_at("phi", stake).put(s=s, i=len(s) // 2)),
            Offer("Rotate", link_at("rotate", stake).put(s=s, j=example_shift(s, stake))),
        ],
        appendix=[standings(slides.cast, tabled=slides.crowded)]
        if link.has("names") or slides.crowded
        else (),
    )


def _submit(link: Link, event: Event) -> Link:
    """Follow the form. If the scores have not changed, keep the real games and names."""
    if stake := only_restaked(link, event):
        return with_stake(link, stake)
    typed, shown = submitted(link, event), story_of(link.put(step=None)).values
    same = all(typed.get(key) == shown.get(key, "") for key in ("s", "stake"))
    return link if same and shown else typed


VIEW = View(
    title="Tournaments",
    about="Type scores, reverse games or bring your own results, and see what the scores reveal.",
    tell=tell,
    fields=[Field("s", "$s$", "The scores s"), STAKE],
    tools=[Button("Import…", "dialog", "import", "import")],
    inputs=["d6", "points"],
    examples=[
        ("The paper’s scores $(1, 1, 2, 3, 3)$", "#/tournament?s=1,1,2,3,3"),
        (
            "The paper’s two tournaments, side by side",
            "#/tournament?d6=DLWO%5D%3F&beside=D%5B%5BOY%3F",
        ),
        ("Four summands", "#/tournament?s=0,2,2,3,3,5,7,7,7"),
        ("Regular: everyone level", "#/tournament?s=3,3,3,3,3,3,3"),
        ("Transitive: a strict pecking order", "#/tournament?s=0,1,2,3,4,5"),
        (
            "Schjelderup-Ebbe’s hens (1922)",
            "#/tournament?d6=F%5Edpy%5BE@?%3F&names=Hvl,Pl,Oml,FrSl,Byl,Sml,Afl",
        ),
        ("A league with draws", "#/tournament?stake=2&points=5-1000100001"),
        ("Scores that no tournament has", "#/tournament?s=1,1,1,2,5,5,6,7"),
    ],
    actions={**EDITS, "submit": _submit},
)
