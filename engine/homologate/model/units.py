"""Units as regulations print them, converted exactly. Pint is imported only when two units differ."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from gmpy2 import mpq

from homologate.errors import quoted

_SUPERSCRIPTS = str.maketrans("\u00b9\u00b2\u00b3\u207b\u00b7\u00d7.\u03bc\u00ba", "123-***\u00b5\u00b0")
_ALIASES = {
    "dB(A)": "dB",
    "dBA": "dB",
    "rpm": "1/min",
    "tr/min": "1/min",
    "cc": "cm3",
    "kph": "km/h",
    "Nm": "N*m",
    "% vol": "%",
    "ppm C": "ppm",
    "ppmC": "ppm",
    "#/km": "1/km",
}
_WORDS = {"%": "percent", "\u00b0C": "degC", "\u00b0F": "degF", "\u00b0": "degree", "dB": "sound_level"}
_TOKEN = re.compile(
    r"\s*(?:(?P<scale>\d{1,4})\s*)?(?P<name>[A-Za-z\u00b5\u00b0%]{1,20}|\))(?:(?:\^|\*\*)?(?P<power>-?\d)(?!\d))?"
    r"|\s*(?P<other>[/*(]|1(?=\s*/))"
)


def same_unit(one: str, other: str) -> bool:
    """Whether two spellings plainly name one unit."""
    return one == other or _canonical(one) == _canonical(other)


def _canonical(unit: str) -> str:
    unit = " ".join(unit.translate(_SUPERSCRIPTS).split())
    return _ALIASES.get(unit, unit)


@cache
def registry() -> Any:
    """Pint's registry, on fractions. A sound level is a dimension of its own, so it converts to nothing else."""
    import pint

    units: Any = pint.UnitRegistry(non_int_type=Fraction)
    units.define("sound_level = [sound_level]")
    return units


@lru_cache(maxsize=1024)
def quantity(unit: str) -> Any:
    """One of this unit, as a Pint quantity: `l/100km` is a hundredth of a litre per kilometre."""
    text, position, parts = _canonical(unit), 0, list[str]()
    unknown = ValueError(f"{quoted(unit)} is not a known unit")
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token or len(parts) > 12:
            raise unknown
        position = token.end()
        name = _WORDS.get(token["name"], token["name"])
        part = token["other"] or (f"{name}**({token['power']})" if token["power"] else name)
        parts.append(f"({token['scale']}*{part})" if token["scale"] else part)
    expression = " ".join(parts)
    try:
        if not parts or expression in ("degC", "degF"):
            return registry().Quantity(Fraction(1), expression)
        one = registry().Quantity(registry().parse_expression(re.sub(r"deg([CF])\b", r"delta_deg\1", expression)))
        if one.magnitude <= 0:
            raise unknown
    except Exception:  # Pint reports a malformed unit through many unrelated types
        raise unknown from None
    return one


@lru_cache(maxsize=1024)
def conversion(source: str, target: str) -> tuple[mpq, mpq]:
    """The factor and offset that turn a value in `source` into one in `target`. Raises `ValueError`."""
    if same_unit(source, target):
        return mpq(1), mpq(0)
    have, want = quantity(source), quantity(target)
    try:
        zero, one = (
            mpq(
                Fraction(registry().Quantity(n * have.magnitude, have.units).m_as(want.units))
                / Fraction(want.magnitude)
            )
            for n in (Fraction(0), Fraction(1))
        )
    except (TypeError, ValueError, ArithmeticError):
        raise ValueError(f"{source} cannot be converted to {target}") from None
    return one - zero, zero


def convert(number: mpq, source: str, target: str) -> mpq:
    factor, offset = conversion(source, target)
    return number * factor + offset
