"""The flows and heads at the operating point, by either method."""

from shaftworks.calculations.slot_seal.inputs import SLOTS, STAGES, SUBSCRIPTS, SealInputs
from shaftworks.calculations.slot_seal.model import published
from shaftworks.calculations.slot_seal.model.slot import LAMINAR_LIMIT, TURBULENT_LIMIT
from shaftworks.calculations.slot_seal.model.unit import Flows
from shaftworks.calculations.slot_seal.steps.sheet import Sheet
from shaftworks.core.text.wording import Text, labelled
from shaftworks.core.units.dimensions import (
    AREA,
    HEAD,
    KINEMATIC_VISCOSITY,
    VELOCITY,
    VOLUME_FLOW,
)


def _areas(sheet: Sheet) -> None:
    for name, slot in sheet.unit.slots.items():
        n = SUBSCRIPTS[name]
        sheet.line(labelled(SLOTS[name], Text("flow area")), f"f_{n}", slot.area, AREA, f"π * D_{n} * δ_{n}")
    sheet.line(
        labelled(Text("Drain"), Text("flow area")), "f_d", sheet.unit.drain.area, AREA, "z * π * D_d**2 / 4"
    )


def _whole_feed(sheet: Sheet, name: str, n: str, subject: Text) -> None:
    """`n` is the subscript of the results; that of the sizes is the slot's own."""
    slot, own = published.at_whole_feed(sheet.unit.slots[name], sheet.known["Q"]), SUBSCRIPTS[name]
    title, nu = labelled(subject, Text("Reynolds number at the whole feed")), sheet.viscosity(own)
    sheet.line(title, f"Re_{n}", slot.reynolds, formula=f"2 * Q / (π * D_{own} * {nu})")
    sheet.line(labelled(subject, Text("friction factor")), f"λ_{n}", slot.friction, formula=f"64 / Re_{n}")
    formula = f"1 / sqrt(ζ + λ_{n} * l_{own} / (2 * δ_{own}))"
    sheet.line(labelled(subject, Text("discharge coefficient")), f"μ_{n}", slot.coefficient, formula=formula)


def _stage_coefficients(sheet: Sheet, stage: int, is_own: bool) -> None:
    subject, pump, turbine = Text("Published method, stage {stage}", stage=stage), *STAGES[stage - 1]
    _whole_feed(sheet, turbine, str(stage), SLOTS[turbine] if is_own else subject)
    if is_own:
        _whole_feed(sheet, pump, SUBSCRIPTS[pump], SLOTS[pump])


def _published(sheet: Sheet, is_own: bool) -> None:
    _stage_coefficients(sheet, 1, is_own)
    sheet.output("reference_head", "Q**2 / (2 * g * μ_1**2 * f_t1**2)")
    sheet.output("area_ratio", "μ_p1 * f_p1 / (μ_1 * f_t1)" if is_own else "f_p1 / f_t1")
    sheet.derive(Text("Relative stator head"), "x", "Δh / H_0")
    sheet.output("turbine_share", "(1 + x * β**2) / (1 + β * sqrt(1 + x * (β**2 - 1)))")
    sheet.output("turbine_stage1_flow", "α * Q")
    sheet.output("pump_stage1_flow", "(1 - α) * Q")
    sheet.output("stage1_head_drop", "H_0 * (α**2 - x)")
    _stage_coefficients(sheet, 2, is_own)
    pump, turbine, drain = ("μ_p2 * f_p2", "μ_2 * f_t2", "μ_d * f_d") if is_own else ("f_p2", "f_t2", "f_d")
    total = f"({pump} + {turbine} + {drain})"
    sheet.output("chamber_head", f"Q**2 / (2 * g * {'' if is_own else 'μ_2**2 * '}{total}**2)")
    sheet.output("drain_share", f"{drain} / {total}")
    sheet.output("pump_stage2_flow", f"Q * {pump} / {total}")
    sheet.output("turbine_stage2_flow", f"Q * {turbine} / {total}")
    sheet.output("housing_leakage", "(1 - q) * Q")
    note = Text("The same seal by the flow network; choose that method to see its steps.")
    sheet.output("network_housing_leakage", note=note)


def _friction_formula(sheet: Sheet, subject: Text, n: str) -> str:
    """λ in the regime of this slot, after the steps that it needs."""
    is_eccentric, combined = sheet.known[f"e_{n}"] > 0, sheet.known[f"Re_c{n}"]
    laminar = f"96 / Re_{n}" + (f" / (1 + 1.5 * e_{n}**2)" if is_eccentric else "")
    turbulent = f"4 * 0.066 * w_{n} / (abs(v_{n}) * Re_c{n}**0.25)"
    turbulent += f" / (1 + 0.32 * e_{n}**2)**1.75" if is_eccentric else ""
    if combined <= LAMINAR_LIMIT:
        return laminar
    if combined >= TURBULENT_LIMIT:
        return turbulent
    sheet.derive(labelled(subject, Text("laminar friction factor")), f"λ_L{n}", laminar)
    sheet.derive(labelled(subject, Text("turbulent friction factor")), f"λ_T{n}", turbulent)
    return f"(1 - s_{n}) * λ_L{n} + s_{n} * λ_T{n}"


def speeds(sheet: Sheet, name: str, flow: float) -> None:
    """The speeds in a slot, and its place between laminar and turbulent flow."""
    slot, subject, n = sheet.unit.slots[name], SLOTS[name], SUBSCRIPTS[name]
    sheet.line(labelled(subject, Text("mean speed")), f"v_{n}", flow / slot.area, VELOCITY, f"Q_{n} / f_{n}")
    formula = f"π * n_p * D_{n} / 60" if name.startswith("pump") else f"π * i * n_p * D_{n} / 60"
    sheet.line(labelled(subject, Text("surface speed")), f"U_{n}", slot.surface_speed, VELOCITY, formula)
    sheet.derive(
        labelled(subject, Text("combined speed")), f"w_{n}", f"sqrt(v_{n}**2 + (U_{n} / 2)**2)", VELOCITY
    )
    title, combined = labelled(subject, Text("combined Reynolds number")), slot.combined_reynolds(flow)
    sheet.line(title, f"Re_c{n}", combined, formula=f"w_{n} * δ_{n} / {sheet.viscosity(n)}")
    if LAMINAR_LIMIT < combined < TURBULENT_LIMIT:
        sheet.derive(labelled(subject, Text("place in the transition")), f"t_{n}", f"(Re_c{n} - 1000) / 2000")
        sheet.derive(labelled(subject, Text("turbulent weight")), f"s_{n}", f"3 * t_{n}**2 - 2 * t_{n}**3")


def _slot(sheet: Sheet, point: Flows, name: str) -> None:
    slot, flow = point.unit.slots[name], point.slot_flows()[name]
    subject, n = SLOTS[name], SUBSCRIPTS[name]
    note = Text("Found by Newton's method; the lines below check it.")
    sheet.output(f"{name}_flow", note=note)
    if not flow:
        return
    speeds(sheet, name, flow)
    formula = f"2 * abs(v_{n}) * δ_{n} / {sheet.viscosity(n)}"
    sheet.line(
        labelled(subject, Text("axial Reynolds number")), f"Re_{n}", slot.reynolds(flow), formula=formula
    )
    formula = _friction_formula(sheet, subject, n)
    sheet.line(
        labelled(subject, Text("friction factor")), f"λ_{n}", slot.friction_factor(flow), formula=formula
    )
    formula = f"1 / sqrt(ζ + λ_{n} * l_{n} / (2 * δ_{n}))"
    title = labelled(subject, Text("discharge coefficient"))
    sheet.line(title, f"μ_{n}", slot.discharge_coefficient(flow), formula=formula)
    formula = f"v_{n} * abs(v_{n}) / (2 * g * μ_{n}**2)"
    sheet.line(labelled(subject, Text("head lost")), f"H_{n}", point.slot_heads()[name], HEAD, formula)


def _network(sheet: Sheet, point: Flows) -> None:
    sheet.known |= {f"H_{SUBSCRIPTS[name]}": head for name, head in point.slot_heads().items()}
    _slot(sheet, point, "pump_stage1")
    _slot(sheet, point, "turbine_stage1")
    sheet.output("stage1_head_drop", "H_t1 - Δh", Text("It equals the head lost in the pump slot."))
    sheet.line(Text("Flow balance of stage 1"), "Q", point.seal_flow, VOLUME_FLOW, "Q_p1 + Q_t1")
    sheet.output("turbine_share", "Q_t1 / Q")
    _slot(sheet, point, "pump_stage2")
    _slot(sheet, point, "turbine_stage2")
    sheet.output("chamber_head", "H_t2", Text("It equals the head lost in the pump slot."))
    sheet.line(Text("Head behind the drain"), "H_b", point.unit.back_head, HEAD, "p_b / (ρ * g)")
    sign = "-" if point.second.drain_flow < 0 else ""
    sheet.output("drain_flow", f"{sign}μ_d * f_d * sqrt(2 * g * abs(H_k - H_b))")
    sheet.line(Text("Flow balance of stage 2"), "Q", point.seal_flow, VOLUME_FLOW, "Q_p2 + Q_t2 + Q_d")
    sheet.output("drain_share", "Q_d / Q")
    sheet.output("housing_leakage", "Q_p2 + Q_t2")
    note = Text("The same seal by the published method; choose that method to see its steps.")
    sheet.output("published_housing_leakage", note=note)


def _relief(sheet: Sheet, seal: SealInputs, point: Flows) -> None:
    if not point.relief_flow > 0:
        sheet.output(
            "relief_flow", note=Text("The circuit pressure is below the setting, so the valve is shut.")
        )
        return
    sheet.output(
        "relief_flow", note=Text("Found by a search, so that the circuit pressure equals the setting.")
    )
    sheet.known["Q_0"] = seal.feed_flow
    sheet.line(Text("Flow through the seal"), "Q", point.seal_flow, VOLUME_FLOW, "Q_0 - Q_v")


def _heated_viscosities(sheet: Sheet) -> None:
    note = Text("At the slot's inlet temperature plus half its rise, repeated until that settles.")
    for name, slot in sheet.unit.slots.items():
        title = labelled(SLOTS[name], Text("mean viscosity"))
        sheet.line(title, f"ν_{SUBSCRIPTS[name]}", slot.viscosity, KINEMATIC_VISCOSITY, note=note)


def flow_steps(sheet: Sheet, seal: SealInputs, point: Flows) -> None:
    _areas(sheet)
    _relief(sheet, seal, point)
    if seal.is_coupled:
        _heated_viscosities(sheet)
    if seal.method == "network":
        _network(sheet, point)
    else:
        _published(sheet, seal.published_coefficients == "own")
    sheet.output("circuit_head", "H_1 + H_k")
    sheet.output("chamber_pressure", "ρ * g * H_k")
    sheet.output("circuit_pressure", "ρ * g * H_c")
