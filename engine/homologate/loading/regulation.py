"""A whole regulation, from its sources: every version consolidated and linked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from types import MappingProxyType

from homologate.errors import suggestion
from homologate.loading.amendments import Amendment, RuleFile
from homologate.loading.faults import Faults, file_error
from homologate.loading.folders import TIMELINE, Sources
from homologate.loading.linking import Linker, report_cycles
from homologate.loading.parts import optional_words, read_words
from homologate.loading.shape import shape_faults
from homologate.loading.timeline import read_timeline
from homologate.loading.yaml_nodes import parse_yaml
from homologate.model.rules import ACTIONS
from homologate.model.scopes import find_scopes
from homologate.model.source import Node, SourceFile
from homologate.model.versions import Regulation, Ruleset, Version


@dataclass
class _Damage:
    """What earlier faults have left unknown in a version, so that their echoes are not reported."""

    rules: frozenset[str] = frozenset()
    unread_text: list[str] = field(default_factory=list)

    def excuses(self, name: str) -> bool:
        return name in self.rules or any(f"{name}:" in text for text in self.unread_text)


def build_regulation(name: str, sources: Sources) -> Regulation:
    """Raises one `LoadError` with every fault found."""
    if sources.timeline is None:
        place = next(
            (file.path for files in (*sources.rules.values(), *sources.tests.values()) for file in files), name
        )
        remedy = f"add {name}/{TIMELINE}, or name the folder after the regulation that it amends"
        raise file_error(place, "file", f"there is no regulation {name}", remedy)
    faults = Faults()
    head = faults.attempt(_read_file, sources.timeline, "regulation", faults)
    files = {
        version: [(source, faults.attempt(_read_file, source, "rules", faults)) for source in listed]
        for version, listed in sources.rules.items()
    }
    if head is None or head.misshapen:
        faults.raise_any()
    assert head is not None
    sound = {version: [file for _, file in pairs if file] for version, pairs in files.items()}
    versions = read_timeline(head.root["versions"].items, _declared_versions(sound, faults), faults)
    _check_folders(sources, versions, faults)

    rulesets: dict[str, Ruleset] = {}
    damage = {"": _Damage()}
    for version in versions.values():
        if version.encoded and version.amends in damage:
            unread = [source.text for source, file in files.get(version.id, ()) if not file]
            harm = _Damage(damage[version.amends].rules, damage[version.amends].unread_text + unread)
            rulesets[version.id] = _consolidate(
                name, version, rulesets.get(version.amends), sound.get(version.id, []), harm, faults
            )
            damage[version.id] = harm
    for ruleset in rulesets.values():
        _check_transitions(ruleset, versions, faults)
    if not rulesets and not faults.found:
        faults.add(
            "bad-value", "no version is encoded", head.root["versions"].key_span, "add one, with its folder of rules"
        )
    faults.raise_any()
    title, note = read_words(head.root["title"]), optional_words(head.root, "note")
    return Regulation(name, title, MappingProxyType(versions), MappingProxyType(rulesets), note)


def _read_file(source: SourceFile, schema: str, faults: Faults) -> RuleFile:
    root = parse_yaml(source)
    found = shape_faults(root, schema)
    faults.found += [diagnostic for _, diagnostic in found]
    return RuleFile(root, frozenset(path[:2] or ("",) for path, _ in found))


def _declared_versions(files: Mapping[str, list[RuleFile]], faults: Faults) -> list[Node]:
    declared = []
    for folder, listed in files.items():
        for file in listed:
            node = file.root.get("version")
            if node is None or any(path[0] == "version" for path in file.misshapen):
                continue
            if node["id"].text == folder:
                declared.append(node)
            else:
                message = f"version {node['id'].text} is declared in the folder {folder}"
                faults.add("unknown-version", message, node["id"].span, "give the folder and the version one name")
    return declared


def _check_folders(sources: Sources, versions: Mapping[str, Version], faults: Faults) -> None:
    echoes = {diagnostic.span.file for diagnostic in faults.found}
    for folder, files in (*sources.tests.items(), *sources.rules.items()):
        if not folder or (folder in versions and versions[folder].encoded):
            continue
        if not any(file and file.path in echoes for file in (sources.timeline, *sources.rules.get(folder, ()))):
            remedy = (
                f'declare it at the top of one of its files: version: {{id: "{folder}", amends: ..., status: draft}}'
            )
            faults.add("unknown-version", f"the timeline has no encoded version {folder}", files[0].span(0, 0), remedy)
    for version in versions.values():
        if version.encoded and version.id not in sources.rules:
            remedy = f"put its rules in a folder named {version.id}, or add encoded: false"
            faults.add("unknown-version", f"version {version.id} has no rules", version.node["id"].span, remedy)


def _consolidate(
    regulation: str, version: Version, base: Ruleset | None, files: list[RuleFile], damage: _Damage, faults: Faults
) -> Ruleset:
    amendment = Amendment(version.id, base.rules if base else {}, damage.excuses, faults)
    amendment.apply(files)
    damage.rules |= amendment.broken
    rules, scopes = amendment.rules, find_scopes(amendment.rules)
    repealed = {k: v for k, v in {**(base.repealed if base else {}), **amendment.repealed}.items() if k not in rules}
    linker = Linker(rules, scopes, repealed, damage.excuses, faults)
    uses = linker.link()
    report_cycles(rules, uses, version.id, faults)
    stages, series = version.stages or {}, version.series
    if base and version.stages is None and (base.version.series == series or linker.reads_stage):
        stages, series = base.stages, base.stage_series
    lineage = (*(base.lineage if base else ()), version.id)
    return Ruleset(regulation, version, MappingProxyType(rules), scopes, uses, lineage, repealed, stages, series)


def _check_transitions(ruleset: Ruleset, versions: Mapping[str, Version], faults: Faults) -> None:
    known = {version.series for version in versions.values()}
    known |= {f"{version.series}/{stage}" for version in versions.values() for stage in version.stages or ()}
    for name in ruleset.transitions:
        node = ruleset.rules[name].node["transition"]
        for item in (item for action in ACTIONS for item in node.all_of(action) if item.text not in known):
            remedy = suggestion(item.text, known, f"write one of {', '.join(sorted(known))}")
            faults.add("unknown-version", f"there is no series or stage {item.text}", item.span, remedy)
