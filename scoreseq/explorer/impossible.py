"""Refusals with a picture: it shows what is wrong, and can be dragged until it is right."""

from collections.abc import Sequence
from math import comb

from scoreseq.egz import as_egz
from scoreseq.errors import ScoreSeqError
from scoreseq.explorer.mending import joint_mend, single_mends
from scoreseq.explorer.phrases import agree
from scoreseq.explorer.story import IllustratedError, Slide
from scoreseq.figures.layout import Panel, arranged
from scoreseq.figures.markup import literal
from scoreseq.figures.panels.chart import chart_panel
from scoreseq.figures.panels.clock import clock_panel
from scoreseq.figures.panels.grid import Mend, grid_panel
from scoreseq.figures.panels.players import Player, summand_groups
from scoreseq.landau import Violation, landau_violation
from scoreseq.notation import counted, listed

_LARGEST_CHARTED = 99_999


def why_not(violation: Violation, n: int, who: str = "") -> str:
    """Landau's witness in a student's words. `who` names the players at fault."""
    _, k, found, _ = violation
    if violation.condition == 1:
        return (
            f"With {counted(n, 'player')} a score is from 0 to {n - 1}, so "
            f"{f'player {who} cannot' if who else 'nobody can'} score ${found}$."
        )
    players = f"players {{{who}}}" if who else f"{k} players" if k == n else f"{k} lowest players"
    return (
        f"The {players} play $C({k}, 2)$ = {counted(comb(k, 2), 'game')} among themselves, but "
        f"their wins add up to {found}: "
        f"{abs(violation.excess)} too {'few' if violation.excess < 0 else 'many'}."
    )


def _advice(s: Sequence[int]) -> tuple[dict[int, int], str]:
    """New scores by position, and what to say of them."""
    if singles := single_mends(s):
        return (
            singles,
            f"Moving {agree(len(singles), 'a', 'any one')} dot to its dashed place mends it.",
        )
    together = joint_mend(s)
    return together, "Moving the dots to all the dashed places mends it." * bool(together)


def _grid(
    typed: Sequence[int],
    key: str,
    violation: Violation,
    mends: dict[int, int],
    names: Sequence[str],
) -> Panel:
    s, by_score = sorted(typed), sorted(range(len(typed)), key=typed.__getitem__)
    sound = summand_groups(s[: violation.k])
    tones = {k: group.tone for group in sound for k in group.positions}
    at_fault = violation.k if violation.condition == 2 else 0
    players = [Player(p, k, s[k], tones.get(k), k < at_fault) for k, p in enumerate(by_score)]
    offers = [
        Mend(players[k], score, f"score {key} {by_score[k]} {s[k]} {score - s[k]}")
        for k, score in mends.items()
    ]
    notes = ["ringed: too few wins"] * bool(at_fault) + ["dashed: a mend"] * bool(mends)
    return grid_panel(
        f"${key}$, which no tournament has",
        players,
        [group._replace(label="") for group in sound],
        note="; ".join(notes),
        drag=key,
        mends=offers,
        names=tuple(names[p] for p in by_score) if names else (),
    )


def check_scores(typed: Sequence[int], key: str, names: Sequence[str] = (), stake: int = 1) -> None:
    """Refuse scores, in any order, that no tournament has. Names go with them as typed."""
    s = sorted(typed)
    if not (violation := landau_violation(s, stake=stake)):
        return
    message = f"{key} is not a score sequence{', even in order' * (s != list(typed))}. {violation}"
    if max(-s[0], s[-1]) > _LARGEST_CHARTED:
        raise ScoreSeqError(message)
    culprits = range(violation.k) if violation.condition > 1 else [violation.k]
    by_score = sorted(range(len(s)), key=typed.__getitem__)
    named = names and violation.condition < 3
    who = listed([literal(names[by_score[k]]) for k in culprits], 6) if named else ""
    text, panels = why_not(violation, len(s), who), [chart_panel(s, violation=violation)]
    if violation.condition > 1:
        mends, advice = _advice(s)
        panels.insert(0, _grid(typed, key, violation, mends, names))
        text += f" {advice}"
    slide = Slide("No tournament has these scores", text, "Theorem 1", arranged(*panels))
    raise IllustratedError(message, slide)


def check_multiset(m: Sequence[int], key: str) -> None:
    """Refuse numbers that are no EGZ multiset: on the clock, if only their sum is wrong."""
    try:
        as_egz(m)
    except ScoreSeqError as error:
        n = len(m)
        if not 0 <= min(m) <= max(m) < n:
            raise
        over = (sum(m) - comb(n, 2)) % n
        text = (
            f"The beads add up to {sum(m)}. They must add up to $C({n}, 2)$ = {comb(n, 2)}, give "
            f"or take a multiple of {n}, and turning the clock cannot help. Move any one bead back "
            f"{counted(over, 'hour')}, or on by {n - over}, to mend it."
        )
        beads = [Player(k, k, member) for k, member in enumerate(sorted(m))]
        note = f"the sum is {over} too much, modulo {n}"
        clock = clock_panel("the beads", beads, note=note, middle=f"sum {sum(m)}", beads=key)
        slide = Slide("Not an EGZ multiset", text, "", arranged(clock))
        raise IllustratedError(str(error), slide) from None
