"""From a run to its result."""

from __future__ import annotations

from functools import partial

from homologate.errors import (
    Error,
    EvaluationError,
    StrictError,
)
from homologate.evaluation.notices import Notice
from homologate.evaluation.result import Result, export
from homologate.evaluation.state import ABSENT, Fault, Record, Run, Unknown, Value, merged, settle
from homologate.model.numbers import to_decimal
from homologate.model.rules import Rule


def value_of(run: Run, rule: Rule) -> Value:
    """A rule's value as users get it. A per-item rule gives a list."""
    rounding = rule.rounding or run.program.ruleset.rounding_of(rule)
    if not rule.for_each or (rule.not_encoded and rule.for_each not in run.program.ruleset.scopes):
        value = run.values.get(rule.name, ABSENT)
        value = settle(run.program.plan(rule.name), run) if value is ABSENT else value
        if type(value) is not list and not isinstance(value, Record):
            return export(value, rounding, run)
    path = [*filter(None, rule.for_each.split(".")), rule.name]
    return settle(lambda record: export(_along(record, path), rounding, run), run)


def _along(value: Value, path: list[str]) -> Value:
    if not path or value is None or isinstance(value, Unknown):
        return value
    if isinstance(value, list):
        items = [_along(item, path) for item in value]
        return merged(items) or items
    return _along(value.get(path[0]), path[1:])


def answer(run: Run, names: list[str]) -> Result:
    program, selection, session = run.program, run.selection, run.session
    ruleset, values, units, unanswered = program.ruleset, {}, {}, {}
    for name in names:
        rule = ruleset.rules[name]
        value = value_of(run, rule)
        if type(value) is Unknown:
            unanswered[name] = list(value.missing)
            continue
        values[name] = value
        if unit := _unit(run, rule):
            units[name] = unit
    said = selection.notices + tuple(session.notices)
    trace = None if session.trace is None else list(session.trace)
    margins, paths = session.margins.items(), session.paths.items()
    return Result(
        ruleset,
        (selection.stage or _stage(run)) if ruleset.stages else None,
        selection.on,
        values,
        units,
        list(dict.fromkeys(name for missing in unanswered.values() for name in missing)) if unanswered else [],
        list({notice.text.en: notice for notice in said}.values()),
        {name: to_decimal(margin) for (at, name), margin in margins if at is run and name in values} if margins else {},
        {name: path for (at, name), path in paths if at is run} if paths else {},
        unanswered,
        {},
        session.followed,
        trace,
    )


def _unit(run: Run, rule: Rule) -> str:
    """A per-item rule has a unit only if all its items have the same."""
    if not rule.unit_if:
        return rule.unit
    records = [run]
    for name in filter(None, rule.for_each.split(".")):
        records = [item for record in records for item in record.get(name) or ()]
    try:
        units = {settle(partial(run.program.unit_of, rule), record) for record in records}
    except (Fault, ValueError) as fault:
        raise EvaluationError(f"the unit of {rule.name}: {fault}", rule.name) from None
    return str(units.pop()) if len(units) == 1 else ""


def _stage(run: Run) -> str | None:
    """The stage to report. Where the answer did not need it, not knowing it is no fault."""
    try:
        stage = run.values["stage"] if "stage" in run.values else settle(run.program.plan("stage"), run)
    except Error:
        return None
    return stage if isinstance(stage, str) else None


def refuse_unconfirmed(said: list[Notice]) -> None:
    if doubts := [notice.message for notice in said if notice.code == "unconfirmed"]:
        raise StrictError(
            "\n  ".join(["strict mode refuses this answer, as it rests on what is unconfirmed:", *doubts])
        )
