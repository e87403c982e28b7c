"""The cases in which a transmission is usually judged. The factors are assumed."""

from shaftworks.calculations.transmission.inputs import TransmissionInputs
from shaftworks.calculations.transmission.state import TransmissionResult
from shaftworks.core.cases.usual import UsualCase, suggest_case
from shaftworks.core.text.wording import Text


def usual_cases(inputs: TransmissionInputs, result: TransmissionResult) -> list[UsualCase]:
    """With less taken off the engine, more torque and heat reach the converter; with more, the engine lugs."""
    losses, cooler = inputs.deductions, inputs.requirements.cooler_capacity
    loads = {"deductions.take_off_power": losses.take_off_power, "deductions.fan_power": losses.fan_power}
    changes = {Text("Take-off and fan idle"): {path: 0.0 for path, power in loads.items() if power}}
    if not losses.take_off_power:
        changes[Text("Take-off loaded")] = {"deductions.take_off_power": 0.1 * result.values["rated_power"]}
    if result.state.drive.layout.converter.is_lambda:
        changes[Text("Cold oil")] = {"converter.oil_density": 1.05 * inputs.converter.oil_density}
    if cooler is not None:
        changes[Text("Hot day")] = {"requirements.cooler_capacity": 0.8 * cooler}
    return [suggest_case(name, inputs, each) for name, each in changes.items() if each]
