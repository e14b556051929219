"""Which series and stages may be granted, may be extended and must be accepted, for a vehicle on a date."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from datetime import date, timedelta
from typing import Any

from homologate.errors import EvaluationError, InputError
from homologate.evaluation import notices
from homologate.evaluation.notices import Notice
from homologate.evaluation.selection import in_force_on
from homologate.evaluation.state import Run, Step, Unknown, merged, settle
from homologate.model.expressions import Name
from homologate.model.rules import ACTIONS, Period, Rule, Transition
from homologate.model.text import citation

Allowed = dict[tuple[str, str], bool | Unknown]
"""For each action and series or stage that is, or may be, allowed."""


@dataclass(frozen=True, slots=True)
class Holding:
    """A transitional provision that holds on the date, or may. `period` is the vehicle's, where that is known."""

    rule: Rule
    transition: Transition
    period: Period | None
    certain: bool

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        period = self.period
        own = period.authority if period else self.rule.authority
        return {
            "rule": self.rule.name,
            "title": self.rule.title.get(lang),
            "cite": citation(own.cite or self.rule.cite, lang),
            "basis": self.rule.basis_of(own),
            **{action: list(self.transition.allows.get(action, ())) for action in ACTIONS},
            "from": period.start if period else None,
            "until": period.end if period else None,
            "certain": self.certain,
        }


@dataclass(slots=True)
class Applicability:
    regulation: str
    on: date
    in_force: str
    grant: list[str]
    extend: list[str]
    accept: list[str]
    """These three hold whatever the missing inputs turn out to be."""
    undecided: dict[str, list[str]]
    """For each action, what the missing inputs will settle."""
    missing: list[str]
    provisions: list[Holding]
    next_change: date | None
    """The next day on which the lists change, or may: see `next_change_depends_on`."""
    next_change_depends_on: list[str]
    notices: list[Notice]
    trace: list[Step] = field(repr=False, compare=False)

    def __reduce__(self) -> tuple[Any, ...]:
        """The trace serves only the coverage of tests, and stays behind."""
        return Applicability, (*(getattr(self, own.name) for own in fields(self)[:-1]), [])

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        names = (
            "regulation",
            "on",
            "in_force",
            *ACTIONS,
            "undecided",
            "missing",
            "next_change",
            "next_change_depends_on",
        )
        return {name: getattr(self, name) for name in names} | {
            "provisions": [provision.to_dict(lang) for provision in self.provisions],
            "notices": [notice.to_dict(lang) for notice in self.notices],
        }


def applicability(start: Callable[[date], Run], on: date) -> Applicability:
    """`start` opens a traced run of the case on any date."""
    run = start(on)
    ruleset, session, allowed = run.program.ruleset, run.session, _allowed(run)
    trace = session.trace or []
    rows = {step.rule.name: step.row for step in trace if step.record is run}
    provisions = [
        Holding(
            ruleset.rules[name], body, None if (row := rows.get(name)) is None else body.periods[row], holds is True
        )
        for name, body in ruleset.transitions.items()
        if (holds := run.get(name)) is not False
    ]
    ended = ruleset.transitions.keys() - {holding.rule.name for holding in provisions}
    bearing = [n for n in session.notices if n.rule not in ended or n.code == "unconfirmed"]
    said = [*run.selection.notices, *bearing] + [notices.no_transitions(ruleset.target)] * (not ruleset.transitions)
    unencoded = [name for name, rule in ruleset.rules.items() if rule.not_encoded and isinstance(rule.body, Transition)]
    said += [notices.lost_transitions(ruleset.target, unencoded)] if unencoded else []
    behind = (ruleset.rules[name] for name in ruleset.upstream(ruleset.transitions))
    if any(Name("date") in formula.mentions for rule in behind for formula in rule.formulas()):
        said.append(notices.moving_dates(ruleset.target))
    certain = {
        action: [to for (act, to), holds in allowed.items() if act == action and holds is True] for action in ACTIONS
    }
    undecided = {
        action: [to for (act, to), holds in allowed.items() if act == action and holds is not True]
        for action in ACTIONS
    }
    unknown = merged(allowed.values())
    next_change, depends_on = _next_change(start, run, allowed)
    return Applicability(
        regulation=ruleset.regulation,
        on=on,
        in_force=ruleset.version.id,
        grant=certain["grant"],
        extend=certain["extend"],
        accept=certain["accept"],
        undecided=undecided,
        missing=list(unknown.missing) if unknown else [],
        provisions=provisions,
        next_change=next_change,
        next_change_depends_on=depends_on,
        notices=list(dict.fromkeys(said)),
        trace=trace,
    )


def _allowed(run: Run) -> Allowed:
    """In the order of the timeline. A series that has not entered into force cannot be granted yet."""
    ruleset, regulation = run.program.ruleset, run.selection.regulation
    if not ruleset.transitions:
        return {("grant", ruleset.version.series): True}
    existing = {version.series for version in in_force_on(regulation, run.selection.on)}
    existing |= {regulation.versions[version].series for version in ruleset.lineage}
    found: Allowed = {}
    for name, body in ruleset.transitions.items():
        holds = run.values[name] if name in run.values else settle(run.program.plan(name), run)
        for key in ((action, to) for action, targets in body.allows.items() for to in targets):
            if holds is not False and key[1].partition("/")[0] in existing:
                found[key] = holds is True or found.get(key) is True or merged((found.get(key), holds)) or False
    order = [
        to for v in regulation.versions.values() for to in (v.series, *(f"{v.series}/{s}" for s in v.stages or ()))
    ]
    return dict(sorted(found.items(), key=lambda item: order.index(item[0][1])))


def _next_change(start: Callable[[date], Run], run: Run, now: Allowed) -> tuple[date | None, list[str]]:
    regulation, on = run.selection.regulation, run.selection.on
    days = {version.in_force for version in regulation.versions.values()}
    for ruleset in regulation.rulesets.values():
        for period in (period for body in ruleset.transitions.values() for period in body.periods):
            days |= {period.start, period.end + timedelta(1) if period.end and period.end < date.max else None}
    for day in sorted(day for day in days if day and day > on):
        try:
            then = _allowed(start(day))
        except (EvaluationError, InputError):
            return day, []  # the text of that day does not take this case, which is a change
        changed = [(now.get(key, False), then.get(key, False)) for key in {*now, *then}]
        changed = [(a, b) for a, b in changed if a is not b and not (isinstance(a, Unknown) and isinstance(b, Unknown))]
        if changed:
            doubts = [merged(pair) for pair in changed]
            return day, sorted({name for doubt in doubts if doubt for name in doubt.missing}) if all(doubts) else []
    return None, []
