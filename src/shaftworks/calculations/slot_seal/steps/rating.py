"""The clearances that fits and growth leave, and the heat in the slots."""

import math

from shaftworks.calculations.slot_seal import materials
from shaftworks.calculations.slot_seal.inputs import SUBSCRIPTS, SealInputs
from shaftworks.calculations.slot_seal.inputs.parts import SlotSize
from shaftworks.calculations.slot_seal.model.clearance import DRAWING_TEMPERATURE
from shaftworks.calculations.slot_seal.model.slot import LAMINAR_LIMIT
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.calculations.slot_seal.solver.operating_points import worst_growth
from shaftworks.calculations.slot_seal.steps.flows import speeds
from shaftworks.calculations.slot_seal.steps.sheet import Sheet
from shaftworks.core.results.steps import calculate
from shaftworks.core.text.wording import Text


def _growth(sheet: Sheet, seal: SealInputs) -> None:
    for part, metal in materials.metals(seal).items():
        n = part[0]
        sheet.known |= {f"T_{n}": metal.temperature, f"α_{n}": metal.expansion(metal.temperature)}
    sheet.known["T_0"] = DRAWING_TEMPERATURE
    title = Text("Thermal strain of the housing less that of the shafts")
    sheet.line(title, "ε", materials.growth(seal), formula="α_h * (T_h - T_0) - α_s * (T_s - T_0)")
    note = Text("The minimum of that strain as drawn, at work and at any cold start.")
    sheet.line(Text("Strain that narrows the slots most"), "ε_min", worst_growth(seal), note=note)


def _limits(sheet: Sheet, name: str, size: SlotSize) -> str:
    """The steps of a fit. Returns the formula of its middle."""
    assert size.fit
    n = SUBSCRIPTS[name]
    deviations = (*size.fit.hole.deviations(size.diameter), *size.fit.shaft.deviations(size.diameter))
    sheet.known |= dict(
        zip((f"{each}_{n}" for each in ("EI", "ES", "ei", "es")), map(float, deviations), strict=True)
    )
    note = Text("The deviations are those of {fit} in ISO 286-1.", fit=str(size.fit))
    sheet.output(f"{name}_min_clearance", f"(EI_{n} - es_{n}) / 2", note)
    sheet.output(f"{name}_max_clearance", f"(ES_{n} - ei_{n}) / 2")
    return f"(δ_{n}min + δ_{n}max) / 2"


def clearance_steps(sheet: Sheet, seal: SealInputs) -> None:
    grows = seal.thermal.has_growth
    if grows:
        _growth(sheet, seal)
    for name, size in seal.slots().items():
        n = SUBSCRIPTS[name]
        sheet.known |= {f"δ_{n}0": size.mean_clearance(), f"Δ_{n}": size.runout or 0.0}
        middle, tight = (_limits(sheet, name, size), f"δ_{n}min") if size.fit else (f"δ_{n}0",) * 2
        if size.fit or grows:
            sheet.output(f"{name}_working_clearance", f"{middle} + D_{n} * ε / 2" if grows else middle)
        gap = f"{tight} + D_{n} * ε_min / 2" if grows else tight
        if size.eccentricity and calculate(gap, sheet.known) > 0:
            gap = f"({gap}) * (1 - e_{n})"
        sheet.output(f"{name}_running_gap", gap if size.runout is None else f"{gap} - Δ_{n} / 2")


def _shear_formula(sheet: Sheet, n: str) -> str:
    root = f" * sqrt(1 - e_{n}**2)" if sheet.known[f"e_{n}"] else ""
    laminar = f"ρ * {sheet.viscosity(n)} * U_{n}**2 * π * D_{n} * l_{n} / (δ_{n}{root})"
    turbulent = f"0.066 * ρ * w_{n} * U_{n}**2 * π * D_{n} * l_{n} / (4 * Re_c{n}**0.25)"
    if sheet.known[f"Re_c{n}"] <= LAMINAR_LIMIT:
        return laminar
    return turbulent if f"s_{n}" not in sheet.known else f"(1 - s_{n}) * {laminar} + s_{n} * {turbulent}"


def heat_steps(sheet: Sheet, point: Flows) -> None:
    heads = {
        "pump_stage1": "H_1",
        "turbine_stage1": "H_1 + Δh",
        "pump_stage2": "H_k",
        "turbine_stage2": "H_k",
    }
    for name, flow in point.slot_flows().items():
        n = SUBSCRIPTS[name]
        if not math.isfinite(flow) or not flow or sheet.known[f"e_{n}"] == 1:
            continue
        if f"U_{n}" not in sheet.known:
            speeds(sheet, name, flow)
        sheet.output(f"{name}_shear_power", _shear_formula(sheet, n))
        sheet.output(
            f"{name}_temperature_rise", f"(P_{n} / abs(Q_{n}) + ρ * g * abs({heads[name]})) / (ρ * c)"
        )
