"""Arithmetic and comparison on values that may be unknown, or may not apply."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from datetime import date
from textwrap import shorten

from gmpy2 import mpq

from homologate.evaluation.state import ABSENT, Compiled, Fault, Record, Unknown, Value, describe, merged
from homologate.model.expressions import Binary, Comparison, Expression, Literal
from homologate.model.numbers import bounded, power
from homologate.model.printing import format_formula

ORDERINGS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_LONG = 1500
"""Bits past which a number is no longer cheap."""
_PLAIN: dict[str, Callable[[Value, Value], bool]] = {**ORDERINGS, "=": operator.eq, "<>": operator.ne}
_ARITHMETIC: dict[str, Callable[[mpq, mpq], mpq]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": power,
}


def effort(values: Iterable[Value]) -> int:
    """What work on these values counts against the limit on steps. Long numbers cost more than their length."""
    sizes = (v.numerator.bit_length() + v.denominator.bit_length() if type(v) is mpq else 0 for v in values)
    return sum(1 + (size // _LONG) ** 2 for size in sizes)


def unfit(part: Expression, value: Value, wanted: str) -> Fault:
    """The fault for a value of the wrong kind, which names the part of the formula that gave it."""
    words = shorten(format_formula(part), 120, placeholder=" ...")
    if value is None:
        return Fault(f"{words} does not apply to this case, and {wanted} is needed")
    if type(value) is list and any(item is None for item in value):
        return Fault(f"{words} does not apply to every item, and {wanted} must be given")
    shown = "" if isinstance(part, Literal) else f" is {describe(value)}, which"
    return Fault(f"{words}{shown} is not {wanted}")


def arithmetic(tree: Binary, left: Compiled, right: Compiled) -> Compiled:
    apply, divides, raises = _ARITHMETIC[tree.operator], tree.operator == "/", tree.operator == "^"

    def unusual(a: Value, b: Value) -> Unknown:
        for part, value in ((tree.left, a), (tree.right, b)):
            if type(value) not in (mpq, Unknown):
                raise unfit(part, value, "a number")
        if divides and type(b) is mpq and not b:
            raise Fault(f"division by zero: {format_formula(tree.right)} is 0")
        unknown = merged((a, b))
        assert unknown is not None
        return unknown

    def compute(record: Record) -> Value:
        a, b = left(record), right(record)
        if type(a) is mpq and type(b) is mpq and (b or not divides):
            if raises or a.denominator.bit_length() + a.numerator.bit_length() > _LONG:
                record.run.session.spend(effort((bounded(a), bounded(b))) + 40 * (raises and b.denominator != 1))
            return apply(a, b)
        return unusual(a, b)

    if isinstance(tree.left, Literal) and type(constant := tree.left.value) is mpq and not (divides or raises):

        def with_constant(record: Record) -> Value:
            b = right(record)
            return apply(constant, b) if type(b) is mpq else unusual(constant, b)

        return with_constant
    return compute


def equal(a: Value, b: Value, record: Record) -> bool:
    """`none` equals only itself. Values of unlike kinds cannot be compared: that is a slip in a rule."""
    if a is None or b is None:
        return a is b
    if type(a) is not type(b):
        raise Fault(f"{describe(a)} and {describe(b)} are of different kinds, and cannot be compared")
    if type(a) is list:
        record.run.session.spend(len(a))
        return len(a) == len(b) and all(equal(one, other, record) for one, other in zip(a, b, strict=True))
    return bool(a == b)


def _relation(sign: str, left: Expression, right: Expression) -> Callable[[Value, Value, Record], bool]:
    """The test for one sign, on two known values."""
    wanted = sign in ("=", "in")

    def equality(a: Value, b: Value, record: Record) -> bool:
        return (a == b if type(a) is str and type(b) is str else equal(a, b, record)) is wanted

    def membership(a: Value, b: Value, record: Record) -> bool:
        if type(b) is not list:
            raise unfit(right, b, "a list")
        record.run.session.budget -= len(b)
        for item in b:
            if a == item if type(a) is str and type(item) is str else equal(a, item, record):
                return wanted
        return not wanted

    def ordering(a: Value, b: Value, record: Record) -> bool:
        if type(a) is not mpq and type(a) is not date:
            raise unfit(left, a, "a number or a date")
        if type(b) is not type(a):
            raise unfit(right, b, "a date" if type(a) is date else "a number")
        return bool(ORDERINGS[sign](a, b))

    return ordering if sign in ORDERINGS else equality if sign in ("=", "<>") else membership


def comparison(tree: Comparison, operands: list[Compiled], shortcut: str) -> Compiled:
    """A chain, `a < b <= c`, is false as soon as one link is."""
    relations = [_relation(sign, *tree.operands[place : place + 2]) for place, sign in enumerate(tree.operators)]
    first, links = operands[0], list(zip(relations, operands[1:], strict=True))

    def compute(record: Record) -> Value:
        a, unknown = first(record), None
        for holds, operand in links:
            b = operand(record)
            if type(a) is Unknown or type(b) is Unknown:
                unknown = merged((unknown, a, b))
            elif not holds(a, b, record):
                return False
            a = b
        return unknown or True

    last = tree.operands[-1]
    if len(links) == 1 and isinstance(last, Literal) and tree.operators[0] in _PLAIN:
        constant: Value = last.value
        apply, holds = _PLAIN[tree.operators[0]], relations[0]
        kind = type(constant) if type(constant) in (mpq, date) or tree.operators[0] not in ORDERINGS else None

        def with_constant(record: Record) -> Value:
            a = record.run.values.get(shortcut, ABSENT)
            if type(a) is kind:
                return apply(a, constant)
            a = first(record)
            return a if type(a) is Unknown else apply(a, constant) if type(a) is kind else holds(a, constant, record)

        return with_constant
    return compute
