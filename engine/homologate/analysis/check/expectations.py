"""Misspelt choices, steps and outcomes in tests, found without running them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from homologate.analysis.check.findings import Finding, nearest_choice
from homologate.analysis.check.inference import Typing
from homologate.errors import TargetError, suggestion
from homologate.loading.rule_tests import RuleTest
from homologate.model.rules import Decision, Input
from homologate.model.scalars import UnknownChoiceError, scalar_reader
from homologate.model.source import Node
from homologate.model.versions import Ruleset


def findings_in_tests(typing: Typing, tests: Iterable[RuleTest]) -> Iterator[Finding]:
    """A test that expects an error may be wrong on purpose."""
    for test in tests:
        if "error" not in test.claims:
            try:
                ruleset = typing.engine.select(test.target, test.on).ruleset
            except TargetError as error:
                place = test.node.get("target") or test.node["name"]
                yield Finding("unknown-version", str(error), place.span, "correct the test's target or date")
            else:
                yield from _findings(typing, ruleset, test.node)


def _findings(typing: Typing, ruleset: Ruleset, test: Node) -> Iterator[Finding]:
    for name, node in test.entries_of("given").items():
        if name in ruleset.inputs and (spec := ruleset.inputs[name].input):
            yield from _given(name, spec, node)
    for key in ("expect", "margins", "paths"):
        for name, node in test.entries_of(key).items():
            if name not in ruleset.rules:
                remedy = suggestion(name, ruleset.rules, "name one of its rules")
                yield Finding("unknown-name", f"{ruleset.target} has no rule {name}", node.key_span, remedy)
            elif key == "paths" and isinstance(graph := ruleset.rules[name].body, Decision):
                places = [*graph.steps, *graph.outcomes]
                for item in (item for item in node.items if item.text not in places):
                    message = f"{name} has no step or outcome {item.text}"
                    yield Finding("unknown-step", message, item.span, nearest_choice(item.text, places))
            elif key == "expect" and (choices := typing.of_rule(ruleset, name).innermost.choices) is not None:
                for item in node.items or [node]:
                    if item.text and not item.is_null and item.text not in (*choices, "none"):
                        remedy = nearest_choice(item.text, choices)
                        yield Finding("unknown-choice", f"{name} is never {item.text}", item.span, remedy)


def _given(name: str, spec: Input, node: Node) -> Iterator[Finding]:
    for item in node.items:
        if spec.items:
            yield from _given(name, spec.items, item)
        for field, child in item.entries.items():
            if field in spec.fields:
                yield from _given(field, spec.fields[field], child)
    if spec.type == "choice" and node.text and not node.is_null and node.text not in spec.choices:
        try:
            scalar_reader(spec)(node.text)
        except UnknownChoiceError:
            remedy = nearest_choice(node.text, list(spec.choices))
            yield Finding("unknown-choice", f"{name} is never {node.text}", node.span, remedy)
        except ValueError:
            return  # running the test reports it
