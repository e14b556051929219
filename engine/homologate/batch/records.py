"""Reading the formats that programs write: JSON Lines and Parquet. Their cells have types, and may hold lists."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

import polars as pl

from homologate.batch.delimited import Opener, blocks, encoding_of, lines_of
from homologate.batch.layout import BOOLEAN, CHUNK_CELLS, DATE, MOST_COLUMNS, NESTED, NULL, NUMBER, Layout, Rows, Sheet
from homologate.batch.workbooks import Cell, typed_rows
from homologate.errors import InputError, LimitError, quoted

UNREAD = "unread_line"
"""The column that keeps a line which is not a JSON object."""


class Numeral(str):
    """A JSON number, as it was spelt."""

    __slots__ = ()


def to_json(value: Any) -> str:
    """Unlike `evaluation.documents.dumps`, this takes whatever a file holds, and respells no number."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{to_json(str(key))}: {to_json(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(to_json, value)) + "]"
    if isinstance(value, Numeral | Decimal):
        return f"{value:f}" if isinstance(value, Decimal) else value
    return json.dumps(value, ensure_ascii=False, default=str)


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        seen = set[str]()
        repeated = next(key for key, _ in pairs if key in seen or seen.add(key))  # type: ignore[func-returns-value]
        raise ValueError(f"{quoted(repeated)} is written twice")
    return found


_DECODER = json.JSONDecoder(parse_float=Numeral, parse_int=Numeral, parse_constant=Numeral, object_pairs_hook=_unique)


def _json_cell(value: Any) -> Cell:
    if value is None:
        return None, NULL
    if isinstance(value, str):
        return str(value), NUMBER if type(value) is Numeral else None
    return to_json(value), BOOLEAN if isinstance(value, bool) else NESTED


def _record(line: str) -> tuple[dict[str, Cell], str | None]:
    try:
        value = _DECODER.decode(line)
        if isinstance(value, dict):
            if "\\u" in line:
                to_json(value).encode()
            return {key: _json_cell(item) for key, item in value.items()}, None
        fault = "it is not an object in braces"
    except json.JSONDecodeError as error:
        fault = f"{error.msg} at character {error.pos + 1}"
    except (UnicodeError, RecursionError):
        fault = "it holds half a character, or is nested too deeply"
    except ValueError as error:
        fault = str(error)
    return {UNREAD: (line, None)}, f"the line cannot be read as JSON: {fault}"


def open_json_lines(opener: Opener, name: str, layout: Layout) -> Sheet:
    encoding = encoding_of(opener, name, layout.encoding)

    def records() -> Iterator[tuple[dict[str, Cell], str | None]]:
        lines = (line.strip() for block in blocks(opener, encoding) for line in lines_of(block))
        return map(_record, filter(None, lines))

    headers = list({key: None for record, _ in records() for key in record})
    if not set(headers) - {UNREAD}:
        raise InputError(f'{name} is not JSON Lines; write one case on each line, as {{"name": value}}')
    if len(headers) > MOST_COLUMNS:
        raise LimitError(f"{name} has more than {MOST_COLUMNS:,} different keys")

    def chunks() -> Iterator[Rows]:
        waiting = records()
        while some := list(islice(waiting, min(20_000, CHUNK_CELLS // len(headers)))):
            rows = typed_rows([[record.get(key, (None, None)) for record, _ in some] for key in headers])
            yield replace(rows, faults=pl.Series([fault for _, fault in some], dtype=pl.String))

    return Sheet(name, headers, chunks, is_grid=False, remarks=["read as JSON Lines"])


def kind_of(dtype: pl.DataType) -> str | None:
    if dtype.is_nested() or dtype.is_numeric():
        return NESTED if dtype.is_nested() else NUMBER
    return BOOLEAN if dtype == pl.Boolean else DATE if dtype in (pl.Date, pl.Datetime) else None


def _as_text(column: pl.Series) -> pl.Series:
    if column.dtype.is_nested() or column.dtype in (pl.Binary, pl.Duration):
        write = to_json if column.dtype.is_nested() else str
        return pl.Series(column.name, [None if v is None else write(v) for v in column.to_list()], pl.String)
    return column.cast(pl.String)


def open_parquet(path: Path, name: str) -> Sheet:
    def read(start: int, count: int) -> pl.DataFrame:
        try:
            return pl.scan_parquet(path, glob=False).slice(start, count).collect()
        except (pl.exceptions.PolarsError, OSError) as error:
            raise InputError(f"{name} cannot be read as Parquet: {str(error).splitlines()[0]}") from None

    headers = read(0, 0).columns
    step = max(1, CHUNK_CELLS // max(1, len(headers)))

    def chunks() -> Iterator[Rows]:
        start = 0
        while (frame := read(start, step)).height:
            frame.columns = list(map(str, range(frame.width)))
            kinds = [pl.repeat(kind_of(c.dtype), frame.height, dtype=pl.String).alias(c.name) for c in frame]
            yield Rows(pl.DataFrame(list(map(_as_text, frame))), pl.select(kinds), frame)
            start += step

    return Sheet(name, headers, chunks, is_grid=False, remarks=["read as Parquet"])
