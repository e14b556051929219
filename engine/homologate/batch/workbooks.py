"""Reading one sheet of a workbook. A formula cell gives the value that the spreadsheet last saved for it."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time
from decimal import Decimal
from itertools import islice
from typing import IO, Any
from xml.etree import ElementTree

import polars as pl
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum

from homologate.batch.delimited import Opener
from homologate.batch.layout import (
    BOOLEAN,
    CHUNK_CELLS,
    DATE,
    HEAD_ROWS,
    NUMBER,
    Layout,
    Recognise,
    Rows,
    Sheet,
    find_header,
)
from homologate.errors import InputError, quoted
from homologate.model.text import Text, fold

Cell = tuple[str | None, str | None]
"""Its text and its kind."""
Marks = dict[tuple[int, int], str]
"""By row and column from 0: `%` for a cell shown as a percentage, or the error that it holds."""

_PERCENT_FORMATS = ("9", "10")
_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"([^>]*?)(?:/>|>(.*?)</(?:\w+:)?c>)', re.DOTALL)
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)<")


def _cell(value: Any, mark: str | None = None) -> Cell:
    if mark and mark != "%":
        return mark, None
    if isinstance(value, str):
        return value or None, None
    if isinstance(value, bool):
        return str(value).lower(), BOOLEAN
    if isinstance(value, int | float):
        number = Decimal(f"{value:.15g}" if abs(value) < 1e15 else repr(value))  # all that a spreadsheet shows
        return (f"{(number * 100).normalize():f}%", None) if mark else (f"{number.normalize():f}", NUMBER)
    if isinstance(value, date):
        return str(value.date() if isinstance(value, datetime) and value.time() == time() else value), DATE
    return str(value), None


def _marks(file: IO[bytes], name: str) -> Marks:
    """What calamine hides: it reads 50 % as 0.5, and an error or a formula never calculated as an empty cell."""
    try:
        book = zipfile.ZipFile(file)
        sheet = next(s for s in _parts(book, "workbook.xml", "sheet") if s.get("name") == name)
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        target = next(r for r in _parts(book, "_rels/workbook.xml.rels", "Relationship") if r.get("Id") == link)
        xml = book.read(posixpath.join("/xl", target.attrib["Target"])[1:])
    except (KeyError, StopIteration, zipfile.BadZipFile, ElementTree.ParseError):
        return {}
    percent = _percent_styles(book)
    marks: Marks = {}
    if percent or b't="e"' in xml or b"f>" in xml:
        for match in _CELL.finditer(xml):
            letters, row, attributes, content = match.groups(b"")
            value = _VALUE.search(content)
            if b't="e"' in attributes or (b"f>" in content and not value and b't="str"' not in attributes):
                mark = value[1].decode(errors="replace") if value else "#NOT CALCULATED"
            elif any(style in attributes for style in percent):
                mark = "%"
            else:
                continue
            column = sum((letter - ord("@")) * 26**power for power, letter in enumerate(reversed(letters)))
            marks[int(row) - 1, column - 1] = mark
    return marks


def _parts(book: zipfile.ZipFile, path: str, tag: str) -> list[ElementTree.Element]:
    return ElementTree.fromstring(book.read(f"xl/{path}")).findall(f".//{{*}}{tag}")


def _percent_styles(book: zipfile.ZipFile) -> list[bytes]:
    try:
        own, styles = _parts(book, "styles.xml", "numFmt"), _parts(book, "styles.xml", "cellXfs/{*}xf")
    except (KeyError, ElementTree.ParseError):
        return []
    formats = [f.get("numFmtId") for f in own if "%" in re.sub(r'"[^"]*"|\\.', "", f.get("formatCode", ""))]
    return [b' s="%d"' % n for n, style in enumerate(styles) if style.get("numFmtId") in (*_PERCENT_FORMATS, *formats)]


def _rows(sheet: CalamineSheet) -> Iterator[list[Any]]:
    """From cell A1, wherever the table starts."""
    if sheet.end is not None:
        for row in sheet.iter_rows():
            yield [""] * (sheet.end[1] + 1 - len(row)) + row


def _head(sheet: CalamineSheet, count: int = HEAD_ROWS) -> list[list[str]]:
    return [[_cell(value)[0] or "" for value in row] for row in islice(_rows(sheet), count)]


def _choose(book: CalamineWorkbook, name: str, wanted: str | None, recognise: Recognise) -> CalamineSheet:
    names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    listed = ", ".join(map(quoted, names))
    if wanted:
        numbered = {str(number): sheet for number, sheet in enumerate(names, 1)}
        if not (found := (numbered | {fold(sheet): sheet for sheet in names}).get(fold(wanted))):
            raise InputError(f"{name} has no sheet {quoted(wanted)}; its sheets are {listed}", "sheet")
        return book.get_sheet_by_name(wanted if wanted in names else found)
    filled = [sheet for sheet in map(book.get_sheet_by_name, names) if sheet.end is not None]
    scores = [find_header(_head(sheet), recognise)[1] for sheet in filled]
    best = [sheet for sheet, score in zip(filled, scores, strict=True) if score >= max(scores) * 2 / 3]
    if len(best) > 1:
        raise InputError(f"{name} has several sheets that could be meant: {listed}; name one with --sheet", "sheet")
    if not best:
        raise InputError(f"{name} is empty; it needs a row of headers, then a row for each case")
    return best[0]


def open_workbook(opener: Opener, name: str, layout: Layout, recognise: Recognise) -> Sheet:
    with opener() as file:
        content = io.BytesIO(file.read())
    try:
        book = CalamineWorkbook.from_filelike(content)
        sheet = _choose(book, name, layout.sheet, recognise)
    except CalamineError as error:
        raise InputError(f"{name} cannot be read as a workbook: {error}") from None
    marks, head = _marks(content, sheet.name), _head(sheet, layout.header_row or HEAD_ROWS)
    place = layout.header_row - 1 if layout.header_row else find_header(head, recognise)[0]
    if place >= len(head):
        raise InputError(f"{name} has only {len(head)} rows in {quoted(sheet.name)}, and no header in row {place + 1}")

    def chunks() -> Iterator[Rows]:
        rows = islice(enumerate(_rows(sheet)), place + 1, None)
        while some := list(islice(rows, max(1, CHUNK_CELLS // 4 // len(head[place])))):
            columns = [[_cell(row[n], marks.get((at, n))) for at, row in some] for n in range(len(head[place]))]
            yield typed_rows(columns)

    how = Text(f"read from the sheet {quoted(sheet.name)}", f"feuille {quoted(sheet.name)}")
    return Sheet(name, head[place], chunks, how, place + 2, above=head[:place])


def typed_rows(columns: list[list[Cell]]) -> Rows:
    cells, kinds = (
        pl.DataFrame(
            [pl.Series(str(n), [cell[part] for cell in column], pl.String) for n, column in enumerate(columns)]
        )
        for part in (0, 1)
    )
    return Rows(cells, kinds)
