"""The cases in which a ring is usually judged. The factors are assumed."""

from shaftworks.calculations.geokhod.inputs import GeokhodInputs
from shaftworks.calculations.geokhod.state import RingResult
from shaftworks.core.cases.usual import UsualCase, suggest_case
from shaftworks.core.text.wording import Text


def usual_cases(inputs: GeokhodInputs, result: RingResult) -> list[UsualCase]:
    """The parts must bear the highest pressure, and the lowest must still turn the ring in time."""
    pressure, flow = result.state.ring.hydraulics.pressure, inputs.cylinder.oil_flow
    worn = {"cylinder.pressure": 0.9 * pressure} | (
        {} if flow is None else {"cylinder.oil_flow": 0.85 * flow}
    )
    return [
        suggest_case(Text("Relief valve open"), inputs, {"cylinder.pressure": 1.25 * pressure}),
        suggest_case(Text("Worn pump, hot oil"), inputs, worn),
    ]
