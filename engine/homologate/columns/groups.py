"""Small whole numbers that sort rows into groups."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np
import polars as pl
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]

BYTE = 256
"""Codes below this take one byte a row, and are searched and translated as bytes, which is the fastest way."""


def code_type(count: int) -> type[np.integer[Any]]:
    return np.uint8 if count <= BYTE else np.int64


def present(codes: Array, count: int) -> list[int]:
    """The codes, all below `count`, that some row has."""
    if codes.dtype == np.uint8:
        buffer = codes.tobytes()
        return [code for code in range(min(count, BYTE)) if code in buffer]
    found = np.flatnonzero(np.bincount(codes)) if count <= 4 * len(codes) else np.unique(codes)
    return list(found.tolist())


def recoded(codes: Array, new: Mapping[int, int]) -> Array:
    """Each code replaced by another. One that is not listed becomes 0."""
    size = BYTE if codes.dtype == np.uint8 else int(codes.max(initial=0)) + 1
    if size > 4 * len(codes) + BYTE:
        old, places = np.unique(codes, return_inverse=True)
        return recoded(places, {place: new.get(code, 0) for place, code in enumerate(old.tolist())})
    table = np.zeros(max(size, max(new, default=0) + 1), code_type(max(new.values(), default=0) + 1))
    table[list(new)] = list(new.values())
    if codes.dtype == table.dtype == np.uint8:
        return np.frombuffer(bytearray(np.ascontiguousarray(codes).data).translate(table.tobytes()), np.uint8)
    return table[codes]


def distinct(sources: Iterable[Array], rows: Array) -> tuple[Array, Array]:
    """One of these rows for each combination of the sources' values; and for each row, the place of its like."""
    columns = {str(place): source[rows] for place, source in enumerate(sources)}
    if not columns or len(rows) < 2:
        return rows[:1], np.zeros(len(rows), np.int64)
    firsts = pl.DataFrame(columns).with_row_index().select(pl.col("index").min().over(*columns)).to_series().to_numpy()
    leads = firsts == np.arange(len(rows))
    return rows[leads], (np.cumsum(leads) - 1)[firsts]
