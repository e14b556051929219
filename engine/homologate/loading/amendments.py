"""Applying the files of one version to the rules of the version before."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import PurePath

from homologate.errors import suggestion
from homologate.loading.bodies import BODY_READERS
from homologate.loading.faults import Faults
from homologate.loading.parts import read_words
from homologate.loading.rules import read_rule
from homologate.model.rules import Input, Rule
from homologate.model.source import Node
from homologate.model.versions import Repeal

_EDITORIAL = {"title", "cite", "note", "source", "reading", "notice", "result", "stricter", "empirical"}
_SECTIONS = ("add", "replace", "change", "renumber", "repeal")


@dataclass(frozen=True)
class RuleFile:
    root: Node
    misshapen: frozenset[tuple[str | int, ...]]
    """The sections, and the (section, name) pairs, that failed the schema and cannot be read."""

    def entries(self, section: str) -> Iterator[tuple[str, Node, bool]]:
        """Each name in a section, with its value and whether that is sound."""
        node = self.root.get(section)
        named = [] if node is None else [(item.text, item) for item in node.items] + list(node.entries.items())
        for name, child in named:
            if name:
                yield name, child, (section, name) not in self.misshapen


class Amendment:
    """Builds a version's rules in a new dict; the version before is only read."""

    def __init__(
        self, version: str, before: Mapping[str, Rule], excused: Callable[[str], bool], faults: Faults
    ) -> None:
        self.version = version
        self.before = before
        self.faults = faults
        self.rules = dict(before)
        self.repealed: dict[str, Repeal] = {}
        self.excused = excused
        self.broken: set[str] = set()
        """Rules with a fault of their own. Using one is not reported as a second fault."""
        self.touched: dict[str, Node] = {}

    def apply(self, files: list[RuleFile]) -> None:
        for file in files:
            topic = PurePath(file.root.file.path).stem
            for section in _SECTIONS:
                for name, node, sound in file.entries(section):
                    if not self._claim(section, name, node):
                        continue
                    if section == "repeal":
                        remark = read_words(node) if node.entries else None
                        self.repealed[name] = Repeal(self.rules.pop(name), self.version, remark)
                    elif not sound or not self.faults.attempt(self._write, section, name, node, topic):
                        self.broken.add(name)
        for file in files:
            if "not_encoded" in file.root.entries and not any(path[0] == "not_encoded" for path in file.misshapen):
                self._mark_not_encoded(file.root["not_encoded"])

    def _claim(self, section: str, name: str, node: Node) -> bool:
        """Whether this section may act on the name. If not, the fault is noted."""
        if earlier := self.touched.get(name):
            remedy = f"it is also at {earlier.key_span}; say it all in one place"
            self.faults.add("duplicate-rule", f"version {self.version} has {name} twice", node.key_span, remedy)
            return False
        self.touched[name] = node
        if section == "add" and name in self.before:
            remedy = "put it under replace, or choose another name"
            self.faults.add(
                "duplicate-rule", f"{name} exists already, since {self.before[name].added_by}", node.key_span, remedy
            )
            return False
        if section != "add" and name not in self.before:
            if not self.excused(name):
                verb = "mark" if section == "not_encoded" else section
                remedy = suggestion(
                    name, self.before, "put it under add" if section == "replace" else "remove this entry"
                )
                message = f"there is no rule {name} to {verb} in the version that {self.version} amends"
                self.faults.add("nothing-to-amend", message, node.key_span, remedy)
            return False
        return True

    def _write(self, section: str, name: str, node: Node, topic: str) -> bool:
        old = self.before.get(name)
        topic, added_by = (old.topic, old.added_by) if old else (topic, self.version)
        if old is None or section == "replace":
            rule = read_rule(name, node, topic=topic, added_by=added_by, set_by=self.version)
        else:
            changes = {"cite": replace(node, key=None)} if section == "renumber" else node.entries
            if old.not_encoded and changes.keys() & BODY_READERS.keys():
                (node.key or node).fail(
                    "bad-rule", f"{name} is not encoded, so cannot be changed", "put it under replace"
                )
            node = replace(node, value=_merged(old.node.entries, changes), plain=False)
            rule = read_rule(name, node, topic=topic, added_by=added_by, set_by=self.version)
            computed_by = old.computed_by if changes.keys() <= _EDITORIAL else self.version
            rule = replace(rule, not_encoded=rule.not_encoded or old.not_encoded, computed_by=computed_by)
        self.rules[name] = rule
        return True

    def _mark_not_encoded(self, node: Node) -> None:
        names = [item.text for item in node.all_of("rules") if self._claim("not_encoded", item.text, item)]
        topics = {rule.topic for rule in self.before.values()}
        for item in node.all_of("topics"):
            if item.text not in topics:
                remedy = suggestion(item.text, topics, f"the topics are {', '.join(sorted(topics))}")
                self.faults.add("nothing-to-amend", f"there is no topic {item.text}", item.span, remedy)
            names += [
                name
                for name, rule in self.before.items()
                if rule.topic == item.text
                and not (name in self.touched or rule.not_encoded or isinstance(rule.body, Input))
            ]
        for name in names:
            self.rules[name] = replace(self.rules[name], not_encoded=read_words(node["reason"]), set_by=self.version)


def _merged(old: Mapping[str, Node], changes: Mapping[str, Node]) -> dict[str, Node]:
    """A change of kind, such as a table for a formula, takes the old kind away."""
    new_kind = any(key in BODY_READERS and not node.is_null for key, node in changes.items())
    kept = {key: node for key, node in old.items() if not (new_kind and key in BODY_READERS and key not in changes)}
    return {key: node for key, node in {**kept, **changes}.items() if not node.is_null}
