"""Inputs in a form: from what was typed to a case, and from the rules to the fields to show.

A field is named `in.` and its path. A list is pasted as text; one whose records hold lists has a group of fields
for each record, as in `in.orders[2].lines`.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from homologate import limits
from homologate.batch.lists import pasted_list
from homologate.errors import Error, InputError
from homologate.evaluation.given import record_fields
from homologate.evaluation.selection import Selection
from homologate.library import Library
from homologate.model.cells import format_scalar
from homologate.model.rules import Input, Rule
from homologate.model.scalars import scalar_reader
from homologate.model.text import Text
from homologate.model.versions import Ruleset

Typed = dict[str, Any]
"""By name: the text typed, or a list of `Typed`."""

_PREFIX = "in."
_ITEM = re.compile(r"(\w+)\[(\d{1,4})\]\.(.+)")


def typed_in(fields: Mapping[str, str]) -> Typed:
    """Blank fields and blank records are dropped."""
    texts = {name[len(_PREFIX) :]: text for name, text in fields.items() if name.startswith(_PREFIX) and text.strip()}
    if any(name.count("[") > limits.YAML_DEPTH for name in texts):
        raise InputError(f"a field is nested more than {limits.YAML_DEPTH} deep")
    return _nested(texts)


def _nested(texts: Mapping[str, str]) -> Typed:
    typed: Typed = {}
    lists: dict[str, dict[int, dict[str, str]]] = {}
    for name, text in texts.items():
        if item := _ITEM.fullmatch(name):
            lists.setdefault(item[1], {}).setdefault(int(item[2]), {})[item[3]] = text
        else:
            typed[name] = text
    return typed | {name: [_nested(items[place]) for place in sorted(items)] for name, items in lists.items()}


def as_fields(typed: Typed, prefix: str = _PREFIX) -> dict[str, str]:
    fields = {}
    for name, value in typed.items():
        if isinstance(value, str):
            fields[prefix + name] = value
        else:
            for place, item in enumerate(value, 1):
                fields |= as_fields(item, f"{prefix}{name}[{place}].")
    return fields


def case_from(typed: Typed, library: Library, selection: Selection, remarks: list[str]) -> dict[str, Any]:
    """Pasted text becomes a list; it never names a file. `remarks` gains a line for columns that were not used."""
    ruleset, on = selection.ruleset, selection.on

    def record(texts: Typed, specs: Mapping[str, Input], scope: str, where: str) -> dict[str, Any]:
        lists = {name: specs[name] for name in texts if name in specs and specs[name].type == "list"}
        return texts | {name: items(texts[name], spec, scope + name, where + name) for name, spec in lists.items()}

    def items(value: str | list[Typed], spec: Input, scope: str, where: str) -> list[Any]:
        if isinstance(value, list):
            fields = record_fields(ruleset, scope, spec)
            return [record(item, fields, f"{scope}.", f"{where}[{place}].") for place, item in enumerate(value, 1)]
        if value.strip() == "[]":
            return []
        if spec.items:  # no line is taken for a header, so a mistyped first value is an error and is not dropped
            return [cell.strip() for cell in re.split(r"[\n\t;]", value) if cell.strip()]
        said: list[str] = []
        try:
            found = pasted_list(library, ruleset.target, on, scope, value, said)
        except Error as error:
            raise InputError(f"{where}: {str(error).removeprefix(f'{scope}: ')}", where) from None
        remarks.extend(f"{where}: {remark}" for remark in said)
        return found

    inputs = library.inputs(ruleset.target, on)
    return record(typed, {name: rule.input for name, rule in inputs.items() if rule.input}, "", "")


@dataclass
class Control:
    path: str
    spec: Input
    title: Text
    rule: Rule | None = None
    text: str = ""
    needed: bool = False
    lacking: list[str] = field(default_factory=list)
    """For a pasted list, the cells that are missing."""
    error: str = ""
    columns: Mapping[str, Control] = field(default_factory=dict)
    groups: list[list[Control]] = field(default_factory=list)
    """For a list whose records hold lists: the fields of each record, then those of a blank one."""
    instead: list[Control] = field(default_factory=list)
    """The inputs from which it can be computed, and those to which its note points."""

    @property
    def name(self) -> str:
        return _PREFIX + self.path

    @property
    def chosen(self) -> str:
        """The option that the text stands for, however a link spells it."""
        try:
            return format_scalar(scalar_reader(self.spec)(self.text))
        except ValueError:
            return self.text

    @property
    def wants_attention(self) -> bool:
        return any(control.needed or control.error for control in self.walk())

    def walk(self) -> Iterator[Control]:
        yield self
        for inner in (*(control for group in self.groups for control in group), *self.instead):
            yield from inner.walk()


@dataclass
class Form:
    answered: list[Control]
    needed: list[Control]
    others: list[Control]
    kept: dict[str, str]
    """What was typed for inputs that this version lacks, so that going back to another loses nothing."""
    focus: str
    shows_error: bool


def build_form(
    ruleset: Ruleset,
    inputs: Mapping[str, Rule],
    relevant: Collection[str],
    typed: Typed,
    missing: Collection[str],
    error: Error | None,
) -> Form:
    """`inputs` are all that the version takes, and `relevant` those that the question may need."""

    def control(name: str) -> Control:
        rule = inputs[name]
        assert rule.input
        return _control(ruleset, name, Control(name, rule.input, rule.title, rule), typed.get(name), missing, error)

    answered = {name: control(name) for name in typed if name in inputs}
    asked = dict.fromkeys(re.split(r"[\[.]", path)[0] for path in missing)
    needed = {name: control(name) for name in asked if name in inputs and name not in answered}
    shown = {*answered, *needed}
    for one in needed.values():
        noted = re.findall(r"\w+_\w+", str(one.rule and one.rule.note))
        names = dict.fromkeys([*one.spec.compute_when_given, *(name for name in noted if name in relevant)])
        one.instead = [control(name) for name in names if name in inputs and name not in shown]
        shown |= {other.path for other in one.instead}
    others = [control(name) for name in inputs if name in relevant and name not in shown]
    at_fault = error.field if isinstance(error, InputError) else None
    kept = as_fields({name: value for name, value in typed.items() if name not in inputs and name != at_fault})
    every = [inner for one in (*answered.values(), *needed.values()) for inner in one.walk()]
    wrong = [one for one in every if one.error]
    first = next(iter(wrong + [one for one in every if one.needed]), None)
    while first and first.groups:
        first = first.groups[-1][0]
    return Form(list(answered.values()), list(needed.values()), others, kept, first.name if first else "", bool(wrong))


def _fields(ruleset: Ruleset, scope: str, spec: Input, prefix: str) -> dict[str, Control]:
    found = {}
    for name, inner in record_fields(ruleset, scope, spec).items():
        rule = None if name in spec.fields else ruleset.rules[name]
        found[name] = Control(prefix + name, inner, rule.title if rule else inner.title or Text(name), rule)
    return found


def _control(
    ruleset: Ruleset, scope: str, control: Control, value: Any, missing: Collection[str], error: Error | None
) -> Control:
    path, spec = control.path, control.spec
    fault = error.field or "" if error else ""
    control.needed = path in missing
    if any(inner.type == "list" for inner in spec.fields.values()) and not isinstance(value, str):
        items: list[Typed] = [*(value or ()), {}]
        control.groups = [
            [
                _control(ruleset, f"{scope}.{name}", inner, item.get(name), missing, error)
                for name, inner in _fields(ruleset, scope, spec, f"{path}[{place}].").items()
            ]
            for place, item in enumerate(items, 1)
        ]
    else:
        control.text = value if isinstance(value, str) else ""
        control.columns = _fields(ruleset, scope, spec, "") if spec.fields else {}
        control.lacking = [name[len(path) :] for name in missing if name.startswith(f"{path}[")]
        control.needed |= bool(control.lacking)
    placed = any(inner.error for inner in control.walk())
    if (fault == path or fault.startswith(f"{path}[")) and not placed and value:
        control.error = str(error).removeprefix(f"{path}: ")
    return control
