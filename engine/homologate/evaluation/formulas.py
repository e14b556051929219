"""Formula trees compiled to closures, once for each rule."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from gmpy2 import mpq

from homologate.errors import EvaluationError
from homologate.evaluation.functions import COSTS, KINDS, SIGNATURES, SPREAD, sized
from homologate.evaluation.operators import arithmetic, comparison, effort, unfit
from homologate.evaluation.state import ABSENT, Compiled, Fault, Record, Unknown, Value, describe, merged
from homologate.model import expressions as ex
from homologate.model.expressions import Expression, Formula, walk
from homologate.model.printing import format_formula
from homologate.model.scopes import enclosing

if TYPE_CHECKING:
    from homologate.evaluation.program import Program

Items = Callable[[Record], Iterator[Value]]
_TRACED = (ex.Name, ex.Attribute, ex.Index, ex.Call, ex.Comprehension, ex.Conditional)


@dataclass(frozen=True)
class Compiler:
    """Compiles the formulas of the rules of one scope."""

    program: Program
    scope: str
    variables: Mapping[str, object] = field(default_factory=dict)
    """For each `for` variable in sight, the key under which the record holds its present value."""

    def formula(self, formula: Formula) -> Compiled:
        return self.compile(formula.tree)

    def condition(self, formula: Formula) -> Compiled:
        """Gives true, false or an `Unknown`."""
        return self._truth(formula.tree)

    def compile(self, tree: Expression) -> Compiled:
        compute = self._compile(tree)
        if not self.program.traced or self.variables or not isinstance(tree, _TRACED):
            return compute

        def traced(record: Record) -> Value:
            value = compute(record)
            if step := record.run.session.current:
                step.seen[id(tree)] = value
            return value

        return traced

    def shortcut(self, tree: Expression) -> str:
        """The key under which the run keeps this part's value, if it does. A look there saves a call."""
        if self.program.traced or not isinstance(tree, ex.Name) or tree.name in self.variables:
            return ""
        binding = self.program.ruleset.resolve(tree.name, self.scope)
        return tree.name if binding and binding.kind == "rule" and not binding.scope else ""

    def _compile(self, tree: Expression) -> Compiled:
        match tree:
            case ex.Literal(value=value):
                return lambda record: value
            case ex.Name():
                return self._name(tree.name)
            case ex.Attribute():
                return self._attribute(tree)
            case ex.Index():
                return self._index(tree)
            case ex.Unary(operator="-"):
                zero = ex.Literal(mpq(0))
                return arithmetic(ex.Binary("-", zero, tree.operand), self.compile(zero), self.compile(tree.operand))
            case ex.Unary():
                operand = self._truth(tree.operand)
                return lambda record: value if type(value := operand(record)) is Unknown else not value
            case ex.Binary():
                return arithmetic(tree, self.compile(tree.left), self.compile(tree.right))
            case ex.Comparison():
                operands = [self.compile(operand) for operand in tree.operands]
                return comparison(tree, operands, self.shortcut(tree.operands[0]))
            case ex.Logic():
                return self._logic(tree)
            case ex.Conditional():
                return self._conditional(tree)
            case ex.Call():
                return self._call(tree)
            case ex.ListOf() if all(isinstance(item, ex.Literal) for item in tree.items):
                constants = [item.value for item in tree.items if isinstance(item, ex.Literal)]
                return lambda record: constants
            case ex.ListOf() | ex.Comprehension():
                items = self._items(tree)
                return lambda record: _collect(items(record), record)

    def _truth(self, tree: Expression) -> Compiled:
        compute = self.compile(tree)
        if isinstance(tree, ex.Comparison | ex.Logic):
            return compute

        shortcut = self.shortcut(tree)

        def truth(record: Record) -> Value:
            value = record.run.values.get(shortcut)
            if value is None:
                value = compute(record)
            if value is True or value is False or type(value) is Unknown:
                return value
            raise unfit(tree, value, "true or false")

        return truth

    def _hops(self, scope: str) -> int:
        return list(enclosing(self.scope)).index(scope)

    def _name(self, name: str) -> Compiled:
        if name in self.variables:
            slot = self.variables[name]
            return lambda record: record.values[slot]
        binding = self.program.ruleset.resolve(name, self.scope)
        assert binding is not None, "names are resolved at load"
        if binding.kind == "built_in" and name != "stage":
            return (lambda record: record) if name == "this" else (lambda record: record.run.selection.on)
        if binding.kind != "built_in" and binding.scope:
            hops = self._hops(binding.scope)
            return lambda record: record.outwards(hops).get(name)
        plans, plan = self.program.plans, self.program.plan

        def read(record: Record) -> Value:
            run = record.run
            value = run.values.get(name, ABSENT)
            return (plans.get(name) or plan(name))(run) if value is ABSENT else value

        return read

    def _attribute(self, tree: ex.Attribute) -> Compiled:
        owner = self.compile(tree.owner)
        return lambda record: _field_of(owner(record), tree, record)

    def _index(self, tree: ex.Index) -> Compiled:
        owner, index = self.compile(tree.owner), self.compile(tree.index)

        def compute(record: Record) -> Value:
            items, place = owner(record), index(record)
            if unknown := merged((items, place)):
                return unknown
            if type(items) is not list:
                raise unfit(tree.owner, items, "a list")
            if type(place) is not mpq or place.denominator != 1:
                raise unfit(tree.index, place, "a whole number")
            if not 1 <= place <= len(items):
                raise Fault(f"{format_formula(tree.owner)} has no item {describe(place)}; it has {len(items)}")
            return items[int(place) - 1]

        return compute

    def _logic(self, tree: ex.Logic) -> Compiled:
        operands, decisive = [self._truth(operand) for operand in tree.operands], tree.operator == "or"
        other = not decisive

        def compute(record: Record) -> Value:
            remaining = iter(operands)
            for operand in remaining:
                value = operand(record)
                if value is decisive:
                    return decisive
                if value is not other:
                    return _settled((later(record) for later in remaining), decisive, tree, [value])
            return other

        return compute

    def _conditional(self, tree: ex.Conditional) -> Compiled:
        condition, then, otherwise = self._truth(tree.condition), self.compile(tree.then), self.compile(tree.otherwise)

        def compute(record: Record) -> Value:
            holds = condition(record)
            return then(record) if holds is True else otherwise(record) if holds is False else holds

        if not self.program.traced or self.variables:
            return compute

        def traced(record: Record) -> Value:
            holds = condition(record)
            if step := record.run.session.current:
                step.seen[-id(tree)] = holds
            return then(record) if holds is True else otherwise(record) if holds is False else holds

        return traced

    def _items(self, tree: Expression) -> Items:
        """A list's items one at a time, so that those after the one that matters are never computed."""
        if isinstance(tree, ex.Comprehension):
            return self._comprehension(tree)
        if isinstance(tree, ex.ListOf):
            parts = [self.compile(item) for item in tree.items]
            return lambda record: (part(record) for part in parts)
        lazy = isinstance(tree, ex.Attribute)
        whole = self.compile(tree.owner if isinstance(tree, ex.Attribute) else tree)

        def items(record: Record) -> Iterator[Value]:
            value = whole(record)
            if lazy and isinstance(tree, ex.Attribute):
                if type(value) is list:
                    record.run.session.spend(len(value))
                    return (_field_of(item, tree, record) for item in value)
                value = _field_of(value, tree, record)
            if type(value) is not list and type(value) is not Unknown:
                raise unfit(tree, value, "a list")
            record.run.session.spend(len(value) if type(value) is list else 1)
            return iter(value if type(value) is list else (value,))

        return items

    def _comprehension(self, tree: ex.Comprehension) -> Items:
        source, slot = self.compile(tree.source), object()
        inner = replace(self, variables={**self.variables, tree.variable: slot})
        item, keep = inner.compile(tree.item), None if tree.condition is None else inner._truth(tree.condition)
        cost = 1 + sum(1 for _ in walk(tree)) // 8

        def items(record: Record) -> Iterator[Value]:
            values = source(record)
            if type(values) is Unknown:
                yield values
                return
            if type(values) is not list:
                raise unfit(tree.source, values, "a list")
            for value in values:
                record.run.session.spend(cost)
                record.values[slot] = value
                kept = True if keep is None else keep(record)
                if kept is not False:
                    yield item(record) if kept is True else kept

        return items

    def _call(self, tree: ex.Call) -> Compiled:
        name, first = tree.function, tree.arguments[0]
        if name in ("all", "any"):
            tests = self._items(first)
            return lambda record: _settled(tests(record), name == "any", first, [])
        if name == "first":
            items = self._items(first)
            return lambda record: next(items(record), None)
        if name == "given":
            return self._given(first)
        arguments = [self.compile(argument) for argument in tree.arguments]
        if name == "applies":
            return lambda record: value if type(value := arguments[0](record)) is Unknown else value is not None
        if name == "otherwise":
            return lambda record: next((value for part in arguments if (value := part(record)) is not None), None)
        return _function(tree, arguments)

    def _given(self, name: Expression) -> Compiled:
        assert isinstance(name, ex.Name)
        binding = self.program.ruleset.resolve(name.name, self.scope)
        if binding is None or name.name in self.variables:
            return lambda record: True
        hops = self._hops(binding.scope)
        return lambda record: is_given(record.outwards(hops), name.name)


def is_given(record: Record, name: str) -> bool | Unknown:
    """What a reference passes counts as given, unless it does not apply."""
    value = record.given.get(name)
    value = value() if callable(value) else value
    return value if isinstance(value, Unknown) else value is not None


def _field_of(value: Value, tree: ex.Attribute, record: Record) -> Value:
    if isinstance(value, Record):
        return value.get(tree.name)
    if type(value) is list:
        record.run.session.spend(len(value))
        return _collect((_field_of(item, tree, record) for item in value), record)
    if value is None or type(value) is Unknown:
        return value
    raise unfit(tree.owner, value, "a record or a list of records")


def _collect(items: Iterator[Value], record: Record) -> Value:
    values = list(items)
    sized(len(values))
    record.run.session.spend(sum(len(value) for value in values if type(value) is list))
    return merged(values) or values


def _settled(values: Iterator[Value], decisive: bool, tree: Expression, unknown: list[Unknown]) -> Value:
    """`and` and `or` in three values. A fault after an unknown part waits, as that part may be its guard."""
    try:
        for value in values:
            if value is decisive:
                return decisive
            if type(value) is Unknown:
                unknown.append(value)
            elif type(value) is not bool:
                raise unfit(tree, [value], "true or false")
    except (Fault, ValueError, EvaluationError):
        if not unknown:
            raise
    return merged(unknown) or not decisive


def _function(tree: ex.Call, arguments: list[Compiled]) -> Compiled:
    function, kinds = SIGNATURES[tree.function]
    gathers, cost = tree.function in SPREAD, COSTS.get(tree.function, 1)
    whole = tree.arguments[0] if len(arguments) == 1 else ex.ListOf(tree.arguments)
    parts = (whole,) if gathers else tree.arguments
    wanted = [kinds[min(place, len(kinds) - 1)] for place in range(len(parts))]

    def compute(record: Record) -> Value:
        values = [argument(record) for argument in arguments]
        if unknown := merged(values):
            return unknown
        if gathers:
            values = [[item for value in values for item in (value if type(value) is list else (value,))]]
        for part, value, kind in zip(parts, values, wanted, strict=True):
            if not KINDS[kind](value):
                raise unfit(part, value, kind)
        record.run.session.spend(sum(effort(v) if type(v) is list else cost * effort((v,)) for v in values))
        try:
            result = function(*values)
        except (Fault, ValueError) as fault:
            raise Fault(f"in {format_formula(tree)}, {fault}") from None
        if type(result) is list:
            record.run.session.spend(len(result) + sum(len(item) for item in result if type(item) is list))
        return result

    return compute
