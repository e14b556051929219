"""Operators and functions on `Floats`, each with its error bound. A row outside a function's domain gets NaN."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from dataclasses import replace
from functools import partial, reduce
from typing import Any

import numpy as np
from gmpy2 import mpq

from homologate.columns.floats import (
    ROUNDOFF,
    TOLERANCE,
    Floats,
    as_spelled,
    constant,
    derived,
    largest,
    nearest,
    redo,
    size_in_bits,
)
from homologate.columns.groups import Array
from homologate.model import numbers
from homologate.model.numbers import Rounding

LIBRARY_ROUNDOFF = 16 * ROUNDOFF
"""Allowed to a power, logarithm or exponential. NumPy holds its own to 4 units in the last place."""

_INEXACT_BITS = math.ceil(numbers.INEXACT_DIGITS * math.log2(10))
_DIRECTED = {"floor": np.floor, "ceiling": np.ceil, "toward_zero": np.trunc}


def _sum_error(a: Floats, b: Floats, values: Array) -> Array:
    """Where terms may cancel, their absolute errors are set against what is left."""
    lost = np.abs(a.values) * a.error + np.abs(b.values) * b.error
    error: Array = lost / np.abs(values) + ROUNDOFF
    error[(values if a.faithful and b.faithful else lost) == 0] = ROUNDOFF
    return error


def add(a: Floats, b: Floats) -> Floats:
    values, signed = a.values + b.values, a.signed or b.signed
    error = _sum_error(a, b, values) if signed else np.maximum(a.error, b.error) + ROUNDOFF
    return derived(operator.add, (a, b), values, error, a.bits + b.bits + 1, signed)


def subtract(a: Floats, b: Floats) -> Floats:
    values = a.values - b.values
    return derived(operator.sub, (a, b), values, _sum_error(a, b, values), a.bits + b.bits + 1, True)


def multiply(a: Floats, b: Floats) -> Floats:
    error = a.error + b.error + ROUNDOFF
    return derived(operator.mul, (a, b), a.values * b.values, error, a.bits + b.bits, a.signed or b.signed)


def divide(a: Floats, b: Floats) -> Floats:
    values = a.values / b.values
    if (zero := b.values == 0).any():
        values = np.where(zero, np.nan, values)
    return derived(
        operator.truediv, (a, b), values, a.error + b.error + ROUNDOFF, a.bits + b.bits, a.signed or b.signed
    )


def negate(a: Floats) -> Floats:
    return replace(derived(operator.neg, (a,), -a.values, a.error, a.bits, True), faithful=a.faithful)


def absolute(a: Floats) -> Floats:
    return replace(derived(abs, (a,), np.abs(a.values), a.error, a.bits, False), faithful=a.faithful)


def scaled(a: Floats, factor: mpq, offset: mpq) -> Floats:
    product = a if factor == 1 else multiply(a, constant(factor))
    return add(product, constant(offset)) if offset else product


def _inexact_bits(values: Array) -> int:
    return _INEXACT_BITS + int(largest(np.frexp(values)[1]))


def power(a: Floats, b: Floats) -> Floats:
    """A negative base is worked here only under one whole exponent."""
    fixed = b.exact(np.zeros(1, int), {})[0] if b.values.ndim == 0 else None
    whole = fixed is not None and fixed.denominator == 1
    outside = ((a.values == 0) & (b.values <= 0)) | ((a.values < 0) & (not whole))
    base, size = np.where(outside | np.isnan(b.values), np.nan, a.values), np.abs(b.values)
    values = np.where(np.isnan(base), np.nan, np.power(base, b.values))
    error, bits = size * a.error + LIBRARY_ROUNDOFF, a.bits * math.ceil(largest(b.values))
    if not whole:
        error = error + size * np.abs(np.log(np.where(base == 0, 1.0, base))) * b.error
        bits = max(bits, _inexact_bits(values))
    return derived(numbers.power, (a, b), values, error, bits, whole and a.signed)


def square_root(a: Floats) -> Floats:
    values = np.sqrt(a.values)
    return derived(numbers.sqrt, (a,), values, a.error + ROUNDOFF, max(a.bits, _inexact_bits(values)), False)


def _logarithm(exact: Callable[[mpq], mpq], per_e: float, a: Floats) -> Floats:
    natural = np.log(np.where(a.values > 0, a.values, np.nan))
    error = a.error / np.abs(natural) + LIBRARY_ROUNDOFF
    return derived(exact, (a,), natural * per_e, error, _INEXACT_BITS + a.bits + 16, True)


def exponential(a: Floats) -> Floats:
    values = np.exp(a.values)
    error = np.abs(a.values) * a.error + LIBRARY_ROUNDOFF
    return derived(numbers.exp, (a,), values, error, _inexact_bits(values), False)


def _extreme(exact: Callable[..., mpq], pick: Callable[[Array, Array], Array], *operands: Floats) -> Floats:
    def of_two(a: Floats, b: Floats) -> Floats:
        error = np.maximum(a.error, b.error) + ROUNDOFF
        found = derived(exact, (a, b), pick(a.values, b.values), error, max(a.bits, b.bits), a.signed or b.signed)
        return replace(found, faithful=a.faithful and b.faithful)

    return reduce(of_two, _varying_first(operands))


def _varying_first(operands: tuple[Floats, ...]) -> list[Floats]:
    """So that no operation has only constants."""
    return sorted(operands, key=lambda operand: -operand.values.ndim)


def total(*operands: Floats) -> Floats:
    return reduce(add, _varying_first(operands))


def rounded(rounding: Rounding, a: Floats) -> Floats:
    """The float nearest each rounded value. A row that its error could carry over a boundary is rounded exactly."""
    step, directed = rounding.step, _DIRECTED.get(rounding.mode)
    top, bottom = float(step.numerator), float(step.denominator)
    steps = a.values * nearest(1 / step)
    most, whole = largest(steps) + 1, np.rint(steps)
    reach = (most if most < 2**20 and not directed else np.abs(steps)) * (2 * TOLERANCE)
    off = np.subtract(steps, whole)
    np.abs(off, out=off)
    doubtful = off < reach if directed else off >= 0.5 - reach
    if directed:
        whole = directed(steps)
    if max(most * top, bottom) >= 2**53:
        doubtful |= np.maximum(np.abs(whole) * top, bottom) >= 2**53
    rows = np.flatnonzero(doubtful)
    short = any(10**places % step.denominator == 0 and most * step * 10**places < 10**12 for places in range(13))
    if short and a.faithful:
        whole[rows] = _at_boundary(rounding.mode, a.values[rows], steps[rows], top, bottom)
        rows = rows[:0]
    if top != 1:
        whole *= top
    if bottom != 1:
        whole /= bottom
    bits = int(most).bit_length() + size_in_bits(step)
    found = derived(rounding.apply, (a,), whole, ROUNDOFF, bits, a.signed)
    redo(found, rows)
    return as_spelled(whole, bits, a.signed) if short else found


def _at_boundary(mode: str, values: Array, steps: Array, top: float, bottom: float) -> Array:
    """Whole steps, for floats that mean their spelling: they compare exactly with a boundary that is as short."""
    below = np.rint(steps) - (mode == "floor") if mode in _DIRECTED else np.floor(steps)
    if mode == "toward_zero":
        below -= values > 0
    boundary = np.rint(steps) if mode in _DIRECTED else below + 0.5
    level = boundary * top / bottom
    on_it = {"floor": True, "ceiling": False, "half_even": below % 2 == 1}.get(mode, values > 0)
    found: Array = below + np.where(values == level, on_it, values > level)
    return found


def fractional(a: Floats) -> Array:
    """Where a value is not a whole number."""
    gap = subtract(a, rounded(Rounding(mpq(1)), a)).values if not a.faithful else a.values - np.rint(a.values)
    found: Array = np.abs(gap) > 0
    return found


least = partial(_extreme, min, np.minimum)
greatest = partial(_extreme, max, np.maximum)

OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": add,
    "-": subtract,
    "*": multiply,
    "/": divide,
    "^": power,
    "abs": absolute,
    "sqrt": square_root,
    "ln": partial(_logarithm, numbers.ln, 1.0),
    "log10": partial(_logarithm, numbers.log10, math.log10(math.e)),
    "exp": exponential,
    "min": least,
    "max": greatest,
    "sum": total,
    "mean": lambda *operands: divide(total(*operands), constant(mpq(len(operands)))),
    "spread": lambda *operands: subtract(greatest(*operands), least(*operands)),
}
PARTIAL = frozenset(("^", "sqrt", "ln", "log10"))
"""The operations, division aside, that leave some numbers without a result."""
