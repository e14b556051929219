"""What programs can depend on, as a set of lines. At a release, add the new ones to the frozen list:

python tests/compatibility/surface.py >> tests/compatibility/released.txt
"""

import dataclasses
import inspect
from pathlib import Path

import typer.main

import homologate
from homologate.cli.main import app
from homologate.server.app import create_app

RELEASED = Path(__file__).with_name("released.txt")
METHODS = ("evaluate", "applicable", "evaluate_frame", "diff", "check", "inputs", "with_draft")
CAR = {"category": "N1", "seats": 3, "max_mass": 2800, "fuel": "petrol", "reference_mass": 1500}
NAMED_BY_RULES = {"values", "units", "margins", "paths", "unanswered", "problems", "given", "with", "before", "after"}


def _parameters(name, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        where = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else f"position {place}"
        yield f"python {name} takes {parameter.name} at {where}"
        if parameter.default is not parameter.empty:
            yield f"python {name} defaults {parameter.name} to {parameter.default!r}"


def python_calls():
    yield from (f"python homologate.{name}" for name in homologate.__all__)
    yield from _parameters("load", homologate.load)
    yield from _parameters("dumps", homologate.dumps)
    for name in METHODS:
        yield from _parameters(f"Library.{name}", getattr(homologate.Library, name))
    for kind in (homologate.Result, homologate.Applicability, homologate.Notice, homologate.Diagnostic):
        names = {field.name for field in dataclasses.fields(kind) if field.repr} | set(vars(kind))
        yield from (
            f"python {kind.__name__}.{name}"
            for name in names
            if name[0] != "_" and name not in ("ruleset", "followed", "trace")
        )


def commands():
    for name, command in typer.main.get_command(app).commands.items():
        yield from (
            f"command {name} {flag}" for parameter in command.params for flag in parameter.opts if flag.startswith("-")
        )


def routes():
    for path, methods in create_app().openapi()["paths"].items():
        yield from (f"route {method.upper()} {path}" for method in methods)


def _keys(document, path):
    if isinstance(document, list):
        for item in document:
            yield from _keys(item, f"{path}[]")
    elif isinstance(document, dict):
        for key, value in document.items():
            yield f"json {path}.{key}"
            if key not in NAMED_BY_RULES:
                yield from _keys(value, f"{path}.{key}")


def documents(library):
    tests = [{"co": 1, "hc_nox": 0.1}]
    yield from _keys(
        library.evaluate("R83@04", CAR | {"type_1_tests": tests}, "type_1_verdict", trace=True).to_dict(), "eval"
    )
    yield from _keys(library.applicable("R51", {"category": "M1"}, "2021-01-01").to_dict(), "applicable")
    yield from _keys(library.diff("R101@00", "R101@00-s2").to_dict(), "diff")


def _fields(path, spec):
    yield path
    yield from (f"{path} = {choice}" for choice in spec.choices)
    for name, field in spec.fields.items():
        yield from _fields(f"{path}.{name}", field)


def names(library):
    """Inputs and results. A name may move between versions when a rule is corrected, so it is listed once."""
    for regulation in map(library.regulation, library.regulations):
        for ruleset in regulation.rulesets.values():
            yield from (f"target {ruleset.target}{stage}" for stage in ("", *(f"/{s}" for s in ruleset.stages)))
            yield from (f"result {regulation.id} {name}" for name in ruleset.results)
            for name, rule in ruleset.inputs.items():
                yield from _fields(f"input {regulation.id} {name}", rule.input)


def surface():
    library = homologate.load()
    return {*python_calls(), *commands(), *routes(), *documents(library), *names(library)}


if __name__ == "__main__":
    print(*sorted(surface() - set(RELEASED.read_text("utf-8").splitlines())), sep="\n")
