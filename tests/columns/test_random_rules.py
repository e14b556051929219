"""Random formulas, tables and graphs, on numbers that fall on ties and edges, cancel, or are absent."""

import itertools
import os
import random

import pytest

from columns.agreement import check, frame_of
from small_rules import BOOLEAN, NUMBER, rules

SEEDS = range(int(os.environ.get("AGREEMENT_SEEDS", "8")))
CONSTANTS = ["0", "1", "2", "3", "0.1", "0.2", "0.3", "0.7", "0.49", "3.6", "10", "1250", "0.05"]
CELLS = [
    *map(float, CONSTANTS),
    -0.1,
    -2.5,
    0.15,
    0.25,
    0.30000000000000004,
    1249.9999999999998,
    1e-7,
    57.0,
    45.6,
    None,
]
KEY_CELLS = ["any", "any", "x <= 0.3", "x > 0.3", "0.1 < x <= 1", "x >= 1", "x < 0", "[0, 0.49]", "none"]


class Writer:
    """Each rule may use those before it."""

    def __init__(self, seed):
        self.draw = random.Random(seed)
        self.numbers, self.truths = ["a", "b", "c", "spare", "usual"], ["p", "q"]

    def fill(self, forms, depth):
        parts = self.draw.choice(forms).split("#")
        kinds = {"n": self.number, "t": self.truth, "k": lambda _: self.draw.choice(CONSTANTS)}
        return "".join(kinds[part](depth - 1) if place % 2 else part for place, part in enumerate(parts))

    def number(self, depth):
        if depth <= 0 or self.draw.random() < 0.15:
            return self.draw.choice(self.draw.choice([self.numbers, ["a", "b", "c"], ["a", "b", "c"], CONSTANTS]))
        forms = [f"(#n# {sign} #n#)" for sign in "++--**//"] + ["(-#n#)", "(#n#^2)", "(#n#^(-1))", "(abs(#n#)^0.5)"]
        forms += [f"{name}(#n#)" for name in ("abs", "round", "floor", "ceiling", "sqrt", "ln", "log10")]
        forms += [f"{name}(#n#, #n#)" for name in ("min", "max", "sum", "mean", "spread", "otherwise")]
        forms += ["round(#n#, 0 + #n#)"]
        forms += ["round(#n#, 0.1)", "floor(#n#, 0.05)", "ceiling(#n#, 20)", "max([#n#, #k#, #n#])", "exp(min(#n#, 3))"]
        forms += ["(if #t# then #n# else #n#)"] * 3 + ["(#k#^min(#n#, 3))", "stdev([#n#, #n#])", "[#n#, #k#][1]"]
        return self.fill(forms, depth)

    def truth(self, depth):
        if depth <= 0:
            return self.draw.choice(self.truths)
        forms = [f"(#n# {sign} #n#)" for sign in ("<", "<=", "=", "<>", ">", ">=")] + ["(#n# <= #n# < #n#)"]
        forms += ["(#t# and #t#)", "(#t# or #t# or #t#)", "(not #t#)", "all([#t#, #t#])", "any([#t#, #t#])"]
        forms += ["(#n# in [0.3, 1, none])", "(#n# not in [#n#, 2])", "applies(#n#)", "given(b)", "(#n# = none)"]
        return self.fill(forms, depth)

    def table(self):
        rows = [
            f"[{self.draw.choice(KEY_CELLS)}, {self.draw.choice(['any', 'true', 'false'])}, "
            f'{self.draw.choice(KEY_CELLS)}, "={self.number(1)}"]'
            for _ in range(5)
        ]
        keys = ", ".join(f'"{key}"' for key in (f"a + {self.number(1)}", self.truth(1), self.number(1) + " * b"))
        match = self.draw.choice(["match: first, ", "match: first, ", ""])
        return f'table: {{when: [{keys}], then: {{value: ""}}, {match}rows: [{", ".join(rows)}]}}'

    def decision(self):
        return (
            "decision:\n  steps:\n"
            f'    one: {{ask: {{en: One}}, if: "{self.truth(2)}", yes: low, no: two, notice: {{en: Asked}}}}\n'
            f'    two: {{ask: {{en: Two}}, switch: "{self.number(2)}", cases: {{x < 0.3: low, x > 0.3: high}}}}\n'
            "  outcomes:\n"
            f'    low: {{title: {{en: Low}}, value: "={self.number(1)}", basis: unconfirmed}}\n'
            f"    high: {{title: {{en: High}}, value: {self.draw.choice(['1', 'none'])}}}"
        )

    def rule(self, name, is_number):
        if is_number:
            formula = f'formula: "{self.number(3)}"'
            passed = f'reference: {{rule: {self.numbers[-1]}, with: {{usual: "{self.number(1)}", b: spare}}}}'
            body = self.draw.choice([formula, formula, formula, self.table(), self.decision(), passed])
            mode = self.draw.choice(["half_away", "half_even", "floor", "ceiling", "toward_zero"])
            extras = [f"round: {{step: {self.draw.choice(['0.1', '1', '0.25'])}, mode: {mode}}}"] * 3
            extras += [f'checks: [{{that: "{name} < 1000", else: {{en: Too much}}}}]']
        else:
            body, extras = f'{self.draw.choice(["formula", "require"])}: "{self.truth(3)}"', []
        extras += [f'applies_if: "{self.truth(1)}"', f'checks: [{{that: "{self.truth(1)}", else: {{en: Refused}}}}]']
        extra = self.draw.choice([*extras, "notice: {en: Used}", "", "", ""])
        (self.numbers if is_number else self.truths).append(name)
        return f"{body}\n{extra}"


@pytest.mark.parametrize("seed", SEEDS)
def test_columns_agree_with_one_case_at_a_time(seed):
    writer = Writer(seed)
    draw = writer.draw
    bodies = {f"rule_{place}": writer.rule(f"rule_{place}", place % 3 < 2) for place in range(15)}
    inputs = {"a": NUMBER, "b": "input: {type: number, optional: true}", "c": NUMBER, "p": BOOLEAN, "q": BOOLEAN}
    inputs |= {
        "spare": "input: {type: number, optional: true}",
        "usual": "input: {type: number, range: x > -1, default: 0.7}",
    }
    library = rules(**inputs, **bodies)
    truths = [True, True, True, False, False, False, None]
    rows = [{name: draw.choice(truths if name in "pq" else CELLS) for name in inputs} for _ in range(120)]
    frame = frame_of(rows, as_text=["c"])
    for names in [*([name] for name in bodies), draw.sample(list(bodies), 3)]:
        check(library, "T", frame, names, "2021-01-01")


@pytest.mark.parametrize(
    "formula",
    ["a - b - c", "(a + b) * c - a * c - b * c", "round((a^2 - b^2) / c, 0.01)", "a * b <= c", "floor(a / b + c)"],
)
def test_cancellation_and_ties_stay_in_columns(formula):
    library = rules(a=NUMBER, b=NUMBER, c=NUMBER, answer=formula)
    cells = [0.1, 0.2, 0.3, 0.49, 0.7, 1e9 + 0.1, 1e9, 50, 0.30000000000000004]
    frame = frame_of([dict(zip("abc", row, strict=True)) for row in itertools.product(cells, repeat=3)])
    assert check(library, "T", frame, ["answer"], "2021-01-01").by_row == 0


@pytest.mark.parametrize(
    "formula", ["a^200 * b", "exp(a) / exp(b)", "a^b", "round(a * b * 1e20, 0.001)", "1e-90^4 * a"]
)
def test_numbers_beyond_floats_are_worked_exactly(formula):
    library = rules(a=NUMBER, b=NUMBER, answer=f"({formula}) > 1")
    cells = [0, -2, 3, 0.5, 1.000000001, 900, 1e-30, 1e40]
    check(library, "T", frame_of([{"a": a, "b": b} for a in cells for b in cells]), ["answer"], "2021-01-01")


def test_a_key_is_not_read_for_rows_that_cannot_be_the_first_match():
    table = 'table: {when: [1 / a], then: {value: ""}, match: first, rows: [[any, 1], [x > 0, 2]]}'
    answers = check(rules(a=NUMBER, answer=table), "T", frame_of([{"a": 0}, {"a": 2}]), ["answer"], None)
    assert answers.values["answer"].to_list() == [1, 1]


def test_a_long_chain_of_rules_is_answered():
    chain = {f"step_{place}": f"step_{place - 1} + 1" for place in range(1, 300)}
    answers = check(rules(step_0=NUMBER, **chain), "T", frame_of([{"step_0": 1}, {"step_0": 2.5}]), ["step_299"], None)
    assert answers.values["step_299"].to_list() == [300, 301.5]


def test_a_reference_converts_and_checks_what_it_passes():
    library = rules(
        load="unit: t\ninput: {type: number, optional: true}",
        mass="unit: kg\ninput: {type: integer, range: 0 < x <= 2000}",
        fine=BOOLEAN,
        half="unit: kg\nunit_if: {fine: g}\nformula: mass / 2",
        answer="unit: t\nround: 0.001\nreference: {rule: half, with: {mass: load}}",
    )
    loads = [1.001, 1.0005, 2, 2.001, 0, None]
    frame = frame_of([{"load": load, "fine": fine} for fine in (False, True, None) for load in loads])
    answers = check(library, "T", frame, ["answer"], None)
    assert answers.values["answer"].to_list()[:9] == [0.501, None, 1, None, None, None, 0.001, None, 0.001]
    assert answers.by_row == 0
