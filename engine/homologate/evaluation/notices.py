"""What an answer says about the ground that it stands on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from homologate.model.rules import Authority, Rule
from homologate.model.text import Text, citation
from homologate.model.versions import Version


@dataclass(frozen=True, slots=True)
class Notice:
    code: str
    """`unconfirmed`, `erratum`, `reading`, `note`, `assumed`, `ignored`, `not_encoded`, `not_in_force` or `problem`."""
    rule: str | None
    text: Text

    @property
    def message(self) -> str:
        return self.text.en

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {"code": self.code, "rule": self.rule, "message": self.text.get(lang)}

    def __str__(self) -> str:
        return f"{self.code}: {self.message}"


def authority_notices(target: str, rule: Rule, part: Authority | None = None) -> tuple[Notice, ...]:
    """The notices that go with the use of a rule, or of one row, step, outcome or period of it."""
    authority = part or rule.authority
    place = ", ".join(filter(None, (target, authority.cite or rule.cite)))
    en, fr = f"{rule.name} ({place})", f"{rule.name} ({citation(place, 'fr')})"
    found = []
    if authority.basis == "unconfirmed" and (part is None or rule.basis != "unconfirmed"):
        some, partly = (" in the part used here", " dans la partie utilisée ici") if part else ("", "")
        found.append(
            ("unconfirmed", f"{en} is not confirmed by any text{some}", f"{fr} n'est confirmé par aucun texte{partly}")
        )
    for erratum in authority.errata:
        printed, used, reason = erratum.printed, erratum.used, erratum.reason
        found.append(
            (
                "erratum",
                f"{en}: the text prints {printed}, and {used} is used. {reason.en}",
                f"{fr} : le texte porte {printed}, et {used} est retenu. {reason.get('fr')}",
            )
        )
    remarks = [("reading", text) for text in authority.readings] + (
        [("note", authority.notice)] if authority.notice else []
    )
    found += [(code, f"{en}: {text.en}", f"{fr} : {text.get('fr')}") for code, text in remarks]
    return tuple(Notice(code, rule.name, Text(english, french)) for code, english, french in found)


def assumed(name: str, shown: str) -> Notice:
    text = Text(f"{name} is not given, and is taken as {shown}", f"{name} n'est pas fourni, et vaut {shown} par défaut")
    return Notice("assumed", name, text)


def ignored(name: str, target: str) -> Notice:
    text = Text(
        f"{name} is not an input of {target}, and is not used",
        f"{name} n'est pas une donnée de {target}, et n'est pas utilisé",
    )
    return Notice("ignored", name, text)


def problem(names: Sequence[str], message: str, unencoded: bool) -> Notice:
    listed = ", ".join(names)
    text = Text(f"no answer for {listed}: {message}", f"pas de réponse pour {listed} : {message}")
    return Notice("not_encoded" if unencoded else "problem", names[0], text)


def unconfirmed_date(regulation: str, version: Version) -> Notice:
    en = f"the date of entry into force of {regulation}@{version.id}, {version.in_force}, is not confirmed by any text"
    fr = (
        f"la date d'entrée en vigueur de {regulation}@{version.id}, {version.in_force}, n'est confirmée par aucun texte"
    )
    return Notice("unconfirmed", None, Text(en, fr))


def not_in_force(regulation: str, version: Version, on: date, successor: Version | None) -> Notice:
    name = f"{regulation}@{version.id}"
    if version.status != "in_force":
        kind = "un projet" if version.status == "draft" else "une proposition"
        text = Text(
            f"{name} is a {version.status}, not a text in force", f"{name} est {kind}, et non un texte en vigueur"
        )
    elif successor:
        text = Text(
            f"on {on} the text in force is {successor.id}, not {name}",
            f"au {on}, le texte en vigueur est {successor.id}, et non {name}",
        )
    else:
        text = Text(
            f"{name} is not yet in force on {on}; it enters into force on {version.in_force}",
            f"{name} n'est pas encore en vigueur au {on} ; il entre en vigueur le {version.in_force}",
        )
    return Notice("not_in_force", None, text)


def amended_since(target: str, versions: Sequence[Version]) -> Notice:
    names = ", ".join(version.id for version in versions)
    en = f"{target} is followed by amendments that are not encoded and may change this answer: {names}"
    fr = f"{target} est suivi d'amendements non transcrits, qui peuvent modifier cette réponse : {names}"
    return Notice("not_encoded", None, Text(en, fr))


def passed_over(target: str, versions: Sequence[Version]) -> Notice:
    names = ", ".join(version.id for version in versions)
    en = f"{target} carries rules over from before amendments that are not encoded and may have changed them: {names}"
    fr = f"{target} reprend des règles antérieures à des amendements non transcrits, qui ont pu les modifier : {names}"
    return Notice("not_encoded", None, Text(en, fr))


def no_transitions(target: str) -> Notice:
    en = f"{target} has no encoded transitional provisions: only the text in force is listed, and more may be allowed"
    fr = f"{target} n'a pas de dispositions transitoires transcrites : seul le texte en vigueur est indiqué"
    return Notice("not_encoded", None, Text(en, fr))


def lost_transitions(target: str, names: Sequence[str]) -> Notice:
    en = f"more may be allowed, as some transitional provisions of {target} are not encoded: {', '.join(names)}"
    fr = f"des dispositions transitoires de {target} ne sont pas transcrites, et peuvent permettre plus : "
    return Notice("not_encoded", None, Text(en, fr + ", ".join(names)))


def moving_dates(target: str) -> Notice:
    en = f"a condition in {target} depends on the date, so the lists may change before the next change that is given"
    fr = f"une condition de {target} dépend de la date : les listes peuvent changer avant la date indiquée"
    return Notice("note", None, Text(en, fr))
