"""The commands of someone who edits rules: `check` and `test`."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from homologate.analysis.testing import read_tests, run_tests
from homologate.cli import options
from homologate.cli.output import FAULT_FOUND, say
from homologate.errors import LoadError
from homologate.loading.rule_tests import regulation_tests

Where = Annotated[Path | None, typer.Argument(metavar="[PATH]", help="A folder or a file.")]


def check(path: Where = None, rules: options.Rules = None, lang: options.Lang = "en") -> None:
    """Find faults in rule files."""
    try:
        library = options.open_library([*(rules or ()), *([path] if path else ())])
        library.catalog.validate(library.catalog.own or None)
    except LoadError as error:
        say(str(error))
        raise typer.Exit(FAULT_FOUND) from None
    say("no faults")


def test(path: Where = None, rules: options.Rules = None, lang: options.Lang = "en") -> None:
    """Run the tests of the rules, or those in a file."""
    library = options.open_library(rules)
    if path and not (path / "regulation.yaml").exists():
        tests = read_tests(path)
    else:
        tests = [
            one
            for name in ([path.resolve().name] if path else library.regulations)
            for one in regulation_tests(library.catalog, name)
        ]
    failed = [verdict for verdict in run_tests(library, tests) if verdict.failures]
    for verdict in failed:
        say("\n".join(map(str, verdict.failures)) + "\n")
    say(f"{len(tests) - len(failed)} passed, {len(failed)} failed")
    raise typer.Exit(FAULT_FOUND if failed else 0)


COMMANDS: dict[str, Callable[..., None]] = {"check": check, "test": test}
