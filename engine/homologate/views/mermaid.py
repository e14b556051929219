"""A rule drawn in Mermaid: a decision as its flowchart, any other rule as the graph of what it uses."""

from __future__ import annotations

import re

from homologate.model.rules import Decision, Input
from homologate.model.text import citation
from homologate.model.versions import Ruleset
from homologate.views.wording import words


def _label(*lines: str) -> str:
    """Text stays text: every sign that Mermaid or HTML could read is written as its number."""
    safe = (re.sub(r"[^\w .,:?'()/=+-]", lambda sign: f"#{ord(sign[0])};", line) for line in lines if line)
    return '"' + "<br/>".join(safe) + '"'


def mermaid(ruleset: Ruleset, name: str, lang: str = "en") -> str:
    rule = ruleset.rules[name]
    if isinstance(rule.body, Decision) and not rule.not_encoded:
        return "\n".join(["flowchart TD", *(f"  {line}" for line in _decision(rule.body, lang))])
    ids = {used: f"n{place}" for place, used in enumerate(ruleset.upstream([name]))}
    lines = ["flowchart LR"]
    for used, node in ids.items():
        label = _label(ruleset.rules[used].title.get(lang), used)
        lines.append(f"  {node}([{label}])" if isinstance(ruleset.rules[used].body, Input) else f"  {node}[{label}]")
    return "\n".join(
        lines + [f"  {ids[other]} --> {node}" for used, node in ids.items() for other in ruleset.uses[used]]
    )


def _decision(graph: Decision, lang: str) -> list[str]:
    ids = {
        place: f"n{number}" for number, place in enumerate(dict.fromkeys([graph.start, *graph.steps, *graph.outcomes]))
    }
    lines = [
        f"{ids[name]}{{{{{_label(step.ask.get(lang), citation(step.authority.cite, lang))}}}}}"
        for name, step in graph.steps.items()
    ]
    lines += [
        f"{ids[name]}([{_label(end.title.get(lang), citation(end.authority.cite, lang))}])"
        for name, end in graph.outcomes.items()
    ]
    for name, step in graph.steps.items():
        for branch in step.branches:
            label = _label(branch.label if step.is_switch else words(branch.label, lang))
            lines.append(f"{ids[name]} -->|{label}| {ids[branch.to]}")
    return lines
