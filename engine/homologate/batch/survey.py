"""The first pass over a file: whatever must be the same for all its rows, however they fall into chunks."""

from __future__ import annotations

from collections.abc import Callable

import polars as pl

from homologate.batch import spellings
from homologate.batch.feeds import Feeds
from homologate.batch.layout import Layout, Sheet
from homologate.batch.spellings import Evidence
from homologate.errors import quoted

_ORDERS = {"dmy": "day first", "mdy": "month first"}


def empty_rows(cells: pl.DataFrame) -> pl.Series:
    empty = pl.repeat(True, cells.height, eager=True)
    for column in cells:
        if not (empty := empty & ~column.str.contains(r"\S").fill_null(False)).any():
            break
    return empty


class Survey:
    def __init__(self, sheet: Sheet, feeds: Feeds, layout: Layout, advance: Callable[[int], None]) -> None:
        self.rows = 0
        """Up to the last that is not empty."""
        self.width = len(sheet.headers)
        self.has_row_of_units = False
        numbers = {name: Evidence() for name, feed in feeds.columns.items() if feed.type in ("number", "integer")}
        dates = {name: Evidence() for name, feed in feeds.columns.items() if feed.type == "date"}
        elsewhere, seen = Evidence(), 0
        for rows in sheet.chunks():
            cells = rows.cells
            if not seen and sheet.is_grid:
                self.has_row_of_units = feeds.adopt_units(cells.row(0))
                for column in cells.head(1000):
                    elsewhere.see_numbers(column.filter(column.str.contains(r"^[\d\s.,+-]+$")))
            filled = (~(empty_rows(cells) & sheet.is_grid)).arg_true()
            self.rows = seen + filled[-1] + 1 if len(filled) else self.rows
            self.width, seen = max(self.width, cells.width), seen + cells.height
            for name, evidence in (*numbers.items(), *dates.items()):
                place = str(feeds.columns[name].place)
                typed = rows.typed(place)
                text = spellings.stripped(cells[place] if typed is None else cells[place].filter(~typed))
                (evidence.see_numbers if name in numbers else evidence.see_dates)(text)
            advance(cells.height)
        shared = Evidence({mark for evidence in numbers.values() for mark in evidence.shown})
        others = Evidence(shared.shown | ({","} & {elsewhere.settled}))  # a point elsewhere may be in a name: 1.6
        self.readings = {
            name: spellings.decimal_readings(layout.decimal, own, others, sheet.separator)
            for name, own in numbers.items()
        }
        self.dates = dates
        usual = "," if sheet.separator == ";" else "."
        self.decimal = (layout.decimal or shared.settled or elsewhere.settled or usual) if sheet.separator else "."
        """The mark with which results are written."""
        self.remarks = ["the row under the header gives units"] * self.has_row_of_units
        self.remarks += ["decimals take a comma"] * (self.decimal == ",")
        for name, own in dates.items():
            if order := layout.date_order or own.settled:
                self.remarks.append(f"dates in {quoted(feeds.columns[name].header)} are read {_ORDERS[order]}")
