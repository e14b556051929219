"""Putting one case to both versions, within a budget that is counted in evaluation steps and not in seconds."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from gmpy2 import mpq

from homologate.analysis.diff.cases import Case, exported
from homologate.analysis.diff.model import Answer, Example, Side, direction
from homologate.errors import Error, InputError, LimitError, NotEncodedError
from homologate.evaluation.answers import answer
from homologate.evaluation.engine import Engine
from homologate.evaluation.result import Result
from homologate.evaluation.state import Record, Unknown
from homologate.model.cells import format_scalar
from homologate.model.rules import Requirement, Rule
from homologate.model.units import convert

STEPS_PER_CASE = 30_000
_STEPS_TO_START = 12
FAILURES = ("error", "not_encoded", "refused")
Pair = tuple[Answer, Answer]


class Trials:
    def __init__(self, engine: Engine, before: Side, after: Side) -> None:
        self.engine, self.sides = engine, (before, after)
        self.spent = self.count = 0
        self._inputs: dict[tuple[str, date], Collection[str]] = {}
        self._units = dict(_former_units(before, after))

    def inputs(self, side: Side, on: date) -> Collection[str]:
        if (side.target, on) not in self._inputs:
            self.spent += len(side.ruleset.rules)
            self._inputs[side.target, on] = self.engine.inputs(side.target, on)
        return self._inputs[side.target, on]

    def both(self, name: str, case: Case) -> Pair:
        self.count += 1
        self.spent += len(case.leaves())
        return self.one(self.sides[0], name, case), self.one(self.sides[1], name, case)

    def one(self, side: Side, name: str, case: Case) -> Answer:
        known = self.inputs(side, case.on)
        if any(other not in known and other in side.ruleset.rules for other in case.given):
            self.spent += 1
            return Answer("unusable")
        return self._ask(side, name, {k: v for k, v in self._given(case).items() if k in known}, case.on, False)[0]

    def _given(self, case: Case) -> dict[str, Any]:
        """A bare number would be two quantities where an input's unit changed, so it is given with the former unit."""
        united = {
            name: f"{format_scalar(case.given[name])} {unit}"
            for name, unit in self._units.items()
            if name in case.given
        }
        return {**case.given, **united}

    def _ask(self, side: Side, name: str, given: Any, on: date, traced: bool) -> tuple[Answer, Result | None]:
        self.spent += _STEPS_TO_START
        try:
            run = self.engine.start(*self.engine.open(side.target, on, traced), given)
        except InputError as error:
            # A field that one version lacks makes the case unfit for both; it is no effect of the law.
            return Answer("unusable" if " has no " in str(error) else "refused", message=str(error)), None
        run.session.budget = STEPS_PER_CASE
        try:
            result = answer(run, [name])
        except LimitError:
            run.session.budget = 0
            return Answer("unusable"), None
        except Error as error:
            return Answer("not_encoded" if isinstance(error, NotEncodedError) else "error", message=str(error)), None
        finally:
            self.spent += (STEPS_PER_CASE - run.session.budget) * (3 if traced else 1)
        if name not in result.values:
            return Answer("missing", missing=tuple(result.missing)), result
        doubt = any(notice.code == "unconfirmed" and notice.rule for notice in result.notices)
        value, unit = result.values[name], result.units.get(name, "")
        return Answer("value", value, unit, unconfirmed=doubt, stage=result.stage, working=run.values), result

    def confirm(self, rule: Rule, case: Case, changed: Collection[str]) -> Example | None:
        """Evaluate the case just as it will be printed, and see which changed rules gave it other values."""
        given = exported(self._given(case))
        (before, old), (after, new) = (self._ask(side, rule.name, given, case.on, True) for side in self.sides)
        if not differ((before, after)):
            return None
        was, now = (_values(result, changed) for result in (old, new))
        because = tuple(name for name in was if name in now and not same(was[name], now[name]))
        if not because and old and new:
            because = tuple(name for name in now | was if (name in was) != (name in now))
        if not isinstance(before.value, dict | list) and isinstance(rule.body, Requirement):
            before, after = replace(before, unit=""), replace(after, unit="")
        before, after = replace(before, working={}), replace(after, working={})
        return Example(rule, given, case.on, before, after, _direction(rule, before, after), because)


def _former_units(before: Side, after: Side) -> Iterator[tuple[str, str]]:
    for name, old in before.ruleset.inputs.items():
        new = after.ruleset.inputs.get(name)
        if new and old.unit and new.unit not in ("", old.unit) and old.input and old.input.type != "list":
            yield name, old.unit


def _values(result: Result | None, names: Collection[str]) -> dict[str, list[Any]]:
    """What these rules gave, each time that they were evaluated."""
    found: dict[str, list[Any]] = {}
    for step in (result.trace or ()) if result else ():
        if step.rule.name in names and not step.column and result and step.record.run.program.ruleset is result.ruleset:
            found.setdefault(step.rule.name, []).append(step.value)
    return found


def parting(pair: Pair, names: Iterable[str]) -> tuple[str, ...]:
    """Those of these rules to which the two sides gave different values."""
    old, new = pair[0].working, pair[1].working
    return tuple(name for name in names if name in old and name in new and not same(old[name], new[name]))


def _direction(rule: Rule, before: Answer, after: Answer) -> str:
    if isinstance(rule.body, Requirement) and (before.value is False) != (after.value is False):
        return ("stricter" if after.value is False else "laxer") if before.state == after.state else ""
    if isinstance(before.value, Decimal) and isinstance(after.value, Decimal) and before.unit == after.unit:
        return direction(rule.stricter, before.value, after.value)
    return ""


def answered(pair: Pair) -> bool:
    return pair[0].state == pair[1].state == "value"


def differ(pair: Pair) -> bool:
    """Two values that are not the same, or a value against a failure."""
    before, after = pair
    if not answered(pair):
        return any(a.state == "value" and b.state in FAILURES for a, b in (pair, pair[::-1]))
    if isinstance(before.value, Decimal) and isinstance(after.value, Decimal) and before.unit != after.unit:
        try:
            old, new = (mpq(side.value) for side in pair)
            return bool((convert(old, before.unit, after.unit) if before.unit and after.unit else old) != new)
        except ValueError:
            return True
    return not same(before.value, after.value)


def same(one: Any, other: Any) -> bool:
    """Rows of a table are compared on the columns that both have, and items of a list on their place."""
    if type(one) is not type(other):
        return False
    if isinstance(one, list):
        return len(one) == len(other) and all(map(same, one, other))
    if isinstance(one, Record):
        return one.position == other.position and (bool(one.position) or same(one.values, other.values))
    if isinstance(one, Unknown):
        return True
    if isinstance(one, dict):
        return all(same(one[name], other[name]) for name in one.keys() & other.keys())
    return bool(one == other)
