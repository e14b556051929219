"""Gathering diagnostics, so that one fault does not hide the next."""

from __future__ import annotations

from collections.abc import Callable
from typing import ParamSpec, TypeVar

from homologate.errors import Diagnostic, LoadError, Span

P = ParamSpec("P")
T = TypeVar("T")


class Faults:
    def __init__(self) -> None:
        self.found: list[Diagnostic] = []

    def add(self, code: str, message: str, span: Span, remedy: str) -> None:
        self.found.append(Diagnostic(code, message, span, remedy))

    def attempt(self, build: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T | None:
        """The result, or `None` once its faults are noted."""
        try:
            return build(*args, **kwargs)
        except LoadError as error:
            self.found.extend(error.diagnostics)
            return None

    def raise_any(self) -> None:
        if self.found:
            raise LoadError(self.found)


def file_error(path: object, code: str, message: str, remedy: str) -> LoadError:
    """A fault of a whole file or folder."""
    return LoadError([Diagnostic(code, message, Span(str(path), 1, 1, 1, ""), remedy)])
