"""The rows of a sheet as the items of a list, and of the lists within them."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

import polars as pl

from homologate import limits
from homologate.batch import spellings
from homologate.batch.headers import Names, key, row_of_units, unit_in
from homologate.batch.layout import Sheet
from homologate.errors import InputError, quoted
from homologate.evaluation.given import record_fields
from homologate.model.rules import Input
from homologate.model.scalars import scalar_reader
from homologate.model.text import Text
from homologate.model.versions import Ruleset

_NUMBERED = re.compile(r"[\s._]*\d{1,3}(?=\s*(?:[\[(].*)?$)")
_A_VALUE = re.compile(r"\W*[^\W\d]?\W*\d")
"""A number, also one whose first digit is mistyped as a letter: that must fail as a value, not pass as a header."""
_TOTAL = r"(?i)^\s*(?:(?:grand |sub-?)?total|totals|totaux|sum|somme|mean|average|avg|moyenne|max|min)[\s.:]*$"
_Row = tuple[int, list[str | None]]
"""Its number in the sheet, and its values."""


class ListShape:
    """The columns that a list can have. Each is a dotted path from its items: `left`, or `runs.left`."""

    def __init__(self, ruleset: Ruleset, path: str, spec: Input) -> None:
        self.spec, self.name = spec, path.rpartition(".")[2]
        self.fields: dict[str, Input] = {}
        titles: dict[str, Text | None] = {}
        waiting = [("", spec, Text(""))]
        for prefix, owner, above in waiting:
            for name, child in record_fields(ruleset, f"{path}.{prefix}".rstrip("."), owner).items():
                own = child.title or (ruleset.rules[name].title if name in ruleset.rules else Text(name))
                self.fields[prefix + name] = child
                titles[prefix + name] = title = Text(above.en + own.en, above.get("fr") + own.get("fr"))
                if child.fields:
                    waiting.append((f"{prefix}{name}.", child, Text(f"{title.en}.", f"{title.fr}.")))
        if spec.items:
            self.fields[self.name] = spec
            titles[self.name] = spec.title or (ruleset.rules[path].title if path in ruleset.rules else None)
        self.names = Names({name: (titles[name], (f.items or f).unit) for name, f in self.fields.items()})

    def resembles(self, header: str) -> bool:
        return self.names.resembles(header) or self.names.resembles(_NUMBERED.sub("", header))

    def match(self, header: str) -> tuple[str, str] | None:
        """A list of plain values may spread over columns: `readings 1`, `readings 2`."""
        if found := self.names.match(header):
            return found
        found = self.names.match(_NUMBERED.sub("", header))
        return found if found and self.fields[found[0]].items else None


@dataclass
class _Column:
    place: int
    header: str
    path: str
    unit: str
    spec: Input


def read_list(sheet: Sheet, shape: ListShape, remarks: list[str]) -> list[Any]:
    """Values stay text, with the unit of their header. Each is checked here, so that an error can give its row."""
    cells, typed, first = _cells(sheet)
    columns = _columns(sheet, shape, remarks)
    if _is_bare(sheet, shape):
        cells = pl.concat([pl.DataFrame({"0": sheet.headers}), cells])
        typed, first = pl.concat([pl.DataFrame({"0": [not sheet.separator]}), typed]), first - 1
    elif cells.height and _adopt_units(sheet, columns, cells.row(0)):
        cells, typed, first = cells[1:], typed[1:], first + 1
    _refuse_totals(sheet, cells.drop(str(column.place) for column in columns), first)
    texts = [spellings.trimmed(cells[str(column.place)], column.spec.choices) for column in columns]
    evidence, shared = [spellings.Evidence() for _ in columns], spellings.Evidence()
    for column, text, own in zip(columns, texts, evidence, strict=True):
        if column.spec.type in ("number", "integer"):
            own.see_numbers(text.filter(~typed[str(column.place)]))
            shared.shown |= own.shown
    values = []
    for column, text, own in zip(columns, texts, evidence, strict=True):
        value, faults = text, pl.repeat(None, len(text), dtype=pl.String, eager=True)
        if column.spec.type in ("number", "integer"):
            readings = spellings.decimal_readings(None, own, shared, sheet.separator)
            remedy = "write it with no grouping, or with a fourth decimal"
            value, faults = spellings.plain_numbers(text, readings, remedy, typed[str(column.place)])
        elif column.spec.type == "date":
            own.see_dates(text)
            value, faults = spellings.plain_dates(text, None, own, "write it as YYYY-MM-DD")
        check = _checker(sheet, column)
        values.append([check(n, *pair) for n, pair in enumerate(zip(value, faults, strict=True), first)])
    rows = [(n, list(row)) for n, row in enumerate(zip(*values, strict=True), first) if any(row)]
    if shape.spec.items:
        return [value for _, row in rows for value in row if value]
    return _records(sheet.name, rows, columns, "", shape.spec, shape)


def _refuse_totals(sheet: Sheet, unused: pl.DataFrame, first: int) -> None:
    """A row of means under the readings would otherwise count as one more of them."""
    for column in unused:
        if len(found := column.str.contains(_TOTAL).arg_true()):
            row = f"row {first + found[0]}: {quoted(column[found[0]])}"
            raise InputError(f"{sheet.name}, {row} looks like a summary of the other rows; remove it")


def _cells(sheet: Sheet) -> tuple[pl.DataFrame, pl.DataFrame, int]:
    """The cells, whether the file gives each a type, and the number of the first row."""
    names, count = list(map(str, range(len(sheet.headers)))), 0
    cells = [pl.DataFrame(schema=dict.fromkeys(names, pl.String))]
    typed = [pl.DataFrame(schema=dict.fromkeys(names, pl.Boolean))]
    for rows in sheet.chunks():
        if rows.cells.width > len(names):
            extra = rows.cells.drop(names).select(pl.any_horizontal(pl.all().is_not_null())).to_series()
            if extra.any():
                number = sheet.first_row + count + extra.arg_true()[0]
                raise InputError(f"{sheet.name}, row {number}: the row has more cells than the header")
        if (count := count + rows.cells.height) > limits.LIST_LENGTH * 10:
            raise InputError(f"{sheet.name} has more rows than a list can hold, {limits.LIST_LENGTH:,}")
        cells.append(rows.cells.select(names))
        kinds = cells[-1].clear(rows.cells.height) if rows.kinds is None else rows.kinds
        typed.append(kinds.select(pl.all().is_not_null()))
    return pl.concat(cells), pl.concat(typed), sheet.first_row


def _columns(sheet: Sheet, shape: ListShape, remarks: list[str]) -> list[_Column]:
    columns: list[_Column] = []
    unused = []
    for place, header in enumerate(sheet.headers):
        try:
            found = shape.match(header)
            if not found and shape.spec.items and len(sheet.headers) == 1:
                bare = _is_bare(sheet, shape)
                found = shape.name, "" if bare else unit_in(f"values {header}", shape.spec.items.unit)
                remarks += [f"{sheet.name}: {quoted(header)} is read as a header, and not as a value"] * (not bare)
        except ValueError as error:
            raise InputError(f"{sheet.name}, column {quoted(header)}: {error}") from None
        if not found:
            unused += [header.strip()] * bool(header.strip())
            continue
        spec = shape.fields[found[0]]
        if not spec.items and (twin := next((other for other in columns if other.path == found[0]), None)):
            raise InputError(f"{sheet.name}: both {quoted(twin.header)} and {quoted(header)} give {found[0]}")
        columns.append(_Column(place, header, *found, spec.items or spec))
    wanted = ", ".join(name for name, spec in shape.fields.items() if not spec.fields)
    if not columns:
        raise InputError(f"{sheet.name} has no row of headers that name a field; the fields are {wanted}")
    lacking = {words: name for words, name in shape.names.spellings.items() if all(c.path != name for c in columns)}
    for header in unused:
        close = get_close_matches(key(header)[:80], lacking, 1, 0.8)
        if meant := lacking[close[0]] if close else lacking.get(key(shape.names.stem(header) or "")):
            raise InputError(f"{sheet.name}: no field is called {quoted(header)}; did you mean {meant}?")
    if unused:
        remarks.append(f"{sheet.name}: columns not used: {', '.join(map(quoted, unused))}")
    return columns


def _is_bare(sheet: Sheet, shape: ListShape) -> bool:
    """Whether the sheet is one column of values with no header. Only above numbers can any words be a header."""
    item, first = shape.spec.items, sheet.headers[0]
    if item is None or len(sheet.headers) > 1:
        return False
    if item.type in ("number", "integer"):
        return bool(_A_VALUE.match(first))
    return key(first) not in shape.names.spellings


def _adopt_units(sheet: Sheet, columns: list[_Column], row: tuple[str | None, ...]) -> bool:
    """Take the units from a second row of headers, if the first row is one."""
    try:
        units = row_of_units([(row[column.place], column.spec.unit) for column in columns])
    except ValueError as error:
        raise InputError(f"{sheet.name}, the row under the header: {error}") from None
    for column, unit in zip(columns, units or (), strict=False):
        column.unit = unit or column.unit
    return units is not None


def _checker(sheet: Sheet, column: _Column) -> Callable[[int, str | None, str | None], str | None]:
    read = str if column.spec.fields else scalar_reader(column.spec)

    def check(number: int, value: str | None, fault: str | None) -> str | None:
        if value and column.unit not in ("", column.spec.unit) and re.fullmatch(r"[\d\s.,'eE+\u2212-]+", value):
            value = f"{value} {column.unit}"
        try:
            if fault:
                raise ValueError(fault)
            if value:
                read(value)
        except ValueError as error:
            raise InputError(f"{sheet.name}, row {number}, column {quoted(column.header)}: {error}") from None
        return value

    return check


def _records(
    file: str, rows: list[_Row], columns: list[_Column], prefix: str, spec: Input, shape: ListShape
) -> list[dict[str, Any]]:
    """A record for each row; or, where the records hold lists, for each value of the key."""
    below = {n: column.path.removeprefix(prefix) for n, column in enumerate(columns) if column.path.startswith(prefix)}
    rows = [(number, row) for number, row in rows if any(row[n] for n in below)]
    inner = list(dict.fromkeys(name.partition(".")[0] for name in below.values() if "." in name))
    spread = [name for name in below.values() if shape.fields[prefix + name].items]
    keyed = next((n for n, name in below.items() if name == spec.key), None)
    if inner and spec.key and keyed is None:
        raise InputError(f"{file} needs a column {prefix}{spec.key}, to tell whose {inner[0]} each row holds")
    groups: dict[Any, list[_Row]] = {}
    current: Any = None
    for number, row in rows:
        if keyed is None or not (inner or spread):
            current = number
        elif row[keyed]:
            current = scalar_reader(columns[keyed].spec)(row[keyed])
        elif current is None:  # otherwise an empty key repeats the one above, as merged cells do
            raise InputError(f"{file}, row {number}: {prefix}{spec.key} is empty")
        groups.setdefault(current, []).append((number, row))
    records = []
    for group in groups.values():
        record: dict[str, Any] = {}
        for number, row in group:
            for n, name in below.items():
                if not (value := row[n]) or "." in name:
                    continue
                read = str if columns[n].spec.fields else scalar_reader(columns[n].spec)
                if name in spread:
                    record.setdefault(name, []).append(value)
                elif read(record.setdefault(name, value)) != read(value):
                    clash = f"{name} is {quoted(value)} here and {quoted(record[name])} above, for the same {spec.key}"
                    raise InputError(f"{file}, row {number}: {clash}")
        for name in inner:
            if items := _records(file, group, columns, f"{prefix}{name}.", shape.fields[prefix + name], shape):
                if name in record:
                    raise InputError(f"{file}, row {group[0][0]}: {name} is given both as a file and in columns")
                record[name] = items
        records.append(record)
    return records
