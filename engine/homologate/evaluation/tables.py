"""Tables and lists of records."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable
from typing import TYPE_CHECKING

from gmpy2 import mpq

from homologate.errors import EvaluationError
from homologate.evaluation.formulas import Compiler
from homologate.evaluation.notices import Notice
from homologate.evaluation.state import ABSENT, Compiled, Fault, Record, Unknown, Value, describe, merged
from homologate.model.cells import Anything, Band, KeyCell, OneOf, describe_union
from homologate.model.expressions import Literal
from homologate.model.printing import format_formula
from homologate.model.rules import RecordList, Rule, Table
from homologate.model.scopes import within

if TYPE_CHECKING:
    from homologate.evaluation.program import Program

RecordMaker = Callable[[Record], Record]


def _matcher(cells: list[KeyCell]) -> Callable[[Value], int]:
    """For one key: the rows that accept a value, as the bits of an integer."""
    rows: dict[KeyCell, int] = {}
    for index, cell in enumerate(cells):
        rows[cell] = rows.get(cell, 0) | 1 << index
    ends = [end for cell in rows if isinstance(cell, Band) for end in (cell.low, cell.high)]
    listed = [value for cell in rows if isinstance(cell, OneOf) for value in cell.values]
    edges = sorted({value for value in ends + listed if type(value) is mpq})
    words = {value for value in listed if type(value) is str}
    known: dict[Value, int] = {}

    def match(value: Value) -> int:
        """Numbers between the same two edges match alike, so each stretch is worked out once."""
        kind = type(value)
        if kind is mpq:
            place = bisect_left(edges, value)
            key = 2 * place + (place < len(edges) and edges[place] == value) + 2
        elif kind is bool or (kind is str and value in words):
            key = value
        else:
            key = None
        found = known.get(key)
        if found is None:
            found = sum(bits for cell, bits in rows.items() if cell.matches(value))
            if key is not None:
                known[key] = found
        return found

    return match


def row_finder(compiler: Compiler, table: Table) -> Callable[[Record], int | Unknown]:
    """Keys are read from the left, and only while a remaining row depends on them."""
    keys, every, first_match = [], (1 << len(table.rows)) - 1, table.first_match
    for place, formula in enumerate(table.keys):
        cells = [row.keys[place] for row in table.rows]
        strict = sum(1 << index for index, cell in enumerate(cells) if not isinstance(cell, Anything))
        keys.append((compiler.formula(formula), _matcher(cells), strict))
    still_strict = [0] * (len(keys) + 1)
    for place in reversed(range(len(keys))):
        still_strict[place] = still_strict[place + 1] | keys[place][2]
    cost = len(table.rows) * len(keys) // 16

    def find(record: Record) -> int | Unknown:
        alive, doubtful, values = every, 0, []
        unknown: list[tuple[Unknown, int]] = []
        session = record.run.session
        session.budget -= cost
        for place, (compute, match, strict) in enumerate(keys):
            if first_match and (certain := alive & ~doubtful & ~still_strict[place]):
                alive &= (certain & -certain) * 2 - 1
            if not alive & strict:
                values.append(ABSENT)
                continue
            try:
                value = compute(record)
            except (Fault, ValueError, EvaluationError):
                if not alive & doubtful:
                    raise
                value = Unknown(())  # the rows that need this key may yet be ruled out
            values.append(value)
            if type(value) is Unknown:
                unknown.append((value, strict))
                doubtful |= strict
            elif alive & (accepted := match(value)):
                alive &= accepted
            else:
                raise Fault(_not_covered(table, values, alive))
        if first_match and (certain := alive & ~doubtful):
            alive &= (certain & -certain) * 2 - 1
        if alive & doubtful:
            wanted = merged(value for value, strict in unknown if strict & alive)
            if wanted and wanted.missing:
                return wanted
            return _again(keys, values, alive, record)
        if alive & (alive - 1):
            numbers = [str(index + 1) for index in range(len(table.rows)) if alive >> index & 1]
            raise Fault(f"rows {' and '.join(numbers)} all match {_case(table, values)}, and only one may")
        if session.current:
            session.current.keys, session.current.row = values, alive.bit_length() - 1
        return alive.bit_length() - 1

    return find


def _again(
    keys: list[tuple[Compiled, Callable[[Value], int], int]], values: list[Value], alive: int, record: Record
) -> Unknown:
    """A key whose fault was put off is needed after all: compute it again, to raise that fault."""
    for (compute, _, strict), value in zip(keys, values, strict=True):
        if strict & alive and type(value) is Unknown:
            compute(record)
    raise AssertionError("a key that failed once fails again")


def _case(table: Table, values: list[Value]) -> str:
    known = [
        (key, value)
        for key, value in zip(table.keys, values, strict=False)
        if value is not ABSENT and type(value) is not Unknown
    ]
    return ", ".join(f"{format_formula(key)} = {describe(value)}" for key, value in known) or "this case"


def _not_covered(table: Table, values: list[Value], alive: int) -> str:
    place = len(values) - 1
    cells = [row.keys[place] for index, row in enumerate(table.rows) if alive >> index & 1]
    name = format_formula(table.keys[place])
    return f"the table has no row for {_case(table, values)}; for {name} it covers {describe_union(cells, name)}"


def _record_maker(program: Program, compiler: Compiler, rule: Rule, index: int) -> RecordMaker:
    """Plain cells are there from the start; a formula is computed when its cell is read."""
    body = rule.body
    assert isinstance(body, Table | RecordList)
    listed, plain, cells = isinstance(body, RecordList), {}, {}
    for column, cell in zip(body.columns, body.rows[index].results, strict=True):
        if isinstance(cell.tree, Literal):
            plain[column.name] = cell.tree.value
        cells[column.name] = _cell(program, rule, index, column.name, compiler.formula(cell))
    scope, position = (within(rule.for_each, rule.name), index + 1) if listed else (f"#{rule.name}", 0)
    return lambda owner: Record(owner, scope, rule.name, position, plain.copy(), cells)


def _cell(program: Program, rule: Rule, index: int, column: str, formula: Compiled) -> Compiled:
    def compute(record: Record) -> Value:
        if step := record.run.session.current:
            step.row = index
        return formula(record.parent)

    return program.remembered(rule, compute, column)


def compile_table(program: Program, compiler: Compiler, rule: Rule, table: Table) -> Compiled:
    find = row_finder(compiler, table)
    rows: dict[int, tuple[Compiled, tuple[Notice, ...]]] = {}

    def prepare(index: int) -> tuple[Compiled, tuple[Notice, ...]]:
        row = table.rows[index]
        single = len(table.columns) == 1
        result = compiler.formula(row.results[0]) if single else _record_maker(program, compiler, rule, index)
        return result, program.notices(rule, row.authority)

    def compute(record: Record) -> Value:
        index = find(record)
        if isinstance(index, Unknown):
            return index
        if index not in rows:
            rows[index] = prepare(index)
        result, said = rows[index]
        if said:
            record.run.session.notices += said
        return result(record)

    return compute


def compile_list(program: Program, compiler: Compiler, rule: Rule, body: RecordList) -> Compiled:
    makers = [_record_maker(program, compiler, rule, index) for index in range(len(body.rows))]
    said = [notice for row in body.rows for notice in program.notices(rule, row.authority)]

    def compute(record: Record) -> Value:
        record.run.session.notices += said
        record.run.session.spend(len(makers))
        return [make(record) for make in makers]

    return compute
