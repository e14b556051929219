"""Values worth trying: the edges, thresholds and dates that either version names, and the cases of its tests."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import islice, pairwise
from random import Random
from typing import Any

from gmpy2 import mpq

from homologate.analysis.diff.cases import Case, Path, name_of
from homologate.analysis.diff.domains import edges
from homologate.analysis.diff.model import Side
from homologate.errors import Error, InputError
from homologate.evaluation.engine import Engine
from homologate.evaluation.given import record_fields, value_reader
from homologate.loading.yaml_nodes import parse_yaml, plain_data
from homologate.model import expressions as tree
from homologate.model.cells import Anything, KeyCell, OneOf
from homologate.model.dates import parse_date
from homologate.model.expressions import Expression
from homologate.model.numbers import to_decimal
from homologate.model.rules import Calculation, Decision, Input, Rule, Table, Transition
from homologate.model.versions import Ruleset

_MOST_SEEDS, _MOST_TEST_TEXT, _MOST_VALUES, _MOST_ITEMS, _MOST_LEAVES = 1_500, 1_000_000, 300, 200, 500
_QUANTITY = re.compile(r"'-?[\d.]+ [^\d\s]")
"""A number with a unit. Loading the units to read it would cost more than such a hint is worth."""
_PLAIN_NUMBERS = [mpq(n) for n in (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000)] + [mpq(1, 2), mpq(1, 10)]


@dataclass(frozen=True, slots=True)
class Seed:
    case: Case
    about: frozenset[str]
    """The rules that its test asks for."""


def constant(ruleset: Ruleset, part: Expression) -> Any:
    """The value of a literal, or of a rule that is just one; otherwise `None`."""
    if isinstance(part, tree.Name) and (rule := ruleset.rules.get(part.name)) and isinstance(rule.body, Calculation):
        part = rule.body.formula.tree
    if isinstance(part, tree.Unary) and isinstance(part.operand, tree.Literal):
        return -part.operand.value if isinstance(part.operand.value, mpq) else None
    return part.value if isinstance(part, tree.Literal) else None


def thresholds(ruleset: Ruleset, rule: Rule) -> Iterator[tuple[str, Any]]:
    """Each name that a rule holds against a constant, with that constant."""
    pairs: list[tuple[Expression, Any]] = []
    for part, _ in (found for formula in rule.formulas() for found in tree.walk(formula.tree)):
        for left, right in pairwise(part.operands) if isinstance(part, tree.Comparison) else ():
            for one, other in ((left, right), (right, left)):
                items = other.items if isinstance(other, tree.ListOf) else (other,)
                pairs += [(one, constant(ruleset, item)) for item in items]
    body, cells = rule.body, list[tuple[Expression, KeyCell]]()
    if isinstance(body, Table):
        cells = [(key.tree, cell) for row in body.rows for key, cell in zip(body.keys, row.keys, strict=True)]
    elif isinstance(body, Decision):
        cells = [(step.subject.tree, branch.cell) for step in body.steps.values() for branch in step.branches]
    elif isinstance(body, Transition):
        pairs += [(tree.Name("date"), day) for period in body.periods for day in (period.start, period.end)]
    elif isinstance(body, Input) and body.range:
        cells = [(tree.Name(rule.name), body.range)]
    for subject, value in pairs + [(subject, edge) for subject, cell in cells for edge in edges(cell)]:
        if isinstance(subject, tree.Name | tree.Attribute) and isinstance(value, mpq | date | str):
            yield subject.name, value


def around(edge: Any, whole: bool = False) -> list[Any]:
    """An edge, and the nearest short value on each side of it."""
    if isinstance(edge, date):
        return [edge, *(edge + timedelta(n) for n in (1, -1) if date.min < edge < date.max)]
    if not isinstance(edge, mpq):
        return [edge]
    decimals = max(-int(to_decimal(edge).as_tuple().exponent), 0) + (abs(edge) < 20)
    step = mpq(1, 1 if whole else 10**decimals)
    return [edge, edge + step, edge - step]


class Probes:
    def __init__(self, engine: Engine, sides: tuple[Side, Side], on: date) -> None:
        self.sides, self.on = sides, on
        self.specs: dict[str, list[tuple[Ruleset, Input]]] = {}
        """Each input that a case for both versions can give, as each declares it."""
        for side in reversed(sides):
            for name, rule in engine.inputs(side.target, on).items():
                if rule.input and not any(name in s.ruleset.rules and name not in s.ruleset.inputs for s in sides):
                    self.specs.setdefault(name, []).append((side.ruleset, rule.input))
        self._thresholds: dict[str, list[tuple[str, Any]]] = {}
        self._fields: dict[tuple[str, ...], list[Input]] = {}
        self.seeds = [s for s in islice(self._seeds(engine), _MOST_SEEDS) if len(s.case.leaves()) <= _MOST_LEAVES]
        self.typical: dict[str, list[Any]] = {}
        for seed in self.seeds:
            for path, value in seed.case.leaves():
                self.typical.setdefault(name_of(path), []).append(value)

    def _seeds(self, engine: Engine) -> Iterator[Seed]:
        """The tests of the versions between the two first. They are only hints, so a faulty one is passed over."""
        old, new = (side.ruleset for side in self.sides)
        sources, room = engine.catalog.sources(new.regulation), _MOST_TEST_TEXT
        readers = {name: [value_reader(r, name, spec) for r, spec in specs] for name, specs in self.specs.items()}
        versions = sorted(
            dict.fromkeys((*new.lineage[::-1], *old.lineage[::-1])), key=lambda v: v in old.lineage and v in new.lineage
        )
        for version in (*versions, ""):
            beside = [file for file in sources.rules.get(version, ()) if "\ntests:" in file.text]
            for file in (*sources.tests.get(version, ()), *beside):
                if (room := room - len(file.text)) < 0:
                    return
                with suppress(Error):
                    for test in map(plain_data, parse_yaml(file).all_of("tests")):
                        if isinstance(test, dict) and isinstance(test.get("given"), dict) and "error" not in test:
                            yield self._seed(test, readers)

    def _seed(self, test: dict[str, Any], readers: dict[str, list[Any]]) -> Seed:
        given, on = {}, self.on
        for name, raw in test["given"].items():
            for read in readers.get(name, ()) if raw is not None and not _QUANTITY.search(repr(raw)) else ():
                with suppress(InputError):
                    given[name] = self._shared(read(raw, name), (name,))
                    break
        with suppress(ValueError):
            on = parse_date(test["on"]) if "on" in test else on
        return Seed(Case(given, on), frozenset(test["expect"] if isinstance(test.get("expect"), dict) else ()))

    def _shared(self, value: Any, path: Path) -> Any:
        """Without the fields that one version would refuse."""
        if not isinstance(value, list) or not value or not isinstance(value[0], dict):
            return value
        return [
            {name: self._shared(item, (*path, name)) for name, item in record.items() if self.declared((*path, name))}
            for record in value
        ]

    def declared(self, path: Path) -> list[Input]:
        """How the versions declare the input, item or field at a path; nothing for a field that one of them lacks."""
        names = tuple(step for step in path if isinstance(step, str))
        if names not in self._fields:
            found: list[Input | None] = []
            for ruleset, top in self.specs.get(names[0], ()) if names else ():
                spec: Input | None = top
                for depth, name in enumerate(names[1:], 1):
                    spec = spec and record_fields(ruleset, ".".join(names[:depth]), spec).get(name)
                found.append(spec)
            self._fields[names] = [spec for spec in found if spec] if all(found) else []
        specs = self._fields[names]
        return [spec.items for spec in specs if spec.items] if path and isinstance(path[-1], int) else specs

    def edges_of(self, rules: Iterable[str]) -> dict[str, list[Any]]:
        """By name, the constants of these rules. One that only one version has is listed several times."""
        found: dict[str, list[Any]] = {}
        for name in rules:
            if name not in self._thresholds:
                old, new = (
                    dict.fromkeys(thresholds(side.ruleset, rule) if (rule := side.ruleset.rules.get(name)) else ())
                    for side in self.sides
                )
                fresh = [pair for pair in old | new if (pair in old) != (pair in new)]
                plain = name in self.specs and not any(side.ruleset.uses.get(name) for side in self.sides)
                self._thresholds[name] = [*fresh * 3, *(() if plain else new)][:_MOST_VALUES]
            for subject, value in self._thresholds[name]:
                found.setdefault(subject, []).append(value)
        return found


class Picker:
    """Draws values for the search about one result."""

    def __init__(self, probes: Probes, edges_by_name: dict[str, list[Any]], random: Random) -> None:
        self.probes, self.edges, self.random = probes, edges_by_name, random
        self._items = 0

    def value(self, path: Path, cell: KeyCell | None = None, *, on_edge: float = 0.3, exact: bool = False) -> Any:
        """A value that the input takes and the cell accepts, or `None`. Where it can, one that both versions take.

        `exact` asks for an end of the cell itself, or for the first choice that it accepts.
        """
        specs, cell, random = self.probes.declared(path), cell or Anything(), self.random
        if not specs:
            return None
        spec, name = specs[0], name_of(path)
        if spec.type == "list":
            self._items = 0 if len(path) == 1 else self._items
            return self._list(path, spec) if isinstance(cell, Anything) else None
        whole = spec.type == "integer"
        named = [value for edge in self._some(self.edges.get(name, [])) for value in around(edge, whole)]
        own = [value for edge in self._some(edges(cell)) for value in around(edge, whole)]
        usual = self._some(self.probes.typical.get(name, []))
        if spec.type in ("choice", "boolean"):
            every: list[Any] = [c for one in specs for c in islice(one.choices, 50)] or [False, True]
            every += cell.values[:8] if isinstance(cell, OneOf) else ()
            pools = [every] if random.random() < on_edge else [usual, every]
            pools = [[choice] for choice in every] if exact else pools
        else:
            ends = edges(spec.range) if spec.range else []
            plain = [*_PLAIN_NUMBERS, self.probes.on, "a", *getattr(cell, "values", ())[:8]]
            inside = [sum(ends) / 2] if len(ends) == 2 and isinstance(ends[0], mpq) else []
            pools = [own + named, usual] if random.random() < on_edge else [usual, own + named]
            pools = [edges(cell)[:8], own, *pools] if exact else pools
            pools += [inside, plain, [value for end in ends for value in around(end, whole)]]
        takers = [random.choice(specs)] if random.random() < on_edge else specs
        for needed in (takers, specs[:1], specs[-1:]):
            for pool in pools:
                if fit := [value for value in pool if cell.matches(value) and all(takes(s, value) for s in needed)]:
                    return random.choice(fit)
        return None

    def _some(self, values: list[Any]) -> list[Any]:
        return values if len(values) <= 8 else self.random.choices(values, k=8)

    def _list(self, path: Path, spec: Input) -> list[Any] | None:
        """Records start with their key alone: the fields that an answer needs are then found missing."""
        ends = [int(end) + n for end in (edges(spec.length) if spec.length else ()) for n in (0, 1) if end <= 30]
        lengths = [n for n in (1, 2, 3, 4, *ends) if not spec.length or spec.length.matches(mpq(n))]
        length = self.random.choice(lengths) if lengths else 0
        self._items += length
        if not length or self._items > _MOST_ITEMS:
            return None
        if spec.items:
            items = [self.value((*path, 0)) for _ in range(length)]
            return None if None in items else items
        if spec.key not in spec.fields:
            return [{} for _ in range(length)]
        keys = dict.fromkeys(self.value((*path, 0, spec.key)) for _ in range(4 * length))
        return [{spec.key: key} for key in keys if key is not None][:length]

    def day(self, cell: KeyCell | None = None) -> date | None:
        named = [*self._some(self.edges.get("date", [])), *(edges(cell) if cell else ())]
        days = [d for edge in named if isinstance(edge, date) for d in around(edge) if not cell or cell.matches(d)]
        return self.random.choice(days) if days else None


def takes(spec: Input, value: Any) -> bool:
    if spec.type in ("number", "integer"):
        fits = isinstance(value, mpq) and (spec.type == "number" or value.denominator == 1)
    elif spec.type == "choice":
        fits = isinstance(value, str) and value in spec.choices
    else:
        fits = type(value) is {"boolean": bool, "date": date, "text": str}.get(spec.type)
    return fits and (spec.range is None or spec.range.matches(value))
