"""The paragraphs that a citation names, and the order in which a legal text sets them out."""

from __future__ import annotations

import re

_DIVISION = re.compile(r"Annex(?:es)? (\d{1,6})([A-Z]?)(?: and \d+[A-Z]?)?(?:, Appendix(?: (\d{1,6}))?)?")
_FRONT, _BODY, _ANNEX, _ELSEWHERE = range(4)


def place(cite: str) -> tuple[int, int, str, int, tuple[int, ...], str]:
    """A sort key: the contents, the main text, then each annex followed by its appendices."""
    division = _DIVISION.match(cite)
    rest = cite[division.end() :] if division else cite
    number = re.search(r"\d{1,6}(?:\.\d{1,6})*", rest.partition(";")[0])
    numbers = tuple(map(int, number[0].split("."))) if number else ()
    if division:
        appendix = int(division[3] or 1) if "Appendix" in division[0] else 0
        return _ANNEX, int(division[1]), division[2], appendix, numbers, cite
    if cite.startswith("Contents"):
        return _FRONT, 0, "", 0, numbers, cite
    numbered = re.match(r"(?:Article )?\d{1,3}\b", cite)
    return _BODY if numbered else _ELSEWHERE, 0, "", 0, numbers, cite


def is_widened(old: str, new: str) -> bool:
    """Whether a citation still names each paragraph that it did."""
    return _named(old) <= _named(new)


def _named(cite: str) -> set[tuple[str, str]]:
    found = set()
    for part in filter(None, map(str.strip, cite.split(";"))):
        division = match[0] if (match := _DIVISION.match(part)) else ""
        found |= {(division, one) for one in re.split(r", | and ", part.removeprefix(division).lstrip(", "))}
    return found


def section(cite: str) -> str:
    """The heading under which a paragraph stands."""
    if division := _DIVISION.match(cite):
        return division[0]
    return "Other" if place(cite)[0] == _ELSEWHERE else "Main text"
