"""Key cells: what a table row, a graph branch or an input's range accepts."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, TypeAlias

from gmpy2 import mpq

from homologate.model.numbers import format_number

Scalar: TypeAlias = mpq | bool | str | date | None


def format_scalar(value: Scalar | Decimal, digits: int | None = None) -> str:
    """A value as a rule file spells it."""
    if value is None:
        return "none"
    if isinstance(value, bool):
        return "true" if value else "false"
    return format_number(value, digits) if isinstance(value, mpq | Decimal) else str(value)


@dataclass(frozen=True, slots=True)
class Anything:
    def matches(self, value: object) -> bool:
        return True

    def describe(self, name: str = "x") -> str:
        return "any"


@dataclass(frozen=True, slots=True)
class OneOf:
    values: tuple[Scalar, ...]

    def matches(self, value: object) -> bool:
        return any(type(value) is type(own) and value == own for own in self.values)

    def describe(self, name: str = "x") -> str:
        return ", ".join(map(format_scalar, self.values))


@dataclass(frozen=True, slots=True)
class Band:
    """Numbers or dates between two ends. An end that is `None` is unbounded."""

    low: Any = None
    high: Any = None
    low_closed: bool = False
    high_closed: bool = False

    def matches(self, value: Any) -> bool:
        low, high = self.low, self.high
        if type(value) is not type(high if low is None else low):
            return False
        if low is not None and (value < low if self.low_closed else value <= low):
            return False
        return high is None or bool(value <= high if self.high_closed else value < high)

    def describe(self, name: str = "x") -> str:
        if self.high is None:
            return f"{name} {'>=' if self.low_closed else '>'} {format_scalar(self.low)}"
        upper = f"{name} {'<=' if self.high_closed else '<'} {format_scalar(self.high)}"
        return upper if self.low is None else f"{format_scalar(self.low)} {'<=' if self.low_closed else '<'} {upper}"


KeyCell: TypeAlias = Anything | OneOf | Band


def describe_union(cells: list[KeyCell], name: str) -> str:
    """All that these cells accept, with bands that touch joined up."""
    bands = sorted(
        {cell for cell in cells if isinstance(cell, Band)},
        key=lambda band: (
            isinstance(band.low or band.high, date),
            band.low is not None,
            band.low or 0,
            not band.low_closed,
        ),
    )
    joined: list[Band] = []
    for band in bands:
        if joined and _touches(joined[-1], band):
            last = joined.pop()
            unbounded = [b for b in (last, band) if b.high is None]
            top = unbounded[0] if unbounded else max(last, band, key=lambda b: (b.high, b.high_closed))
            band = Band(last.low, top.high, last.low_closed, top.high_closed)
        joined.append(band)
    values = [format_scalar(value) for cell in cells if isinstance(cell, OneOf) for value in cell.values]
    ranges = ["any number" if b.low is None and b.high is None else b.describe(name) for b in joined]
    return ", ".join(dict.fromkeys(ranges + values))


def _touches(lower: Band, upper: Band) -> bool:
    if lower.high is None or upper.low is None:
        return True
    if type(lower.high) is not type(upper.low):
        return False
    return bool(upper.low < lower.high or (upper.low == lower.high and (lower.high_closed or upper.low_closed)))
