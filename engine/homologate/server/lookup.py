"""What an address names: a regulation, a version or a rule. One that does not exist is a 404."""

from __future__ import annotations

import re

from homologate.errors import Error, TargetError, quoted
from homologate.library import Library
from homologate.model.versions import Regulation, Ruleset, Target
from homologate.server.problems import RequestError


def find_regulation(library: Library, name: str) -> Regulation:
    try:
        return library.regulation(name)
    except TargetError as error:
        raise RequestError("not_found", str(error), "regulation") from None


def find_ruleset(library: Library, regulation: str, version: str) -> Ruleset:
    target = Target(find_regulation(library, regulation).id, version)
    try:
        if Target.parse(str(target)) != target:
            raise TargetError(f"{quoted(version)} is not the id of a version")
        return library.select(str(target)).ruleset
    except TargetError as error:
        raise RequestError("not_found", str(error), "version") from None


def check_rule(library: Library, ruleset: Ruleset, name: str) -> None:
    try:
        library.wanted(ruleset, name)
    except Error as error:
        raise RequestError("not_found", str(error), "rule") from None


def shelf(library: Library) -> list[Regulation]:
    """All regulations, with 9 before 10."""
    names = sorted(library.regulations, key=lambda name: re.sub(r"\d+", lambda number: number[0].zfill(9), name))
    return [library.regulation(name) for name in names]


def usual_ruleset(library: Library, regulation: Regulation) -> Ruleset:
    """The version in force today, or the latest where none is."""
    try:
        return library.select(regulation.id).ruleset
    except TargetError:
        return list(regulation.rulesets.values())[-1]
