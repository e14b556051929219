"""An OpenFisca system with one entity: variables with NumPy formulas, and a scale among its parameters."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.indexed_enums import Enum
from openfisca_core.parameters import ParameterNode
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

from peers import INERTIA_EDGES, INERTIAS

YEAR = "2021"
Vehicle = build_entity("vehicle", "vehicles", "Vehicle", is_person=True)
Fuel = Enum("Fuel", {name: name for name in ("petrol", "diesel", "lpg", "ng", "e85")})
Category = Enum("Category", {name: name for name in ("M1", "M2", "M3", "N1", "N2", "N3")})
CHOICES = {"fuel": Fuel, "category": Category}
INPUTS = {
    float: "hc co co2 fuel_density reference_mass max_mass running_mass rated_power r_point_height",
    int: "seats",
    bool: "direct_injection derived_from_n1 off_road",
}


def fuel_consumption(vehicle: Any, period: Any) -> Any:
    fuel, density = vehicle("fuel", period), vehicle("fuel_density", period)
    fuels = [fuel == Fuel.petrol, fuel == Fuel.diesel, fuel == Fuel.lpg, fuel == Fuel.ng]
    factor = np.select(fuels, [0.118 / density, 0.116 / density, 0.1212 / 0.538, 0.1336 / 0.654], 0.1742 / density)
    carbon = np.select(fuels, [0.848, 0.861, 0.825, 0.749], 0.574) * vehicle("hc", period)
    return np.round(factor * (carbon + 0.429 * vehicle("co", period) + 0.273 * vehicle("co2", period)), 1)


def mass_class(vehicle: Any, period: Any) -> Any:
    mass = vehicle("reference_mass", period)
    van = (vehicle("category", period) == Category.N1) | (vehicle("seats", period) > 6)
    return (van | (vehicle("max_mass", period) > 2500)) * ((mass > 1250).astype(int) + (mass > 1700))


def _limit(petrol: list[float], diesel: list[float], direct: list[float]) -> Callable[[Any, Any], Any]:
    def formula(vehicle: Any, period: Any) -> Any:
        row = vehicle("mass_class", period)
        kinds = [vehicle("fuel", period) == Fuel.petrol, vehicle("direct_injection", period)]
        return np.select(kinds, [np.take(petrol, row), np.take(direct, row)], np.take(diesel, row))

    return formula


def inertia(vehicle: Any, period: Any, parameters: Any) -> Any:
    return parameters(period).inertia.calc(vehicle("reference_mass", period), right=True)


def pmr(vehicle: Any, period: Any) -> Any:
    mass = np.floor(vehicle("running_mass", period) / 10 + 0.5) * 10
    return np.round(1000 * vehicle("rated_power", period) / mass, 1)


def sound_limit(vehicle: Any, period: Any) -> Any:
    category, ratio, power = vehicle("category", period), vehicle("pmr", period), vehicle("rated_power", period)
    mass, height = vehicle("max_mass", period), vehicle("r_point_height", period)
    m1, m2, m3, n1, n2, n3 = (category == member for member in Category)
    rows = [
        (m1 & vehicle("derived_from_n1", period) & (mass > 2500) & (height > 850), 73),
        (m1 & (ratio <= 120), 70),
        (m1 & (ratio <= 160), 71),
        (m1 & (ratio > 200) & (vehicle("seats", period) <= 4) & (height < 450), 74),
        (m1, 73),
        (m2 & (mass <= 2500), 70),
        (m2 & (mass <= 3500), 72),
        (m2 & (power <= 135), 73),
        (m2, 74),
        (m3 & (power <= 150), 74),
        (m3 & (power <= 250), 77),
        (m3, 78),
        (n1 & (mass <= 2500), 71),
        (n1, 73),
        (n2 & (power <= 135), 75),
        (n2, 76),
        (n3 & (power <= 150), 77),
        (n3 & (power <= 250), 79),
    ]
    base = np.select(*zip(*rows, strict=True), 81)
    off_road = vehicle("off_road", period) * np.select([m3 | n3, m1 & (mass <= 2000)], [2, 0], 1)
    return base + off_road + 2 * (m3 & (vehicle("fuel", period) == Fuel.petrol))


FORMULAS = {
    "fuel_consumption": fuel_consumption,
    "mass_class": mass_class,
    "co_limit": _limit([2.2, 4.0, 5.0], [1.0, 1.25, 1.5], [1.0, 1.25, 1.5]),
    "hc_nox_limit": _limit([0.5, 0.6, 0.7], [0.7, 1.0, 1.2], [0.9, 1.3, 1.6]),
    "pm_limit": _limit([np.nan] * 3, [0.08, 0.12, 0.17], [0.10, 0.14, 0.20]),
    "inertia": inertia,
    "pmr": pmr,
    "sound_limit": sound_limit,
}


def _system() -> TaxBenefitSystem:
    system = TaxBenefitSystem([Vehicle])

    def add(name: str, kind: type, **more: Any) -> None:
        system.add_variable(
            type(name, (Variable,), {"value_type": kind, "entity": Vehicle, "definition_period": DateUnit.YEAR, **more})
        )

    for kind, names in INPUTS.items():
        for name in names.split():
            add(name, kind)
    for name, choices in CHOICES.items():
        add(name, Enum, possible_values=choices, default_value=next(iter(choices)))
    for name, formula in FORMULAS.items():
        add(name, int if name == "mass_class" else float, formula=formula)
    brackets = [
        {"threshold": {"1990-01-01": {"value": edge}}, "amount": {"1990-01-01": {"value": amount}}}
        for edge, amount in zip([0, *INERTIA_EDGES], INERTIAS, strict=True)
    ]
    system.parameters = ParameterNode(
        "", data={"inertia": {"metadata": {"type": "single_amount"}, "brackets": brackets}}
    )
    return system


SYSTEM = _system()


def calculate(arrays: dict[str, Any], get: list[str]) -> dict[str, Any]:
    simulation = SimulationBuilder().build_default_simulation(SYSTEM, len(arrays["fuel"]))
    for name, array in arrays.items():
        simulation.set_input(name, YEAR, array)
    return {name: simulation.calculate(name, YEAR) for name in get}
