"""What both methods take and give: the seal unit at an operating point, and its flows."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from shaftworks.calculations.slot_seal.model.drain import Holes
from shaftworks.calculations.slot_seal.model.slot import Slot
from shaftworks.core.formulas import Formula, Range
from shaftworks.core.units.dimensions import GRAVITY, PRESSURE
from shaftworks.core.values import Values
from shaftworks.engineering.oil import ViscosityPoint, viscosity_on_curve

# Mineral oil is about a quarter thicker at the maximum, and may cavitate below the minimum.
CIRCUIT_PRESSURES = Range("p_c", 0.0, 10e6, PRESSURE)
CIRCUIT_PRESSURE = Formula("p_c = ρ * g * H_c", ranges=(CIRCUIT_PRESSURES,))


@dataclass(frozen=True, eq=False)
class ThinningOil:
    """The temperature in the circuit, and the points of the viscosity curve."""

    inlet: Values
    points: Sequence[ViscosityPoint]

    def viscosity_after(self, rise: Values) -> Values:
        return viscosity_on_curve(self.inlet + rise, self.points)

    def map_values(self, convert: Callable[[Values], Values]) -> "ThinningOil":
        return ThinningOil(convert(self.inlet), [(convert(t), convert(nu)) for t, nu in self.points])


@dataclass(frozen=True, eq=False)
class SealUnit:
    """The seal with its oil, at one or more operating points.

    stator_head:       Δh, the extra head on the turbine slot of stage 1.
    back_head:         behind the drain.
    relief_head:       the setting of the relief valve, if there is one.
    coefficients:      of the published method: "equal", "own", or "own-drain" for the drain's alone.
    thinning:          where each slot is solved at its own temperature.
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
    thinning: ThinningOil | None = None

    @property
    def heat_capacity(self) -> Values:
        return self.density * self.specific_heat

    @property
    def shape(self) -> tuple[int, ...]:
        """That of all its numbers together. The flows may depend on fewer of them."""
        shapes = set()

        def note_shape(value: Values) -> Values:
            shapes.add(np.shape(value))
            return value

        self.map_values(note_shape)
        return np.broadcast_shapes(*shapes)

    def pressure(self, head: Values) -> Values:
        return self.density * GRAVITY * head

    def map_values(self, convert: Callable[[Values], Values]) -> "SealUnit":
        """A copy with `convert` applied to every number."""
        return SealUnit(
            convert(self.feed_flow),
            {name: slot.map_values(convert) for name, slot in self.slots.items()},
            Holes(convert(self.drain.diameter), convert(self.drain.count), convert(self.drain.coefficient)),
            convert(self.viscosity),
            convert(self.density),
            convert(self.specific_heat),
            convert(self.speed_ratio),
            convert(self.stator_head),
            convert(self.back_head),
            None if self.relief_head is None else convert(self.relief_head),
            self.coefficients,
            self.thinning and self.thinning.map_values(convert),
        )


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

    def combine(self, other: "Flows", merge: Callable[[Values, Values], Values]) -> "Flows":
        """A copy with `merge(own, other's)` for every head and flow."""
        first, second = (
            Stage(*map(merge, vars(own).values(), vars(theirs).values()))
            for own, theirs in ((self.first, other.first), (self.second, other.second))
        )
        return Flows(self.unit, first, second, merge(self.relief_flow, other.relief_flow))
