"""Choosing inputs so that a case is likely to reach one row or branch. It is a guess, which evaluation then tests."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from itertools import islice, pairwise
from typing import Any

from gmpy2 import mpq

from homologate.analysis.comparisons import MIRRORED, NEGATED
from homologate.analysis.diff.domains import overlap
from homologate.analysis.diff.probes import Picker, constant
from homologate.model import expressions as tree
from homologate.model.cells import Anything, Band, KeyCell, OneOf
from homologate.model.expressions import Expression, Formula
from homologate.model.rules import Calculation, Decision, Input, Requirement, Rule, Table, Transition
from homologate.model.versions import Ruleset

_TRUE, _FALSE = OneOf((True,)), OneOf((False,))
MOVES = 160


class Steering:
    def __init__(self, ruleset: Ruleset, picker: Picker, on: date, *, plain: bool = False) -> None:
        """`plain` takes the first way that works, which is mostly the common case, in place of any."""
        self.plain = plain
        self.ruleset, self.picker, self.random = ruleset, picker, picker.random
        self.given: dict[str, Any] = {}
        self.on, self.dated = on, False
        self.goals: list[tuple[str, Band]] = []
        """Computed numbers that should fall in a band, which only evaluation can arrange."""
        self.moves = 0

    def visit(self, name: str) -> None:
        """Take some way through a rule, and through those that it then reads."""
        rule = self.ruleset.rules.get(name)
        if not rule or rule.not_encoded or not self._move():
            return
        self._enter(rule)
        match body := rule.body:
            case Input() if not body.required and self.random.random() < 0.3:
                self._set(name, Anything())
            case Calculation(formula) | Requirement(formula):
                self._through(formula.tree)
            case Table() if body.rows:
                row = self.random.choice(body.rows)
                self.want_all(body.keys, row.keys)
                for cell in row.results:
                    self._through(cell.tree)
            case Decision():
                at = body.start
                while at in body.steps and self._move():
                    branch = self.random.choice(body.steps[at].branches)
                    self.want(body.steps[at].subject.tree, branch.cell)
                    at = branch.to
            case Transition() if body.periods:
                if condition := self.random.choice(body.periods).condition:
                    self.want(condition.tree, _TRUE)

    def hinge(self, name: str, used: str) -> None:
        """Where a rule is a condition, settle its other parts so that the one that names `used` decides it."""
        body = rule.body if (rule := self.ruleset.rules.get(name)) else None
        waiting = [body.formula.tree] if isinstance(body, Calculation) else []
        for part in waiting:
            if isinstance(part, tree.Logic):
                for operand in part.operands:
                    if any(found == tree.Name(used) for found, _ in tree.walk(operand)):
                        waiting.append(operand)
                    else:
                        self.want(operand, _TRUE if part.operator == "and" else _FALSE)

    def _move(self) -> bool:
        self.moves += 1
        return self.moves < MOVES

    def _enter(self, rule: Rule) -> None:
        if rule.applies_if and self.random.random() < 0.9:
            self.want(rule.applies_if.tree, _TRUE)

    def _through(self, part: Expression) -> None:
        if isinstance(part, tree.Conditional):
            holds = self.random.random() < 0.5
            self.want(part.condition, _TRUE if holds else _FALSE)
            self._through(part.then if holds else part.otherwise)
        elif isinstance(part, tree.Logic | tree.Comparison):
            self.want(part, _TRUE if self.random.random() < 0.7 else _FALSE)
        elif isinstance(part, tree.Name):
            self.visit(part.name)
        elif tree.children(part) and self._move():
            for child in tree.children(part):
                self._through(child)

    def want_all(self, keys: Sequence[Formula], cells: Sequence[KeyCell]) -> bool:
        """Plain inputs first, so that keys computed from them must make do with what is left."""
        pairs = sorted(zip(keys, cells, strict=True), key=lambda pair: not self._is_input(pair[0].tree))
        reached = [self.want(key.tree, cell) for key, cell in pairs]
        return all(reached)

    def _is_input(self, part: Expression) -> bool:
        return isinstance(part, tree.Name) and part.name in self.picker.probes.specs

    def want(self, part: Expression, cell: KeyCell) -> bool:
        """Try to make a formula give a value that the cell accepts. False where that is known to have failed."""
        if isinstance(cell, Anything) or not self._move():
            return True
        truth = True if cell == _TRUE else False if cell == _FALSE else None
        match part:
            case tree.Literal():
                return cell.matches(part.value)
            case tree.Name():
                return self._want_name(part.name, cell)
            case tree.Conditional():
                ways: list[list[tuple[Expression, KeyCell]]] = [
                    [(part.otherwise, cell), (part.condition, _FALSE)],
                    [(part.then, cell), (part.condition, _TRUE)],
                ]
                return self._either(ways)
            case tree.Unary(operator="not") if truth is not None:
                return self.want(part.operand, _FALSE if truth else _TRUE)
            case tree.Logic() if truth is not None:
                if truth == (part.operator == "and"):
                    return all(self.want(operand, cell) for operand in part.operands)
                return self._either([[(operand, cell)] for operand in part.operands])
            case tree.Comparison() if truth is not None:
                links = [
                    self._compared(sign, *pair, truth)
                    for sign, pair in zip(part.operators, pairwise(part.operands), strict=True)
                ]
                return all(map(self._either, links)) if truth else self._either([way for ways in links for way in ways])
            case tree.Call(function="given" | "applies", arguments=(tree.Name(name=name),)) if truth is not None:
                return not self._is_input(part.arguments[0]) or (
                    self._set(name, Anything()) if truth else name not in self.given
                )
        return True

    def _either(self, ways: list[list[tuple[Expression, KeyCell]]]) -> bool:
        for way in ways if self.plain else self.random.sample(ways, len(ways)):
            kept = dict(self.given), self.on, self.dated, list(self.goals)
            if all(self.want(*wish) for wish in way):
                return True
            self.given, self.on, self.dated, self.goals = kept
        return False

    def _compared(
        self, sign: str, left: Expression, right: Expression, truth: bool
    ) -> list[list[tuple[Expression, KeyCell]]]:
        """The ways in which one comparison with a constant can come out as wanted."""
        sign = sign if truth else NEGATED[sign]
        if constant(self.ruleset, left) is not None:
            left, right, sign = right, left, MIRRORED.get(sign, sign)
        values = tuple(
            constant(self.ruleset, item) for item in (right.items if isinstance(right, tree.ListOf) else (right,))
        )
        if not values or any(value is None for value in values):
            return [[]]
        if sign in ("=", "in"):
            return [[(left, OneOf(values))]]
        if isinstance(edge := values[0], mpq | date):
            above, below = Band(low=edge, low_closed=sign == ">="), Band(high=edge, high_closed=sign == "<=")
            return [[(left, band)] for band, signs in ((above, ">"), (below, "<")) if signs in sign or sign == "not in"]
        specs = self.picker.probes.declared((left.name,)) if isinstance(left, tree.Name) else []
        others = tuple(choice for spec in specs for choice in islice(spec.choices, 50) if choice not in values)
        return [[(left, OneOf(others))] if others else []]

    def _want_name(self, name: str, cell: KeyCell) -> bool:
        rule = self.ruleset.rules.get(name)
        if name == "date" and not rule:
            if not (self.dated or cell.matches(self.on)):
                self.on = self.picker.day(cell) or self.on
            self.dated = True
            return cell.matches(self.on)
        if name in self.picker.probes.specs:
            return self._set(name, cell)
        if not rule or rule.not_encoded:
            return True
        self._enter(rule)
        body = rule.body
        if isinstance(cell, Band) and not rule.for_each:
            self.goals.append((name, cell))
        if isinstance(body, Calculation | Requirement):
            return self.want((body.formula if isinstance(body, Calculation) else body.condition).tree, cell)
        if isinstance(body, Table) and len(body.columns) == 1:
            rows = body.rows[:30] if self.plain else self.random.sample(body.rows, min(len(body.rows), 30))
            plain = [
                row
                for row in rows
                if isinstance(value := row.results[0].tree, tree.Literal) and overlap(cell, OneOf((value.value,)))
            ]
            ways = [[(key.tree, wish) for key, wish in zip(body.keys, row.keys, strict=True)] for row in plain]
            return self._either(ways) if ways else True
        return True

    def _set(self, name: str, cell: KeyCell) -> bool:
        if name in self.given:
            return cell.matches(self.given[name])
        if (value := self.picker.value((name,), cell, on_edge=0.7, exact=self.plain)) is not None:
            self.given[name] = value
        return value is not None
