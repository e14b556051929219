"""One question put to every row of a frame of inputs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

import numpy as np
import polars as pl

from homologate.columns.cases import Question, replies
from homologate.columns.series import as_text, series_of
from homologate.evaluation.engine import Engine
from homologate.evaluation.notices import Notice


@dataclass(frozen=True)
class ColumnAnswers:
    values: pl.DataFrame
    problem: pl.Series
    version: pl.Series
    stage: pl.Series
    units: dict[str, pl.Series]
    notices: dict[Notice, int]
    missing: dict[str, int]

    def decimals(self, name: str) -> int | None:
        return None

    def text(self, name: str) -> pl.Series:
        return as_text(self.values[name], self.decimals(name))


def evaluate_columns(
    engine: Engine,
    target: str,
    inputs: pl.DataFrame,
    get: Iterable[str] | str,
    on: date | str | pl.Series | None = None,
    *,
    given: Mapping[str, Any] | None = None,
    units: Mapping[str, str] | None = None,
    strict: bool = False,
) -> ColumnAnswers:
    names = [get] if isinstance(get, str) else list(get)
    days: list[Any] = on.to_list() if isinstance(on, pl.Series) else [on] * inputs.height
    question = Question(engine, target, names, given or {}, units or {}, strict, False)
    found = list(replies(question, inputs, np.arange(inputs.height), days))
    problems = [r.error or (f"missing: {', '.join(r.missing)}" if r.missing else None) for r in found]
    versions = [None if r.error else engine.select(target, day).ruleset.version.id for r, day in zip(found, days, strict=True)]
    return ColumnAnswers(
        pl.DataFrame({name: series_of([r.values.get(name) for r in found]) for name in names}),
        pl.Series("problem", problems, dtype=pl.String),
        pl.Series("version", versions, dtype=pl.String),
        pl.Series("stage", [r.stage for r in found], dtype=pl.String),
        {name: pl.Series([r.units.get(name) for r in found], dtype=pl.String) for name in names},
        Counter(notice for r in found for notice in r.notices),
        Counter(name for r in found for name in r.missing),
    )
