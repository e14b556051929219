"""Starting a draft amendment."""

from __future__ import annotations

import os
import re
import textwrap
from collections.abc import Iterable
from pathlib import Path

from homologate.analysis.yaml_writing import mapping_text
from homologate.errors import InputError, TargetError, quoted
from homologate.evaluation.engine import Engine
from homologate.loading.decoding import is_inside
from homologate.loading.folders import TESTS, is_regulation_folder
from homologate.loading.resources import RULES, SCHEMAS
from homologate.model.rules import Rule
from homologate.model.versions import ID_PATTERN, Regulation, Ruleset

FILE_NAME = "amendment.yaml"

_HEAD = """\
# A draft amendment to {base}. Write only what changes: every other rule carries over.
# A draft is never chosen by date. Ask for it by name, as {regulation}@{id}.
version:
  id: "{id}"
  amends: "{amends}"
  status: draft
  title: {{en: Draft amendment, fr: Projet d'amendement}}
  # document: the symbol of the working document
  # dated: 2030-01-31
"""
_COPIES = (
    "# Each rule below takes the place of the whole rule of its name. Edit it, and keep its cite and basis true.\n"
)
_REPLACE = """\
# replace:                     # whole rules, each in place of the rule of its name
#   some_rule: ...
"""
_OTHER_SECTIONS = """\
# change:                      # some keys of a rule; the rest of it stays
#   some_rule: {round: 0.1}
# add:                         # new rules
#   new_rule:
#     title: {en: Its title, fr: Son titre}
#     cite: "5.1"
#     basis: text
#     formula: 2 * some_rule
# renumber:
#   some_rule: "5.2"
# repeal: [some_rule]

# Say what the amendment should do, with numbers that you worked out yourself.
# tests:
#   - name: what this case shows
#     given: {some_input: 1}
#     expect: {some_rule: 2}
"""


def draft_text(engine: Engine, regulation: str, new_id: str, base: str | None = None, rules: Iterable[str] = ()) -> str:
    """A draft that changes nothing yet. It amends `base`, or else the version in force, and holds copies of `rules`."""
    whole = engine.regulation(regulation)
    check_id(new_id)
    if taken := next((version for version in whole.versions if version.lower() == new_id.lower()), None):
        if whole.versions[taken].encoded:
            raise InputError(f"{whole.id} has a version {taken} already; choose another id", "id")
        remedy = f"to write its rules, draft them under another id, such as {taken}-draft"
        raise InputError(f"{whole.id} lists {taken} in its timeline as not encoded; {remedy}", "id")
    ruleset = base_of(engine, whole, base)
    named = [ruleset.rules[name] for name in dict.fromkeys(engine.wanted(ruleset, rules))]
    copies = [_copy(rule) for rule in named if not _is_lapsed(rule)]
    lapsed = [_lapsed_copy(rule, ruleset) for rule in named if _is_lapsed(rule)]
    head = _HEAD.format(base=ruleset.target, regulation=whole.id, id=new_id, amends=ruleset.version.id)
    heading = _COPIES + ("replace:\n" if copies else "# replace:\n")
    replaced = heading + "\n".join(copies + lapsed) + "\n" if named else _REPLACE
    return f"{head}\n{replaced}{_OTHER_SECTIONS}"


def check_id(new_id: str) -> None:
    """The id is also the name of a folder."""
    if not re.fullmatch(ID_PATTERN, new_id) or new_id.lower() == TESTS or new_id.endswith("."):
        raise InputError(f"{quoted(new_id)} cannot be an id; use letters, digits and hyphens, as in 02-draft", "id")


def base_of(engine: Engine, regulation: Regulation, base: str | None) -> Ruleset:
    if base:
        return engine.select(base if base.startswith(f"{regulation.id}@") else f"{regulation.id}@{base}").ruleset
    try:
        return engine.select(regulation.id).ruleset
    except TargetError:  # nothing is in force yet
        return list(regulation.rulesets.values())[-1]


def _is_lapsed(rule: Rule) -> bool:
    """It keeps the body of an earlier version, which a copy would make law again."""
    return bool(rule.not_encoded) and "not_encoded" not in rule.node.entries


def _copy(rule: Rule) -> str:
    return f"  {rule.name}:\n{textwrap.indent(mapping_text(rule.node), '    ')}\n"


def _lapsed_copy(rule: Rule, ruleset: Ruleset) -> str:
    advice = "This is its last wording: update it, then remove each #."
    return f"  # {rule.name} is not encoded in {ruleset.target}. {advice}\n" + textwrap.indent(_copy(rule), "#")


def draft_path(folder: Path, regulation: str, new_id: str) -> Path:
    """Where a draft goes in a folder of regulations, or in its regulation's own folder."""
    check_id(new_id)
    own = folder.resolve().name
    if own != regulation and is_regulation_folder(folder, ()):
        raise InputError(f"{folder} is the folder of {own}; name a folder of regulations with --rules", "rules")
    path = (folder if own == regulation else folder / regulation) / new_id / FILE_NAME
    if is_inside(path, RULES):
        raise InputError(f"{folder} is among the shipped rules; name a folder of your own with --rules", "rules")
    return path


def write_draft(path: Path, text: str) -> None:
    """With a line that leads an editor to the schema. No file is ever overwritten."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(f"# yaml-language-server: $schema={_schema_from(path.parent.resolve())}\n{text}")
    except OSError as error:
        raise InputError(f"{path} cannot be written: {(error.strerror or str(error)).lower()}", "rules") from None


def _schema_from(folder: Path) -> str:
    """A relative path where the two lie in one project. An editor reads the line only up to a space."""
    schema = SCHEMAS / "rules.schema.json"
    if folder.parts[:2] == schema.parts[:2]:
        relative = Path(os.path.relpath(schema, folder)).as_posix()
        if " " not in relative:
            return relative
    return schema.as_posix() if schema.anchor == "/" and " " not in str(schema) else schema.as_uri()
