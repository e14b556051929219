"""The numbers that arithmetic may give, from those that go in. A result may be too wide, and is never too narrow."""

from __future__ import annotations

import math
from functools import reduce
from typing import Any

import gmpy2
from gmpy2 import mpq

from homologate.analysis.check.domains import BOTTOM, NOT_NEGATIVE, NUMBERS, POSITIVE, TOP, Cut, Domain, Stretch
from homologate.model.numbers import ONE, ZERO, Rounding

_LONGEST = 400
"""Bits in an end or a step. Beyond that it is dropped, so that a long chain of rules stays cheap."""
_MOST_PAIRS = 64


def _numbers(domain: Domain) -> list[Stretch]:
    return [stretch for stretch in domain.stretches if not stretch.dated] or list(NUMBERS.stretches)


def _grain(stretch: Stretch) -> mpq | None:
    """What all its numbers are multiples of."""
    return abs(stretch.low[0]) if stretch.is_point else stretch.step


def _common(one: mpq | None, other: mpq | None) -> mpq | None:
    if one is None or other is None:
        return None
    shared = gmpy2.gcd(one.numerator * other.denominator, other.numerator * one.denominator)
    return mpq(shared, one.denominator * other.denominator)


def _is_long(number: Any) -> bool:
    return isinstance(number, mpq) and max(number.numerator.bit_length(), number.denominator.bit_length()) > _LONGEST


def _stretch(low: Cut, high: Cut, step: mpq | None = None) -> Stretch:
    if _is_long(low[0]):
        low = (ZERO, 1) if low[0] > 0 else BOTTOM
    if _is_long(high[0]):
        high = (ZERO, 0) if high[0] < 0 else TOP
    return Stretch(low, high, None if _is_long(step) else step or None)


def hull(domain: Domain) -> Stretch:
    """One stretch that holds all its numbers."""
    parts = _numbers(domain)
    step = reduce(_common, map(_grain, parts))
    return _stretch(min(part.low for part in parts), max(part.high for part in parts), step)


def spanning(domain: Domain) -> Domain:
    """All from its least number to its greatest, where a mean lies."""
    return _domain(hull(domain)._replace(step=None))


def _domain(*stretches: Stretch) -> Domain:
    return Domain(stretches=tuple(dict.fromkeys(stretches)))


def _negated(one: Stretch) -> Stretch:
    return Stretch((-one.high[0], 1 - one.high[1]), (-one.low[0], 1 - one.low[1]), one.step)


def _sum(one: Stretch, other: Stretch) -> Stretch:
    low = BOTTOM if BOTTOM in (one.low, other.low) else (one.low[0] + other.low[0], one.low[1] | other.low[1])
    high = TOP if TOP in (one.high, other.high) else (one.high[0] + other.high[0], one.high[1] & other.high[1])
    return _stretch(low, high, _common(_grain(one), _grain(other)))


def _product(one: Stretch, other: Stretch) -> Stretch:
    corners: list[tuple[Any, bool]] = []
    for a, has_a in ((one.low[0], not one.low[1]), (one.high[0], bool(one.high[1]))):
        for b, has_b in ((other.low[0], not other.low[1]), (other.high[0], bool(other.high[1]))):
            if not a or not b:
                corners.append((ZERO, (has_a and not a) or (has_b and not b)))
            elif isinstance(a, float) or isinstance(b, float):
                corners.append((math.inf if (a > 0) == (b > 0) else -math.inf, False))
            else:
                corners.append((a * b, has_a and has_b))
    first, second = _grain(one), _grain(other)
    low, high = min((at, int(not has)) for at, has in corners), max((at, int(has)) for at, has in corners)
    return _stretch(low, high, first * second if first and second else None)


def _inverse(one: Stretch) -> Stretch:
    if one.low[0] < 0 < one.high[0] or one.low[0] == one.high[0] == 0:
        return Stretch(BOTTOM, TOP)
    if one.low[0] < 0:
        return _negated(_inverse(_negated(one)))
    low = (ZERO, 1) if one.high == TOP else (ONE / one.high[0], 1 - one.high[1])
    return Stretch(low, (ONE / one.low[0], 1 - one.low[1]) if one.low[0] else TOP)


def arithmetic(operator: str, left: Domain, right: Domain) -> Domain:
    if operator == "^":
        return _power(left, right)
    ones, others = _numbers(left), _numbers(right)
    if len(ones) * len(others) > _MOST_PAIRS:
        ones, others = [hull(left)], [hull(right)]
    others = [_negated(x) if operator == "-" else _inverse(x) if operator == "/" else x for x in others]
    combine = _sum if operator in "+-" else _product
    found = [combine(one, other) for one in ones for other in others]
    return _domain(*found) if all(part.is_point for part in found) else _domain(hull(_domain(*found)))


def _power(base: Domain, exponent: Domain) -> Domain:
    if exponent.is_single and exponent.sample() == 2:
        return arithmetic("*", absolute(base), absolute(base))
    return sign_of(base)


def sign_of(domain: Domain) -> Domain:
    """What a root or a power of these numbers lies in."""
    low = hull(domain).low
    return POSITIVE if low >= (ZERO, 1) else NOT_NEGATIVE if low == (ZERO, 0) else NUMBERS


def absolute(domain: Domain) -> Domain:
    whole = hull(domain)
    return _domain(hull(_domain(whole, _negated(whole)) & NOT_NEGATIVE))


def rounded(domain: Domain, rounding: Rounding) -> Domain:
    parts = []
    for one in _numbers(domain):
        low = BOTTOM if one.low == BOTTOM else (_rounded_end(one.low, rounding, 1), 0)
        high = TOP if one.high == TOP else (_rounded_end(one.high, rounding, -1), 1)
        parts.append(_stretch(low, high, rounding.step))
    return Domain(domain.words, _domain(*parts).stretches)


def _rounded_end(cut: Cut, rounding: Rounding, inwards: int) -> mpq:
    """An open end is rounded from just inside: nearer than any point at which the rounding changes."""
    is_open = cut[1] == (inwards > 0)
    return rounding.apply(cut[0] + mpq(inwards * is_open, 4 * cut[0].denominator * rounding.step.denominator))


def extreme(function: str, domains: list[Domain]) -> Domain:
    """Of `min` or `max` of several numbers."""
    pick, hulls = min if function == "min" else max, [hull(domain) for domain in domains]
    step = hull(_domain(*hulls)).step
    return _domain(Stretch(pick(one.low for one in hulls), pick(one.high for one in hulls), step))
