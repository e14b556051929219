"""Which column feeds which input: as the user says, or as a mapping says, or else as the headers do."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import TYPE_CHECKING, Any

from homologate.batch.headers import Names, key, read_unit, row_of_units, unit_amid, unit_in
from homologate.batch.layout import FIGURES, Layout, Recognise
from homologate.errors import InputError, quoted, suggestion
from homologate.model.rules import Input, Rule
from homologate.model.text import Text
from homologate.model.units import conversion

if TYPE_CHECKING:
    from homologate.batch.mapping import Entry, SourceMapping

ON = "date"
"""The feed that gives each row its date. No input can have this name."""


@dataclass(frozen=True)
class Request:
    """All that the user says about a file of cases."""

    columns: Mapping[str, str] = field(default_factory=dict)
    """For an input, the header of its column, or `#3` for the third."""
    given: Mapping[str, Any] = field(default_factory=dict)
    """Inputs that all rows share."""
    units: Mapping[str, str] = field(default_factory=dict)
    """For an input, the unit that its column is in."""
    mapping: SourceMapping | None = None
    on_column: str | None = None
    layout: Layout = field(default_factory=Layout)

    @property
    def entries(self) -> Mapping[str, Entry]:
        return self.mapping.entries if self.mapping else {}


@dataclass(frozen=True)
class Feed:
    """One column, and how its cells are read."""

    place: int
    header: str
    type: str
    unit: str = ""
    """Of the numbers in the column; empty if nothing says."""
    codes: Mapping[str, str | None] = field(default_factory=dict)
    words: tuple[str, ...] = ()
    """What is a value here, though it may look like a blank."""


def names_of(inputs: Mapping[str, Rule]) -> Names:
    return Names({name: (rule.title, spec_of(rule).unit) for name, rule in inputs.items()})


def spec_of(rule: Rule) -> Input:
    assert rule.input is not None
    return rule.input


def recogniser(inputs: Mapping[str, Rule], request: Request) -> Recognise:
    names = names_of(inputs)
    stated = [*request.columns.values(), *(header for entry in request.entries.values() for header in entry.headers)]
    keys = {key(header) for header in (*stated, request.on_column) if header}
    return lambda header: key(header) in keys or names.resembles(header)


def place_of(wanted: str, headers: Sequence[str], option: str) -> int | None:
    """Raises `InputError` if the header is there twice."""
    places = [n for n, header in enumerate(headers) if header.strip() == wanted.strip()]
    places = places or [n for n, header in enumerate(headers) if key(header) == key(wanted)]
    if len(places) > 1:
        numbers = " and ".join(str(place + 1) for place in places[:5])
        choose = f"choose one by its number, as {option}#{places[0] + 1}"
        raise InputError(f"columns {numbers} are both called {quoted(wanted)}; {choose}")
    if not places and re.fullmatch(r"#[0-9]{1,5}", wanted) and 1 <= int(wanted[1:]) <= len(headers):
        return int(wanted[1:]) - 1
    return places[0] if places else None


def _no_such_column(wanted: str, headers: Sequence[str]) -> tuple[str, str]:
    named = [header.strip() for header in headers if header.strip()]
    listed = ", ".join(map(quoted, named[:40])) + ", ..." * (len(named) > 40)
    return f"the file has no column {quoted(wanted)}", suggestion(wanted, named, f"its columns are {listed}")


class Feeds:
    """Where each input that a question may need comes from."""

    def __init__(self, headers: Sequence[str], inputs: Mapping[str, Rule], needed: Sequence[str], request: Request):
        """`inputs` are all that the regulation has, so that a column meant for one is never taken for another."""
        self.headers, self.inputs, self.needed, self.request = headers, inputs, needed, request
        self.columns: dict[str, Feed] = {}
        self.derived: list[str] = []
        self._remarks: list[Text] = []
        self._check_names()
        settled = {*request.columns, *request.given}
        mapped = [name for name in needed if name in request.entries and name not in settled]
        self.operands = request.mapping.operands(mapped, settled) if request.mapping else []
        for name, wanted in request.columns.items():
            place = self._stated(wanted, f"--map {name}=")
            if name in needed or name in self.operands:
                self._add(name, place)
        for name in (name for name in self.operands if name not in settled):
            self._from_mapping(name, request.entries[name])
        if request.on_column:
            place = self._stated(request.on_column, "--on-column ")
            self.columns[ON] = Feed(place, headers[place], "date")
        self._from_headers()
        if idle := [name for name in request.units if name not in self.columns and name in needed]:
            raise InputError(f"--unit is for a column, and no column gives {idle[0]}", idle[0])

    def _check_names(self) -> None:
        request = self.request
        for name in (*request.columns, *request.given, *request.units):
            if name not in self.inputs and name not in request.entries:
                hint = suggestion(name, self.inputs, f"the question reads {', '.join(self.needed) or 'none'}")
                raise InputError(f"there is no input {quoted(name)}; {hint}", name)
            if name in request.columns and name in request.given:
                raise InputError(f"{name} is given by both --map and --set; keep one", name)

    def _stated(self, wanted: str, option: str) -> int:
        if (place := place_of(wanted, self.headers, option)) is None:
            raise InputError("; ".join(_no_such_column(wanted, self.headers)))
        if wanted.startswith("#") and re.match(FIGURES, self.headers[place]) and not self.request.layout.header_row:
            found = f"column {place + 1} starts with {quoted(self.headers[place])}, which looks like a value"
            raise InputError(f"{found}; add a row of headers, or say that this is one with --header-row")
        return place

    def _from_mapping(self, name: str, entry: Entry) -> None:
        if entry.formula:
            self.derived.append(name)
            if entry.unit and name in self.needed and not self._converts(entry.unit, self.unit_of(name)):
                remedy = f"give a unit that converts to {self.unit_of(name)}" if self.unit_of(name) else "remove it"
                entry.node["unit"].fail("bad-unit", f"{name} cannot be in {entry.unit}", remedy)
            return
        places = (place_of(header, self.headers, f"--map {name}=") for header in entry.headers)
        if (place := next((place for place in places if place is not None), None)) is None:
            (entry.node.get("column") or entry.node).fail("no-column", *_no_such_column(entry.headers[0], self.headers))
        self._add(name, place, entry.unit)

    @staticmethod
    def _converts(unit: str, wanted: str) -> bool:
        try:
            return bool(wanted and conversion(unit, wanted))
        except ValueError:
            return False

    def unit_of(self, name: str) -> str:
        """The unit that the input has, or else the mapping's entry."""
        return spec_of(self.inputs[name]).unit if name in self.inputs else self.request.entries[name].unit

    def _add(self, name: str, place: int, declared: str = "") -> None:
        header, entry, wanted = self.headers[place], self.request.entries.get(name), self.unit_of(name)
        spec = spec_of(self.inputs[name]) if name in self.inputs else None
        try:
            if name in self.request.units:
                unit = self.request.units[name]
            else:
                unit = unit_in(header, wanted) if spec is None or spec.type in ("number", "integer") else ""
                if unit and declared and conversion(unit, declared) != (1, 0):
                    raise ValueError(f"the header says {unit}, and the mapping says {declared}")
            if (said := unit or declared) and not (wanted and (unit := read_unit(said, wanted) or "")):
                raise ValueError(f"{quoted(said)} is not a unit that converts to {wanted or 'a plain number'}")
        except ValueError as error:
            remedy = f"; state its unit, as --unit {name}={wanted}" if wanted else ""
            raise InputError(f"the column {quoted(header)} cannot give {name}: {error}{remedy}", name) from None
        kind = spec.type if spec else entry.type or "number" if entry else "text"
        codes = entry.codes if entry else {}
        self.columns[name] = Feed(place, header, kind, unit, codes, (*(spec.choices if spec else ()), *codes))

    def _from_headers(self) -> None:
        names, taken = names_of(self.inputs), {feed.place for feed in self.columns.values()}
        free = {name for name in self.needed if name not in (*self.columns, *self.derived, *self.request.given)}
        near: dict[str, str] = {}
        spellings = {words: name for words, name in names.spellings.items() if name in free}
        for place, header in enumerate(self.headers):
            stem = names.stem(header)
            if place in taken or not key(header):
                continue
            if stem in self.needed and stem not in free and names.spellings.get(key(header)):
                self._remark(
                    f"the column {quoted(header)} is not used, as {stem} is given otherwise",
                    f"la colonne {quoted(header)} n'est pas lue, car {stem} est fourni autrement",
                )
            elif stem in free and self._names_it(names, header):
                if stem in self.columns:
                    other = self.columns[stem]
                    both = f"{quoted(other.header)} (#{other.place + 1}) and {quoted(header)} (#{place + 1})"
                    raise InputError(f"both {both} could give {stem}; choose one, as --map {stem}=#{place + 1}", stem)
                self._add(stem, place)
            elif stem in free:
                near.setdefault(stem, header)
            elif not stem and (close := get_close_matches(key(header)[:80], spellings, 1, 0.8)):
                near.setdefault(spellings[close[0]], header)
        for name, header in near.items():
            if name not in self.columns:
                option = f'--map "{name}={header}"'
                self._remark(
                    f"no column gives {name}; to use {quoted(header)}, add {option}",
                    f"aucune colonne ne donne {name} ; pour lire {quoted(header)}, ajouter {option}",
                )
        unknown = [name for name in self.request.entries if name not in self.inputs and name not in self.operands]
        for name in unknown:
            if close := get_close_matches(name, free - set(self.columns), 1, 0.85):
                self._remark(
                    f"the mapping gives {name}, which is no input; did you mean {close[0]}?",
                    f"la correspondance donne {name}, qui n'est pas une donnée ; s'agit-il de {close[0]} ?",
                )

    def _remark(self, english: str, french: str) -> None:
        self._remarks.append(Text(english, french))

    @staticmethod
    def _names_it(names: Names, header: str) -> bool:
        try:
            return names.match(header) is not None
        except ValueError:
            return True  # with a wrong unit, which `_add` reports

    def adopt_units(self, row: Sequence[str | None]) -> bool:
        """Take the units from a second row of headers, if the first row of data is one."""
        cells = [(row[feed.place], "" if name == ON else self.unit_of(name)) for name, feed in self.columns.items()]
        try:
            units = row_of_units(cells)
        except ValueError as error:
            raise InputError(f"the row under the header: {error}; correct it, or remove the row") from None
        for (name, feed), unit in zip(list(self.columns.items()), units or (), strict=False):
            if unit and name not in self.request.units:
                if feed.unit and conversion(feed.unit, unit) != (1, 0):
                    both = f"{quoted(feed.header)} is said to be in both {feed.unit} and {unit}"
                    raise InputError(f"{both}; state its unit, as --unit {name}={unit}", name)
                self.columns[name] = replace(feed, unit=unit)
        return units is not None

    def refuse_units_above(self, above: Sequence[Sequence[str]]) -> None:
        """A title, or a heading over several columns, may give a unit. Which columns it means cannot be told."""
        for name, feed in self.columns.items():
            if feed.unit or name == ON or not (wanted := self.unit_of(name)):
                continue
            over = [row[feed.place].strip(" []()") for row in above[-1:] if feed.place < len(row)]
            for words, read in [*((cell, read_unit) for cell in over), *((c, unit_amid) for r in above for c in r)]:
                with suppress(ValueError):
                    if words and (unit := read(words, wanted)) and conversion(unit, wanted) != (1, 0):
                        doubt = f"the column {quoted(feed.header)} states no unit, and a row above has {quoted(words)}"
                        raise InputError(f"{doubt}; say which holds, --unit {name}={unit} or --unit {name}={wanted}")

    def _source(self, name: str, feed: Feed, lang: str) -> str:
        wanted, header = "" if name == ON else self.unit_of(name), quoted(feed.header.strip())
        parts = [Text(f"column {header}", f"colonne {header}")]
        if wanted and not feed.unit:
            parts.append(Text(f", taken to be in {wanted}", f", supposée en {wanted}"))
        elif wanted and feed.unit != wanted:
            parts.append(Text(f", converted from {feed.unit} to {wanted}", f", convertie de {feed.unit} en {wanted}"))
        elif wanted:
            parts.append(Text(f", in {wanted}", f", en {wanted}"))
        computed = self.inputs[name].may_be_given if name in self.inputs else None
        if computed and not computed.compute_when_given:
            parts.append(Text("; it is computed only where the cell is empty", " ; calculé si la cellule est vide"))
        return "".join(part.get(lang) for part in parts)

    def remarks(self, lang: str) -> list[str]:
        """What feeds each input, for the user to check."""
        sources = {name: self._source(name, feed, lang) for name, feed in self.columns.items()}
        for name in self.derived:
            sources[name] = " ".join(self.request.entries[name].node["formula"].text.split())
        for name, entry in self.request.entries.items():
            if entry.note and name in sources and name not in self.request.columns:
                sources[name] += f". {entry.note.get(lang)}"
        always = Text("for every row", "pour toutes les lignes").get(lang)
        sources |= {name: f"{value}, {always}" for name, value in self.request.given.items()}
        used = (*self.needed, *self.operands, ON)
        idle = [name for name in (*self.request.columns, *self.request.given) if name not in used]
        width = max(map(len, sources), default=0)
        lines = [f"{name:<{width}} <- {source}" for name, source in sources.items() if name not in idle]
        unread = Text(f"the question does not read {', '.join(idle)}", f"la question ne lit pas {', '.join(idle)}")
        return lines + [remark.get(lang) for remark in [unread] * bool(idle) + self._remarks]
