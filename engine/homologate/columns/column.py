"""A value for every row: a few distinct entries, and for each row the code of its own.

An entry holds what the one-case evaluator would hold, so logic is worked once for each entry and not for each row.
Two entries are special. `FLOAT` stands for a number that varies from row to row, and is in the column's `floats`.
A `Failure` stands for an error.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from gmpy2 import mpq

from homologate.columns import floats as fl
from homologate.columns.floats import Floats
from homologate.columns.groups import BYTE, Array, code_type, present, recoded
from homologate.evaluation.state import Unknown, Value

FLOAT: Any = object()

Entry = tuple[Value, int]
"""A value, and the notices given on the way to it, as the bits of an integer."""

_FEW = 24
"""Up to so many codes, it is cheaper to look for each than to sort the rows, or to merge equal entries."""


@dataclass(frozen=True, slots=True)
class Failure:
    """Rows with equal failures, that also agree in the `sources`, get the same words from the one-case evaluator."""

    cause: Hashable
    sources: tuple[Array, ...] = field(default=(), compare=False)
    final: bool = False
    """Whether it stands even where a missing input might have guarded against it."""
    placed: bool = False
    """Whether `cause` says yet which rule failed."""


BY_ROW = Failure("columns cannot work this out, and the one-case evaluator must", final=True, placed=True)


def identity(value: Value) -> tuple[Any, ...]:
    """Equal for values that no rule can tell apart. Python itself takes true for 1."""
    kind = type(value)
    if kind is list:
        return (list, *map(identity, value))
    return kind, value.missing if kind is Unknown else value


def is_number(value: Value) -> bool:
    return value is FLOAT or type(value) is mpq


class Column:
    __slots__ = ("_merged", "codes", "entries", "floats")

    def __init__(self, codes: Array | None, entries: dict[int, Entry], floats: Floats | None = None) -> None:
        """Only the codes that some row has are in `entries`. With a single entry, `codes` is dropped."""
        if codes is not None:
            first, said = next(iter(entries.values()))
            key = identity(first)
            if all(bits == said and identity(value) == key for value, bits in entries.values()):
                codes, entries = None, {0: (first, said)}
        self.codes, self.entries = codes, entries
        self.floats = floats if floats is not None and FLOAT in self.values else None
        self._merged: Column | None = None

    @classmethod
    def of(cls, value: Value, said: int = 0, floats: Floats | None = None) -> Column:
        return cls(None, {0: (value, said)}, floats)

    @classmethod
    def coded(cls, codes: Array, values: Sequence[Value], floats: Floats | None = None) -> Column:
        codes = codes.view(np.uint8) if codes.dtype == bool else codes.astype(code_type(len(values)), copy=False)
        return cls(codes, {code: (values[code], 0) for code in present(codes, len(values))}, floats)

    @property
    def values(self) -> list[Value]:
        return [value for value, _ in self.entries.values()]

    @property
    def size(self) -> int:
        return max(self.entries) + 1

    @property
    def sources(self) -> tuple[Array, ...]:
        """Rows that agree in these arrays have the same value."""
        own = () if self.codes is None else (self.codes,)
        return (*own, *(self.floats.sources.values() if self.floats else ()))

    def mask(self, codes: Iterable[int]) -> Array:
        assert self.codes is not None
        wanted = dict.fromkeys(codes, 1)
        found: Array = self.codes == next(iter(wanted)) if len(wanted) == 1 else recoded(self.codes, wanted).view(bool)
        return found

    def rows_of(self, codes: list[int], height: int) -> list[Array]:
        """For each of these codes, the rows that have it."""
        if self.codes is None:
            return [np.arange(height) for _ in codes]
        if len(codes) <= _FEW:
            return [np.flatnonzero(self.codes == code) for code in codes]
        order = np.argsort(self.codes, kind="stable")
        ends = np.cumsum([0, *np.bincount(self.codes)])
        return [order[ends[code] : ends[code + 1]] for code in codes]

    def counts(self, height: int) -> dict[int, int]:
        """The number of rows with each code."""
        if self.codes is None:
            return {0: height}
        if len(self.entries) <= _FEW:
            return {code: int(np.count_nonzero(self.codes == code)) for code in self.entries}
        return dict(enumerate(np.bincount(self.codes).tolist()))

    def saying(self, said: int) -> Column:
        if not said:
            return self
        return Column(self.codes, {code: (v, bits | said) for code, (v, bits) in self.entries.items()}, self.floats)

    def map(self, function: Callable[[Value], Value], floats: Floats | None = None) -> Column:
        """Apply a function to all but failures."""
        entries = {
            code: (value if type(value) is Failure else function(value), said)
            for code, (value, said) in self.entries.items()
        }
        return Column(self.codes, entries, floats or self.floats)

    def map_failures(self, function: Callable[[Failure], Value]) -> Column:
        if not any(type(value) is Failure for value in self.values):
            return self
        entries = {
            code: (function(value) if type(value) is Failure else value, said)
            for code, (value, said) in self.entries.items()
        }
        return Column(self.codes, entries, self.floats)

    def merged(self) -> Column:
        """The same column, with no two entries alike and no code unused."""
        if self._merged is None and self.codes is not None:
            places: dict[Hashable, int] = {}
            new = {
                code: places.setdefault((identity(value), said), len(places))
                for code, (value, said) in self.entries.items()
            }
            if len(places) == self.size:
                return self
            entries = {new[code]: entry for code, entry in self.entries.items()}
            self._merged = Column(recoded(self.codes, new), entries, self.floats)
        return self._merged or self

    def then(
        self,
        needs: Callable[[Value], Any],
        other: Callable[[], Column],
        step: Callable[[Value, Value], Value],
        *,
        catching: bool = False,
    ) -> Column:
        """Where a value `needs` another, evaluate that and combine them. `step` sees its failures only if `catching`.

        A `FLOAT` in the outcome is this column's own.
        """
        if not any(type(value) is not Failure and needs(value) for value in self.values):
            return self
        codes, pairs = _joined(self, other())
        entries = {}
        for code, (entry, (theirs, more)) in pairs.items():
            value, said = entry
            if type(value) is not Failure and needs(value):
                entry = step(value, theirs) if catching or type(theirs) is not Failure else theirs, said | more
            entries[code] = entry
        return Column(codes, entries, self.floats)

    def branch(self, choose: Callable[[Value], Column | Value]) -> Column:
        """Give each row the value that its own leads to: a plain one, or that row's value in another column."""
        entries: dict[int, Entry] = {}
        followed: dict[Column, None] = {}
        numbers: dict[Floats, list[int]] = {}
        for code, (value, said) in self.entries.items():
            found = value if type(value) is Failure else choose(value)
            floats = found.floats if type(found) is Column else self.floats if found is FLOAT else None
            if floats:
                numbers.setdefault(floats, []).append(code)
            if type(found) is Column and found.codes is None:
                found, more = found.entries[0]
                said |= more
            elif type(found) is Column:
                followed[found] = None
            entries[code] = found, said
        column = Column(self.codes, entries)
        for other in followed:
            column = column._filled_from(other)
        if not numbers:
            return column
        (first, _), *rest = numbers.items()
        floats = fl.chosen([(self.mask(codes), option) for option, codes in rest], first) if rest else first
        return Column(column.codes, column.entries, floats)

    def _filled_from(self, other: Column) -> Column:
        return self.then(lambda value: value is other, lambda: other, lambda _, value: value)

    def as_floats(self) -> Floats:
        """All its numbers, exact ones too. What other rows hold has no meaning."""
        numbers = {code: value for code, (value, _) in self.entries.items() if type(value) is mpq}
        if self.floats and not numbers:
            return self.floats
        if self.codes is None or len(set(numbers.values())) == 1:
            exact = fl.constant(next(iter(numbers.values())))
        else:
            exact = fl.looked_up(self.codes, numbers, self.size)
        return fl.chosen([(self.mask(numbers), exact)], self.floats) if self.floats else exact

    def spelled_out(self) -> Column:
        """The same column with an exact entry for each distinct number, for the odd operation that floats lack."""
        if not self.floats:
            return self
        rows = np.flatnonzero(~np.isnan(self.floats.values))
        numbers, places = self.floats.exactly(rows)
        codes = np.zeros(len(self.floats.values), np.int64)
        codes[rows] = places + 1
        exact = Column.coded(codes, [BY_ROW, *numbers])
        return self.branch(lambda value: exact if value is FLOAT else value)

    def classified(self, edges: Iterable[Value], function: Callable[[Value], Value]) -> Column:
        """Apply a function that gives one answer for all the numbers between two neighbouring edges."""
        if not self.floats:
            return self.map(function)
        ordered = sorted({edge for edge in edges if type(edge) is mpq})
        answers, thresholds = [function(ordered[0] - 1 if ordered else mpq(0))], []
        for place, edge in enumerate(ordered, 1):
            beyond = (edge + ordered[place]) / 2 if place < len(ordered) else edge + 1
            for sample in (edge, beyond):
                if identity(answer := function(sample)) != identity(answers[-1]):
                    answers.append(answer)
                    thresholds.append((edge, sample is edge))
        found = Column.coded(fl.passed(self.floats, thresholds), answers, self.floats)
        return self.branch(lambda value: found if value is FLOAT else function(value))


def gathered(columns: Iterable[Column]) -> Column:
    """For each row, the list of its values in these columns, or the first of its failures."""
    found = Column.of([])
    for column in columns:
        found = found.then(always, lambda: column, lambda values, value: [*values, value])  # noqa: B023
    return found


def always(value: Value) -> bool:
    return True


def _joined(a: Column, b: Column) -> tuple[Array | None, dict[int, tuple[Entry, Entry]]]:
    """Codes for the pairs of entries that rows have."""
    if b.codes is None:
        return a.codes, {code: (entry, b.entries[0]) for code, entry in a.entries.items()}
    if a.codes is None:
        return b.codes, {code: (a.entries[0], entry) for code, entry in b.entries.items()}
    if a.codes is b.codes:
        return a.codes, {code: (entry, b.entries[code]) for code, entry in a.entries.items()}
    if a.size * b.size > _FEW:
        a, b = a.merged(), b.merged()
    assert a.codes is not None and b.codes is not None
    width, count = b.size, a.size * b.size
    codes = a.codes.astype(code_type(count + 1), copy=False) * width + b.codes
    found = present(codes, count)
    pairs = [(a.entries[code // width], b.entries[code % width]) for code in found]
    if count < BYTE:
        return codes, dict(zip(found, pairs, strict=True))
    return recoded(codes, {code: place for place, code in enumerate(found)}), dict(enumerate(pairs))
