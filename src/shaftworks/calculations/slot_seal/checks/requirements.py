"""Which value each entered limit applies to."""

from dataclasses import dataclass
from typing import Literal

from shaftworks.calculations.slot_seal.inputs import SealInputs
from shaftworks.calculations.slot_seal.inputs.requirements import Requirements
from shaftworks.calculations.slot_seal.outputs import OUTPUT
from shaftworks.core.inputs.entries import members
from shaftworks.core.results.result import Output
from shaftworks.core.text.wording import Text
from shaftworks.core.units.dimensions import CLEARANCE, LENGTH
from shaftworks.core.values import Values


@dataclass(frozen=True, eq=False)
class Requirement:
    """`name` is the input that holds the limit on `quantity`, in the group `requirements` or at the root."""

    name: str
    quantity: Output
    relation: Literal["≥", "≤"]

    @property
    def code(self) -> str:
        return self.name.replace("_", "-")

    @property
    def label(self) -> Text:
        return (members(SealInputs) | members(Requirements))[self.name].declaration.label

    def limit(self, seal: SealInputs) -> Values:
        return getattr(seal.requirements if self.name in members(Requirements) else seal, self.name)


HYDRAULIC = (
    Requirement("min_circuit_pressure", OUTPUT["min_circuit_pressure"], "≥"),
    Requirement("max_circuit_pressure", OUTPUT["max_circuit_pressure"], "≤"),
    Requirement("max_cold_pressure", OUTPUT["max_cold_pressure"], "≤"),
    Requirement("max_pressure_variation", OUTPUT["pressure_variation"], "≤"),
    Requirement("max_leakage", OUTPUT["max_housing_leakage"], "≤"),
)
OIL_TEMPERATURE = Requirement("max_oil_temperature", OUTPUT["max_oil_temperature"], "≤")
GEOMETRIC = (
    Requirement("min_clearance", Output("clearance", Text("Tightest radial clearance"), "", CLEARANCE), "≥"),
    Requirement("max_slot_length", Output("length", Text("Longest slot"), "", LENGTH), "≤"),
)
REQUIREMENTS = (*HYDRAULIC, OIL_TEMPERATURE, *GEOMETRIC)


def stated_requirements(seal: SealInputs) -> list[Requirement]:
    return [
        requirement
        for requirement in REQUIREMENTS
        if requirement.limit(seal) is not None
        and (requirement.name != "max_cold_pressure" or seal.has_cold_start)
    ]
