"""The working of an answer, arranged for a page: what was given, then each step, with repeated ones folded."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from homologate.evaluation.result import Result
from homologate.evaluation.state import Record, Step, describe
from homologate.evaluation.working import working
from homologate.model.rules import Rule
from homologate.model.versions import Ruleset

_OFTEN = 4
"""A rule worked more often than this, once for each record, gets a line each time instead of a section."""
_LONGEST = 3_000


@dataclass(frozen=True)
class Line:
    number: int
    step: Step
    entry: Mapping[str, Any]
    first: bool
    """Whether this is the first step of its rule, which alone shows the formula and the notes."""

    @property
    def rule(self) -> Rule:
        return self.step.rule

    @property
    def ruleset(self) -> Ruleset:
        return self.step.record.run.program.ruleset

    @property
    def item(self) -> str:
        records, record = [], self.step.record
        while record is not record.run:
            records.append(_label(record, named=True))
            record = record.parent
        return " › ".join(filter(None, (self.entry["via"], *reversed(records), self.step.column)))

    @property
    def records(self) -> str:
        """Where the value is a record, or a list of them: their keys or positions."""
        value = self.step.value
        if isinstance(value, Record):
            return _label(value, named=True)
        if isinstance(value, list) and value and all(isinstance(item, Record) for item in value):
            return f"{value[0].name}: {', '.join(map(_label, value[:40]))}{', …' * (len(value) > 40)}"
        return ""


def _label(record: Record, *, named: bool = False) -> str:
    """A word stands alone; a number is given with its key's name, or its list's."""
    scope = record.run.program.ruleset.scopes.get(record.scope)
    key = record.values.get(scope.key, record.given.get(scope.key)) if scope else None
    if isinstance(key, str):
        return key
    name, number = (
        (scope.key, describe(key)) if scope and key is not None else (record.name, str(record.position or ""))
    )
    return f"{name} {number}".strip() if named else number


@dataclass(frozen=True)
class Working:
    assumed: list[Line]
    runs: list[tuple[bool, list[Line]]]
    """Consecutive steps, and whether they are folded."""
    left_out: int


def arrange(result: Result, lang: str) -> Working:
    trace = result.trace or []
    assumed = {step.rule.name: step for step in trace if step.how == "assumed"}
    steps = [s for s in trace if s.how in ("computed", "not_applicable") or s.unrounded not in (None, s.value)]
    left_out = max(0, len(steps) - _LONGEST)
    steps = steps[: _LONGEST // 2] + steps[_LONGEST // 2 + left_out :]
    counts, seen, lines = Counter((id(step.rule), step.column) for step in steps), set[tuple[int, str]](), list[Line]()
    for step in steps:
        for entry in working([step], lang):
            lines.append(Line(len(lines) + 1, step, entry, (key := (id(step.rule), step.column)) not in seen))
            seen.add(key)

    def is_folded(line: Line) -> bool:
        return bool(line.step.column or counts[id(line.rule), ""] > _OFTEN)

    return Working(
        [Line(0, step, entry, True) for step in assumed.values() for entry in working([step], lang)],
        [(folded, list(run)) for folded, run in groupby(lines, is_folded)],
        left_out,
    )
