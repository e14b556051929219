"""A diff as a JSON document, in one language. Every view is drawn from it."""

from __future__ import annotations

from collections import Counter
from typing import Any

from homologate.analysis.diff.cases import exported
from homologate.analysis.diff.model import (
    Alignment,
    Answer,
    AnyOther,
    CellPair,
    Change,
    Detail,
    Diff,
    Example,
    Gap,
    Key,
    Range,
    Reach,
    Side,
    Stretch,
)
from homologate.analysis.diff.paragraphs import section
from homologate.analysis.diff.wording import in_sentence, word
from homologate.model.cells import Anything, Band, OneOf, Scalar, format_scalar
from homologate.model.expressions import Formula
from homologate.model.printing import format_cell, format_formula
from homologate.model.rules import Decision, Rule
from homologate.model.text import Text, citation

Document = dict[str, Any]


def document(diff: Diff, lang: str) -> Document:
    written = {
        "regulation": diff.after.ruleset.regulation,
        "title": diff.title.get(lang),
        "before": _side(diff.before, lang),
        "after": _side(diff.after, lang),
        "backwards": diff.backwards,
        "on": diff.on,
        "on_reason": diff.on_reason,
        "get": list(diff.get),
        "counts": dict(Counter(change.kind for change in (*diff.changes, *diff.editorial))),
        "changes": [_change(change, lang) for change in diff.changes],
        "stage_effects": [_change(change, lang) for change in diff.stage_effects],
        "editorial": [_change(change, lang) for change in diff.editorial],
        "affected": diff.affected,
        "reach": [_reach(reach, lang) for reach in diff.reach],
        "examples": [_example(example, diff, lang) for example in diff.examples],
        "no_example": [rule.name for rule in diff.no_example],
        "cases_tried": diff.cases_tried,
        "notices": [notice.to_dict(lang) for notice in diff.notices],
    }
    return written if diff.fleet is None else written | {"fleet": diff.fleet}


def _words(text: Text | None, lang: str) -> str | None:
    return text.get(lang) if text else None


def _side(side: Side, lang: str) -> Document:
    version = side.ruleset.version
    return {
        "target": side.target,
        "version": version.id,
        "stage": side.stage,
        "stage_title": side.ruleset.stages[side.stage].get(lang) if side.stage else None,
        "title": _words(version.title, lang),
        "document": version.document,
        "status": version.status,
        "lineage": list(side.ruleset.lineage),
        "date": version.in_force or version.dated,
        "date_basis": version.basis or None,
        "fingerprint": side.ruleset.fingerprint,
    }


def _named(rule: Rule, lang: str) -> Document:
    return {"rule": rule.name, "title": rule.title.get(lang), "cite": citation(rule.cite, lang)}


def _change(change: Change, lang: str) -> Document:
    sides = {"before": change.before, "after": change.after}
    return _named(change.rule, lang) | {
        "kind": change.kind,
        "rule_kind": change.rule.kind,
        "section": citation(word(section(change.rule.cite), lang), lang),
        "version": change.versions[-1] if change.versions else None,
        "versions": list(change.versions),
        "unconfirmed": [side for side, rule in sides.items() if rule and rule.basis == "unconfirmed"],
        "details": [_detail(detail, lang) for detail in change.details],
        "tables": [_table(table, lang) for table in change.tables],
        "editorial": [_detail(detail, lang) for detail in change.editorial],
    }


def _detail(detail: Detail, lang: str) -> Document:
    return {
        "aspect": detail.aspect,
        "part": detail.part,
        "question": _words(detail.question, lang),
        "cite": citation(detail.cite, lang),
        "before": _words(detail.before, lang),
        "after": _words(detail.after, lang),
        "direction": detail.direction or None,
    }


def _table(table: Alignment, lang: str) -> Document:
    columns = []
    for before, after in table.columns:
        column = after or before
        assert column is not None
        columns.append(
            {
                "name": column.name,
                "title": _words(column.title, lang) or (column.name if len(table.columns) > 1 else ""),
                "unit": column.unit,
                "unit_before": before.unit if before else column.unit,
                "status": "kept" if before and after else "added" if after else "repealed",
            }
        )
    return {
        "only": table.only or None,
        "first_match": table.first_match,
        "keys": [
            {"key": format_formula(key.formula), "title": _key_title(key, lang), "unit": key.unit} for key in table.keys
        ],
        "columns": columns,
        "ranges": [_range(found, table, columns, lang) for found in table.ranges],
    }


def _key_title(key: Key, lang: str) -> str:
    return _words(key.title, lang) or word(format_formula(key.formula), lang)


def _range(found: Range, table: Alignment, columns: list[Document], lang: str) -> Document:
    when = [_when(stretch, key, lang) for stretch, key in zip(found.when, table.keys, strict=True)]
    cells = [_cells(pair) for pair in found.cells]
    where = ", ".join(filter(None, (part["text"] for part in when))) or word(
        "any other case" if table.first_match else "every case", lang
    )
    moves = [
        _move(pair, column, table.only, lang) for pair, column in zip(found.cells, columns, strict=True) if pair.changed
    ]
    return {
        "when": when,
        "cells": cells,
        "changed": found.changed,
        "unconfirmed": list(found.unconfirmed),
        "cite": citation(found.cite, lang),
        "text": f"{where}{' :' if lang == 'fr' else ':'} {'; '.join(moves)}" if moves else where,
    }


def _when(stretch: Stretch, key: Key, lang: str) -> Document:
    """`cell` is for a table's column, and `text` for a sentence."""

    def value_words(value: Scalar) -> str:
        if value is None or isinstance(value, bool):
            return word("none" if value is None else "yes" if value else "no", lang)
        title = key.choices.get(value) if isinstance(value, str) and lang != "en" else None
        return in_sentence(title.get(lang)) if title and len(title.get(lang)) <= 25 else format_scalar(value)

    name, either = in_sentence(_key_title(key, lang)), f" {word('or', lang)} "
    cells, phrases = [], []
    for part in stretch:
        if isinstance(part, Band):
            cells.append(part.describe())
            phrases.append(part.describe(name))
        elif not isinstance(part, Anything):
            other = isinstance(part, AnyOther)
            cells.append(word("any other", lang) if other else either.join(map(value_words, part.values)))
            plain = isinstance(part, OneOf) and all(isinstance(value, str) for value in part.values)
            phrases.append(cells[-1] if plain else f"{name} = {cells[-1]}")
    band = stretch[0] if len(stretch) == 1 and isinstance(stretch[0], Band) else None
    ends = band and {"low": band.low, "high": band.high, "low_closed": band.low_closed, "high_closed": band.high_closed}
    values = [value for part in stretch if isinstance(part, OneOf) for value in part.values]
    return {
        "cell": either.join(cells) or None,
        "text": either.join(phrases),
        "band": exported(ends),
        "values": exported(values),
    }


def _cells(pair: CellPair) -> Document:
    """A cell as it is spelt; or null, with the reason under `before_gap` or `after_gap`."""
    written: Document = {"changed": pair.changed, "direction": pair.direction or None}
    for side, cell in (("before", pair.before), ("after", pair.after)):
        written |= {side: None, f"{side}_gap": cell.value} if isinstance(cell, Gap) else {side: format_cell(cell)}
    return written


def _move(pair: CellPair, column: Document, only: str, lang: str) -> str:
    """Such as `width 5.1 -> 4.0 mm, stricter`."""

    def said(cell: Formula | Gap, unit: str = "") -> str:
        text = word(cell.value, lang) if isinstance(cell, Gap) else format_cell(cell)
        return (
            word(text, lang) if text == "none" else f"{text} {unit}".strip() if text.lstrip("-")[:1].isdigit() else text
        )

    unit, old_unit = column["unit"], column["unit_before"]
    if only:
        move = said(pair.before if only == "before" else pair.after, unit)
    elif pair.before is Gap.NO_COLUMN:
        move = f"{said(pair.after, unit)} ({word('new', lang)})"
    elif pair.after is Gap.NO_COLUMN:
        move = f"{said(pair.before, unit)} ({word('removed', lang)})"
    elif old_unit != unit and said(pair.before, old_unit) == said(pair.after, unit):
        move = f"{said(pair.before)} ({old_unit or word('none', lang)} -> {unit or word('none', lang)})"
    else:
        shared = old_unit == unit and said(pair.after, unit) != said(pair.after)
        move = f"{said(pair.before, '' if shared else old_unit)} -> {said(pair.after, unit)}"
    way = f", {word(pair.direction, lang)}" if pair.direction else ""
    return f"{in_sentence(column['title'])} {move}{way}".strip()


def _reach(reach: Reach, lang: str) -> Document:
    return _named(reach.rule, lang) | {
        "rule": reach.name,
        "status": reach.status,
        "causes": list(reach.causes),
        "through": list(reach.path),
        "versions": list(reach.versions),
    }


def _example(example: Example, diff: Diff, lang: str) -> Document:
    name, answers = example.rule.name, {"before": example.before, "after": example.after}
    written = _named(example.rule, lang) | {"given": example.given, "on": example.on}
    written |= {side: answer.value for side, answer in answers.items()}
    for (key, answer), side in zip(answers.items(), (diff.before, diff.after), strict=True):
        written[f"{key}_answer"] = _answer(answer, side.ruleset.rules[name], lang)
    return written | {"direction": example.direction or None, "because": list(example.because)}


def _answer(answer: Answer, rule: Rule, lang: str) -> Document:
    body = rule.body
    outcome = body.outcomes.get(answer.value) if isinstance(body, Decision) and isinstance(answer.value, str) else None
    return {
        "state": answer.state,
        "rule_kind": rule.kind,
        "unit": answer.unit,
        "outcome": outcome.title.get(lang) if outcome else None,
        "message": answer.message or None,
        "stage": answer.stage,
        "unconfirmed": answer.unconfirmed,
    }
