"""Which version answers for a target on a date."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from homologate.errors import InputError, TargetError, quoted, suggestion
from homologate.evaluation import notices
from homologate.evaluation.notices import Notice
from homologate.model.dates import parse_date
from homologate.model.versions import Regulation, Ruleset, Target, Version

_DOUBTFUL_DAYS = 31
"""So shortly before an unconfirmed date of entry into force, the choice of version rests on that date too."""


@dataclass(frozen=True, slots=True, eq=False)
class Selection:
    regulation: Regulation
    ruleset: Ruleset
    on: date
    pinned: bool
    stage: str | None
    """The stage that the target names, if it does."""
    notices: tuple[Notice, ...]


def question_date(on: date | str | None) -> date:
    try:
        return date.today() if on is None else parse_date(on)
    except ValueError as error:
        raise InputError(f"on: {error}", "on") from None


def in_force_on(regulation: Regulation, on: date) -> list[Version]:
    """The versions that have entered into force, by series and then by date.

    So a late supplement to an old series does not displace a newer one. An undated version counts from the one
    listed before it.
    """
    dated, since, began = [], date.max, dict[str, date]()
    for version in regulation.versions.values():
        if version.status == "in_force":
            since = version.in_force or since
            if since <= on:
                dated.append((since, version))
                began[version.series] = min(since, began.get(version.series, since))
    return [version for _, version in sorted(dated, key=lambda pair: (began[pair[1].series], pair[0]))]


def select(regulation: Regulation, target: Target, on: date) -> Selection:
    entered = in_force_on(regulation, on)
    current = next((version for version in reversed(entered) if version.encoded), None)
    version = _pinned(regulation, target.version) if target.version else current or _too_early(regulation, on, entered)
    ruleset, found = regulation.rulesets[version.id], []
    if version is not current:
        found.append(notices.not_in_force(regulation.id, version, on, current if version in entered else None))
    elif not target.version and version.basis == "unconfirmed":
        found.append(notices.unconfirmed_date(regulation.id, version))
    if not target.version:
        coming = (other for other in in_force_on(regulation, date.max) if other.encoded and other not in entered)
        soon = (other for other in coming if other.in_force and (other.in_force - on).days <= _DOUBTFUL_DAYS)
        found += [notices.unconfirmed_date(regulation.id, other) for other in soon if other.basis == "unconfirmed"]
    later = entered[entered.index(version) + 1 :] if version in entered else []
    if unencoded := later[: next((place for place, other in enumerate(later) if other.encoded), None)]:
        found.append(notices.amended_since(ruleset.target, unencoded))
    return Selection(regulation, ruleset, on, bool(target.version), _stage(ruleset, target.stage), tuple(found))


def _pinned(regulation: Regulation, name: str) -> Version:
    version = regulation.versions.get(name) or next(
        (v for v in regulation.versions.values() if v.id.lower() == name.lower()), None
    )
    encoded = ", ".join(regulation.rulesets)
    if version is None:
        hint = suggestion(name, regulation.versions)
        raise TargetError(
            f"{regulation.id} has no version {quoted(name)}; it has {encoded}" + (hint and f"; {hint}"), "target"
        )
    if not version.encoded:
        raise TargetError(
            f"{regulation.id}@{name} exists, and is not encoded; the encoded versions are {encoded}", "target"
        )
    return version


def _too_early(regulation: Regulation, on: date, entered: list[Version]) -> Version:
    name = regulation.id
    first = next((version for version in in_force_on(regulation, date.max) if version.encoded), None)
    if first is None:
        example = f"{name}@{next(iter(regulation.rulesets))}"
        raise TargetError(f"no version of {name} is in force; name one, as in {example}", "target")
    then = f" ({entered[-1].id} was in force then, and is not encoded)" if entered else ""
    message = f"{on} is before the first encoded version of {name}: {first.id} entered into force on {first.in_force}"
    raise TargetError(message + then, "on")


def _stage(ruleset: Ruleset, name: str | None) -> str | None:
    stage = next((stage for stage in ruleset.stages if name and stage.lower() == name.lower()), None)
    if name and not stage:
        known = f"its stages are {', '.join(ruleset.stages)}" if ruleset.stages else "it has no stages"
        raise TargetError(f"{ruleset.target} has no stage {quoted(name)}; {known}", "target")
    return stage


def passed_over(regulation: Regulation, ruleset: Ruleset) -> tuple[list[Version], set[str]]:
    """The amendments that are not encoded and that this version's lineage skips, and the versions that precede one."""
    order = list(regulation.versions)
    places = [order.index(v) for v in ruleset.lineage if regulation.versions[v].status == "in_force"] or [0]
    between = [regulation.versions[version] for version in order[min(places) : max(places)]]
    skipped = [version for version in between if not version.encoded and version.status == "in_force"]
    return skipped, set(order[: order.index(skipped[-1].id)] if skipped else ())
