"""Which thing a name in a formula stands for.

A scope is the dotted path of a list whose records a per-item rule sees; "" is the whole regulation.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from homologate.model.expressions import BUILT_IN_NAMES
from homologate.model.rules import Column, Input, RecordList, Rule


@dataclass(frozen=True, slots=True)
class Scope:
    origin: str
    """The rule that makes these records."""
    fields: Mapping[str, Input | Column]
    key: str = ""


@dataclass(frozen=True, slots=True)
class Binding:
    kind: Literal["rule", "field", "built_in"]
    scope: str
    """Whose rule or field it is."""


def enclosing(scope: str) -> Iterator[str]:
    """The scope, each one round it, and last the regulation's own."""
    while scope:
        yield scope
        scope = scope.rpartition(".")[0]
    yield ""


def within(scope: str, name: str) -> str:
    return f"{scope}.{name}" if scope else name


def find_scopes(rules: Mapping[str, Rule]) -> dict[str, Scope]:
    scopes: dict[str, Scope] = {}

    def add_input(path: str, origin: str, spec: Input) -> None:
        if spec.fields:
            scopes[path] = Scope(origin, spec.fields, spec.key)
            for name, child in spec.fields.items():
                add_input(f"{path}.{name}", origin, child)

    for rule in rules.values():
        path = within(rule.for_each, rule.name)
        if isinstance(rule.body, Input):
            add_input(path, rule.name, rule.body)
        elif isinstance(rule.body, RecordList):
            scopes[path] = Scope(rule.name, {column.name: column for column in rule.body.columns}, rule.body.key)
    return scopes


def resolve(name: str, scope: str, rules: Mapping[str, Rule], scopes: Mapping[str, Scope]) -> Binding | None:
    """Look a name up from the innermost record outwards."""
    rule = rules.get(name)
    for path in enclosing(scope):
        if path in scopes and name in scopes[path].fields:
            return Binding("field", path)
        if rule is not None and rule.for_each == path:
            return Binding("rule", path)
    if name in BUILT_IN_NAMES and (name != "this" or scope):
        return Binding("built_in", scope)
    return None
