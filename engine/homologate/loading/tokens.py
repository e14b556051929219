"""The words and signs of a formula."""

from __future__ import annotations

import re
from typing import NamedTuple

from homologate.errors import quoted
from homologate.model.dates import ISO_PATTERN
from homologate.model.expressions import KEYWORDS
from homologate.model.numbers import TYPOGRAPHY

SIGN_SPELLINGS = {"==": "=", "!=": "<>", "\u2260": "<>", "\u2264": "<=", "\u2265": ">=", "**": "^", ";": ","}

_TOKEN = re.compile(
    rf"""(?P<space>\s+)
    |(?P<date>{ISO_PATTERN}(?![\d.]))
    |(?P<comma>\d+,\d+)
    |(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)
    |(?P<name>[A-Za-z][A-Za-z0-9_]*)
    |(?P<text>'[^']*'|"[^"]*")
    |(?P<sign><=|>=|<>|!=|==|\*\*|[-+*/^=<>()\[\],;.\u2260\u2264\u2265])""",
    re.VERBOSE | re.ASCII,
)
_STRAY = {
    "%": "write 5 % as 0.05",
    "&": "write and",
    "|": "write or; for an absolute value, write abs(x)",
    "!": "write not",
    "'": "close the quotes",
    '"': "close the quotes",
    "\u00b2": "write ^2",
    "\u00b3": "write ^3",
}


class FormulaError(ValueError):
    """A fault at an offset in a formula's text."""

    def __init__(self, message: str, remedy: str, at: int, length: int = 1, code: str = "formula") -> None:
        super().__init__(message)
        self.remedy, self.at, self.length, self.code = remedy, at, length, code


class Token(NamedTuple):
    kind: str
    """`date`, `number`, `name`, `text` or `end`; for a sign or keyword, its standard spelling."""
    text: str
    at: int


def tokenize(formula: str) -> list[Token]:
    if dot := re.search("(?<=\\d)\u00b7(?=\\d)", formula):
        raise FormulaError("a raised dot could be a decimal point or a product", "write . or *", dot.start())
    text, position, tokens = formula.translate(TYPOGRAPHY), 0, []
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match:
            remedy = _STRAY.get(text[position], "remove it; names have only the letters a to z, digits and _")
            raise FormulaError(f"{quoted(text[position])} has no meaning in a formula", remedy, position)
        kind, word = match.lastgroup or "", match[0]
        if kind == "comma":
            remedy = f"write {word.replace(',', '.')} for one number, or {word.replace(',', ', ')} for two"
            raise FormulaError(f"{word} could be one number or two", remedy, position, len(word), "decimal-comma")
        if kind == "sign":
            kind = SIGN_SPELLINGS.get(word, word)
        elif kind == "name" and word.lower() in KEYWORDS:
            kind = word.lower()
        if kind != "space":
            tokens.append(Token(kind, formula[position : match.end()], position))
        position = match.end()
    return [*tokens, Token("end", "", max(0, len(text) - 1))]
