"""Regulations, their timelines, and the consolidated rules of each version."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from homologate.errors import TargetError, quoted
from homologate.model.numbers import Rounding
from homologate.model.rules import Input, Provision, Reference, Rule, Transition
from homologate.model.scopes import Binding, Scope, resolve
from homologate.model.source import Node
from homologate.model.text import Text

ID_PATTERN = r"[A-Za-z0-9][A-Za-z0-9._-]{0,63}"
_TARGET = re.compile(rf"({ID_PATTERN})(?:@({ID_PATTERN}))?(?:/({ID_PATTERN}))?")


@dataclass(frozen=True, slots=True)
class Target:
    """`REGULATION`, `REGULATION@VERSION` or `REGULATION@VERSION/STAGE`."""

    regulation: str
    version: str | None = None
    stage: str | None = None

    @classmethod
    def parse(cls, text: str) -> Target:
        match = _TARGET.fullmatch(text.strip()) if isinstance(text, str) else None
        if not match:
            forms = "REGULATION, REGULATION@VERSION or REGULATION@VERSION/STAGE"
            raise TargetError(f"{quoted(text)} is not a target; write {forms}", "target")
        return cls(*match.groups())

    def __str__(self) -> str:
        return self.regulation + (f"@{self.version}" if self.version else "") + (f"/{self.stage}" if self.stage else "")


@dataclass(frozen=True, slots=True)
class Version:
    id: str
    series: str
    node: Node = field(repr=False, compare=False)
    title: Text | None = None
    amends: str = ""
    document: str = ""
    status: str = "in_force"
    in_force: date | None = None
    dated: date | None = None
    basis: str = ""
    source: str = ""
    note: Text | None = None
    encoded: bool = True
    stages: Mapping[str, Text] | None = None
    """As declared; `Ruleset.stages` includes inherited ones."""


@dataclass(frozen=True, slots=True)
class Repeal:
    rule: Rule
    version: str
    remark: Text | None


@dataclass(frozen=True, eq=False, repr=False)
class Ruleset:
    """One version, consolidated. Rules that it does not amend are the very objects of the version before."""

    regulation: str
    version: Version
    rules: Mapping[str, Rule]
    scopes: Mapping[str, Scope]
    uses: Mapping[str, tuple[str, ...]]
    """For each rule, the rules of this version that it names."""
    lineage: tuple[str, ...]
    """The versions that it is built from, oldest first, ending with its own."""
    repealed: Mapping[str, Repeal]
    stages: Mapping[str, Text]
    stage_series: str
    """The series under which transitional provisions name its stages."""

    @property
    def target(self) -> str:
        return f"{self.regulation}@{self.version.id}"

    def resolve(self, name: str, scope: str = "") -> Binding | None:
        return resolve(name, scope, self.rules, self.scopes)

    def rounding_of(self, rule: Rule) -> Rounding | None:
        """The rounding whose decimals a value is written with: its own, or that of the rule which it merely reruns."""
        while not rule.rounding and isinstance(rule.body, Reference) and not (rule.body.target or rule.not_encoded):
            other = self.rules[rule.body.rule]
            if rule.may_be_given or (other.unit, other.unit_if) != (rule.unit, rule.unit_if):
                break
            rule = other
        return rule.rounding

    @cached_property
    def used_by(self) -> Mapping[str, tuple[str, ...]]:
        users: dict[str, list[str]] = {name: [] for name in self.rules}
        for name, used in self.uses.items():
            for other in used:
                users[other].append(name)
        return {name: tuple(found) for name, found in users.items()}

    def upstream(self, names: Iterable[str]) -> list[str]:
        """These rules, and all that they use at any remove, nearest first."""
        return _reach(names, self.uses)

    def downstream(self, names: Iterable[str]) -> list[str]:
        """These rules, and all that use them at any remove, nearest first."""
        return _reach(names, self.used_by)

    @cached_property
    def inputs(self) -> Mapping[str, Rule]:
        """The rules whose value a case can give."""
        return {name: rule for name, rule in self.rules.items() if rule.input and not rule.for_each}

    @cached_property
    def transitions(self) -> Mapping[str, Transition]:
        bodies = ((name, rule.body) for name, rule in self.rules.items() if not rule.not_encoded)
        return {name: body for name, body in bodies if isinstance(body, Transition)}

    @cached_property
    def results(self) -> tuple[str, ...]:
        """What a question with no `get` asks for: the rules marked as results, and those that no rule uses."""
        return tuple(
            name
            for name, rule in self.rules.items()
            if not (rule.not_encoded or isinstance(rule.body, Input | Provision | Transition))
            and (not (self.used_by[name] or rule.for_each) if rule.result is None else rule.result)
        )

    @cached_property
    def fingerprint(self) -> str:
        """A hash of the consolidated rules, blind to files, comments, spacing and the order of rules."""
        content = repr((list(self.stages), sorted(self.rules.items())))
        return hashlib.sha256(content.encode("utf-8", "replace")).hexdigest()[:16]


def _reach(names: Iterable[str], edges: Mapping[str, tuple[str, ...]]) -> list[str]:
    found = list(dict.fromkeys(names))
    seen = set(found)
    for name in found:
        for other in edges.get(name, ()):
            if other not in seen:
                seen.add(other)
                found.append(other)
    return found


@dataclass(frozen=True, eq=False, repr=False)
class Regulation:
    id: str
    title: Text
    versions: Mapping[str, Version]
    """The timeline, oldest first."""
    rulesets: Mapping[str, Ruleset]
    """The encoded versions."""
    note: Text | None = None

    def declaring(self, name: str) -> list[str]:
        """The versions that have a rule of this name."""
        return [version for version, ruleset in self.rulesets.items() if name in ruleset.rules]
