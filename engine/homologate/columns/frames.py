"""`evaluate_frame`: a Polars or pandas frame in, and the same frame out with its answers."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from difflib import get_close_matches
from typing import Any

import polars as pl

from homologate.columns.answers import Parts, answer_parts, candidates
from homologate.columns.warning import NoticeWarning
from homologate.errors import InputError, quoted
from homologate.evaluation.engine import Engine
from homologate.evaluation.selection import question_date
from homologate.model.rules import Input
from homologate.model.text import fold
from homologate.model.versions import Ruleset

_NEAR = 0.8
"""How alike a column's name and an input's must be for the one to look like a slip for the other."""


def evaluate_frame(
    engine: Engine,
    target: str,
    frame: Any,
    get: Iterable[str] | str,
    on: date | str | None = None,
    *,
    given: Mapping[str, Any] | None = None,
    strict: bool = False,
) -> Any:
    """The frame with a column for each result, and `problem`. `on` is a date, or the name of a column of dates."""
    pandas = sys.modules.get("pandas")
    is_polars = isinstance(frame, pl.DataFrame)
    if not is_polars and not (pandas and isinstance(frame, pandas.DataFrame)):
        hint = "; call its collect() first" if isinstance(frame, pl.LazyFrame) else ""
        raise InputError(f"the frame must be a Polars or pandas DataFrame, not {type(frame).__name__}{hint}", "frame")
    columns = [name for name in frame.columns if isinstance(name, str)]
    column_of = frame.get_column if is_polars else lambda name: _from_pandas(frame, name)
    dates = column_of(on) if isinstance(on, str) and on in columns else None
    day = None if dates is not None else question_date(on)
    rulesets = candidates(engine, target, day)
    names = [get] if isinstance(get, str) else list(get or ())
    dated = [] if dates is None else ["version", *(["stage"] if any(ruleset.stages for ruleset in rulesets) else [])]
    for name in [*names, *dated, "problem"]:
        if name in columns:
            raise InputError(f"the frame already has a column {quoted(name)}; rename or drop it first", "frame")
    known = {name for ruleset in rulesets for name in engine.inputs(ruleset.target, day)}
    read = [column_of(name) for name in columns if name in known]
    inputs = pl.DataFrame(read) if read else pl.DataFrame(height=len(frame))
    answers = answer_parts(engine, target, inputs, names, day if dates is None else dates, given, None, strict)
    added = [*answers.values(), *(answers.words(name) for name in [*dated, "problem"])]
    spare, supplied = [name for name in columns if name not in known and name != on], {*columns, *(given or ())}
    remarks = [
        *_near_misses(engine, rulesets, names, day, spare, supplied),
        *_mixed_units(answers, names),
        *(f"{notice} ({_rows(count)})" for notice, count in answers.notices.items()),
    ]
    if remarks:
        warnings.warn(
            NoticeWarning("\n  ".join([f"on the answers of {target}:", *remarks]), answers.notices), stacklevel=3
        )
    if is_polars:
        return frame.hstack(added)
    return frame.assign(**{series.name: _to_pandas(pandas, series, frame.index) for series in added})


def _rows(count: int) -> str:
    return f"{count:,} row{'s' * (count != 1)}"


def _near_misses(
    engine: Engine, rulesets: list[Ruleset], get: list[str], day: date | None, spare: list[str], supplied: set[str]
) -> Iterator[str]:
    """Columns that are passed through, yet look like an input that the results may need."""
    wanted: dict[str, str] = {}
    for ruleset in rulesets if spare else ():
        for name, rule in engine.inputs(ruleset.target, day, [n for n in get if n in ruleset.rules]).items():
            if name not in supplied:
                titles = (rule.title.en, rule.title.fr) if isinstance(rule.body, Input) else ()
                wanted |= {fold(words): name for words in (*titles, name) if words}
    for column in spare:
        words = fold(column.partition("[")[0].partition("(")[0])[:80]
        if close := get_close_matches(words, wanted, n=1, cutoff=_NEAR):
            yield f"unused: the column {quoted(column)} is not an input; did you mean {wanted[close[0]]}?"


def _mixed_units(answers: Parts, get: list[str]) -> Iterator[str]:
    for name in get:
        if len(units := answers.units_used(name)) > 1:
            yield f"units: {name} is in {' or '.join(units)}, depending on the row"


def _from_pandas(frame: Any, name: str) -> pl.Series:
    """Without PyArrow, which pandas does not require. NaN, NaT and NA are values that are not given."""
    column = frame[name]
    if column.ndim > 1:
        raise InputError(f"the frame has several columns named {quoted(name)}; keep one", "frame")
    if getattr(column.dtype, "tz", None):
        column = column.dt.tz_localize(None)
    if type(column.dtype).__module__.startswith("numpy"):
        if column.dtype.kind in "biuf":
            return pl.Series(name, column.to_numpy(), nan_to_null=True)
        if column.dtype.kind == "M":
            return pl.Series(name, column.to_numpy().astype("datetime64[D]"))
    if str(column.dtype) == "category" and len(column.cat.categories):
        words, codes = (
            _from_pandas(column.cat.categories.to_frame(name=name), name),
            pl.Series(column.cat.codes.to_numpy()),
        )
        return words.gather(codes.cast(pl.Int64).replace(-1, None))
    if hasattr(column.array, "__arrow_array__") and "pyarrow" in sys.modules:
        series = pl.Series(name, column)
        return series.fill_nan(None) if series.dtype.is_float() else series
    cells = column.astype(object).where(column.notna(), None).tolist()
    kinds = {type(cell) for cell in cells} - {type(None)}
    return pl.Series(name, cells, dtype=pl.String if kinds <= {str} else pl.Boolean if kinds == {bool} else pl.Object)


def _to_pandas(pandas: Any, series: pl.Series, index: Any) -> Any:
    """In types that do not depend on whether a value is null, as Dask needs."""
    if series.dtype == pl.Float64:
        return series.to_numpy(writable=True)
    if series.dtype == pl.Date:
        return series.to_numpy().astype("datetime64[s]")
    if series.dtype == pl.Boolean:
        return pandas.arrays.BooleanArray(series.fill_null(False).to_numpy(), series.is_null().to_numpy())
    if series.dtype == pl.String:
        return pandas.array(series.to_arrow() if "pyarrow" in sys.modules else series.to_list(), dtype="string")
    return pandas.Series(series.to_list(), dtype=object, index=index)
