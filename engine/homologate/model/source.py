"""Files as they were written: every value with its spelling and its place."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NoReturn

from homologate.errors import Diagnostic, LoadError, Span

_NULLS = frozenset(("", "~", "null", "Null", "NULL"))


@dataclass(frozen=True)
class SourceFile:
    """A decoded file. `path` is what messages show."""

    path: str
    text: str

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def span(self, line: int, column: int, length: int = 1) -> Span:
        """The span at a line and column that count from 0."""
        text = self.lines[line] if line < len(self.lines) else ""
        return Span(self.path, line + 1, column + 1, length, text)


@dataclass(slots=True, eq=False, repr=False)
class Node:
    """A YAML value: text as spelt, a list or a mapping. Lines and columns count from 0."""

    value: str | list[Node] | dict[str, Node]
    file: SourceFile
    line: int
    column: int
    end_line: int
    end_column: int
    plain: bool = False
    """True for a scalar without quotes, and for a list or mapping in brackets."""
    key: Node | None = None
    """The key under which it stands in a mapping."""

    @property
    def text(self) -> str:
        return self.value.strip() if isinstance(self.value, str) else ""

    @property
    def items(self) -> list[Node]:
        return self.value if isinstance(self.value, list) else []

    @property
    def entries(self) -> dict[str, Node]:
        return self.value if isinstance(self.value, dict) else {}

    @property
    def is_null(self) -> bool:
        return self.plain and isinstance(self.value, str) and self.value in _NULLS

    @property
    def is_true(self) -> bool:
        return self.text.lower() == "true"

    def get(self, key: str) -> Node | None:
        return self.entries.get(key)

    def __getitem__(self, key: str) -> Node:
        return self.entries[key]

    def text_of(self, key: str, default: str = "") -> str:
        child = self.get(key)
        return default if child is None else child.text

    def flag(self, key: str) -> bool:
        child = self.get(key)
        return child is not None and child.is_true

    def entries_of(self, key: str) -> dict[str, Node]:
        child = self.get(key)
        return {} if child is None else child.entries

    def all_of(self, key: str) -> list[Node]:
        """What stands under a key that takes either one value or a list of them."""
        child = self.get(key)
        if child is None:
            return []
        return child.value if isinstance(child.value, list) else [child]

    @property
    def span(self) -> Span:
        length = self.end_column - self.column if self.end_line == self.line else 200
        return self.file.span(self.line, self.column, length)

    @property
    def key_span(self) -> Span:
        return (self.key or self).span

    def span_at(self, offset: int, length: int) -> Span:
        """The place of part of this scalar's text, wherever quoting and folding have put it."""
        wanted = [c for c in self.text[: offset + 1] if not c.isspace()]
        found = 0
        for line, column, character in self._characters():
            if found < len(wanted) and character == wanted[found]:
                found += 1
                if found == len(wanted):
                    return self.file.span(line, column, length)
        return self.span

    def _characters(self) -> Iterator[tuple[int, int, str]]:
        lines = self.file.lines
        for line in range(self.line, min(self.end_line + 1, len(lines))):
            start = self.column if line == self.line else 0
            if line == self.line and not self.plain and lines[line][start : start + 1] in (">", "|"):
                continue
            for column in range(start, len(lines[line])):
                yield line, column, lines[line][column]

    def fail(self, code: str, message: str, remedy: str) -> NoReturn:
        raise LoadError([Diagnostic(code, message, self.span, remedy)])
