"""Closing in on the point at which an answer turns. Where a threshold or a limit moved, two versions part there."""

from __future__ import annotations

from collections.abc import Callable
from decimal import Decimal
from random import Random

from gmpy2 import mpq

from homologate.analysis.diff.cases import Case, Path, between, name_of, short
from homologate.analysis.diff.model import Answer
from homologate.analysis.diff.probes import Probes, takes
from homologate.analysis.diff.trials import Pair, answered, differ, same

HALVINGS = (5, 20)
"""Every lever is tried coarsely before any is tried finely, as most turn the answer alike in both versions."""
_FACTORS = [mpq(*ratio) for ratio in ((6, 5), (4, 5), (3, 1), (1, 4), (20, 1))]
Lever = list[tuple[Path, mpq]]
"""Numbers of a case that move together, by the same amount."""
Ask = Callable[[Case], Pair | None]
"""Puts a case to both versions and notes any difference. `None` means stop."""


def levers(case: Case, probes: Probes, random: Random) -> list[Lever]:
    """A few of each, in turn: a list's fields of one unit together, such fields apart, inputs, and single items."""
    groups: dict[tuple[str | int, str], Lever] = {}
    for path, value in case.leaves():
        if isinstance(value, mpq) and (specs := probes.declared(path)):
            groups.setdefault((path[0], specs[0].unit or name_of(path)), []).append((path, value))
    together, fields = list(groups.values()), dict[tuple[str | int, str], Lever]()
    alone = [[one] for group in together if len(group) > 1 for one in group]
    for path, value in (one for group in together if len({name_of(path) for path, _ in group}) > 1 for one in group):
        fields.setdefault((path[0], name_of(path)), []).append((path, value))
    random.shuffle(together)
    together.sort(key=lambda lever: -len(lever[0][0]))
    lists = [lever for lever in together[:6] if len(lever[0][0]) > 1]
    return [*lists, *list(fields.values())[:8], *together[len(lists) : 6], *random.sample(alone, min(len(alone), 2))]


def moved(one: Answer, other: Answer) -> bool:
    return one.state != other.state or not same(one.value, other.value)


def starting_point(case: Case, pair: Pair, ask: Ask) -> tuple[Case, Pair]:
    """A case whose lists are cut short while the answer holds, and whose readings are scaled down if that turns it.

    No one lever turns a verdict that fails on several counts, whereas any can turn one that passes on all.
    """
    for name, items in case.given.items():
        for length in range(1, min(len(items), 4)) if isinstance(items, list) else ():
            found = ask(shorter := case.put((name,), items[:length]))
            if found and not any(map(moved, pair, found)):
                case, pair = shorter, found
                break
    readings = [(path, value) for path, value in case.leaves() if path[1:] and isinstance(value, mpq)]
    for divisor in (4, 10) if readings else ():
        scaled = case
        for path, value in readings:
            scaled = scaled.put(path, value / divisor)
        if (found := ask(scaled)) and answered(found) and moved(pair[0], found[0]):
            return scaled, found
    return case, pair


def close_in(case: Case, pair: Pair, lever: Lever, halvings: int, probes: Probes, ask: Ask) -> None:
    """Pull a lever until the answer turns, then halve the distance."""
    start = near = lever[0][1]
    whole = any(spec.type == "integer" for spec in probes.declared(lever[0][0]))

    def at(position: mpq) -> Pair | None:
        shifted = case
        for path, value in lever:
            if not all(takes(spec, value + position - start) for spec in probes.declared(path)):
                return pair
            shifted = shifted.put(path, value + position - start)
        found = ask(shifted)
        return None if found is None or (differ(found) and answered(found)) else found

    for factor in _FACTORS:
        far = mpq((start * factor + (factor > 1)) // 1) if whole else short((start or 1) * factor, 2)
        if (there := at(far)) is None:
            return
        if moved(pair[0], there[0]):
            break
    else:
        return
    for _ in range(halvings):
        if (middle := between(near, far, whole)) is None or (here := at(middle)) is None:
            return
        if not moved(pair[0], here[0]):
            near = middle
        elif moved(here[0], there[0]) and isinstance(here[0].value, Decimal):
            return  # a number that varies smoothly has no turning point
        else:
            far, there = middle, here
