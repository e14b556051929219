"""Who is affected: which rules are searched, in what order and for how long, and which cases are shown."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import zip_longest

from homologate.analysis.diff.cases import Case
from homologate.analysis.diff.hunt import Hunt
from homologate.analysis.diff.model import Change, Example, Reach, Side
from homologate.analysis.diff.probes import Probes
from homologate.analysis.diff.reach import Dependencies
from homologate.analysis.diff.trials import Pair, Trials, answered
from homologate.evaluation.engine import Engine
from homologate.model.rules import Decision, Input, Provision, Requirement

STEPS = 350_000
"""For the whole search. Confirming what it found may take as many again."""
STEPS_PER_SHARE, _VERDICT_SHARE = 3_500, 10
MOST_RULES, MOST_RANGES = 1_000, 40
MOST_PER_RANGED_RESULT, MOST_PER_RESULT = 16, 3


@dataclass(frozen=True, slots=True)
class Found:
    examples: tuple[Example, ...] = ()
    cases_tried: int = 0


def find_examples(
    engine: Engine,
    sides: tuple[Side, Side],
    graph: Dependencies,
    changes: Sequence[Change],
    reach: Mapping[str, Reach],
    results: Sequence[str],
    on: date,
    *,
    other_dates: bool,
    narrowed: bool,
) -> Found:
    """Search the changed rules first, from upstream down, so that what tells them apart can be tried on the results."""
    changed = dict.fromkeys(change.rule.name for change in changes)
    subjects = [
        name
        for name in dict.fromkeys((*changed, *results))
        if name in reach and reach[name].status == "kept" and not _only_words(sides, name)
    ]
    if not subjects:
        return Found()
    public, upstream, room = set(results), dict[str, dict[str, str]](), STEPS
    for name in sorted(subjects, key=lambda name: name not in public)[:MOST_RULES]:
        if room > 0:
            upstream[name] = graph.upstream([name])
            room -= len(upstream[name])
    subjects = sorted(upstream, key=lambda name: (len(upstream[name]), name))
    trials, probes = Trials(engine, *sides), Probes(engine, sides, on)
    leads: dict[str, list[Case]] = {}
    ranged = {change.rule.name for change in changes if any(not table.only for table in change.tables)}
    hunts: dict[str, Hunt] = {}
    shares = {
        name: _VERDICT_SHARE if narrowed and name in results else _share(reach[name], results, ranged)
        for name in subjects
    }
    left = sum(shares.values())
    to_spare = left * STEPS_PER_SHARE < STEPS
    for name in subjects:
        if trials.spent >= STEPS:
            break
        hunt = hunts[name] = Hunt(name, upstream[name], reach[name].causes, trials, probes, dates=other_dates)
        fair = 3 * (STEPS - trials.spent) * shares[name] // (left + 2 * shares[name])
        longer = narrowed or (to_spare and shares[name] == _VERDICT_SHARE)
        hunt.limit = trials.spent + min(fair, STEPS_PER_SHARE * shares[name] * (4 if longer else 1))
        left -= shares[name]
        for table in (t for change in changes if change.rule.name == name for t in change.tables if not t.only):
            hunt.aim(table, MOST_RANGES)
        near = [other for other in upstream[name] if leads.get(other)]
        mine = [lead for row in zip_longest(*(leads[other] for other in near)) for lead in row if lead]
        halfway = hunt.limit if _is_ranged(reach[name], ranged) else (3 * trials.spent + hunt.limit) // 4
        for lead in mine[: 2 * MOST_RANGES]:
            if trials.spent < halfway and (hunt.successes < MOST_PER_RESULT or _is_ranged(reach[name], ranged)):
                hunt.follow(lead)
        unknown = any(side.ruleset.rules[name].not_encoded for side in sides)
        if not (unknown and hunt.found):
            hunt.limit = min(hunt.limit, trials.spent + 1_500) if unknown else hunt.limit
            verdict = isinstance(reach[name].rule.body, Decision) and name in changed and name in results
            hunt.explore(mine, 4 if verdict else 1 if hunt.successes else 2)
        leads[name] = [case for case, _ in _ranked(hunt)][: MOST_RANGES if name in ranged else MOST_PER_RESULT]
    for hunt in (hunts[name] for name in results if name in hunts and not hunts[name].found):
        # What told a rule further down apart may have done so through this one.
        later = [case for other, cases in leads.items() if hunt.name in upstream[other] for case in cases[:2]]
        hunt.limit = min(trials.spent + STEPS_PER_SHARE, STEPS * 11 // 10)
        for lead in later:
            if not (hunt.found or hunt.spent):
                hunt.follow(lead)
    tried, examples = trials.count, list[Example]()
    for name in (name for name in results if name in hunts):
        most = MOST_PER_RANGED_RESULT if _is_ranged(reach[name], ranged) else MOST_PER_RESULT
        examples += _confirmed(hunts[name], reach[name], most, changed)
    shown = {*results, *(name for example in examples for name in example.because)}
    for name in (name for name in changed if name in hunts and name not in shown):
        body = reach[name].rule.body
        plain = not (isinstance(body, Input) or reach[name].rule.for_each or getattr(body, "columns", ())[1:])
        if plain and hunts[name].successes:
            examples += _confirmed(hunts[name], reach[name], 1, changed)
    order = {name: place for place, name in enumerate(reach)}
    valued = {example.rule.name for example in examples if answered((example.before, example.after))}
    examples.sort(
        key=lambda example: (
            example.rule.name not in valued,
            example.rule.name not in results,
            order[example.rule.name],
        )
    )
    return Found(tuple(examples), tried)


def _share(reach: Reach, results: Sequence[str], ranged: set[str]) -> int:
    """A verdict matters most, and is the hardest to turn."""
    if reach.name not in results:
        return 3 if reach.name in ranged else 1
    if isinstance(reach.rule.body, Decision | Requirement):
        return _VERDICT_SHARE
    return 4 if _is_ranged(reach, ranged) else 2


def _only_words(sides: tuple[Side, Side], name: str) -> bool:
    rules = [side.ruleset.rules[name] for side in sides]
    return all(rule.not_encoded or isinstance(rule.body, Provision) for rule in rules)


def _is_ranged(reach: Reach, ranged: set[str]) -> bool:
    """Whether a result is read more or less straight from a changed table, so that each range deserves a case."""
    return reach.path[0] in ranged and len(reach.path) <= 2


def _ranked(hunt: Hunt) -> list[tuple[Case, Pair]]:
    """Each cause is shown once, the simplest first, before any is shown again. Failures come last."""
    by_cause: dict[tuple[str, ...], list[tuple[Case, Pair]]] = {}
    for (_, causes), found in hunt.found.items():
        if answered(found[1]):
            by_cause.setdefault(causes, []).append(found)
    rounds = zip_longest(*(by_cause[causes] for causes in sorted(by_cause, key=len)))
    values = [found for one_of_each in rounds for found in one_of_each if found]
    failures = [found for found in hunt.found.values() if not answered(found[1])]
    return values + sorted(failures, key=lambda found: any(side.state == "error" for side in found[1]))[:2]


def _confirmed(hunt: Hunt, reach: Reach, most: int, changed: Mapping[str, None]) -> list[Example]:
    ranked, examples = _ranked(hunt), []
    numeric = all(isinstance(side.value, Decimal) for _, pair in ranked[:1] for side in pair)
    values = [found for found in ranked if answered(found[1])][: most if numeric else min(most, MOST_PER_RESULT)]
    for case, pair in values + [found for found in ranked if not answered(found[1])][: (most > 1) if values else 2]:
        if hunt.trials.spent < 2 * STEPS and (
            example := hunt.trials.confirm(reach.rule, hunt.simplified(case, pair), changed)
        ):
            examples.append(example)
    return examples
