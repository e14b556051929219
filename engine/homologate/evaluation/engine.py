"""Questions put to a catalog of regulations."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

from homologate.errors import (
    InputError,
    quoted,
    suggestion,
)
from homologate.evaluation import notices
from homologate.evaluation.answers import answer, refuse_unconfirmed
from homologate.evaluation.applicability import Applicability, applicability
from homologate.evaluation.given import is_blank
from homologate.evaluation.program import Program
from homologate.evaluation.reach import Reach, reach
from homologate.evaluation.result import Result
from homologate.evaluation.selection import Selection, question_date, select
from homologate.evaluation.state import Run, Session
from homologate.evaluation.survey import survey
from homologate.loading.catalog import Catalog
from homologate.model.rules import Rule
from homologate.model.versions import Regulation, Ruleset, Target

_REMEMBERED_QUESTIONS = 4096


class Engine:
    """Safe to share between threads: its caches only ever gain values that any thread would compute alike."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self._programs: dict[tuple[Ruleset, bool], Program] = {}
        self._opened: dict[tuple[str, date | str, bool], tuple[Program, Selection]] = {}
        self._reaches: dict[tuple[Program, date], Reach] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.catalog,)

    @property
    def regulations(self) -> list[str]:
        return list(self.catalog.names)

    def regulation(self, name: str) -> Regulation:
        return self.catalog.regulation(name)

    def select(self, target: str, on: date | str | None = None) -> Selection:
        """The version that answers for a target on a date, with the notices that go with that choice."""
        return self.open(target, on)[1]

    def open(self, target: str, on: date | str | None, traced: bool = False) -> tuple[Program, Selection]:
        key = (target, on if type(on) is str else question_date(on), traced)
        found = self._opened.get(key) if type(target) is str else None
        if found is None:
            parsed = Target.parse(target)
            selection = select(self.regulation(parsed.regulation), parsed, question_date(key[1]))
            program = Program(selection.regulation, selection.ruleset, traced)
            found = self._programs.setdefault((selection.ruleset, traced), program), selection
            if len(self._opened) >= _REMEMBERED_QUESTIONS:
                self._opened.clear()
            self._opened[key] = found
        return found

    def inputs(self, target: str, on: date | str | None = None, get: Iterable[str] | None = None) -> dict[str, Rule]:
        """The rules that a case can give, through references too; with `get`, those that these results may need."""
        program, selection = self.open(target, on)
        if get is None:
            return self._reach(program, selection.on).rules()
        return reach(self.open, program, selection.on, self.wanted(program.ruleset, get)).rules()

    def _reach(self, program: Program, on: date) -> Reach:
        if (found := self._reaches.get((program, on))) is None:
            if len(self._reaches) >= _REMEMBERED_QUESTIONS:
                self._reaches.clear()
            found = self._reaches[program, on] = reach(self.open, program, on, program.ruleset.rules)
        return found

    def evaluate(
        self,
        target: str,
        given: Mapping[str, Any] | None = None,
        get: Iterable[str] | str | None = None,
        on: date | str | None = None,
        *,
        strict: bool = False,
        trace: bool = False,
    ) -> Result:
        """Answer for one case. Without `get`, give every result that the inputs allow."""
        program, selection = self.open(target, on, trace)
        if names := self.wanted(program.ruleset, () if get is None else get):
            result = answer(self.start(program, selection, given), names)
        else:
            result = survey(lambda: self.start(program, selection, given))
        if strict:
            refuse_unconfirmed(result.notices)
        return result

    def applicable(
        self,
        regulation: str,
        given: Mapping[str, Any] | None = None,
        on: date | str | None = None,
        *,
        strict: bool = False,
    ) -> Applicability:
        """What may be granted, may be extended and must be accepted, and when that next changes."""
        day = question_date(on)

        def start(when: date) -> Run:
            program, selection = self.open(regulation, when, True)
            known = given if when == day else {k: v for k, v in (given or {}).items() if k in program.ruleset.inputs}
            return self.start(program, selection, known)

        found = applicability(start, day)
        if strict:
            refuse_unconfirmed(found.notices)
        return found

    def start(self, program: Program, selection: Selection, case: Mapping[str, Any] | None) -> Run:
        """Read and check every value of a case."""
        if case is None:
            case = {}
        elif type(case) is not dict and not isinstance(case, Mapping):
            raise InputError("the inputs must be a mapping of names to values", "given")
        session = Session(case, self.open, program.traced)
        direct, given, values = program.direct, {}, {}
        for name, raw in case.items():
            if name in direct and raw is not None:
                try:
                    given[name] = values[name] = direct[name](raw)
                    continue
                except ValueError:
                    pass  # the long way words the error
            if name not in program.ruleset.inputs:
                self._read_foreign(program, selection.on, name, raw, session)
            elif not is_blank(raw):
                given[name] = program.read(name, raw)
        return Run(program, selection, session, values, given)

    def _read_foreign(self, program: Program, on: date, name: str, raw: Any, session: Session) -> None:
        """A name that this version lacks is an input of a regulation referred to, or of another version, or a slip."""
        regulation, ruleset = program.regulation, program.ruleset
        if rule := ruleset.rules.get(name):
            if not is_blank(raw):
                where = f"belongs in each item of {rule.for_each}" if rule.input else "is computed, and cannot be given"
                raise InputError(f"{name} {where} in {ruleset.target}", name)
            return
        reached = self._reach(program, on)
        if name in reached.inputs:
            if not is_blank(raw):
                reached.inputs[name].read(name, raw)
            return
        known = {other for version in regulation.rulesets.values() for other in version.inputs}
        if name not in known:
            for version in regulation.rulesets.values():
                known.update(self.inputs(version.target, on))
        if name not in known:
            hint = suggestion(str(name), known, f"`homologate template {ruleset.target}` lists its inputs")
            if reached.dead_ends:
                hint = f"the rules that it refers to may, but {reached.dead_ends[0]}"
            raise InputError(f"{regulation.id} has no input {quoted(name)}; {hint}", str(name))
        if not is_blank(raw):
            session.notices.append(notices.ignored(name, ruleset.target))

    def wanted(self, ruleset: Ruleset, get: Iterable[str] | str) -> list[str]:
        """The names asked for, each checked to be a rule of the version."""
        names: list[Any] = [get] if isinstance(get, str) or not hasattr(get, "__iter__") else list(get)
        for name in names:
            if not isinstance(name, str) or name not in ruleset.rules:
                regulation = self.regulation(ruleset.regulation)
                if isinstance(name, str) and name in ruleset.repealed:
                    hint = f"{ruleset.repealed[name].version} repealed it"
                elif isinstance(name, str) and (versions := regulation.declaring(name)):
                    hint = f"it is in {', '.join(versions)}"
                else:
                    hint = suggestion(str(name), ruleset.rules, f"`homologate show {ruleset.target}` lists its rules")
                raise InputError(f"{ruleset.target} has no rule {quoted(name)}; {hint}", "get")
        return names
