"""Dates as people write them."""

from __future__ import annotations

import re
from datetime import date, datetime

from homologate.errors import quoted
from homologate.model.text import fold

ISO_PATTERN = r"\d{4}-\d{2}-\d{2}"

_MONTHS = (
    "january janvier|february fevrier|march mars|april avril|may mai|june juin|july juillet|august aout"
    "|september septembre|october octobre|november novembre|december decembre"
)
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?:[T ]\d\d:\d\d[\d:.+Z-]*)?", re.ASCII)
_YEAR_LAST = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})", re.ASCII)
_DAY_THEN_MONTH = re.compile(r"(?P<day>\d{1,2})(?:er|st|nd|rd|th)? (?P<month>[a-z]+)\.?,? (?P<year>\d{4})", re.ASCII)
_MONTH_THEN_DAY = re.compile(r"(?P<month>[a-z]+)\.? (?P<day>\d{1,2})(?:st|nd|rd|th)?,? (?P<year>\d{4})", re.ASCII)


def parse_date(value: object) -> date:
    """Read a date, refusing one whose day and month could be swapped. Raises `ValueError`."""
    if isinstance(value, date) and value != value:
        raise ValueError("NaT is not a date")
    if isinstance(value, datetime):
        return value.date()
    if isinstance(value, date):
        return value
    year, month, day = _parts(value.strip() if isinstance(value, str) else quoted(value))
    try:
        return date(year, month, day)
    except ValueError:
        raise ValueError(f"{quoted(value)} is not a day of the calendar") from None


def _parts(text: str) -> tuple[int, int, int]:
    if match := _YEAR_FIRST.fullmatch(text):
        return int(match[1]), int(match[2]), int(match[3])
    if match := _YEAR_LAST.fullmatch(text):
        one, two, year = map(int, match.groups())
        if one != two and one <= 12 and two <= 12:
            readings = f"{year}-{two:02}-{one:02} or {year}-{one:02}-{two:02}"
            raise ValueError(f"{quoted(text)} could mean {readings}; write one of those")
        return year, min(one, two), max(one, two)
    match = _DAY_THEN_MONTH.fullmatch(fold(text)) or _MONTH_THEN_DAY.fullmatch(fold(text))
    if match and (month := month_number(match["month"])):
        return int(match["year"]), month, int(match["day"])
    raise ValueError(f"{quoted(text.strip(chr(39)))} is not a date; write it as YYYY-MM-DD")


def month_number(word: str) -> int | None:
    """The month that an English or French name, or three or more of its first letters, stands for."""
    word = fold(word)
    found = [
        number
        for number, names in enumerate(_MONTHS.split("|"), 1)
        if len(word) >= 3 and any(name.startswith(word) for name in names.split())
    ]
    return found[0] if len(found) == 1 else None
