"""The cases in which a seal is usually judged, where no transmission is linked. The factors are assumed."""

from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.state import SlotSealResult
from shaftworks.core.cases.usual import UsualCase, suggest_case
from shaftworks.core.text.wording import Text


def usual_cases(seal: SealInputs, result: SlotSealResult) -> list[UsualCase]:
    """The feed pump turns with the impeller, so a lugged engine loses pressure and an unloaded one gains it."""

    def at_speed(name: Text, factor: float, speed_ratio: float) -> UsualCase:
        changes = {"pump_speed": factor * seal.pump_speed, "speed_ratio": speed_ratio}
        if seal.feed_speed is None:
            changes["feed_flow"] = factor * seal.feed_flow
        if seal.reactor_source == "value" and seal.reactor_head:
            changes["reactor_head"] = factor**2 * seal.reactor_head
        return suggest_case(name, seal, changes)

    cases = [at_speed(Text("Stall"), 0.85, min(seal.speed_ratio, 0.0)), at_speed(Text("High idle"), 1.1, 0.9)]
    if seal.fluid.source != "value":
        cases.append(suggest_case(Text("Hot oil"), seal, {"fluid.temperature": seal.fluid.temperature + 25}))
    return cases
