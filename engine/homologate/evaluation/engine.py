"""Questions put to a catalog of regulations."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

from homologate.errors import (
    EvaluationError,
    InputError,
    NotEncodedError,
    TargetError,
    quoted,
    suggestion,
)
from homologate.evaluation import notices
from homologate.evaluation.answers import answer, refuse_unconfirmed, value_of
from homologate.evaluation.applicability import Applicability, applicability
from homologate.evaluation.given import is_blank
from homologate.evaluation.program import Program
from homologate.evaluation.result import Result
from homologate.evaluation.selection import Selection, question_date, select
from homologate.evaluation.state import Run, Session, Unknown
from homologate.loading.catalog import Catalog
from homologate.model.rules import Input, Reference, Rule
from homologate.model.versions import Regulation, Ruleset, Target

_REMEMBERED_QUESTIONS = 4096


class Engine:
    """Safe to share between threads: its caches only ever gain values that any thread would compute alike."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self._programs: dict[tuple[Ruleset, bool], Program] = {}
        self._opened: dict[tuple[str, date | str, bool], tuple[Program, Selection]] = {}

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
        """The rules that a case can give, those reached through references included; with `get`, those that it may need."""
        program, selection = self.open(target, on)
        names = list(program.ruleset.rules) if get is None else self.wanted(program.ruleset, get)
        return self._inputs(selection, names, set())

    def _inputs(self, selection: Selection, names: list[str], seen: set[tuple[str, str]]) -> dict[str, Rule]:
        ruleset = selection.ruleset
        reached = set(ruleset.upstream(names))
        found = {name: rule for name, rule in ruleset.inputs.items() if name in reached}
        for rule in ruleset.rules.values():
            reference = rule.body
            if rule.name in reached and isinstance(reference, Reference) and reference.target and not rule.not_encoded:
                if (ruleset.target, rule.name) in seen:
                    continue
                try:
                    other = self.select(reference.target, selection.on)
                except TargetError:
                    continue
                seen.add((ruleset.target, rule.name))
                free = other.ruleset.upstream([reference.rule], stop=reference.bindings)
                for name, theirs in self._inputs(other, [reference.rule], seen).items():
                    if name not in reference.bindings and (name in free or name not in other.ruleset.rules):
                        found.setdefault(name, theirs)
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
        run = self.start(program, selection, given)
        if not get:
            result = self._everything(run)
        else:
            result = answer(run, self.wanted(program.ruleset, get))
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
        inputs, direct, given, values = program.ruleset.inputs, program.direct, {}, {}
        for name, raw in case.items():
            if name not in inputs:
                self._read_foreign(selection, name, raw, session)
            elif not is_blank(raw):
                given[name] = value = program.read(name, raw)
                if name in direct:
                    values[name] = value
        return Run(program, selection, session, values, given)

    def _read_foreign(self, selection: Selection, name: str, raw: Any, session: Session) -> None:
        """A name that this version lacks is an input of a regulation referred to, or of another version, or a slip."""
        regulation, ruleset = selection.regulation, selection.ruleset
        elsewhere = any(name in other.inputs for other in regulation.rulesets.values())
        if name in ruleset.rules and not is_blank(raw):
            where = (
                f"belongs in each item of {ruleset.rules[name].for_each}"
                if ruleset.rules[name].input
                else "is computed, and cannot be given"
            )
            raise InputError(f"{name} {where} in {ruleset.target}", name)
        reachable = self.inputs(ruleset.target, selection.on)
        if name in reachable:
            if not is_blank(raw):
                self._owner_of(reachable[name], selection).read(name, raw)
        elif (
            elsewhere
            or name in ruleset.rules
            or any(name in self.inputs(other.target, selection.on) for other in regulation.rulesets.values())
        ):
            session.notices += [notices.ignored(name, ruleset.target)] * (not is_blank(raw))
        else:
            known = {*reachable, *(known for other in regulation.rulesets.values() for known in other.inputs)}
            hint = suggestion(str(name), known, f"`homologate template {ruleset.target}` lists its inputs")
            raise InputError(f"{regulation.id} has no input {quoted(name)}; {hint}", str(name))

    def _owner_of(self, rule: Rule, selection: Selection) -> Program:
        """The program, among those that references lead to, whose input this is."""
        waiting = [selection]
        for one in waiting:
            for other in one.ruleset.rules.values():
                if isinstance(other.body, Reference) and other.body.target and not other.not_encoded:
                    try:
                        program, referred = self.open(other.body.target, selection.on)
                    except TargetError:
                        continue
                    if referred.ruleset.rules.get(rule.name) is rule:
                        return program
                    waiting += [referred] * all(referred.ruleset is not known.ruleset for known in waiting)
        raise AssertionError("the input was found through a reference")

    def wanted(self, ruleset: Ruleset, get: Iterable[str] | str) -> list[str]:
        """The names asked for, each checked to be a rule of the version."""
        names = [get] if isinstance(get, str) else list(get)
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

    def _everything(self, trial: Run) -> Result:
        """Try each result that the case bears on, then answer those that can be, so that no other leaves a notice."""
        ruleset, case = trial.program.ruleset, trial.session.case
        touched = set(ruleset.downstream(trial.given))
        needy = set(
            ruleset.downstream(
                n for n, rule in ruleset.inputs.items() if isinstance(rule.body, Input) and rule.body.required
            )
        )
        foreign = (
            set(ruleset.downstream(n for n, rule in ruleset.rules.items() if isinstance(rule.body, Reference)))
            if case.keys() - ruleset.inputs.keys()
            else set()
        )
        answered, unanswered, problems = [], {}, {}
        for name in ruleset.results:
            if trial.given and name in needy and name not in touched and name not in foreign:
                continue
            try:
                value = value_of(trial, ruleset.rules[name])
            except NotEncodedError:
                continue
            except (EvaluationError, TargetError) as error:
                problems[name] = str(error)
                continue
            if isinstance(value, Unknown):
                unanswered[name] = list(value.missing)
            else:
                answered.append(name)
        result = answer(self.start(trial.program, trial.selection, case), answered)
        result.unanswered, result.problems = unanswered, problems
        first_of_each = {message: name for name, message in reversed(problems.items())}
        result.notices += [notices.problem(name, message) for message, name in reversed(first_of_each.items())]
        if not any(result.values[name] is not None for name in answered if name in touched or name in foreign):
            result.missing = list(dict.fromkeys(name for names in unanswered.values() for name in names))
        return result
