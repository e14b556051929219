"""The cells of tables and the cases of graphs: values, lists, bands and formulas."""

from __future__ import annotations

import re
from datetime import date
from typing import Any

from homologate.errors import quoted
from homologate.loading.formulas import read_formula
from homologate.model.cells import Anything, Band, KeyCell, OneOf, Scalar
from homologate.model.dates import ISO_PATTERN, parse_date
from homologate.model.expressions import Formula, Literal
from homologate.model.numbers import NUMBER_PATTERN, TYPOGRAPHY, parse_number
from homologate.model.source import Node

_SIGN = re.compile("(<=|>=|<|>|\u2264|\u2265)")
_VARIABLE = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_NUMBER = re.compile(NUMBER_PATTERN, re.ASCII)
_DATE = re.compile(ISO_PATTERN, re.ASCII)
_WORDS: dict[str, Scalar] = {"true": True, "false": False, "none": None}
_BAND_FORMS = "write a band as x <= 480, 480 < x <= 540 or x > 540"


def parse_band(text: str) -> Band:
    """Read `480 < x <= 540` and its like. Any word may stand for x. Raises `ValueError`."""
    parts = [part.strip() for part in _SIGN.split(text.translate(TYPOGRAPHY))]
    terms, signs = parts[0::2], parts[1::2]
    variables = [place for place, term in enumerate(terms) if not term or _VARIABLE.fullmatch(term)]
    if len(variables) != 1 or len(terms) not in (2, 3) or (len(terms) == 3 and variables != [1]):
        raise ValueError(f"{quoted(text)} is not a band")
    ends: dict[str, Any] = {}
    for place, sign in enumerate(signs):
        variable_first = variables[0] == place
        term = terms[place + 1 if variable_first else place]
        end = "high" if (sign[0] in "<\u2264") == variable_first else "low"
        if end in ends:
            raise ValueError(f"the signs in {quoted(text)} point opposite ways")
        ends[end] = parse_date(term) if _DATE.fullmatch(term) else parse_number(term)
        ends[f"{end}_closed"] = sign not in ("<", ">")
    band = Band(**ends)
    if len(signs) == 2:
        if isinstance(band.low, date) != isinstance(band.high, date):
            raise ValueError(f"{quoted(text)} mixes a date and a number")
        if band.low > band.high or (band.low == band.high and not (band.low_closed and band.high_closed)):
            raise ValueError(f"nothing lies in {quoted(text)}")
    return band


def read_band(node: Node) -> Band:
    """A band, or one number as the band that holds only it."""
    try:
        if _NUMBER.fullmatch(node.text):
            return Band(parse_number(node.text), parse_number(node.text), True, True)
        return parse_band(node.text)
    except ValueError as error:
        node.fail("band", str(error), _BAND_FORMS)


def read_value(node: Node) -> Scalar:
    """A value without quotes is a number, date, true, false or none if it looks like one. `03` is text."""
    if not isinstance(node.value, str):
        node.fail("bad-value", "one value is needed here, not a list", "put quotes round it if it is one value")
    text = node.text.translate(TYPOGRAPHY)
    if not node.plain:
        return node.text
    try:
        if _DATE.fullmatch(text):
            return parse_date(text)
        if _NUMBER.fullmatch(text) and not re.fullmatch(r"0\d+", text):
            return parse_number(text)
    except ValueError as error:
        node.fail("bad-value", str(error), "correct it, or put quotes round it if it is text")
    return _WORDS.get(text.lower(), node.text)


def read_key_cell(node: Node) -> KeyCell:
    if isinstance(node.value, list):
        if not node.items or any(
            _SIGN.search(item.text) or (item.plain and re.search(r"\d \d", item.text)) for item in node.items
        ):
            node.fail(
                "bad-value", "a list in a key cell holds plain values between commas", "give each band its own row"
            )
        return OneOf(tuple(dict.fromkeys(map(read_value, node.items))))
    if _SIGN.search(node.text):
        return read_band(node)
    if node.text.startswith("="):
        node.fail("bad-value", "a key cell cannot be a formula", "put the formula under when, and its value here")
    return Anything() if node.plain and node.text.lower() == "any" else OneOf((read_value(node),))


def read_result_cell(node: Node) -> Formula:
    if node.text.startswith("="):
        return read_formula(node)
    value = read_value(node)
    return Formula(
        Literal(
            value,
            ""
            if isinstance(value, str | bool | None)
            else node.text.translate(TYPOGRAPHY).replace(",", ".").replace(" ", ""),
        ),
        node,
    )
