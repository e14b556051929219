"""Time homologate against its peers, and print the Markdown tables of docs/performance.md.

pip install -e '.[benchmarks]'
python benchmarks/run.py [case] [formula] [frame] [awkward] [cold] [file] [rules] [diff] [--write]
"""

from __future__ import annotations

import argparse
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
import simpleeval
from gmpy2 import mpq
from peers import for_openfisca, for_zen
from workloads import WORKLOADS, Workload

import homologate
from homologate.evaluation.formulas import Compiler
from homologate.model.printing import format_formula
from homologate.model.rules import Calculation

PAGE = Path(__file__).resolve().parent.parent / "docs" / "performance.md"
COMMAND = str(Path(sys.executable).with_name("homologate"))
CASES, ROWS, REPEATS = 2_000, 1_000_000, 7
LIBRARY = homologate.load()

# A child inherits its parent's peak memory, so a small process starts the command and reports on it.
LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stderr=subprocess.DEVNULL)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(time.perf_counter() - start, peak * (1 if sys.platform == "darwin" else 1024))
"""


def fastest(*jobs: Callable[[], Any]) -> list[float]:
    """The least time of each job. They take turns, so that a busy moment falls on all alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(REPEATS):
        for job, found in zip(jobs, times, strict=True):
            start = time.perf_counter()
            job()
            found.append(time.perf_counter() - start)
    return [min(found) for found in times]


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] + ["---:"] * (len(header) - 1), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def differing(ours: Iterable[Any], theirs: Iterable[Any], work: Workload) -> int:
    """The rows that a peer answers differently. More than a few roundings' worth means that the rules differ."""
    wrong = np.any(
        [
            ~np.isclose(np.array(a, float), np.array(b, float), rtol=1e-6, equal_nan=True)
            for a, b in zip(ours, theirs, strict=True)
        ],
        axis=0,
    )
    if wrong.mean() > 1e-3:
        sys.exit(f"{work.title}: the peer differs on {wrong.sum():,} of {len(wrong):,} rows, first {wrong.argmax()}")
    return int(wrong.sum())


def one_case() -> str:
    def row(work: Workload) -> list[str]:
        cases, zen = work.fleet(CASES).to_dicts(), for_zen.evaluator(work.key)

        def ours() -> list[Any]:
            return [LIBRARY.evaluate(work.target, case, work.get, work.on).values for case in cases]

        def theirs() -> list[Any]:
            return [zen(case) for case in cases]

        sides = [[[answer.get(name) for answer in answers] for name in work.get] for answers in (ours(), theirs())]
        own, peer = (seconds / CASES * 1e6 for seconds in fastest(ours, theirs))
        return [work.title, f"{own:.0f} µs", f"{peer:.0f} µs", f"{peer / own:.1f}", f"{differing(*sides, work)}"]

    return table(["One case", "`evaluate`", "ZEN", "Times as fast", "Answers that differ"], map(row, WORKLOADS))


def one_formula() -> str:
    work = WORKLOADS[0]
    program, selection = LIBRARY.open(work.target, work.on)
    body = program.ruleset.rules["petrol_consumption"].body
    assert isinstance(body, Calculation)
    run = LIBRARY.start(program, selection, {"hc": 0.05, "co": 0.4, "co2": 152.3, "fuel_density": 0.748})
    compiled, names = Compiler(program, "").formula(body.formula), dict(run.given)

    def named(number: re.Match[str]) -> str:
        names[name := f"k{len(names)}"] = mpq(number[0])
        return name

    text = re.sub(r"\d+\.\d+", named, format_formula(body.formula))
    peer = simpleeval.SimpleEval(names=names)
    parsed = partial(peer.eval, text, peer.parse(text))
    if compiled(run) != parsed():
        sys.exit("simpleeval gives another value")
    jobs = (lambda: [compiled(run) for _ in range(CASES)], lambda: [parsed() for _ in range(CASES)])
    own, theirs = (seconds / CASES * 1e6 for seconds in fastest(*jobs))
    return (
        f"R101's petrol formula alone, on the same exact numbers, takes {own:.1f} µs compiled and {theirs:.1f} µs "
        f"through simpleeval on a tree parsed once: {theirs / own:.1f} times as fast."
    )


def frames() -> str:
    def rows(work: Workload) -> Iterator[list[str]]:
        fleet = work.fleet(ROWS)
        choices = {name: [m.name for m in kind] for name, kind in for_openfisca.CHOICES.items() if name in fleet}
        coded = fleet.cast({name: pl.Enum(words) for name, words in choices.items()})
        for form, frame in (("text", fleet), ("codes", coded)):
            arrays = {series.name: series.to_physical().to_numpy() for series in frame}
            arrays |= {name: arrays[name].astype(str if form == "text" else int) for name in choices}
            ours = partial(LIBRARY.evaluate_frame, work.target, frame, work.get, work.on)
            theirs = partial(for_openfisca.calculate, arrays, work.get)
            wrong = differing([column.to_numpy() for column in ours().select(work.get)], theirs().values(), work)
            own, peer = (seconds * 1e3 for seconds in fastest(ours, theirs))
            yield [work.title, form, f"{own:.0f} ms", f"{peer:.0f} ms", f"{peer / own:.1f}", f"{wrong:,}"]

    header = ["A million rows", "Choices as", "`evaluate_frame`", "OpenFisca", "Times as fast", "Rows that differ"]
    return table(header, (row for work in WORKLOADS for row in rows(work)))


def awkward_frames() -> str:
    work = WORKLOADS[1]
    fleet, draw, mass = work.fleet(ROWS), np.random.default_rng(1), pl.col("reference_mass")
    tenth = pl.Series(draw.random(ROWS) < 0.1)
    days = pl.Series("day", draw.integers(0, 1400, ROWS) + (date(1997, 2, 1) - date(1970, 1, 1)).days).cast(pl.Date)
    fleets = {
        "As above": fleet,
        "Every mass on the edge of a band": fleet.with_columns(reference_mass=draw.choice([1250, 1305, 1700], ROWS)),
        "A tenth of the masses blank": fleet.with_columns(pl.when(~tenth).then(mass)),
        "A tenth of the masses negative": fleet.with_columns(reference_mass=pl.when(tenth).then(-mass).otherwise(mass)),
        "Every column as text": fleet.cast(pl.String),
    }
    jobs = {name: partial(LIBRARY.evaluate_frame, work.target, own, work.get, work.on) for name, own in fleets.items()}
    jobs["A date for each row, 1,400 in all"] = partial(
        LIBRARY.evaluate_frame, "R83", fleet.with_columns(days), work.get, "day"
    )
    times = fastest(*jobs.values())
    rows = ([name, f"{seconds * 1e3:.0f} ms"] for name, seconds in zip(jobs, times, strict=True))
    return table([f"A million rows of {work.title}", "`evaluate_frame`"], rows)


def question(work: Workload) -> list[str]:
    return [*(word for name in work.get for word in ("--get", name)), "--on", work.on]


def cold_start() -> str:
    def row(work: Workload) -> list[str]:
        case = [f"{name}={value}" for name, value in work.fleet(1).row(0, named=True).items()]
        commands = (
            [COMMAND, "eval", work.target, *case, *question(work)],
            [sys.executable, "-c", "import yaml, jsonschema, simpleeval, networkx"],
        )
        own, imports = fastest(*(partial(subprocess.run, words, check=True, capture_output=True) for words in commands))
        return [work.title, f"{own * 1e3:.0f} ms", f"{imports * 1e3:.0f} ms", f"{own / imports:.1f}"]

    return table(["A new process", "`homologate eval`", "The four imports", "Times as long"], map(row, WORKLOADS))


def files() -> str:
    def measured(work: Workload, millions: int) -> list[float]:
        with tempfile.TemporaryDirectory() as folder:
            source, out = Path(folder, "fleet.csv"), Path(folder, "answers.csv")
            with source.open("wb") as file:
                for seed in range(millions):
                    work.fleet(ROWS, seed).write_csv(file, include_header=not seed)
            command = [COMMAND, "batch", work.target, str(source), *question(work), "--out", str(out)]
            printed = subprocess.check_output([sys.executable, "-c", LAUNCHER, *command], text=True)
            if pl.scan_csv(out).select(pl.col(work.get[0]).count()).collect().item() != millions * ROWS:
                sys.exit(f"{work.title}: some rows have no answer")
        return [float(word) for word in printed.split()[-2:]]

    def row(work: Workload) -> list[str]:
        (one, _), (ten, peak) = measured(work, 1), measured(work, 10)
        return [work.title, f"{one:.1f} s", f"{ten:.1f} s", f"{ten / one:.1f}", f"{peak / 1e9:.2f} GB"]

    header = ["`homologate batch`, CSV to CSV", "A million rows", "Ten million", "Times as long", "Peak memory"]
    return table(header, map(row, WORKLOADS))


def large_libraries() -> str:
    def seconds(count: int) -> float:
        """A fifth of the rules form one chain, and the rest hang on its start."""
        formulas = [f"r{n - 1} + 1" if n <= count // 5 else f"r0 * {n}" for n in range(1, count)]
        rules = [
            f"  r{n}: {{title: {{en: R}}, basis: text, formula: {text}}}" for n, text in enumerate(["1", *formulas])
        ]
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "T/00").mkdir(parents=True)
            timeline = "title: {en: T}\nversions: [{id: '00', in_force: 2020-01-01, basis: text}]"
            Path(folder, "T/regulation.yaml").write_text(timeline, encoding="utf-8")
            Path(folder, "T/00/rules.yaml").write_text("\n".join(["add:", *rules]), encoding="utf-8")
            if homologate.load(folder).evaluate("T").values[f"r{count // 5}"] != count // 5 + 1:
                sys.exit("the chain gives another value")
            return fastest(lambda: homologate.load(folder).evaluate("T"))[0]

    times = {count: seconds(count) for count in (2_500, 5_000, 10_000)}
    rows = ([f"{n:,}", f"{n // 5:,}", f"{own:.1f} s", f"{own / times[2_500]:.1f}"] for n, own in times.items())
    return table(["Rules", "Longest chain", "Load, and answer all", "Times as long"], rows)


def diffs() -> str:
    pairs = (
        ("R83@03", "R83@04"),
        ("R51@03-draft", "R51@03-proposal"),
        ("R101@00", "R101@00-s2"),
        ("R115@00-s5", "R115@00-s6"),
    )
    times = fastest(
        *(partial(subprocess.run, [COMMAND, "diff", *pair], check=True, capture_output=True) for pair in pairs)
    )
    return table(
        ["`homologate diff`", "A new process"],
        ([" ".join(pair), f"{own:.1f} s"] for pair, own in zip(pairs, times, strict=True)),
    )


def machine() -> str:
    packages = ", ".join(f"{name} {version(name)}" for name in ("numpy", "polars", "zen-engine", "openfisca-core"))
    cores = f"{os.cpu_count()} {platform.machine()} cores (load average {os.getloadavg()[0]:.1f} at the start)"
    return f"Measured on {cores}, with Python {platform.python_version()}, {packages}."


SECTIONS = {
    "machine": machine,
    "case": one_case,
    "formula": one_formula,
    "frame": frames,
    "awkward": awkward_frames,
    "cold": cold_start,
    "file": files,
    "rules": large_libraries,
    "diff": diffs,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("sections", nargs="*", help="all, if none is named")
    parser.add_argument("--write", action="store_true", help="also put the tables into docs/performance.md")
    options = parser.parse_args()
    if unknown := set(options.sections) - SECTIONS.keys():
        parser.error(f"there is no section {unknown.pop()}; choose from {', '.join(SECTIONS)}")
    warnings.simplefilter("ignore", homologate.NoticeWarning)
    for name in options.sections or SECTIONS:
        text = SECTIONS[name]()
        print(text, end="\n\n", flush=True)
        if options.write:
            before, start, rest = PAGE.read_text(encoding="utf-8").partition(f"<!-- {name} -->\n")
            _, end, after = rest.partition("<!-- end -->")
            PAGE.write_text(f"{before}{start}{text}\n{end}{after}", encoding="utf-8")


if __name__ == "__main__":
    main()
