"""Rules of another regulation, or of this one with other inputs."""

from __future__ import annotations

from functools import cache, partial
from typing import TYPE_CHECKING, Any

from gmpy2 import mpq

from homologate import limits
from homologate.errors import InputError, LimitError, TargetError
from homologate.evaluation.formulas import Compiler
from homologate.evaluation.given import is_blank
from homologate.evaluation.state import Compiled, Fault, Record, Run, Unknown, Value, merged
from homologate.model.expressions import Formula, Name
from homologate.model.rules import Input, Reference, Rule
from homologate.model.units import convert
from homologate.model.versions import Ruleset

if TYPE_CHECKING:
    from homologate.evaluation.program import Program


def compile_reference(program: Program, compiler: Compiler, rule: Rule, reference: Reference) -> Compiled:
    bindings = {
        name: (compiler.formula(formula), declared_unit(program.ruleset, rule.for_each, formula))
        for name, formula in reference.bindings.items()
    }
    slot = object()

    def start(record: Record) -> Run:
        caller, session = record.run, record.run.session
        if caller.depth >= limits.REFERENCE_DEPTH:
            raise LimitError(f"{rule.name} follows references more than {limits.REFERENCE_DEPTH} deep")
        try:
            other, selection = (
                session.open(reference.target, caller.selection.on, program.traced)
                if reference.target
                else (program, caller.selection)
            )
        except TargetError as error:
            raise Fault(str(error)) from None
        if reference.rule not in other.ruleset.rules or bindings.keys() - other.ruleset.inputs.keys():
            raise Fault(
                f"{other.ruleset.target}, in force on {selection.on}, lacks {reference.rule} or one of its inputs"
            )
        if reference.target:
            session.followed.append(other.ruleset)
            session.notices += [n for n in selection.notices if not (selection.pinned and n.code == "not_in_force")]
        names = other.inputs_for(reference.rule)
        session.spend(10 + len(names))
        given = {
            name: other.read(name, session.case[name])
            for name in names
            if name not in bindings and not is_blank(session.case.get(name))
        }
        for name, (formula, unit) in bindings.items():
            given[name] = cache(partial(_passed, other, name, formula, unit, record))
        run = Run(other, selection, session, {}, given)
        run.depth, run.origin = caller.depth + 1, (record, rule.name)
        return run

    def compute(record: Record) -> Value:
        if slot not in record.values:
            record.values[slot] = start(record)
        run: Run = record.values[slot]
        value, theirs = run.get(reference.rule), run.program.ruleset.rules[reference.rule]
        if (margin := run.session.margins.get((run, theirs.name))) is not None and theirs.unit == rule.unit:
            run.session.margins[record, rule.name] = margin
        return value if rule.unit_if else _converted(value, run.program.unit_of(theirs, run), rule.unit)

    return compute


def declared_unit(ruleset: Ruleset, scope: str, formula: Formula) -> str:
    """The unit of a formula that is just a name. Anything longer is taken to be in the unit wanted."""
    binding = ruleset.resolve(formula.tree.name, scope) if isinstance(formula.tree, Name) else None
    if binding is None or binding.kind == "built_in" or not isinstance(formula.tree, Name):
        return ""
    name = formula.tree.name
    if binding.kind == "field":
        return ruleset.scopes[binding.scope].fields[name].unit
    return "" if ruleset.rules[name].unit_if else ruleset.rules[name].unit


def _converted(value: Value, source: str, target: str) -> Value:
    if not source or not target or source == target:
        return value
    if type(value) is list:
        return [_converted(item, source, target) for item in value]
    return convert(value, source, target) if type(value) is mpq else value


def _passed(other: Program, name: str, formula: Compiled, unit: str, record: Record) -> Value:
    """A value for the other's input, computed when that is first read, and checked like one that a case gives."""
    spec = other.ruleset.inputs[name].input
    assert spec is not None
    value = _as_given(_converted(formula(record), unit, spec.unit), spec)
    if value is None or type(value) is Unknown:
        return value
    try:
        return other.readers[name](value, name)
    except InputError as error:
        raise Fault(f"the value passed for {error}") from None


def _as_given(value: Value, spec: Input) -> Any:
    """Records become dicts of the fields that the other side declares."""
    if isinstance(value, Record):
        fields = {name: _as_given(value.get(name), field) for name, field in spec.fields.items() if value.has(name)}
        return merged(fields.values()) or fields
    if type(value) is list and spec.fields:
        items = [_as_given(item, spec) for item in value]
        return merged(items) or items
    return value
