"""The units of formulas. `None` stands for a unit that is not known, and agrees with every other."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from homologate.model.units import quantity, same_unit

_MOST_FACTORS = 8
_TEMPERATURES = ("K", "°C", "°F")


@dataclass(frozen=True, slots=True)
class Unit:
    """A product of units as rules spell them, each with its power. Pint is asked only when two spellings differ."""

    factors: tuple[tuple[str, Fraction], ...]
    is_difference: bool = False
    """A difference of two temperatures is the same in K and in °C."""

    def __str__(self) -> str:
        def written(name: str, power: Fraction) -> str:
            alone = len(self.factors) == 1 and self.factors[0][1] == 1
            name = name if alone or name.isalpha() else f"({name})"
            return name if power == 1 else f"{name}^{power if power.denominator == 1 else float(power)}"

        above = "*".join(written(name, power) for name, power in self.factors if power > 0)
        below = "".join("/" + written(name, -power) for name, power in self.factors if power < 0)
        return (above or "1") + below if self.factors else "no unit"

    @property
    def is_temperature(self) -> bool:
        scale = len(self.factors) == 1 and any(same_unit(str(self), name) for name in _TEMPERATURES)
        return scale and not self.is_difference


class _Measure(NamedTuple):
    dimensions: dict[str, Fraction]
    log_size: float


def declared(text: str) -> Unit | None:
    """A rule that states no unit may still have one."""
    return Unit(((text, Fraction(1)),)) if text else None


def product(one: Unit | None, other: Unit | None, power: int = 1) -> Unit | None:
    if one is None or other is None:
        return None
    powers = dict(one.factors)
    for name, own in other.factors:
        powers[name] = powers.get(name, Fraction(0)) + own * power
    return _bounded(powers)


def raised(unit: Unit | None, power: Fraction) -> Unit | None:
    return unit and _bounded({name: own * power for name, own in unit.factors})


def _bounded(powers: dict[str, Fraction]) -> Unit | None:
    sizes = (max(abs(power.numerator), power.denominator) for power in powers.values())
    if max(len(powers), *sizes, 0) > _MOST_FACTORS:
        return None
    return Unit(tuple((name, power) for name, power in powers.items() if power))


def of_sum(one: Unit | None, other: Unit | None, subtracts: bool) -> Unit | None:
    """A number added to a temperature may be what converts it."""
    known = one or other
    if known and known.is_temperature:
        return replace(known, is_difference=True) if one and other and subtracts else one and other and known
    return known


@lru_cache(maxsize=1024)
def _measure(unit: Unit) -> _Measure | None:
    dimensions, log_size = dict[str, Fraction](), 0.0
    for name, power in unit.factors:
        try:
            size = quantity(f"{name}^1" if name[0] in "°º" else name).to_base_units()  # a power of a scale has no zero
            log_size += math.log(size.magnitude) * power
        except (ValueError, TypeError, ArithmeticError):
            return None
        for dimension, own in size.dimensionality.items():
            dimensions[dimension] = dimensions.get(dimension, Fraction(0)) + Fraction(own) * power
    return _Measure({name: power for name, power in dimensions.items() if power}, log_size)


def convertible(one: Unit | None, other: Unit | None) -> bool:
    if one is None or other is None or same_unit(str(one), str(other)):
        return True
    first, second = _measure(one), _measure(other)
    if first is None or second is None:  # a unit that Pint lacks differs from another only as it is spelt
        return not all(len(unit.factors) == 1 and unit.factors[0][1] == 1 for unit in (one, other))
    return first.dimensions == second.dimensions


def agree(one: Unit | None, other: Unit | None) -> bool:
    """Whether numbers in these units can be added or compared as they stand."""
    if one is None or other is None or same_unit(str(one), str(other)):
        return True
    if not convertible(one, other) or (one.is_temperature and other.is_temperature):
        return False
    first, second = _measure(one), _measure(other)
    return first is None or second is None or math.isclose(first.log_size, second.log_size, abs_tol=1e-9)
