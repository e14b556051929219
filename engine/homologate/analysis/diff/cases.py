"""Cases as a search handles them: exact values, nested lists, and a date."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_HALF_UP, Context
from typing import Any

from gmpy2 import mpq

from homologate.model.numbers import to_decimal

Path = tuple[str | int, ...]
"""An input's name, then positions (from 0) and fields."""


@dataclass(frozen=True, slots=True)
class Case:
    given: Mapping[str, Any]
    on: date

    def put(self, path: Path, value: Any) -> Case:
        """A copy with one value set, or left out if it is `None`."""
        return Case(_put(self.given, path, value), self.on)

    def leaves(self) -> list[tuple[Path, Any]]:
        return list(_leaves(self.given, ()))

    @property
    def identity(self) -> str:
        return repr((sorted(self.given.items()), self.on))


def _put(holder: Any, path: Path, value: Any) -> Any:
    copy = holder.copy()
    if len(path) > 1:
        copy[path[0]] = _put(holder[path[0]], path[1:], value)
    elif value is None:
        del copy[path[0]]
    else:
        copy[path[0]] = value
    return copy


def _leaves(value: Any, path: Path) -> Iterator[tuple[Path, Any]]:
    if isinstance(value, dict | list):
        for step, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _leaves(item, (*path, step))
    else:
        yield path, value


def parse_path(text: str) -> Path:
    """A missing input as an answer names it, such as `orders[2].price`."""
    return tuple(int(number) - 1 if number else name for number, name in re.findall(r"\[(\d+)\]|(\w+)", text))


def name_of(path: Path) -> str:
    """The input or field that a path ends in."""
    return next(step for step in reversed(path) if isinstance(step, str))


def exported(value: Any) -> Any:
    """With numbers as users get them."""
    if isinstance(value, dict):
        return {name: exported(item) for name, item in value.items()}
    if isinstance(value, list):
        return [exported(item) for item in value]
    return to_decimal(value) if isinstance(value, mpq) else value


def short(number: mpq, digits: int = 3) -> mpq:
    """Rounded to a few significant digits."""
    return mpq(Context(prec=digits, rounding=ROUND_HALF_UP).create_decimal(to_decimal(number)))


def between(one: mpq, other: mpq, whole: bool) -> mpq | None:
    """A short number near the middle of two, if there is one."""
    middle, slack = (one + other) / 2, abs(one - other) / 4
    if whole:
        return mpq(middle // 1) if slack > mpq(1, 4) else None
    near = (short(middle, digits) for digits in range(1, 8))
    return next((number for number in near if slack and abs(number - middle) <= slack), None)
