"""Formulas as MathML, and graphs as flowcharts."""

from itertools import combinations
from xml.etree import ElementTree

import pytest

import homologate
from homologate.model.rules import Decision
from homologate.views.flowchart import flowchart
from homologate.views.mathml import mathml

SVG = "{http://www.w3.org/2000/svg}"
INPUTS = "".join(f"  {name}: {{title: {{en: N}}, cite: '1', input: {{type: number}}}}\n" for name in "abc")


@pytest.fixture
def body(write):
    def load(text):
        timeline = write("X/regulation.yaml", "title: {en: X}\nversions: [{id: a, in_force: 2020-01-01, basis: text}]")
        write("X/a/rules.yaml", f"add:\n{INPUTS}  r: {{title: {{en: R}}, cite: '1', basis: text, {text}}}")
        return homologate.load(timeline.parent).regulation("X").rulesets["a"].rules["r"].body

    return load


def read_out(element):
    """The layout in one line: braces stand for what is grouped by position alone."""
    parts = [read_out(child) for child in element]
    forms = {"mfrac": "{{{}}}/{{{}}}", "msup": "{}^{{{}}}", "msqrt": "√{{{}}}", "mspace": " "}
    if element.tag == "mtr":
        return "".join(parts) + ";"
    return forms[element.tag].format(*parts) if element.tag in forms else (element.text or "") + "".join(parts)


@pytest.mark.parametrize(
    ("formula", "typeset"),
    [
        ("(a + b) / (2 * c)", "{a+b}/{2×c}"),
        ("a - (b - c) - 1", "a−(b−c)−1"),
        ("(a + b) * c", "(a+b)×c"),
        ("a * (b / c) * 2", "a×{b}/{c}×2"),
        ("(a / b)^2", "({a}/{b})^{2}"),
        ("(-a)^(b + 1)", "(−a)^{b+1}"),
        ("(-2)^a", "(−2)^{a}"),
        ("-(a + b)", "−(a+b)"),
        ("a - (-b)", "a−(−b)"),
        ("2.50e-3 * sqrt(a) <= abs(b)", "2.50×10^{−3}×√{a}≤|b|"),
        ("1e3^a", "(10^{3})^{a}"),
        ("(a > 1 or b > 1) and not (c = 1)", "(a>1 or b>1) and not (c=1)"),
        ("if a < 1 then 2 else if a < 3 then 4 else 5", "{2  if a<1;4  if a<3;5  otherwise;"),
    ],
)
def test_a_formula_keeps_its_meaning_when_typeset(body, formula, typeset):
    assert read_out(ElementTree.fromstring(mathml(body(f'formula: "{formula}"').formula))) == typeset


def shipped_rules(library):
    rulesets = (one for name in library.regulations for one in library.regulation(name).rulesets.values())
    return {id(rule): rule for ruleset in rulesets for rule in ruleset.rules.values()}.values()


def test_every_shipped_formula_is_well_formed_and_keeps_its_names(library):
    for formula in (formula for rule in shipped_rules(library) for formula in rule.formulas()):
        words = set(ElementTree.fromstring(mathml(formula, "fr")).itertext())
        assert {getattr(part, "name", "given") for part in formula.mentions} <= words


def test_no_two_boxes_of_a_shipped_flowchart_overlap(library):
    for graph in (rule.body for rule in shipped_rules(library) if isinstance(rule.body, Decision)):
        picture = ElementTree.fromstring(flowchart(graph, "title", "fr"))
        boxes = [[float(r.get(key)) for key in ("x", "y", "width", "height")] for r in picture.iter(f"{SVG}rect")]
        assert len(picture.findall("*[@class='link']")) == sum(len(step.branches) for step in graph.steps.values())
        for (x, y, width, height), (u, v, other_width, other_height) in combinations(boxes, 2):
            assert x + width <= u or u + other_width <= x or y + height <= v or v + other_height <= y
        assert all(x > -1 and x + width < float(picture.get("width")) for x, _, width, _ in boxes)


def test_only_the_path_taken_is_marked_and_a_loop_can_be_drawn(body):
    graph = body(
        "decision: {steps: {one: {ask: {en: One}, if: a > 0, yes: stop, no: two},"
        " two: {ask: {en: Two}, if: b > 0, yes: stop, no: one}}, outcomes: {stop: {title: {en: Stop}}}}"
    )
    picture = ElementTree.fromstring(flowchart(graph, "title", path=[("one", 1), ("two", 0)]))
    labels = [("".join(group.itertext()).strip(), "taken" in group.get("class")) for group in picture]
    assert [words for words, taken in labels if words and taken] == ["1. One", "2. Two", "Stop", "no", "yes"]
    assert [words for words, taken in labels if words and not taken] == ["Stop", "↩ 1", "yes", "no"]
