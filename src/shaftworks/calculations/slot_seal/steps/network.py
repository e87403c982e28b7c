"""The flows and heads by the flow network."""

from shaftworks.calculations.slot_seal.inputs import SLOTS, SUBSCRIPTS
from shaftworks.calculations.slot_seal.model import slot as laws
from shaftworks.calculations.slot_seal.model.drain import DRAIN_FLOW
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.calculations.slot_seal.steps.worksheet import SealWorksheet
from shaftworks.core.formulas import Formula
from shaftworks.core.text.wording import Text, prefix_subject
from shaftworks.core.units.dimensions import HEAD, VELOCITY, VOLUME_FLOW
from shaftworks.core.values import Values


def speed_steps(sheet: SealWorksheet, name: str, flow: Values) -> None:
    """The speeds in a slot, and its place between laminar and turbulent flow."""
    slot, subject, n = sheet.unit.slots[name], SLOTS[name], SUBSCRIPTS[name]
    sheet.line(
        prefix_subject(subject, Text("mean speed")), f"v_{n}", flow / slot.area, VELOCITY, f"Q_{n} / f_{n}"
    )
    turbine_speed = "abs(i) * n_p" if sheet.known["i"] < 0 else "i * n_p"
    formula = laws.SURFACE_SPEED.with_symbols(n="n_p" if name.startswith("pump") else turbine_speed)
    sheet.show_in_slot(name, Text("surface speed"), formula, slot.surface_speed, VELOCITY)
    sheet.show_in_slot(name, Text("Taylor number"), laws.TAYLOR_NUMBER, slot.taylor_number)
    sheet.show_in_slot(name, Text("combined speed"), laws.COMBINED_SPEED, dimension=VELOCITY)
    combined = slot.combined_reynolds(flow)
    sheet.show_in_slot(name, Text("combined Reynolds number"), laws.COMBINED_REYNOLDS, combined)
    if laws.flow_regime(combined) == "transitional":
        sheet.show_in_slot(name, Text("place in the transition"), laws.TRANSITION_PLACE)
        sheet.show_in_slot(name, Text("turbulent weight"), laws.TURBULENT_WEIGHT)


def _friction_formula(sheet: SealWorksheet, name: str, flow: Values) -> Formula:
    """λ in the regime of this slot, after the steps that it needs."""
    regime = laws.flow_regime(sheet.unit.slots[name].combined_reynolds(flow))
    if regime == "laminar":
        return laws.LAMINAR_FRICTION.with_symbols(λ_L="λ")
    sheet.show_in_slot(name, Text("eccentricity factor"), laws.ECCENTRICITY_FACTOR)
    if regime == "turbulent":
        return laws.TURBULENT_FRICTION.with_symbols(λ_T="λ")
    sheet.show_in_slot(name, Text("laminar friction factor"), laws.LAMINAR_FRICTION)
    sheet.show_in_slot(name, Text("turbulent friction factor"), laws.TURBULENT_FRICTION)
    return laws.BLENDED_FRICTION


def _slot_steps(sheet: SealWorksheet, point: Flows, name: str) -> None:
    slot, flow, head = point.unit.slots[name], point.slot_flows()[name], point.slot_heads()[name]
    sheet.know_of_slot(name, H=head)
    sheet.output(f"{name}_flow", note=Text("Found by Newton's method; the lines below check it."))
    if not flow:
        return
    speed_steps(sheet, name, flow)
    sheet.show_in_slot(name, Text("axial Reynolds number"), laws.AXIAL_REYNOLDS, slot.reynolds(flow))
    friction = _friction_formula(sheet, name, flow)
    sheet.show_in_slot(name, Text("friction factor"), friction, slot.friction_factor(flow))
    coefficient = slot.discharge_coefficient(flow)
    sheet.show_in_slot(name, Text("discharge coefficient"), laws.DISCHARGE_COEFFICIENT, coefficient)
    sheet.show_in_slot(name, Text("head lost"), laws.SLOT_HEAD, head, HEAD)


def network_steps(sheet: SealWorksheet, point: Flows) -> None:
    _slot_steps(sheet, point, "pump_stage1")
    _slot_steps(sheet, point, "turbine_stage1")
    sheet.output("stage1_head_drop", "H_t1 - Δh", Text("It equals the head lost in the pump slot."))
    sheet.line(Text("Flow balance of stage 1"), "Q", point.seal_flow, VOLUME_FLOW, "Q_p1 + Q_t1")
    sheet.output("turbine_share", "Q_t1 / Q")
    _slot_steps(sheet, point, "pump_stage2")
    _slot_steps(sheet, point, "turbine_stage2")
    sheet.output("chamber_head", "H_t2", Text("It equals the head lost in the pump slot."))
    sheet.line(Text("Head behind the drain"), "H_b", point.unit.back_head, HEAD, "p_b / (ρ * g)")
    backwards = {"μ_d": "-μ_d"} if point.second.drain_flow < 0 else {}
    sheet.output("drain_flow", DRAIN_FLOW.with_symbols(**backwards))
    sheet.line(Text("Flow balance of stage 2"), "Q", point.seal_flow, VOLUME_FLOW, "Q_p2 + Q_t2 + Q_d")
    sheet.output("drain_share", "Q_d / Q")
    sheet.output("housing_leakage", "Q_p2 + Q_t2")
