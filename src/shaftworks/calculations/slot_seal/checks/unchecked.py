"""The ways to fail that no check covers."""

from collections.abc import Iterator

from shaftworks.calculations.slot_seal.checks.requirements import (
    HYDRAULIC,
    OIL_TEMPERATURE,
    stated_requirements,
)
from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.state import SlotSealResult
from shaftworks.core.results.result import Unchecked
from shaftworks.core.text.wording import Text


def _empty_requirements(seal: SealInputs) -> Iterator[Unchecked]:
    messages = {
        "min_circuit_pressure": Text("Too little pressure in the circuit"),
        "max_circuit_pressure": Text("Too much pressure in the circuit"),
        "max_cold_pressure": Text("Pressure at a cold start"),
        "max_pressure_variation": Text("Change of pressure with the speed ratio"),
        "max_leakage": Text("Leakage into the housing"),
        "max_oil_temperature": Text("Overheating of the oil"),
    }
    checked = stated_requirements(seal)
    for requirement in (*HYDRAULIC, OIL_TEMPERATURE):
        field = f"requirements.{requirement.name}"
        if requirement.name == "max_cold_pressure" and not seal.has_cold_start:
            field = "fluid.source" if seal.fluid.source == "value" else "fluid.cold_temperature"
        if requirement not in checked:
            yield Unchecked(requirement.code, messages[requirement.name], field)


def unchecked(seal: SealInputs, result: SlotSealResult) -> Iterator[Unchecked]:
    yield from _empty_requirements(seal)
    slots = seal.slots()
    if without := [name for name, size in slots.items() if size.runout is None]:
        field = f"{without[0]}.runout"
        if seal.checks_rub:
            yield Unchecked("runout", Text("Runout of the slots for which none is entered"), field)
        else:
            yield Unchecked("rub", Text("Rubbing of the shafts in the slots"), field)
    if not seal.thermal.has_growth:
        yield Unchecked(
            "thermal-growth",
            Text("Thermal growth of the shafts and the housing"),
            "thermal.shaft_temperature",
        )
    if without := [name for name, size in slots.items() if not size.fit]:
        yield Unchecked("tolerances", Text("Tolerances of the slots that have no fit"), f"{without[0]}.fit")
    yield Unchecked("wear", Text("Wear and silting of the slots"))
    yield Unchecked("fatigue", Text("Strength, fatigue and vibration of the shafts and the housing"))
