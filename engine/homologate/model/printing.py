"""Formulas written out again, in one standard spelling."""

from __future__ import annotations

from collections.abc import Callable

from homologate.model.cells import format_scalar
from homologate.model.expressions import (
    Attribute,
    Binary,
    Call,
    Comparison,
    Comprehension,
    Conditional,
    Expression,
    Formula,
    Index,
    ListOf,
    Literal,
    Logic,
    Name,
    Unary,
)

Substitute = Callable[[Expression], str | None]

CONDITIONAL, OR, AND, NOT, COMPARISON, SUM, PRODUCT, NEGATION, POWER, ATOM = range(10)
_LEVELS = {"or": OR, "and": AND, "not": NOT, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}


def precedence(tree: Expression) -> int:
    """How tightly a part binds; a looser part inside a tighter one needs brackets."""
    match tree:
        case Conditional():
            return CONDITIONAL
        case Unary(operator="-"):
            return NEGATION
        case Unary() | Binary() | Logic():
            return _LEVELS[tree.operator]
        case Comparison():
            return COMPARISON
        case _:
            return ATOM


def format_formula(formula: Formula | Expression, substitute: Substitute | None = None) -> str:
    """Write a formula. `substitute` may give words to stand in place of any part."""
    return _write(formula.tree if isinstance(formula, Formula) else formula, CONDITIONAL, substitute)


def format_cell(cell: Formula) -> str:
    """Write a result cell as a table shows it: a bare value, or a formula after `=`."""
    tree = cell.tree
    if isinstance(tree, Literal):
        return tree.value if isinstance(tree.value, str) else tree.spelling or format_scalar(tree.value)
    return "=" + format_formula(tree)


def _write(tree: Expression, least: int, substitute: Substitute | None) -> str:
    words = substitute(tree) if substitute else None
    if words is None:
        words, level = _parts(tree, substitute), precedence(tree)
    else:
        level = ATOM
    if words.startswith("-") and level == ATOM:
        level = SUM
    return f"({words})" if level < least else words


def _parts(tree: Expression, substitute: Substitute | None) -> str:
    def write(part: Expression, least: int = CONDITIONAL) -> str:
        return _write(part, least, substitute)

    level = precedence(tree)
    match tree:
        case Literal(value=str(text)):
            return f'"{text}"' if "'" in text else f"'{text}'"
        case Literal():
            return tree.spelling or format_scalar(tree.value)
        case Name():
            return tree.name
        case Attribute():
            return f"{write(tree.owner, ATOM)}.{tree.name}"
        case Index():
            return f"{write(tree.owner, ATOM)}[{write(tree.index)}]"
        case Unary(operator="-"):
            return f"-{write(tree.operand, ATOM)}"
        case Unary():
            return f"not {write(tree.operand, ATOM)}"
        case Binary(operator="^"):
            return f"{write(tree.left, ATOM)}^{write(tree.right, ATOM)}"
        case Binary():
            return f"{write(tree.left, level)} {tree.operator} {write(tree.right, level + 1)}"
        case Comparison():
            rest = (f" {sign} {write(part, SUM)}" for sign, part in zip(tree.operators, tree.operands[1:], strict=True))
            return write(tree.operands[0], SUM) + "".join(rest)
        case Logic():
            return f" {tree.operator} ".join(write(part, NOT) for part in tree.operands)
        case Conditional():
            return f"if {write(tree.condition, OR)} then {write(tree.then, OR)} else {write(tree.otherwise)}"
        case Call():
            arguments = ", ".join(map(write, tree.arguments))
            bare = len(tree.arguments) == 1 and isinstance(tree.arguments[0], Comprehension) and " for " in arguments
            return f"{tree.function}({arguments[1:-1] if bare else arguments})"
        case ListOf():
            return f"[{', '.join(map(write, tree.items))}]"
        case Comprehension():
            where = "" if tree.condition is None else f" where {write(tree.condition, OR)}"
            return f"[{write(tree.item, OR)} for {tree.variable} in {write(tree.source, OR)}{where}]"
