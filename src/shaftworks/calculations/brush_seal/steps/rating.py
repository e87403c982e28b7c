"""The steps of the bristles' stress, and of their contact with the shaft."""

import math

from shaftworks.calculations.brush_seal.conversion import shaft_speed
from shaftworks.calculations.brush_seal.model import bristles
from shaftworks.calculations.brush_seal.model.practice import MAX_DROP
from shaftworks.calculations.brush_seal.steps.worksheet import BrushSealWorksheet
from shaftworks.core.text.wording import Amount, Text
from shaftworks.core.units.dimensions import MODULUS, PRESSURE, STRESS, TEMPERATURE
from shaftworks.engineering.gas import SPECIFIC_HEAT_OF_GAS


def _library_note(sheet: BrushSealWorksheet) -> Text:
    temperature = Amount(sheet.inputs.inlet_temperature, TEMPERATURE)
    return Text("Of {name} at {temperature}.", name=sheet.state.alloy.entry.name, temperature=temperature)


def _fence_stress(sheet: BrushSealWorksheet) -> None:
    state, worst, formula = sheet.state, sheet.state.most_stressed, bristles.FENCE_STRESS
    sheet.know(h=worst.gap)
    if worst is state.last:
        sheet.output("pressure_drop", "p_s - p_1" if len(state.stages) > 1 else "p_0 - p_1")
    else:
        found = Text("Of stage {number}.", number=state.stages.index(worst) + 1)
        sheet.output("pressure_drop", note=found)
        if worst.field:
            sheet.quote("h", worst.gap, found, "h_s")
            formula = formula.with_symbols(h="h_s")
    sheet.output("wire_stress", formula)


def _allowed_drop(sheet: BrushSealWorksheet) -> None:
    if math.isfinite(strength := sheet.state.alloy.library_properties.get("yield_strength", math.nan)):
        sheet.line(Text("Yield strength"), "σ_y", strength, STRESS, note=_library_note(sheet))
        sheet.know(S=sheet.inputs.wire.safety_factor)
        sheet.output("allowed_stress", "σ_y / S")
    else:
        sheet.output("allowed_stress", note=Text("As entered."))
    sheet.output("allowed_pressure_drop", "Δp * σ_a / σ")
    found = Text(
        "The minimum count at which no stage exceeds the allowed drop, or the {limit} of practice.",
        limit=Amount(MAX_DROP, PRESSURE),
    )
    sheet.output("stages_needed", note=found)


def _contact(sheet: BrushSealWorksheet) -> None:
    inputs, alloy = sheet.inputs, sheet.state.alloy
    sheet.know(n=shaft_speed(inputs), e_r=inputs.rotor_excursion, E=alloy.modulus, μ_f=inputs.wire.friction)
    sheet.output("surface_speed", "n * D / 2")
    sheet.output("interference", "-c" if inputs.rotor_excursion is None else bristles.INTERFERENCE)
    if "tip_force" not in sheet.values:
        return
    if "modulus" in alloy.library_properties:
        sheet.line(Text("Modulus of elasticity"), "E", alloy.modulus, MODULUS, note=_library_note(sheet))
    if sheet.values["interference"]:
        sheet.output("tip_force", bristles.TIP_FORCE)
        sheet.output("root_stress", bristles.ROOT_STRESS)
    else:
        for name in ("tip_force", "root_stress"):
            sheet.output(name, note=Text("The shaft does not reach the bristles."))
    if "friction_power" in sheet.values:
        sheet.output("friction_power", bristles.FRICTION_POWER)
        sheet.output("total_friction_power", "z_s * P")
        sheet.apply(SPECIFIC_HEAT_OF_GAS, sheet.state.point.gas.specific_heat)
        sheet.output(
            "friction_heating", bristles.FRICTION_HEATING.with_symbols(P="P_Σ" if inputs.stages > 1 else "P")
        )


def rating_steps(sheet: BrushSealWorksheet) -> None:
    _fence_stress(sheet)
    _allowed_drop(sheet)
    _contact(sheet)
