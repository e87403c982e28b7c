"""The converter's points as cases of its seal, spelt as a project spells them."""

import math
from collections.abc import Iterator

from shaftworks.calculations.slot_seal.conversion.materials import density_at
from shaftworks.calculations.slot_seal.inputs import EMPTY_WHEN_COLD, SealInputs
from shaftworks.calculations.slot_seal.inputs.oil import Fluid
from shaftworks.core.inputs.drafts import Draft
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import DENSITY, TEMPERATURE
from shaftworks.link.converter_points import ConverterPoint, ConverterPoints

NAMES = {
    "stall": Text("Stall"),
    "rated": Text("Rated point"),
    "duty": Text("Heaviest duty"),
    "idle": Text("High idle"),
    "cold": Text("Cold start"),
}
_ASSUMED_COLD = 253.15


def _celsius(temperature: float) -> str:
    return f"{round(temperature - 273.15, 9):.12g} degC"


def _point_values(point: ConverterPoint) -> Draft:
    """Rounded, so that they can be read, and a change too small to matter outdates nothing."""
    return {
        "pump_speed": f"{point.pump_speed * 30 / math.pi:.0f} rpm",
        "speed_ratio": round(point.speed_ratio, 3) + 0.0,
        "converter_heat": None if point.heat is None else f"{round(point.heat / 1e3, 2):.3g} kW",
    }


def _oil_values(fluid: Fluid, points: ConverterPoints) -> Draft:
    """A transmission knows only its oil's density, at the working temperature."""
    if not points.is_density_stated:
        return {}
    measured_at = (
        {} if fluid.source == "value" else {"fluid.density_temperature": _celsius(fluid.temperature)}
    )
    return {"fluid.density": f"{points.oil_density:.4g} kg/m^3", **measured_at}


def _cold_values(fluid: Fluid) -> Draft:
    cold = _celsius(fluid.cold_temperature or _ASSUMED_COLD)
    return {"fluid.temperature": cold, "fluid.cold_temperature": cold, **dict.fromkeys(EMPTY_WHEN_COLD)}


def case_values(seal: SealInputs, points: ConverterPoints) -> dict[str, Draft]:
    """What each case sets, by the name of its point. An oil of one viscosity has no cold start."""
    oil = _oil_values(seal.fluid, points)
    cases: dict[str, Draft] = {name: {**_point_values(each), **oil} for name, each in points.by_name.items()}
    cold = {**cases.pop("cold"), **_cold_values(seal.fluid)}
    return cases if seal.fluid.source == "value" else {**cases, "cold": cold}


def _oil_remarks(fluid: Fluid, points: ConverterPoints) -> Iterator[Text]:
    own, other = float(density_at(fluid, fluid.temperature)), points.oil_density
    if other is None or math.isclose(own, other, rel_tol=0.005):
        return
    densities = {"own": Amount(own, DENSITY, 3), "other": Amount(other, DENSITY, 3)}
    if points.is_density_stated:
        yield Text(
            "The cases take the transmission's oil density, {other}. The main point still has {own}.",
            **densities,
        )
    else:
        yield Text(
            "The transmission assumes an oil density of {other}, but the seal's oil has {own}. "
            "Enter that in the transmission, and renew the link.",
            **densities,
        )


def _cold_remarks(fluid: Fluid) -> Iterator[Text]:
    if fluid.source == "value":
        yield Text(
            "There is no cold start: the seal's oil has one viscosity. Give its curve, and renew the link."
        )
        return
    if fluid.cold_temperature is None:
        yield Text(
            "The seal has no cold-start temperature, so {temperature} is assumed.",
            temperature=Amount(_ASSUMED_COLD, TEMPERATURE),
        )
    yield Text(
        "At the cold start only the minimum pressure, the cold pressure and rubbing are judged. "
        "The other limits are for warm oil."
    )


def list_assumptions(seal: SealInputs, points: ConverterPoints) -> Iterator[Text]:
    for name in case_values(seal, points):
        if assumption := points.by_name[name].assumption:
            yield assumption
    yield from _cold_remarks(seal.fluid)
    yield from _oil_remarks(seal.fluid, points)
    if seal.reactor_source == "value" and seal.reactor_head:
        yield Text("The stator head is one value in every case. From a table it would follow the pump speed.")
