"""Comparing proposals, which happens only here: by their evidence, then by what they give."""

from collections.abc import Sequence

from scoreseq.errors import ScoreSeqError
from scoreseq.formats.limits import MAX_PLAYERS
from scoreseq.formats.proposals import GAMES, TABLE_KINDS, ChosenColumns, Evidence, Proposal, misfit
from scoreseq.formats.results.checking import check_games
from scoreseq.formats.results.findings import Standings
from scoreseq.formats.results.outcomes import Reading, Rules
from scoreseq.formats.results.scoreboard import check_standings
from scoreseq.formats.splitting.rows import Row
from scoreseq.formats.tables.chosen import propose_chosen
from scoreseq.formats.tables.crosstable.reader import propose_crosstable
from scoreseq.formats.tables.gamelist.reader import missing_side, propose_lists
from scoreseq.formats.tables.standings import propose_standings


def best_for(rows: list[Row], columns: ChosenColumns, kind: str | None) -> list[Proposal]:
    """Ask the readers of tables for their proposals, and return the best."""
    if not rows:
        return []
    if columns:
        return best(propose_chosen(columns, rows), kind)
    proposals = propose_crosstable(rows)
    if kind or not any(proposal.evidence == Evidence.BOTH_AXES for proposal in proposals):
        lists = propose_lists(rows)
        # The first proposal words the refusal if none fits. Of two weak ones, let it be the list.
        is_weak = all(proposal.evidence < Evidence.HEADINGS for proposal in proposals)
        proposals = lists + proposals if is_weak else proposals + lists
        # A long list whose rows all read as games is no league table, and trying takes time.
        if kind or not any(len(x.body) > MAX_PLAYERS and x.fits for x in lists):
            proposals += propose_standings(rows)
    tied = best(proposals, kind)
    evidence = tied[0].evidence if tied else Evidence.RESEMBLANCE
    is_open = kind in (None, GAMES) and evidence < Evidence.BOTH_AXES
    if is_open and not any(proposal.fits for proposal in tied) and (cause := missing_side(rows)):
        return [misfit(GAMES, evidence, cause)]
    return tied


def best(proposals: Sequence[Proposal], kind: str | None) -> list[Proposal]:
    """Return those with the strongest evidence that fit. If none fits, return the nearest miss.

    A weaker reading never stands in for a stronger one that has a fault: the fault is reported.
    """
    proposals = [proposal for proposal in proposals if kind in (None, proposal.kind)]
    strongest = max((proposal.evidence for proposal in proposals), default=None)
    tied = [proposal for proposal in proposals if proposal.evidence == strongest]
    # A reading that accounts for under half as many rows as another has only found a chance match.
    most_rows = max((len(proposal.body) for proposal in tied), default=0)
    tied = [proposal for proposal in tied if not 0 < 2 * len(proposal.body) < most_rows]
    return [proposal for proposal in tied if proposal.fits] or tied[:1]


def decide(tied: Sequence[Proposal], rules: Rules) -> tuple[Proposal, Reading]:
    """Check each proposal under the rules. All that pass must give the same results."""
    passed, faults = [], []
    for proposal in tied:
        try:
            passed.append((proposal, _checked(proposal, rules)))
        except ScoreSeqError as error:
            faults.append(error)
    if not passed:
        raise faults[0]
    (first, reading), *others = passed
    for other, rival in others:
        if (rival.stake, rival.points) != (reading.stake, reading.points):
            raise ScoreSeqError(
                f"These rows can be read as {TABLE_KINDS[first.kind]} or as "
                f"{TABLE_KINDS[other.kind]}, and the two give different results."
            )
    return first, reading


def _checked(proposal: Proposal, rules: Rules) -> Reading:
    """Return the results of one proposal under the rules, or refuse them."""
    found = proposal.findings()
    if isinstance(found, Standings):
        reading = check_standings(found, rules)
    else:
        reading = check_games(found, rules)
    if rules.stake not in (None, reading.stake):
        raise ScoreSeqError(f"In these results the stake is {reading.stake}, not {rules.stake}.")
    return reading
