"""The flows and heads by the published method."""

from shaftworks.calculations.slot_seal.inputs import SLOTS, STAGES, SUBSCRIPTS
from shaftworks.calculations.slot_seal.model import published
from shaftworks.calculations.slot_seal.model.slot import DISCHARGE_COEFFICIENT
from shaftworks.calculations.slot_seal.steps.worksheet import SealWorksheet
from shaftworks.core.text.wording import Text, prefix_subject


def _whole_feed_steps(sheet: SealWorksheet, name: str, n: str, subject: Text) -> None:
    """`n` is the subscript of the results; that of the sizes is the slot's own."""
    slot = published.at_whole_feed(sheet.unit.slots[name], sheet.known["Q"])
    for title, formula, value, output in (
        (Text("Reynolds number at the whole feed"), published.FEED_REYNOLDS, slot.reynolds, "reynolds"),
        (Text("friction factor"), published.PIPE_FRICTION, slot.friction, ""),
        (Text("discharge coefficient"), DISCHARGE_COEFFICIENT, slot.coefficient, "discharge_coefficient"),
    ):
        own = sheet.in_slot(name, formula, Re=f"Re_{n}", λ=f"λ_{n}", μ=f"μ_{n}")
        output = output if n == "1" and output in sheet.values else ""
        sheet.line(prefix_subject(subject, title), own.symbol, value, formula=own, output=output)


def _coefficient_steps(sheet: SealWorksheet, stage: int, is_own: bool) -> None:
    subject, pump, turbine = Text("Published method, stage {stage}", stage=stage), *STAGES[stage - 1]
    _whole_feed_steps(sheet, turbine, str(stage), SLOTS[turbine] if is_own else subject)
    if is_own:
        _whole_feed_steps(sheet, pump, SUBSCRIPTS[pump], SLOTS[pump])


def reference_steps(sheet: SealWorksheet, is_own: bool = False) -> None:
    """H₀ and β, which keep their published definitions in both methods."""
    _coefficient_steps(sheet, 1, is_own)
    sheet.output("reference_head", published.REFERENCE_HEAD)
    areas = {"f_p1": "μ_p1 * f_p1", "f_t1": "μ_1 * f_t1"} if is_own else {}
    sheet.output("area_ratio", published.AREA_RATIO.with_symbols(**areas))


def published_steps(sheet: SealWorksheet, is_own: bool) -> None:
    reference_steps(sheet, is_own)
    sheet.show(Text("Relative stator head"), published.RELATIVE_STATOR_HEAD)
    sheet.output("turbine_share", published.TURBINE_FRACTION)
    sheet.output("turbine_stage1_flow", "α * Q")
    sheet.output("pump_stage1_flow", "(1 - α) * Q")
    sheet.output("stage1_head_drop", published.FIRST_STAGE_HEAD)
    _coefficient_steps(sheet, 2, is_own)
    shared = {} if is_own else {"μ_p2": "μ_2", "μ_d": "μ_2"}
    sheet.output("chamber_head", published.CHAMBER_HEAD.with_symbols(**shared))
    pump, turbine, drain = ("μ_p2 * f_p2", "μ_2 * f_t2", "μ_d * f_d") if is_own else ("f_p2", "f_t2", "f_d")
    sheet.output("drain_share", published.DRAIN_FRACTION.with_symbols(f_p2=pump, f_t2=turbine, f_d=drain))
    sheet.output("drain_flow", "q * Q")
    sheet.output("pump_stage2_flow", f"Q * {pump} / ({pump} + {turbine} + {drain})")
    sheet.output("turbine_stage2_flow", f"Q * {turbine} / ({pump} + {turbine} + {drain})")
    sheet.output("housing_leakage", "(1 - q) * Q")
