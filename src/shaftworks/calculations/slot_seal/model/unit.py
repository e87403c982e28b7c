"""What both methods take and give: the seal unit at an operating point, and its flows."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from shaftworks.calculations.slot_seal.model.drain import Holes
from shaftworks.calculations.slot_seal.model.slot import Slot
from shaftworks.core.formulas import Formula, Range
from shaftworks.core.units.dimensions import GRAVITY, PRESSURE
from shaftworks.core.values import Values

# Mineral oil is about a quarter thicker at the maximum, and may cavitate below the minimum.
CIRCUIT_PRESSURES = Range("p_c", 0.0, 10e6, PRESSURE)
CIRCUIT_PRESSURE = Formula("p_c = ρ * g * H_c", ranges=(CIRCUIT_PRESSURES,))


@dataclass(frozen=True, eq=False)
class SealUnit:
    """The seal with its oil, at one or more operating points.

    stator_head:       Δh, the extra head on the turbine slot of stage 1.
    back_head:         behind the drain.
    relief_head:       the setting of the relief valve, if there is one.
    coefficients:      of the published method: "equal", "own", or "own-drain" for the drain's alone.
    heated_viscosity:  the viscosity after a temperature rise, where each slot is solved at its own.
    """

    feed_flow: Values
    slots: Mapping[str, Slot]
    drain: Holes
    viscosity: Values
    density: Values
    specific_heat: Values
    speed_ratio: Values = 0.0
    stator_head: Values = 0.0
    back_head: Values = 0.0
    relief_head: Values | None = None
    coefficients: str = "equal"
    heated_viscosity: Callable[[Values], Values] | None = None

    @property
    def heat_capacity(self) -> Values:
        return self.density * self.specific_heat

    def pressure(self, head: Values) -> Values:
        return self.density * GRAVITY * head


@dataclass(frozen=True, eq=False)
class Stage:
    """`head` is H_c − H_k for stage 1 and H_k for stage 2. Flows are positive away from the circuit."""

    head: Values
    pump_flow: Values
    turbine_flow: Values
    drain_flow: Values = 0.0

    @property
    def slot_flow(self) -> Values:
        return self.pump_flow + self.turbine_flow

    def map_values(self, convert: Callable[[Values], Values]) -> "Stage":
        return Stage(*map(convert, vars(self).values()))


@dataclass(frozen=True, eq=False)
class Flows:
    """The solved unit. Its properties bear the names of the outputs."""

    unit: SealUnit
    first: Stage
    second: Stage
    relief_flow: Values = 0.0

    @property
    def seal_flow(self) -> Values:
        return self.unit.feed_flow - self.relief_flow

    @property
    def chamber_head(self) -> Values:
        return self.second.head

    @property
    def chamber_pressure(self) -> Values:
        return self.unit.pressure(self.second.head)

    @property
    def circuit_head(self) -> Values:
        return self.first.head + self.second.head

    @property
    def circuit_pressure(self) -> Values:
        return self.unit.pressure(self.circuit_head)

    @property
    def housing_leakage(self) -> Values:
        return self.second.slot_flow

    @property
    def turbine_share(self) -> Values:
        return self.first.turbine_flow / self.seal_flow

    @property
    def flow_ratio(self) -> Values:
        return self.first.turbine_flow / np.where(self.first.pump_flow == 0, np.nan, self.first.pump_flow)

    @property
    def drain_share(self) -> Values:
        return self.second.drain_flow / self.seal_flow

    def slot_flows(self) -> dict[str, Values]:
        return {
            "pump_stage1": self.first.pump_flow,
            "turbine_stage1": self.first.turbine_flow,
            "pump_stage2": self.second.pump_flow,
            "turbine_stage2": self.second.turbine_flow,
        }

    def slot_heads(self) -> dict[str, Values]:
        return {
            "pump_stage1": self.first.head,
            "turbine_stage1": self.first.head + self.unit.stator_head,
            "pump_stage2": self.second.head,
            "turbine_stage2": self.second.head,
        }

    def map_values(self, convert: Callable[[Values], Values], unit: SealUnit | None = None) -> "Flows":
        """A copy with `convert` applied to every head and flow."""
        return Flows(
            unit or self.unit,
            self.first.map_values(convert),
            self.second.map_values(convert),
            convert(self.relief_flow),
        )
