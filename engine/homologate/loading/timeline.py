"""The list of a regulation's versions."""

from __future__ import annotations

import re

from homologate import limits
from homologate.errors import quoted, suggestion
from homologate.loading.faults import Faults
from homologate.loading.parts import optional_date, optional_words, read_words
from homologate.model.source import Node
from homologate.model.versions import ID_PATTERN, Version


def _check_id(text: str, node: Node) -> None:
    if not re.fullmatch(ID_PATTERN, text):
        node.fail("bad-name", f"{quoted(text)} cannot be an id", "use letters, digits and hyphens")


def read_version(node: Node) -> Version:
    name, stages = node["id"].text, node.get("stages")
    _check_id(name, node["id"])
    for stage, title in node.entries_of("stages").items():
        _check_id(stage, title.key or title)
    version = Version(
        id=name,
        series=node.text_of("series", name.partition("-")[0]),
        node=node,
        title=optional_words(node, "title"),
        amends=node.text_of("amends"),
        document=node.text_of("document"),
        status=node.text_of("status", "in_force"),
        in_force=optional_date(node, "in_force"),
        dated=optional_date(node, "dated"),
        basis=node.text_of("basis"),
        source=node.text_of("source"),
        note=optional_words(node, "note"),
        encoded="encoded" not in node.entries or node.flag("encoded"),
        stages=None if stages is None else {stage: read_words(title) for stage, title in stages.entries.items()},
    )
    if version.encoded and version.status == "in_force" and not version.in_force:
        node["id"].fail("missing-key", f"version {name} lacks in_force", "add its date, or status: draft")
    if version.in_force and not version.basis:
        node["in_force"].fail(
            "missing-key", f"the date of {name} lacks a basis", "add basis: text, mirror or unconfirmed"
        )
    return version


def read_timeline(listed: list[Node], declared: list[Node], faults: Faults) -> dict[str, Version]:
    """The versions that the timeline lists, then those that declare themselves, each after the one it amends."""
    if len(listed) + len(declared) > limits.VERSIONS:
        [*listed, *declared][-1].fail(
            "limit", f"there are more than {limits.VERSIONS} versions", "split the regulation"
        )
    waiting, ordered = list(declared), list(listed)
    while waiting:
        later = {node["id"].text for node in waiting}
        ready = [node for node in waiting if node.text_of("amends") not in later] or waiting
        ordered += ready
        waiting = [node for node in waiting if node not in ready]
    versions: dict[str, Version] = {}
    for node in ordered:
        version = faults.attempt(read_version, node)
        if version is None:
            continue
        if version.id in versions:
            remedy = f"it is declared at {versions[version.id].node.span}; choose another id"
            faults.add("duplicate-version", f"there is already a version {version.id}", node["id"].span, remedy)
            continue
        _check_place(version, versions, faults)
        versions[version.id] = version
    return versions


def _check_place(version: Version, earlier: dict[str, Version], faults: Faults) -> None:
    node, encoded = version.node, [other.id for other in earlier.values() if other.encoded]
    if version.encoded and version.amends and version.amends not in encoded:
        remedy = suggestion(
            version.amends, encoded, f"name one of the encoded versions before it: {', '.join(encoded)}"
        )
        faults.add("unknown-version", f"{version.id} cannot amend {version.amends}", node["amends"].span, remedy)
    if version.encoded and encoded and "amends" not in node.entries:
        remedy = f'add amends: "{encoded[-1]}", or amends: "" if it is written whole'
        faults.add("missing-key", f"version {version.id} does not say what it amends", node["id"].span, remedy)
    base = earlier.get(version.amends)
    if base and base.in_force and version.in_force and version.in_force < base.in_force:
        message = f"{version.id} enters into force before {base.id}, which it amends"
        faults.add("bad-date", message, node["in_force"].span, f"{base.id} entered into force on {base.in_force}")
