"""What a check reports."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from homologate.errors import Diagnostic, suggestion
from homologate.model.cells import Scalar, format_scalar
from homologate.model.numbers import Number, to_decimal


@dataclass(frozen=True, slots=True)
class Finding(Diagnostic):
    """A fault in rules that load."""

    example: Mapping[str, Scalar] = field(default_factory=dict, compare=False)
    """A case that shows it: inputs where those could be worked out, and other values where not."""
    target: str = ""
    """The first version in which it was found."""
    rule: str = ""

    def __str__(self) -> str:
        case = ", ".join(f"{name} = {format_scalar(value)}" for name, value in self.example.items())
        return Diagnostic.__str__(self) + (case and f"\n  for example: {case}")

    def to_dict(self) -> dict[str, Any]:
        example = {name: to_decimal(v) if isinstance(v, Number) else v for name, v in self.example.items()}
        own = {"target": self.target or None, "rule": self.rule or None, "example": example or None}
        return Diagnostic.to_dict(self) | own


def listed(words: Iterable[str], last: str = "or", most: int = 12) -> str:
    """`a, b or c`, cut short if there are many."""
    shown = list(words)
    if len(shown) > most:
        shown = [*shown[: most - 1], f"{len(shown) - most + 1} more"]
    return f"{', '.join(shown[:-1])} {last} {shown[-1]}" if len(shown) > 1 else "".join(shown)


def nearest_choice(word: str, choices: list[str]) -> str:
    return suggestion(word, choices, f"write {listed(choices)}" if choices else "it has no choices in this version")
