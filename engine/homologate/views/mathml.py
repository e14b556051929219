"""Formulas typeset as MathML Core. Browsers break no lines in it, so choices and long conditions are stacked."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from html import escape

from homologate.model import expressions as ex
from homologate.model.cells import format_scalar
from homologate.model.expressions import Expression, Formula
from homologate.model.printing import ATOM, COMPARISON, CONDITIONAL, NOT, OR, PRODUCT, SUM, format_formula, precedence

Link = Callable[[str], str | None]
"""Gives the address of the rule that a name stands for, if it has one."""

_LINE = 64
"""The characters beyond which a formula is set on several lines."""
SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "<>": "≠"}
_SIGNS = SIGNS | {"in": "∈", "not in": "∉"}
FRENCH_WORDS = {
    "if": "si",
    "then": "alors",
    "else": "sinon",
    "otherwise": "sinon",
    "and": "et",
    "or": "ou",
    "not": "non",
    "for": "pour",
    "for each": "pour chaque",
    "in": "dans",
    "where": "tel que",
    "true": "vrai",
    "false": "faux",
    "none": "néant",
}
_SPACE = '<mspace width="0.4em"></mspace>'


def mathml(formula: Formula | Expression, lang: str = "en", name: str = "", link: Link | None = None) -> str:
    """A `<math>` element; with `name`, the equation that defines it. All text in it is escaped."""
    tree = formula.tree if isinstance(formula, Formula) else formula
    setter = _Setter(lang, link, frozenset(p.variable for p, _ in ex.walk(tree) if isinstance(p, ex.Comprehension)))
    body = setter.part(tree, COMPARISON + 1 if name and isinstance(tree, ex.Comparison | ex.Logic) else CONDITIONAL)
    head = _identifier(name) + _sign("=") if name else ""
    return f'<math displaystyle="true" aria-label="{escape(format_formula(tree))}">{_row(head, body)}</math>'


def _row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def _sign(sign: str) -> str:
    return f"<mo>{escape(_SIGNS.get(sign, sign))}</mo>"


def _identifier(name: str) -> str:
    return f'<mi mathvariant="normal" class="name">{escape(name)}</mi>'


def _fenced(inner: str, left: str = "(", right: str = ")") -> str:
    stretchy = "true" if "<mfrac" in inner or "<mtable" in inner else "false"
    fence = f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{{}}</mo>'
    return _row(fence.format(left), _row(inner), fence.format(right) if right else "")


def _stack(lines: Iterable[Iterable[str]]) -> str:
    rows = ("".join(f"<mtd>{_row(cell)}</mtd>" for cell in line) for line in lines)
    return f'<mtable displaystyle="true">{"".join(f"<mtr>{row}</mtr>" for row in rows)}</mtable>'


def _is_long(tree: Expression, line: int = _LINE) -> bool:
    return len(format_formula(tree)) > line


@dataclass(frozen=True)
class _Setter:
    lang: str
    link: Link | None
    variables: frozenset[str]

    def word(self, word: str) -> str:
        return f'<mi class="word">{FRENCH_WORDS[word] if self.lang == "fr" else word}</mi>'

    def name(self, name: str) -> str:
        address = self.link(name) if self.link and name not in self.variables else None
        if not address:
            return _identifier(name)
        return f'<mi mathvariant="normal" class="name"><a href="{escape(address)}">{escape(name)}</a></mi>'

    def part(self, tree: Expression, least: int = CONDITIONAL) -> str:
        """A fraction bar groups as brackets do, except under a power."""
        is_fraction = isinstance(tree, ex.Binary) and tree.operator == "/"
        bare = precedence(tree) >= least or (is_fraction and least < ATOM)
        return _row(self._parts(tree)) if bare else _fenced(self._parts(tree))

    def listed(self, trees: Iterable[Expression]) -> str:
        return '<mo lspace="0" rspace="0.35em">,</mo>'.join(map(self.part, trees))

    def _parts(self, tree: Expression) -> str:
        match tree:
            case ex.Literal():
                return self._literal(tree)
            case ex.Name():
                return self.name(tree.name)
            case ex.Attribute():
                return self.part(tree.owner, ATOM) + '<mo lspace="0" rspace="0">.</mo>' + self.name(tree.name)
            case ex.Index():
                return self.part(tree.owner, ATOM) + _fenced(self.part(tree.index), "[", "]")
            case ex.Unary():
                sign = _sign("-") if tree.operator == "-" else self.word("not") + _SPACE
                return sign + self.part(tree.operand, ATOM)
            case ex.Binary():
                return self._binary(tree)
            case ex.Comparison():
                rest = zip(tree.operators, tree.operands[1:], strict=True)
                return self.part(tree.operands[0], SUM) + "".join(_sign(s) + self.part(p, SUM) for s, p in rest)
            case ex.Logic():
                parts, word = [self.part(operand, NOT) for operand in tree.operands], self.word(tree.operator)
                if _is_long(tree, _LINE * 3 // 4):
                    return _stack((word if place else "", part) for place, part in enumerate(parts))
                return (_SPACE + word + _SPACE).join(parts)
            case ex.Conditional():
                return self._cases(tree)
            case ex.Call():
                return self._call(tree)
            case ex.ListOf():
                return _fenced(self._arguments(tree, tree.items), "[", "]")
            case ex.Comprehension():
                return _fenced(self._comprehension(tree), "[", "]")

    def _literal(self, tree: ex.Literal) -> str:
        if tree.value is None or isinstance(tree.value, bool):
            return self.word(format_scalar(tree.value))
        if isinstance(tree.value, str):
            return f"<mi>‘{escape(tree.value)}’</mi>"
        spelling = tree.spelling or format_scalar(tree.value)
        digits, _, exponent = spelling.lower().partition("e")
        if not exponent:
            return _fenced(f"<mn>−{escape(digits[1:])}</mn>") if digits[0] == "-" else f"<mn>{escape(spelling)}</mn>"
        power = f"<msup><mn>10</mn><mn>{escape(exponent.replace('-', '−').lstrip('+'))}</mn></msup>"
        return power if digits == "1" else f"<mn>{escape(digits)}</mn>{_sign('*')}{power}"

    def _binary(self, tree: ex.Binary) -> str:
        if tree.operator == "/":
            return f"<mfrac>{self.part(tree.left)}{self.part(tree.right)}</mfrac>"
        if tree.operator == "^":
            base = self.part(tree.left, ATOM)
            if isinstance(tree.left, ex.Literal) and "<msup>" in base:
                base = _fenced(base)
            return f"<msup>{base}{self.part(tree.right)}</msup>"
        level = precedence(tree)
        terms, first = list[tuple[str, str]](), tree.left
        terms.append((_sign(tree.operator), self._operand(tree.right, level)))
        while isinstance(first, ex.Binary) and first.operator != "/" and precedence(first) == level:
            terms.insert(0, (_sign(first.operator), self._operand(first.right, level)))
            first = first.left
        terms.insert(0, ("", self.part(first, level)))
        if level != PRODUCT and _is_long(tree, _LINE * 5 // 4):
            return _stack(terms)
        return "".join(sign + term for sign, term in terms)

    def _operand(self, tree: Expression, level: int) -> str:
        return self.part(tree, ATOM if isinstance(tree, ex.Unary) else level + 1)

    def _cases(self, tree: Expression) -> str:
        lines = []
        while isinstance(tree, ex.Conditional):
            lines.append((self.part(tree.then), _SPACE * 2 + self.word("if") + _SPACE + self.part(tree.condition, OR)))
            tree = tree.otherwise
        lines.append((self.part(tree), _SPACE * 2 + self.word("otherwise")))
        return _row('<mo stretchy="true">{</mo>', _stack(lines))

    def _call(self, tree: ex.Call) -> str:
        first = tree.arguments[0]
        if tree.function == "sqrt":
            return f"<msqrt>{self.part(first)}</msqrt>"
        if tree.function == "abs":
            return _fenced(self.part(first), "|", "|")
        name = f'<mi mathvariant="normal">{escape(tree.function)}</mi>'
        if tree.function == "log10":
            name = "<msub><mi>log</mi><mn>10</mn></msub>"
        if len(tree.arguments) == 1 and isinstance(first, ex.Comprehension):
            return name + _fenced(self._comprehension(first))
        return name + _fenced(self._arguments(tree, tree.arguments))

    def _arguments(self, whole: Expression, items: tuple[Expression, ...]) -> str:
        if len(items) > 1 and _is_long(whole) and not all(isinstance(item, ex.Literal) for item in items):
            return _stack([self.part(item) + "<mo>,</mo>" * (n < len(items))] for n, item in enumerate(items, 1))
        return self.listed(items)

    def _comprehension(self, tree: ex.Comprehension) -> str:
        each = (self.word("for each"), _identifier(tree.variable), self.word("in"), self.part(tree.source, OR))
        lines = [self.part(tree.item, OR), _SPACE.join(each)]
        if tree.condition is not None:
            lines.append(self.word("where") + _SPACE + self.part(tree.condition, OR))
        return _stack([line] for line in lines) if _is_long(tree) else _SPACE.join(lines)
