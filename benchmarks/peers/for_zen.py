"""ZEN decision graphs: expression nodes and first-hit tables, parsed once."""

from __future__ import annotations

import json
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import zen

from peers import INERTIA_EDGES, INERTIAS

Node = dict[str, Any]


def _expressions(**formulas: str) -> Node:
    lines = [{"id": key, "key": key, "value": formula} for key, formula in formulas.items()]
    return {"type": "expressionNode", "content": {"expressions": lines, "passThrough": True}}


def _table(inputs: list[str], outputs: list[str], rows: list[list[Any]]) -> Node:
    content = {
        "hitPolicy": "first",
        "passThrough": True,
        "inputs": [{"id": name, "name": name, "field": name} for name in inputs],
        "outputs": [{"id": name, "name": name, "field": name} for name in outputs],
        "rules": [
            {"_id": str(place), **dict(zip(inputs + outputs, map(str, row), strict=True))}
            for place, row in enumerate(rows)
        ],
    }
    return {"type": "decisionTableNode", "content": content}


def _consumption() -> list[Node]:
    def balance(factor: str, hydrocarbons: float) -> str:
        return f"round(({factor}) * ({hydrocarbons} * hc + 0.429 * co + 0.273 * co2), 1)"

    rows = [
        ["'petrol'", balance("0.118 / fuel_density", 0.848)],
        ["'diesel'", balance("0.116 / fuel_density", 0.861)],
        ["'lpg'", balance("0.1212 / 0.538", 0.825)],
        ["'ng'", balance("0.1336 / 0.654", 0.749)],
        ["'e85'", balance("0.1742 / fuel_density", 0.574)],
    ]
    return [_table(["fuel"], ["fuel_consumption"], rows)]


def _emissions() -> list[Node]:
    limits = [
        ["'M'", "'petrol'", "", "", 2.2, 0.5, "null"],
        ["'N1'", "'petrol'", "<= 1250", "", 2.2, 0.5, "null"],
        ["'N1'", "'petrol'", "(1250..1700]", "", 4.0, 0.6, "null"],
        ["'N1'", "'petrol'", "> 1700", "", 5.0, 0.7, "null"],
        ["'M'", "'diesel'", "", "false", 1.0, 0.7, 0.08],
        ["'N1'", "'diesel'", "<= 1250", "false", 1.0, 0.7, 0.08],
        ["'N1'", "'diesel'", "(1250..1700]", "false", 1.25, 1.0, 0.12],
        ["'N1'", "'diesel'", "> 1700", "false", 1.5, 1.2, 0.17],
        ["'M'", "'diesel'", "", "true", 1.0, 0.9, 0.10],
        ["'N1'", "'diesel'", "<= 1250", "true", 1.0, 0.9, 0.10],
        ["'N1'", "'diesel'", "(1250..1700]", "true", 1.25, 1.3, 0.14],
        ["'N1'", "'diesel'", "> 1700", "true", 1.5, 1.6, 0.20],
    ]
    bands = [f"<= {edge}" for edge in INERTIA_EDGES] + [""]
    return [
        _expressions(limit_row="category == 'N1' or seats > 6 or max_mass > 2500 ? 'N1' : 'M'"),
        _table(
            ["limit_row", "fuel", "reference_mass", "direct_injection"],
            ["co_limit", "hc_nox_limit", "pm_limit"],
            limits,
        ),
        _table(["reference_mass"], ["inertia"], [list(row) for row in zip(bands, INERTIAS, strict=True)]),
    ]


def _sound() -> list[Node]:
    limits = [
        ["'M1'", "true", "", "", "", "", "", 73],
        ["'M1'", "", "<= 120", "", "", "", "", 70],
        ["'M1'", "", "<= 160", "", "", "", "", 71],
        ["'M1'", "", "> 200", "<= 4", "< 450", "", "", 74],
        ["'M1'", "", "", "", "", "", "", 73],
        ["'M2'", "", "", "", "", "<= 2500", "", 70],
        ["'M2'", "", "", "", "", "<= 3500", "", 72],
        ["'M2'", "", "", "", "", "", "<= 135", 73],
        ["'M2'", "", "", "", "", "", "", 74],
        ["'M3'", "", "", "", "", "", "<= 150", 74],
        ["'M3'", "", "", "", "", "", "<= 250", 77],
        ["'M3'", "", "", "", "", "", "", 78],
        ["'N1'", "", "", "", "", "<= 2500", "", 71],
        ["'N1'", "", "", "", "", "", "", 73],
        ["'N2'", "", "", "", "", "", "<= 135", 75],
        ["'N2'", "", "", "", "", "", "", 76],
        ["'N3'", "", "", "", "", "", "<= 150", 77],
        ["'N3'", "", "", "", "", "", "<= 250", 79],
        ["'N3'", "", "", "", "", "", "", 81],
    ]
    off_road = "not off_road ? 0 : category in ['M3', 'N3'] ? 2 : category == 'M1' and max_mass <= 2000 ? 0 : 1"
    return [
        _expressions(
            pmr="round(1000 * rated_power / (round(running_mass / 10) * 10), 1)",
            tall="derived_from_n1 and max_mass > 2500 and r_point_height > 850",
        ),
        _table(["category", "tall", "pmr", "seats", "r_point_height", "max_mass", "rated_power"], ["base"], limits),
        _expressions(sound_limit=f"base + ({off_road}) + (category == 'M3' and fuel == 'petrol' ? 2 : 0)"),
    ]


def evaluator(key: str) -> Callable[[dict[str, Any]], dict[str, Any]]:
    steps = {"consumption": _consumption, "emissions": _emissions, "sound": _sound}[key]()
    chain = [{"type": "inputNode"}, *steps, {"type": "outputNode"}]
    nodes = [{"id": f"n{place}", "name": f"n{place}", **node} for place, node in enumerate(chain)]
    edges = [{"id": a["id"] + b["id"], "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(nodes)]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda case: decision.evaluate(case)["result"]
