"""Refuse impossible input with a picture of what is wrong, which the reader can drag to mend."""

from collections.abc import Sequence
from math import comb

from scoreseq.egz import as_egz
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.inputs.mending import joint_mend, single_mends
from scoreseq.explorer.stories.story import IllustratedError, Slide
from scoreseq.explorer.words.phrases import agree, bound, contest
from scoreseq.figures.layout import Panel, arranged
from scoreseq.figures.markup import literal
from scoreseq.figures.panels.multisets.clock import clock_panel
from scoreseq.figures.panels.players import Player, summand_groups
from scoreseq.figures.panels.scores.chart import chart_panel
from scoreseq.figures.panels.scores.grid import Mend, grid_panel
from scoreseq.landau import Violation, landau_violation
from scoreseq.notation import counted, for_stake, listed, unit
from scoreseq.three_points import THREE_POINTS_HINT, fits_three_points

_LARGEST_CHARTED = 99_999


def why_not(violation: Violation, n: int, who: str = "", stake: int = 1) -> str:
    """Say in plain words how Landau's test fails. `who` names the players at fault."""
    _, k, found, _ = violation
    if violation.condition == 1:
        return (
            f"With {counted(n, 'player')} a score is from 0 to {stake * (n - 1)}, so "
            f"{f'player {who} cannot' if who else 'nobody can'} score ${found}$."
        )
    unnamed = f"{k} players" if k == n else f"{k} lowest players"
    players = f"players {{{who}}}" if who else unnamed
    verb, what = ("play", "game") if stake == 1 else ("share", "point")
    return (
        f"The {players} {verb} {bound(k, stake)} = {counted(violation.bound, what)} among "
        f"themselves, but their {unit(stake)}s add up to {found}: "
        f"{abs(violation.excess)} too {'few' if violation.excess < 0 else 'many'}."
    )


def _advice(s: Sequence[int], stake: int) -> tuple[dict[int, int], str]:
    """Return new scores that would pass the test, by position, and a sentence about them."""
    if singles := single_mends(s, stake):
        return (
            singles,
            f"Moving {agree(len(singles), 'a', 'any one')} dot to its dashed place mends it.",
        )
    together = joint_mend(s, stake)
    return together, "Moving the dots to all the dashed places mends it." if together else ""


def _grid(
    typed: Sequence[int],
    key: str,
    violation: Violation,
    mends: dict[int, int],
    names: Sequence[str],
    stake: int,
) -> Panel:
    """Draw impossible scores, with the players at fault marked and the suggested scores dashed."""
    s, by_score = sorted(typed), sorted(range(len(typed)), key=typed.__getitem__)
    valid_groups = summand_groups(s[: violation.k], stake)
    tones = {k: group.tone for group in valid_groups for k in group.positions}
    at_fault = violation.k if violation.condition == 2 else 0
    players = [Player(p, k, s[k], tones.get(k), k < at_fault) for k, p in enumerate(by_score)]
    offers = [
        Mend(players[k], score, f"score {key} {by_score[k]} {s[k]} {score - s[k]}")
        for k, score in mends.items()
    ]
    notes = [f"marked: too few {unit(stake)}s"] if at_fault else []
    if mends:
        notes.append("dashed: a way out")
    return grid_panel(
        f"${key}$, which no {contest(stake)} has",
        players,
        [group._replace(label="") for group in valid_groups],
        note="; ".join(notes),
        drag=key,
        mends=offers,
        names=tuple(names[p] for p in by_score) if names else (),
        stake=stake,
    )


def check_scores(typed: Sequence[int], key: str, names: Sequence[str] = (), stake: int = 1) -> None:
    """Refuse scores that no tournament has. They may be in any order, with `names` in the same."""
    s = sorted(typed)
    if not (violation := landau_violation(s, stake=stake)):
        return
    even = ", even in order" if s != list(typed) else ""
    message = f"{key} is not a score sequence{for_stake(stake)}{even}. {violation}"
    hint = f" {THREE_POINTS_HINT}" if fits_three_points(s, stake) else ""
    message += hint
    if max(-s[0], s[-1]) > _LARGEST_CHARTED:
        raise ScoreSeqError(message)
    culprits = range(violation.k) if violation.condition > 1 else [violation.k]
    by_score = sorted(range(len(s)), key=typed.__getitem__)
    named = names and violation.condition < 3
    who = listed([literal(names[by_score[k]]) for k in culprits], 6) if named else ""
    text = why_not(violation, len(s), who, stake)
    panels = [chart_panel(s, violation=violation, stake=stake)]
    if violation.condition > 1:
        mends, advice = _advice(s, stake)
        panels.insert(0, _grid(typed, key, violation, mends, names, stake))
        text += "" if hint else f" {advice}"
    text += hint
    slide = Slide(f"No {contest(stake)} has these scores", text, "Theorem 1", arranged(*panels))
    raise IllustratedError(message, slide)


def check_multiset(m: Sequence[int], key: str, stake: int = 1) -> None:
    """Refuse numbers that are no EGZ multiset. If only their sum is wrong, show them on a clock."""
    try:
        as_egz(m, stake=stake)
    except ScoreSeqError as error:
        n = len(m)
        hours, total = stake * n, stake * comb(n, 2)
        if not 0 <= min(m) <= max(m) < hours:
            raise
        over = (sum(m) - total) % hours
        text = (
            f"The beads add up to {sum(m)}. They must add up to {bound(n, stake)} = {total}, give "
            f"or take a multiple of {hours}, and turning the clock cannot help. Move any one bead "
            f"back {counted(over, 'hour')}, or on by {hours - over}, to mend it."
        )
        beads = [Player(k, k, member) for k, member in enumerate(sorted(m))]
        note = f"the sum is {over} too much, modulo {hours}"
        clock = clock_panel(
            "the beads", beads, note=note, middle=f"sum {sum(m)}", beads=key, stake=stake
        )
        slide = Slide("Not an EGZ multiset", text, "", arranged(clock))
        raise IllustratedError(str(error), slide) from None
