"""YAML to nodes that keep their spelling and place.

The nodes are built from the parser's events, so nothing is ever constructed from a tag, and the
limits on depth and aliases hold before the memory is spent.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from typing import Any

import yaml

from homologate import limits
from homologate.errors import Diagnostic, LoadError, quoted
from homologate.loading.faults import Faults
from homologate.model.source import Node, SourceFile

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_TOO_DEEP = f"values are nested more than {limits.YAML_DEPTH} deep"
_QUESTION_MARK = "\ue03f"
_REMEDIES = (
    ("mapping values are not allowed", "put quotes round words that contain a colon, and check the indentation"),
    ("expected ','", "close the bracket, and put quotes round a value that contains a bracket or a colon"),
    ("expected key", "check the indentation; write a formula that starts with a quote or a bracket after >-"),
    ("end of stream", "close the quotes"),
    ("cannot start any token", "put quotes round a value that starts with %, @ or `"),
    ("expected comment or line break", "put quotes round a value that starts with > or |; a band is written x > 5"),
)


@dataclass
class _Open:
    """A list or mapping whose end has not come yet."""

    node: Node
    anchor: str | None
    nodes_before: int
    depth: int = 1
    key: Node | None = None
    merges: list[Node] = field(default_factory=list)


def parse_yaml(file: SourceFile) -> Node:
    """The file's one document. An empty file is an empty mapping."""
    if unprintable := _UNPRINTABLE.search(file.text):
        before = file.text[: unprintable.start()]
        span = file.span(before.count("\n"), len(before.rpartition("\n")[2]))
        span = replace(span, text=_UNPRINTABLE.sub("?", span.text))
        message = f"the file holds the control character U+{ord(unprintable[0]):04X}"
        raise LoadError([Diagnostic("yaml", message, span, "delete it, and save the file as plain text in UTF-8")])
    builder = _Builder(file)
    try:
        for event in yaml.parse(_without_question_marks(file.text), _LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        builder.faults.found.append(_reworded(error, file))
    builder.faults.raise_any()
    root = builder.root
    return Node({}, file, 0, 0, 0, 1) if root is None or root.is_null else root


def _without_question_marks(text: str) -> str:
    """PyYAML's fallback loader, unlike YAML, ends a value in braces at `?`. Hide those that follow words."""
    return text if _LOADER is not yaml.SafeLoader else re.sub(r"(?<=\S)( ?)\?", rf"\1{_QUESTION_MARK}", text)


def _reworded(error: yaml.MarkedYAMLError, file: SourceFile) -> Diagnostic:
    problem = error.problem or "it cannot be read"
    mark = error.context_mark if "end of stream" in problem else error.problem_mark
    span = file.span(mark.line, mark.column) if mark else file.span(0, 0)
    if "nesting" in problem:
        return Diagnostic("limit", _TOO_DEEP, span, "flatten them")
    if "\t" in span.text[: span.column]:
        return Diagnostic("yaml", "YAML does not allow a tab here", span, "use spaces in place of tabs")
    remedy = next((words for sign, words in _REMEDIES if sign in problem), "check the indentation and the quotes")
    return Diagnostic("yaml", f"this is not valid YAML: {problem}", span, remedy)


class _Builder:
    def __init__(self, file: SourceFile) -> None:
        self.file = file
        self.faults = Faults()
        self.root: Node | None = None
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Node, int, int]] = {}
        self.nodes = 0
        self.aliased = 0

    def take(self, event: Any) -> None:
        kind = type(event)
        if kind is yaml.ScalarEvent:
            node = self._node(event, event.value.replace(_QUESTION_MARK, "?"), not event.style)
            if node.plain and event.value[-1:].isdigit():
                self._check_decimal_comma(node)
            if event.anchor:
                self.anchors[event.anchor] = node, 1, 0
            self._attach(node, 0)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            node = self._node(event, {} if kind is yaml.MappingStartEvent else [], bool(event.flow_style))
            self.open.append(_Open(node, event.anchor, self.nodes - 1))
            self._check_depth(node, 0)
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            self._close(self.open.pop(), event)
        elif kind is yaml.AliasEvent:
            self._alias(event)

    def _node(self, event: Any, value: Any, plain: bool) -> Node:
        start, end = event.start_mark, event.end_mark
        node = Node(value, self.file, start.line, start.column, end.line, end.column, plain)
        self.nodes += 1
        if self.nodes > limits.YAML_NODES:
            node.fail("limit", f"the file holds more than {limits.YAML_NODES:,} values", "split it")
        if getattr(event, "tag", None):
            self.faults.add(
                "yaml", "YAML tags are not read", node.span, "remove the tag, or put quotes round the value"
            )
        return node

    def _check_depth(self, node: Node, depth: int) -> None:
        if len(self.open) + depth > limits.YAML_DEPTH:
            node.fail("limit", _TOO_DEEP, "flatten them")

    def _check_decimal_comma(self, node: Node) -> None:
        if not (self.open and self.open[-1].node.plain):
            return
        rest = self.file.lines[node.end_line][node.end_column : node.end_column + 20]
        if after := re.match(r",(\d+)", rest):
            before = re.split(r"[^\d.]", node.text[-30:])[-1]
            span = self.file.span(node.end_line, node.end_column - len(before), len(before) + after.end())
            remedy = f"write {before}.{after[1]} for one number, or {before}, {after[1]} for two"
            self.faults.add("decimal-comma", f"{before},{after[1]} could be one number or two", span, remedy)

    def _alias(self, event: Any) -> None:
        place = self._node(event, "", True)
        if event.anchor not in self.anchors:
            remedy = f"mark a value above with &{event.anchor}, or put quotes round a value that starts with *"
            place.fail("yaml", f"*{event.anchor} refers to nothing that is complete above it", remedy)
        node, size, depth = self.anchors[event.anchor]
        self.nodes += size
        self.aliased += size
        if self.aliased > limits.YAML_ALIAS_NODES:
            place.fail("limit", f"aliases expand to more than {limits.YAML_ALIAS_NODES:,} values", "use fewer aliases")
        self._check_depth(place, depth)
        self._attach(replace(node, key=None), depth)

    def _close(self, closed: _Open, event: Any) -> None:
        node = closed.node
        node.end_line, node.end_column = event.end_mark.line, event.end_mark.column
        for merge in closed.merges:
            for other in merge.items or [merge]:
                if not isinstance(other.value, dict):
                    self.faults.add("yaml", "<< takes a mapping", merge.key_span, "write <<: *name")
                for key, value in other.entries.items():
                    node.entries.setdefault(key, value)
        if closed.anchor:
            self.anchors[closed.anchor] = node, self.nodes - closed.nodes_before, closed.depth
        self._attach(node, closed.depth)

    def _attach(self, node: Node, depth: int) -> None:
        if not self.open:
            if self.root is not None and not node.is_null:
                node.fail("yaml", "the file holds a second document", "remove the --- line, or use two files")
            self.root = self.root or node
            return
        parent = self.open[-1]
        parent.depth = max(parent.depth, depth + 1)
        holder = parent.node.value
        if isinstance(holder, list):
            holder.append(node)
        elif parent.key is None:
            if not isinstance(node.value, str):
                node.fail("yaml", "a key must be a single value", "put quotes round it")
            parent.key = node
        else:
            node.key, parent.key = parent.key, None
            self._enter(parent, node.key, node)

    def _enter(self, parent: _Open, key: Node, value: Node) -> None:
        if key.text == "<<" and key.plain:
            parent.merges.append(value)
        elif earlier := parent.node.get(key.text):
            remedy = f"it is also on line {earlier.key_span.line}; keep one"
            self.faults.add("duplicate-key", f"{quoted(key.text)} is written twice", key.span, remedy)
        else:
            parent.node.entries[key.text] = value


def plain_data(node: Node) -> Any:
    """Lists, dicts and text as spelt; `None` for a null."""
    if isinstance(node.value, dict):
        return {key: plain_data(child) for key, child in node.value.items()}
    if isinstance(node.value, list):
        return [plain_data(child) for child in node.value]
    return None if node.is_null else node.text
