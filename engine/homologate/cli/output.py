"""Results go to standard output, and all else to standard error."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import typer

from homologate.evaluation.documents import dumps
from homologate.evaluation.notices import Notice
from homologate.views.wording import words

FAULT_FOUND, UNUSABLE, IN_PART = 1, 2, 3
"""Exit statuses. 0 is an answer, whatever the verdict."""

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def say(text: str = "", *, err: bool = False, **style: Any) -> None:
    """Print text as text: nothing in a file can steer the terminal."""
    typer.secho(_CONTROL.sub("\ufffd", text), err=err, **style)


def say_json(document: Any) -> None:
    typer.echo(dumps(document, indent=2).encode("utf-8"))


def say_notices(notices: Sequence[Notice], lang: str) -> None:
    """Many unconfirmed rules share a line, so that the other notices are still read."""
    doubted = [notice for notice in notices if notice.code == "unconfirmed" and notice.rule]
    if len(doubted) > 3:
        names = ", ".join(dict.fromkeys(str(notice.rule) for notice in doubted))
        say(
            f"notice[unconfirmed] {words('no text confirms these rules, or the parts used', lang)}: {names}",
            err=True,
            fg="yellow",
        )
    for notice in notices:
        if len(doubted) <= 3 or notice not in doubted:
            say(f"notice[{notice.code}] {notice.text.get(lang)}", err=True, fg="yellow")
