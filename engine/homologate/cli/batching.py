"""The `batch` command."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from homologate.cli import fleet_options, options
from homologate.cli.output import IN_PART, say
from homologate.errors import InputError

if TYPE_CHECKING:
    from homologate.batch.fleet import Fleet
    from homologate.batch.running import Summary

_REASONS_SHOWN = 5


def batch(
    target: options.Target,
    file: Annotated[
        str, typer.Argument(metavar="FILE", help="CSV, TSV, XLSX, Parquet or JSON Lines; - for standard input.")
    ],
    get: options.Get = None,
    map_: fleet_options.Map = None,
    set_: fleet_options.Set = None,
    unit: fleet_options.Unit = None,
    mapping: fleet_options.Mapping = None,
    on: options.On = None,
    on_column: fleet_options.OnColumn = None,
    out: fleet_options.Out = None,
    decimal: fleet_options.Decimal = None,
    date_order: fleet_options.DateOrder = None,
    encoding: fleet_options.Encoding = None,
    separator: fleet_options.Separator = None,
    sheet: fleet_options.Sheet = None,
    header_row: fleet_options.HeaderRow = None,
    strict: options.Strict = False,
    rules: options.Rules = None,
    lang: options.Lang = "en",
) -> None:
    """Answer for every row of a file. The rows come back with a column for each result, and a problem column."""
    from homologate.batch.fleet import open_fleet
    from homologate.batch.running import run_batch
    from homologate.batch.writers import writer_for

    library, names = options.open_library(rules), options.names(get)
    if not names:
        results = library.select(target, on).ruleset.results
        listed = ", ".join(results[:12]) + ", ..." * (len(results) > 12)
        raise InputError(f"name the results with --get; {target} has {listed}", "get")
    writer_for(out, Path(file))
    request = fleet_options.request(
        map_, set_, unit, mapping, on_column, decimal, date_order, encoding, separator, sheet, header_row
    )
    with ExitStack() as stack:
        with fleet_options.progress() as advance:
            fleet = stack.enter_context(open_fleet(library, [(target, names)], file, on, request, advance))
        say("\n".join(fleet.remarks_in(lang)), err=True)
        with fleet_options.progress(fleet) as advance:
            summary = run_batch(fleet, target, names, out, strict=strict, advance=advance)
    say("\n".join(_summary_lines(summary, fleet, target)), err=True)
    for notice, rows in summary.notices.items():
        say(f"notice[{notice.code}] {notice.text.get(lang)} ({_rows(rows)})", err=True, fg="yellow")
    raise typer.Exit(IN_PART if summary.with_problems else 0)


def _rows(count: int) -> str:
    return f"{count:,} row{'s' * (count != 1)}"


def _shares(counts: Counter[str], before: str = "") -> str:
    ordered = sorted(counts.items())
    return ", ".join(before + word + f" ({_rows(rows)})" * (len(counts) > 1) for word, rows in ordered)


def _summary_lines(summary: Summary, fleet: Fleet, target: str) -> Iterator[str]:
    regulation = fleet.engine.select(target, fleet.on).regulation.id
    under = f" under {_shares(summary.versions, f'{regulation}@')}" * bool(summary.versions)
    yield f"{_rows(summary.answered)} answered{under}" + f", on {fleet.on}" * bool(fleet.on)
    for name, units in summary.units.items():
        if units:
            yield f"  {summary.columns[name]} is in {_shares(units)}"
    for name, spelt in summary.columns.items():
        if spelt != name:
            yield f"  the file has a column {name} already, so the new one is {spelt}"
    if summary.with_problems:
        yield f"{_rows(summary.with_problems)} with a problem"
        commonest = sorted(summary.reasons.items(), key=lambda pair: -pair[1][0])[:_REASONS_SHOWN]
        for reason, (rows, first) in commonest:
            yield f"  row {first}" + f" and {rows - 1:,} more" * (rows > 1) + f": {reason}"
        if others := summary.with_problems - sum(rows for _, (rows, _) in commonest):
            yield f"  and {_rows(others)} for other reasons, which the column {summary.columns['problem']} gives"
    fed = (*fleet.feeds.columns, *fleet.feeds.derived)
    if unfed := [name for name in summary.missing if name in fleet.feeds.needed and name not in fed]:
        yield f"  no column gives {', '.join(unfed)}; add --map {unfed[0]}=COLUMN or --set {unfed[0]}=VALUE"


COMMANDS: dict[str, Callable[..., None]] = {"batch": batch}
