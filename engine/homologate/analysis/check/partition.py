"""Cutting the space of a table's keys into boxes, so that the same rows match throughout each."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import pairwise
from typing import NamedTuple

from homologate.analysis.check.domains import BOTTOM, TOP, Cut, Domain, Stretch, Word
from homologate.model.cells import Anything, KeyCell

Rows = tuple[int, ...]

_WORK = 2_000_000
"""Rows looked at for one table, beyond a few times for each cell."""


class TooComplex(Exception):
    """An analysis would take more work than it is allowed."""


class Region(NamedTuple):
    box: tuple[Domain | None, ...]
    """For each key, its values here, or `None` where it is not read. A gap stops at the key that has no row."""
    rows: Rows
    """Those that match, from 0. With `first_match`, only the first."""
    near: Rows
    """Those that match on every key before the last of the box."""


def regions(keys: Sequence[Domain], rows: Sequence[Sequence[KeyCell]], first_match: bool = False) -> Iterator[Region]:
    """Keys are taken from the left, as the evaluator takes them. Raises `TooComplex`."""
    yield from _Cutter(keys, rows, first_match).regions()


class _Cutter:
    def __init__(self, keys: Sequence[Domain], rows: Sequence[Sequence[KeyCell]], first_match: bool) -> None:
        self.keys, self.first_match = keys, first_match
        accepted = {id(cell): Domain.of_cell(cell) for row in rows for cell in row if not isinstance(cell, Anything)}
        self.cells = [[accepted.get(id(cell)) for cell in row] for row in rows]
        self.settled_at = [
            max((n + 1 for n, cell in enumerate(row) if cell is not None), default=0) for row in self.cells
        ]
        self.budget = _WORK + 50 * len(rows) * len(keys)

    def spend(self, work: int) -> None:
        self.budget -= work
        if self.budget < 0:
            raise TooComplex

    def regions(self) -> Iterator[Region]:
        waiting = [Region((), tuple(range(len(self.cells))), ())]
        while waiting:
            box, alive, near = waiting.pop()
            place = len(box)
            self.spend(25 + len(alive) + place)
            if self.first_match:
                last = next((n for n, row in enumerate(alive) if self.settled_at[row] <= place), len(alive))
                alive = alive[: last + 1]
            if not alive or place == len(self.keys):
                yield Region(box, alive, near)
            elif all(self.cells[row][place] is None for row in alive):
                waiting.append(Region((*box, None), alive, alive))
            else:
                waiting += reversed([Region((*box, part), rows, alive) for rows, part in self._split(place, alive)])

    def _split(self, place: int, alive: Rows) -> Iterator[tuple[Rows, Domain]]:
        """The values of one key, grouped by the rows that accept them. Each gap in a range stands alone."""
        domain, free = self.keys[place], [row for row in alive if self.cells[row][place] is None]
        cells = [(row, cell) for row in alive if (cell := self.cells[row][place]) is not None]
        by_word: dict[Word, list[int]] = defaultdict(list)
        for row, cell in cells:
            for word in filter(domain.has, cell.words):
                by_word[word].append(row)
        self.spend(len(domain.words))
        rest = Domain(domain.words, (), domain.any_text_but) - Domain(tuple(by_word))
        pieces = [(rows, Domain((word,))) for word, rows in by_word.items()]
        pieces += [([], rest - Domain((None,))), ([], rest & Domain((None,)))]
        for dated in {stretch.dated for stretch in domain.stretches}:
            pieces += self._along(place, cells, dated)
        groups: dict[Rows, list[Domain]] = defaultdict(list)
        for rows, piece in pieces:
            if piece and (rows or free):
                self.spend(len(rows) + len(free))
                groups[tuple(sorted(rows + free))].append(piece)
        yield from ((rows, Domain.union(parts)) for rows, parts in groups.items())
        yield from (((), piece) for rows, piece in pieces if piece and not (rows or free))

    def _along(self, place: int, cells: list[tuple[int, Domain]], dated: bool) -> list[tuple[list[int], Domain]]:
        domain = self.keys[place]
        changes: dict[Cut, list[tuple[int, int]]] = defaultdict(list, {BOTTOM: [], TOP: []})
        for row, cell in cells:
            for stretch in cell.stretches:
                if stretch.dated == dated:
                    changes[stretch.low].append((row, 1))
                    changes[stretch.high].append((row, -1))
        pieces, active, decisive = [], dict[int, int](), list[int]()
        undecided: set[int] = set()
        for low, high in pairwise(sorted(changes)):
            for row, change in changes[low]:
                active[row] = active.get(row, 0) + change
                if self.first_match and self.settled_at[row] <= place + 1:
                    heappush(decisive, row)  # of the rows that need no later key, only the first can match
                else:
                    (undecided.add if active[row] else undecided.discard)(row)
            while decisive and not active[decisive[0]]:
                heappop(decisive)
            self.spend(len(undecided) + len(domain.stretches))
            pieces.append(([*undecided, *decisive[:1]], domain & Domain(stretches=(Stretch(low, high, None, dated),))))
        return pieces
