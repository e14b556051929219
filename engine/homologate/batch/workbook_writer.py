"""Writing a workbook a row at a time. Text is always written as text, so it is never run as a formula."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from homologate.batch.json_lines import JSON_NUMBER
from homologate.batch.layout import BOOLEAN, DATE, MOST_COLUMNS, NUMBER, Rows
from homologate.batch.writers import Added, Writer, typed_columns
from homologate.errors import LimitError

MOST_ROWS = 1_048_576
LONGEST_CELL = 32_767
_INSTEAD = "write CSV or Parquet instead"
_NUMBER = re.compile(JSON_NUMBER)


class WorkbookWriter(Writer):
    def start(self) -> None:
        headers = [*self.fleet.headers, *self.names]
        if self.fleet.rows >= MOST_ROWS or len(headers) > MOST_COLUMNS:
            most = f"{MOST_ROWS - 1:,} rows under its header, and {MOST_COLUMNS:,} columns"
            raise LimitError(f"a worksheet holds {most}; this is {self.fleet.rows:,} by {len(headers):,}; {_INSTEAD}")
        options = {"constant_memory": True, "tmpdir": str(self.path.parent), "use_zip64": self.fleet.rows > 500_000}
        self._book = xlsxwriter.Workbook(str(self.path), options)
        self._sheet = self._book.add_worksheet("results")
        self._sheet.freeze_panes(1, 0)
        self._formats: dict[str, Any] = {"": None}
        self._row = 0
        bold = self._book.add_format({"bold": True})
        for column, header in enumerate(headers):
            self._sheet.set_column(
                column, column, 60 if column == len(headers) - 1 else min(40, max(11, len(header) + 2))
            )
            self._text(column, header, bold)

    def write(self, rows: Rows, added: Sequence[Added]) -> None:
        columns = [zip(text.to_list(), kind.to_list(), strict=True) for text, kind in typed_columns(rows, added)]
        patterns = [""] * rows.cells.width + [f"0.{'0' * new.decimals}" if new.decimals else "" for new in added]
        for cells in zip(*columns, strict=True):
            self._row += 1
            for column, (text, kind) in enumerate(cells):
                if text and not (kind and self._typed(column, text, kind, patterns[column])):
                    self._text(column, text)

    def _typed(self, column: int, text: str, kind: str, pattern: str) -> bool:
        """Write a cell with its type, unless a spreadsheet would lose part of it."""
        if kind == BOOLEAN:
            self._sheet.write_boolean(self._row, column, text == "true")
        elif kind == NUMBER and _NUMBER.fullmatch(text) and len(text) < 40 and _fits(text):
            self._sheet.write_number(self._row, column, float(text), self._format(pattern))
        elif kind == DATE and re.fullmatch(r"(?!0|1[0-8]|1900)\d{4}-[\d-]{5}( [\d:.]+)?", text):
            pattern = "yyyy-mm-dd hh:mm:ss" if " " in text else "yyyy-mm-dd"
            self._sheet.write_datetime(self._row, column, datetime.fromisoformat(text), self._format(pattern))
        else:
            return False
        return True

    def _format(self, pattern: str) -> Any:
        if pattern not in self._formats:
            self._formats[pattern] = self._book.add_format({"num_format": pattern})
        return self._formats[pattern]

    def _text(self, column: int, text: str, style: Any = None) -> None:
        if len(text) > LONGEST_CELL:
            raise LimitError(f"row {self._row + 1} has a cell of more than {LONGEST_CELL:,} characters; {_INSTEAD}")
        if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter would take this for its own markup
            self._sheet.write_rich_string(self._row, column, text[:1], text[1:2], text[2:])
        elif text:
            self._sheet.write_string(self._row, column, text, style)

    def finish(self) -> None:
        try:
            self._book.close()
        except FileCreateError as error:
            raise error.args[0] from None


def _fits(text: str) -> bool:
    """A spreadsheet keeps 15 digits. That serves a measurement, and spoils a long identifier."""
    return len(text.lstrip("-")) <= 15 if text.lstrip("-").isdigit() else abs(Decimal(text).adjusted()) < 300
