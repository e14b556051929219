"""The search, for one rule, for cases to which two versions give different answers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import count, pairwise, product
from random import Random

from gmpy2 import mpq

from homologate.analysis.diff.boundaries import HALVINGS, close_in, levers, moved, starting_point
from homologate.analysis.diff.cases import Case, Path, name_of, parse_path, short
from homologate.analysis.diff.domains import edges
from homologate.analysis.diff.model import Alignment, AnyOther, Side
from homologate.analysis.diff.probes import Picker, Probes
from homologate.analysis.diff.steering import Steering
from homologate.analysis.diff.trials import STEPS_PER_CASE, Pair, Trials, answered, differ, parting
from homologate.model.cells import Anything, Band

_ROUNDS_OF_ASKING, _STALE, _NEAREST, _FEWEST_CASES = 12, 60, 30, 20


class Hunt:
    def __init__(
        self, name: str, upstream: Iterable[str], causes: Sequence[str], trials: Trials, probes: Probes, *, dates: bool
    ) -> None:
        self.name, self.trials, self.probes, self.random = name, trials, probes, Random(name)
        self.upstream, self.causes = list(upstream), causes
        self.picker = Picker(probes, probes.edges_of(self.upstream), self.random)
        needed = {i: None for side in trials.sides for i in trials.engine.inputs(side.target, probes.on, [name])}
        rules = (side.ruleset.rules.get(other) for side in trials.sides for other in self.upstream)
        triggers = [i for rule in rules if rule and rule.may_be_given for i in rule.may_be_given.compute_when_given]
        self.defaults = [i for i in causes if len({spec.default for _, spec in probes.specs.get(i, ())}) > 1]
        """Inputs whose default changed. That shows only in a case that leaves them out."""
        self.inputs = {i: None for i in (*needed, *self.upstream, *triggers) if i in probes.specs}
        self.dates = dates and "date" in self.picker.edges
        self.seeds = self._seeds()
        trials.spent += len(self.upstream) + len(probes.seeds) // 4
        self.found: dict[tuple[str, tuple[str, ...]], tuple[Case, Pair]] = {}
        """One case for each pair of answers, and set of other changed rules that part on it."""
        self.sound: list[Case] = []
        """Cases that both versions answer."""
        self._agreed: list[tuple[int, Case, Pair]] = []
        self._closing = False
        self.limit = 0
        self._tried: dict[str, Pair] = {}

    def _seeds(self) -> list[Case]:
        """The tests' cases that bear on the rule: its own first, then the fullest."""
        ranked = [(self.name not in seed.about, self.narrowed(seed.case)) for seed in self.probes.seeds]
        ranked.sort(key=lambda pair: (pair[0], pair[0] and -len(pair[1].given)))
        return [case for _, case in ranked if case.given][:80]

    def narrowed(self, case: Case) -> Case:
        given = {name: value for name, value in case.given.items() if name in self.inputs}
        return Case(given, case.on if self.dates else self.probes.on)

    @property
    def spent(self) -> bool:
        enough = len(self._tried) >= _FEWEST_CASES or self.trials.spent >= self.limit + STEPS_PER_CASE
        return enough and self.trials.spent >= self.limit

    @property
    def successes(self) -> int:
        return sum(answered(pair) for _, pair in self.found.values())

    @property
    def has_own_case(self) -> bool:
        """Whether a case differs by the rule's own change alone, if it has one."""
        return self.name not in self.causes or any(
            answered(pair) and not key[1] for key, (_, pair) in self.found.items()
        )

    @property
    def _numeric(self) -> bool:
        return any(isinstance(pair[0].value, Decimal) for pair in self._tried.values())

    def ask(self, case: Case) -> Pair:
        identity = case.identity
        self.trials.spent += 2 + len(identity) // 100
        if identity not in self._tried:
            self._tried[identity] = pair = self.trials.both(self.name, case)
            if answered(pair):
                self.sound.append(case)
                if not (self._closing or differ(pair)):
                    nearest = parting(pair, self.upstream[:_NEAREST])[:1]
                    self._agreed.append((self.upstream.index(nearest[0]) if nearest else _NEAREST, case, pair))
            if differ(pair):
                said = [
                    side.value if answered(pair) else side.message if side.state == "refused" else side.state
                    for side in pair
                ]
                key = repr(said), parting(pair, (cause for cause in self.causes if cause != self.name))
                self.found.setdefault(key, (case, pair))
        return self._tried[identity]

    def _ask_within_budget(self, case: Case) -> Pair | None:
        return None if self.spent else self.ask(case)

    def complete(self, case: Case) -> tuple[Case, Pair]:
        """Give what either version finds missing, from the test that is most like the case where there is one."""
        donor: Case | None = None
        for _ in range(_ROUNDS_OF_ASKING):
            pair = self.ask(case)
            missing = dict.fromkeys((*pair[0].missing, *pair[1].missing))
            if not missing or self.spent:
                break
            donor = donor or self._likest(case, missing)
            self.trials.spent += 8 * len(missing)
            for path in map(parse_path, missing):
                value = donor.given.get(name_of(path)) if len(path) == 1 else None
                if (value := self.picker.value(path, on_edge=0.1) if value is None else value) is not None:
                    with suppress(LookupError):
                        case = case.put(path, value)
        else:
            pair = self.ask(case)
        return case, pair

    def _likest(self, case: Case, missing: Iterable[str]) -> Case:
        def likeness(seed: Case) -> int:
            shared = [name for name, value in case.given.items() if isinstance(value, str) and name in seed.given]
            agreement = sum(3 if seed.given[name] == case.given[name] else -3 for name in shared)
            return agreement + 2 * sum(name in seed.given for name in missing)

        self.trials.spent += 10
        return max(self.random.sample(self.seeds, min(len(self.seeds), 30)), key=likeness, default=case)

    def follow(self, lead: Case) -> None:
        """Try a case that told the versions apart further upstream."""
        self.complete(self.narrowed(lead))

    def aim(self, table: Alignment, most: int) -> None:
        """Try for one case in each range in which the table changed."""
        keys = [key.formula for key in table.keys]
        for found in [found for found in table.ranges if found.changed][:most]:
            for attempt in range(6):
                if self.spent:
                    return
                side = self.trials.sides[(attempt + 1) % 2]
                steering = Steering(side.ruleset, self.picker, self.probes.on, plain=attempt < 2)
                cells = [self.random.choice(stretch) for stretch in found.when]
                steering.want_all(keys, [Anything() if isinstance(cell, AnyOther) else cell for cell in cells])
                if differ(self._steered(steering, side)):
                    break

    def _steered(self, steering: Steering, side: Side, base: Case | None = None) -> Pair:
        self.trials.spent += 3 * steering.moves
        usual = steering.dated or steering.plain or self.random.random() < 0.5
        on = steering.on if usual else self.picker.day() or steering.on
        case, pair = self.complete(self.narrowed(Case({**(base.given if base else {}), **steering.given}, on)))
        for name, band in steering.goals[:3]:
            case = self._brought_into(band, name, side, case, steering.given)
        return self.complete(case)[1] if steering.goals else pair

    def _brought_into(self, band: Band, name: str, side: Side, case: Case, fixed: Iterable[str]) -> Case:
        """Scale one input so that a computed number falls in a band, as it will if they are in proportion."""
        ends, value = edges(band), self._number(side, name, case)
        if not value or band.matches(value) or not isinstance(ends[0], mpq):
            return case
        goal = sum(ends) / 2 if len(ends) == 2 else ends[0] * (mpq(9, 10) if band.low is None else mpq(11, 10))
        read = side.ruleset.upstream([name])
        free = [i for i in read if isinstance(case.given.get(i), mpq) and i not in fixed][:3]
        for one, factor in ((i, f) for i in free for f in ((goal / value, value / goal) if goal else ())):
            if band.matches(self._number(side, name, scaled := case.put((one,), short(case.given[one] * factor)))):
                return scaled
        return case

    def _number(self, side: Side, name: str, case: Case) -> mpq | None:
        value = self.trials.one(side, name, case).value
        return mpq(value) if isinstance(value, Decimal) else None

    def explore(self, leads: Sequence[Case], wanted: int) -> None:
        """Try the tests' cases, guesses and small changes to both, until enough is found or nothing new turns up."""
        stale = known = 0
        for _ in self._attempts(leads):
            stale, known = (stale + 1 if len(self._tried) == known else 0), len(self._tried)
            if self.spent or (self.successes >= wanted and self.has_own_case) or stale > _STALE:
                return

    def _attempts(self, leads: Sequence[Case]) -> Iterator[object]:
        random = self.random
        yield None
        if leads and not self.successes and not self._numeric:
            self._to_the_boundary()
            yield None
        for turn in count():
            if turn < len(self.seeds):
                yield self.complete(self.seeds[turn])
            if turn == 0:
                yield self.complete(Case({}, self.probes.on))
            if turn < len(self.seeds) and turn % 6 != 5:
                continue
            base = random.choice(self.sound) if self.sound else random.choice(self.seeds) if self.seeds else None
            if leads:
                lead = random.choice(leads)
                likest = self._likest(lead, self.inputs)
                yield self.complete(self.narrowed(Case({**likest.given, **lead.given}, lead.on)))
            side = random.choice(self.trials.sides)
            steering = Steering(side.ruleset, self.picker, self.probes.on)
            for name in (*random.sample(self.causes, min(len(self.causes), 1)), self.name):
                steering.visit(name)
            yield self._steered(steering, side, base if random.random() < 0.6 else None)
            if self.defaults:
                yield self._by_default(random.choice(self.defaults), side)
            if self.sound:
                yield self.complete(self._varied(random.choice(self.sound)))
            if turn % 3 == 2:
                self._to_the_boundary()

    def _by_default(self, name: str, side: Side) -> Pair:
        """Make the nearest readers of an input depend on it, and leave it out."""
        steering = Steering(side.ruleset, self.picker, self.probes.on)
        chain = [other for other in side.ruleset.downstream([name]) if other in self.upstream][:4]
        for used, reader in pairwise(chain):
            steering.hinge(reader, used)
        steering.given.pop(name, None)
        return self._steered(steering, side)

    def _varied(self, case: Case) -> Case:
        """One or two values moved to an edge, or an input given that was left to its default."""
        for _ in range(self.random.randint(1, 2)):
            paths: list[Path] = [path for path, _ in case.leaves()]
            edged = [path for path in paths if name_of(path) in self.picker.edges]
            absent: list[Path] = [(name,) for name in self.inputs if name not in case.given]
            if self.dates and self.random.random() < 0.3:
                case = Case(case.given, self.picker.day() or case.on)
            elif kinds := [kind for kind in (paths, edged, absent) if kind]:
                path = self.random.choice(self.random.choice(kinds))
                if (value := self.picker.value(path, on_edge=0.8)) is not None:
                    case = case.put(path, value)
        return case

    def _to_the_boundary(self) -> None:
        """Start from a case on which the versions agree, though they part as little upstream of the rule as any."""
        if not self._agreed:
            return
        self._agreed.sort(key=lambda entry: (entry[0], len(entry[1].leaves())))
        _, case, pair = self._agreed.pop(0)
        before, self._closing = self.successes, True
        case, pair = starting_point(case, pair, self._ask_within_budget)
        for halvings, lever in product(HALVINGS, levers(case, self.probes, self.random)):
            close_in(case, pair, lever, halvings, self.probes, self._ask_within_budget)
            if self.successes > before:
                break
        self._closing = False

    def simplified(self, case: Case, pair: Pair) -> Case:
        """On the usual date, and without the inputs that do not matter, as far as both answers stay the same."""

        def keeps(other: Case) -> bool:
            sides = zip(pair, self.trials.sides, strict=True)
            return not any(moved(answer, self.trials.one(side, self.name, other)) for answer, side in sides)

        if case.on != self.probes.on and keeps(usual := Case(case.given, self.probes.on)):
            case = usual
        for name in list(case.given)[::-1][:40]:
            if keeps(without := case.put((name,), None)):
                case = without
        order = {name: place for place, name in enumerate(self.probes.specs)}
        return Case(dict(sorted(case.given.items(), key=lambda item: order[item[0]])), case.on)
