"""Sets of values: what a formula may give, and what a key cell accepts."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple

from gmpy2 import mpq

from homologate.analysis.check.findings import listed
from homologate.model.cells import Band, KeyCell, OneOf, Scalar, format_scalar
from homologate.model.numbers import ONE, ZERO

Word = str | bool | None
Cut = tuple[Any, int]
"""A place on the number line: just below (0) or just above (1) a number. Dates stand there as day numbers."""

BOTTOM: Cut = (-math.inf, 1)
TOP: Cut = (math.inf, 0)


class Stretch(NamedTuple):
    """The numbers or dates between two cuts; with a step, only its multiples."""

    low: Cut
    high: Cut
    step: mpq | None = None
    dated: bool = False

    @classmethod
    def of_band(cls, band: Band) -> Stretch:
        dated = isinstance(band.low, date) or isinstance(band.high, date)
        low = BOTTOM if band.low is None else (_on_line(band.low), int(not band.low_closed))
        high = TOP if band.high is None else (_on_line(band.high), int(band.high_closed))
        return cls(low, high, ONE if dated else None, dated)

    @property
    def is_point(self) -> bool:
        return bool(self.low[0] == self.high[0])

    def between(self, low: Cut, high: Cut, step: mpq | None = None) -> Iterator[Stretch]:
        """The part of it between two cuts, if any, with its ends drawn in to multiples of the step."""
        low, high, step = max(low, self.low), min(high, self.high), self.step or step
        if low < high and step:
            if low != BOTTOM:
                low = ((low[0] // step + 1 if low[1] else -(-low[0] // step)) * step, 0)
            if high != TOP:
                high = ((high[0] // step if high[1] else -(-high[0] // step) - 1) * step, 1)
        if low < high:
            yield Stretch(low, high, step, self.dated)

    def value_at(self, cut: Cut) -> Scalar:
        if cut in (BOTTOM, TOP):
            return None
        return date.fromordinal(min(max(int(cut[0]), 1), date.max.toordinal())) if self.dated else cut[0]

    def sample(self) -> Scalar:
        """An end that belongs to it, or else a number with few digits."""
        low, high = self.low, self.high
        if (low, high) == (BOTTOM, TOP):
            return date(2000, 1, 1) if self.dated else self.step or ONE
        if low[1] == 0 or high[1] == 1:
            return self.value_at(low if low[1] == 0 else high)
        if low == BOTTOM:
            return mpq(-(-high[0] // 1) - 1)
        grain = ONE
        while ((inside := (low[0] // grain + 1) * grain), 0) >= high:
            grain /= 10
        return inside

    def describe(self, name: str) -> str:
        if self.is_point:
            return f"{name} = {format_scalar(self.value_at(self.low))}"
        if (self.low, self.high) == (BOTTOM, TOP):
            return f"any {name}"
        return Band(self.value_at(self.low), self.value_at(self.high), not self.low[1], bool(self.high[1])).describe(
            name
        )


def _on_line(value: mpq | date) -> mpq:
    return mpq(value.toordinal()) if isinstance(value, date) else value


@dataclass(frozen=True)
class Domain:
    words: tuple[Word, ...] = ()
    """Texts, truth values and `none`."""
    stretches: tuple[Stretch, ...] = ()
    any_text_but: frozenset[str] | None = None
    """Where it also holds free text: the texts that it does not hold."""

    @classmethod
    def of(cls, values: Iterable[Scalar]) -> Domain:
        words, points = dict[Word, None](), dict[Stretch, None]()
        for value in values:
            if isinstance(value, str | bool | None):
                words[value] = None
            else:
                points[Stretch.of_band(Band(value, value, True, True))] = None
        return cls(tuple(words), tuple(points))

    @classmethod
    def of_cell(cls, cell: KeyCell) -> Domain:
        if isinstance(cell, Band):
            return cls(stretches=tuple(Stretch.of_band(cell).between(BOTTOM, TOP)))
        return cls.of(cell.values) if isinstance(cell, OneOf) else EVERYTHING

    @classmethod
    def union(cls, domains: Iterable[Domain]) -> Domain:
        parts = list(domains)
        free = [part.any_text_but for part in parts if part.any_text_but is not None]
        return cls(
            tuple(dict.fromkeys(word for part in parts for word in part.words)),
            tuple(dict.fromkeys(stretch for part in parts for stretch in part.stretches)),
            frozenset.intersection(*free) if free else None,
        )

    @cached_property
    def _word_set(self) -> frozenset[Word]:
        return frozenset(self.words)

    @property
    def choices(self) -> list[str]:
        return [word for word in self.words if isinstance(word, str)]

    @property
    def is_single(self) -> bool:
        one = len(self.words) + len(self.stretches) == 1 and self.any_text_but is None
        return one and all(stretch.is_point for stretch in self.stretches)

    def has(self, word: Word) -> bool:
        but = self.any_text_but
        held = word in (self.words if len(self.words) < 16 else self._word_set)
        return held or (but is not None and isinstance(word, str) and word not in but)

    def __bool__(self) -> bool:
        return bool(self.words or self.stretches or self.any_text_but is not None)

    def __or__(self, other: Domain) -> Domain:
        return Domain.union((self, other))

    def __and__(self, other: Domain) -> Domain:
        mine, theirs = self.any_text_but, other.any_text_but
        if len(other.words) == 1 and not other.stretches and theirs is None:
            return other if self.has(other.words[0]) else NOTHING
        few = min(self.words, other.words, key=len) if mine is None and theirs is None else self.words + other.words
        stretches = (
            part
            for one in self.stretches
            for another in other.stretches
            if one.dated == another.dated
            for part in one.between(another.low, another.high, another.step)
        )
        return Domain(
            tuple(word for word in dict.fromkeys(few) if self.has(word) and other.has(word)),
            tuple(dict.fromkeys(stretches)),
            None if mine is None or theirs is None else mine | theirs,
        )

    def __sub__(self, other: Domain) -> Domain:
        """The other's stretches are taken out whole, whatever their step."""
        if not other.stretches and other.any_text_but is None and not any(map(self.has, other.words)):
            return self
        left = self.stretches
        for gone in other.stretches:
            left = tuple(
                part
                for one in left
                for part in (
                    (*one.between(BOTTOM, gone.low), *one.between(gone.high, TOP))
                    if one.dated == gone.dated
                    else (one,)
                )
            )
        but = None if other.any_text_but is not None else self.any_text_but
        words = tuple(word for word in self.words if not other.has(word))
        return Domain(words, left, None if but is None else but | {*other.choices})

    def sample(self) -> Scalar:
        """One of its values; `none` only if it has no other."""
        if words := [word for word in self.words if word is not None]:
            return words[0]
        if self.stretches:
            return self.stretches[0].sample()
        if self.any_text_but is None:
            return None
        return next(text for n in range(len(self.any_text_but) + 1) if self.has(text := f"other{n or ''}"))

    def describe(self, name: str) -> str:
        points = [stretch.value_at(stretch.low) for stretch in self.stretches if stretch.is_point]
        values = [format_scalar(value) for value in (*self.words, *points)]
        values += ["any other text"] * (self.any_text_but is not None)
        bands = [stretch.describe(name) for stretch in self.stretches if not stretch.is_point]
        return listed(bands + [f"{name} = {listed(values)}"] * bool(values))


NOTHING = Domain()
NONE = Domain((None,))
TRUE = Domain((True,))
FALSE = Domain((False,))
BOOLEANS = Domain((True, False))
TEXTS = Domain(any_text_but=frozenset())
NUMBERS = Domain(stretches=(Stretch(BOTTOM, TOP),))
INTEGERS = Domain(stretches=(Stretch(BOTTOM, TOP, ONE),))
COUNTS = Domain(stretches=(Stretch((ZERO, 0), TOP, ONE),))
NOT_NEGATIVE = Domain(stretches=(Stretch((ZERO, 0), TOP),))
POSITIVE = Domain(stretches=(Stretch((ZERO, 1), TOP),))
DATES = Domain(stretches=(Stretch(BOTTOM, TOP, ONE, True),))
EVERYTHING = NUMBERS | DATES | TEXTS | BOOLEANS | NONE
